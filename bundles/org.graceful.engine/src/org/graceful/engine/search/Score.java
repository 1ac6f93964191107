package org.graceful.engine.search;

import java.util.Comparator;
import org.graceful.engine.routing.Ticks;

/**
 * How good an order is. Lower is better, by the components in their order: an order that meets its
 * limits beats any that does not, and lost traffic is never traded for cost. It leaves out what
 * depends on the clock, which the timed search adds.
 *
 * @param faulty whether a limit is exceeded or traffic is stranded without acceptance
 * @param stranded summed over the steps
 * @param excess the most by which a limit is exceeded, in {@link Ticks}
 * @param interrupted the traffic that is shut under load or lost inside a step, summed
 * @param peak the highest cost in ticks, or 0 if the objective is the mean; for risk, rounded up to
 *     a whole percent
 * @param outage the {@link Timetable#serialOutage} in seconds, or 0 unless the objective is risk
 * @param singleHomed likewise, the seconds for which routers are left single-homed
 * @param sum of the costs in ticks
 * @param mostDown the most things down at once
 * @param downSteps the number of things down, summed over the steps
 * @param exactPeak the peak before rounding, which is not ranked
 */
public record Score(
    boolean faulty,
    double stranded,
    double excess,
    double interrupted,
    double peak,
    double outage,
    double singleHomed,
    double sum,
    int mostDown,
    int downSteps,
    double exactPeak)
    implements Comparable<Score> {

  /** By all that ranks ahead of time. */
  public static final Comparator<Score> BY_TRAFFIC =
      Comparator.comparing(Score::faulty)
          .thenComparingDouble(Score::stranded)
          .thenComparingDouble(Score::excess)
          .thenComparingDouble(Score::interrupted)
          .thenComparingDouble(Score::peak);

  private static final Comparator<Score> BEFORE_SUM =
      BY_TRAFFIC.thenComparingDouble(Score::outage).thenComparingDouble(Score::singleHomed);
  private static final Comparator<Score> RANKING =
      BEFORE_SUM
          .thenComparingDouble(Score::sum)
          .thenComparingInt(Score::mostDown)
          .thenComparingInt(Score::downSteps);

  @Override
  public int compareTo(Score other) {
    return RANKING.compare(this, other);
  }

  /** Whether no traffic is lost at any moment, so that nothing ranks ahead of the cost. */
  public boolean losesNothing() {
    return stranded == 0 && interrupted == 0;
  }

  /** Whether neither ranks ahead of the other. */
  public boolean ties(Score other) {
    return compareTo(other) == 0;
  }

  /** Whether this is better in more than tie-breaks and the rounding of that many steps. */
  public boolean isStrictlyBetterThan(Score other, int steps) {
    int rank = BEFORE_SUM.compare(this, other);
    return rank < 0 || rank == 0 && sum < other.sum - steps;
  }
}
