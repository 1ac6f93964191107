package org.graceful.engine.routing.flow;

import java.util.Arrays;
import java.util.List;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkGraph;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.graph.ArcGraph;

/**
 * Fortz and Thorup's piecewise linear cost, summed over link directions and divided by the sum of
 * demand times hop distance in the initial network. A shared port or an exit adds only what
 * congestion costs, because links have already paid for the load itself.
 */
final class FortzThorupCost implements CostFunction {
  private static final double[] BREAKPOINTS = {1.0 / 3, 2.0 / 3, 0.9, 1, 1.1};
  private static final double[] SLOPES = {1, 3, 10, 70, 500, 5000};

  private final int directions;
  private final double[] divisors;

  FortzThorupCost(ArcGraph arcs, List<TrafficMatrix> traffic, double unitsPerBit) {
    Network network = arcs.network();
    directions = 2 * network.links().size();
    divisors = new double[traffic.size()];
    NetworkGraph graph = new NetworkGraph(network, new NetworkState(network)::isUp);
    for (int destination = 0; destination < network.targetCount(); destination++) {
      int[] hops = hopsToNearest(graph, arcs.targets().exits(destination));
      for (int matrix = 0; matrix < divisors.length; matrix++) {
        for (int source = 0; source < hops.length; source++) {
          divisors[matrix] +=
              traffic.get(matrix).rate(source, destination) * Math.max(0, hops[source]);
        }
      }
    }
    for (int matrix = 0; matrix < divisors.length; matrix++) {
      // Where nothing is routable at first, each demand counts as one hop.
      double fallback = Math.max(1, traffic.get(matrix).total());
      divisors[matrix] = (divisors[matrix] > 0 ? divisors[matrix] : fallback) * unitsPerBit;
    }
  }

  private static int[] hopsToNearest(NetworkGraph graph, int[] exits) {
    int[] hops = graph.hopsFrom(exits[0]);
    for (int i = 1; i < exits.length; i++) {
      int[] others = graph.hopsFrom(exits[i]);
      Arrays.setAll(
          hops,
          node ->
              hops[node] < 0 || others[node] >= 0 && others[node] < hops[node]
                  ? others[node]
                  : hops[node]);
    }
    return hops;
  }

  double divisor(int matrix) {
    return divisors[matrix];
  }

  @Override
  public double cost(int matrix, double[] loads, int offset, double[] capacities) {
    double sum = 0;
    for (int channel = 0; channel < capacities.length; channel++) {
      double load = loads[offset + channel];
      if (channel < directions) {
        sum += load;
      }
      for (int i = 0; i < BREAKPOINTS.length; i++) {
        double beyond = load - BREAKPOINTS[i] * capacities[channel];
        if (beyond <= 0) {
          break;
        }
        sum += (SLOPES[i + 1] - SLOPES[i]) * beyond;
      }
    }
    return sum / divisors[matrix];
  }
}
