package org.graceful.engine.search;

import org.graceful.engine.routing.cache.JobSet;
import org.graceful.engine.routing.cache.RepairingEvaluator;
import org.graceful.engine.routing.flow.LoadVector;

/** Measures states for one thread, and counts the work that this takes. */
public final class StateEvaluator {
  private final RepairingEvaluator evaluator;
  private final StateScorer scorer;
  private final WorkModel prices;
  private long reads;

  StateEvaluator(RepairingEvaluator evaluator, StateScorer scorer, WorkModel prices) {
    this.evaluator = evaluator;
    this.scorer = scorer;
    this.prices = prices;
  }

  /** The state with these jobs in effect. Quickest if it is close to the last one. */
  public StateScore read(JobSet state) {
    return scorer.read(loads(state));
  }

  /** The loads in that state. The next call overwrites them. */
  public LoadVector loads(JobSet state) {
    reads++;
    return evaluator.moveTo(state);
  }

  /** The work so far. Going from one state to another always adds the same. */
  public long work() {
    return prices.roaming(reads, evaluator.visits());
  }
}
