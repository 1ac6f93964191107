package org.graceful.engine.routing.cache;

import java.util.function.IntToLongFunction;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.routing.flow.ForwardingRepair;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.graph.Digraph;
import org.graceful.engine.routing.graph.Dijkstra;
import org.graceful.engine.routing.graph.NodeQueue;

/**
 * Brings the distances to one router up to date after a few arcs changed weight. Unlike a {@link
 * ForwardingRepair} it needs nothing but the old distances, and moves no traffic. Holds scratch
 * space, so each thread needs its own.
 */
final class DistanceRepair {
  private final ArcGraph graph;
  private final NodeQueue queue = new NodeQueue();
  private final Dijkstra dijkstra;
  private final int[] forgotten;
  private int forgottenCount;
  private long visits;

  DistanceRepair(FlowModel model) {
    graph = model.graph();
    dijkstra = new Dijkstra(graph, model.limits().longestPath(), queue, node -> {});
    forgotten = new int[graph.nodeCount()];
  }

  /** How often a router has been looked at, as a measure of work. */
  long visits() {
    return visits + queue.removals();
  }

  /**
   * Writes the distances at these weights, given those from before the arcs changed. It first makes
   * unreachable each router that has lost its path, and all whose paths may pass it.
   */
  void repair(int router, long[] before, long[] after, int[] weights, int[] changedArcs) {
    IntToLongFunction announced = Dijkstra.onlyAt(router);
    System.arraycopy(before, 0, after, 0, before.length);
    dijkstra.begin(weights, after, announced);
    forgottenCount = 0;
    for (int arc : changedArcs) {
      int node = graph.tail(arc);
      if (node != router && dijkstra.shortestOffer(node) > after[node]) {
        forget(node, after);
      }
    }
    for (int i = 0; i < forgottenCount; i++) {
      for (int arc : graph.arcsInto(forgotten[i])) {
        if (graph.length(weights, arc, before, announced) <= before[graph.tail(arc)]) {
          forget(graph.tail(arc), after);
        }
      }
    }
    visits += forgottenCount;
    dijkstra.repair(forgotten, forgottenCount, changedArcs);
  }

  private void forget(int node, long[] distance) {
    if (distance[node] != Digraph.UNREACHABLE) {
      distance[node] = Digraph.UNREACHABLE;
      forgotten[forgottenCount++] = node;
    }
  }
}
