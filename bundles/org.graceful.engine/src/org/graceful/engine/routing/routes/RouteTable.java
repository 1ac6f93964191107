package org.graceful.engine.routing.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.graph.Digraph;
import org.graceful.engine.routing.graph.NodeQueue;
import org.jspecify.annotations.Nullable;

/**
 * Collects every router's route to one target. Routes are offered in the order in which routers
 * prefer them: the longest prefix first, and for one prefix kind by kind. Cost decides only among
 * routes of one kind.
 */
final class RouteTable {
  private static final int NONE = -1;

  final int[] weights;

  private final long[] metric;
  private final boolean[] offered;
  private final @Nullable AreaPaths[] sources;
  private final boolean[] delivers;
  private final List<AreaPaths> paths = new ArrayList<>();

  private final ArcGraph graph;
  private final IntToLongFunction longestPathAt;
  private final NodeQueue queue;
  private final List<AreaPaths> reusable;
  private final boolean[] decided;
  private final long[] prefixMetric;
  private final int[] kindOf;
  private final @Nullable RoutingArea[] areaOf;
  private int kind;

  /** An empty table, which takes from the reusable paths what it would otherwise compute. */
  RouteTable(
      ArcGraph graph,
      IntToLongFunction longestPathAt,
      int[] weights,
      List<AreaPaths> reusable,
      NodeQueue queue) {
    this.graph = graph;
    this.longestPathAt = longestPathAt;
    this.weights = weights;
    this.reusable = reusable;
    this.queue = queue;
    int nodes = graph.nodeCount();
    metric = new long[nodes];
    Arrays.fill(metric, Digraph.UNREACHABLE);
    prefixMetric = metric.clone();
    offered = new boolean[graph.arcCount()];
    sources = new AreaPaths[nodes];
    delivers = new boolean[nodes];
    decided = new boolean[nodes];
    kindOf = new int[nodes];
    Arrays.fill(kindOf, NONE);
    areaOf = new RoutingArea[nodes];
  }

  /** What has been chosen. */
  Routes routes(int[] places) {
    return new Routes(metric, offered, delivers, sources, paths, places);
  }

  /** The router hands the traffic over itself, whatever it is offered. */
  void deliverAt(int node) {
    delivers[node] = true;
    decided[node] = true;
    metric[node] = 0;
  }

  /** The router drops what it has no longer prefix for, and takes no route to this prefix. */
  void discardAt(int node) {
    decided[node] = true;
    kindOf[node] = kind;
  }

  /** What follows counts only for routers that have no route to this prefix yet. */
  void nextKind() {
    kind++;
  }

  /** What follows is another prefix, and counts only for routers that have no route at all yet. */
  void nextPrefix() {
    for (int node = 0; node < decided.length; node++) {
      decided[node] |= kindOf[node] != NONE;
    }
    Arrays.fill(kindOf, NONE);
    Arrays.fill(areaOf, null);
    Arrays.fill(prefixMetric, Digraph.UNREACHABLE);
  }

  /** Whether a shorter prefix could still give some router a route. */
  boolean hasGaps() {
    for (int node = 0; node < decided.length; node++) {
      if (!decided[node] && graph.network().nodes().get(node) instanceof Router) {
        return true;
      }
    }
    return false;
  }

  /** The cost of the router's route to this prefix, or {@link Digraph#UNREACHABLE}. */
  long costAt(int node) {
    return prefixMetric[node];
  }

  /** The area in which the router has its route to this prefix, if it has one. */
  @Nullable RoutingArea areaAt(int node) {
    return areaOf[node];
  }

  /**
   * Offers the area's routers their paths to those that announce the prefix there.
   *
   * @param announcers the nodes that may do so
   * @param cost at which each of them does, or {@link Digraph#UNREACHABLE}
   * @param listens which nodes consider such a route
   */
  void offer(RoutingArea area, int[] announcers, IntToLongFunction cost, IntPredicate listens) {
    long[] announced = null;
    for (int node : announcers) {
      if (area.contains(node) && cost.applyAsLong(node) < Digraph.UNREACHABLE) {
        if (announced == null) {
          announced = new long[area.nodes.length];
          Arrays.fill(announced, Digraph.UNREACHABLE);
        }
        announced[area.positionOf(node)] = cost.applyAsLong(node);
      }
    }
    if (announced == null || !isWanted(area, listens)) {
      return;
    }
    AreaPaths found = pathsTo(area, announced);
    paths.add(found);
    for (int position = 0; position < area.nodes.length; position++) {
      int node = area.nodes[position];
      long length = found.distance[position];
      if (length <= Math.min(prefixMetric[node], longestPathAt.applyAsLong(node))
          && wants(node, listens)) {
        take(found, position);
      }
    }
  }

  private boolean isWanted(RoutingArea area, IntPredicate listens) {
    for (int node : area.nodes) {
      if (wants(node, listens)) {
        return true;
      }
    }
    return false;
  }

  private boolean wants(int node, IntPredicate listens) {
    return (kindOf[node] == NONE || kindOf[node] == kind) && listens.test(node);
  }

  private AreaPaths pathsTo(RoutingArea area, long[] announced) {
    for (AreaPaths known : reusable) {
      if (known.area == area && Arrays.equals(known.announced, announced)) {
        return known;
      }
    }
    return new AreaPaths(area, announced, weights, queue);
  }

  private void take(AreaPaths found, int position) {
    RoutingArea area = found.area;
    int node = area.nodes[position];
    boolean cheaper = found.distance[position] < prefixMetric[node];
    if (cheaper) {
      prefixMetric[node] = found.distance[position];
      kindOf[node] = kind;
      areaOf[node] = area;
    }
    if (decided[node]) {
      return;
    }
    if (cheaper && metric[node] < Digraph.UNREACHABLE) {
      Arrays.fill(offered, graph.firstOut(node), graph.firstOut(node + 1), false);
    }
    metric[node] = prefixMetric[node];
    sources[node] = cheaper ? found : null;
    for (int arc = area.firstOut(position); arc < area.firstOut(position + 1); arc++) {
      offered[area.arcs[arc]] |= found.shortest[arc];
    }
  }
}
