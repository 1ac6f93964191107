package org.graceful.engine.routing;

/**
 * Brings the distances to one router up to date after a few arcs changed weight. Unlike a {@link
 * ForwardingRepair} it needs nothing but the old distances, and moves no traffic. Holds scratch
 * space, so each thread needs its own.
 */
final class DistanceRepair {
  private final ArcGraph graph;
  private final int[] forgotten;
  private final NodeQueue queue = new NodeQueue();

  private int destination;
  private int[] weights = new int[0];
  private long[] distance = new long[0];
  private int forgottenCount;
  private long visits;

  DistanceRepair(ArcGraph graph) {
    this.graph = graph;
    forgotten = new int[graph.nodeCount()];
  }

  /** How often a router has been looked at, as a measure of work. */
  long visits() {
    return visits + queue.removals();
  }

  /** Writes the distances at these weights, given those from before the arcs changed. */
  void repair(int target, long[] before, long[] after, int[] newWeights, int[] changedArcs) {
    destination = target;
    weights = newWeights;
    distance = after;
    System.arraycopy(before, 0, after, 0, before.length);
    forgetDoubtfulPaths(before, changedArcs);
    for (int i = 0; i < forgottenCount; i++) {
      offer(forgotten[i], shortestOffer(forgotten[i]));
    }
    relax(changedArcs);
    while (!queue.isEmpty()) {
      long length = queue.lowestPriority();
      int node = queue.remove();
      if (length == distance[node]) {
        relax(graph.arcsInto[node]);
      }
    }
  }

  /** Makes unreachable each router that has lost its path, and all whose paths may pass it. */
  private void forgetDoubtfulPaths(long[] before, int[] changedArcs) {
    forgottenCount = 0;
    for (int arc : changedArcs) {
      int node = graph.tail[arc];
      if (node != destination && shortestOffer(node) > distance[node]) {
        forget(node);
      }
    }
    for (int i = 0; i < forgottenCount; i++) {
      int node = forgotten[i];
      for (int arc : graph.arcsInto[node]) {
        if (graph.cost(weights, arc, destination) + before[node] <= before[graph.tail[arc]]) {
          forget(graph.tail[arc]);
        }
      }
    }
    visits += forgottenCount;
  }

  private void forget(int node) {
    if (distance[node] != Forwarding.UNREACHABLE) {
      distance[node] = Forwarding.UNREACHABLE;
      forgotten[forgottenCount++] = node;
    }
  }

  private long shortestOffer(int node) {
    return graph.shortestOffer(weights, node, destination, distance);
  }

  private void relax(int[] arcs) {
    for (int arc : arcs) {
      offer(graph.tail[arc], graph.cost(weights, arc, destination) + distance[graph.head[arc]]);
    }
  }

  private void offer(int node, long length) {
    if (length < distance[node] && length <= graph.longestPath) {
      distance[node] = length;
      queue.add(node, length);
    }
  }
}
