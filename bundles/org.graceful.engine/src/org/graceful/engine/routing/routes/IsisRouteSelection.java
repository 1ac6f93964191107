package org.graceful.engine.routing.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.graph.Digraph;
import org.jspecify.annotations.Nullable;

/**
 * IS-IS's routes between levels (RFC 1195 and RFC 2966). A router prefers level 1, then level 2,
 * then what was leaked down into level 1. A level-1 router sends the rest to the nearest router
 * that sets the attached bit. {@link Passing} says what an overloaded router passes between the
 * levels.
 */
final class IsisRouteSelection extends RouteSelection {
  private static final int ATTACHED = 4;

  private final RoutingArea levelTwo;
  private final List<RoutingArea> levelOneAreas = new ArrayList<>();
  private final @Nullable RoutingArea[] levelOneAreaOf;

  /** By node: equal for routers with the same area address. */
  private final int[] address;

  private final List<RangeRoute> ranges;

  IsisRouteSelection(
      ArcGraph graph, RoutingNeeds needs, int firstSlot, IntUnaryOperator levelOneSlot) {
    super(graph, needs, firstSlot, true);
    levelTwo = RoutingArea.of(graph, arc -> graph.isInLevel(arc, 2), node -> false, arc -> arc);
    levelOneAreaOf = new RoutingArea[graph.nodeCount()];
    address = IntStream.range(0, graph.nodeCount()).toArray();
    Map<String, Integer> addresses = new HashMap<>();
    for (Router router : network.routers()) {
      int node = network.nodeIndex(router.name());
      String stated = router.area();
      address[node] = stated == null ? node : addresses.computeIfAbsent(stated, first -> node);
    }
    for (List<Router> routers : network.hierarchy().levelOneAreas()) {
      BitSet members = new BitSet();
      routers.forEach(router -> members.set(network.nodeIndex(router.name())));
      RoutingArea area =
          RoutingArea.of(
              graph,
              arc -> members.get(graph.tail(arc)) && graph.isInLevel(arc, 1),
              members::get,
              levelOneSlot);
      levelOneAreas.add(area);
      Router named =
          routers.stream()
              .filter(router -> router.area() != null)
              .findFirst()
              .orElse(routers.get(0));
      int shared = address[network.nodeIndex(named.name())];
      for (int node : area.nodes) {
        levelOneAreaOf[node] = area;
        address[node] = shared;
      }
    }
    ranges = RangeRoute.of(graph, node -> levelOneAreaOf[node], firstRangeSlot());
  }

  @Override
  List<RangeRoute> ranges() {
    return ranges;
  }

  /** A router is attached while level 2 takes it to another area (ISO 10589, 7.2.9.2). */
  @Override
  int borderStatus(int node, int[] weights) {
    if (!levelTwo.hasNeighbour(node, weights)) {
      return 0;
    }
    Platform platform = router(node).platform();
    boolean attached =
        platform != null && platform.attachesByAnyNeighbour() || reachesAnotherArea(node, weights);
    return attached ? ATTACHED : 0;
  }

  private boolean reachesAnotherArea(int node, int[] weights) {
    return levelTwo.reaches(
        levelTwo.positionOf(node),
        weights,
        position -> address[levelTwo.nodes[position]] != address[node]);
  }

  @Override
  boolean decidesStatus(int arc, int border) {
    return graph.isInLevel(arc, 2) && address[graph.tail(arc)] == address[border];
  }

  @Override
  void offerPrefix(RouteTable table, int[] exits, List<RangeRoute> covering) {
    for (RoutingArea area : levelOneAreas) {
      table.offer(area, exits, node -> 0, EVERY_ROUTER);
    }
    long[] costs = new long[graph.nodeCount()];
    for (int border : borders) {
      boolean hidden = hides(covering, border, table.areaAt(border));
      costs[border] = hidden ? Digraph.UNREACHABLE : carriedUp(table, border, table.costAt(border));
    }
    Arrays.stream(exits).forEach(exit -> costs[exit] = 0);
    offerLevelTwo(
        table, IntStream.concat(Arrays.stream(borders), Arrays.stream(exits)).toArray(), costs);
  }

  @Override
  void offerRange(RouteTable table, RangeRoute range) {
    long[] costs = new long[graph.nodeCount()];
    for (int border : range.borders) {
      costs[border] = carriedUp(table, border, range.costAt(border, table.weights));
      if (costs[border] < Digraph.UNREACHABLE) {
        table.discardAt(border);
      }
    }
    offerLevelTwo(table, range.borders, costs);
  }

  private long carriedUp(RouteTable table, int border, long cost) {
    return router(border).leaking().goesUp() ? passedOn(table, border, cost) : Digraph.UNREACHABLE;
  }

  /** Offers level 2's routes, and then what routers leak down of those. */
  private void offerLevelTwo(RouteTable table, int[] announcers, long[] costs) {
    table.nextKind();
    table.offer(levelTwo, announcers, node -> costs[node], EVERY_ROUTER);
    table.nextKind();
    for (RoutingArea area : levelOneAreas) {
      table.offer(
          area,
          borders,
          node ->
              table.areaAt(node) == levelTwo && router(node).leaking().goesDown()
                  ? passedOn(table, node, table.costAt(node))
                  : Digraph.UNREACHABLE,
          EVERY_ROUTER);
    }
  }

  /** With narrow metrics, a route in the other level says 63 at most. */
  private long passedOn(RouteTable table, int node, long cost) {
    int[] weights = table.weights;
    Passing passing = passing(weights, node);

    if (cost >= Digraph.UNREACHABLE
        || passing.equals(Passing.NOTHING)
        || has(weights, node, DRAINED) && !underOverload(weights, node).attractsTraffic()) {
      return Digraph.UNREACHABLE;
    }
    return has(weights, node, NARROW) ? Math.min(cost, Protocol.ISIS_NARROW.maxWeight()) : cost;
  }

  @Override
  void offerDefault(RouteTable table) {
    int[] weights = table.weights;
    for (RoutingArea area : levelOneAreas) {
      table.offer(
          area,
          borders,
          node ->
              has(weights, node, ATTACHED)
                      && !has(weights, node, DRAINED)
                      && passing(weights, node).equals(Passing.USUAL)
                  ? 0
                  : Digraph.UNREACHABLE,
          node -> !has(weights, node, ATTACHED));
    }
  }
}
