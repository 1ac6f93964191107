package org.graceful.importers.database;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.importers.database.AdjacencyMatching.Evidence;
import org.graceful.importers.database.AdjacencyMatching.Match;
import org.graceful.importers.database.Discrepancy.Kind;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.Instance;
import org.graceful.text.Place;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;

/** Holds one area or level of a state against the up-to-date part of the database. */
final class AreaComparison {
  static final String HOW_TO_NAME =
      "To say which router has an ID, add --router-id NAME=ID, or its config with a further --against.";

  private final NetworkState state;
  private final NetworkState declared;
  private final Network network;
  private final Database database;
  private final Map<String, String> names;
  private final Area area;
  private final Predicate<Link> inArea;
  private final String scope;

  /** The routers of which the dumps show the present state. */
  private final Set<String> compared = new HashSet<>();

  private final Set<String> overloadDiffers = new HashSet<>();
  private final List<Discrepancy> found = new ArrayList<>();

  /** The names are the network's, by those of the database. */
  AreaComparison(
      NetworkState state,
      Database database,
      Map<String, String> names,
      Area area,
      Predicate<Link> inArea) {
    this.state = state;
    this.database = database;
    this.names = names;
    this.area = area;
    this.inArea = inArea;
    network = state.network();
    declared = new NetworkState(network);
    scope = network.hierarchy().isFlat() ? "" : " in " + area.label();
  }

  List<Discrepancy> run(InterfaceAddresses addresses) {
    List<Adjacency> adjacencies = database.area(area).map(this::compareRouters).orElse(List.of());
    List<Direction> down =
        network.links().stream()
            .filter(inArea)
            .filter(link -> !state.isUp(link))
            .flatMap(link -> network.weightedDirections(link).stream())
            .toList();
    List<Adjacency> open = new ArrayList<>();
    for (Adjacency adjacency : adjacencies) {
      List<Direction> wronglyUp =
          down.stream()
              .filter(
                  out -> adjacency.ends().stream().anyMatch(end -> addresses.identifies(end, out)))
              .toList();
      wronglyUp.forEach(
          out ->
              reportUp(
                  out.link(),
                  network.isRouter(out.to())
                      ? adjacency.place()
                      : adjacency.endAt(out.from()).orElseThrow().place()));
      // The other routers of a LAN are still to be compared.
      if (wronglyUp.stream().noneMatch(out -> network.isRouter(out.to()))) {
        open.add(adjacency);
      }
    }
    AdjacencyMatching matching =
        new AdjacencyMatching(
            DeclaredSegment.of(network, inArea.and(state::isUp)), open, this::weight, addresses);
    matching.matches().forEach(match -> compareSegment(match, down));
    matching.missing().stream()
        .filter(segment -> segment.routers().stream().anyMatch(compared::contains))
        .forEach(this::reportMissing);
    matching.surplus().forEach(adjacency -> reportSurplus(adjacency, down));
    Set<Link> unidentified =
        matching.matches().stream()
            .filter(match -> match.evidence() == Evidence.WEIGHTS)
            .map(match -> match.declared().link())
            .collect(Collectors.toSet());
    DeclaredSegment.byRouters(DeclaredSegment.of(network, inArea))
        .values()
        .forEach(parallel -> reportIndistinguishable(parallel, unidentified));
    requireCoverage();
    return found;
  }

  /** Compares the routers, and gives the adjacencies among those that the network has. */
  private List<Adjacency> compareRouters(AreaGraph graph) {
    graph
        .gaps()
        .forEach(
            gap ->
                found.add(
                    Kind.INCOMPLETE.general(
                        "The dump cannot be trusted: %s (%s)."
                            .formatted(gap.message(), Discrepancy.where(gap.place())))));
    Set<String> upToDate = graph.upToDate();
    for (String router : graph.routers()) {
      if (upToDate.contains(router)) {
        Optional.ofNullable(names.get(router))
            .flatMap(network::router)
            .ifPresent(known -> compareOverload(known, router, graph));
      }
    }
    graph.oneWay().stream()
        .filter(each -> upToDate.contains(each.router()))
        .forEach(this::reportOneWay);
    List<Adjacency> live =
        graph.adjacencies().stream()
            .filter(each -> upToDate.contains(each.ends().get(0).router()))
            .toList();
    live.forEach(this::reportUnknownNeighbours);
    compareAreaType(graph);
    return live.stream().flatMap(each -> each.renamed(names).stream()).toList();
  }

