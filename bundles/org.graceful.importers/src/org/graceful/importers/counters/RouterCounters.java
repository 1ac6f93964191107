package org.graceful.importers.counters;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.importers.naming.InterfaceName;

/**
 * The rates of one router's interfaces. Each link takes its own, and what is left faces the edge.
 * No traffic is counted twice: a port's counters include those of its units, and a bundle's those
 * of its members.
 */
final class RouterCounters {
  private static final int MOST_MEMBERS = 32;

  /** How far hashing lets a member be from an equal share, and the members' sum from the bundle. */
  private static final double SHARE_TOLERANCE = 0.25;

  private static final double SUM_TOLERANCE = 0.05;

  private final Map<InterfaceName, Map<Way, Double>> rates = new LinkedHashMap<>();
  private final Map<InterfaceName, InterfaceName> bundleOf;
  private final Set<InterfaceName> onLinks = new HashSet<>();

  /** Takes the bundle of each interface that is known to be a member. */
  RouterCounters(Map<InterfaceName, InterfaceName> bundleOf) {
    this.bundleOf = new LinkedHashMap<>(bundleOf);
  }

  void put(InterfaceName name, Way way, double rate) {
    rates.computeIfAbsent(name, key -> new EnumMap<>(Way.class)).put(way, rate);
  }

  boolean has(InterfaceName name) {
    return rates.containsKey(name);
  }

  private double rate(InterfaceName name, Way way) {
    return rates.getOrDefault(name, Map.of()).getOrDefault(way, Double.NaN);
  }

  /** Notes the interface of a link, before any rate is asked for. */
  void declareLink(InterfaceName name, List<InterfaceName> members) {
    onLinks.add(name);
    members.forEach(member -> bundleOf.put(member.port(), name.port()));
  }

  private Stream<InterfaceName> unitsOf(InterfaceName port) {
    return rates.keySet().stream().filter(name -> name.isUnit() && name.port().equals(port));
  }

  private List<InterfaceName> membersOf(InterfaceName bundle) {
    return bundleOf.keySet().stream()
        .filter(member -> bundle.equals(bundleOf.get(member)))
        .toList();
  }

  /**
   * The rate of a link's interface, or not a number.
   *
   * @param memberCount how many members the plan gives it, named or not
   */
  double linkRate(InterfaceName name, int memberCount, Way way) {
    if (name.isUnit() && !Double.isNaN(rate(name, way))) {
      return rate(name, way);
    }
    InterfaceName port = name.port();
    boolean untagged = !name.isUnit() || name.equals(name.unitZero());
    if (!untagged
        && onLinks.stream().anyMatch(other -> !other.equals(name) && other.port().equals(port))) {
      return Double.NaN;
    }
    double whole = rate(port, way);
    List<InterfaceName> members = membersOf(port);
    if (Double.isNaN(whole) && !members.isEmpty() && members.size() >= memberCount) {
      whole = members.stream().mapToDouble(member -> rate(member, way)).sum();
    }
    double others =
        unitsOf(port)
            .filter(unit -> !unit.equals(name) && !(untagged && unit.equals(name.unitZero())))
            .mapToDouble(unit -> rate(unit, way))
            .sum();
    return Double.isNaN(whole) && untagged
        ? rate(name.unitZero(), way)
        : Math.max(0, whole - others);
  }

  /** The interfaces whose rates add up to the router's edge. */
  List<InterfaceName> edge() {
    Set<InterfaceName> linkPorts =
        onLinks.stream().map(InterfaceName::port).collect(Collectors.toSet());
    Predicate<InterfaceName> counted =
        port -> linkPorts.contains(port) || has(port) || unitsOf(port).findAny().isPresent();
    return rates.keySet().stream()
        .filter(name -> !name.isInternal() && !onLinks.contains(name))
        .filter(name -> Optional.ofNullable(bundleOf.get(name.port())).filter(counted).isEmpty())
        .filter(
            name ->
                linkPorts.contains(name.port())
                    ? name.isUnit() && !name.equals(name.unitZero())
                    : !name.isUnit() || !has(name.port()))
        .toList();
  }

  /** Not a number if an interface has a gap. */
  double edgeRate(Way way) {
    return edge().stream().mapToDouble(name -> rate(name, way)).sum();
  }

  /**
   * Finds the members of bundles that neither the plan nor the source has told: ports with about
   * equal rates that add up to the bundle's, in both ways.
   */
  Map<InterfaceName, List<InterfaceName>> guessMembers() {
    Map<InterfaceName, List<InterfaceName>> guessed = new LinkedHashMap<>();
    for (InterfaceName name : rates.keySet()) {
      InterfaceName bundle = name.port();
      if (bundle.isBundle()
          && (name.equals(bundle) || !has(bundle))
          && membersOf(bundle).isEmpty()) {
        List<InterfaceName> ports =
            edge().stream().filter(port -> !port.port().isBundle()).toList();
        IntStream.iterate(MOST_MEMBERS, count -> count > 0, count -> count - 1)
            .mapToObj(count -> sharing(name, ports, count))
            .filter(members -> !members.isEmpty())
            .findFirst()
            .ifPresent(
                members -> {
                  guessed.put(bundle, members);
                  members.forEach(member -> bundleOf.put(member.port(), bundle));
                });
      }
    }
    return guessed;
  }

  private List<InterfaceName> sharing(InterfaceName bundle, List<InterfaceName> ports, int count) {
    ToDoubleFunction<InterfaceName> offShare =
        port -> mismatch(bundle, way -> rate(port, way) * count);
    List<InterfaceName> members =
        ports.stream()
            .filter(port -> offShare.applyAsDouble(port) < SHARE_TOLERANCE)
            .sorted(Comparator.comparingDouble(offShare))
            .limit(count)
            .toList();
    boolean addsUp =
        mismatch(bundle, way -> members.stream().mapToDouble(member -> rate(member, way)).sum())
            < SUM_TOLERANCE;
    return members.size() == count && addsUp ? members : List.of();
  }

  /** The larger relative difference of the two ways; not a number for an idle bundle or a gap. */
  private double mismatch(InterfaceName bundle, ToDoubleFunction<Way> other) {
    return Stream.of(Way.values())
        .mapToDouble(way -> Math.abs(other.applyAsDouble(way) / rate(bundle, way) - 1))
        .max()
        .orElseThrow();
  }
}
