package org.graceful.engine.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.BorderRule;
import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.StubArea;
import org.graceful.engine.routing.routes.RouteSelection;

/**
 * The plain model of areas, levels and exits. As on real routers, advertisements are put into each
 * area's database, and each router then works out its own table from its own distances. It shares
 * no code with {@link RouteSelection}, which searches backwards from the target instead.
 */
final class ReferenceRouters {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final NetworkState state;
  private final Network network;
  private final Hierarchy hierarchy;
  private final boolean isis;
  private final List<ReferenceEvaluator.Hop> hops;
  private final List<Router> routers;
  private final Map<Long, double[][]> distances = new HashMap<>();
  private final Map<Long, Map<ReferenceEvaluator.Hop, Double>> weights = new HashMap<>();
  private final Map<Router, List<Long>> areas = new IdentityHashMap<>();
  private final Map<Router, Boolean> borders = new IdentityHashMap<>();
  private final Map<Router, Route> defaults;

  /** An advertisement. An area is an OSPF area's number or an IS-IS level; lower ranks win. */
  private record Advert(Router router, long area, int rank, double cost) {}

  /** A route without next hops drops or delivers. */
  private record Route(int rank, double cost, long area, Set<ReferenceEvaluator.Hop> hops) {}

  ReferenceRouters(NetworkState state, List<ReferenceEvaluator.Hop> hops) {
    this.state = state;
    this.hops = hops;
    network = state.network();
    hierarchy = network.hierarchy();
    isis = network.protocol().isIsis();
    routers = network.routers().stream().filter(state::isUp).toList();
    defaults = hierarchy.isFlat() ? Map.of() : toDefault();
  }

  /** The routers in service that the target is at. */
  List<Router> exits(String target) {
    return routers.stream()
        .filter(
            router ->
                router.name().equals(target)
                    || network
                        .destination(target)
                        .filter(each -> each.leavesAt(router.name()))
                        .isPresent())
        .toList();
  }

  /** By node index, the next hops towards the target before path limits. */
  Map<Integer, Set<ReferenceEvaluator.Hop>> nextHops(String target) {
    List<Router> exits = exits(target);
    List<Router> undrained = exits.stream().filter(router -> !state.isOverloaded(router)).toList();
    List<AddressRange> ranges =
        network.igp().ranges().stream()
            .filter(range -> !hierarchy.isFlat() && range.covered().contains(target))
            .sorted(Comparator.comparingInt(range -> range.covered().size()))
            .toList();
    List<Map<Router, Route>> longestFirst = new ArrayList<>();
    longestFirst.add(toPrefix(undrained.isEmpty() ? exits : undrained, ranges));
    ranges.forEach(range -> longestFirst.add(toRange(range)));
    longestFirst.add(defaults);
    if (undrained.size() < exits.size()) {
      longestFirst.add(toPrefix(exits, ranges));
    }
    Map<Integer, Set<ReferenceEvaluator.Hop>> next = new HashMap<>();
    exits.forEach(exit -> next.put(index(exit), Set.of()));
    longestFirst.forEach(
        routes -> routes.forEach((router, route) -> next.putIfAbsent(index(router), route.hops())));
    return next;
  }

  private Map<Router, Route> toPrefix(List<Router> exits, List<AddressRange> ranges) {
    List<Advert> adverts = new ArrayList<>();
    for (Router exit : exits) {
      if (isis) {
        adverts.addAll(List.of(new Advert(exit, 1, 1, 0), new Advert(exit, 2, 2, 0)));
      } else {
        adverts.add(new Advert(exit, hierarchy.isFlat() ? 0 : hierarchy.homeAreaOf(exit), 1, 0));
      }
    }
    tables(adverts)
        .forEach(
            (router, route) -> {
              boolean hidden =
                  ranges.stream()
                      .anyMatch(range -> has(router, range) && areaOf(range) == route.area());
              if (route.rank() == 1 && !hidden) {
                adverts.addAll(summaries(router, route.area(), route.cost()));
              }
            });
    return withRoutesPassedOn(adverts, Map.of());
  }

  private Map<Router, Route> toRange(AddressRange range) {
    List<Advert> adverts = new ArrayList<>();
    Map<Router, Route> discards = new HashMap<>();
    for (AddressRange.Border border : range.borders()) {
      Router router = network.router(border.router()).orElseThrow();
      DoubleSummaryStatistics parts =
          partsOf(range, router).filter(Double::isFinite).summaryStatistics();
      double cost =
          switch (border.announcement()) {
            case HIGHEST -> parts.getMax();
            case LOWEST -> parts.getMin();
            case FIXED -> border.cost();
            case SUPPRESSED -> NONE;
          };
      boolean announces = isis ? router.leaking().goesUp() && passes(router) : isBorder(router);
      if (state.isUp(router) && parts.getCount() > 0 && cost < NONE && announces) {
        adverts.addAll(summaries(router, areaOf(range), cost));
        discards.put(router, new Route(0, 0, 0, Set.of()));
      }
    }
    return withRoutesPassedOn(adverts, discards);
  }

