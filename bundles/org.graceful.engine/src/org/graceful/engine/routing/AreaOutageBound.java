package org.graceful.engine.routing;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Carries the argument of {@link OutageBound} over to routes between areas, where it holds.
 *
 * <p>If an outage splits no area and changes no border router's status, every router keeps a route
 * of the same kind and costs can only rise. A path that avoids the failed links then stays, as long
 * as each router on it forwards as the one before reckons. So only traffic that crosses those
 * links, or that some router sends otherwise, can move. None of it is lost if all routers delivered
 * before: along each hop the route's kind or cost improves, which rules out a loop. Ranges, several
 * exits and a limit on a path's length break this, so there nothing is claimed.
 */
final class AreaOutageBound {
  /** In place of an amount of traffic: any of it may move or be lost. */
  static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  private final ArcGraph graph;
  private final RouteSelection selection;
  private final int[] weights;

  /**
   * By target index: the units that routers send otherwise than reckoned, or NaN if not known yet.
   */
  private final double[] diverted;

  private final boolean unlimitedPaths;

  /** A bound for outages on top of these weights. */
  AreaOutageBound(ArcGraph graph, RouteSelection selection, int[] weights) {
    this.graph = graph;
    this.selection = selection;
    this.weights = weights;
    diverted = new double[graph.exits.length];
    Arrays.fill(diverted, Double.NaN);
    unlimitedPaths =
        Arrays.stream(graph.longestPathAt).allMatch(length -> length == Forwarding.UNREACHABLE - 1);
  }

  /** For one outage: the units of a forwarding that can move besides those that cross its links. */
  ToDoubleFunction<HopByHopForwarding> under(
      OutageArcs failed, int[] failedWeights, int[] changedSlots) {
    if (!unlimitedPaths || !selection.hasSteadyBorders(weights, failedWeights)) {
      return forwarding -> UNBOUNDED;
    }
    Map<RoutingArea, Boolean> whole = new IdentityHashMap<>();
    return forwarding -> {
      if (graph.isExit(forwarding.destination, failed.router())) {
        return UNBOUNDED;
      }
      for (AreaPaths paths : forwarding.paths) {
        if (paths.isAffectedBy(failedWeights, changedSlots)
            && !whole.computeIfAbsent(
                paths.area,
                area -> staysWhole(area, failed.router(), failedWeights, changedSlots))) {
          return UNBOUNDED;
        }
      }
      if (Double.isNaN(diverted[forwarding.destination])) {
        diverted[forwarding.destination] = diverted(forwarding);
      }
      return diverted[forwarding.destination];
    };
  }

  /** Whether what the failed arcs, or the failed router, connected in the area stays connected. */
  private static boolean staysWhole(
      RoutingArea area, int router, int[] failedWeights, int[] changedSlots) {
    int[] arcs = Arrays.stream(changedSlots).map(area::arcOf).filter(arc -> arc >= 0).toArray();
    int[] beyondRouter =
        Arrays.stream(arcs)
            .filter(arc -> area.nodes[area.tail[arc]] == router)
            .map(arc -> area.head[arc])
            .toArray();
    for (int arc : arcs) {
      int from = area.nodes[area.tail[arc]];
      if (from != router) {
        long[] distance = area.distancesFrom(from, failedWeights);
        int[] ends =
            area.nodes[area.head[arc]] == router ? beyondRouter : new int[] {area.head[arc]};
        if (Arrays.stream(ends).anyMatch(end -> distance[end] >= Forwarding.UNREACHABLE)) {
          return false;
        }
      }
    }
    return true;
  }

  private double diverted(HopByHopForwarding forwarding) {
    if (!selection.isPlainAddress(forwarding.destination)) {
      return UNBOUNDED;
    }
    double sum = 0;
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      if (weights[arc] != ArcGraph.DOWN && forwarding.lost[graph.head[arc]] > 0) {
        return UNBOUNDED;
      }
      if (forwarding.used[arc]
          && !continuesAsReckoned(forwarding, graph.tail[arc], graph.head[arc])) {
        sum += forwarding.sentOverEachHop(graph.tail[arc]);
      }
    }
    return sum;
  }

  /** The next router follows the same paths, or is where they end. */
  private static boolean continuesAsReckoned(HopByHopForwarding forwarding, int node, int next) {
    AreaPaths paths = forwarding.sources[node];
    if (paths == null) {
      return false;
    }
    int position = paths.area.positionOf(next);
    return forwarding.sources[next] == paths
        || paths.announced[position] == paths.distance[position];
  }
}
