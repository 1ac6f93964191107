package org.graceful.engine.routing.failures;

import org.graceful.engine.Tolerance;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.flow.LoadVector;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.routes.RoutingFeature;
import org.graceful.engine.routing.routes.Shortcut;

/**
 * Shows that an outage is harmless without rerouting all its traffic, where {@link
 * Shortcut#OUTAGE_BOUND} holds.
 *
 * <p>On shortest paths, a path that avoids the failed links stays a shortest one and keeps at least
 * its share. So no channel gains more than the traffic that crossed those links, and no more than
 * that is lost. And if the two ends of each failed arc stay connected, nothing loses its route.
 *
 * <p>Of a failed router's traffic only the transit counts, since its own just vanishes. That keeps
 * a route if the router's neighbours stay connected to each other.
 *
 * <p>This holds for the worst choice among equal paths too. Each choice after the failure continues
 * one from before it, whose loads and crossing traffic were no higher than the worst.
 */
final class OutageBound {
  /** Leaves room for the rounding of shares. */
  private static final double MARGIN = 1 - Tolerance.RATIO;

  private final FlowModel model;
  private final ArcGraph graph;

  OutageBound(FlowModel model) {
    this.model = model;
    graph = model.graph();
  }

  /** The units that the forwarding sends over the arcs, at most, under any matrix. */
  double crossing(Forwarding forwarding, int[] arcs) {
    double sum = 0;
    for (int arc : arcs) {
      sum += forwarding.uses(arc) ? forwarding.sentOverEachHop(graph.tail(arc)) : 0;
    }
    return sum;
  }

  /** The units of a forwarding by distance that can move. Zero only if no load changes. */
  double movable(Forwarding forwarding, OutageArcs failed) {
    double crossing = crossing(forwarding, failed.arcs());
    if (!failed.failsRouter() || crossing == 0) {
      return crossing;
    }
    return forwarding.destination() == failed.router()
        ? 1
        : Math.max(1, crossing(forwarding, graph.arcsInto(failed.router())));
  }

  /** The units of all targets that can move or be lost, at most, under any matrix. */
  double carried(double[] loads, OutageArcs failed) {
    double arriving = 0;
    double others = 0;
    for (int arc : failed.arcs()) {
      double load = model.worst(loads, graph.channels(arc)[0]);
      if (graph.head(arc) == failed.router()) {
        arriving += load;
      } else {
        others += load;
      }
    }
    return failed.failsRouter() ? Math.min(arriving, others) : others;
  }

  /** Whether every channel stays below the utilisation even with that many units more. */
  static boolean staysBelow(LoadVector vector, double more, double utilisation) {
    return vector.staysBelow(MARGIN * utilisation, more);
  }

  /** Whether so many bit/s and all the crossing units together are less than that loss. */
  boolean losesLess(double lost, double crossing, double loss) {
    return lost + model.rate(crossing) < MARGIN * loss;
  }

  /** Whether every surviving router that has a route to another is sure to keep one. */
  boolean cutsNothing(OutageArcs failed, int[] weights, int[] failedWeights) {
    return !model.needs().has(RoutingFeature.LENGTH_LIMIT)
        && failed.leaveConnected(graph, weights, failedWeights);
  }
}