  private DoubleStream partsOf(AddressRange range, Router border) {
    long area = areaOf(range);
    DoubleStream addresses =
        range.covered().stream()
            .mapToDouble(
                name ->
                    exits(name).stream()
                        .filter(exit -> isis || hierarchy.homeAreaOf(exit) == area)
                        .mapToDouble(exit -> distance(area, index(border), index(exit)))
                        .reduce(NONE, Math::min));
    DoubleStream subnets =
        range.links().stream()
            .map(name -> network.link(name).orElseThrow())
            .filter(state::isUp)
            .mapToDouble(
                link ->
                    network.weightedDirections(link).stream()
                        .mapToDouble(
                            way ->
                                distance(area, index(border), network.nodeIndex(way.from()))
                                    + state.levelOneWeight(way))
                        .reduce(NONE, Math::min));
    return DoubleStream.concat(addresses, subnets);
  }

  private long areaOf(AddressRange range) {
    return isis ? 1 : hierarchy.homeAreaOf(hierarchy.anchorOf(range));
  }

  private static boolean has(Router router, AddressRange range) {
    return range.borders().stream().anyMatch(border -> border.router().equals(router.name()));
  }

  /** The tables once border routers have passed on what they have from the backbone or level 2. */
  private Map<Router, Route> withRoutesPassedOn(List<Advert> adverts, Map<Router, Route> discards) {
    Map<Router, Route> routes = tables(adverts);
    routes.putAll(discards);
    routes.forEach(
        (router, route) -> {
          if (route.rank() == 2 && route.area() == (isis ? 2 : 0)) {
            adverts.addAll(summaries(router, route.area(), route.cost()));
          }
        });
    routes = tables(adverts);
    routes.putAll(discards);
    return routes;
  }

  /** What the router tells its other areas of a route that it has in one. */
  private List<Advert> summaries(Router router, long from, double cost) {
    if (isis) {
      boolean leaks = from == 1 ? router.leaking().goesUp() : router.leaking().goesDown();
      double capped =
          state.settings(router.name()).style() == Protocol.ISIS_NARROW ? Math.min(63, cost) : cost;
      return leaks && hierarchy.isBorder(router) && passes(router)
          ? List.of(new Advert(router, 3 - from, (int) from + 1, capped))
          : List.of();
    }
    return areasOf(router).stream()
        .filter(area -> area != from && isBorder(router) && cost < 0xFF_FFFF)
        .filter(area -> hierarchy.stubAreaAt(router, area).map(StubArea::summaries).orElse(true))
        .map(area -> new Advert(router, area, 2, announced(router, cost)))
        .toList();
  }

  private Map<Router, Route> toDefault() {
    List<Advert> adverts = new ArrayList<>();
    for (Router router : routers) {
      if (isis
          && isAttached(router)
          && !state.isOverloaded(router)
          && state.settings(router.name()).passing().equals(Passing.USUAL)) {
        adverts.add(new Advert(router, 1, 1, 0));
      } else if (!isis && isBorder(router)) {
        for (long area : areasOf(router)) {
          hierarchy
              .stubAreaAt(router, area)
              .map(StubArea::defaultCost)
              .ifPresent(cost -> adverts.add(new Advert(router, area, 2, announced(router, cost))));
        }
      }
    }
    Map<Router, Route> routes = tables(adverts);
    routes.keySet().removeIf(isis ? this::isAttached : this::isBorder);
    return routes;
  }

  private boolean isAttached(Router router) {
    if (!hierarchy.isBorder(router)) {
      return false;
    }
    List<Router> own =
        hierarchy.levelOneAreas().stream()
            .filter(area -> area.contains(router))
            .findFirst()
            .orElseThrow();
    return routers.stream()
        .filter(other -> router.platform() == Platform.FRR ? other != router : !own.contains(other))
        .anyMatch(other -> distance(2, index(router), index(other)) < NONE);
  }

  private List<Long> areasOf(Router router) {
    return areas.computeIfAbsent(router, hierarchy::areasOf);
  }

  private boolean isBorder(Router router) {
    return borders.computeIfAbsent(router, this::actsAsBorder);
  }

