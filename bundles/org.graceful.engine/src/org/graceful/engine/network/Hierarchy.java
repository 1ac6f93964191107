package org.graceful.engine.network;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The areas or levels of a network as declared, with the defaults filled in. An OSPF area goes by
 * its number, so that 0 and 0.0.0.0 are the same.
 */
public final class Hierarchy {
  /** The number of OSPF's backbone area. */
  public static final long BACKBONE = 0;

  private final Network network;
  private final boolean flat;

  Hierarchy(Network network) {
    this.network = network;
    flat =
        network.protocol().isIsis()
            ? Stream.of(Levels.ONE, Levels.TWO)
                .anyMatch(only -> network.links().stream().allMatch(link -> levelsOf(link) == only))
            : network.links().stream().mapToLong(this::areaOf).distinct().count() <= 1;
  }

  /** The number of an OSPF area that is written as a number or as four octets. */
  public static long areaNumber(String area) {
    long number = 0;
    for (String part : area.split("\\.", -1)) {
      number = number * 256 + Long.parseLong(part);
    }
    return number;
  }

  /** Whether all links are in one area or in one level, so that plain shortest paths decide. */
  public boolean isFlat() {
    return flat;
  }

  /** The link's OSPF area as written on it or on the network, if on either. */
  public Optional<String> statedAreaOf(Link link) {
    return Optional.ofNullable(link.area()).or(() -> Optional.ofNullable(network.igp().area()));
  }

  /** The link's OSPF area. */
  public long areaOf(Link link) {
    return statedAreaOf(link).map(Hierarchy::areaNumber).orElse(BACKBONE);
  }

  /** The link's IS-IS levels as written on it or on the network, if on either. */
  public Optional<Levels> statedLevelsOf(Link link) {
    return Optional.ofNullable(link.levels())
        .or(() -> Optional.ofNullable(network.igp().level()).map(Levels::of));
  }

  /** The link's IS-IS levels. */
  public Levels levelsOf(Link link) {
    return statedLevelsOf(link).orElse(Levels.TWO);
  }

  /** Whether the links are in different OSPF areas, or have no IS-IS level in common. */
  public boolean areApart(Link one, Link other) {
    return network.protocol().isIsis()
        ? Stream.of(1, 2)
            .noneMatch(level -> levelsOf(one).include(level) && levelsOf(other).include(level))
        : areaOf(one) != areaOf(other);
  }

  /** The OSPF area of the router's own address, and of the destinations that leave at it. */
  public long homeAreaOf(Router router) {
    String stated = router.area();
    if (stated != null) {
      return areaNumber(stated);
    }
    List<Long> areas = network.linksOf(router).stream().map(this::areaOf).toList();
    return areas.isEmpty() || areas.contains(BACKBONE) ? BACKBONE : areas.get(0);
  }

  /** The OSPF areas of the router's address and links, in ascending order. */
  public List<Long> areasOf(Router router) {
    return Stream.concat(
            Stream.of(homeAreaOf(router)), network.linksOf(router).stream().map(this::areaOf))
        .distinct()
        .sorted()
        .toList();
  }

  /** Whether the router has a link in that IS-IS level. */
  public boolean isInLevel(Router router, int level) {
    return network.linksOf(router).stream().anyMatch(link -> levelsOf(link).include(level));
  }

  /** Whether the router is in several OSPF areas, or in both IS-IS levels. */
  public boolean isBorder(Router router) {
    return !flat
        && (network.protocol().isIsis()
            ? isInLevel(router, 1) && isInLevel(router, 2)
            : areasOf(router).size() > 1);
  }

  /** What the router sends into the area, if that is a stub area or an NSSA. */
  public Optional<StubArea> stubAreaAt(Router router, long area) {
    List<StubArea> entries =
        network.igp().stubAreas().stream().filter(stub -> areaNumber(stub.area()) == area).toList();
    return entries.stream()
        .filter(stub -> stub.borders().contains(router.name()))
        .findFirst()
        .or(() -> entries.stream().filter(stub -> stub.borders().isEmpty()).findFirst())
        .or(() -> entries.stream().findFirst().map(Hierarchy::withUsualSettings));
  }

  private static StubArea withUsualSettings(StubArea stub) {
    return new StubArea(
        stub.area(), stub.nssa(), List.of(), StubArea.usualDefaultCost(stub.nssa(), true), true);
  }

  /** The router that a range's first part is at, whose area is the range's. */
  public Router anchorOf(AddressRange range) {
    String first = range.covered().get(0);
    return network
        .router(
            network.destination(first).map(named -> named.exits().get(0).router()).orElse(first))
        .orElseThrow();
  }

  /** The IS-IS areas: the groups of routers that level-1 links join, planned ones included. */
  public List<List<Router>> levelOneAreas() {
    return groups(link -> levelsOf(link).include(1), router -> isInLevel(router, 1));
  }

  /** The chosen routers, in the groups that the chosen links join them to. */
  public List<List<Router>> groups(Predicate<Link> links, Predicate<Router> routers) {
    return new NetworkGraph(network, links)
        .components().stream()
            .map(
                nodes ->
                    nodes.stream()
                        .sorted()
                        .flatMap(node -> network.router(network.targetName(node)).stream())
                        .filter(routers)
                        .toList())
            .filter(group -> !group.isEmpty())
            .toList();
  }
}
