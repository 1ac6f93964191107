package org.graceful.engine.tuning.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.graph.Digraph;
import org.graceful.engine.routing.routes.RoutingNeeds;
import org.graceful.engine.routing.routes.WeightVectors;

/**
 * Routes traffic on single cheapest paths, where each channel has a price that need not be a whole
 * number. As in the IGP, nothing uses what is out of service or crosses an overloaded IS-IS router.
 * Areas are ignored, and traffic to a destination may leave at any exit.
 */
final class CheapestPaths {
  private final ArcGraph graph;
  private final NetworkState state;
  private final int[] weights;

  private record Reached(int node, double price) {}

  /** For the network as declared. */
  CheapestPaths(Network network) {
    graph = new ArcGraph(network);
    state = new NetworkState(network);
    weights = new WeightVectors(graph, RoutingNeeds.of(graph).relaxed()).declared();
  }

  /**
   * The bit/s on each channel when a matrix's demands for one destination take cheapest paths.
   * Demands without a path load nothing.
   */
  double[] loads(TrafficMatrix traffic, int destination, double[] prices) {
    int[] nextHop = new int[graph.nodeCount()];
    List<Integer> nearestFirst = search(destination, prices, nextHop);
    double[] passing = new double[graph.nodeCount()];
    double[] loads = new double[prices.length];
    for (int i = nearestFirst.size() - 1; i >= 0; i--) {
      int node = nearestFirst.get(i);
      double rate = passing[node] + traffic.rate(node, destination);
      if (nextHop[node] >= 0) {
        passing[graph.head(nextHop[node])] += rate;
        for (int channel : graph.channels(nextHop[node])) {
          loads[channel] += rate;
        }
      } else if (graph.targets().exitChannel(destination, node) >= 0) {
        loads[graph.targets().exitChannel(destination, node)] += rate;
      }
    }
    return loads;
  }

  /** Dijkstra's algorithm. Fills in the next hops and returns the nodes that it reached. */
  private List<Integer> search(int destination, double[] prices, int[] nextHop) {
    double[] cheapest = new double[graph.nodeCount()];
    Arrays.fill(cheapest, Double.POSITIVE_INFINITY);

    PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::price));
    for (int exit : graph.targets().exits(destination)) {
      if (state.isNodeUp(exit)) {
        int channel = graph.targets().exitChannel(destination, exit);
        cheapest[exit] = channel < 0 ? 0 : prices[channel];
        nextHop[exit] = -1;
        queue.add(new Reached(exit, cheapest[exit]));
      }
    }
    List<Integer> settled = new ArrayList<>();
    while (!queue.isEmpty()) {
      Reached next = queue.remove();
      if (next.price() > cheapest[next.node()]) {
        continue;
      }
      settled.add(next.node());
      for (int arc : graph.arcsInto(next.node())) {
        double price = next.price();
        for (int channel : graph.channels(arc)) {
          price += prices[channel];
        }
        if (isOpen(arc, destination) && price < cheapest[graph.tail(arc)]) {
          cheapest[graph.tail(arc)] = price;
          nextHop[graph.tail(arc)] = arc;
          queue.add(new Reached(graph.tail(arc), price));
        }
      }
    }
    return settled;
  }

  private boolean isOpen(int arc, int destination) {
    return weights[arc] > 0
        || weights[arc] != Digraph.DOWN && graph.targets().isExit(destination, graph.head(arc));
  }
}
