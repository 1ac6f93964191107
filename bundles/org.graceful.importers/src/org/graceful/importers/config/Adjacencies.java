package org.graceful.importers.config;

import inet.ipaddr.IPAddress;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.Link;
import org.graceful.importers.Components;
import org.graceful.importers.assembly.Domain;
import org.graceful.importers.cabling.Cable;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.NetworkType;
import org.graceful.importers.syntax.Feature;
import org.graceful.importers.syntax.UnreadStatements;
import org.graceful.text.InputProblem;

/**
 * Works out which interfaces are neighbours: those that are up, are not passive, run the same area
 * or level on one wire, and have no {@link Disagreement}. Subnets show the wires. Interfaces
 * without one are paired by cabling files, then by their descriptions, then as a network file has
 * them, and last by elimination.
 */
final class Adjacencies {
  private static final int MOST_ON_A_SUBNET = 500;

  private final Map<Area, Set<InputProblem>> warnings = new TreeMap<>();
  private final List<Endpoint> active = new ArrayList<>();
  private final Components<Endpoint> wires = new Components<>();
  private final Map<Endpoint, Cable.Plug> cabled = new HashMap<>();

  /** Those that have had a warning of why they have no link. */
  private final Set<Endpoint> explained = new HashSet<>();

  /** The ends that each end cannot be a neighbour of. */
  private final Map<Endpoint, List<Endpoint>> refused = new HashMap<>();

  private final List<Segment> segments = new ArrayList<>();
  private final Set<String> pairedCircuits = new HashSet<>();
  private final Set<String> linkedRouters = new HashSet<>();
  private final Set<Area> linkedAreas = new HashSet<>();

  Adjacencies(List<Device> devices, CabledLinks cables, List<Link> declared) {
    Map<String, List<Endpoint>> bySubnet = new LinkedHashMap<>();
    for (Endpoint end : Endpoint.allOf(devices)) {
      end.addresses().stream()
          .map(Address::subnet)
          .distinct()
          .forEach(subnet -> bySubnet.computeIfAbsent(subnet, key -> new ArrayList<>()).add(end));
      if (end.isActive()) {
        active.add(end);
      }
    }
    bySubnet.forEach(
        (subnet, ends) ->
            Endpoint.byArea(ends.stream().filter(Endpoint::isActive).toList())
                .forEach(inArea -> joinSubnet(subnet, inArea)));
    cabled.putAll(cables.pair(free(), this::join));
    DescribedLinks.pair(free(), this::join, this::warn);
    cables.pairAs(declared, free(), this::join);
    Set<String> pairedRouters =
        paired().stream().map(end -> end.device.name()).collect(Collectors.toSet());
    DescribedLinks.pairTheLastTwo(free(), pairedRouters, this::join, this::warn);

    paired().forEach(end -> pairedCircuits.add(end.circuit()));
    Set<String> told = explained.stream().map(Endpoint::circuit).collect(Collectors.toSet());
    LoneInterfaces lone = new LoneInterfaces(devices, bySubnet, cabled);
    active.stream()
        .filter(end -> !hasNeighbour(end) && !told.contains(end.circuit()))
        .filter(end -> !isOnPlanned(declared, end))
        .forEach(end -> warn(end.instance.area(), lone.whyAlone(end)));
    wires.group(paired(), end -> end).forEach(this::addSegment);
  }

  private void addSegment(List<Endpoint> ends) {
    Area area = ends.get(0).instance.area();
    for (Endpoint end : ends) {
      if (end.hasUnusableMetric() && !end.instance.narrow()) {
        warn(area, Domain.linkBarred("the link on " + end.label(), end.place()));
        return;
      }
    }
    String subnet = ends.get(0).addresses().stream().findFirst().map(Address::subnet).orElse("");
    reportPartialLan(ends);
    segments.add(new Segment(subnet.split("/")[0], ends));
    linkedAreas.add(area);
    ends.forEach(end -> linkedRouters.add(end.device.name()));
  }

