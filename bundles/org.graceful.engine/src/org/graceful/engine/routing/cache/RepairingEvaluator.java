package org.graceful.engine.routing.cache;

import java.util.Arrays;
import org.graceful.engine.Progress;
import org.graceful.engine.routing.flow.Forwarding;

/**
 * Keeps a forwarding for every destination and repairs it with each move. The quickest where there
 * are so many jobs that a routing is seldom met twice.
 */
public final class RepairingEvaluator extends JobEvaluator {
  private final Forwarding[] forwardings;

  private final int[] routedWeights;

  /** Starts with no job in effect. */
  public RepairingEvaluator(RoutingCache cache, Progress progress) {
    super(cache, progress);
    forwardings =
        Arrays.stream(cache.initialForwardings).map(Forwarding::copy).toArray(Forwarding[]::new);

    routedWeights = cache.initialWeights.clone();
  }

  @Override
  void reroute(JobSet state, long[] toggledJobs) {
    jobState.moveTo(state);
    int[] changedWeights = jobState.slotsDifferingFrom(routedWeights);
    for (int slot : changedWeights) {
      routedWeights[slot] = jobState.weights[slot];
    }
    rerouter.repairAll(forwardings, routedWeights, changedWeights, loads);
  }

  /** How often a router has been looked at so far. Depends on nothing but the moves made. */
  public long visits() {
    return rerouter.visits();
  }
}
