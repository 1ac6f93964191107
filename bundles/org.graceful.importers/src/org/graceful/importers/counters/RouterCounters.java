package org.graceful.importers.counters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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
  private final Map<InterfaceName, Set<InterfaceName>> units = new HashMap<>();
  private final Set<InterfaceName> onLinks = new HashSet<>();

  /** Takes the bundle of each interface that is known to be a member. */
  RouterCounters(Map<InterfaceName, InterfaceName> bundleOf) {
    this.bundleOf = new LinkedHashMap<>(bundleOf);
  }

  void put(InterfaceName name, Way way, double rate) {
    rates.computeIfAbsent(name, key -> new EnumMap<>(Way.class)).put(way, rate);
    if (name.isUnit()) {
      units.computeIfAbsent(name.port(), port -> new LinkedHashSet<>()).add(name);
    }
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
    return units.getOrDefault(port, Set.of()).stream();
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

  Set<InterfaceName> names() {
    return rates.keySet();
  }

  /** An interface at the edge that has about these rates. */
  Optional<InterfaceName> edgeWith(double in, double out) {
    return edge().stream().filter(name -> port(name).mismatch(in, out) < SUM_TOLERANCE).findFirst();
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
    List<Port> ports =
        edge().stream()
            .filter(port -> !port.port().isBundle())
            .map(this::port)
            .collect(Collectors.toCollection(ArrayList::new));
    for (InterfaceName name : rates.keySet()) {
      InterfaceName bundle = name.port();
      if (bundle.isBundle()
          && (name.equals(bundle) || !has(bundle))
          && membersOf(bundle).isEmpty()) {
        Port whole = port(name);
        IntStream.iterate(MOST_MEMBERS, count -> count > 0, count -> count - 1)
            .mapToObj(count -> sharing(whole, ports, count))
            .filter(members -> !members.isEmpty())
            .findFirst()
            .ifPresent(
                members -> {
                  guessed.put(bundle, members);
                  members.forEach(member -> bundleOf.put(member.port(), bundle));
                  Set<InterfaceName> taken =
                      members.stream().map(InterfaceName::port).collect(Collectors.toSet());
                  ports.removeIf(port -> taken.contains(port.name().port()));
                });
      }
    }
    return guessed;
  }

  private static List<InterfaceName> sharing(Port bundle, List<Port> ports, int count) {
    ToDoubleFunction<Port> offShare =
        port -> bundle.mismatch(port.in() * count, port.out() * count);
    List<Port> members =
        ports.stream()
            .filter(port -> offShare.applyAsDouble(port) < SHARE_TOLERANCE)
            .sorted(Comparator.comparingDouble(offShare))
            .limit(count)
            .toList();
    boolean addsUp =
        bundle.mismatch(
                members.stream().mapToDouble(Port::in).sum(),
                members.stream().mapToDouble(Port::out).sum())
            < SUM_TOLERANCE;
    return members.size() == count && addsUp
        ? members.stream().map(Port::name).toList()
        : List.of();
  }

  private Port port(InterfaceName name) {
    return new Port(name, rate(name, Way.IN), rate(name, Way.OUT));
  }

  private record Port(InterfaceName name, double in, double out) {
    /** The larger relative difference of the two ways; not a number for an idle port or a gap. */
    double mismatch(double otherIn, double otherOut) {
      return Math.max(Math.abs(otherIn / in - 1), Math.abs(otherOut / out - 1));
    }
  }
}
