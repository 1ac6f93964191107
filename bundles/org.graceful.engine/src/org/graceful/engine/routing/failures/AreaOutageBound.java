package org.graceful.engine.routing.failures;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.flow.HopByHopForwarding;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.graph.Digraph;
import org.graceful.engine.routing.routes.AreaPaths;
import org.graceful.engine.routing.routes.RouteSelection;
import org.graceful.engine.routing.routes.RoutingArea;
import org.graceful.engine.routing.routes.Shortcut;
import org.jspecify.annotations.Nullable;

/**
 * Carries the argument of {@link OutageBound} over to routes between areas, where it holds.
 *
 * <p>If an outage splits no area and changes no border router's status, every router keeps a route
 * of the same kind and costs can only rise. A path that avoids the failed links then stays, as long
 * as each router on it forwards along the same paths as the one before. So only traffic that
 * crosses those links, or that some router sends otherwise, can move. None of it is lost if all
 * routers delivered before: along each hop the route's kind or cost improves, which rules out a
 * loop. Ranges, several exits and a limit on a path's length break this, so there nothing is
 * claimed.
 */
final class AreaOutageBound {
  /** In place of an amount of traffic: any of it may move or be lost. */
  static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  private final ArcGraph graph;

  /** Null where the bound is not known to hold. */
  private final @Nullable RouteSelection selection;

  private final int[] weights;

  /**
   * By target index: the units that routers send off the paths that their senders chose, or NaN if
   * not known yet.
   */
  private final double[] diverted;

  /** A bound for outages on top of these weights. */
  AreaOutageBound(FlowModel model, int[] weights) {
    this.weights = weights;
    graph = model.graph();
    selection =
        model.needs().allows(Shortcut.AREA_OUTAGE_BOUND) ? model.vectors().selection() : null;
    diverted = new double[graph.network().targetCount()];
    Arrays.fill(diverted, Double.NaN);
  }

  /** For one outage: the units of a forwarding that can move besides those that cross its links. */
  ToDoubleFunction<Forwarding> under(OutageArcs failed, int[] failedWeights, int[] changedSlots) {
    RouteSelection rules = selection;
    if (rules == null || !rules.hasSteadyBorders(weights, failedWeights)) {
      return forwarding -> UNBOUNDED;
    }
    Map<RoutingArea, Boolean> whole = new IdentityHashMap<>();
    return forwarding -> {
      int target = forwarding.destination();
      if (!(forwarding instanceof HopByHopForwarding chosen)
          || !rules.isPlainAddress(target)
          || graph.targets().isExit(target, failed.router())) {
        return UNBOUNDED;
      }
      for (AreaPaths paths : chosen.routes().paths()) {
        if (paths.isAffectedBy(failedWeights, changedSlots)
            && !whole.computeIfAbsent(
                paths.area(),
                area -> staysWhole(area, failed.router(), failedWeights, changedSlots))) {
          return UNBOUNDED;
        }
      }
      if (Double.isNaN(diverted[target])) {
        diverted[target] = diverted(chosen);
      }
      return diverted[target];
    };
  }

  private boolean staysWhole(
      RoutingArea area, int router, int[] failedWeights, int[] changedSlots) {
    int[] arcs = Arrays.stream(changedSlots).map(area::arcOf).filter(arc -> arc >= 0).toArray();
    return new OutageArcs(arcs, area.positionOf(router))
        .leaveConnected(area, weights, failedWeights);
  }

  private double diverted(HopByHopForwarding forwarding) {

    double sum = 0;
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      if (weights[arc] != Digraph.DOWN && forwarding.lostShare(graph.head(arc)) > 0) {
        return UNBOUNDED;
      }
      if (forwarding.uses(arc) && !followsSamePaths(forwarding, graph.tail(arc), graph.head(arc))) {
        sum += forwarding.sentOverEachHop(graph.tail(arc));
      }
    }
    return sum;
  }

  /** The next router follows the same paths, or is where they end. */
  private static boolean followsSamePaths(HopByHopForwarding forwarding, int node, int next) {
    @Nullable AreaPaths[] sources = forwarding.routes().sources();
    AreaPaths paths = sources[node];
    return paths != null && (sources[next] == paths || paths.endAt(next));
  }
}
