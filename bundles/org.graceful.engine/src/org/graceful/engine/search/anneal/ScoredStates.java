package org.graceful.engine.search.anneal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.graceful.engine.routing.cache.JobSet;
import org.graceful.engine.routing.cache.RoutingMemo;
import org.graceful.engine.routing.flow.LoadVector;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.StateScore;
import org.graceful.engine.search.StateScorer;
import org.jspecify.annotations.Nullable;

/** The states of one thread's {@link RoutingMemo}, by their numbers there, each scored once. */
final class ScoredStates {
  private final SchedulingProblem problem;
  private final RoutingMemo memo;
  private final List<@Nullable StateScore> scores = new ArrayList<>();
  private StateScorer scorer;
  private long readings;

  ScoredStates(SchedulingProblem problem) {
    this.problem = problem;
    memo = problem.newMemo();
    scorer = problem.scorer();
  }

  /** The number of the state, given those of two that differ from it by few jobs. */
  int route(JobSet state, int near, int alsoNear) {
    return memo.route(state, near, alsoNear);
  }

  StateScore score(int state) {
    while (scores.size() <= state) {
      scores.add(null);
    }
    StateScore score = scores.get(state);
    if (score == null) {
      readings++;
      score = scorer.read(memo.loads(state));
      scores.set(state, score);
    }
    return score;
  }

  JobSet inEffect(int state) {
    return memo.inEffect(state);
  }

  LoadVector loads(int state) {
    return memo.loads(state).copy();
  }

  void scoreBy(StateScorer other) {
    scorer = other;
    Collections.fill(scores, null);
  }

  /** If the memo is full, all numbers but that of the initial state become void. */
  void makeRoom() {
    if (memo.isFull()) {
      memo.clear();
      scores.clear();
    }
  }

  double work() {
    return memo.work() + readings * problem.work().perScan();
  }
}
