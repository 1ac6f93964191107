package org.graceful.importers.database;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Router;
import org.graceful.importers.assembly.Domain;
import org.graceful.importers.assembly.KnownLink;
import org.graceful.importers.database.AdjacencyMatching.Evidence;
import org.graceful.importers.database.AdjacencyMatching.Match;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.Speed;

/**
 * What configs beside a dump add to its routers and adjacencies: platforms, interfaces and
 * capacities.
 */
final class ConfiguredLinks {
  private final Map<String, Device> devices = new HashMap<>();
  private final List<Domain> domains;
  private final InterfaceAddresses addresses;
  private final Map<Attachment, Direction> directions = new IdentityHashMap<>();
  private final Map<String, Port> ports = new HashMap<>();
  private final Map<String, Router> routers = new HashMap<>();

  ConfiguredLinks(List<Device> configs, List<Domain> domains, Database database) {
    configs.forEach(device -> devices.put(device.name(), device));
    this.domains =
        domains.stream()
            .filter(
                domain ->
                    domain.area().isis() == database.isIsis()
                        && domain.area().ipv6() == database.isIpv6())
            .toList();
    addresses = new InterfaceAddresses(configs);
    for (Domain domain : this.domains) {
      domain.network().ports().forEach(port -> ports.putIfAbsent(port.name(), port));
      domain.network().routers().forEach(router -> routers.putIfAbsent(router.name(), router));
    }
  }

  /**
   * Finds the configs' links for the adjacencies, and gives those back with their ends paired as
   * the configs have them. A parallel link that might be another gets none: a ticket would shut the
   * wrong interface.
   */
  List<Adjacency> match(Area area, List<Adjacency> adjacencies) {
    List<DeclaredSegment> declared =
        domains.stream()
            .filter(domain -> domain.area().equals(area))
            .flatMap(domain -> DeclaredSegment.of(domain.network(), link -> true).stream())
            .toList();
    AdjacencyMatching matching =
        new AdjacencyMatching(declared, adjacencies, out -> out.source().weight(), addresses);
    Map<List<String>, Long> unexplained =
        Stream.concat(
                matching.missing().stream(),
                matching.matches().stream()
                    .filter(match -> match.evidence() == Evidence.ROUTERS)
                    .map(Match::declared))
            .collect(Collectors.groupingBy(DeclaredSegment::routers, Collectors.counting()));
    List<Adjacency> all = new ArrayList<>(matching.surplus());
    for (Match match : matching.matches()) {
      all.add(match.adjacency());
      long rivals =
          unexplained.getOrDefault(match.declared().routers(), 0L)
              - (match.evidence() == Evidence.ROUTERS ? 1 : 0);
      if (match.evidence() == Evidence.ADDRESS || rivals == 0) {
        match
            .declared()
            .ends()
            .forEach(
                out ->
                    match.adjacency().endAt(out.from()).ifPresent(end -> directions.put(end, out)));
      }
    }
    return all;
  }

  private Optional<Link> linkOf(Attachment end) {
    return Optional.ofNullable(directions.get(end)).map(Direction::link);
  }

  /**
   * The configs' link from the first of these ends to the second, or from the only one to a LAN.
   */
  Optional<Link> linkWith(List<Attachment> ends) {
    return linkOf(ends.get(0))
        .filter(
            link ->
                ends.size() == 1
                    ? link.second().weight() == 0
                    : link.first().node().equals(ends.get(0).router())
                        && link.second().node().equals(ends.get(1).router()));
  }

  Optional<Integer> weightOf(Attachment end) {
    return Optional.ofNullable(directions.get(end)).map(out -> out.source().weight());
  }

  /** The end as the configs have it, but with the dump's weight. */
  End end(Attachment end, int weight) {
    Direction out = directions.get(end);
    if (out == null) {
      return End.at(end.router(), weight)
          .with(End.INTERFACE, addresses.interfaceOf(end).map(Interface::name).orElse(null));
    }
    return out.source().weight() == weight ? out.source() : out.source().withWeight(weight, false);
  }

  /** What the configs state, else the TE bandwidth, else the configs' guess. */
  Speed speed(Attachment end) {
    Speed configured =
        linkOf(end)
            .map(link -> new Speed(link.capacity(), link.guessed()))
            .or(() -> addresses.interfaceOf(end).map(Interface::capacity))
            .orElse(Speed.UNKNOWN);
    return configured.guessed() && end.bandwidth() > 0 ? Speed.known(end.bandwidth()) : configured;
  }

  Router router(String name) {
    Device device = devices.get(name);
    return routers.getOrDefault(
        name, Router.named(name).with(Router.PLATFORM, device == null ? null : device.platform()));
  }

  /** Whether each of these routers has a config. */
  boolean hasAll(Collection<String> names) {
    return devices.keySet().containsAll(names);
  }

  /** The configs have warned if its capacity is a guess. */
  Optional<KnownLink.SharedPort> portOf(End end) {
    return Optional.ofNullable(end.port())
        .map(ports::get)
        .map(port -> new KnownLink.SharedPort(port, Optional.empty()));
  }

  /** An OSPF area as the configs spell it, which some platforms need in a ticket. */
  String spelling(Area area) {
    return domains.stream()
        .filter(domain -> domain.area().equals(area))
        .flatMap(domain -> Stream.ofNullable(domain.network().igp().area()))
        .findFirst()
        .orElse(Address.dotted(area.number()));
  }
}
