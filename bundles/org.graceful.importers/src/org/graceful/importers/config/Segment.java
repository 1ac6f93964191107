package org.graceful.importers.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.importers.Components;
import org.graceful.importers.device.Area;

/**
 * Interfaces that are neighbours: two for a link, more for a LAN.
 *
 * @param subnet the first address of their subnet; empty if they are unnumbered
 * @param ends in the order of their routers' names
 * @param levelOne for each of the ends that is in both IS-IS levels and stands for level 2, that of
 *     level 1
 */
record Segment(String subnet, List<Endpoint> ends, Map<Endpoint, Endpoint> levelOne) {
  /** Neighbours in one area or level. */
  Segment(String subnet, List<Endpoint> ends) {
    this(subnet, ends, Map.of());
  }

  boolean isLan() {
    return ends.size() > 2;
  }

  /** The ends of both levels. */
  Stream<Endpoint> allEnds() {
    return ends.stream()
        .flatMap(end -> Stream.concat(Stream.of(end), Stream.ofNullable(levelOne.get(end))));
  }

  /** Those that are connected within one area or level. */
  static Collection<List<Segment>> byPart(List<Segment> segments) {
    return connected(segments, area -> area);
  }

  /** Those that are connected, also across the areas or levels of one protocol. */
  static Collection<List<Segment>> byDomain(List<Segment> segments) {
    return connected(segments, area -> List.of(area.isis(), area.ipv6()));
  }

  /** Two processes of one router do not pass traffic to each other. */
  private static Collection<List<Segment>> connected(
      List<Segment> segments, Function<Area, Object> scope) {
    Function<Endpoint, List<Object>> process =
        end ->
            List.of(
                end.device.name(),
                end.instance.settings().process(),
                scope.apply(end.instance.area()));
    return Components.of(segments, segment -> segment.ends.stream().map(process).toList());
  }

  /**
   * Makes one segment of the two that a wire has in the two IS-IS levels. A LAN with several
   * level-1 areas keeps a segment for each, since these do not meet.
   */
  static List<Segment> joinLevels(List<Segment> segments) {
    Map<String, Segment> second = new HashMap<>();
    segments.stream()
        .filter(segment -> segment.isAtLevel(2))
        .forEach(segment -> segment.ends.forEach(end -> second.put(end.circuit(), segment)));
    Map<Segment, List<Segment>> firsts = new HashMap<>();
    for (Segment segment : segments.stream().filter(each -> each.isAtLevel(1)).toList()) {
      segment.ends.stream()
          .flatMap(end -> Stream.ofNullable(second.get(end.circuit())))
          .findFirst()
          .ifPresent(twin -> firsts.computeIfAbsent(twin, key -> new ArrayList<>()).add(segment));
    }
    firsts.values().removeIf(twins -> twins.size() > 1);
    Set<Segment> absorbed =
        firsts.values().stream().map(twins -> twins.get(0)).collect(Collectors.toSet());
    return segments.stream()
        .filter(segment -> !absorbed.contains(segment))
        .map(
            segment ->
                Optional.ofNullable(firsts.get(segment))
                    .map(twins -> segment.with(twins.get(0)))
                    .orElse(segment))
        .toList();
  }

  private boolean isAtLevel(int level) {
    return ends.get(0).instance.area().withIpv6(false).equals(Area.level(level));
  }

  private Segment with(Segment first) {
    List<Endpoint> all = new ArrayList<>(ends);
    Map<Endpoint, Endpoint> twins = new HashMap<>();
    for (Endpoint end : first.ends) {
      ends.stream()
          .filter(own -> own.circuit().equals(end.circuit()))
          .findAny()
          .ifPresentOrElse(own -> twins.put(own, end), () -> all.add(end));
    }
    return new Segment(subnet, all, twins);
  }
}
