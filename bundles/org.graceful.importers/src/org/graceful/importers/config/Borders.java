package org.graceful.importers.config;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Leaking;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.StubArea;
import org.graceful.importers.Names;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.IgpInterface;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.Summary;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputProblem;

/** Gives a network of several areas or levels what its routers do between them. */
final class Borders {
  private final Map<String, Endpoint> routers;
  private final Map<Link, List<Endpoint>> endsOfLinks;
  private final Set<InputProblem> warnings = new LinkedHashSet<>();
  private final Map<String, Optional<OwnAddress>> addresses = new HashMap<>();

  /** The address that traffic to a router is bound for. */
  private record OwnAddress(Instance instance, IgpInterface attachment, Address address) {}

  /** A range is one of an OSPF area, or of the level-1 area that has this router first. */
  private record RangeKey(String area, String prefix) {}

  /**
   * Given an end for each router that stands for its process, and the routers' ends of each link.
   */
  Borders(Map<String, Endpoint> routers, Map<Link, List<Endpoint>> endsOfLinks) {
    this.routers = routers;
    this.endsOfLinks = endsOfLinks;
  }

  List<InputProblem> warnings() {
    return List.copyOf(warnings);
  }

  /** The network, whose links have their areas or levels already, with all the rest. */
  Network complete(Network plain) {
    boolean isis = plain.protocol().isIsis();
    Map<String, String> areaAddresses = isis ? areaAddresses(plain) : Map.of();
    List<Node> nodes =
        plain.nodes().stream()
            .map(
                node ->
                    node instanceof Router router
                        ? withFeatures(
                            isis ? inLevels(router, plain, areaAddresses) : inAreas(router, plain),
                            plain)
                        : node)
            .toList();
    Network placed = new Network(plain.name(), plain.igp(), nodes, plain.links(), plain.ports());
    Igp igp =
        plain.igp().withStubAreas(isis ? List.of() : stubAreas(placed)).withRanges(ranges(placed));
    return new Network(plain.name(), igp, nodes, plain.links(), plain.ports());
  }

  private Endpoint main(Router router) {
    return Objects.requireNonNull(routers.get(router.name()));
  }

  private List<Instance> instances(Router router) {
    Endpoint main = main(router);
    return main.device.instances().stream().filter(main.instance::sharesProcess).toList();
  }

  /**
   * Its router ID if that is an address in the IGP, else its first loopback's, else its first
   * interface's.
   */
  private Optional<OwnAddress> ownAddress(Router router) {
    return addresses.computeIfAbsent(
        router.name(),
        name -> {
          List<OwnAddress> candidates = new ArrayList<>();
          for (Instance instance : instances(router)) {
            for (IgpInterface attachment : instance.attachments()) {
              attachment.via().addresses().stream()
                  .filter(
                      address ->
                          attachment.via().up()
                              && !attachment.via().unnumbered()
                              && address.isIpv6() == instance.area().ipv6())
                  .filter(address -> !address.host().isLoopback() && !address.host().isLinkLocal())
                  .forEach(
                      address -> candidates.add(new OwnAddress(instance, attachment, address)));
            }
          }
          return candidates.stream()
              .min(
                  Comparator.comparing(
                          (OwnAddress own) -> own.attachment().via().kind() != Interface.Kind.LOCAL)
                      .thenComparing(
                          own ->
                              !own.address()
                                  .host()
                                  .toString()
                                  .equals(own.instance().settings().routerId()))
                      .thenComparing(own -> own.attachment().via().name(), Names.NATURAL));
        });
  }

  private Router inAreas(Router router, Network plain) {
    Optional<Instance> home =
        ownAddress(router)
            .map(OwnAddress::instance)
            .filter(instance -> number(instance) != plain.hierarchy().homeAreaOf(router));
    return router.toBuilder()
        .area(home.map(Instance::areaId).orElse(null))
        .borderRule(
            main(router)
                .instance
                .border()
                .rule()
                .filter(rule -> instances(router).size() > 1)
                .orElse(null))
        .build();
  }

