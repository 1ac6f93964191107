package org.graceful.engine.search.exact;

import org.graceful.engine.routing.Ticks;

/**
 * What one {@link ForwardPass} minimises after lost traffic, and which states it may pass through.
 *
 * @param mayStrand whether states with unaccepted loss are allowed
 * @param mostExcess the highest excess over a limit that is allowed, in {@link Ticks}
 * @param mostCost the highest cost that is allowed, in ticks
 * @param coarseness how many low bits of each cost a sum drops, to stay within its field
 */
record PassGoal(
    Measure measure, boolean mayStrand, double mostExcess, double mostCost, int coarseness) {
  /**
   * A sum followed by a maximum can be minimised in one sweep, but not the other way round. So each
   * maximum gets a sweep of its own, and its optimum bounds the next.
   */
  enum Measure {
    EXCESS,
    PEAK,
    /**
     * For risk the outage and the time single-homed, then the sum of costs, then the most things
     * down at once, then their sum over the steps.
     */
    SUM
  }

  /** Within the limits, and without unaccepted loss. */
  static PassGoal feasible(Measure measure, double mostCost) {
    return new PassGoal(measure, false, 0, mostCost, 0);
  }

  /** Whatever it takes, with that much excess at most. */
  static PassGoal lenient(Measure measure, double mostExcess) {
    return new PassGoal(measure, true, mostExcess, Double.POSITIVE_INFINITY, 0);
  }

  PassGoal sumWithPeak(double peak) {
    return new PassGoal(Measure.SUM, mayStrand, mostExcess, peak, 0);
  }

  PassGoal coarser() {
    return new PassGoal(measure, mayStrand, mostExcess, mostCost, coarseness + 8);
  }
}
