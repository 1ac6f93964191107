package org.graceful.engine.calendar;

import java.time.Duration;
import java.util.Optional;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Timetable;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.review.Window;

/** When the network may be in a state of a change. */
public final class ActiveTime {
  private ActiveTime() {}

  /**
   * The change's window, if it has one. A carrier's window is only the outage, so the time for
   * draining before it and for restoring after it is added, whatever the order of the steps.
   */
  public static Optional<Window> of(Change change, ChangeDetails details) {
    if (details.outage().isEmpty()) {
      return Optional.ofNullable(details.window());
    }

    Duration steps =
        change.jobs().stream()
            .map(job -> Timetable.allowance(change.network(), new Operation(job, true), 0))
            .reduce(Duration.ZERO, Duration::plus);
    Window outage = details.outage().get();
    return Optional.of(new Window(outage.start().minus(steps), outage.end().plus(steps)));
  }
}
