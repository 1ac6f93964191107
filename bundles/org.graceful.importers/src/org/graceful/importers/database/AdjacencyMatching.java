package org.graceful.importers.database;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graceful.engine.network.Direction;
import org.graceful.importers.Matching;

/**
 * Finds the declared link or LAN that each adjacency is. Among those between the same routers,
 * addresses decide, then weights, then the order. A LAN that has gained or lost a router is matched
 * last.
 */
final class AdjacencyMatching {
  /** What a match rests on. */
  enum Evidence {
    ADDRESS,
    WEIGHTS,
    ROUTERS
  }

  record Match(DeclaredSegment declared, Adjacency adjacency, Evidence evidence) {}

  private final List<Match> matches = new ArrayList<>();
  private final List<DeclaredSegment> missing = new ArrayList<>();
  private final List<Adjacency> surplus = new ArrayList<>();
  private final ToIntFunction<Direction> weights;
  private final InterfaceAddresses addresses;

  AdjacencyMatching(
      List<DeclaredSegment> declared,
      List<Adjacency> adjacencies,
      ToIntFunction<Direction> weights,
      InterfaceAddresses addresses) {
    this.weights = weights;
    this.addresses = addresses;
    Map<List<String>, List<Adjacency>> seen =
        adjacencies.stream()
            .collect(
                Collectors.groupingBy(Adjacency::routers, LinkedHashMap::new, Collectors.toList()));
    DeclaredSegment.byRouters(declared)
        .forEach(
            (routers, parallel) ->
                matchParallel(parallel, seen.computeIfAbsent(routers, key -> new ArrayList<>())));
    seen.values().forEach(surplus::addAll);
    take(
        missing,
        surplus,
        Evidence.ROUTERS,
        (segment, adjacency) ->
            (segment.isLan() || adjacency.ends().size() > 2)
                && !adjacency.lan().isEmpty()
                && segment.routers().stream().filter(adjacency.routers()::contains).count() > 1);
  }

  private void matchParallel(List<DeclaredSegment> declared, List<Adjacency> seen) {
    take(
        declared,
        seen,
        Evidence.ADDRESS,
        (segment, adjacency) ->
            adjacency.paired()
                && segment.ends().stream()
                    .anyMatch(
                        out ->
                            adjacency.ends().stream()
                                .anyMatch(end -> addresses.identifies(end, out))));
    declared.forEach(segment -> pairAs(segment, seen));
    take(declared, seen, Evidence.WEIGHTS, this::hasWeights);
    take(declared, seen, Evidence.ROUTERS, (segment, adjacency) -> true);
    missing.addAll(declared);
  }

  /** Where the dump leaves open which ends belong together, they do as the segment has them. */
  private void pairAs(DeclaredSegment segment, List<Adjacency> seen) {
    int near = unpairedWith(segment, 0, seen);
    int far = unpairedWith(segment, 1, seen);
    if (near >= 0 && far >= 0) {
      List<Attachment> one = seen.get(near).ends();
      List<Attachment> other = seen.get(far).ends();
      seen.set(far, new Adjacency("", List.of(other.get(0), one.get(1)), false));
      seen.set(near, new Adjacency("", List.of(one.get(0), other.get(1)), true));
    }
  }

  private int unpairedWith(DeclaredSegment segment, int end, List<Adjacency> seen) {
    return IntStream.range(0, seen.size())
        .filter(
            i ->
                !seen.get(i).paired()
                    && seen.get(i)
                        .ends()
                        .get(end)
                        .allows(weights.applyAsInt(segment.ends().get(end))))
        .findFirst()
        .orElse(-1);
  }

  private boolean hasWeights(DeclaredSegment segment, Adjacency adjacency) {
    return IntStream.range(0, segment.ends().size())
        .allMatch(i -> adjacency.ends().get(i).allows(weights.applyAsInt(segment.ends().get(i))));
  }

  private void take(
      List<DeclaredSegment> declared,
      List<Adjacency> seen,
      Evidence evidence,
      BiPredicate<DeclaredSegment, Adjacency> fit) {
    new Matching<>(declared, seen)
        .pairFirst(
            fit, (segment, adjacency) -> matches.add(new Match(segment, adjacency, evidence)));
  }

  List<Match> matches() {
    return matches;
  }

  /** What is declared, but not in the database. */
  List<DeclaredSegment> missing() {
    return missing;
  }

  /** What is in the database, but not declared. */
  List<Adjacency> surplus() {
    return surplus;
  }
}
