package org.graceful.engine.search.anneal;

import org.graceful.engine.search.SchedulerRun;
import org.graceful.engine.search.Score;

/**
 * Keeps the best order that a chain has visited, and offers it to the run at a pace that leaves
 * time for searching.
 */
final class BestOrderKeeper {
  /** Improvements are scored in full and offered at most this often, as a share of the budget. */
  private static final double INTERVAL = 0.02;

  /** The share of the work that holding them to the deferred limits may take. */
  private static final double VERIFYING = 0.1;

  private final SchedulerRun search;
  private final MarkovChain chain;
  private final Budget budget;
  private final double workBetweenOffers;
  private EvaluatedOrder best;
  private Score offered;
  private double usedAtOffer;
  private double workAtOffer;

  BestOrderKeeper(SchedulerRun search, MarkovChain chain, Budget budget, boolean deferred) {
    this.search = search;
    this.chain = chain;
    this.budget = budget;
    best = chain.start();
    offered = best.score();
    workBetweenOffers =
        deferred
            ? 0
            : search.problem().work().deferredChecks(search.problem().ordering()) / VERIFYING;
  }

  EvaluatedOrder best() {
    return best;
  }

  /** The share of the budget that the chain has used. */
  double used() {
    return budget.used(chain.work());
  }

  /** Looks at where the chain stands. */
  void update(String task) {
    best = chain.betterOr(best);
    search.problem().progress().report(task, Math.min(1, used()));
    if (!best.score().ties(offered)
        && used() - usedAtOffer >= INTERVAL
        && chain.work() - workAtOffer >= workBetweenOffers) {
      offer();
    }
  }

  /** False if the best order fails limits that the chain ignores. */
  boolean offer() {
    offered = best.score();
    usedAtOffer = used();
    workAtOffer = chain.work();
    return search
        .offer(search.problem().evaluate(best.order(), best.scores()))
        .score()
        .ties(best.score());
  }
}
