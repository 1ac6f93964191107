package org.graceful.importers.database;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.network.Leaking;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Router;
import org.graceful.importers.Names;
import org.graceful.importers.assembly.KnownBorders;
import org.graceful.importers.database.Advertisement.Flag;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.BorderPolicy;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.Summary;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputProblem;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/**
 * Works out from what border routers announce how they are configured: stub areas, ranges and
 * leaking. A router is followed through the areas by its own address, which is its ID or else the
 * first host route that it announces.
 */
final class AnnouncedBorders {
  private final Database database;
  private final Network network;

  private final Consumer<InputProblem> warnings;

  /** The network's routers by their names in the database. */
  private final Map<String, Router> routers = new LinkedHashMap<>();

  private final Map<String, Home> homes = new LinkedHashMap<>();
  private final List<KnownBorders.Range> ranges = new ArrayList<>();

  /** A router's own address, and where it announces it. */
  private record Home(AreaGraph graph, Prefix address) {}

  AnnouncedBorders(
      Database database,
      Network network,
      Map<String, String> names,
      Consumer<InputProblem> warnings) {
    this.database = database;
    this.network = network;

    this.warnings = warnings;

    for (String dumped : database.routers()) {
      network
          .router(names.getOrDefault(dumped, dumped))
          .ifPresent(router -> routers.put(dumped, router));
    }
    routers.keySet().forEach(router -> homeOf(router).ifPresent(home -> homes.put(router, home)));
  }

  /** In IS-IS, what a router of both levels announces may be another's. */
  private Optional<Home> homeOf(String router) {
    List<AreaGraph> graphs = graphsOf(router);
    if (database.isIsis() && graphs.size() > 1) {
      return Optional.empty();
    }
    return graphs.stream()
        .flatMap(
            graph ->
                graph.of(router).prefixes().stream()
                    .filter(Prefix::isHost)
                    .map(address -> new Home(graph, address)))
        .min(Comparator.comparing(home -> !home.address().holds(router)));
  }

  private List<AreaGraph> graphsOf(String router) {
    return database.areas().stream().filter(graph -> graph.has(router)).toList();
  }

  KnownBorders find() {
    Map<String, Router> known = new HashMap<>();
    routers.forEach(
        (dumped, router) ->
            known.put(
                router.name(),
                database.isIsis() ? inLevels(dumped, router) : inAreas(dumped, router)));
    return new KnownBorders(known, database.isIsis() ? List.of() : stubs(), ranges);
  }

  private Router inAreas(String dumped, Router router) {
    List<AreaGraph> graphs = graphsOf(dumped);
    AreaGraph first = graphs.get(0);
    if (graphs.size() == 1 && first.of(dumped).has(Flag.BORDER)) {
      warn(
          InputProblem.Kind.LEFT_OUT,
          first,
          dumped,
          "%s is a border router, but the dumps have only one of its areas; add a dump from it");
    }
    if (first.area().number() == Hierarchy.BACKBONE && first.hasSummaries()) {
      for (AreaGraph graph : graphs.subList(1, graphs.size())) {
        if (!findRanges(dumped, graph, first.summariesOf(dumped)).isEmpty()) {
          warn(
              InputProblem.Kind.NOT_MODELLED,
              graph,
              dumped,
              "%s does not announce all routers of its area to the backbone; if a filter is the cause, add a suppressed range");
        }
      }
    }
    Router revised =
        router.overloaded() && graphs.size() > 1
            ? router.with(Router.PASSING, passing(dumped, graphs).orElse(router.passing()))
            : router;
    Home home = homes.get(dumped);
    return home == null
        ? revised
        : revised.with(Router.AREA, Address.dotted(home.graph().area().number()));
  }

  /** The maximum metric gives all summaries one cost, or leaves each its own. */
  private static Optional<Passing> passing(String border, List<AreaGraph> graphs) {
    List<Prefix> summaries =
        graphs.stream()
            .flatMap(graph -> graph.summariesOf(border).stream())
            .filter(summary -> !summary.isDefault())
            .toList();
    Set<Integer> costs = summaries.stream().map(Prefix::metric).collect(Collectors.toSet());
    if (costs.isEmpty()) {
      return Optional.empty();
    } else if (costs.contains(Passing.DRAINED_COST)) {
      return Optional.of(Passing.USUAL);
    }
    Prefix first = summaries.get(0);
    boolean ownCosts =
        costs.size() > 1
            || first.metric() == 0
            || graphs.stream().anyMatch(graph -> graph.of(border).prefixes().contains(first));
    return Optional.of(ownCosts ? Passing.ROUTES : Passing.at(first.metric()));
  }

