package org.graceful.plans.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.network.Lan;
import org.graceful.engine.network.Levels;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Router;
import org.graceful.importers.Names;
import org.graceful.importers.config.ConfigPlatforms;
import org.jspecify.annotations.Nullable;

/**
 * Which links of one network are which in another. Link names play no part unless nothing else
 * decides, since users rename links: routers and interfaces tell.
 *
 * <p>The other network's links come back in the terms of the first: its LAN and port names, ends in
 * its order, and new names that it does not use yet.
 */
public final class Comparison {
  /** The same link in both networks. */
  public record Pair(Link ours, Link theirs) {
    public PartDifference<Link> difference() {
      return PartDifference.between(ours, theirs);
    }
  }

  private final Network ours;
  private final Network theirs;
  private final Map<String, String> lanNames = new HashMap<>();
  private final Map<String, String> linkNames = new HashMap<>();
  private final Map<String, String> theirNames = new HashMap<>();
  private final Map<String, Port> ports = new LinkedHashMap<>();
  private final Map<Link, Link> matches = new HashMap<>();
  private final List<Link> onlyTheirs = new ArrayList<>();

  public Comparison(Network ours, Network theirs) {
    this.ours = ours;
    this.theirs = theirs;
    matchLans();
    matchPorts();
    matchLinks();
  }

  private void matchLans() {
    Names names = new Names();
    ours.nodes().forEach(node -> names.claim(node.name()));
    Map<String, Set<String>> free = routersByLan(ours);
    routersByLan(theirs)
        .forEach(
            (lan, routers) -> {
              ToIntFunction<String> shared =
                  name ->
                      (int)
                          free.getOrDefault(name, Set.of()).stream()
                              .filter(routers::contains)
                              .count();
              Optional<String> best =
                  free.containsKey(lan)
                      ? Optional.of(lan)
                      : free.keySet().stream()
                          .filter(
                              name -> shared.applyAsInt(name) > 1 && theirs.node(name).isEmpty())
                          .max(Comparator.comparingInt(shared));
              best.ifPresent(free::remove);
              lanNames.put(lan, best.orElseGet(() -> names.claim(lan)));
            });
  }

  private static Map<String, Set<String>> routersByLan(Network network) {
    Map<String, Set<String>> routers = new LinkedHashMap<>();
    network.links().stream()
        .flatMap(link -> link.directions().stream())
        .filter(direction -> !network.isRouter(direction.to()))
        .forEach(
            direction ->
                routers
                    .computeIfAbsent(direction.to(), lan -> new HashSet<>())
                    .add(direction.from()));
    return routers;
  }

  private void matchPorts() {
    Names names = new Names();
    ours.ports().forEach(port -> names.claim(port.name()));
    for (Port port : theirs.ports()) {
      ports.put(
          port.name(),
          ours.ports().stream()
              .filter(own -> own.router().equals(port.router()))
              .filter(
                  own ->
                      own.name().equals(port.name())
                          || fit(port.router(), own.interfaceName(), port.interfaceName()) > 0)
              .findFirst()
              .orElseGet(() -> port.with(Port.NAME, names.claim(port.name()))));
    }
  }

  private void matchLinks() {
    record Candidate(Link ours, Link theirs, int score) {}
    Map<Set<String>, List<Link>> byNodes =
        ours.links().stream()
            .collect(
                Collectors.groupingBy(link -> Set.of(link.first().node(), link.second().node())));
    List<Link> translated =
        theirs.links().stream()
            .map(
                link ->
                    restate(
                        link.with(Link.FIRST, translate(link.first()))
                            .with(Link.SECOND, translate(link.second()))))
            .toList();
    List<Candidate> candidates = new ArrayList<>();
    for (Link link : translated) {
      for (Link own :
          byNodes.getOrDefault(
              Set.copyOf(List.of(link.first().node(), link.second().node())), List.of())) {
        Link turned = own.first().node().equals(link.first().node()) ? link : link.reversed();
        candidates.add(new Candidate(own, turned, score(own, turned)));
      }
    }
    Set<String> taken = new HashSet<>();
    candidates.stream()
        .filter(candidate -> candidate.score() >= 0)
        .sorted(Comparator.comparingInt(candidate -> -candidate.score()))
        .forEachOrdered(
            candidate -> {
              if (!matches.containsKey(candidate.ours()) && taken.add(candidate.theirs().name())) {
                matches.put(candidate.ours(), candidate.theirs().named(candidate.ours().name()));
                theirNames.put(candidate.ours().name(), candidate.theirs().name());
                linkNames.put(candidate.theirs().name(), candidate.ours().name());
              }
            });
    Names names = new Names();
    ours.links().forEach(link -> names.claim(link.name()));
    translated.stream()
        .filter(link -> !taken.contains(link.name()))
        .forEach(link -> onlyTheirs.add(link.named(names.claim(link.name()))));
  }

