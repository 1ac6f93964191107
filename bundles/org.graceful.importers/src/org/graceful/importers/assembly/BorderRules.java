package org.graceful.importers.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Leaking;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.StubArea;
import org.graceful.importers.Names;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.BorderPolicy;

/**
 * Gives a network of several areas or levels its routers' own areas, its stub areas and its ranges.
 * It writes only what a plan may say: nothing that is implied, and nothing about a router or a link
 * that is not at that border or in that area.
 */
final class BorderRules {
  private final Network network;
  private final Hierarchy hierarchy;

  /** For each router, the OSPF area of its address, or the position of its level-1 area. */
  private final Map<String, Long> homes = new HashMap<>();

  /** The same for all border routers that have one range. */
  private record RangeKey(long home, String prefix, List<String> covered) {}

  private BorderRules(Network network) {
    this.network = network;
    hierarchy = network.hierarchy();
    if (network.protocol().isIsis()) {
      List<List<Router>> areas = hierarchy.levelOneAreas();
      for (int i = 0; i < areas.size(); i++) {
        for (Router router : areas.get(i)) {
          homes.put(router.name(), (long) i);
        }
      }
    } else {
      network.routers().forEach(router -> homes.put(router.name(), hierarchy.homeAreaOf(router)));
    }
  }

  /** The plain network's links have their areas or levels already. */
  static Network apply(
      KnownBorders known, Network plain, Map<String, List<Address>> linkAddresses) {
    Network placed =
        plain.withRouters(
            router ->
                withoutImplied(known.routers().getOrDefault(router.name(), router), router, plain));
    BorderRules rules = new BorderRules(placed);
    Igp igp =
        plain
            .igp()
            .withStubAreas(
                known.stubs().stream().flatMap(stub -> rules.entries(stub).stream()).toList())
            .withRanges(rules.ranges(known.ranges(), linkAddresses));
    return new Network(plain.name(), igp, placed.nodes(), plain.links(), plain.ports());
  }

  private static Router withoutImplied(Router known, Router plain, Network network) {
    if (network.protocol().isIsis()) {
      return network.hierarchy().isBorder(plain) ? known : known.with(Router.LEAKING, Leaking.UP);
    }
    return network.hierarchy().homeAreaOf(known) == network.hierarchy().homeAreaOf(plain)
        ? known.with(Router.AREA, null)
        : known;
  }

  /** In IS-IS, a border router borders on its own level-1 area only. */
  private boolean borders(String name, long area) {
    Router router = network.router(name).orElseThrow();
    return hierarchy.isBorder(router)
        && (network.protocol().isIsis() || hierarchy.areasOf(router).contains(area));
  }

  /** One for the area, or one for each group of its border routers where these differ. */
  private List<StubArea> entries(KnownBorders.Stub stub) {
    long area = Hierarchy.areaNumber(stub.area());
    if (area == Hierarchy.BACKBONE) {
      return List.of();
    }
    Map<BorderPolicy, List<String>> alike = new LinkedHashMap<>();
    stub.senders()
        .forEach(
            (router, policy) -> {
              if (borders(router, area)) {
                BorderPolicy sent =
                    BorderPolicy.ofArea(
                        policy.defaultCost(), policy.summaries(), List.of(), List.of());
                alike.computeIfAbsent(sent, key -> new ArrayList<>()).add(router);
              }
            });
    if (alike.isEmpty()) {
      return List.of(
          new StubArea(
              stub.area(),
              stub.nssa(),
              List.of(),
              StubArea.usualDefaultCost(stub.nssa(), true),
              true));
    }
    List<StubArea> entries = new ArrayList<>();
    alike.forEach(
        (sent, routers) -> {
          Integer cost =
              sent.defaultCost().isPresent()
                  ? Integer.valueOf((int) sent.defaultCost().getAsLong())
                  : null;
          entries.add(
              new StubArea(
                  stub.area(),
                  stub.nssa(),
                  alike.size() == 1 ? List.of() : routers,
                  cost,
                  sent.summaries()));
        });
    return entries;
  }

  /** Those that cover a router. The longest prefix comes first, which is how a plan tells it. */
  private List<AddressRange> ranges(
      List<KnownBorders.Range> known, Map<String, List<Address>> linkAddresses) {
    Map<RangeKey, Map<String, KnownBorders.Range>> found = new LinkedHashMap<>();
    for (KnownBorders.Range range :
        known.stream()
            .sorted(Comparator.comparingInt(each -> -each.summary().prefix().prefixLength()))
            .toList()) {
      long home =
          range.area().isis()
              ? homeOf(range.border())
              : Integer.toUnsignedLong(range.area().number());
      List<String> covered =
          range.covered().stream().filter(router -> homeOf(router) == home).toList();
      if (borders(range.border(), home) && !covered.isEmpty()) {
        found
            .computeIfAbsent(
                new RangeKey(home, range.summary().prefix().subnet(), covered),
                key -> new LinkedHashMap<>())
            .put(range.border(), range);
      }
    }
    Names names = new Names();
    network.nodes().forEach(node -> names.claim(node.name()));
    List<AddressRange> ranges = new ArrayList<>();
    found.forEach(
        (key, byBorder) -> {
          KnownBorders.Range first = byBorder.values().iterator().next();
          List<String> links =
              network.links().stream()
                  .filter(link -> isIn(link, key.home()))
                  .map(Link::name)
                  .filter(
                      link ->
                          linkAddresses.getOrDefault(link, List.of()).stream()
                              .anyMatch(first.summary()::covers))
                  .toList();
          ranges.add(
              new AddressRange(
                  names.claim(first.name()),
                  byBorder.values().stream().map(BorderRules::border).toList(),
                  key.covered(),
                  links));
        });
    return ranges;
  }

  private static AddressRange.Border border(KnownBorders.Range range) {
    return new AddressRange.Border(
        range.border(), range.summary().announcement(), range.summary().cost());
  }

  /** Negative for a router that is only in level 2. */
  private long homeOf(String router) {
    return homes.getOrDefault(router, -1L);
  }

  private boolean isIn(Link link, long home) {
    return network.protocol().isIsis()
        ? hierarchy.levelsOf(link).include(1) && homeOf(link.first().node()) == home
        : hierarchy.areaOf(link) == home;
  }
}
