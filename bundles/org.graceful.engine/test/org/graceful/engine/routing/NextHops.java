package org.graceful.engine.routing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.graph.ArcGraph;

/** Every router's routing table in one state. */
public final class NextHops {
  private final ArcGraph graph;
  private final Map<String, Forwarding> byDestination = new HashMap<>();

  /** Routes the state. */
  public NextHops(NetworkState state) {
    Simulator simulator = new Simulator(state.network(), List.of());
    simulator.moveTo(state);
    graph = simulator.model().graph();
    for (Forwarding forwarding : simulator.forwardings()) {
      byDestination.put(graph.name(forwarding.destination()), forwarding);
    }
  }

  /** The router's next hops, in the order of its links; none if it has no path. */
  public List<NextHop> from(String router, String destination) {
    Forwarding forwarding = towards(destination);
    List<NextHop> hops = new ArrayList<>();
    int node = graph.network().nodeIndex(router);
    for (int arc = forwarding.firstHop(node); arc >= 0; arc = forwarding.hopAfter(arc)) {
      hops.add(new NextHop(graph.direction(arc), graph.name(graph.head(arc))));
    }
    return hops;
  }

  /** The length of the shortest path, if there is one. */
  public OptionalLong distance(String router, String destination) {
    Forwarding forwarding = towards(destination);
    int node = graph.network().nodeIndex(router);
    return forwarding.reaches(node)
        ? OptionalLong.of(forwarding.metric(node))
        : OptionalLong.empty();
  }

  private Forwarding towards(String destination) {
    Forwarding forwarding = byDestination.get(destination);
    if (forwarding == null) {
      throw new IllegalArgumentException("no router " + destination);
    }
    return forwarding;
  }
}
