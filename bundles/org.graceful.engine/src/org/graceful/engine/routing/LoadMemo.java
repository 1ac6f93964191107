package org.graceful.engine.routing;

import java.util.Arrays;
import org.graceful.engine.SplitMix64;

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

  private final FlowModel model;
  private final ArcGraph graph;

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

  private final int[] hops;
  private final int[] hopCount;
  private final int[] waitingFor;
  private final int[] farthestFirst;
  private final double[] throughput;
  private final double[] stranded;
  private final double[][] demands;
  private final WorstChoice worstChoice;

  /** By target: where its next hops are written for the worst choice. Empty if nobody chooses. */
  private final Forwarding[] forwardings;

  private long loadsComputed;
  private long loadsSummed;

  LoadMemo(FlowModel model) {
    this.model = model;
    graph = model.graph;
    arcWords = JobSet.wordsFor(graph.arcCount());
    keys = new long[arcWords + 1];
    int nodes = graph.nodeCount();
    hops = new int[graph.arcCount()];
    hopCount = new int[nodes];
    waitingFor = new int[nodes];
    farthestFirst = new int[nodes + 1];
    throughput = new double[model.matrices * nodes];
    stranded = new double[model.slotCount()];
    demands = new double[nodes][];
    Arrays.setAll(demands, target -> new Forwarding(model, target).throughput);
    worstChoice = new WorstChoice(model);
    forwardings = new Forwarding[graph.mayChoose() ? nodes : 0];
    Arrays.setAll(forwardings, target -> new Forwarding(model, target));
  }

  void clear() {
    count = 0;
    loadCount = 0;
    Arrays.fill(recent, -1);
  }

  double work() {
    return WORK_PER_LOAD * (loadsComputed + worstChoice.visits()) + WORK_PER_SUM * loadsSummed;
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
    listNextHops(shortestArcs);
    forward(destination);
    if (anyChooses()) {
      appendWorstChoice(destination);
    }
    firstLoad[count + 1] = loadCount;
    loadsComputed += loadCount - firstLoad[count];
    return count++;
  }

  private void listNextHops(long[] shortestArcs) {
    Arrays.fill(hopCount, 0);
    for (int word = 0; word < arcWords; word++) {
      for (long rest = shortestArcs[word]; rest != 0; rest &= rest - 1) {
        int arc = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
        int node = graph.tail[arc];
        hops[graph.firstOut[node] + hopCount[node]++] = arc;
        waitingFor[graph.head[arc]]++;
      }
    }
  }

  /** Each router passes its traffic on once all that send to it have. */
  private void forward(int destination) {
    System.arraycopy(demands[destination], 0, throughput, 0, throughput.length);
    int ready = 0;
    for (int node = 0; node < hopCount.length; node++) {
      farthestFirst[ready] = node;
      ready += (waitingFor[node] - 1) >>> Integer.SIZE - 1;
    }
    boolean strands = false;
    for (int i = 0; i < ready; i++) {
      int node = farthestFirst[i];
      if (hopCount[node] == 0 && node != destination) {
        model.strand(node, destination, 1, stranded);
        strands = true;
      }
      for (int hop = 0; hop < hopCount[node]; hop++) {
        int arc = hops[graph.firstOut[node] + hop];
        send(node, arc);
        farthestFirst[ready] = graph.head[arc];
        ready += (--waitingFor[graph.head[arc]] - 1) >>> Integer.SIZE - 1;
      }
    }
    for (int slot = 0; strands && slot < stranded.length; slot++) {
      if (stranded[slot] != 0) {
        append(slot, stranded[slot]);
        stranded[slot] = 0;
      }
    }
  }

  private void send(int node, int arc) {
    for (int matrix = 0; matrix < model.matrices; matrix++) {
      int first = matrix * hopCount.length;
      double share = Forwarding.shareOf(throughput[first + node], hopCount[node]);
      throughput[first + graph.head[arc]] += share;
      for (int channel : graph.channels[arc]) {
        append(matrix * model.slotsPerMatrix + channel, share);
      }
    }
  }

  private boolean anyChooses() {
    for (int node : graph.limited) {
      if (hopCount[node] > graph.maxPaths[node]) {
        return true;
      }
    }
    return false;
  }

  private void appendWorstChoice(int destination) {
    Forwarding forwarding = forwardings[destination];
    Arrays.fill(forwarding.used, false);
    System.arraycopy(throughput, 0, forwarding.throughput, 0, throughput.length);
    for (int node = 0; node < hopCount.length; node++) {
      forwarding.hopCount[node] = hopCount[node];
      forwarding.firstHop[node] = hopCount[node] == 0 ? -1 : hops[graph.firstOut[node]];
      for (int hop = 0; hop < hopCount[node]; hop++) {
        forwarding.used[hops[graph.firstOut[node] + hop]] = true;
      }
      for (int at = node; hopCount[node] > 0 && at < throughput.length; at += hopCount.length) {
        forwarding.share[at] = Forwarding.shareOf(throughput[at], hopCount[node]);
      }
    }
    WorstChoice.Surplus surplus = worstChoice.surplusOf(forwarding);
    if (surplus != null) {
      surplus.loads().forEach(this::append);
    }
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
