package org.graceful.engine.routing.flow;

import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.graph.NodeQueue;
import org.graceful.engine.routing.routes.RouteSelection;
import org.graceful.engine.routing.routes.Routes;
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

  private final FlowOrder flowOrder;

  private final WorstChoice worstChoice;
  private long visits;

  HopByHopRouting(FlowModel model, RouteSelection selection) {
    this.model = model;
    this.selection = selection;
    graph = model.graph;
    worstChoice = new WorstChoice(model);
    flowOrder = new FlowOrder(graph);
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
    Routes routes =
        selection.select(
            forwarding.destination,
            weights,
            model.limits,
            forwarding.pathsUntouchedBy(weights, changedSlots),
            queue);
    visits += graph.nodeCount();
    System.arraycopy(routes.metric(), 0, forwarding.distance, 0, graph.nodeCount());
    if (routes.forwardLike(forwarding.routes)) {
      forwarding.routes = routes;
      return;
    }
    if (forwarding.routes != Routes.NONE) {
      account(forwarding, -1, loads);
    }
    forwarding.follow(routes);
    forwarding.looping = new boolean[graph.nodeCount()];
    int[] order = listHops(forwarding);
    if (flowOrder.hasMetLoop()) {
      markLoops(forwarding);
      order = listHops(forwarding);
    }
    forwarding.spread(forwarding.demand, order);
    traceLosses(forwarding, order);
    account(forwarding, 1, loads);
    worstChoice.update(forwarding, loads);
  }

  /** Gives the routers outside loops their next hops, and sorts them. */
  private int[] listHops(HopByHopForwarding forwarding) {
    boolean[] offered = forwarding.routes.offered();
    for (int arc = 0; arc < offered.length; arc++) {
      forwarding.used[arc] = offered[arc] && !forwarding.looping[graph.tail(arc)];
    }
    for (int node = 0; node < graph.nodeCount(); node++) {
      forwarding.countHops(node);
    }
    return flowOrder.of(forwarding);
  }

  private void markLoops(HopByHopForwarding forwarding) {
    Graph<Integer, DefaultEdge> hops = new DefaultDirectedGraph<>(DefaultEdge.class);
    for (int arc = 0; arc < forwarding.used.length; arc++) {
      if (forwarding.used[arc] && flowOrder.isLeftOut(graph.tail(arc))) {
        Graphs.addEdgeWithVertices(hops, graph.tail(arc), graph.head(arc));
      }
    }
    for (Set<Integer> routers :
        new KosarajuStrongConnectivityInspector<>(hops).stronglyConnectedSets()) {
      routers.forEach(node -> forwarding.looping[node] = routers.size() > 1);
    }
  }

  private void traceLosses(HopByHopForwarding forwarding, int[] order) {
    double[] lost = new double[order.length];
    double[] looped = new double[order.length];
    IntToDoubleFunction lostBeyond = arc -> lost[graph.head(arc)];
    IntToDoubleFunction loopedBeyond = arc -> looped[graph.head(arc)];
    for (int at = order.length - 1; at >= 0; at--) {
      int node = order[at];
      if (forwarding.hopCount[node] > 0) {
        lost[node] = forwarding.highestMean(node, lostBeyond);
        looped[node] = lost[node] == 0 ? 0 : forwarding.highestMean(node, loopedBeyond);
      } else if (!forwarding.delivers(node)) {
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
      for (int node = 0; node < graph.nodeCount(); node++) {
        int at = matrix * graph.nodeCount() + node;
        for (int arc = forwarding.firstHop[node]; arc >= 0; arc = forwarding.hopAfter(arc)) {
          for (int channel : graph.channels(arc)) {
            loads[first + channel] += sign * forwarding.share[at];
          }
        }
        int exit =
            forwarding.delivers(node)
                ? graph.targets().exitChannel(forwarding.destination, node)
                : -1;
        if (exit >= 0) {
          loads[first + exit] += sign * forwarding.throughput[at];
        }
        if (forwarding.lost[node] > 0) {
          double unaccepted =
              model.losses.unacceptedShare(
                  node,
                  forwarding.placeOf(forwarding.destination),
                  forwarding.lost[node],
                  forwarding.looped[node]);
          loads[first + model.channels] +=
              sign * Math.ceil(forwarding.demand[at] * forwarding.lost[node]);
          loads[first + model.channels + 1] += sign * Math.ceil(forwarding.demand[at] * unaccepted);
        }
      }
    }
  }
}
