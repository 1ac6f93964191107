package org.graceful.engine.routing.cache;

import java.util.BitSet;
import org.graceful.engine.Progress;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.flow.LoadDifference;

/**
 * Swaps the routings of the few destinations that a move matters to, taking them from the shared
 * {@link RoutingCache}. The quickest where the same routings keep coming back.
 */
public final class CachedEvaluator extends JobEvaluator {
  private final RoutingTree.Leaf[] leaves;

  /** The leaves' relevant jobs by word and destination, so that a move scans flat memory. */
  private final long[][] relevant;

  private final LoadDifference.Collector differences;
  private int[] changedWeights = new int[0];
  private boolean changedLoads;

  /** Starts with no job in effect. */
  public CachedEvaluator(RoutingCache cache, Progress progress) {
    super(cache, progress);
    leaves = cache.initialLeaves.clone();
    relevant = new long[JobSet.wordsFor(cache.jobs.size())][leaves.length];
    for (int destination = 0; destination < leaves.length; destination++) {
      noteRelevance(destination);
    }
    differences = new LoadDifference.Collector(cache.model);
  }

  @Override
  void reroute(JobSet state, long[] toggledJobs) {
    boolean prepared = false;
    changedLoads = cache.jobArcs.resizesAny(toggledJobs);
    for (int word = 0; word < toggledJobs.length; word++) {
      long toggled = toggledJobs[word];
      long[] relevantInWord = relevant[word];
      for (int destination = 0;
          toggled != 0 && destination < relevantInWord.length;
          destination++) {
        if ((relevantInWord[destination] & toggled) == 0) {
          continue;
        }
        RoutingTree.Leaf next = cache.trees[destination].find(state);
        if (next == null) {
          if (!prepared) {
            jobState.moveTo(state);
            changedWeights = jobState.slotsDifferingFrom(cache.initialWeights);
            prepared = true;
          }
          next = compute(destination, state);
        }
        swap(destination, next);
      }
    }
  }

  /** False only if the last move left every load and capacity as it was. */
  public boolean changedLoads() {
    return changedLoads;
  }

  private void swap(int destination, RoutingTree.Leaf next) {
    LoadDifference previous = leaves[destination].loads;
    if (previous != next.loads) {
      previous.subtractFrom(loads);
      next.loads.addTo(loads);
      changedLoads = true;
    }
    leaves[destination] = next;
    noteRelevance(destination);
  }

  /** What the cache lacks, by repairing a copy of the initial forwarding. */
  private RoutingTree.Leaf compute(int destination, JobSet state) {
    Forwarding forwarding = cache.initialForwardings[destination].copy();
    rerouter.repair(forwarding, jobState.weights, changedWeights, differences.pending());
    differences.takeAll();
    return cache.store(destination, state, forwarding, differences.build());
  }

  private void noteRelevance(int destination) {
    for (int word = 0; word < relevant.length; word++) {
      relevant[word][destination] = leaves[destination].condition[word];
    }
  }

  /** The destinations, by their place among those with traffic, that the job matters to now. */
  public BitSet influence(int job) {
    BitSet destinations = new BitSet();
    for (int destination = 0; destination < leaves.length; destination++) {
      destinations.set(destination, (relevant[job >> 6][destination] >>> job & 1) != 0);
    }
    return destinations;
  }
}
