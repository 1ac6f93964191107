package org.graceful.engine.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/**
 * Brings a {@link HopByHopForwarding} up to date: lets the {@link RouteSelection} choose next hops,
 * and spreads the traffic over them in topological order, since no one distance orders the routers.
 * Paths in areas that a change does not touch are kept. Each thread needs its own.
 */
final class HopByHopRouting {
  private final FlowModel model;
  private final ArcGraph graph;
  private final RouteSelection selection;
  private final NodeQueue queue = new NodeQueue();

  /** The nodes, each before its next hops. */
  private final int[] order;

  /** By node: how many of the arcs into it have not been passed in that order. */
  private final int[] senders;

  private final WorstChoice worstChoice;
  private long visits;

  HopByHopRouting(FlowModel model, RouteSelection selection) {
    this.model = model;
    this.selection = selection;
    graph = model.graph;
    worstChoice = new WorstChoice(model);
    order = new int[graph.nodeCount()];
    senders = new int[order.length];
  }

  /** How often a router has been looked at, as a measure of work. */
  long visits() {
    return visits + queue.removals() + worstChoice.visits();
  }

  /** Routes a target from scratch and adds its traffic to the load vector. */
  Forwarding route(int target, int[] weights, double[] loads) {
    HopByHopForwarding forwarding = new HopByHopForwarding(model, selection, target);
    repair(forwarding, weights, new int[0], loads);
    return forwarding;
  }

  /** Adapts the forwarding to the new weights and adds the difference to the load vector. */
  void repair(HopByHopForwarding forwarding, int[] weights, int[] changedSlots, double[] loads) {
    List<AreaPaths> untouched = new ArrayList<>(forwarding.paths);
    untouched.removeIf(paths -> paths.isAffectedBy(weights, changedSlots));
    RouteTable table = new RouteTable(graph, weights, untouched, queue);
    selection.select(forwarding.destination, table);
    visits += order.length;
    forwarding.paths = table.paths;
    forwarding.sources = table.sources;
    System.arraycopy(table.metric, 0, forwarding.distance, 0, order.length);
    if (Arrays.equals(table.offered, forwarding.offered)
        && Arrays.equals(table.delivers, forwarding.delivering)) {
      return;
    }
    account(forwarding, -1, loads);
    forwarding.offered = table.offered;
    forwarding.delivering = table.delivers;
    forwarding.looping = new boolean[order.length];
    listHops(forwarding);
    int sorted = sort(forwarding);
    if (sorted < order.length) {
      cutLoops(forwarding);
      sort(forwarding);
    }
    spread(forwarding);
    traceLosses(forwarding);
    account(forwarding, 1, loads);
    if (graph.mayChoose()) {
      worstChoice.update(forwarding, loads);
    }
  }

  private void listHops(HopByHopForwarding forwarding) {
    for (int node = 0; node < order.length; node++) {
      int count = 0;
      forwarding.firstHop[node] = -1;
      for (int arc = graph.firstOut[node]; arc < graph.firstOut[node + 1]; arc++) {
        forwarding.used[arc] = forwarding.offered[arc] && !forwarding.looping[node];
        if (forwarding.used[arc] && count++ == 0) {
          forwarding.firstHop[node] = arc;
        }
      }
      forwarding.hopCount[node] = count;
    }
  }

  /** Kahn's algorithm. Returns how many nodes it has sorted: not those in or behind a loop. */
  private int sort(Forwarding forwarding) {
    Arrays.fill(senders, 0);
    for (int arc = 0; arc < forwarding.used.length; arc++) {
      senders[graph.head[arc]] += forwarding.used[arc] ? 1 : 0;
    }
    int count = 0;
    for (int node = 0; node < order.length; node++) {
      if (senders[node] == 0) {
        order[count++] = node;
      }
    }
    for (int at = 0; at < count; at++) {
      for (int arc = forwarding.firstHop[order[at]]; arc >= 0; arc = forwarding.hopAfter(arc)) {
        if (--senders[graph.head[arc]] == 0) {
          order[count++] = graph.head[arc];
        }
      }
    }
    return count;
  }

  private void cutLoops(HopByHopForwarding forwarding) {
    Graph<Integer, DefaultEdge> unsorted = new DefaultDirectedGraph<>(DefaultEdge.class);
    for (int arc = 0; arc < forwarding.used.length; arc++) {
      if (forwarding.used[arc] && senders[graph.tail[arc]] > 0) {
        Graphs.addEdgeWithVertices(unsorted, graph.tail[arc], graph.head[arc]);
      }
    }
    for (Set<Integer> routers :
        new KosarajuStrongConnectivityInspector<>(unsorted).stronglyConnectedSets()) {
      routers.forEach(node -> forwarding.looping[node] = routers.size() > 1);
    }
    listHops(forwarding);
  }

  private void spread(HopByHopForwarding forwarding) {
    System.arraycopy(forwarding.demand, 0, forwarding.throughput, 0, forwarding.demand.length);
    for (int offset = 0; offset < forwarding.demand.length; offset += order.length) {
      for (int node : order) {
        int count = forwarding.hopCount[node];
        double share = count == 0 ? 0 : Math.rint(forwarding.throughput[offset + node] / count);
        forwarding.share[offset + node] = share;
        for (int arc = forwarding.firstHop[node]; arc >= 0; arc = forwarding.hopAfter(arc)) {
          forwarding.throughput[offset + graph.head[arc]] += share;
        }
      }
    }
  }

  private void traceLosses(HopByHopForwarding forwarding) {
    double[] lost = new double[order.length];
    double[] looped = new double[order.length];
    IntToDoubleFunction lostBeyond = arc -> lost[graph.head[arc]];
    IntToDoubleFunction loopedBeyond = arc -> looped[graph.head[arc]];
    for (int at = order.length - 1; at >= 0; at--) {
      int node = order[at];
      if (forwarding.hopCount[node] > 0) {
        lost[node] = forwarding.highestMean(node, lostBeyond);
        looped[node] = lost[node] == 0 ? 0 : forwarding.highestMean(node, loopedBeyond);
      } else if (!forwarding.delivering[node]) {
        lost[node] = 1;
        looped[node] = forwarding.looping[node] ? 1 : 0;
      }
    }
    forwarding.lost = lost;
    forwarding.looped = looped;
  }

  /** Adds the forwarding's traffic to the loads (sign 1) or takes it out (sign -1). */
  private void account(HopByHopForwarding forwarding, int sign, double[] loads) {
    for (int matrix = 0; matrix < model.matrices; matrix++) {
      int first = matrix * model.slotsPerMatrix;
      for (int node = 0; node < order.length; node++) {
        int at = matrix * order.length + node;
        for (int arc = forwarding.firstHop[node]; arc >= 0; arc = forwarding.hopAfter(arc)) {
          for (int channel : graph.channels[arc]) {
            loads[first + channel] += sign * forwarding.share[at];
          }
        }
        int exit =
            forwarding.delivering[node] ? graph.exitChannel(forwarding.destination, node) : -1;
        if (exit >= 0) {
          loads[first + exit] += sign * forwarding.throughput[at];
        }
        if (forwarding.lost[node] > 0) {
          double unaccepted =
              model.unacceptedShare(
                  node, forwarding.destination, forwarding.lost[node], forwarding.looped[node]);
          loads[first + model.channels] +=
              sign * Math.ceil(forwarding.demand[at] * forwarding.lost[node]);
          loads[first + model.channels + 1] += sign * Math.ceil(forwarding.demand[at] * unaccepted);
        }
      }
    }
  }
}
