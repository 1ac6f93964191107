package org.graceful.importers.database;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.importers.database.Discrepancy.Kind;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.Device;
import org.graceful.text.spelling.Prose;

/** Holds states of one network against the routers' link-state database. */
public final class DatabaseComparison {
  private final Network network;
  private final InterfaceAddresses addresses;
  private final List<Candidate> best;

  /** A database, with the network's names for its routers. */
  private record Candidate(Database database, Map<String, String> names) {
    long routersIn(AreaGraph graph) {
      return graph.routers().stream().filter(names::containsKey).count();
    }
  }

  /**
   * Picks the database that is the network's.
   *
   * @param configs give routers' IDs and interfaces' addresses; there may be none
   * @param ids the IDs or host names of routers in the dumps, by their names in the network
   */
  public DatabaseComparison(
      Network network, List<Database> databases, List<Device> configs, Map<String, String> ids) {
    this.network = network;
    addresses = new InterfaceAddresses(configs);
    List<String> routers = network.routers().stream().map(Router::name).toList();
    List<Candidate> candidates =
        databases.stream()
            .filter(database -> database.isIsis() == network.protocol().isIsis())
            .filter(database -> database.isIpv6() == network.igp().ipv6())
            .map(
                database ->
                    new Candidate(database, RouterIdentities.of(database, routers, configs, ids)))
            .toList();
    best =
        highest(
            candidates,
            Comparator.comparing((Candidate each) -> !each.names().isEmpty())
                .thenComparing(each -> routersInItsAreas(each) > 0)
                .thenComparing(each -> each.database().vrf().isEmpty())
                .thenComparing(this::hasProcess)
                .thenComparingLong(this::routersInItsAreas));
  }

  private static <T> List<T> highest(List<T> items, Comparator<T> order) {
    Optional<T> top = items.stream().max(order);
    return items.stream().filter(each -> order.compare(each, top.orElseThrow()) == 0).toList();
  }

  private boolean hasProcess(Candidate candidate) {
    return candidate.database().viewers().entrySet().stream()
        .anyMatch(
            viewer ->
                Optional.ofNullable(candidate.names().get(viewer.getKey()))
                    .flatMap(network::router)
                    .map(Router::process)
                    .filter(viewer.getValue()::equals)
                    .isPresent());
  }

  private long routersInItsAreas(Candidate candidate) {
    return areas(candidate).keySet().stream()
        .flatMap(area -> candidate.database().area(area).stream())
        .mapToLong(candidate::routersIn)
        .sum();
  }

  /**
   * The areas or levels to compare, with their links. A network of one is not held against the
   * others.
   */
  private Map<Area, Predicate<Link>> areas(Candidate candidate) {
    Hierarchy hierarchy = network.hierarchy();
    List<AreaGraph> dumped = candidate.database().areas();
    Map<Area, Predicate<Link>> areas = new TreeMap<>();
    boolean stated =
        network.links().stream()
            .anyMatch(
                link ->
                    hierarchy.statedAreaOf(link).isPresent()
                        || hierarchy.statedLevelsOf(link).isPresent());
    if (!stated) {
      highest(dumped, Comparator.comparingLong(candidate::routersIn))
          .forEach(graph -> areas.put(graph.area(), link -> true));
      return areas;
    }
    Stream.concat(
            network.links().stream().flatMap(this::areasOf),
            dumped.stream().map(AreaGraph::area).filter(area -> !hierarchy.isFlat()))
        .forEach(area -> areas.put(area, link -> areasOf(link).anyMatch(area::equals)));
    return areas;
  }

  private Stream<Area> areasOf(Link link) {
    Hierarchy hierarchy = network.hierarchy();
    return network.protocol().isIsis()
        ? Stream.of(1, 2)
            .filter(hierarchy.levelsOf(link)::include)
            .map(level -> Area.level(level).withIpv6(network.igp().ipv6()))
        : Stream.of(new Area(false, (int) hierarchy.areaOf(link), false));
  }

  /** All that keeps the database from confirming the state; nothing if it does. */
  public List<Discrepancy> with(NetworkState state) {
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      return List.of(Kind.INCOMPLETE.general(obstacle.get()));
    }
    Candidate chosen = best.get(0);
    Set<Discrepancy> found = new LinkedHashSet<>();
    areas(chosen)
        .forEach(
            (area, links) ->
                found.addAll(
                    new AreaComparison(state, chosen.database(), chosen.names(), area, links)
                        .run(addresses)));
    return found.stream().sorted(Comparator.comparing(Discrepancy::kind)).toList();
  }

  private Optional<String> obstacle() {
    if (best.isEmpty() && network.igp().ipv6()) {
      return Optional.of(
          network.protocol().isIsis()
              ? "This network routes IPv6, but no IS-IS router in the dumps does."
              : "This network runs OSPFv3, whose dumps are not read.");
    } else if (best.isEmpty()) {
      return Optional.of(
          "The dumps hold no %s database."
              .formatted(network.protocol().isIsis() ? "IS-IS" : "OSPF"));
    } else if (!network.igp().ipv6()
        && !best.get(0).database().makesNetwork()
        && best.get(0).database().areas().stream()
            .allMatch(graph -> graph.adjacencies().isEmpty())) {
      return Optional.of(
          "The adjacencies in the dumps are all for IPv6. If the network routes IPv6 alone, add 'ipv6' to its protocol.");
    } else if (best.get(0).names().isEmpty()) {
      return Optional.of(
          "No router of this network is in the dumps, which have %s. %s"
              .formatted(
                  Prose.allOf(List.copyOf(best.get(0).database().routers()), 4),
                  AreaComparison.HOW_TO_NAME));
    }
    return Optional.of(
            "The dumps hold several processes with these routers. Dump only this network's, or give its routers their 'process'.")
        .filter(any -> best.size() > 1);
  }
}
