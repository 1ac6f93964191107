package org.graceful.engine.routing.cache;

import java.util.Arrays;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.routing.flow.Capacities;

/** A network state, and its weight vector, that follows a set of jobs in effect. */
final class JobState {
  /** Changes in place with each move. */
  final int[] weights;

  private final RoutingCache cache;
  private final NetworkState state;
  private final JobSet applied;
  private final int[] scratch;

  JobState(RoutingCache cache) {
    this.cache = cache;
    state = new NetworkState(cache.model.graph().network());
    applied = new JobSet(cache.jobs.size());
    weights = cache.initialWeights.clone();
    scratch = new int[cache.jobArcs.distinctSlots.length];
  }

  void moveTo(JobSet inEffect) {
    if (applied.equals(inEffect)) {
      return;
    }
    for (int word = 0; word < applied.words.length; word++) {
      for (long rest = applied.words[word] ^ inEffect.words[word]; rest != 0; rest &= rest - 1) {
        toggle(word * Long.SIZE + Long.numberOfTrailingZeros(rest));
      }
    }
    cache.model.vectors().updateConditions(state, weights);
  }

  private void toggle(int job) {
    applied.toggle(job);
    int[] arcs = cache.jobArcs.arcsOfJob[job];
    int[] own = cache.jobArcs.ownWeights[job];
    if (own != null) {
      for (int i = 0; i < arcs.length; i++) {
        weights[arcs[i]] = applied.contains(job) ? own[i] : cache.initialWeights[arcs[i]];
      }
      return;
    }
    new Operation(cache.jobs.get(job), applied.contains(job)).perform(state);
    cache.model.vectors().updateArcs(state, arcs, weights);
  }

  /** The slots whose values differ from those of another state of the same change. */
  int[] slotsDifferingFrom(int[] otherWeights) {
    int count = 0;
    for (int slot : cache.jobArcs.distinctSlots) {
      if (weights[slot] != otherWeights[slot]) {
        scratch[count++] = slot;
      }
    }
    return Arrays.copyOf(scratch, count);
  }

  Capacities capacities() {
    return cache.model.capacities(state);
  }
}
