package org.graceful.engine.search.timed;

import java.util.Comparator;
import org.graceful.engine.assess.HiddenLoad;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.StepClock;
import org.graceful.engine.search.Candidate;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.Score;

/**
 * The whole ranking of an order: its {@link Score} with what its timetable adds. Lower is better.
 *
 * @param overrun the seconds by which it overruns the window; 0 if it is faulty anyway
 * @param outage the seconds out of service; 0 unless the objective is risk
 */
public record TimedScore(Score score, long overrun, long outage) implements Comparable<TimedScore> {
  private static final Comparator<TimedScore> BEFORE_SCORE =
      Comparator.comparing((TimedScore timed) -> timed.score.faulty())
          .thenComparingLong(TimedScore::overrun)
          .thenComparing(TimedScore::score, Score.BY_TRAFFIC)
          .thenComparingLong(TimedScore::outage);

  /** For an order that ends at that time, after that much outage, both in seconds. */
  static TimedScore of(Change change, Score score, long end, long outage) {
    long overrun = change.timeAllowed().map(window -> end - window.toSeconds()).orElse(0L);
    return new TimedScore(
        score, score.faulty() ? 0 : Math.max(0, overrun), change.objective().isRisk() ? outage : 0);
  }

  /** That of an order which a scheduler has scored in full. */
  public static TimedScore of(SchedulingProblem problem, Candidate candidate) {
    StepClock clock = new StepClock(problem.change());
    int[] order = candidate.order();
    HiddenLoad[] hidden = problem.hidden(order);
    for (int step = 0; step < order.length; step++) {
      clock.advance(problem.ordering().timing(order[step]), hidden[step].actions());
    }
    return of(problem.change(), candidate.score(), clock.now(), clock.outage());
  }

  /** Whether the order meets its limits and its window, and loses only what is accepted. */
  public boolean passes() {
    return !score.faulty() && overrun == 0;
  }

  @Override
  public int compareTo(TimedScore other) {
    int rank = BEFORE_SCORE.compare(this, other);
    return rank != 0 ? rank : score.compareTo(other.score);
  }

  /** Whether this is better in more than tie-breaks and the rounding of that many steps. */
  public boolean isStrictlyBetterThan(TimedScore other, int steps) {
    int rank = BEFORE_SCORE.compare(this, other);
    return rank < 0 || rank == 0 && score.isStrictlyBetterThan(other.score, steps);
  }
}
