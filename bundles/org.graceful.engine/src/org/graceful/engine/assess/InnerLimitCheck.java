package org.graceful.engine.assess;

import java.util.List;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.procedure.Phase;
import org.graceful.engine.procedure.Procedure;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.Ticks;

/**
 * How far the limits are exceeded inside a step, where a scheduler's evaluator does not look. In
 * {@link Ticks}; zero exactly where the {@link Assessor} finds no violation. Not thread-safe.
 */
public final class InnerLimitCheck {
  private final Change change;
  private final Simulator simulator;
  private final Procedure procedure;

  private final Loads initial;

  /** Moves the simulator about. */
  public InnerLimitCheck(Change change, Simulator simulator) {
    this.change = change;
    this.simulator = simulator;
    initial = simulator.simulate(new NetworkState(change.network()));
    procedure = new Procedure(change, simulator);
  }

  /**
   * The worst of the states that the operation passes through.
   *
   * @param fromStart whether no job is in effect before it, as before the first step
   */
  public HiddenLoad inside(NetworkState before, Operation operation, boolean fromStart) {
    List<Phase> phases = procedure.expand(before, operation);
    double worst = 0;
    double peak = 0;
    // The last phase leaves the state after the step, which the scheduler has seen.
    for (int i = 0; i < phases.size() - 1; i++) {
      Loads loads = simulator.simulate(phases.get(i).state());
      peak = Math.max(peak, Ticks.of(loads.mlu()));
      for (Limit limit : change.limits()) {
        if (limit instanceof Limit.OnUtilisation bound) {
          worst =
              Math.max(
                  worst,
                  Ticks.excess(
                      LimitCheck.highestInside(loads, bound, fromStart ? initial : null),
                      bound.utilisation()));
        }
      }
    }
    return new HiddenLoad(worst, change.objective().isRisk() ? peak : 0);
  }
}
