package org.graceful.engine.temporary;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.graceful.engine.Progress;
import org.graceful.engine.Tolerance;
import org.graceful.engine.assess.FailureAnalysis;
import org.graceful.engine.assess.LinkLimits;
import org.graceful.engine.assess.WorstFailures;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.procedure.Phase;
import org.graceful.engine.procedure.Procedure;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.search.WorkModel;

/**
 * Measures states and steps against all of a change's limits at once, and counts the work.
 *
 * <p>A channel's <em>level</em> is its utilisation, shifted so that each limit is reached at the
 * same level, the {@link #ceiling}. Where no limit is stated, levels are shifted to reach 1 in the
 * same way, but there is no ceiling.
 */
final class StepEvaluator {
  private final Change change;
  private final Simulator simulator;
  private final Procedure procedure;
  private final FailureAnalysis failures;
  private final WorkModel prices;
  private final double ceiling;

  /** By channel: what is added to its utilisation. */
  private final double[] shifts;

  private final OptionalDouble failureLimit;
  private final double[] initialLevels;
  private final double initiallyStranded;
  private final Map<StepKey, StepLoad> steps = new HashMap<>();
  private double work;

  private record StepKey(Set<Job> inEffect, Operation operation) {}

  /**
   * What one step does.
   *
   * @param worst its fullest state, which may have a failure in it
   * @param underFailure whether it has
   * @param stranded the traffic without a path after it
   */
  record StepLoad(
      Congestion congestion, NetworkState worst, boolean underFailure, double stranded) {}

  StepEvaluator(Change change, Progress progress) {
    this.change = change;
    FlowModel model = new FlowModel(change);
    simulator = new Simulator(model, progress);
    procedure = new Procedure(change, simulator);
    prices = new WorkModel(change, model);
    failures = new FailureAnalysis(model, progress);
    failureLimit =
        change.limits().stream()
            .filter(Limit.FailureMlu.class::isInstance)
            .mapToDouble(limit -> ((Limit.FailureMlu) limit).utilisation())
            .min();
    Loads initial = simulate(new NetworkState(change.network()));
    LinkLimits limits = LinkLimits.of(change, initial);
    ceiling = change.limits().isEmpty() ? 0 : change.mluLimit().orElse(1);
    shifts = new double[change.network().channels().size()];
    Arrays.setAll(shifts, channel -> change.mluLimit().orElse(1) - limits.highest(channel));
    initialLevels = levels(initial, false);
    initiallyStranded = initial.stranded();
  }

  boolean levelsAreUtilisations() {
    return failureLimit.isEmpty() && Arrays.stream(shifts).allMatch(shift -> shift == 0);
  }

  /** The level at which the limits are reached; 0 if none is stated, so that the peak counts. */
  double ceiling() {
    return ceiling;
  }

  /** In {@link WorkModel} units. */
  double work() {
    return work;
  }

  double initiallyStranded() {
    return initiallyStranded;
  }

  WorkModel prices() {
    return prices;
  }

  void charge(double otherWork) {
    work += otherWork;
  }

  Loads simulate(NetworkState state) {
    work += prices.perSimulation();
    return simulator.simulate(state);
  }

  /** The level of each channel. */
  double[] levels(Loads loads, boolean underFailure) {
    double[] levels = new double[shifts.length];
    double failureShift = ceiling - failureLimit.orElse(0);
    for (int channel = 0; channel < levels.length; channel++) {
      levels[channel] =
          Math.max(0, loads.utilisation(channel) + (underFailure ? failureShift : shifts[channel]));
    }
    return levels;
  }

  /** The step that follows when these jobs are in effect. The set must not change afterwards. */
  StepLoad step(Set<Job> inEffect, Operation operation) {
    return steps.computeIfAbsent(new StepKey(inEffect, operation), this::measure);
  }

  private StepLoad measure(StepKey key) {
    NetworkState before = new NetworkState(change.network());
    key.inEffect().forEach(job -> job.apply(before));
    List<Phase> phases = procedure.expand(before, key.operation());
    work += change.avoidsMicroLoops() ? prices.perSeries() * phases.size() : 0;
    NetworkState after = before.copy();
    key.operation().perform(after);
    Loads loads = simulate(after);
    Congestion own = Congestion.of(levels(loads, false));
    StepLoad worst = new StepLoad(own, after, false, loads.stranded());
    for (int i = phases.size() - 2; i >= 0; i--) {
      double[] levels = levels(simulate(phases.get(i).state()), false);
      for (int channel = 0;
          ceiling > 0 && key.inEffect().isEmpty() && channel < levels.length;
          channel++) {
        // Inside the first step, a channel may stay as full as it was.
        levels[channel] =
            Tolerance.exceeds(levels[channel], initialLevels[channel])
                ? levels[channel]
                : Math.min(levels[channel], ceiling);
      }
      worst = fuller(worst, Congestion.of(levels), phases.get(i).state(), false);
    }
    return failureLimit.isPresent() ? withWorstFailure(worst, after) : worst;
  }

  private StepLoad withWorstFailure(StepLoad intact, NetworkState after) {
    work += prices.underFailure();
    return failures
        .worst(after)
        .map(WorstFailures::highestMlu)
        .map(
            failure -> {
              NetworkState failed = after.copy();
              failed.takeOut(failure.failed());
              double level = Math.max(0, failure.mlu() + ceiling - failureLimit.orElseThrow());
              return fuller(
                  intact,
                  new Congestion(
                      level,
                      Math.max(
                          Congestion.power(level),
                          Congestion.of(levels(simulate(failed), true)).potential())),
                  failed,
                  true);
            })
        .orElse(intact);
  }

  /**
   * A step counts as its fullest state, so that one with many actions does not outweigh the others.
   */
  private static StepLoad fuller(
      StepLoad known, Congestion other, NetworkState state, boolean underFailure) {
    Congestion both =
        new Congestion(
            Math.max(known.congestion().peak(), other.peak()),
            Math.max(known.congestion().potential(), other.potential()));
    return Tolerance.exceeds(other.peak(), known.congestion().peak())
        ? new StepLoad(both, state, underFailure, known.stranded())
        : new StepLoad(both, known.worst(), known.underFailure(), known.stranded());
  }
}
