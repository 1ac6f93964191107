package org.graceful.engine.routing.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.network.BorderRule;
import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.StubArea;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.graph.Digraph;
import org.jspecify.annotations.Nullable;

/**
 * OSPF's routes between areas (RFC 2328, sections 12.4.3 and 16.2, and RFC 3509). A router prefers
 * a path inside one of its areas at any cost. Border routers summarise those into their other
 * areas, and pass the backbone's summaries on; a stub area gets a default route from them.
 */
final class OspfRouteSelection extends RouteSelection {
  /** The router acts as a border router now. */
  private static final int BORDER = 4;

  private static final int READS_BACKBONE_ONLY = 8;

  private final RoutingArea backbone;
  private final List<RoutingArea> areas = new ArrayList<>();
  private final List<OuterArea> outerAreas = new ArrayList<>();
  private final @Nullable RoutingArea[] home;
  private final List<RangeRoute> ranges;

  /**
   * An area other than the backbone, and by position what its routers would send into it.
   *
   * @param defaultCosts {@link Digraph#UNREACHABLE} for no default route
   */
  private record OuterArea(RoutingArea area, boolean[] summaries, long[] defaultCosts) {}

  OspfRouteSelection(ArcGraph graph, RoutingNeeds needs, int firstSlot) {
    super(graph, needs, firstSlot, true);
    Hierarchy hierarchy = network.hierarchy();
    long[] areaOfArc =
        IntStream.range(0, graph.arcCount())
            .mapToLong(arc -> hierarchy.areaOf(graph.direction(arc).link()))
            .toArray();
    long[] areaOfNode =
        network.nodes().stream()
            .mapToLong(node -> node instanceof Router router ? hierarchy.homeAreaOf(router) : -1)
            .toArray();
    home = new RoutingArea[graph.nodeCount()];
    long[] numbers =
        Stream.of(new long[] {Hierarchy.BACKBONE}, areaOfArc, areaOfNode)
            .flatMapToLong(Arrays::stream)
            .filter(number -> number >= 0)
            .distinct()
            .sorted()
            .toArray();
    for (long number : numbers) {
      RoutingArea area =
          RoutingArea.of(
              graph,
              arc -> areaOfArc[arc] == number,
              node -> areaOfNode[node] == number,
              arc -> arc);
      areas.add(area);
      Arrays.stream(area.nodes)
          .filter(node -> areaOfNode[node] == number)
          .forEach(node -> home[node] = area);
      if (number != Hierarchy.BACKBONE) {
        outerAreas.add(outerArea(area, number));
      }
    }
    backbone = areas.get(0);
    ranges = RangeRoute.of(graph, node -> home[node], firstRangeSlot());
  }

  private OuterArea outerArea(RoutingArea area, long number) {
    boolean[] summaries = new boolean[area.nodes.length];
    long[] defaultCosts = new long[summaries.length];
    for (int position = 0; position < summaries.length; position++) {
      Optional<StubArea> stub =
          network.hierarchy().stubAreaAt(router(area.nodes[position]), number);
      summaries[position] = stub.map(StubArea::summaries).orElse(true);
      defaultCosts[position] =
          stub.map(StubArea::defaultCost).map(Integer::longValue).orElse(Digraph.UNREACHABLE);
    }
    return new OuterArea(area, summaries, defaultCosts);
  }

  @Override
  List<RangeRoute> ranges() {
    return ranges;
  }

  /** A router is in an area while it has a neighbour there, and always in that of its address. */
  @Override
  int borderStatus(int node, int[] weights) {
    int activeAreas = 0;
    for (RoutingArea area : areas) {
      activeAreas += home[node] == area || area.hasNeighbour(node, weights) ? 1 : 0;
    }
    if (activeAreas < 2) {
      return 0;
    }
    if (router(node).effectiveBorderRule() == BorderRule.RFC2328
        || backbone.hasNeighbour(node, weights)) {
      return BORDER | READS_BACKBONE_ONLY;
    }
    return home[node] == backbone ? BORDER : 0;
  }

  @Override
  boolean decidesStatus(int arc, int border) {
    return graph.tail(arc) == border;
  }

  @Override
  void offerPrefix(RouteTable table, int[] exits, List<RangeRoute> covering) {
    for (RoutingArea area : areas) {
      table.offer(area, exits, node -> home[node] == area ? 0 : Digraph.UNREACHABLE, EVERY_ROUTER);
    }
    long[] costs = new long[graph.nodeCount()];
    @Nullable RoutingArea[] origins = new RoutingArea[costs.length];
    for (int border : borders) {
      origins[border] = table.areaAt(border);
      costs[border] =
          hides(covering, border, origins[border]) ? Digraph.UNREACHABLE : table.costAt(border);
    }
    offerSummaries(table, costs, origins);
  }

  @Override
  void offerRange(RouteTable table, RangeRoute range) {
    long[] costs = new long[graph.nodeCount()];
    @Nullable RoutingArea[] origins = new RoutingArea[costs.length];
    for (int border : borders) {
      costs[border] =
          has(table.weights, border, BORDER)
              ? range.costAt(border, table.weights)
              : Digraph.UNREACHABLE;
      if (costs[border] < Digraph.UNREACHABLE) {
        origins[border] = range.area;
        table.discardAt(border);
      }
    }
    offerSummaries(table, costs, origins);
  }

  /** Given, by node, what each border router has inside one of its areas, and in which. */
  private void offerSummaries(RouteTable table, long[] costs, @Nullable RoutingArea[] origins) {
    int[] weights = table.weights;
    table.nextKind();
    table.offer(
        backbone,
        borders,
        node ->
            origins[node] == backbone ? Digraph.UNREACHABLE : summary(weights, node, costs[node]),
        EVERY_ROUTER);
    for (int border : borders) {
      if (origins[border] == null) {
        costs[border] = table.costAt(border);
      }
    }
    for (OuterArea outer : outerAreas) {
      RoutingArea area = outer.area();
      table.offer(
          area,
          borders,
          node ->
              origins[node] != area && outer.summaries()[area.positionOf(node)]
                  ? summary(weights, node, costs[node])
                  : Digraph.UNREACHABLE,
          node -> !has(weights, node, READS_BACKBONE_ONLY));
    }
  }

  /** A border router takes no default route from a stub area, even without the backbone. */
  @Override
  void offerDefault(RouteTable table) {
    for (OuterArea outer : outerAreas) {
      table.offer(
          outer.area(),
          borders,
          node -> summary(table.weights, node, outer.defaultCosts()[outer.area().positionOf(node)]),
          node -> !has(table.weights, node, BORDER));
    }
  }

  private long summary(int[] weights, int node, long cost) {
    if (cost >= Passing.UNUSABLE_COST || !has(weights, node, BORDER)) {
      return Digraph.UNREACHABLE;
    }
    if (!has(weights, node, DRAINED)) {
      return cost;
    }
    Passing passing = underOverload(weights, node);
    return switch (passing.kind()) {
      case USUAL, NOTHING -> Passing.DRAINED_COST;
      case ROUTES -> cost;
      case AT_COST -> passing.cost() < Passing.UNUSABLE_COST ? passing.cost() : Digraph.UNREACHABLE;
    };
  }
}
