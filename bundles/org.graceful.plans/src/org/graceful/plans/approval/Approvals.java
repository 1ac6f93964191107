package org.graceful.plans.approval;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.dsl.print.Words;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.engine.review.Review;
import org.graceful.plans.check.Approval;
import org.graceful.plans.check.CheckedChange;

/** The approvals of a change, judged against what the change means now. */
public final class Approvals {
  private final CheckedChange change;

  /** Empty while the order is incomplete: nobody can have approved that. */
  private final Optional<Fingerprint> fingerprint;

  /**
   * The end of the fingerprint, for what accepted doubts rest on outside the plan. Mostly empty.
   */
  private final String evidence;

  /** Works out the fingerprint, which may need a simulation. */
  public Approvals(CheckedChange change, Progress progress) {
    this.change = change;
    fingerprint = Fingerprint.ofWritten(change, progress);
    evidence = evidenceOf(change);
  }

  /** The approvals, each judged against what the change means now. */
  public Review review() {
    boolean onlyVersionOne =
        change.approvals().stream().anyMatch(this::isCurrent)
            && change.approvals().stream().noneMatch(this::coversWording);
    return new Review(
        onlyVersionOne ? fingerprint.orElseThrow().versionOne() : newFingerprint(),
        !onlyVersionOne,
        change.approvals().stream()
            .map(
                approval ->
                    new Review.SignOff(approval.reviewer(), approval.date(), isCurrent(approval)))
            .toList());
  }

  /** What a new approval would record; empty while the order is incomplete. */
  public String newFingerprint() {
    return fingerprint.map(now -> now.versionTwo() + evidence).orElse("");
  }

  /** The approvals of an earlier state of the change. A new approval removes them. */
  public List<Approval> stale() {
    return change.approvals().stream()
        .filter(
            approval ->
                !isCurrent(approval) && !Fingerprint.isFromLaterRelease(approval.fingerprint()))
        .toList();
  }

  /**
   * The edits that record an approval in place of the stale ones; none if this reviewer has
   * approved the change as it is. The reviewer's own approval of version 1 is replaced too.
   *
   * @throws IllegalArgumentException if the name has an {@link #objectionTo objection}
   */
  List<TextEdit> add(String reviewer, LocalDate date) {
    objectionTo(reviewer)
        .ifPresent(
            objection -> {
              throw new IllegalArgumentException(objection);
            });
    String name = reviewer.strip();
    if (change.approvals().stream()
        .anyMatch(approval -> coversWording(approval) && approval.reviewer().equals(name))) {
      return List.of();
    }
    String statement =
        "approved by %s on \"%s\" fingerprint \"%s\""
            .formatted(Words.string(name), date, newFingerprint());
    List<Approval> replaced =
        Stream.concat(
                stale().stream(),
                change.approvals().stream()
                    .filter(approval -> isCurrent(approval) && approval.reviewer().equals(name)))
            .sorted(Comparator.comparingInt(approval -> approval.location().offset()))
            .toList();
    if (replaced.isEmpty()) {
      return List.of(change.append(statement));
    }
    return Stream.concat(
            Stream.of(TextEdit.replace(replaced.get(0).location(), statement)),
            replaced.stream().skip(1).map(Approval::location).map(change::remove))
        .toList();
  }

  /** Why a reviewer's name will not do, if so. */
  public static Optional<String> objectionTo(String reviewer) {
    if (reviewer.isBlank()) {
      return Optional.of("the reviewer's name is empty");
    }
    return reviewer.codePoints().anyMatch(Character::isISOControl)
        ? Optional.of("the reviewer's name holds a line break or another control character")
        : Optional.empty();
  }

  /** The error for a change that must have a current approval, if it has none. */
  public Optional<Diagnostic> missingApproval() {
    String problem =
        switch (review().status()) {
          case REVIEWED -> "";
          case DRAFT -> "has not been approved";
          case STALE -> "has only stale approvals";
        };
    if (problem.isEmpty()) {
      return Optional.empty();
    }
    String message =
        "Change %s %s. Have it reviewed, and run 'graceful approve'."
            .formatted(Words.name(change.name()), problem);
    return Optional.of(
        Diagnostic.of(change.nameLocation(), Code.APPROVAL_REQUIRED, message)
            .inChange(change.name()));
  }

  /** Whether the plan is as it was approved, but what it accepts has changed since. */
  public boolean isOutgrown() {
    return change.approvals().stream().anyMatch(this::isForThisPlan)
        && change.approvals().stream().noneMatch(this::isCurrent);
  }

  /** Whether nothing in the plan's own files has changed since the approval. */
  boolean isForThisPlan(Approval approval) {
    return fingerprint.filter(now -> now.matches(approval.planFingerprint())).isPresent();
  }

  private boolean isCurrent(Approval approval) {
    return isForThisPlan(approval) && approval.fingerprint().endsWith(evidence);
  }

  private boolean coversWording(Approval approval) {
    return isCurrent(approval)
        && approval.planFingerprint().equals(fingerprint.orElseThrow().versionTwo());
  }

  private static String evidenceOf(CheckedChange change) {
    List<Doubt> outside =
        change.doubts().stream()
            .filter(doubt -> change.acceptanceOf(doubt).isPresent() && !doubt.evidence().isEmpty())
            .toList();
    CanonicalDigest digest = new CanonicalDigest();
    outside.forEach(doubt -> doubt.evidence().forEach(fact -> digest.add(doubt.code().id(), fact)));
    return outside.isEmpty() ? "" : Approval.BEFORE_EVIDENCE + digest.digest();
  }
}