  private List<KnownBorders.Stub> stubs() {
    List<KnownBorders.Stub> stubs = new ArrayList<>();
    for (AreaGraph graph : database.areas()) {
      Optional<String> spelling =
          network.links().stream()
              .filter(link -> (int) network.hierarchy().areaOf(link) == graph.area().number())
              .flatMap(link -> network.hierarchy().statedAreaOf(link).stream())
              .findFirst();
      if (spelling.isPresent() && !graph.hasSummaries()) {
        warnings.accept(
            InputProblem.Kind.ASSUMED
                .at(
                    graph.place(),
                    "the dumps have no summary LSAs of %s, so ranges and default routes are unknown; the usual ones are taken"
                        .formatted(graph.area().label()))
                .withCause("summary LSAs are missing")
                .leaving(
                    Feature.DUMP_GAPS,
                    graph.routers().stream()
                        .filter(routers::containsKey)
                        .map(this::nameOf)
                        .toList()));
      }
      if (spelling.isPresent() && graph.type() != Instance.AreaType.NORMAL) {
        boolean nssa = graph.type() == Instance.AreaType.NSSA;
        stubs.add(new KnownBorders.Stub(spelling.get(), nssa, policiesIn(graph)));
      }
    }
    return stubs;
  }

  private Map<String, BorderPolicy> policiesIn(AreaGraph graph) {
    Map<String, BorderPolicy> policies = new LinkedHashMap<>();
    for (String router : routers.keySet()) {
      if (graph.hasSummaries() && graph.has(router) && graph.of(router).has(Flag.BORDER)) {
        List<Prefix> sent = graph.summariesOf(router);
        OptionalLong cost =
            sent.stream().filter(Prefix::isDefault).mapToLong(Prefix::metric).findFirst();
        boolean summaries = !sent.stream().allMatch(Prefix::isDefault);
        policies.put(nameOf(router), BorderPolicy.ofArea(cost, summaries, List.of(), List.of()));
      }
    }
    return policies;
  }

  private Router inLevels(String dumped, Router router) {
    List<AreaGraph> graphs = graphsOf(dumped);
    String address = graphs.get(0).of(dumped).areaAddress();
    Router revised = router.with(Router.AREA, address.isEmpty() ? null : address);
    if (!network.hierarchy().isBorder(router)) {
      return revised;
    }
    Leaking leaking = leaking(dumped, graphs.get(1), graphs.get(0));
    boolean passesNothing =
        leaking == Leaking.NONE
            || (leaking == Leaking.UP && membersOf(graphs.get(1), dumped).isEmpty());
    if (router.overloaded()) {
      // An overload that stops the leaking hides how that is configured.
      return passesNothing
          ? revised.with(Router.PASSING, Passing.USUAL)
          : revised.with(Router.LEAKING, leaking).with(Router.PASSING, Passing.ROUTES);
    }
    if (router.passing().equals(Passing.USUAL)) {
      compareAttachedBit(dumped, router, graphs.get(1), graphs.get(0));
    }
    return passesNothing && router.passing().equals(Passing.NOTHING)
        ? revised
        : revised.with(Router.LEAKING, leaking);
  }

  private Leaking leaking(String border, AreaGraph lower, AreaGraph upper) {
    List<String> inside = membersOf(lower, border);
    List<String> unannounced = findRanges(border, lower, upper.of(border).prefixes());
    boolean up = inside.isEmpty() || unannounced.size() < inside.size();
    Set<Prefix> sentDown = withoutMetrics(lower.of(border).prefixes());
    Set<Prefix> local =
        inside.stream()
            .map(router -> addressOf(router).withoutMetric())
            .collect(Collectors.toSet());
    List<Prefix> outside =
        membersOf(upper, border).stream()
            .map(router -> addressOf(router).withoutMetric())
            .filter(address -> !local.contains(address))
            .toList();
    boolean down = outside.stream().anyMatch(sentDown::contains);
    if ((up && !unannounced.isEmpty()) || (down && !sentDown.containsAll(outside))) {
      warn(
          InputProblem.Kind.NOT_MODELLED,
          upper,
          border,
          "%s passes only some routes between the levels; it is taken to pass all");
    }
    if (up) {
      return down ? Leaking.BOTH : Leaking.UP;
    }
    return down ? Leaking.DOWN : Leaking.NONE;
  }

  private void compareAttachedBit(String border, Router router, AreaGraph lower, AreaGraph upper) {
    String own = upper.of(border).areaAddress();
    Platform platform = router.platform();
    boolean expected =
        (platform != null && platform.attachesByAnyNeighbour())
            || upper.routers().stream()
                .anyMatch(
                    other ->
                        upper.connects(border, other)
                            && !upper.of(other).areaAddress().equals(own));
    if (expected != lower.of(border).has(Flag.ATTACHED)) {
      warn(
          InputProblem.Kind.NOT_MODELLED,
          lower,
          border,
          expected
              ? "%s does not set the attached bit, but the simulation has it do so"
              : "%s sets the attached bit, but the simulation sees no other area behind it");
    }
  }

