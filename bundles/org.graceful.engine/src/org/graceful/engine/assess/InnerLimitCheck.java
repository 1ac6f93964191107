package org.graceful.engine.assess;

import java.util.List;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.procedure.Phase;
import org.graceful.engine.procedure.Procedure;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.Ticks;

/**
 * What happens inside a step, where a scheduler's evaluator does not look. The excess is zero
 * exactly where the {@link Assessor} finds no violation. Not thread-safe.
 */
public final class InnerLimitCheck {
  private final Change change;
  private final Simulator simulator;
  private final Procedure procedure;
  private final Loads initial;
  private final LinkLimits limits;

  /** Both ways pass through the same states, but only one shuts anything. */
  public record Inside(HiddenLoad applying, HiddenLoad reverting) {}

  /** Moves the simulator about. */
  public InnerLimitCheck(Change change, Simulator simulator) {
    this.change = change;
    this.simulator = simulator;
    initial = simulator.simulate(new NetworkState(change.network()));
    limits = LinkLimits.of(change, initial);
    procedure = new Procedure(change, simulator);
  }

  /**
   * The worst of the states that the job's steps pass through.
   *
   * @param before a state in which the job is not in effect
   * @param fromStart whether no other job is either, as before the first step
   */
  public Inside inside(NetworkState before, Job job, boolean fromStart) {
    List<Phase> phases = procedure.expand(before, new Operation(job, true));
    if (phases.isEmpty()) {
      return new Inside(HiddenLoad.NONE, HiddenLoad.NONE);
    }
    // The last phase leaves the state after the step, which the scheduler has seen.
    List<PhaseReport> inner =
        phases.subList(0, phases.size() - 1).stream()
            .map(phase -> new PhaseReport(phase.action(), simulator.simulate(phase.state())))
            .toList();
    NetworkState after = phases.get(phases.size() - 1).state();
    double excess = 0;
    double peak = 0;
    for (PhaseReport phase : inner) {
      double mlu = phase.loads().mlu();
      peak = Math.max(peak, change.objective().isRisk() ? Ticks.of(mlu) : 0);
      excess = Math.max(excess, excess(phase.loads(), mlu, fromStart));
    }
    double lost = loss(before, inner, after, true);
    double unaccepted = lost > 0 ? loss(before, inner, after, false) : 0;
    if (unaccepted > 0) {
      excess = Math.max(excess, Math.max(1, Ticks.of(unaccepted / change.totalTraffic())));
    }
    double shut =
        IncompleteDrain.of(
                phases.stream().map(Phase::action).toList(),
                done ->
                    done > 0 && done <= inner.size()
                        ? inner.get(done - 1).loads()
                        : simulator.simulate(done == 0 ? before : after),
                after)
            .stream()
            .mapToDouble(IncompleteDrain::rate)
            .sum();
    return new Inside(
        new HiddenLoad(excess, peak, (float) (shut + lost), phases.size()),
        new HiddenLoad(excess, peak, (float) lost, phases.size()));
  }

  private double excess(Loads loads, double mlu, boolean fromStart) {
    return fromStart
        ? limits.closestInside(loads, initial).stream()
            .mapToDouble(LinkLimits.Reading::excess)
            .reduce(0, Math::max)
        : limits.excess(loads.vector(), mlu);
  }

  private double loss(
      NetworkState before, List<PhaseReport> inner, NetworkState after, boolean includingAccepted) {
    return InnerLoss.of(simulator, before, inner, after, includingAccepted)
        .map(InnerLoss::rate)
        .orElse(0.0);
  }
}
