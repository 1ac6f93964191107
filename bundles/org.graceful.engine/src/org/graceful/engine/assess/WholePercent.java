package org.graceful.engine.assess;

import org.graceful.engine.routing.Ticks;

/** Rounds a peak as risk ranks it, so that a fraction of a point never buys a longer outage. */
public final class WholePercent {
  /** One point of utilisation, in {@link Ticks}. */
  public static final double TICKS = Ticks.PER_UNIT / 100;

  private WholePercent() {}

  /** The next whole percent at or above a utilisation, both in ticks. */
  public static double roundUp(double ticks) {
    return Math.ceil(ticks / TICKS) * TICKS;
  }

  /** The same for a fraction. */
  public static double roundUpFraction(double utilisation) {
    return roundUp(Ticks.of(utilisation)) / Ticks.PER_UNIT;
  }
}
