package org.graceful.engine.routing.routes;

import java.util.List;
import org.graceful.engine.routing.graph.ArcGraph;

/** One area or level: every router forwards towards the nearest exit. */
final class FlatRouteSelection extends RouteSelection {
  private final RoutingArea area;

  FlatRouteSelection(ArcGraph graph, RoutingNeeds needs, int firstSlot) {
    super(graph, needs, firstSlot, false);
    area = RoutingArea.of(graph, arc -> true, node -> false, arc -> arc);
  }

  @Override
  List<RangeRoute> ranges() {
    return List.of();
  }

  @Override
  int borderStatus(int node, int[] weights) {
    return 0;
  }

  @Override
  boolean decidesStatus(int arc, int border) {
    return false;
  }

  @Override
  void offerPrefix(RouteTable table, int[] exits, List<RangeRoute> covering) {
    table.offer(area, exits, node -> 0, EVERY_ROUTER);
  }

  @Override
  void offerRange(RouteTable table, RangeRoute range) {
    // Only border routers announce ranges.
  }

  @Override
  void offerDefault(RouteTable table) {
    // Only border routers announce defaults.
  }
}