  private End translate(End end) {
    Port port = ports.get(end.port());
    return end.with(End.NODE, lanNames.getOrDefault(end.node(), end.node()))
        .with(End.PORT, port == null ? null : port.name());
  }

  /** Their link states its area or levels wherever those are not the default of our network. */
  private Link restate(Link link) {
    if (ours.hierarchy().isFlat() && theirs.hierarchy().isFlat()) {
      return link;
    }
    Link unstated = link.with(Link.AREA, null).with(Link.LEVELS, null);
    if (ours.protocol().isIsis()) {
      Levels levels = theirs.hierarchy().levelsOf(link);
      return levels == ours.hierarchy().levelsOf(unstated)
          ? unstated
          : unstated.with(Link.LEVELS, levels);
    }
    return theirs.hierarchy().areaOf(link) == ours.hierarchy().areaOf(unstated)
        ? unstated
        : unstated.with(Link.AREA, theirs.hierarchy().statedAreaOf(link).orElse("0"));
  }

  /** Whether two links in our terms are in the same area or levels. */
  public boolean inSameScope(Link own, Link other) {
    Hierarchy hierarchy = ours.hierarchy();
    return (hierarchy.isFlat() && theirs.hierarchy().isFlat())
        || (hierarchy.areaOf(own) == hierarchy.areaOf(other)
            && hierarchy.levelsOf(own) == hierarchy.levelsOf(other));
  }

  /** How well two links between the same nodes fit; negative if their interfaces differ. */
  private int score(Link own, Link other) {
    int first = fit(own.first().node(), own.first().interfaceName(), other.first().interfaceName());
    int second =
        fit(own.second().node(), own.second().interfaceName(), other.second().interfaceName());
    if (first < 0 || second < 0) {
      return -1;
    }
    boolean sameWeights =
        own.first().weight() == other.first().weight()
            && own.second().weight() == other.second().weight();
    return 32 * (first + second)
        + (inSameScope(own, other) ? 16 : 0)
        + (own.planned() ? 0 : 8)
        + (own.name().equals(other.name()) ? 4 : 0)
        + (sameWeights ? 2 : 0)
        + (own.capacity() == other.capacity() ? 1 : 0);
  }

  /** 1 for the same interface, however abbreviated; 0 if either is not known; -1 for another. */
  private int fit(String router, @Nullable String own, @Nullable String other) {
    if (own == null || other == null) {
      return 0;
    }
    boolean same =
        theirs
            .router(router)
            .map(Router::platform)
            .map(platform -> ConfigPlatforms.of(platform).isSameInterface(own, other))
            .orElseGet(() -> own.replace(" ", "").equals(other));
    return same || own.equals(other) ? 1 : -1;
  }

  /** The links that both have, in our order. */
  public List<Pair> pairs() {
    return ours.links().stream()
        .flatMap(link -> Stream.ofNullable(matches.get(link)).map(other -> new Pair(link, other)))
        .toList();
  }

  /** The name that they have for a link of ours, if they have the link. */
  public Optional<String> theirNameOf(Link own) {
    return Optional.ofNullable(theirNames.get(own.name()));
  }

  public List<Link> linksOnlyOurs() {
    return ours.links().stream().filter(link -> !matches.containsKey(link)).toList();
  }

  public List<Link> linksOnlyTheirs() {
    return List.copyOf(onlyTheirs);
  }

  /** Their routers and LANs that we lack. */
  public List<Node> nodesOnlyTheirs() {
    return theirs.nodes().stream()
        .map(
            node ->
                node instanceof Lan
                    ? new Lan(lanNames.getOrDefault(node.name(), node.name()), null)
                    : node)
        .filter(node -> ours.node(node.name()).isEmpty())
        .toList();
  }

  /** Their ranges, with only the routers and links that we have too. */
  public List<AddressRange> theirRanges() {
    return theirs.igp().ranges().stream()
        .map(
            range ->
                new AddressRange(
                    range.name(),
                    range.borders().stream()
                        .filter(border -> ours.isRouter(border.router()))
                        .toList(),
                    range.covered().stream().filter(ours::isRouter).toList(),
                    range.links().stream()
                        .flatMap(name -> Stream.ofNullable(linkNames.get(name)))
                        .toList()))
        .filter(range -> !range.borders().isEmpty() && !range.covered().isEmpty())
        .toList();
  }

  /** Their port that is this one of ours, if they have it. */
  public Optional<Port> counterpartOf(Port own) {
    return theirs.ports().stream().filter(port -> own.equals(ports.get(port.name()))).findFirst();
  }

  /** Those of a link's shared ports that we lack. */
  public List<Port> newPortsOf(Link link) {
    return portsOnlyTheirs().stream()
        .filter(port -> link.ends().stream().anyMatch(end -> port.name().equals(end.port())))
        .toList();
  }

  /** Their shared ports that we lack. */
  public List<Port> portsOnlyTheirs() {
    return ports.values().stream().filter(port -> ours.port(port.name()).isEmpty()).toList();
  }
}
