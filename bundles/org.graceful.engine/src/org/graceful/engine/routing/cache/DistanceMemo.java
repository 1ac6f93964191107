package org.graceful.engine.routing.cache;

import java.util.Arrays;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.graph.ArcGraph;

/**
 * Routings towards single targets, for a {@link RoutingMemo}. A routing holds in every state that
 * agrees with its own on the jobs that matter to it: those with an arc that, at its lowest weight,
 * would be as good as what its router has.
 *
 * <p>Routings go by number. What is read for every state stands apart from what only a repair
 * needs, so that more of it stays in the processor's cache.
 */
final class DistanceMemo {
  private static final int SLOTS_PER_TARGET = 1 << 12;
  private static final double WORK_PER_LOOK = 60;
  private static final double WORK_PER_REPAIR = 100;
  private static final double WORK_PER_WORD = 2.5;
  private static final double WORK_PER_VISIT = 65;
  private static final long ODD = 0x9E3779B97F4A7C15L;

  private final RoutingCache cache;
  private final ArcGraph graph;
  private final LoadMemo loadMemo;
  private final DistanceRepair repair;
  private final long longestPath;
  private final int words;

  /** By target and {@link #slot}: a routing that is worth trying, or -1. */
  private final int[] candidates;

  private final long[] before;
  private final long[] distance;
  private final long[] shortestArcs;

  /** By routing: the words of the jobs that matter, and then those of its state. */
  private long[] conditions;

  /** By routing: its entry in the {@link LoadMemo}. */
  private int[] loadEntries = new int[1];

  /** By routing: the distances, and then a bit for each arc that is on a shortest path. */
  private long[] paths;

  private final int pathWords;
  private int count;
  private double work;

  DistanceMemo(RoutingCache cache, LoadMemo loadMemo) {
    this.cache = cache;
    this.loadMemo = loadMemo;
    graph = cache.model.graph();
    repair = new DistanceRepair(cache.model);
    longestPath = cache.model.limits().longestPath();
    words = JobSet.wordsFor(cache.jobs.size());
    before = new long[graph.nodeCount()];
    distance = new long[graph.nodeCount()];
    shortestArcs = new long[loadMemo.arcWords];
    pathWords = distance.length + shortestArcs.length;
    conditions = new long[2 * words];
    paths = new long[pathWords];
    candidates = new int[cache.initialForwardings.length * SLOTS_PER_TARGET];
  }

  void clear() {
    count = 0;
    Arrays.fill(candidates, -1);
  }

  double work() {
    return work + WORK_PER_VISIT * repair.visits();
  }

  long bytes() {
    return (long) Long.BYTES * (2 * words + pathWords) * count;
  }

  /** Adds the target's routing with no job in effect. */
  int initial(int target, JobSet none) {
    Forwarding forwarding = cache.initialForwardings[target];
    System.arraycopy(forwarding.metrics(), 0, distance, 0, distance.length);
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      noteArc(arc, forwarding, cache.initialWeights);
    }
    return add(target, none, loadMemo.find(forwarding.destination(), shortestArcs));
  }

  boolean holdsFor(int routing, JobSet state) {
    int at = 2 * words * routing;
    long differing = 0;
    for (int word = 0; word < words; word++) {
      differing |= (state.words[word] ^ conditions[at + words + word]) & conditions[at + word];
    }
    return differing == 0;
  }

  int loadsOf(int routing) {
    return loadEntries[routing];
  }

  /**
   * The target's routing in the state, which has these weights.
   *
   * @param from its routing before those arcs changed
   */
  int find(int target, int from, JobSet state, int[] weights, int[] changedArcs) {
    work += WORK_PER_LOOK;
    int slot = slot(target, from, state);
    int known = candidates[slot];
    if (known < 0 || !holdsFor(known, state)) {
      candidates[slot] = repaired(target, from, state, weights, changedArcs);
    }
    return candidates[slot];
  }

  /** What the state has of the jobs that matter to a similar routing mostly decides its own. */
  private int slot(int target, int similar, JobSet state) {
    long hash = 0;
    for (int word = 0; word < words; word++) {
      long matters = conditions[2 * words * similar + word];
      hash = Long.rotateLeft((hash ^ matters) * ODD, Integer.SIZE);
      hash = Long.rotateLeft((hash ^ matters & state.words[word]) * ODD, Integer.SIZE);
    }
    return target * SLOTS_PER_TARGET + ((int) (hash * ODD >>> Integer.SIZE) & SLOTS_PER_TARGET - 1);
  }

  private int repaired(int target, int from, JobSet state, int[] weights, int[] changedArcs) {
    work += WORK_PER_REPAIR + WORK_PER_WORD * (pathWords + cache.jobArcs.slot.length);
    Forwarding initial = cache.initialForwardings[target];
    int destination = initial.destination();
    int arcsAt = from * pathWords + before.length;
    System.arraycopy(paths, from * pathWords, before, 0, before.length);
    System.arraycopy(paths, arcsAt, shortestArcs, 0, shortestArcs.length);
    repair.repair(destination, before, distance, weights, changedArcs);
    for (int arc : changedArcs) {
      noteArc(arc, initial, weights);
    }
    for (int node = 0; node < distance.length; node++) {
      if (distance[node] != before[node]) {
        for (int arc : graph.arcsInto(node)) {
          noteArc(arc, initial, weights);
        }
        for (int arc = graph.firstOut(node); arc < graph.firstOut(node + 1); arc++) {
          noteArc(arc, initial, weights);
        }
      }
    }
    boolean samePaths =
        Arrays.equals(
            paths, arcsAt, arcsAt + shortestArcs.length, shortestArcs, 0, shortestArcs.length);
    return add(target, state, samePaths ? loadsOf(from) : loadMemo.find(destination, shortestArcs));
  }

  private void noteArc(int arc, Forwarding towards, int[] weights) {
    long shortest =
        atMost(
            towards.lengthOver(weights, arc, distance),
            Math.min(distance[graph.tail(arc)], longestPath));
    shortestArcs[arc >> 6] = shortestArcs[arc >> 6] & ~(1L << arc) | shortest << arc;
  }

  /** 1 or 0, without a branch that the processor would have to guess. */
  private static long atMost(long value, long bound) {
    return (value - bound - 1) >>> Long.SIZE - 1;
  }

  private int add(int target, JobSet state, int loads) {
    if (count == loadEntries.length) {
      loadEntries = Arrays.copyOf(loadEntries, 2 * count);
      conditions = Arrays.copyOf(conditions, 2 * conditions.length);
      paths = Arrays.copyOf(paths, 2 * paths.length);
    }
    int routing = count++;
    JobArcs jobs = cache.jobArcs;
    int pair = 0;
    for (int word = 0; word < words; word++) {
      long matters = 0;
      for (int end = jobs.firstPair[Math.min(cache.jobs.size(), (word + 1) * Long.SIZE)];
          pair < end;
          pair++) {
        int arc = jobs.slot[pair];
        matters |=
            atMost(distance[graph.head(arc)] + jobs.lowestWeight[pair], distance[graph.tail(arc)])
                << jobs.job[pair];
      }
      conditions[2 * words * routing + word] = matters;
      conditions[2 * words * routing + words + word] = state.words[word];
    }
    loadEntries[routing] = loads;
    System.arraycopy(distance, 0, paths, routing * pathWords, distance.length);
    System.arraycopy(
        shortestArcs, 0, paths, routing * pathWords + distance.length, shortestArcs.length);
    candidates[slot(target, routing, state)] = routing;
    return routing;
  }
}
