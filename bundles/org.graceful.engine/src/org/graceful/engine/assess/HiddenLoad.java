package org.graceful.engine.assess;

/**
 * What the state after a step does not show of that step.
 *
 * @param excess in {@link Ticks}: the most by which a limit is exceeded inside it or under a
 *     failure. Unaccepted loss inside it counts as its share of all traffic.
 * @param peak in ticks: the highest MLU inside it; 0 unless the objective is risk
 * @param interrupted the traffic that it shuts under load or loses between its actions, in bit/s. A
 *     float, so that sums are exact and equal orders tie.
 * @param actions how many it has; 0 if that is not known
 */
public record HiddenLoad(double excess, double peak, float interrupted, int actions) {
  /** Nothing, or nothing that is known. */
  public static final HiddenLoad NONE = new HiddenLoad(0, 0, 0, 0);

  /** The worse of each figure. */
  public HiddenLoad max(HiddenLoad other) {
    return other == NONE
        ? this
        : new HiddenLoad(
            Math.max(excess, other.excess),
            Math.max(peak, other.peak),
            Math.max(interrupted, other.interrupted),
            Math.max(actions, other.actions));
  }
}
