package org.graceful.engine.assess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.engine.change.Limit;
import org.graceful.engine.procedure.Action;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.jspecify.annotations.Nullable;

/** Holds the states of one step to the limits on utilisation. */
record LimitCheck(Simulator simulator, Loads before, List<PhaseReport> phases, Loads after) {
  private record Excess(LinkLimits.Reading reading, Loads loads, @Nullable Action inside) {}

  /**
   * For each limit: the worst channel after the step, and inside it if that is worse still.
   *
   * @param firstStep if false, what the previous step left has been reported there
   */
  List<Violation> violations(LinkLimits limits, boolean firstStep) {
    List<LinkLimits.Reading> left = limits.exceeded(after);
    List<LinkLimits.Reading> reported = new ArrayList<>(left);
    reported.addAll(firstStep ? List.of() : limits.exceeded(before));
    Map<Optional<Limit>, Excess> inside = new LinkedHashMap<>();
    for (PhaseReport phase : phases) {
      for (LinkLimits.Reading reading :
          limits.closestInside(phase.loads(), firstStep ? before : null)) {
        if (reading.excess() > 0 && reported.stream().noneMatch(each -> covers(each, reading))) {
          inside.merge(
              Optional.ofNullable(reading.bound().stated()),
              new Excess(reading, phase.loads(), phase.action()),
              (first, later) -> covers(first.reading(), later.reading()) ? first : later);
        }
      }
    }
    return Stream.concat(
            left.stream().map(reading -> new Excess(reading, after, null)),
            inside.values().stream())
        .map(this::explain)
        .toList();
  }

  /**
   * For a step of a back-out: the worst channel that is over its limit and fuller than at first.
   *
   * @param lastStep if so, the state that it leaves is the initial one, which always passes
   */
  List<Violation> onTheWayBack(LinkLimits limits, Loads initial, boolean lastStep) {
    Stream<Excess> left =
        limits.closestInside(after, initial).stream()
            .filter(reading -> !lastStep)
            .map(reading -> new Excess(reading, after, null));
    // The last phase leaves the state after the step.
    Stream<Excess> inside =
        phases.stream()
            .limit(Math.max(0, phases.size() - 1))
            .flatMap(
                phase ->
                    limits.closestInside(phase.loads(), initial).stream()
                        .map(reading -> new Excess(reading, phase.loads(), phase.action())));
    return Stream.concat(left, inside)
        .filter(excess -> excess.reading().excess() > 0)
        .max(Comparator.comparingDouble(excess -> excess.reading().margin()))
        .map(this::explain)
        .stream()
        .toList();
  }

  /** Whether both are about one limit, and the first is at least as far over it. */
  private static boolean covers(LinkLimits.Reading one, LinkLimits.Reading other) {
    return Objects.equals(one.bound().stated(), other.bound().stated())
        && one.margin() >= other.margin();
  }

  private Violation explain(Excess excess) {
    LinkLimits.Reading reading = excess.reading();
    List<Reroute> causes =
        new TrafficShift(simulator, before.state(), excess.loads().state())
            .movedOnto(reading.channel(), excess.loads());
    return new Violation.OverLimit(
        reading.bound(), reading.channel(), reading.utilisation(), excess.inside(), causes);
  }
}
