package org.graceful.plans.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.graceful.dsl.gnl.ApprovalDecl;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.values.ChangeReader;

/**
 * A review as the plan records it.
 *
 * @param reviewed the figures and findings that the reviewer saw; none before version 3
 * @param seal ties those to the fingerprint; empty before version 3
 * @param location the whole statement
 */
public record Approval(
    String reviewer,
    LocalDate date,
    String fingerprint,
    List<String> reviewed,
    String seal,
    Location location) {
  /**
   * In versions 1 and 2, it parts the plan's fingerprint from that of the accepted doubts'
   * evidence.
   */
  public static final String BEFORE_EVIDENCE = "+";

  public Approval {
    reviewed = List.copyOf(reviewed);
  }

  /** Those of a change that may have any errors, as far as they can be read. */
  public static List<Approval> of(ChangeDecl change) {
    List<Approval> approvals = new ArrayList<>();
    for (ApprovalDecl each : change.getApprovals()) {
      if (each.getFingerprint() != null) {
        ChangeReader.dateOf(each)
            .ifPresent(
                date ->
                    approvals.add(
                        new Approval(
                            each.getReviewer(),
                            date,
                            each.getFingerprint(),
                            each.getReviewed(),
                            Objects.requireNonNullElse(each.getSeal(), ""),
                            LinkedFile.of(change).locate(each))));
      }
    }
    return approvals;
  }

  /** The part of the fingerprint that the plan's own files decide. */
  public String planFingerprint() {
    int end = fingerprint.indexOf(BEFORE_EVIDENCE);
    return end < 0 ? fingerprint : fingerprint.substring(0, end);
  }
}
