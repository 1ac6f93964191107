package org.graceful.engine.calendar;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessor;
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
   * draining before it and for restoring after it is added, whatever the order of the steps. So is
   * work that lasts longer.
   */
  public static Optional<Window> of(Change change, ChangeDetails details) {
    if (details.outage().isEmpty()) {
      return Optional.ofNullable(details.window());
    }

    Duration steps =
        change.jobs().stream()
            .map(job -> Timetable.allowance(change, new Operation(job, true), 0))
            .reduce(Duration.ZERO, Duration::plus);
    Window outage = details.outage().get();
    Duration work =
        details.durations().values().stream()
            .reduce(outage.length(), BinaryOperator.maxBy(Duration::compareTo));
    return Optional.of(
        new Window(outage.start().minus(steps), outage.start().plus(work).plus(steps)));
  }

  /** The same, and at least as long as that order takes around a carrier's outage. */
  public static Optional<Window> of(
      Change change, ChangeDetails details, List<Operation> order, Progress progress) {
    Optional<Window> usual = of(change, details);
    if (details.outage().isEmpty()) {
      return usual;
    }
    Timetable times = timetable(change, order, progress);
    ZonedDateTime start = details.outage().get().start().minus(times.lead());
    return usual.map(
        time ->
            new Window(
                Collections.min(List.of(time.start(), start)),
                Collections.max(List.of(time.end(), start.plus(times.total())))));
  }

  /** That of the order, which is simulated only if it may have intermediate weights. */
  public static Timetable timetable(Change change, List<Operation> order, Progress progress) {
    return change.avoidsMicroLoops()
        ? new Assessor(change, progress).assess(order).timetable()
        : Timetable.of(change, order, step -> 0);
  }
}
