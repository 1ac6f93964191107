package org.graceful.engine.search.paper;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.graceful.engine.routing.cache.JobSet;
import org.graceful.engine.search.StateEvaluator;
import org.graceful.engine.search.StateScore;

/** The states that ants have read. They keep to the same trails, so most are met again. */
final class VisitedStates {
  private static final int MOST_STATES = 200_000;

  private final Map<JobSet, StateScore> scores = new ConcurrentHashMap<>();

  StateScore read(JobSet state, StateEvaluator probe) {
    StateScore stateScore = scores.get(state);
    if (stateScore == null) {
      stateScore = probe.read(state);
      if (scores.size() >= MOST_STATES) {
        scores.clear();
      }
      scores.put(state.copy(), stateScore);
    }
    return stateScore;
  }
}