  private static long number(Instance instance) {
    return Integer.toUnsignedLong(instance.area().number());
  }

  private Router inLevels(Router router, Network plain, Map<String, String> areaAddresses) {
    return router.toBuilder()
        .area(areaAddresses.get(router.name()))
        .leaking(
            plain.hierarchy().isBorder(router)
                ? main(router).instance.border().leaking()
                : Leaking.UP)
        .build();
  }

  /**
   * Level-1 links show the areas. An address is needed only where a level-1 area shares it with
   * other routers.
   */
  private Map<String, String> areaAddresses(Network plain) {
    List<List<Router>> areas = new ArrayList<>(plain.hierarchy().levelOneAreas());
    Set<String> ofLevelOne =
        areas.stream().flatMap(area -> areaAddress(area).stream()).collect(Collectors.toSet());
    plain.routers().stream()
        .filter(router -> !plain.hierarchy().isInLevel(router, 1))
        .map(List::of)
        .forEach(areas::add);
    Map<String, List<List<Router>>> sharing = new HashMap<>();
    areas.forEach(
        area ->
            areaAddress(area)
                .filter(ofLevelOne::contains)
                .ifPresent(
                    address ->
                        sharing.computeIfAbsent(address, key -> new ArrayList<>()).add(area)));
    Map<String, String> stated = new HashMap<>();
    sharing.forEach(
        (address, groups) ->
            groups.stream()
                .filter(group -> groups.size() > 1)
                .flatMap(List::stream)
                .forEach(router -> stated.put(router.name(), address)));
    return stated;
  }

  /** Spelt as a NET begins: 49.0001. */
  private Optional<String> areaAddress(List<Router> area) {
    return area.stream()
        .flatMap(router -> main(router).instance.isisAreas().stream())
        .filter(digits -> digits.matches("(?:\\p{XDigit}{2}){1,13}"))
        .min(Comparator.naturalOrder())
        .map(digits -> digits.substring(0, 2) + digits.substring(2).replaceAll("(.{1,4})", ".$1"));
  }

  private Router withFeatures(Router router, Network plain) {
    boolean border =
        instances(router).size() > 1
            && (!plain.protocol().isIsis()
                || plain.hierarchy().isBorder(plain.router(router.name()).orElseThrow()));
    List<InputProblem> problems =
        instances(router).stream()
            .flatMap(instance -> instance.border().unmodelled().stream())
            .filter(
                problem ->
                    border || !Feature.of(problem).equals(Optional.of(Feature.BORDER_FILTERS)))
            .collect(Collectors.toCollection(ArrayList::new));
    if (border
        && instances(router).stream()
                .map(each -> List.of(each.narrow(), each.settings().transit()))
                .distinct()
                .count()
            > 1) {
      problems.add(Feature.LEVELS_DIFFER.at(main(router).place()));
    }
    warnings.addAll(problems);
    return Feature.addAll(
        router, problems.stream().flatMap(problem -> Feature.of(problem).stream()).toList());
  }

  /** One line for each area, or one for each group of its border routers where these differ. */
  private List<StubArea> stubAreas(Network network) {
    Map<Long, Instance> stubs = new TreeMap<>();
    endsOfLinks.values().stream()
        .map(ends -> ends.get(0).instance)
        .filter(
            instance ->
                instance.areaType() != Instance.AreaType.NORMAL
                    && number(instance) != Hierarchy.BACKBONE)
        .forEach(instance -> stubs.putIfAbsent(number(instance), instance));
    List<StubArea> lines = new ArrayList<>();
    stubs.forEach(
        (number, member) -> {
          boolean nssa = member.areaType() == Instance.AreaType.NSSA;
          Map<StubArea, List<String>> borders = new LinkedHashMap<>();
          for (Router router : network.routers()) {
            borderInstance(network, router, number)
                .map(Instance::border)
                .ifPresent(
                    policy ->
                        borders
                            .computeIfAbsent(
                                new StubArea(
                                    member.areaId(),
                                    nssa,
                                    List.of(),
                                    policy.defaultCost().isPresent()
                                        ? Integer.valueOf((int) policy.defaultCost().getAsLong())
                                        : null,
                                    policy.summaries()),
                                key -> new ArrayList<>())
                            .add(router.name()));
          }
          if (borders.isEmpty()) {
            lines.add(
                new StubArea(
                    member.areaId(), nssa, List.of(), StubArea.usualDefaultCost(nssa, true), true));
          }
          borders.forEach(
              (line, names) ->
                  lines.add(
                      borders.size() == 1
                          ? line
                          : new StubArea(
                              line.area(), nssa, names, line.defaultCost(), line.summaries())));
        });
    return lines;
  }

