package org.graceful.engine.routing;

import org.jspecify.annotations.Nullable;

/**
 * Brings a {@link Forwarding} up to date after some arcs changed weight, touching only the routers
 * that are affected: distances in the manner of Ramalingam and Reps, then flows downstream.
 *
 * <p>The result is the same to the bit as that of routing from scratch. Holds scratch space, so
 * each thread needs its own.
 */
final class ForwardingRepair {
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
  private int movedCount;

  ForwardingRepair(FlowModel model) {
    this(model, null);
  }

  /** A repair that notes where it looks. */
  ForwardingRepair(FlowModel model, @Nullable RepairTrace trace) {
    this.model = model;
    this.trace = trace;
    graph = model.graph;
    worstChoice = new WorstChoice(model);
    queued = new boolean[graph.nodeCount()];
    moved = new boolean[graph.nodeCount()];
    reachedBefore = new boolean[graph.nodeCount()];
    movedNodes = new int[graph.nodeCount()];
    mustChoose = new boolean[graph.nodeCount()];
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
    repair(forwarding, weights, graph.arcsInto[destination], loads);
    return forwarding;
  }

  /** Adapts the forwarding to the new weights and adds the difference to the load vector. */
  void repair(Forwarding forwarding, int[] weights, int[] changedArcs, double[] loads) {
    movedCount = 0;
    forgetBrokenPaths(forwarding, weights, changedArcs);
    findShorterPaths(forwarding, weights, changedArcs);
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
    if (hopsChange && graph.mayChoose()) {
      worstChoice.update(forwarding, loads);
    }
  }

  private void note(int node, byte reason) {
    if (trace != null) {
      trace.add(node, reason);
    }
  }

  /** Nearest first, makes every router unreachable that has no path as short as before. */
  private void forgetBrokenPaths(Forwarding forwarding, int[] weights, int[] changedArcs) {
    queueUsers(forwarding, changedArcs);
    while (!queue.isEmpty()) {
      int node = queue.remove();
      queued[node] = false;
      note(node, RepairTrace.ROUTE);
      if (shortestOffer(forwarding, weights, node) > forwarding.distance[node]) {
        move(forwarding, node, Forwarding.UNREACHABLE);
        queueUsers(forwarding, graph.arcsInto[node]);
      }
    }
  }

  private void queueUsers(Forwarding forwarding, int[] arcs) {
    for (int arc : arcs) {
      if (forwarding.used[arc]) {
        queueOnce(graph.tail[arc], forwarding.distance[graph.tail[arc]]);
      }
    }
  }

  private long shortestOffer(Forwarding forwarding, int[] weights, int node) {
    return graph.shortestOffer(weights, node, forwarding.destination, forwarding.distance);
  }

  /** Dijkstra's algorithm, started from the forgotten routers and the changed arcs. */
  private void findShorterPaths(Forwarding forwarding, int[] weights, int[] changedArcs) {
    for (int i = 0; i < movedCount; i++) {
      offer(forwarding, movedNodes[i], shortestOffer(forwarding, weights, movedNodes[i]));
    }
    relax(forwarding, weights, changedArcs);
    while (!queue.isEmpty()) {
      long distance = queue.lowestPriority();
      int node = queue.remove();
      if (distance == forwarding.distance[node]) {
        relax(forwarding, weights, graph.arcsInto[node]);
      }
    }
  }

  private void relax(Forwarding forwarding, int[] weights, int[] arcs) {
    for (int arc : arcs) {
      long length = forwarding.cost(weights, arc) + forwarding.distance[graph.head[arc]];
      offer(forwarding, graph.tail[arc], length);
    }
  }

  private void offer(Forwarding forwarding, int node, long distance) {
    if (distance < forwarding.distance[node] && distance <= graph.longestPath) {
      move(forwarding, node, distance);
      queue.add(node, distance);
    }
  }

  private void move(Forwarding forwarding, int node, long distance) {
    if (!moved[node]) {
      moved[node] = true;
      movedNodes[movedCount++] = node;
      reachedBefore[node] = forwarding.reaches(node);
    }
    forwarding.distance[node] = distance;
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
      for (int arc = graph.firstOut[node]; arc < graph.firstOut[node + 1]; arc++) {
        queueIfUseFlips(forwarding, weights, arc);
      }
      queueWhereUseFlips(forwarding, weights, graph.arcsInto[node]);
    }
  }

  private void queueWhereUseFlips(Forwarding forwarding, int[] weights, int[] arcs) {
    for (int arc : arcs) {
      queueIfUseFlips(forwarding, weights, arc);
    }
  }

  private void queueIfUseFlips(Forwarding forwarding, int[] weights, int arc) {
    if (forwarding.used[arc] != forwarding.attracts(weights, arc)) {
      int node = graph.tail[arc];
      mustChoose[node] = true;
      queueOnce(node, -forwarding.distance[node]);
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
    int count = 0;
    forwarding.firstHop[node] = -1;
    for (int arc = graph.firstOut[node]; arc < graph.firstOut[node + 1]; arc++) {
      forwarding.used[arc] = forwarding.attracts(weights, arc);
      if (forwarding.used[arc] && count++ == 0) {
        forwarding.firstHop[node] = arc;
      }
    }
    forwarding.hopCount[node] = count;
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
    for (int channel : graph.channels[arc]) {
      loads[matrix * model.slotsPerMatrix + channel] += units;
    }
    int head = graph.head[arc];
    if (head != forwarding.destination) {
      forwarding.throughput[matrix * graph.nodeCount() + head] += units;
      queueOnce(head, -forwarding.distance[head]);
    }
  }
}
