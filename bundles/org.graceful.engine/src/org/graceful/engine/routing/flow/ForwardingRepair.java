package org.graceful.engine.routing.flow;

import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.graph.Digraph;
import org.graceful.engine.routing.graph.Dijkstra;
import org.graceful.engine.routing.graph.NodeQueue;
import org.graceful.engine.routing.routes.Shortcut;
import org.jspecify.annotations.Nullable;

/**
 * Brings a {@link Forwarding} up to date after some arcs changed weight, touching only the routers
 * that are affected: distances in the manner of Ramalingam and Reps, then flows downstream.
 *
 * <p>The result is the same to the bit as that of routing from scratch, where {@link
 * Shortcut#DISTANCE_REPAIR} holds. Holds scratch space, so each thread needs its own.
 */
public final class ForwardingRepair {
  private final FlowModel model;
  private final ArcGraph graph;
  private final NodeQueue queue = new NodeQueue();
  private final boolean[] queued;
  private final boolean[] moved;
  private final boolean[] reachedBefore;
  private final int[] movedNodes;
  private final boolean[] mustChoose;
  private final @Nullable RepairTrace trace;
  private final WorstChoice worstChoice;
  private final Dijkstra dijkstra;
  private long[] distance = {};
  private int movedCount;

  /** A repair that notes in the trace, if there is one, where it looks. */
  public ForwardingRepair(FlowModel model, @Nullable RepairTrace trace) {
    this.model = model;
    this.trace = trace;
    graph = model.graph;
    worstChoice = new WorstChoice(model);
    queued = new boolean[graph.nodeCount()];
    moved = new boolean[graph.nodeCount()];
    reachedBefore = new boolean[graph.nodeCount()];
    movedNodes = new int[graph.nodeCount()];
    mustChoose = new boolean[graph.nodeCount()];
    dijkstra = new Dijkstra(graph, model.limits.longestPath(), queue, this::noteMove);
  }

  /** How often a router has been looked at, as a measure of work. */
  long visits() {
    return queue.removals() + worstChoice.visits();
  }

  /** Routes a destination from scratch and adds its traffic to the load vector. */
  Forwarding route(int destination, int[] weights, double[] loads) {
    Forwarding forwarding = new Forwarding(model, destination);
    for (int source = 0; source < graph.nodeCount(); source++) {
      model.strand(source, destination, 1, loads);
    }
    repair(forwarding, weights, graph.arcsInto(destination), loads);
    return forwarding;
  }

  /** Adapts the forwarding to the new weights and adds the difference to the load vector. */
  public void repair(Forwarding forwarding, int[] weights, int[] changedArcs, double[] loads) {
    movedCount = 0;
    distance = forwarding.distance;
    dijkstra.begin(weights, distance, forwarding.announced);
    forgetBrokenPaths(forwarding, changedArcs);
    dijkstra.repair(movedNodes, movedCount, changedArcs);
    queueChangedRouters(forwarding, weights, changedArcs, loads);
    boolean hopsChange = !queue.isEmpty();
    while (!queue.isEmpty()) {
      int node = queue.remove();
      queued[node] = false;
      note(node, mustChoose[node] ? RepairTrace.ROUTE : RepairTrace.FLOW);
      if (mustChoose[node]) {
        mustChoose[node] = false;
        choose(forwarding, weights, node, loads);
      }
      split(forwarding, node, loads);
    }
    if (hopsChange) {
      worstChoice.update(forwarding, loads);
    }
  }

  private void note(int node, byte reason) {
    if (trace != null) {
      trace.add(node, reason);
    }
  }

  /** Nearest first, makes every router unreachable that has no path as short as before. */
  private void forgetBrokenPaths(Forwarding forwarding, int[] changedArcs) {
    queueUsers(forwarding, changedArcs);
    while (!queue.isEmpty()) {
      int node = queue.remove();
      queued[node] = false;
      note(node, RepairTrace.ROUTE);
      if (dijkstra.shortestOffer(node) > distance[node]) {
        noteMove(node);
        distance[node] = Digraph.UNREACHABLE;
        queueUsers(forwarding, graph.arcsInto(node));
      }
    }
  }

