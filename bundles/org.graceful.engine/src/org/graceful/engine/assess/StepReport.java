package org.graceful.engine.assess;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.graceful.engine.Tolerance;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Timetable;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Demand;
import org.graceful.engine.routing.Loads;
import org.jspecify.annotations.Nullable;

/**
 * What one step does.
 *
 * @param number counted from 1
 * @param cost the metric after the step
 * @param loads after the step
 * @param phases none if there is nothing to type, such as for the weight of a shut link
 * @param stranded the ten largest demands without a path, accepted or not
 * @param movedTraffic the traffic that changes path, in bit/s
 * @param reroutes the five largest parts of that
 * @param failures null unless the change asks for them
 * @param routing what the loads do not show
 * @param findings all that is to be said about the step, the gravest first
 */
public record StepReport(
    int number,
    Operation operation,
    double cost,
    Loads loads,
    List<PhaseReport> phases,
    List<Violation> violations,
    List<Demand> stranded,
    double movedTraffic,
    List<Reroute> reroutes,
    MicroLoops microLoops,
    @Nullable WorstFailures failures,
    RoutingEffects routing,
    List<Finding> findings) {
  StepReport with(List<Violation> newViolations, List<Finding> newFindings) {
    return new StepReport(
        number,
        operation,
        cost,
        loads,
        phases,
        newViolations,
        stranded,
        movedTraffic,
        reroutes,
        microLoops,
        failures,
        routing,
        newFindings);
  }

  /** The time for its own actions and work. */
  public Duration allowance(Change change) {
    return Timetable.allowance(change, operation, phases.size());
  }

  /** The highest utilisation after the step. */
  public double mlu() {
    return loads.mlu();
  }

  /** The loads after each action and after the step. */
  public Stream<Loads> states() {
    return Stream.concat(phases.stream().map(PhaseReport::loads), Stream.of(loads));
  }

  /** The highest utilisation inside or after the step. */
  public double peakMlu() {
    return states().mapToDouble(Loads::mlu).max().orElseThrow();
  }

  /** Whether a state inside the step is worse than that before it and that after it. */
  public boolean peaksInside(Loads before) {
    return Tolerance.exceeds(peakMlu(), Math.max(before.mlu(), mlu()));
  }

  /** Whether the channel is reported as over a limit. */
  public boolean breaksLimitOn(Channel channel) {
    return violations.stream()
        .anyMatch(
            violation ->
                violation instanceof Violation.OverLimit over && over.channel().equals(channel));
  }
}
