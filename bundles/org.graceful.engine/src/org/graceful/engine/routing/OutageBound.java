package org.graceful.engine.routing;

import java.util.Arrays;
import java.util.BitSet;
import org.graceful.engine.Tolerance;

/**
 * Shows that an outage is harmless without rerouting all its traffic.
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
  private final int[] pending;
  private final boolean[] seen;

  OutageBound(FlowModel model) {
    this.model = model;
    graph = model.graph;
    pending = new int[graph.nodeCount()];
    seen = new boolean[pending.length];
  }

  /** The units that the forwarding sends over the arcs, at most, under any matrix. */
  double crossing(Forwarding forwarding, int[] arcs) {
    double sum = 0;
    for (int arc : arcs) {
      sum += forwarding.used[arc] ? forwarding.sentOverEachHop(graph.tail[arc]) : 0;
    }
    return sum;
  }

  /** The units of a forwarding by distance that can move. Zero only if no load changes. */
  double movable(Forwarding forwarding, OutageArcs failed) {
    double crossing = crossing(forwarding, failed.arcs());
    if (!failed.failsRouter() || crossing == 0) {
      return crossing;
    }
    return forwarding.destination == failed.router()
        ? 1
        : Math.max(1, crossing(forwarding, graph.arcsInto[failed.router()]));
  }

  /** The units of all targets that can move or be lost, at most, under any matrix. */
  double carried(double[] loads, OutageArcs failed) {
    double arriving = 0;
    double others = 0;
    for (int arc : failed.arcs()) {
      double load = model.worst(loads, graph.channels[arc][0]);
      if (graph.head[arc] == failed.router()) {
        arriving += load;
      } else {
        others += load;
      }
    }
    return failed.failsRouter() ? Math.min(arriving, others) : others;
  }

  /** Whether every channel stays below the utilisation even with that many units more. */
  boolean staysBelow(LoadVector vector, double more, double utilisation) {
    for (int first = 0; first < vector.loads.length; first += model.slotsPerMatrix) {
      for (int channel = 0; channel < model.channels; channel++) {
        double capacity = vector.capacities.ofChannels()[channel];
        if (vector.loads[first + channel] + more >= MARGIN * utilisation * capacity
            && capacity > 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether so many bit/s and all the crossing units together are less than that loss. */
  boolean losesLess(double lost, double crossing, double loss) {
    return lost + crossing / model.unitsPerBit < MARGIN * loss;
  }

  /** Whether every surviving router that has a route to another is sure to keep one. */
  boolean cutsNothing(OutageArcs failed, int[] weights, int[] failedWeights) {
    if (graph.longestPath < Forwarding.UNREACHABLE - 1) {
      return false;
    }
    int[] beyondRouter =
        Arrays.stream(failed.arcs())
            .filter(arc -> graph.tail[arc] == failed.router() && weights[arc] != ArcGraph.DOWN)
            .map(arc -> graph.head[arc])
            .toArray();
    for (int arc : failed.arcs()) {
      if (weights[arc] != ArcGraph.DOWN && graph.tail[arc] != failed.router()) {
        int[] ends = failed.failsRouter() ? beyondRouter : new int[] {graph.head[arc]};
        if (!connects(graph.tail[arc], ends, failedWeights)) {
          return false;
        }
      }
    }
    return true;
  }

  /** A breadth-first search that stops once it has reached all the ends. */
  private boolean connects(int from, int[] ends, int[] weights) {
    Arrays.fill(seen, false);
    BitSet missing = new BitSet();
    Arrays.stream(ends).filter(end -> end != from).forEach(missing::set);
    seen[from] = true;
    pending[0] = from;
    int count = 1;
    for (int at = 0; at < count && !missing.isEmpty(); at++) {
      for (int arc = graph.firstOut[pending[at]]; arc < graph.firstOut[pending[at] + 1]; arc++) {
        int next = graph.head[arc];
        if (weights[arc] != ArcGraph.DOWN) {
          missing.clear(next);
        }
        if (weights[arc] > 0 && !seen[next]) {
          seen[next] = true;
          pending[count++] = next;
        }
      }
    }
    return missing.isEmpty();
  }
}
