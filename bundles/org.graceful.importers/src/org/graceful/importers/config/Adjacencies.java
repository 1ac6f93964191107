package org.graceful.importers.config;

import inet.ipaddr.IPAddress;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.importers.cabling.Cable;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.NetworkType;
import org.graceful.importers.syntax.Feature;
import org.graceful.importers.syntax.UnreadStatements;
import org.graceful.text.InputProblem;
import org.graceful.text.spelling.Excerpt;
import org.jgrapht.alg.util.UnionFind;

/**
 * Works out which interfaces are neighbours, and says why each of the others has none. Subnets
 * decide first. Interfaces without one are paired by cabling files, then by their descriptions,
 * then as a network file has them, and last by elimination.
 */
final class Adjacencies {
  private static final int MOST_ON_A_SUBNET = 500;

  private final BiConsumer<Area, InputProblem> warnings;
  private final List<Endpoint> active;
  private final UnionFind<Endpoint> joined;
  private final Map<String, List<Endpoint>> bySubnet = new LinkedHashMap<>();
  private final Map<String, Map<String, Device>> ownersBySubnet = new HashMap<>();
  private final Set<Endpoint> paired = new HashSet<>();

  /** Those that have had a warning of why they have no link. */
  private final Set<Endpoint> explained = new HashSet<>();

  private Map<Endpoint, Cable.Plug> cabled = Map.of();

  Adjacencies(List<Device> devices, BiConsumer<Area, InputProblem> warnings) {
    this.warnings = warnings;
    List<Endpoint> endpoints = new ArrayList<>();
    for (Device device : devices) {
      for (Instance instance : device.instances()) {
        instance
            .attachments()
            .forEach(attachment -> endpoints.add(new Endpoint(device, instance, attachment)));
      }
      for (Interface each : device.interfaces()) {
        for (Address address : each.addresses()) {
          ownersBySubnet
              .computeIfAbsent(address.subnet(), key -> new LinkedHashMap<>())
              .put(device.name() + " " + each.name(), device);
        }
      }
    }
    for (Endpoint end : endpoints) {
      end.addresses().stream()
          .map(Address::subnet)
          .distinct()
          .forEach(subnet -> bySubnet.computeIfAbsent(subnet, key -> new ArrayList<>()).add(end));
    }
    active = endpoints.stream().filter(Endpoint::isActive).toList();
    joined = new UnionFind<>(new LinkedHashSet<>(active));
  }

  /** The interfaces that look for neighbours. */
  List<Endpoint> active() {
    return active;
  }

