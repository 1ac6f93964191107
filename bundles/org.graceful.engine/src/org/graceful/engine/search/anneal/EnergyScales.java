package org.graceful.engine.search.anneal;

import org.graceful.engine.change.Metric;
import org.graceful.engine.routing.Ticks;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.Score;

/**
 * What the penalties of a problem are measured against.
 *
 * @param smallestDemand the loss, in bit/s, that must outweigh any cost
 */
record EnergyScales(SchedulingProblem problem, double smallestDemand) {
  /** Keeps one lost bit per second among terabits from swamping a double's precision. */
  private static final double SMALLEST_DEMAND_SHARE = 1e-7;

  private static final double LOSS_WEIGHT = 100;

  static EnergyScales of(SchedulingProblem problem) {
    double smallest =
        problem.change().traffic().stream()
            .filter(matrix -> matrix.total() > 0)
            .mapToDouble(
                matrix -> Math.max(matrix.smallest(), matrix.total() * SMALLEST_DEMAND_SHARE))
            .min()
            .orElse(1);
    return new EnergyScales(problem, smallest);
  }

  /** A typical state's cost in an order with that score, in {@link Ticks}. */
  double typicalCost(Score score) {
    return Math.max(1, score.sum() / problem.ordering().size());
  }

  /**
   * The size of what the search for a peak lowers: a cost or, while a limit is broken, a
   * utilisation.
   */
  double typicalOverload(Score score) {
    if (score.excess() == 0 || problem.change().objective().metric() == Metric.MLU) {
      return typicalCost(score);
    }
    return Ticks.of(problem.change().mluLimit().orElse(1)) + score.excess();
  }

  /** The penalty for one stranded bit per second, where other terms have that size. */
  double perLostBit(double scale) {
    return LOSS_WEIGHT * scale / smallestDemand;
  }
}