  /**
   * The routers that have their own address in the area, and that the border router reaches there.
   */
  private List<String> membersOf(AreaGraph graph, String border) {
    return homes.entrySet().stream()
        .filter(home -> home.getValue().graph() == graph && graph.connects(border, home.getKey()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private Prefix addressOf(String router) {
    return Objects.requireNonNull(homes.get(router)).address();
  }

  private static Set<Prefix> withoutMetrics(List<Prefix> prefixes) {
    return prefixes.stream().map(Prefix::withoutMetric).collect(Collectors.toSet());
  }

  /**
   * Notes the wider prefixes that stand for the area's routers, and gives those routers for which
   * nothing stands.
   */
  private List<String> findRanges(String border, AreaGraph graph, List<Prefix> announced) {
    Set<Prefix> exact = withoutMetrics(announced);
    Set<Prefix> own = withoutMetrics(graph.of(border).prefixes());
    List<Prefix> wider =
        announced.stream()
            .filter(
                each -> !each.isHost() && !each.isDefault() && !own.contains(each.withoutMetric()))
            .toList();
    Map<Prefix, List<String>> covered = new LinkedHashMap<>();
    List<String> unannounced = new ArrayList<>();
    for (String router : membersOf(graph, border)) {
      if (!exact.contains(addressOf(router).withoutMetric())) {
        wider.stream()
            .filter(each -> each.covers(addressOf(router)))
            .max(Comparator.comparingInt(Prefix::length))
            .map(range -> covered.computeIfAbsent(range, key -> new ArrayList<>()))
            .orElse(unannounced)
            .add(router);
      }
    }
    covered.forEach((prefix, members) -> addRange(border, graph, prefix, members));
    return unannounced;
  }

  private void addRange(String border, AreaGraph graph, Prefix prefix, List<String> members) {
    IntSummaryStatistics costs = costsOfParts(border, graph, prefix);
    AddressRange.Announcement announcement = AddressRange.Announcement.FIXED;
    if (prefix.metric() == costs.getMin()
        && (database.isIsis() || prefix.metric() != costs.getMax())) {
      announcement = AddressRange.Announcement.LOWEST;
    } else if (prefix.metric() == costs.getMax()) {
      announcement = AddressRange.Announcement.HIGHEST;
    }
    int cost = announcement == AddressRange.Announcement.FIXED ? prefix.metric() : 0;
    ranges.add(
        new KnownBorders.Range(
            "range_" + Names.word(prefix.label()),
            graph.area(),
            nameOf(border),
            new Summary(Address.parse(prefix.label()).orElseThrow(), announcement, cost),
            members.stream().map(this::nameOf).toList()));
  }

  /** What the border router pays for each prefix of the area that lies in the range. */
  private static IntSummaryStatistics costsOfParts(String border, AreaGraph graph, Prefix range) {
    Graph<Object, DefaultWeightedEdge> area =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    graph.routers().forEach(area::addVertex);
    for (Adjacency adjacency : graph.adjacencies()) {
      // A vertex for the segment, since a LAN has too many pairs of routers.
      Object segment = new Object();
      for (Attachment end : adjacency.ends()) {
        Graphs.addEdgeWithVertices(area, end.router(), segment, end.weight());
        Graphs.addEdge(area, segment, end.router(), 0);
      }
    }
    SingleSourcePaths<Object, DefaultWeightedEdge> paths =
        new DijkstraShortestPath<>(area).getPaths(border);
    Map<Prefix, Integer> costs = new HashMap<>();
    for (String router : graph.routers()) {
      Stream<Prefix> lans =
          graph.of(router).neighbours().stream()
              .filter(each -> !each.vertex().isRouter())
              .flatMap(
                  each ->
                      graph.prefixes(each.vertex()).stream()
                          .map(subnet -> subnet.withMetric(each.metric())));
      Stream.concat(graph.of(router).prefixes().stream(), lans)
          .filter(each -> range.covers(each) && graph.connects(border, router))
          .forEach(
              each ->
                  costs.merge(
                      each.withoutMetric(),
                      (int) (paths.getWeight(router) + each.metric()),
                      Math::min));
    }
    return costs.values().stream().mapToInt(Integer::intValue).summaryStatistics();
  }

  private String nameOf(String router) {
    return Objects.requireNonNull(routers.get(router)).name();
  }

  private void warn(InputProblem.Kind kind, AreaGraph graph, String router, String message) {
    Feature feature =
        kind == InputProblem.Kind.LEFT_OUT ? Feature.DUMP_GAPS : Feature.UNEXPLAINED_ROUTES;
    warnings.accept(
        kind.at(graph.of(router).place(), message.formatted(nameOf(router)))
            .withCause(message.formatted("a router"))
            .leaving(feature, List.of(nameOf(router))));
  }
}