  /** Two routers that disagree can both agree with a third. The designated router then decides. */
  private void reportPartialLan(List<Endpoint> ends) {
    Set<Endpoint> members = new HashSet<>(ends);
    for (Endpoint one : ends) {
      refused.getOrDefault(one, List.of()).stream()
          .filter(members::contains)
          .findFirst()
          .ifPresent(
              other ->
                  warn(
                      one.instance.area(),
                      InputProblem.Kind.ASSUMED
                          .at(
                              one.place(),
                              "%s and %s are taken to be on one LAN all the same, as they agree with other routers there"
                                  .formatted(one.label(), other.label()))
                          .withCause("the routers of a LAN disagree")
                          .leaving(
                              Feature.AMBIGUOUS_LINKS,
                              List.of(one.device.name(), other.device.name()))));
    }
  }

  /** Those that paths can use, each in one area or level. */
  List<Segment> segments() {
    return segments;
  }

  /** The interfaces that look for neighbours. */
  List<Endpoint> active() {
    return active;
  }

  /** In any of its levels, and at any metric. */
  boolean hasNeighbour(Endpoint end) {
    return pairedCircuits.contains(end.circuit());
  }

  boolean hasLinks(String router) {
    return linkedRouters.contains(router);
  }

  boolean hasLinksIn(Area area) {
    return linkedAreas.contains(area);
  }

  List<InputProblem> warningsIn(Predicate<Area> areas) {
    return warnings.entrySet().stream()
        .filter(each -> areas.test(each.getKey()))
        .flatMap(each -> each.getValue().stream())
        .toList();
  }

  private void warn(Area area, InputProblem problem) {
    warnings.computeIfAbsent(area, key -> new LinkedHashSet<>()).add(problem);
  }

  private List<Endpoint> paired() {
    return active.stream().filter(wires::isJoined).toList();
  }

  private List<Endpoint> free() {
    return active.stream()
        .filter(
            end ->
                end.addresses().isEmpty()
                    && !wires.isJoined(end)
                    && !explained.contains(end)
                    && !cabled.containsKey(end))
        .toList();
  }

  /** Makes neighbours of two ends of one wire, unless they disagree. */
  private boolean join(Endpoint one, Endpoint other) {
    Optional<Disagreement> disagreement = Disagreement.between(one, other);
    Optional<String> missing = disagreement.flatMap(Disagreement::missingPart);
    Area area = one.instance.area();
    if (missing.isPresent()) {
      warn(
          area,
          UnreadStatements.assumed(
                  missing.get(),
                  "make the ends of a link agree, though " + disagreement.get().detail(),
                  one.place())
              .leaving(Feature.MISSING_CONFIG, List.of(one.device.name(), other.device.name())));
    } else if (disagreement.isPresent()) {
      refused.computeIfAbsent(one, key -> new ArrayList<>()).add(other);
      String cause = disagreement.get().cause();
      if (Collections.addAll(explained, one, other)) {
        warn(
            area,
            InputProblem.Kind.NO_NEIGHBOUR
                .at(one.place(), "there is no link: " + disagreement.get().detail() + "; " + cause)
                .withCause(cause));
      }
      return false;
    }
    MtuMismatch.between(one, other)
        .filter(mismatch -> !mismatch.certain())
        .ifPresent(
            mismatch ->
                warn(
                    area,
                    InputProblem.Kind.ASSUMED
                        .at(
                            one.place(),
                            "the link is taken to be up, though "
                                + mismatch.detail()
                                + "; check its adjacency")
                        .withCause("the MTUs may differ")
                        .leaving(
                            Feature.UNEQUAL_MTU, List.of(one.device.name(), other.device.name()))));
    wires.join(List.of(one, other));
    return true;
  }