  private boolean actsAsBorder(Router router) {
    List<Long> active =
        areasOf(router).stream()
            .filter(area -> area == hierarchy.homeAreaOf(router) || hasNeighbour(router, area))
            .toList();
    return !hierarchy.isFlat()
        && active.size() > 1
        && (active.contains(0L) || router.effectiveBorderRule() == BorderRule.RFC2328);
  }

  private boolean hasNeighbour(Router router, long area) {
    int node = index(router);
    return hops.stream().anyMatch(hop -> hop.from == node && weight(hop, area) < NONE);
  }

  private Map<Router, Route> tables(List<Advert> adverts) {
    Map<Router, Route> routes = new LinkedHashMap<>();
    for (Router router : routers) {
      long longest = state.settings(router.name()).style().longestPath();
      boolean backboneOnly =
          !isis
              && isBorder(router)
              && (router.effectiveBorderRule() == BorderRule.RFC2328 || hasNeighbour(router, 0));
      adverts.stream()
          .filter(advert -> !(backboneOnly && advert.rank() == 2 && advert.area() != 0))
          .sorted(Comparator.comparingLong(Advert::area))
          .map(advert -> route(router, advert))
          .filter(route -> route.cost() <= longest)
          .reduce(ReferenceRouters::better)
          .ifPresent(route -> routes.put(router, route));
    }
    return routes;
  }

  private static Route better(Route one, Route other) {
    int order =
        Comparator.comparingInt(Route::rank).thenComparingDouble(Route::cost).compare(one, other);
    if (order == 0) {
      one.hops().addAll(other.hops());
    }
    return order <= 0 ? one : other;
  }

  private Route route(Router router, Advert advert) {
    int to = index(advert.router());
    int from = index(router);
    double length = distance(advert.area(), from, to);
    Set<ReferenceEvaluator.Hop> first = new HashSet<>();
    for (ReferenceEvaluator.Hop hop : hops) {
      if (hop.from == from
          && length < NONE
          && (hop.to == to || !refusesTransit(hop.to))
          && weight(hop, advert.area()) + distance(advert.area(), hop.to, to) == length) {
        first.add(hop);
      }
    }
    return new Route(advert.rank(), length + advert.cost(), advert.area(), first);
  }

  private boolean refusesTransit(int node) {
    return isis && state.isOverloaded(node);
  }

  private double weight(ReferenceEvaluator.Hop hop, long area) {
    return weights
        .computeIfAbsent(area, key -> new HashMap<>())
        .computeIfAbsent(hop, key -> advertisedWeight(hop, area));
  }

  private double advertisedWeight(ReferenceEvaluator.Hop hop, long area) {
    boolean inside =
        hop.links.stream()
            .allMatch(
                link ->
                    isis
                        ? hierarchy.levelsOf(link).include((int) area)
                        : area == (hierarchy.isFlat() ? 0 : hierarchy.areaOf(link)));
    if (!inside || !hop.links.stream().allMatch(state::isUp)) {
      return NONE;
    }
    if (isis) {
      return area == 1 ? state.levelOneWeight(hop.out) : state.weight(hop.out);
    }
    return state.isOverloaded(hop.from) ? 65_535 : state.weight(hop.out);
  }

  private double distance(long area, int from, int to) {
    return distances.computeIfAbsent(area, this::floydWarshall)[from][to];
  }

  private double[][] floydWarshall(long area) {
    int count = network.nodes().size();
    double[][] distance = new double[count][count];
    for (int node = 0; node < count; node++) {
      Arrays.fill(distance[node], NONE);
      distance[node][node] = 0;
    }
    hops.forEach(
        hop ->
            distance[hop.from][hop.to] = Math.min(distance[hop.from][hop.to], weight(hop, area)));
    for (int via = 0; via < count; via++) {
      for (int from = 0; from < count && !refusesTransit(via); from++) {
        for (int to = 0; to < count; to++) {
          distance[from][to] =
              Math.min(distance[from][to], distance[from][via] + distance[via][to]);
        }
      }
    }
    return distance;
  }

  private int index(Router router) {
    return network.nodeIndex(router.name());
  }

  private boolean passes(Router router) {
    return state.isOverloaded(router)
        ? Passing.underOverload(router, state).equals(Passing.ROUTES)
        : !state.settings(router.name()).passing().equals(Passing.NOTHING);
  }

  private double announced(Router router, double cost) {
    if (passes(router)) {
      return cost;
    }
    boolean own =
        state.settings(router.name()).overloaded()
            && state.settings(router.name()).passing().kind() == Passing.Kind.AT_COST;
    return own ? state.settings(router.name()).passing().cost() : 0xFF_0000;
  }
}
