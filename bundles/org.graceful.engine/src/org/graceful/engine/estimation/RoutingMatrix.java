package org.graceful.engine.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.routing.flow.FlowOrder;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.graph.ArcGraph;

/**
 * The linear map from demands to what counters see, under the network's own forwarding. It is never
 * written out: multiplying by it spreads each destination's demands over its next hops, and
 * multiplying by its transpose walks the same hops backwards.
 *
 * <p>Routers go by their position. Demands are indexed by destination and then source; that of a
 * router to itself comes in at its edge and leaves there again. The counters are the directions of
 * all links, then what enters at each router, and then what leaves.
 */
final class RoutingMatrix {
  final int routers;
  final int directions;
  private final int[][] directionsOfArc;
  private final Hops[] hopsTo;

  /** The next hops towards one destination. A router's own come after all that lead to it. */
  private record Hops(int[] from, int[] to, int[] arc, double[] share, boolean[] reaches) {}

  /**
   * The measured rates of link directions tell which next hops a router with a path limit keeps.
   */
  RoutingMatrix(Network network, Map<Direction, List<Double>> measured, Progress progress) {
    routers = network.routers().size();
    directions = 2 * network.links().size();
    int[] nodes =
        network.routers().stream().map(Router::name).mapToInt(network::nodeIndex).toArray();
    Simulator simulator = new Simulator(new FlowModel(network, List.of()), progress);
    ArcGraph graph = simulator.model().graph();
    directionsOfArc = new int[graph.arcCount()][];
    Arrays.setAll(
        directionsOfArc,
        arc ->
            Arrays.stream(graph.channels(arc))
                .filter(each -> each < directions)
                .sorted()
                .toArray());

    double[] rates =
        IntStream.range(0, graph.arcCount())
            .mapToDouble(
                arc ->
                    IntStream.of(directionsOfArc[arc])
                        .mapToDouble(
                            each ->
                                measured
                                    .getOrDefault(network.channels().get(each), List.of())
                                    .stream()
                                    .mapToDouble(rate -> rate)
                                    .average()
                                    .orElse(Double.NaN))
                        .min()
                        .orElseThrow())
            .toArray();
    hopsTo = new Hops[routers];
    for (Forwarding forwarding : simulator.forwardings()) {
      int destination = Arrays.binarySearch(nodes, forwarding.destination());
      if (destination >= 0) {
        hopsTo[destination] = inFlowOrder(forwarding, nodes, rates);
      }
    }
  }

  private Hops inFlowOrder(Forwarding forwarding, int[] nodes, double[] rates) {
    boolean[] reaches = new boolean[routers];
    int count = 0;
    for (int router = 0; router < routers; router++) {
      reaches[router] = forwarding.reaches(nodes[router]);
      count += forwarding.hopCount(nodes[router]);
    }
    Hops hops =
        new Hops(new int[count], new int[count], new int[count], new double[count], reaches);
    int hop = 0;
    for (int node : new FlowOrder(forwarding.graph()).of(forwarding)) {
      for (int arc = forwarding.firstHop(node); arc >= 0; arc = forwarding.hopAfter(arc)) {
        hops.from[hop] = Arrays.binarySearch(nodes, node);
        hops.to[hop] = Arrays.binarySearch(nodes, forwarding.graph().head(arc));
        hops.arc[hop] = arc;
        hops.share[hop++] = share(forwarding, node, arc, rates);
      }
    }
    return hops;
  }

  /** A router that chooses is taken to split as its counters do, if all of them are known. */
  private static double share(Forwarding forwarding, int node, int arc, double[] rates) {
    double total = 0;
    if (forwarding.chooses(node)) {
      for (int hop = forwarding.firstHop(node); hop >= 0; hop = forwarding.hopAfter(hop)) {
        total += rates[hop];
      }
    }
    return total > 0 ? rates[arc] / total : 1.0 / forwarding.hopCount(node);
  }

  int counters() {
    return directions + 2 * routers;
  }

  int entering(int router) {
    return directions + router;
  }

  int leaving(int router) {
    return directions + routers + router;
  }

  int demand(int source, int destination) {
    return destination * routers + source;
  }

  boolean connects(int source, int destination) {
    return hopsTo[destination].reaches[source];
  }

  /** What each counter shows under the demands. */
  double[] times(double[] demands) {
    double[] rates = new double[counters()];
    double[] onArc = new double[directionsOfArc.length];
    double[] through = new double[routers];
    for (int destination = 0; destination < routers; destination++) {
      System.arraycopy(demands, demand(0, destination), through, 0, routers);
      for (int source = 0; source < routers; source++) {
        rates[entering(source)] += through[source];
        rates[leaving(destination)] += through[source];
      }
      Hops hops = hopsTo[destination];
      for (int hop = 0; hop < hops.arc.length; hop++) {
        double flow = through[hops.from[hop]] * hops.share[hop];
        through[hops.to[hop]] += flow;
        onArc[hops.arc[hop]] += flow;
      }
    }
    for (int arc = 0; arc < onArc.length; arc++) {
      for (int direction : directionsOfArc[arc]) {
        rates[direction] += onArc[arc];
      }
    }
    return rates;
  }

  /** For each demand, the sum of the counters' values, each by the share of it that they see. */
  double[] transposedTimes(double[] values) {
    double[] onArc = new double[directionsOfArc.length];
    for (int arc = 0; arc < onArc.length; arc++) {
      for (int direction : directionsOfArc[arc]) {
        onArc[arc] += values[direction];
      }
    }
    double[] sums = new double[routers * routers];
    for (int destination = 0; destination < routers; destination++) {
      int base = demand(0, destination);
      Hops hops = hopsTo[destination];
      for (int hop = hops.arc.length - 1; hop >= 0; hop--) {
        sums[base + hops.from[hop]] +=
            hops.share[hop] * (onArc[hops.arc[hop]] + sums[base + hops.to[hop]]);
      }
      for (int source = 0; source < routers; source++) {
        sums[base + source] += values[entering(source)] + values[leaving(destination)];
      }
    }
    return sums;
  }
}
