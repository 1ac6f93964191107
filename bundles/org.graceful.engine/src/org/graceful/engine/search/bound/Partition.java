package org.graceful.engine.search.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graceful.engine.Tolerance;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkGraph;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.routing.flow.FlowModel;
import org.jspecify.annotations.Nullable;

/**
 * Parts the nodes into senders and the rest, and keeps count of the demand and the capacity from
 * the one to the other.
 */
final class Partition {
  private static final int MOST_PASSES = 20;

  private final Network network;
  private final NetworkState state;
  private final List<Direction> inService;

  /** By node and node. */
  private final double[][] demands;

  private final double[][] capacities;
  private final boolean[] sends;
  private double demand;
  private double capacity;

  Partition(FlowModel model, int matrix, NetworkState state) {
    this.state = state;
    network = state.network();
    int nodes = network.nodes().size();
    inService =
        network.links().stream()
            .filter(state::isUp)
            .flatMap(link -> link.directions().stream())
            .toList();
    demands = new double[nodes][nodes];
    capacities = new double[nodes][nodes];
    sends = new boolean[nodes];
    inService.forEach(
        way ->
            capacities[network.nodeIndex(way.from())][network.nodeIndex(way.to())] +=
                state.capacity(way));
    int[] routers =
        network.routers().stream().mapToInt(router -> network.nodeIndex(router.name())).toArray();
    for (int from : routers) {
      for (int to : routers) {
        demands[from][to] =
            model.losses().accepts(from, to) ? 0 : model.traffic().get(matrix).rate(from, to);
      }
    }
  }

  /**
   * Grows one side from its end of the link, nearest nodes first, and stops where the cut is
   * fullest.
   */
  void growAround(Direction seed, boolean fromSender) {
    NetworkGraph graph =
        new NetworkGraph(network, link -> state.isUp(link) && !link.equals(seed.link()));
    int[] near = graph.hopsFrom(network.nodeIndex(fromSender ? seed.from() : seed.to()));
    int[] far = graph.hopsFrom(network.nodeIndex(fromSender ? seed.to() : seed.from()));
    int[] order =
        IntStream.range(0, sends.length)
            .filter(node -> near[node] >= 0)
            .boxed()
            .sorted(
                Comparator.comparingInt((Integer node) -> near[node] - far[node])
                    .thenComparingInt(node -> near[node]))
            .mapToInt(Integer::intValue)
            .toArray();
    Arrays.fill(sends, !fromSender);
    demand = 0;
    capacity = 0;
    int bestSize = 0;
    double best = 0;
    for (int size = 1; size <= order.length; size++) {
      move(order[size - 1]);
      if (ratio() > best) {
        best = ratio();
        bestSize = size;
      }
    }
    Arrays.stream(order, bestSize, order.length).forEach(this::move);
  }

  /** Moves single nodes to the other side while that makes the cut fuller. */
  void improve() {
    boolean improved = true;
    for (int pass = 0; improved && pass < MOST_PASSES; pass++) {
      improved = false;
      for (int node = 0; node < sends.length; node++) {
        double before = ratio();
        move(node);
        if (Tolerance.exceeds(ratio(), before)) {
          improved = true;
        } else {
          move(node);
        }
      }
    }
  }

  /** The cut as it stands, summed afresh. */
  Cut cut(@Nullable Maintain outage) {
    List<Direction> crossing =
        inService.stream()
            .filter(
                way -> sends[network.nodeIndex(way.from())] && !sends[network.nodeIndex(way.to())])
            .toList();
    double total = 0;
    for (int from = 0; from < sends.length; from++) {
      for (int to = 0; sends[from] && to < sends.length; to++) {
        total += sends[to] ? 0 : demands[from][to];
      }
    }
    return new Cut(outage, crossing, total, crossing.stream().mapToDouble(state::capacity).sum());
  }

  /** Less than one bit/s of capacity is what rounding leaves of none. */
  private double ratio() {
    return capacity < 1 ? 0 : demand / capacity;
  }

  private void move(int node) {
    double sign = sends[node] ? -1 : 1;
    for (int other = 0; other < sends.length; other++) {
      if (other != node) {
        demand += sign * (sends[other] ? -demands[other][node] : demands[node][other]);
        capacity += sign * (sends[other] ? -capacities[other][node] : capacities[node][other]);
      }
    }
    sends[node] = !sends[node];
  }
}
