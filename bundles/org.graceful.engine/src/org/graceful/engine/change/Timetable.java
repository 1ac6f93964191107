package org.graceful.engine.change;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * When each step of an order starts and ends, counted from the start of the change. See {@link
 * StepClock}.
 *
 * @param lead how long before the window the first step starts, which it does only for a carrier's
 *     outage
 * @param outage from the start of each "down" to the end of its "up", summed
 * @param serialOutage the same if work did not go on side by side; it grows with every overlap
 */
public record Timetable(
    List<Duration> starts,
    List<Duration> ends,
    Duration lead,
    Duration outage,
    Duration serialOutage) {
  /** The allowance for entering one action, letting the IGP converge and verifying it. */
  public static final Duration PER_ACTION = Duration.ofMinutes(2);

  public Timetable {
    starts = List.copyOf(starts);
    ends = List.copyOf(ends);
  }

  /**
   * Times an order.
   *
   * @param actions by a step's index, how many actions it has; 0 if that is not known
   */
  public static Timetable of(Change change, List<Operation> order, IntUnaryOperator actions) {
    StepClock clock = new StepClock(change);
    List<Duration> starts = new ArrayList<>();
    List<Duration> ends = new ArrayList<>();
    long serialOutage = 0;
    int down = 0;
    for (int i = 0; i < order.size(); i++) {
      StepClock.Step step = StepClock.Step.of(change, order.get(i));
      starts.add(Duration.ofSeconds(clock.advance(step, actions.applyAsInt(i))));
      ends.add(Duration.ofSeconds(clock.now()));
      down += step.downChange();
      serialOutage += step.serialOutage(actions.applyAsInt(i), down);
    }
    return new Timetable(
        starts,
        ends,
        Duration.ofSeconds(clock.lead()),
        Duration.ofSeconds(clock.outage()),
        Duration.ofSeconds(serialOutage));
  }

  /** When the step with that number starts. */
  public Duration start(int step) {
    return starts.get(step - 1);
  }

  /** When the step with that number ends. */
  public Duration end(int step) {
    return ends.get(step - 1);
  }

  public Duration total() {
    return ends.isEmpty() ? Duration.ZERO : end(ends.size());
  }

  /** The time for a step that has that many actions, without waiting for a maintenance's work. */
  public static Duration allowance(Change change, Operation operation, int actions) {
    return Duration.ofSeconds(StepClock.Step.of(change, operation).seconds(actions));
  }
}
