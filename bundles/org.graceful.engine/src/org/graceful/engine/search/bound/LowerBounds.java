package org.graceful.engine.search.bound;

import java.util.function.ToDoubleFunction;
import org.graceful.engine.Tolerance;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.Ticks;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.routing.routes.Shortcut;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.StateScore;
import org.graceful.engine.search.WorkModel;

/**
 * What can be shown about all orders of a change with a small amount of work, or that share of it.
 */
public record LowerBounds(SchedulingProblem problem, double share) {
  private static final double BOTTLENECK_WORK = 0.2 * WorkModel.SECOND;

  /** The flow bound cannot be cut short, and would outlast a brief search. */
  private static final double LEAST_SHARE_FOR_FLOWS = 0.25;

  /** Makes up for the rounding of loads to units and of costs to ticks. */
  private static final double ROUNDING_MARGIN = 1 - Tolerance.ROUNDED_COST;

  /** A peak, in {@link Ticks}, that every order reaches. */
  public double peak() {
    return new BottleneckPathBound(problem, StateScore::cost).compute(share * BOTTLENECK_WORK);
  }

  /** A cost below which no order gets, of those that strand nothing. */
  public double costWithoutLoss() {
    double floor =
        share < LEAST_SHARE_FOR_FLOWS || !hasFlowBounds()
            ? 0
            : new FlowBound(problem).compute() * ROUNDING_MARGIN;
    if (problem.minimisesPeak()) {
      return floor;
    }
    double last = problem.finalScore().cost() / Ticks.PER_UNIT;
    int steps = problem.ordering().size();
    return (floor * (steps - 1) + last * ROUNDING_MARGIN) / steps;
  }

  /** True only if no order meets the limits. */
  public boolean showImpossible() {
    ToDoubleFunction<StateScore> faulty =
        stateScore -> stateScore.unaccepted() || stateScore.excess() > 0 ? 1 : 0;
    return problem.deferredLimits().underFailure(problem.finalState()).excess() > 0
        || hasFlowBounds() && someMaintenanceAlwaysStrands()
        || CutSearch.overLimit(problem.change(), problem.progress()).isPresent()
        || new BottleneckPathBound(problem, faulty).compute(share * BOTTLENECK_WORK) > 0;
  }

  private boolean hasFlowBounds() {
    return problem.model().needs().allows(Shortcut.FLOW_BOUNDS);
  }

  /**
   * On plain shortest paths more outages never bring a path back, so one that strands in the best
   * case always does.
   */
  private boolean someMaintenanceAlwaysStrands() {
    FlowModel model = new FlowModel(problem.change().withLossAcceptedThroughout());
    Simulator simulator = new Simulator(model.relaxed(), problem.progress());
    for (Job job : problem.change().jobs()) {
      if (job instanceof Maintain) {
        NetworkState state = FlowBound.bestCase(problem.change());
        job.apply(state);
        if (simulator.simulate(state).unacceptedStranded() > 0) {
          return true;
        }
      }
    }
    return false;
  }
}