  private void queueUsers(Forwarding forwarding, int[] arcs) {
    for (int arc : arcs) {
      if (forwarding.used[arc]) {
        queueOnce(graph.tail(arc), distance[graph.tail(arc)]);
      }
    }
  }

  /** The node's distance is about to change. */
  private void noteMove(int node) {
    if (!moved[node]) {
      moved[node] = true;
      movedNodes[movedCount++] = node;
      reachedBefore[node] = distance[node] < Digraph.UNREACHABLE;
    }
  }

  /**
   * Queues, farthest first, the routers whose next hops differ. Most that have moved keep theirs.
   */
  private void queueChangedRouters(
      Forwarding forwarding, int[] weights, int[] changedArcs, double[] loads) {
    queueWhereUseFlips(forwarding, weights, changedArcs);
    for (int i = 0; i < movedCount; i++) {
      int node = movedNodes[i];
      moved[node] = false;
      if (reachedBefore[node] != forwarding.reaches(node)) {
        model.strand(node, forwarding.destination, reachedBefore[node] ? 1 : -1, loads);
      }
      for (int arc = graph.firstOut(node); arc < graph.firstOut(node + 1); arc++) {
        queueIfUseFlips(forwarding, weights, arc);
      }
      queueWhereUseFlips(forwarding, weights, graph.arcsInto(node));
    }
  }

  private void queueWhereUseFlips(Forwarding forwarding, int[] weights, int[] arcs) {
    for (int arc : arcs) {
      queueIfUseFlips(forwarding, weights, arc);
    }
  }

  private void queueIfUseFlips(Forwarding forwarding, int[] weights, int arc) {
    if (forwarding.used[arc] != forwarding.attracts(weights, arc)) {
      int node = graph.tail(arc);
      mustChoose[node] = true;
      queueOnce(node, -distance[node]);
    }
  }

  private void queueOnce(int node, long priority) {
    if (!queued[node]) {
      queued[node] = true;
      queue.add(node, priority);
    }
  }

  /** Takes a router's traffic off its next hops and chooses them afresh. */
  private void choose(Forwarding forwarding, int[] weights, int node, double[] loads) {
    for (int matrix = 0; matrix < model.matrices; matrix++) {
      setShare(forwarding, matrix, node, 0, loads);
    }
    for (int arc = graph.firstOut(node); arc < graph.firstOut(node + 1); arc++) {
      forwarding.used[arc] = forwarding.attracts(weights, arc);
    }
    forwarding.countHops(node);
  }

  /** Spreads what a router has to send over its next hops. */
  private void split(Forwarding forwarding, int node, double[] loads) {
    int count = forwarding.hopCount[node];
    for (int matrix = 0; count > 0 && matrix < model.matrices; matrix++) {
      double units = forwarding.throughput[matrix * graph.nodeCount() + node];
      setShare(forwarding, matrix, node, Forwarding.shareOf(units, count), loads);
    }
  }

  private void setShare(Forwarding forwarding, int matrix, int node, double share, double[] loads) {
    int at = matrix * graph.nodeCount() + node;
    double change = share - forwarding.share[at];
    forwarding.share[at] = share;
    int left = change == 0 ? 0 : forwarding.hopCount[node];
    for (int arc = forwarding.firstHop[node]; left > 0; arc++) {
      if (forwarding.used[arc]) {
        send(forwarding, matrix, arc, change, loads);
        left--;
      }
    }
  }

  private void send(Forwarding forwarding, int matrix, int arc, double units, double[] loads) {
    for (int channel : graph.channels(arc)) {
      loads[matrix * model.slotsPerMatrix + channel] += units;
    }
    int head = graph.head(arc);
    if (head != forwarding.destination) {
      forwarding.throughput[matrix * graph.nodeCount() + head] += units;
      queueOnce(head, -distance[head]);
    }
  }
}