  private void compareOverload(Router router, String dumped, AreaGraph graph) {
    compared.add(router.name());
    Advertisement advertisement = graph.of(dumped);
    List<Direction> up =
        network.linksOf(router).stream()
            .filter(inArea.and(state::isUp))
            .flatMap(link -> link.directions().stream())
            .filter(out -> out.from().equals(router.name()))
            .toList();
    if (up.isEmpty() || advertisement.neighbours().isEmpty()) {
      return;
    }
    boolean expected =
        state.isOverloaded(router)
            || (!area.isis()
                && up.stream().allMatch(out -> weight(out) == Protocol.OSPF.maxWeight()));
    if (expected != graph.isOverloaded(dumped)) {
      overloadDiffers.add(router.name());
      found.add(
          Kind.DIFFERS.about(
              router,
              "Router %s %s %s%s, but the plan expects it %s (%s)."
                  .formatted(
                      router.name(),
                      expected ? "does not set" : "sets",
                      area.isis() ? "the overload bit" : "the maximum metric",
                      scope,
                      expected ? "to" : "not to",
                      Discrepancy.where(advertisement.place()))));
    }
  }

  private void compareAreaType(AreaGraph graph) {
    boolean declared =
        network.igp().stubAreas().stream()
            .anyMatch(stub -> (int) Hierarchy.areaNumber(stub.area()) == area.number());
    if (!network.hierarchy().isFlat()
        && !declared
        && graph.type() != Instance.AreaType.NORMAL
        && network.links().stream().anyMatch(inArea)) {
      found.add(
          Kind.DIFFERS.general(
              "%s is %s, but the network does not declare it as one."
                  .formatted(area.label(), graph.type().label())));
    } else if (declared
        && graph.upToDate().stream()
            .anyMatch(router -> graph.of(router).has(Advertisement.Flag.EXTERNAL_ROUTING))
        && graph.type() == Instance.AreaType.NORMAL) {
      found.add(
          Kind.DIFFERS.general(
              area.label()
                  + " takes external routes, but the network declares it as a stub area or NSSA."));
    }
  }

  private void reportOneWay(AreaGraph.OneWay oneWay) {
    String router = names.get(oneWay.router());
    if (router == null) {
      return;
    }
    Vertex far = oneWay.entry().vertex();
    String other =
        (far.isRouter() ? names.getOrDefault(far.name(), far.name()) : "the LAN " + far.label())
            + scope;
    String where = Discrepancy.where(oneWay.entry().place());
    found.add(
        switch (oneWay.cause()) {
          case LAN_UNCONFIRMED ->
              Kind.INCOMPLETE.general(
                  "The dumps have no network LSAs of %s, which has LANs. Dump those too."
                      .formatted(area.label()));
          case NOT_IN_DUMP ->
              Kind.INCOMPLETE.about(
                  router(router),
                  "Router %s lists %s, of which the dump has nothing (%s). Dump the whole database, once it has settled."
                      .formatted(router, other, where));
          case SURPLUS ->
              Kind.DIFFERS.about(
                  router(router),
                  "Router %s lists more links to %s than are listed back (%s)."
                      .formatted(router, other, where));
          case NOT_RETURNED ->
              Kind.INCONCLUSIVE.about(
                  router(router),
                  "Router %s lists %s, but is not listed back (%s). The database has not settled, or the dump is cut off: dump it again. If that stays, check that %1$s has no adjacency with it."
                      .formatted(router, other, where));
        });
  }

  private void reportUnknownNeighbours(Adjacency adjacency) {
    Optional<String> known =
        adjacency.routers().stream()
            .flatMap(router -> Stream.ofNullable(names.get(router)))
            .findFirst();
    for (Attachment end : adjacency.ends()) {
      if (known.isPresent() && !names.containsKey(end.router())) {
        found.add(
            Kind.DIFFERS.about(
                router(known.get()),
                "Router %s has a neighbour %s%s that is not in this network (%s). %s"
                    .formatted(
                        known.get(),
                        end.router(),
                        scope,
                        Discrepancy.where(end.place()),
                        HOW_TO_NAME)));
      }
    }
  }

