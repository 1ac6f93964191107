package org.graceful.engine.routing.routes;

import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import org.graceful.engine.routing.graph.Digraph;
import org.graceful.engine.routing.graph.Dijkstra;
import org.graceful.engine.routing.graph.NodeQueue;
import org.jspecify.annotations.Nullable;

/**
 * The shortest paths, inside one area, to a prefix that some of its routers announce at a cost of
 * their own. Immutable.
 */
public final class AreaPaths {
  final RoutingArea area;

  /** By position, like the distances: {@link Digraph#UNREACHABLE} where there is none. */
  final long[] announced;

  final long[] distance;

  /** By the area's arcs: whether a shortest path starts with it. */
  final boolean[] shortest;

  private final IntToLongFunction announcedAt;

  AreaPaths(RoutingArea area, long[] announced, int[] weights, NodeQueue queue) {
    this.area = area;
    this.announced = announced;
    announcedAt = position -> announced[position];
    distance = Dijkstra.distances(area, weights, announcedAt, queue);
    shortest = new boolean[area.arcCount()];
    for (int arc = 0; arc < shortest.length; arc++) {
      shortest[arc] = attracts(arc, weights);
    }
  }

  private boolean attracts(int arc, int[] weights) {
    long length = area.length(weights, arc, distance, announcedAt);
    return length <= distance[area.tail(arc)] && length < Digraph.UNREACHABLE;
  }

  public RoutingArea area() {
    return area;
  }

  /** Whether giving the changed slots these weights can alter anything. */
  public boolean isAffectedBy(int[] weights, int[] changedSlots) {
    for (int slot : changedSlots) {
      int arc = area.arcOf(slot);
      if (arc >= 0 && (shortest[arc] || attracts(arc, weights))) {
        return true;
      }
    }
    return false;
  }

  /** As {@link Digraph#readTime}, for the arc that has the slot here. */
  public long readTime(int slot, int lowestWeight) {
    int arc = area.arcOf(slot);
    return arc < 0 ? -1 : area.readTime(arc, lowestWeight, distance);
  }

  /** Whether the node of this area has no shorter way than what it announces itself. */
  public boolean endAt(int node) {
    return announced[area.positionOf(node)] == distance[area.positionOf(node)];
  }

  /** Tells the nodes that have or announce another cost than before; all if there were no paths. */
  public void forEachChangeSince(@Nullable AreaPaths former, IntConsumer changedNode) {
    for (int at = 0; former != this && at < distance.length; at++) {
      if (former == null
          || former.distance[at] != distance[at]
          || former.announced[at] != announced[at]) {
        changedNode.accept(area.nodes[at]);
      }
    }
  }
}
