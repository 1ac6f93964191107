package org.graceful.engine.temporary;

import java.util.Comparator;
import org.graceful.engine.routing.Ticks;

/**
 * How full a state, a step or an order is.
 *
 * @param peak the highest level of any channel; see {@link StepEvaluator}
 * @param potential the sum of a high power of all levels. Unlike the peak, it falls when one of
 *     several hot channels is relieved.
 */
record Congestion(double peak, double potential) {
  static final Congestion NONE = new Congestion(0, 0);

  /** The lower peak first, and of equal peaks the lower potential. */
  static final Comparator<Congestion> BY_PEAK =
      Comparator.comparingDouble((Congestion each) -> Ticks.of(each.peak))
          .thenComparingDouble(Congestion::potential);

  private static final int SQUARINGS = 5;

  /** Keeps the power finite. */
  private static final double HIGHEST_LEVEL = 1e6;

  static Congestion of(double[] levels) {
    double peak = 0;
    double potential = 0;
    for (double level : levels) {
      peak = Math.max(peak, level);
      potential += power(level);
    }
    return new Congestion(peak, potential);
  }

  /** The 32nd power, by which a channel counts twice as much as one that is 2% less full. */
  static double power(double level) {
    double power = Math.min(level, HIGHEST_LEVEL);
    for (int i = 0; i < SQUARINGS; i++) {
      power *= power;
    }
    return power;
  }

  Congestion plus(Congestion other) {
    return new Congestion(Math.max(peak, other.peak), potential + other.potential);
  }
}
