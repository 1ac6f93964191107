package org.graceful.cli.ticket;

import java.util.List;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.review.ChangeRecord;
import org.graceful.engine.review.OtherUnits;
import org.graceful.engine.review.Review;
import org.graceful.tickets.runbook.Runbook;

/** The runbook of an order that nobody has reviewed. */
final class DraftRunbook {
  private DraftRunbook() {}

  static Runbook of(Change change, List<Operation> order) {
    return Runbook.of(
        new ChangeRecord(
            new Assessor(change, Progress.NONE).assess(order),
            ChangeDetails.NONE,
            new Review("v2:0", true, List.of()),
            List.of(),
            List.of(),
            false,
            List.of(),
            OtherUnits.WITHOUT_CONFIGS,
            List.of()),
        Progress.NONE);
  }
}
