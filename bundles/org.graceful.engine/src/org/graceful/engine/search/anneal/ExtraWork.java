package org.graceful.engine.search.anneal;

import org.graceful.engine.search.SchedulingProblem;

/** How many times the usual work a {@link SimulatedAnnealing} can put to good use. */
public final class ExtraWork {
  private static final double MOST = 2;

  /** A mean needs more from this product of the steps and the roughness on. */
  private static final double HARD = 6;

  /** A peak does from this work for a state on, which is that of 40 routers. */
  private static final double DEAR_STATE = 8000;

  private ExtraWork() {}

  /** More where the jobs are many, and each changes the cost much. */
  public static double forMean(SchedulingProblem problem, boolean deferred) {
    return RoutingChain.suits(problem, deferred)
        ? bounded(problem.roughness() * problem.ordering().size() / HARD)
        : 1;
  }

  /** More where states take so long to route that the search would see too few of them. */
  public static double forPeak(SchedulingProblem problem, boolean deferred) {
    return RoutingChain.suits(problem, deferred)
        ? bounded(problem.work().perMemoisedState() / DEAR_STATE)
        : 1;
  }

  private static double bounded(double wanted) {
    return Math.max(1, Math.min(MOST, wanted));
  }
}