  private void compareSegment(Match match, List<Direction> down) {
    DeclaredSegment segment = match.declared();
    Adjacency adjacency = match.adjacency();
    for (Direction out : segment.ends()) {
      adjacency
          .endAt(out.from())
          .ifPresentOrElse(
              end -> compareWeight(out, end),
              () ->
                  found.add(
                      Kind.DIFFERS.about(
                          out.link(),
                          "Link %s should be up, but %s is not on %s%s."
                              .formatted(out.name(), out.from(), segment.label(), scope))));
    }
    for (Attachment end : adjacency.ends()) {
      if (!segment.routers().contains(end.router())) {
        down.stream()
            .filter(
                out ->
                    out.from().equals(end.router()) && out.to().equals(segment.ends().get(0).to()))
            .findFirst()
            .ifPresentOrElse(
                out -> reportUp(out.link(), end.place()),
                () ->
                    found.add(
                        Kind.DIFFERS.about(
                            router(end.router()),
                            "Router %s is on %s%s, where the network has no link of it (%s)."
                                .formatted(
                                    end.router(),
                                    segment.label(),
                                    scope,
                                    Discrepancy.where(end.place())))));
      }
    }
  }

  private void compareWeight(Direction out, Attachment end) {
    int expected = weight(out);
    if (!end.allows(expected)
        && !(overloadDiffers.contains(out.from()) && end.weight() == Protocol.OSPF.maxWeight())) {
      found.add(
          Kind.DIFFERS.about(
              out.link(),
              "The weight of %s is %s%s, but the plan expects %s (%s)."
                  .formatted(
                      out.label(), end.weight(), scope, expected, Discrepancy.where(end.place()))));
    } else if (end.hidden()
        && state.weight(out) != declared.weight(out)
        && expected != end.weight()) {
      found.add(
          Kind.INCONCLUSIVE.about(
              out.link(),
              "The maximum metric of %s hides the weight of %s. Check that %s."
                  .formatted(out.from(), out.label(), expectation(out))));
    }
  }

  /**
   * Work on the wrong one of two parallel links looks the same, unless the dump has their
   * addresses.
   */
  private void reportIndistinguishable(List<DeclaredSegment> parallel, Set<Link> unidentified) {
    List<Direction> directions =
        parallel.stream().flatMap(segment -> segment.ends().stream()).toList();
    boolean changed = directions.stream().anyMatch(this::isChanged);
    boolean alike =
        parallel.stream()
                .map(
                    segment ->
                        segment.ends().stream()
                            .map(out -> state.isUp(out.link()) ? weight(out) : 0)
                            .toList())
                .distinct()
                .count()
            == 1;
    if (changed
        && !alike
        && directions.stream().map(Direction::link).anyMatch(unidentified::contains)) {
      List<Direction> changedEnds = directions.stream().filter(this::isChanged).toList();
      List<String> expectations =
          directions.stream()
              .filter(out -> changedEnds.stream().anyMatch(each -> each.from().equals(out.from())))
              .map(this::expectation)
              .toList();
      found.add(
          Kind.INCONCLUSIVE.about(
              changedEnds.get(0).link(),
              "The dump does not tell %s apart, so the work may have been done on the wrong one. Check that %s."
                  .formatted(
                      Prose.allOf(parallel.stream().map(DeclaredSegment::label).toList(), 4),
                      Prose.allOf(expectations))));
    }
  }

  private boolean isChanged(Direction out) {
    return state.isUp(out.link()) != declared.isUp(out.link())
        || state.isUp(out.link()) && state.weight(out) != declared.weight(out);
  }

  /** What the operator must find on the router. */
  private String expectation(Direction out) {
    String port = out.source().interfaceName();
    return "%s on %s %s"
        .formatted(
            port == null ? out.link().label() : port + " (" + out.link().label() + ")",
            out.from(),
            state.isUp(out.link()) ? "has weight " + weight(out) : "has no adjacency");
  }

