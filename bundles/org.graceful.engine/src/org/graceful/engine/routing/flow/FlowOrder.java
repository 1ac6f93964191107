package org.graceful.engine.routing.flow;

import java.util.Arrays;
import org.graceful.engine.routing.graph.ArcGraph;

/**
 * Sorts routers so that each comes before its next hops, by Kahn's algorithm. Holds the result, so
 * each thread needs its own.
 */
public final class FlowOrder {
  private final ArcGraph graph;
  private final int[] everyNode;
  private final int[] order;

  /** By node: how many of the next-hop arcs into it come from nodes that are not sorted yet. */
  private final int[] waiting;

  private boolean metLoop;

  public FlowOrder(ArcGraph graph) {
    this.graph = graph;
    everyNode = new int[graph.nodeCount()];
    Arrays.setAll(everyNode, node -> node);
    order = new int[everyNode.length];
    waiting = new int[everyNode.length];
  }

  /** All nodes in that order. The next call overwrites them. */
  public int[] of(Forwarding forwarding) {
    return of(forwarding, everyNode, everyNode.length);
  }

  /** The same for the first that many nodes, among which all their next hops must be. */
  int[] of(Forwarding forwarding, int[] nodes, int count) {
    for (int at = 0; at < count; at++) {
      waiting[nodes[at]] = 0;
    }
    for (int at = 0; at < count; at++) {
      for (int arc = forwarding.firstHop(nodes[at]); arc >= 0; arc = forwarding.hopAfter(arc)) {
        waiting[graph.head(arc)]++;
      }
    }
    int sorted = 0;
    for (int at = 0; at < count; at++) {
      if (waiting[nodes[at]] == 0) {
        order[sorted++] = nodes[at];
      }
    }
    for (int at = 0; at < sorted; at++) {
      for (int arc = forwarding.firstHop(order[at]); arc >= 0; arc = forwarding.hopAfter(arc)) {
        if (--waiting[graph.head(arc)] == 0) {
          order[sorted++] = graph.head(arc);
        }
      }
    }
    metLoop = sorted < count;
    return order;
  }

  /** Whether the last sort has left any node out. */
  boolean hasMetLoop() {
    return metLoop;
  }

  /** Whether it has left the node out, as it is in a loop or behind one. */
  boolean isLeftOut(int node) {
    return waiting[node] > 0;
  }
}