  private Optional<Instance> borderInstance(Network network, Router router, long area) {
    return instances(router).stream()
        .filter(instance -> number(instance) == area)
        .filter(
            instance ->
                network.hierarchy().isBorder(router)
                    && network.hierarchy().areasOf(router).contains(area))
        .findAny();
  }

  /** The ranges that cover a router's address, longest prefix first. */
  private List<AddressRange> ranges(Network network) {
    Hierarchy hierarchy = network.hierarchy();
    boolean isis = network.protocol().isIsis();
    Map<String, String> homes = new HashMap<>();
    if (isis) {
      hierarchy
          .levelOneAreas()
          .forEach(area -> area.forEach(router -> homes.put(router.name(), area.get(0).name())));
    } else {
      network
          .routers()
          .forEach(router -> homes.put(router.name(), Long.toString(hierarchy.homeAreaOf(router))));
    }
    Map<RangeKey, Map<String, Summary>> found = new LinkedHashMap<>();
    for (Router router : network.routers().stream().filter(hierarchy::isBorder).toList()) {
      for (Instance instance : instances(router)) {
        String area =
            isis ? homes.getOrDefault(router.name(), "") : Long.toString(number(instance));
        if (isis || hierarchy.areasOf(router).contains(number(instance))) {
          instance
              .border()
              .ranges()
              .forEach(
                  summary ->
                      found
                          .computeIfAbsent(
                              new RangeKey(area, summary.prefix().subnet()),
                              key -> new LinkedHashMap<>())
                          .put(router.name(), summary));
        }
      }
    }
    Names names = new Names();
    return found.entrySet().stream()
        .sorted(
            Comparator.comparingInt(
                range -> -range.getValue().values().iterator().next().prefix().prefixLength()))
        .flatMap(range -> range(network, homes, range.getKey(), range.getValue(), names).stream())
        .toList();
  }

  private Optional<AddressRange> range(
      Network network,
      Map<String, String> homes,
      RangeKey key,
      Map<String, Summary> borders,
      Names names) {
    Summary summary = borders.values().iterator().next();
    List<String> covered =
        network.routers().stream()
            .filter(
                router ->
                    key.area().equals(homes.get(router.name()))
                        && ownAddress(router)
                            .map(OwnAddress::address)
                            .filter(summary::covers)
                            .isPresent())
            .map(Router::name)
            .toList();
    if (covered.isEmpty()) {
      return Optional.empty();
    }
    Hierarchy hierarchy = network.hierarchy();
    List<String> links = new ArrayList<>();
    endsOfLinks.forEach(
        (link, ends) -> {
          boolean inside =
              network.protocol().isIsis()
                  ? hierarchy.levelsOf(link).include(1)
                      && key.area().equals(homes.get(ends.get(0).device.name()))
                  : key.area().equals(Long.toString(hierarchy.areaOf(link)));
          if (inside && ends.get(0).addresses().stream().anyMatch(summary::covers)) {
            links.add(link.name());
          }
        });
    return Optional.of(
        new AddressRange(
            names.claim(key.prefix()),
            borders.entrySet().stream()
                .map(
                    border ->
                        new AddressRange.Border(
                            border.getKey(),
                            border.getValue().announcement(),
                            border.getValue().cost()))
                .toList(),
            covered,
            links));
  }
}
