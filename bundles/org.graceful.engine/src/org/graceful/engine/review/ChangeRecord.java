package org.graceful.engine.review;

import java.util.List;
import org.graceful.engine.assess.Assessment;

/**
 * All that a ticket is made from.
 *
 * @param assessment of the written order
 * @param errors the plan's errors; a ticket that is made despite them says so
 * @param warnings about the plan, beyond what the assessment shows
 * @param overlapped whether one of them is about another change in an overlapping window
 * @param doubts those that bear on the change
 * @param earlier the changes that it relies on, in their sequence, for people
 */
public record ChangeRecord(
    Assessment assessment,
    ChangeDetails details,
    Review review,
    List<String> errors,
    List<String> warnings,
    boolean overlapped,
    List<StatedDoubt> doubts,
    OtherUnits otherUnits,
    List<String> earlier) {
  public ChangeRecord {
    errors = List.copyOf(errors);
    warnings = List.copyOf(warnings);
    doubts = List.copyOf(doubts);
    earlier = List.copyOf(earlier);
  }

  public List<StatedDoubt> openDoubts() {
    return doubts.stream().filter(StatedDoubt::isOpen).toList();
  }

  public List<StatedDoubt> acceptedDoubts() {
    return doubts.stream().filter(doubt -> !doubt.isOpen()).toList();
  }

  /** Whether the ticket is made despite errors or open doubts. */
  public boolean isForced() {
    return !errors.isEmpty() || !openDoubts().isEmpty();
  }

  /** What the ticket says of itself. A forced one is a draft, whoever has approved the change. */
  public Review.Status status() {
    return isForced() ? Review.Status.DRAFT : review.status();
  }
}