  /** Call it once. */
  List<Segment> segments(CabledLinks ports, List<Cable> cables, List<Cable> declared) {
    bySubnet.forEach(
        (subnet, ends) ->
            ends.stream()
                .filter(Endpoint::isActive)
                .collect(
                    Collectors.groupingBy(
                        end -> end.instance.area(), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(inArea -> joinSubnet(subnet, inArea)));
    cabled = ports.pair(cables, free(), this::join);
    DescribedLinks.pair(free(), this::join, warnings);
    ports.pair(declared, free(), this::join);
    Set<String> linkedRouters =
        paired.stream().map(end -> end.device.name()).collect(Collectors.toSet());
    DescribedLinks.pairTheLastTwo(free(), linkedRouters, this::join, warnings);

    Map<Endpoint, List<Endpoint>> groups = new LinkedHashMap<>();
    active.stream()
        .filter(paired::contains)
        .forEach(
            end -> groups.computeIfAbsent(joined.find(end), key -> new ArrayList<>()).add(end));
    Set<String> settled =
        Stream.concat(paired.stream(), explained.stream())
            .map(Endpoint::circuit)
            .collect(Collectors.toSet());
    active.stream()
        .filter(end -> !settled.contains(end.circuit()))
        .forEach(end -> warnings.accept(end.instance.area(), whyAlone(end)));
    return groups.values().stream()
        .map(
            ends ->
                new Segment(
                    ends.get(0).addresses().stream()
                        .findFirst()
                        .map(address -> address.subnet().split("/")[0])
                        .orElse(""),
                    ends))
        .toList();
  }

  private List<Endpoint> free() {
    return active.stream()
        .filter(
            end ->
                end.addresses().isEmpty()
                    && !paired.contains(end)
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
      warnings.accept(
          area,
          UnreadStatements.assumed(
                  missing.get(),
                  "make the ends of a link agree, though " + disagreement.get().detail(),
                  one.place())
              .leaving(Feature.MISSING_CONFIG, List.of(one.device.name(), other.device.name())));
    } else if (disagreement.isPresent()) {
      String cause = disagreement.get().cause();
      if (Collections.addAll(explained, one, other)) {
        warnings.accept(
            area,
            InputProblem.Kind.NO_NEIGHBOUR
                .at(one.place(), "there is no link: " + disagreement.get().detail() + "; " + cause)
                .withCause(cause));
      }
      return false;
    }
    joined.union(one, other);
    Collections.addAll(paired, one, other);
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
      warnings.accept(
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
    warnings.accept(
        ends.get(0).instance.area(),
        InputProblem.Kind.LEFT_OUT
            .at(ends.get(0).place(), "subnet " + subnet + " is left out: " + why)
            .withCause(cause)
            .leaving(
                Feature.AMBIGUOUS_LINKS, ends.stream().map(end -> end.device.name()).toList()));
  }

  private InputProblem whyAlone(Endpoint end) {
    for (Address address : end.addresses()) {
      Optional<Endpoint> other =
          bySubnet.getOrDefault(address.subnet(), List.of()).stream()
              .filter(each -> !each.device.name().equals(end.device.name()))
              .min(Comparator.comparing(each -> !each.instance.area().equals(end.instance.area())));
      if (other.isPresent()) {
        String why = whyNot(other.get(), end);
        return alone(end, other.get().label() + " " + why, "the far end " + why);
      }
      for (Map.Entry<String, Device> owner :
          ownersBySubnet.getOrDefault(address.subnet(), Map.of()).entrySet()) {
        if (!owner.getValue().name().equals(end.device.name())) {
          InputProblem warning =
              alone(
                  end,
                  owner.getKey() + " does not run it on " + address.subnet(),
                  "the far end does not run the IGP");
          return owner.getValue().unmodelled().contains(Feature.MISSING_CONFIG)
              ? warning.leaving(Feature.MISSING_NEIGHBOURS, List.of(end.device.name()))
              : warning;
        }
      }
    }
    return whyUnknown(end).leaving(Feature.MISSING_NEIGHBOURS, List.of(end.device.name()));
  }

  /** For an interface of whose far end no config tells. */
  private InputProblem whyUnknown(Endpoint end) {
    if (!end.addresses().isEmpty()) {
      return alone(
          end,
          "no other config has an address in " + end.addresses().get(0).subnet(),
          "the neighbours' configs are not among the inputs");
    }
    Cable.Plug far = cabled.get(end);
    if (far != null) {
      return alone(
          end,
          "its cable leads to %s, which has no config here or no active interface in the same area or level"
              .formatted(Excerpt.of(far.router() + " " + far.port())),
          "cables lead to routers that are not among the inputs, or not in the IGP");
    }
    return alone(
        end,
        "it has no %s subnet, and no cabling file or description pairs it with another router's interface"
            .formatted(end.instance.area().ipv6() ? "IPv6" : "IPv4"),
        end.isUnnumbered()
            ? "the links are unnumbered, and need a cabling file among the inputs"
            : "the interfaces' addresses are in files that are not among the inputs");
  }

  private static InputProblem alone(Endpoint end, String why, String cause) {
    return InputProblem.Kind.NO_NEIGHBOUR
        .at(
            end.place(),
            end.label() + " has no " + end.instance.area().protocol() + " neighbour: " + why)
        .withCause(cause);
  }

  private static String whyNot(Endpoint other, Endpoint end) {
    if (!other.via().up()) {
      return "is shut down";
    }
    if (!other.instance.area().equals(end.instance.area())) {
      return "is in " + other.instance.area().label();
    }
    if (!other.isActive()) {
      return "is passive or disabled";
    }
    return end.canMeet(other) ? "is one of too many on its subnet" : "is in another level-1 area";
  }
}
