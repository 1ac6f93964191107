package org.graceful.engine.search.timed;

import org.graceful.engine.search.Candidate;
import org.graceful.engine.search.SchedulingProblem;

/** An order that breaks no rule, and how it ranks. */
public record TimedOrder(int[] order, TimedScore rank) {
  /** Times an order which a scheduler has scored in full. */
  public static TimedOrder of(SchedulingProblem problem, Candidate candidate) {
    return new TimedOrder(candidate.order(), TimedScore.of(problem, candidate));
  }

  /** This one, unless the other ranks ahead. */
  TimedOrder orBetter(TimedOrder other) {
    return other.rank.compareTo(rank) < 0 ? other : this;
  }
}
