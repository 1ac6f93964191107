package org.graceful.engine.routing.graph;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;

/**
 * Dijkstra's algorithm for the distances to a prefix. It starts from the distances that it is
 * given, and lowers them from the nodes and arcs that it is pointed to. So it serves for routing
 * from scratch and for repairs alike. Each thread needs its own.
 */
public final class Dijkstra {
  private final Digraph graph;
  private final long longestPath;
  private final NodeQueue queue;
  private final IntConsumer beforeChange;
  private int[] weights = {};
  private long[] distance = {};
  private IntToLongFunction announced = node -> Digraph.UNREACHABLE;

  /**
   * A search in which no longer path is a route.
   *
   * @param beforeChange is told each node whose distance is about to fall
   */
  public Dijkstra(Digraph graph, long longestPath, NodeQueue queue, IntConsumer beforeChange) {
    this.graph = graph;
    this.longestPath = longestPath;
    this.queue = queue;
    this.beforeChange = beforeChange;
  }

  /** The costs of a prefix that only that node announces, at no cost. */
  public static IntToLongFunction onlyAt(int announcer) {
    return node -> node == announcer ? 0 : Digraph.UNREACHABLE;
  }

  /** From scratch, the distances to a prefix that nodes announce at those costs. */
  public static long[] distances(
      Digraph graph, int[] weights, IntToLongFunction announced, NodeQueue queue) {
    long[] distance = new long[graph.nodeCount()];
    Arrays.fill(distance, Digraph.UNREACHABLE);
    Dijkstra search = new Dijkstra(graph, Digraph.UNREACHABLE, queue, node -> {});
    search.begin(weights, distance, announced);
    for (int node = 0; node < distance.length; node++) {
      search.offer(node, announced.applyAsLong(node));
    }
    search.settle();
    return distance;
  }

  /** What follows works on these distances, in place. */
  public void begin(int[] newWeights, long[] distances, IntToLongFunction announcedCosts) {
    weights = newWeights;
    distance = distances;
    announced = announcedCosts;
  }

  /** The node's shortest way over a neighbour, given the neighbours' distances. */
  public long shortestOffer(int node) {
    long shortest = Digraph.UNREACHABLE;
    for (int arc = graph.firstOut(node); arc < graph.firstOut(node + 1); arc++) {
      shortest = Math.min(shortest, graph.length(weights, arc, distance, announced));
    }
    return shortest;
  }

  /**
   * Completes a repair. No distance may be too low, and only the first that many nodes, and those
   * behind the changed arcs, may have one that is too high.
   */
  public void repair(int[] forgottenNodes, int count, int[] changedArcs) {
    for (int i = 0; i < count; i++) {
      offer(forgottenNodes[i], shortestOffer(forgottenNodes[i]));
    }
    relax(changedArcs);
    settle();
  }

  private void settle() {
    while (!queue.isEmpty()) {
      long length = queue.lowestPriority();
      int node = queue.remove();
      if (length == distance[node]) {
        relax(graph.arcsInto(node));
      }
    }
  }

  private void relax(int[] arcs) {
    for (int arc : arcs) {
      offer(graph.tail(arc), graph.length(weights, arc, distance, announced));
    }
  }

  private void offer(int node, long length) {
    if (length < distance[node] && length <= longestPath) {
      beforeChange.accept(node);
      distance[node] = length;
      queue.add(node, length);
    }
  }
}
