package org.graceful.engine.routing.flow;

import java.util.Arrays;
import org.graceful.engine.routing.graph.ArcGraph;

/**
 * The loads of the traffic to a router, from nothing but the arcs that are on shortest paths to it.
 * Annealing spends most of its time here, so it sorts the routers and spreads their traffic in one
 * pass, where others use {@link FlowOrder} and {@link Forwarding}. Holds scratch space, so each
 * thread needs its own.
 */
public final class ShortestPathLoads {
  private final FlowModel model;
  private final ArcGraph graph;
  private final WorstChoice worstChoice;

  /** By router, like the demands: where its next hops are written for the worst choice. */
  private final Forwarding[] forwardings;

  private final double[][] demands;

  /** A node's next hops start at the index of its first arc. */
  private final int[] hops;

  private final int[] hopCount;
  private final int[] waitingFor;
  private final int[] farthestFirst;
  private final double[] throughput;
  private final double[] stranded;

  public ShortestPathLoads(FlowModel model) {
    this.model = model;
    graph = model.graph;
    worstChoice = new WorstChoice(model);
    int nodes = graph.nodeCount();
    forwardings = new Forwarding[nodes];
    Arrays.setAll(forwardings, router -> new Forwarding(model, router));
    demands = new double[nodes][];
    Arrays.setAll(demands, router -> forwardings[router].throughput.clone());
    hops = new int[graph.arcCount()];
    hopCount = new int[nodes];
    waitingFor = new int[nodes];
    farthestFirst = new int[nodes + 1];
    throughput = new double[model.matrices * nodes];
    stranded = new double[model.slotCount()];
  }

  /** How often a router has been looked at for the worst choice, as a measure of work. */
  public long visits() {
    return worstChoice.visits();
  }

  /**
   * Tells the loads in parts, so that a slot may come more than once.
   *
   * @param shortestArcs a bit for each arc
   */
  public void forEach(int router, long[] shortestArcs, LoadDifference.Consumer loads) {
    listNextHops(shortestArcs);
    spread(router, loads);
    if (anyChooses()) {
      WorstChoice.Surplus surplus = worstChoice.surplusOf(asForwarding(router));
      if (surplus != null) {
        surplus.loads().forEach(loads);
      }
    }
  }

  private void listNextHops(long[] shortestArcs) {
    Arrays.fill(hopCount, 0);
    for (int word = 0; word < shortestArcs.length; word++) {
      for (long rest = shortestArcs[word]; rest != 0; rest &= rest - 1) {
        int arc = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
        int node = graph.tail(arc);
        hops[graph.firstOut(node) + hopCount[node]++] = arc;
        waitingFor[graph.head(arc)]++;
      }
    }
  }

  /** Each router passes its traffic on once all that send to it have. */
  private void spread(int destination, LoadDifference.Consumer loads) {
    System.arraycopy(demands[destination], 0, throughput, 0, throughput.length);
    int ready = 0;
    for (int node = 0; node < hopCount.length; node++) {
      farthestFirst[ready] = node;
      ready += oneIfZero(waitingFor[node]);
    }
    boolean strands = false;
    for (int i = 0; i < ready; i++) {
      int node = farthestFirst[i];
      if (hopCount[node] == 0 && node != destination) {
        model.strand(node, destination, 1, stranded);
        strands = true;
      }
      for (int hop = 0; hop < hopCount[node]; hop++) {
        int arc = hops[graph.firstOut(node) + hop];
        send(node, arc, loads);
        farthestFirst[ready] = graph.head(arc);
        ready += oneIfZero(--waitingFor[graph.head(arc)]);
      }
    }
    for (int slot = 0; strands && slot < stranded.length; slot++) {
      if (stranded[slot] != 0) {
        loads.accept(slot, stranded[slot]);
        stranded[slot] = 0;
      }
    }
  }

  /** Without a branch, which the processor could not predict here. */
  private static int oneIfZero(int count) {
    return (count - 1) >>> Integer.SIZE - 1;
  }

  private void send(int node, int arc, LoadDifference.Consumer loads) {
    for (int matrix = 0; matrix < model.matrices; matrix++) {
      int first = matrix * hopCount.length;
      double share = Forwarding.shareOf(throughput[first + node], hopCount[node]);
      throughput[first + graph.head(arc)] += share;
      for (int channel : graph.channels(arc)) {
        loads.accept(model.slot(matrix, channel), share);
      }
    }
  }

  private boolean anyChooses() {
    for (int node : model.limits.choosers()) {
      if (hopCount[node] > model.limits.maxPaths(node)) {
        return true;
      }
    }
    return false;
  }

  private Forwarding asForwarding(int destination) {
    Forwarding forwarding = forwardings[destination];
    Arrays.fill(forwarding.used, false);
    System.arraycopy(throughput, 0, forwarding.throughput, 0, throughput.length);
    for (int node = 0; node < hopCount.length; node++) {
      forwarding.hopCount[node] = hopCount[node];
      forwarding.firstHop[node] = hopCount[node] == 0 ? -1 : hops[graph.firstOut(node)];
      for (int hop = 0; hop < hopCount[node]; hop++) {
        forwarding.used[hops[graph.firstOut(node) + hop]] = true;
      }
      for (int at = node; hopCount[node] > 0 && at < throughput.length; at += hopCount.length) {
        forwarding.share[at] = Forwarding.shareOf(throughput[at], hopCount[node]);
      }
    }
    return forwarding;
  }
}
