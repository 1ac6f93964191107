package org.graceful.engine.routing.cache;

import java.util.Arrays;
import org.graceful.engine.SplitMix64;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.routing.flow.ShortestPathLoads;

/**
 * The loads that single targets' traffic causes, for a {@link RoutingMemo}. They depend only on
 * which arcs are on shortest paths, and that changes far less often than the distances do.
 */
final class LoadMemo {
  private static final int SLOTS = 1 << 15;

  private static final double WORK_PER_LOAD = 35;
  private static final double WORK_PER_SUM = 4;

  /** The length of a set of arcs. */
  final int arcWords;

  private final ShortestPathLoads spreader;

  /** By hash: the latest such entry, or -1. */
  private final int[] recent = new int[SLOTS];

  /** By entry: its target and its set of arcs. */
  private long[] keys;

  /** Entry e has the loads from firstLoad[e] up to firstLoad[e + 1]. */
  private int[] firstLoad = new int[2];

  private int[] slots = new int[1];
  private double[] loads = new double[1];
  private int count;
  private int loadCount;

  private long loadsComputed;
  private long loadsSummed;

  LoadMemo(FlowModel model) {
    spreader = new ShortestPathLoads(model);
    arcWords = JobSet.wordsFor(model.graph().arcCount());
    keys = new long[arcWords + 1];
  }

  void clear() {
    count = 0;
    loadCount = 0;
    Arrays.fill(recent, -1);
  }

  double work() {
    return WORK_PER_LOAD * (loadsComputed + spreader.visits()) + WORK_PER_SUM * loadsSummed;
  }

  long bytes() {
    return (long) (Integer.BYTES + Double.BYTES) * loadCount
        + (long) Long.BYTES * (arcWords + 1) * count;
  }

  /** The entry for the router, where these arcs are on shortest paths to it. */
  int find(int destination, long[] shortestArcs) {
    long hash = SplitMix64.mix(destination);
    for (long word : shortestArcs) {
      hash = SplitMix64.mix(hash ^ word);
    }
    int slot = (int) hash & SLOTS - 1;
    int key = recent[slot] * (arcWords + 1);
    if (key < 0
        || keys[key] != destination
        || !Arrays.equals(keys, key + 1, key + 1 + arcWords, shortestArcs, 0, arcWords)) {
      recent[slot] = addEntry(destination, shortestArcs);
    }
    return recent[slot];
  }

  void add(int entry, double[] sum) {
    loadsSummed += firstLoad[entry + 1] - firstLoad[entry];
    for (int i = firstLoad[entry], end = firstLoad[entry + 1]; i < end; i++) {
      sum[slots[i]] += loads[i];
    }
  }

  void subtract(int entry, double[] sum) {
    for (int i = firstLoad[entry], end = firstLoad[entry + 1]; i < end; i++) {
      sum[slots[i]] -= loads[i];
    }
  }

  private int addEntry(int destination, long[] shortestArcs) {
    if (count + 1 == firstLoad.length) {
      firstLoad = Arrays.copyOf(firstLoad, 2 * count + 1);
      keys = Arrays.copyOf(keys, 2 * keys.length);
    }
    keys[count * (arcWords + 1)] = destination;
    System.arraycopy(shortestArcs, 0, keys, count * (arcWords + 1) + 1, arcWords);
    spreader.forEach(destination, shortestArcs, this::append);
    firstLoad[count + 1] = loadCount;
    loadsComputed += loadCount - firstLoad[count];
    return count++;
  }

  private void append(int slot, double load) {
    if (loadCount == loads.length) {
      slots = Arrays.copyOf(slots, 2 * loadCount);
      loads = Arrays.copyOf(loads, 2 * loadCount);
    }
    slots[loadCount] = slot;
    loads[loadCount++] = load;
  }
}
