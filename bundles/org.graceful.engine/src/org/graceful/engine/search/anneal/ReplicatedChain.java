package org.graceful.engine.search.anneal;

import java.util.List;
import java.util.Random;
import org.graceful.engine.search.SchedulerRun;

/**
 * For a peak: each stretch is a whole order of its own. The moves that matter all cross the same
 * few states, so a cut would be in their way, and leave one thread nothing useful to do.
 */
final class ReplicatedChain extends RoutingChain {

  ReplicatedChain(SchedulerRun search, int[] start, Random random) {
    super(search, start, random);
    returnTo(start());
  }

  @Override
  public EvaluatedOrder betterOr(EvaluatedOrder known) {
    return betterOf(betterOf(known, List.of(stretches.get(0))), List.of(stretches.get(1)));
  }

  @Override
  public void returnTo(EvaluatedOrder earlier) {
    int[] order = earlier.order();
    stretches.forEach(stretch -> stretch.cover(order, 0, order.length));
  }

  @Override
  public int round(RoundParameters parameters) {
    return annealStretches(parameters);
  }
}
