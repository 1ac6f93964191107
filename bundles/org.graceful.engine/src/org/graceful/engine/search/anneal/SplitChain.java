package org.graceful.engine.search.anneal;

import java.util.Random;
import org.graceful.engine.search.SchedulerRun;

/**
 * For a mean: each round cuts the order in two at a random state. The two stretches both leave that
 * state as it is, so they still fit together. One long chain finds a lower mean than two of half
 * the length.
 */
final class SplitChain extends RoutingChain {
  /** The cut stays this share of the order away from either end. */
  private static final double MARGIN = 0.1;

  private final Random random;
  private int[] order;

  SplitChain(SchedulerRun search, int[] start, Random random) {
    super(search, start, random);
    this.random = random;
    order = start.clone();
  }

  @Override
  public EvaluatedOrder betterOr(EvaluatedOrder known) {
    return betterOf(known, stretches);
  }

  @Override
  public void returnTo(EvaluatedOrder earlier) {
    order = earlier.order();
  }

  @Override
  public int round(RoundParameters parameters) {
    int cut = (int) (order.length * (MARGIN + (1 - 2 * MARGIN) * random.nextDouble()));
    stretches.get(0).cover(order, 0, cut);
    stretches.get(1).cover(order, cut, order.length);
    int moves = annealStretches(parameters);
    stretches.forEach(stretch -> stretch.copyInto(order));
    return moves;
  }
}