  private void joinSubnet(String subnet, List<Endpoint> all) {
    if (all.size() > MOST_ON_A_SUBNET || hasConflict(subnet, all)) {
      return;
    }
    for (List<Endpoint> sharing : byProcess(all)) {
      List<Endpoint> ends = withoutCrowdedPointToPoint(subnet, sharing);
      for (int i = 0; i < ends.size(); i++) {
        Endpoint end = ends.get(i);
        ends.subList(i + 1, ends.size()).stream()
            .filter(end::canMeet)
            .forEach(other -> join(end, other));
      }
    }
  }

  /**
   * An interface that is in several processes meets those of the same name, or else is in its
   * first.
   */
  private Collection<List<Endpoint>> byProcess(List<Endpoint> ends) {
    Map<String, Endpoint> first = new LinkedHashMap<>();
    List<Endpoint> repeated =
        ends.stream().filter(end -> first.putIfAbsent(end.label(), end) != null).toList();
    if (repeated.isEmpty()) {
      return List.of(ends);
    }
    Map<String, List<Endpoint>> named =
        ends.stream()
            .collect(
                Collectors.groupingBy(
                    end -> end.instance.settings().process(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    named.values().removeIf(alike -> alike.size() < first.size());
    for (Endpoint end : repeated) {
      Area area = end.instance.area();
      String taken =
          named.isEmpty()
              ? "only its first is taken"
              : "each is taken to meet the one of its own name";
      warn(
          area,
          InputProblem.Kind.ASSUMED
              .at(
                  end.place(),
                  "%s is in several %s instances; %s"
                      .formatted(end.label(), area.protocol(), taken))
              .withCause("an interface is in several instances")
              .leaving(Feature.AMBIGUOUS_LINKS, List.of(end.device.name())));
    }
    return named.isEmpty() ? List.of(List.copyOf(first.values())) : named.values();
  }

  /**
   * A point-to-point interface holds one adjacency, and among several routers nobody knows which.
   */
  private List<Endpoint> withoutCrowdedPointToPoint(String subnet, List<Endpoint> ends) {
    List<Endpoint> crowded =
        ends.stream()
            .filter(end -> end.attachment.networkType() == NetworkType.POINT_TO_POINT)
            .toList();
    if (crowded.size() <= 2) {
      return ends;
    }
    leaveOut(
        subnet,
        crowded,
        crowded.size() + " point-to-point interfaces share it",
        "point-to-point interfaces share a LAN");
    return ends.stream().filter(end -> !explained.contains(end)).toList();
  }

  /** A subnet that is used twice says nothing about who is next to whom. */
  private boolean hasConflict(String subnet, List<Endpoint> ends) {
    Map<IPAddress, Endpoint> byHost = new HashMap<>();
    for (Endpoint end : ends) {
      for (Address address : end.addresses()) {
        boolean counts = address.role() != Address.Role.EUI_64 && address.subnet().equals(subnet);
        Endpoint other = counts ? byHost.putIfAbsent(address.host(), end) : null;
        if (other != null && !other.label().equals(end.label())) {
          leaveOut(
              subnet,
              Stream.concat(Stream.of(end), ends.stream()).toList(),
              end.label() + " has the same address as " + other.label(),
              "an address is used twice");
          return true;
        }
      }
    }
    return false;
  }

  private void leaveOut(String subnet, List<Endpoint> ends, String why, String cause) {
    explained.addAll(ends);
    warn(
        ends.get(0).instance.area(),
        InputProblem.Kind.LEFT_OUT
            .at(ends.get(0).place(), "subnet " + subnet + " is left out: " + why)
            .withCause(cause)
            .leaving(
                Feature.AMBIGUOUS_LINKS, ends.stream().map(end -> end.device.name()).toList()));
  }

  /** Whether the user has declared that its link is out of service. */
  static boolean isOnPlanned(List<Link> declared, Endpoint end) {
    return declared.stream()
        .filter(Link::planned)
        .flatMap(link -> link.ends().stream())
        .anyMatch(
            own ->
                own.node().equals(end.device.name())
                    && end.via().name().equals(own.interfaceName()));
  }
}
