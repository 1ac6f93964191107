package org.graceful.engine.review;

import java.time.LocalDate;
import java.util.List;
import org.graceful.engine.change.Operation;

/**
 * The approvals that a change carries.
 *
 * @param fingerprint of the change as it is, in the newest version that a current approval has
 * @param coversWording whether that version covers descriptive text, as version 1 does not
 * @param backOuts the ways back that were approved, by the number of steps done; none if no current
 *     approval has them
 */
public record Review(
    String fingerprint,
    boolean coversWording,
    List<SignOff> signOffs,
    List<List<Operation>> backOuts) {
  public Review {
    signOffs = List.copyOf(signOffs);
    backOuts = List.copyOf(backOuts);
  }

  public Review(String fingerprint, boolean coversWording, List<SignOff> signOffs) {
    this(fingerprint, coversWording, signOffs, List.of());
  }

  /**
   * One approval.
   *
   * @param current whether it was given for what the change means now
   */
  public record SignOff(String reviewer, LocalDate date, boolean current) {}

  /** Where the review stands. */
  public enum Status {
    /** Nobody has approved the change. */
    DRAFT,
    /** Somebody has approved the change as it is. */
    REVIEWED,
    /** The change was edited after every approval. */
    STALE
  }

  public Status status() {
    if (signOffs.isEmpty()) {
      return Status.DRAFT;
    }
    return signOffs.stream().anyMatch(SignOff::current) ? Status.REVIEWED : Status.STALE;
  }
}
