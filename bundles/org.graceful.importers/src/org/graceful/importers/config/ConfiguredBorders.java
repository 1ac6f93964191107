package org.graceful.importers.config;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.graceful.engine.network.Leaking;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Router;
import org.graceful.importers.Names;
import org.graceful.importers.assembly.KnownBorders;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.BorderPolicy;
import org.graceful.importers.device.IgpInterface;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.Summary;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputProblem;

/** What configs say that their routers do between areas or levels. */
final class ConfiguredBorders {
  private final Network plain;
  private final Map<String, Endpoint> mainEnds;
  private final Consumer<InputProblem> warnings;
  private final Map<String, OwnAddress> addresses = new LinkedHashMap<>();

  /** The address that traffic to a router is bound for. */
  private record OwnAddress(Instance instance, Interface via, Address address) {
    boolean isRouterId() {
      return address.host().toString().equals(instance.settings().routerId());
    }
  }

  /** Takes an end for each router that stands for its process. */
  ConfiguredBorders(
      Network plain, Map<String, Endpoint> mainEnds, Consumer<InputProblem> warnings) {
    this.plain = plain;
    this.mainEnds = mainEnds;
    this.warnings = warnings;
    for (Router router : plain.routers()) {
      ownAddress(router).ifPresent(own -> addresses.put(router.name(), own));
    }
  }

  /** Takes an instance for each link, which tells the type of its area. */
  KnownBorders find(List<Instance> ofLinks) {
    boolean isis = plain.protocol().isIsis();
    Map<String, String> areas = isis ? areaAddresses() : new HashMap<>();
    if (!isis) {
      addresses.forEach((router, own) -> areas.put(router, own.instance().areaId()));
    }
    Map<String, Router> routers = new HashMap<>();
    for (Router router : plain.routers()) {
      BorderPolicy policy = main(router).instance.border();
      boolean inSeveral = instances(router).size() > 1;
      Router known =
          router
              .with(Router.AREA, areas.get(router.name()))
              .with(Router.LEAKING, policy.leaking())
              .with(Router.BORDER_RULE, inSeveral ? policy.rule().orElse(null) : null);
      boolean border = inSeveral && (!isis || plain.hierarchy().isBorder(router));
      Router passing = known.with(Router.PASSING, border ? passing(known) : Passing.USUAL);
      routers.put(router.name(), Feature.addAll(passing, unmodelled(router, border)));
    }
    return new KnownBorders(routers, stubs(ofLinks), ranges());
  }

  /** An overloaded router that never leaks has nothing to pass. */
  private Passing passing(Router router) {
    return router.overloaded() && router.leaking() == Leaking.NONE
        ? Passing.USUAL
        : main(router).instance.settings().passing();
  }

  private Endpoint main(Router router) {
    return Objects.requireNonNull(mainEnds.get(router.name()));
  }

  private List<Instance> instances(Router router) {
    Endpoint main = main(router);
    return main.device.instances().stream().filter(main.instance::sharesProcess).toList();
  }

  /** One of a loopback before any other, and among those its router ID, or else the first. */
  private Optional<OwnAddress> ownAddress(Router router) {
    List<OwnAddress> candidates = new ArrayList<>();
    for (Instance instance : instances(router)) {
      for (IgpInterface attachment : instance.attachments()) {
        Interface via = attachment.via();
        via.addresses().stream()
            .filter(address -> via.isRouting() && !via.unnumbered())
            .filter(address -> address.isIpv6() == instance.area().ipv6())
            .filter(address -> !address.host().isLoopback() && !address.host().isLinkLocal())
            .forEach(address -> candidates.add(new OwnAddress(instance, via, address)));
      }
    }
    return candidates.stream()
        .min(
            Comparator.comparing((OwnAddress own) -> own.via().kind() != Interface.Kind.LOCAL)
                .thenComparing(own -> !own.isRouterId())
                .thenComparing(own -> own.via().name(), Names.NATURAL));
  }

  /**
   * Level-1 links show the areas. An address is needed only where a level-1 area shares it with
   * other routers.
   */
  private Map<String, String> areaAddresses() {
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

  /** Warns of each of them. Filters matter only at a border. */
  private List<Feature> unmodelled(Router router, boolean border) {
    List<Instance> instances = instances(router);
    List<InputProblem> problems = new ArrayList<>();
    instances.forEach(instance -> problems.addAll(instance.border().unmodelled()));
    if (!border) {
      problems.removeIf(problem -> Feature.of(problem).orElse(null) == Feature.BORDER_FILTERS);
    } else if (instances.stream()
            .map(
                each ->
                    List.of(each.narrow(), each.settings().transit(), each.settings().passing()))
            .distinct()
            .count()
        > 1) {
      problems.add(Feature.LEVELS_DIFFER.at(main(router).place()));
    }
    problems.forEach(warnings);
    return problems.stream().flatMap(problem -> Feature.of(problem).stream()).toList();
  }

  private List<KnownBorders.Stub> stubs(List<Instance> ofLinks) {
    Map<Area, KnownBorders.Stub> stubs = new TreeMap<>();
    for (Instance member : ofLinks) {
      if (member.areaType() != Instance.AreaType.NORMAL) {
        boolean nssa = member.areaType() == Instance.AreaType.NSSA;
        stubs.computeIfAbsent(
            member.area(), area -> new KnownBorders.Stub(member.areaId(), nssa, policiesIn(area)));
      }
    }
    return List.copyOf(stubs.values());
  }

  private Map<String, BorderPolicy> policiesIn(Area area) {
    Map<String, BorderPolicy> policies = new LinkedHashMap<>();
    for (Router router : plain.routers()) {
      instances(router).stream()
          .filter(instance -> instance.area().equals(area))
          .forEach(instance -> policies.putIfAbsent(router.name(), instance.border()));
    }
    return policies;
  }

  private List<KnownBorders.Range> ranges() {
    Map<String, List<String>> inPrefix = new HashMap<>();
    List<KnownBorders.Range> ranges = new ArrayList<>();
    for (Router router : plain.routers()) {
      for (Instance instance : instances(router)) {
        for (Summary summary : instance.border().ranges()) {
          String prefix = summary.prefix().subnet();
          List<String> covered = inPrefix.computeIfAbsent(prefix, key -> routersIn(summary));
          ranges.add(
              new KnownBorders.Range(prefix, instance.area(), router.name(), summary, covered));
        }
      }
    }
    return ranges;
  }

  private List<String> routersIn(Summary summary) {
    return addresses.entrySet().stream()
        .filter(own -> summary.covers(own.getValue().address()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
