package org.graceful.engine.routing.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.graceful.engine.change.Job;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.graph.Digraph;
import org.jspecify.annotations.Nullable;

/** An {@link AddressRange} prepared for route selection, with a slot for each border router. */
final class RangeRoute {
  /** In a slot: the router reaches no part of the range. Any other value is its cost plus one. */
  private static final int INACTIVE = 0;

  /** The most that a summary's 24 bits hold. */
  private static final int HIGHEST_COST = 0xFF_FFFF;

  /** The area that the range's parts are in. */
  final RoutingArea area;

  /** The range's border routers that are in that area. */
  final int[] borders;

  private final ArcGraph graph;
  private final List<AddressRange.Border> settings;
  private final BitSet targets = new BitSet();
  private final List<Link> links;
  private final int firstSlot;

  /** The routers in the area that have a covered address. */
  private final List<int[]> parts = new ArrayList<>();

  private RangeRoute(
      ArcGraph graph,
      AddressRange range,
      RoutingArea area,
      IntFunction<@Nullable RoutingArea> home,
      int firstSlot) {
    this.graph = graph;
    this.area = area;
    this.firstSlot = firstSlot;
    Network network = graph.network();
    settings =
        range.borders().stream()
            .filter(border -> area.contains(network.nodeIndex(border.router())))
            .toList();
    borders = settings.stream().mapToInt(border -> network.nodeIndex(border.router())).toArray();
    range.covered().forEach(name -> targets.set(network.targetIndex(name)));
    targets.stream()
        .forEach(
            target ->
                parts.add(
                    Arrays.stream(graph.targets().exits(target))
                        .filter(node -> home.apply(node) == area)
                        .toArray()));
    links = range.links().stream().map(name -> network.link(name).orElseThrow()).toList();
  }

  /**
   * The network's ranges, the narrowest first, and those that {@link AddressRange#tiesWith tie} as
   * declared.
   *
   * @param home the area of a router's own address, as far as a range can cover it
   */
  static List<RangeRoute> of(
      ArcGraph graph, IntFunction<@Nullable RoutingArea> home, int firstSlot) {
    Network network = graph.network();
    List<AddressRange> ranges = new ArrayList<>(network.igp().ranges());
    ranges.sort(Comparator.comparingInt(range -> range.covered().size()));
    List<RangeRoute> routes = new ArrayList<>();
    int slot = firstSlot;
    for (AddressRange range : ranges) {
      RoutingArea area = home.apply(network.nodeIndex(network.hierarchy().anchorOf(range).name()));
      if (area != null) {
        RangeRoute route = new RangeRoute(graph, range, area, home, slot);
        routes.add(route);
        slot += route.borders.length;
      }
    }
    return List.copyOf(routes);
  }

  boolean covers(int target) {
    return targets.get(target);
  }

  IntStream slots() {
    return IntStream.range(firstSlot, firstSlot + borders.length);
  }

  boolean hasSlot(int slot) {
    return firstSlot <= slot && slot < firstSlot + borders.length;
  }

  /** Whether the job, which has those arcs, can alter the range's costs. */
  boolean dependsOn(Job job, int[] arcs) {
    return job.target() instanceof Router
        || job.footprint(graph.network()).stream()
            .anyMatch(direction -> links.contains(direction.link()))
        || Arrays.stream(arcs).anyMatch(arc -> Arrays.binarySearch(area.arcs, arc) >= 0);
  }

  /** Whether the router keeps to itself the covered routes that it has in that area. */
  boolean summarises(int node, @Nullable RoutingArea learnedIn) {
    return learnedIn == area && indexOf(node) >= 0;
  }

  /** What the router announces for the range, or {@link Digraph#UNREACHABLE}. */
  long costAt(int node, int[] weights) {
    int index = indexOf(node);
    return index < 0 || weights[firstSlot + index] == INACTIVE
        ? Digraph.UNREACHABLE
        : weights[firstSlot + index] - 1;
  }

  private int indexOf(int node) {
    for (int index = 0; index < borders.length; index++) {
      if (borders[index] == node) {
        return index;
      }
    }
    return -1;
  }

  void deriveCosts(NetworkState state, int[] weights) {
    for (int index = 0; index < borders.length; index++) {
      AddressRange.Border border = settings.get(index);
      LongSummaryStatistics costs =
          costsOfParts(state, area.distancesFrom(borders[index], weights));
      long cost =
          switch (border.announcement()) {
            case HIGHEST -> costs.getMax();
            case LOWEST -> costs.getMin();
            case FIXED -> border.cost();
            case SUPPRESSED -> -1;
          };
      weights[firstSlot + index] =
          costs.getCount() == 0 || cost < 0 ? INACTIVE : (int) Math.min(cost, HIGHEST_COST) + 1;
    }
  }

  private LongSummaryStatistics costsOfParts(NetworkState state, long[] distance) {
    LongStream addresses =
        parts.stream()
            .flatMapToLong(
                routers ->
                    Arrays.stream(routers)
                        .filter(state::isNodeUp)
                        .mapToLong(node -> distance[area.positionOf(node)])
                        .min()
                        .stream());
    LongStream subnets =
        links.stream().filter(state::isUp).mapToLong(link -> subnetCost(link, state, distance));
    return LongStream.concat(addresses, subnets)
        .filter(cost -> cost < Digraph.UNREACHABLE)
        .summaryStatistics();
  }

  /** Each router on a link announces its subnet at the weight of its own interface. */
  private long subnetCost(Link link, NetworkState state, long[] distance) {
    Network network = graph.network();
    long cheapest = Digraph.UNREACHABLE;
    for (Direction direction : network.weightedDirections(link)) {
      int position = area.positionOf(network.nodeIndex(direction.from()));
      if (position >= 0) {
        cheapest = Math.min(cheapest, distance[position] + state.levelOneWeight(direction));
      }
    }
    return cheapest;
  }
}