  private void reportMissing(DeclaredSegment segment) {
    List<String> absent =
        segment.routers().stream().filter(router -> !names.containsValue(router)).toList();
    boolean parallel =
        !segment.isLan()
            && network.linksBetween(segment.routers().get(0), segment.routers().get(1)).size() > 1;
    String why =
        absent.isEmpty()
            ? "%s have %s%s"
                .formatted(
                    Prose.allOf(segment.routers(), 4),
                    parallel ? "no adjacency left for it" : "no adjacency",
                    scope)
            : "the dumps have no router " + Prose.anyOf(absent);
    found.add(
        Kind.DIFFERS.about(
            segment.link(), Prose.capitalised(segment.label() + " should be up, but " + why)));
  }

  private void reportSurplus(Adjacency adjacency, List<Direction> down) {
    List<Link> links =
        down.stream()
            .filter(out -> adjacency.routers().contains(out.from()))
            .filter(
                out ->
                    network.isRouter(out.to())
                        ? adjacency.routers().contains(out.to())
                        : isLanOf(out.to(), adjacency))
            .map(Direction::link)
            .distinct()
            .toList();
    if (links.isEmpty()) {
      found.add(
          Kind.DIFFERS.about(
              router(adjacency.routers().get(0)),
              "Routers %s have an adjacency%s for which the network has no link (%s)."
                  .formatted(adjacency.label(), scope, Discrepancy.where(adjacency.place()))));
    } else if (links.size() == 1) {
      reportUp(links.get(0), adjacency.place());
    } else {
      found.add(
          Kind.DIFFERS.about(
              links.get(0),
              "Links %s should be down, but %s have an adjacency%s (%s)."
                  .formatted(
                      Prose.allOf(links.stream().map(Link::name).toList(), 4),
                      adjacency.label(),
                      scope,
                      Discrepancy.where(adjacency.place()))));
    }
  }

  private boolean isLanOf(String lan, Adjacency adjacency) {
    return !adjacency.lan().isEmpty()
        && adjacency.routers().stream()
            .noneMatch(router -> network.linksBetween(router, lan).isEmpty());
  }

  private void reportUp(Link link, Place place) {
    Optional<Router> stopped =
        network.weightedDirections(link).stream()
            .map(out -> router(out.from()))
            .filter(router -> !state.isUp(router))
            .findFirst();
    found.add(
        Kind.DIFFERS.about(
            link,
            "Link %s should be down%s, but has an adjacency%s (%s)."
                .formatted(
                    link.name(),
                    stopped.map(router -> " with router " + router.name()).orElse(""),
                    scope,
                    Discrepancy.where(place))));
  }

  /** Every link must be seen from one of its ends, also to know that it is down. */
  private void requireCoverage() {
    Set<String> seen = new HashSet<>(compared);
    if (!area.isis()) {
      // Without a working interface in an area, a router may print nothing about it.
      database.viewers().keySet().stream()
          .flatMap(viewer -> Stream.ofNullable(names.get(viewer)))
          .filter(
              viewer -> network.linksOf(router(viewer)).stream().noneMatch(inArea.and(state::isUp)))
          .forEach(seen::add);
    }
    List<Link> links = network.links().stream().filter(inArea).toList();
    links.stream()
        .flatMap(link -> link.directions().stream())
        .filter(
            out ->
                compared.contains(out.from())
                    && !network.isRouter(out.to())
                    && state.isUp(out.link()))
        .forEach(out -> seen.add(out.to()));
    List<Link> unseen =
        links.stream()
            .filter(
                link -> !seen.contains(link.first().node()) && !seen.contains(link.second().node()))
            .filter(link -> runningEnd(link).isPresent())
            .toList();
    if (!unseen.isEmpty()) {
      found.add(
          Kind.INCOMPLETE.about(
              unseen.get(0),
              "No dump shows the present state of %s %s%s. Add one from %s."
                  .formatted(
                      Units.plural(unseen.size(), "link"),
                      Prose.allOf(unseen.stream().map(Link::name).toList(), 4),
                      scope,
                      runningEnd(unseen.get(0)).orElseThrow())));
    }
  }

  private Optional<String> runningEnd(Link link) {
    return network.weightedDirections(link).stream()
        .map(Direction::from)
        .filter(name -> state.isUp(router(name)))
        .findFirst();
  }

  private int weight(Direction out) {
    return area.isis() && area.number() == 1 ? state.levelOneWeight(out) : state.weight(out);
  }

  private Router router(String name) {
    return network.router(name).orElseThrow();
  }
}
