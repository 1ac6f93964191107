package org.graceful.importers.database;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.NetworkSize;
import org.graceful.engine.network.Protocol;
import org.graceful.importers.Components;
import org.graceful.importers.database.Advertisement.Flag;
import org.graceful.importers.database.Advertisement.Kind;
import org.graceful.importers.device.Area;
import org.graceful.importers.device.Instance;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;

/**
 * The routers and adjacencies of one area or level. Of each advertisement the latest version
 * counts, and an adjacency counts only if both of its ends list it, as in the routers' own path
 * computation (RFC 2328, 16.1; ISO 10589, 7.2.8.2).
 */
final class AreaGraph {
  static final int MOST_PARALLEL_LINKS = 64;

  private final Area area;
  private final List<Listing> listings;
  private final Map<Vertex, Advertisement> vertices = new LinkedHashMap<>();
  private final Map<Vertex, Map<Vertex, List<Neighbour>>> entries = new HashMap<>();
  private final Map<String, List<Prefix>> summaries = new HashMap<>();
  private final Map<List<String>, Double> bandwidths = new HashMap<>();
  private final Map<Vertex, Map<Prefix, Integer>> subnetCosts = new HashMap<>();
  private final Set<String> atMaximumMetric = new HashSet<>();
  private final List<Adjacency> adjacencies = new ArrayList<>();
  private final List<OneWay> oneWay = new ArrayList<>();
  private final Components<String> parts = new Components<>();

  /** An entry of a router, or of a LAN that it is on, that the far end does not return. */
  record OneWay(String router, Neighbour entry, Cause cause) {}

  /** Why an entry makes no adjacency. */
  enum Cause {
    /** The far end lists no such adjacency. */
    NOT_RETURNED,
    /** The far end lists fewer parallel links. */
    SURPLUS,
    /** The dump has nothing from the far end. */
    NOT_IN_DUMP,
    /** The dump has no network LSAs, so only the routers' own word puts them on the LAN. */
    LAN_UNCONFIRMED
  }

  AreaGraph(Area area, List<Listing> listings) throws InputException {
    this.area = area;
    this.listings = listings;
    Map<List<Object>, Advertisement> latest = new LinkedHashMap<>();
    listings.forEach(
        listing ->
            listing
                .advertisements()
                .forEach(each -> latest.merge(each.identity(), each, Advertisement::orLater)));
    Map<Vertex, List<Advertisement>> fragments = new LinkedHashMap<>();
    for (Advertisement each : latest.values()) {
      if (each.has(Flag.WITHDRAWN)) {
        continue;
      }
      String router = each.origin().name();
      if (each.kind() == Kind.LINKS) {
        fragments.computeIfAbsent(each.origin(), key -> new ArrayList<>()).add(each);
      } else if (each.kind() == Kind.SUMMARY) {
        summaries.computeIfAbsent(router, key -> new ArrayList<>()).addAll(each.prefixes());
      } else {
        each.neighbours()
            .forEach(link -> bandwidths.put(List.of(router, link.local()), link.bandwidth()));
      }
    }
    fragments.values().forEach(this::addVertex);
    for (Vertex vertex : vertices.keySet()) {
      if (vertex.isRouter()) {
        joinNeighbours(vertex);
      } else {
        joinLan(vertex);
      }
      new NetworkSize(0, 0, adjacencies.size()).requireWithinLimits(place());
    }
    if (!area.isis() && latest.values().stream().allMatch(each -> each.origin().isRouter())) {
      joinLansWithoutNetworkLsas();
    }
    adjacencies.forEach(each -> parts.join(each.routers()));
  }

  /** An LSP counts only with its first fragment, which alone has the flags. */
  private void addVertex(List<Advertisement> fragments) {
    Advertisement first = Collections.min(fragments, Comparator.comparing(Advertisement::part));
    if (area.isis() && !first.part().isEmpty()) {
      return;
    }
    List<Neighbour> all = fragments.stream().flatMap(each -> each.neighbours().stream()).toList();
    List<Prefix> prefixes =
        fragments.stream().flatMap(each -> each.prefixes().stream()).distinct().toList();
    Vertex vertex = first.origin();
    Set<Flag> flags = new HashSet<>(first.flags());
    // EOS does not print the B bit, but only a border router makes summaries.
    if (vertex.isRouter() && summaries.containsKey(vertex.name())) {
      flags.add(Flag.BORDER);
    }
    vertices.put(vertex, first.saying(flags, all, prefixes));
    // A router between the styles of metric lists each neighbour in both.
    Map<Vertex, List<Neighbour>> byNeighbour =
        all.stream()
            .collect(
                Collectors.groupingBy(Neighbour::vertex, LinkedHashMap::new, Collectors.toList()));
    byNeighbour.values().stream()
        .filter(same -> !same.stream().allMatch(Neighbour::narrow))
        .forEach(same -> same.removeIf(Neighbour::narrow));
    entries.put(vertex, byNeighbour);
    if (!area.isis()
        && !all.isEmpty()
        && all.stream().allMatch(each -> each.metric() == Protocol.OSPF.maxWeight())) {
      atMaximumMetric.add(vertex.name());
    }
  }

  private List<Neighbour> entries(Vertex from, Vertex to) {
    return entries.getOrDefault(from, Map.of()).getOrDefault(to, List.of());
  }

  private void joinNeighbours(Vertex router) throws InputException {
    for (Vertex other : entries.getOrDefault(router, Map.of()).keySet()) {
      List<Neighbour> near = entries(router, other);
      List<Neighbour> far = entries(other, router);
      if (near.size() > MOST_PARALLEL_LINKS) {
        throw new InputException(
            near.get(0).place(),
            "%s lists more than the limit of %s links to %s"
                .formatted(router.label(), MOST_PARALLEL_LINKS, other.label()));
      }
      if (far.isEmpty() || router.equals(other)) {
        oneWay.add(new OneWay(router.name(), near.get(0), whyOneWay(near.get(0))));
      } else if (near.size() > (other.isRouter() ? far.size() : 1)) {
        oneWay.add(new OneWay(router.name(), near.get(0), Cause.SURPLUS));
      }
      if (other.isRouter()
          && router.name().compareTo(other.name()) < 0
          && far.size() <= MOST_PARALLEL_LINKS) {
        for (ParallelEntries.Ends ends : ParallelEntries.pair(near, far)) {
          adjacencies.add(
              new Adjacency(
                  "",
                  List.of(attachment(router, ends.near()), attachment(other, ends.far())),
                  ends.certain()));
        }
      }
    }
  }

  private Cause whyOneWay(Neighbour entry) {
    return vertices.containsKey(entry.vertex()) ? Cause.NOT_RETURNED : Cause.NOT_IN_DUMP;
  }

  private void joinLan(Vertex lan) {
    List<Attachment> ends = new ArrayList<>();
    List<Neighbour> notReturned = new ArrayList<>();
    entries
        .getOrDefault(lan, Map.of())
        .forEach(
            (member, listed) ->
                entries(member, lan).stream()
                    .filter(entry -> member.isRouter())
                    .min(Comparator.comparingInt(Neighbour::metric))
                    .ifPresentOrElse(
                        entry -> ends.add(attachment(member, entry)),
                        () -> notReturned.add(listed.get(0))));
    ends.stream()
        .findFirst()
        .ifPresent(
            end ->
                notReturned.forEach(
                    entry -> oneWay.add(new OneWay(end.router(), entry, whyOneWay(entry)))));
    if (ends.size() > 1) {
      String name =
          prefixes(lan).stream()
              .filter(subnet -> !area.isis())
              .map(Prefix::label)
              .findFirst()
              .orElse(lan.label());
      adjacencies.add(new Adjacency(name, ends, true));
    }
  }

  private void joinLansWithoutNetworkLsas() {
    oneWay.replaceAll(
        each ->
            each.entry().vertex().isRouter()
                ? each
                : new OneWay(each.router(), each.entry(), Cause.LAN_UNCONFIRMED));
    Map<Vertex, Map<String, Attachment>> lans = new LinkedHashMap<>();
    oneWay.stream()
        .filter(each -> each.cause() == Cause.LAN_UNCONFIRMED)
        .forEach(
            each ->
                lans.computeIfAbsent(each.entry().vertex(), key -> new HashMap<>())
                    .put(each.router(), attachment(Vertex.router(each.router()), each.entry())));
    lans.forEach(
        (lan, ends) -> {
          if (ends.size() > 1) {
            adjacencies.add(new Adjacency(lan.label(), List.copyOf(ends.values()), true));
          }
        });
  }

  /**
   * Under the maximum metric, the link's subnet keeps the configured cost (RFC 6987, section 2).
   */
  private Attachment attachment(Vertex router, Neighbour entry) {
    int weight = entry.metric();
    boolean raised = atMaximumMetric.contains(router.name());
    if (raised) {
      Optional<Prefix> address = Prefix.parse(entry.local(), "/32", 0);
      Map<Prefix, Integer> costs = subnetCosts.computeIfAbsent(router, this::costsOfSubnets);
      weight =
          address.stream()
              .flatMap(Prefix::subnets)
              .flatMap(subnet -> Stream.ofNullable(costs.get(subnet)))
              .findFirst()
              .orElse(weight);
    }
    double bandwidth =
        bandwidths.getOrDefault(List.of(router.name(), entry.local()), entry.bandwidth());
    return new Attachment(
        router.name(),
        entry.place(),
        weight,
        raised && weight == entry.metric(),
        entry.local(),
        bandwidth);
  }

  private Map<Prefix, Integer> costsOfSubnets(Vertex router) {
    return prefixes(router).stream()
        .collect(Collectors.toMap(Prefix::withoutMetric, Prefix::metric, (one, other) -> one));
  }

  Area area() {
    return area;
  }

  Place place() {
    return listings.get(0).source().command();
  }

  List<String> routers() {
    return vertices.keySet().stream().filter(Vertex::isRouter).map(Vertex::name).toList();
  }

  boolean has(String router) {
    return vertices.containsKey(Vertex.router(router));
  }

  /** All that one of {@link #routers()} says, as one. */
  Advertisement of(String router) {
    return Objects.requireNonNull(vertices.get(Vertex.router(router)));
  }

  List<Prefix> prefixes(Vertex vertex) {
    return Optional.ofNullable(vertices.get(vertex)).map(Advertisement::prefixes).orElse(List.of());
  }

  List<Adjacency> adjacencies() {
    return adjacencies;
  }

  List<OneWay> oneWay() {
    return oneWay;
  }

  /** Whether the router sets the overload bit, or has OSPF's maximum metric on all its links. */
  boolean isOverloaded(String router) {
    return atMaximumMetric.contains(router) || of(router).has(Flag.OVERLOADED);
  }

  /** Whether the router's metrics end at 63. */
  boolean isNarrow(String router) {
    List<Neighbour> all = of(router).neighbours();
    return all.stream().anyMatch(Neighbour::narrow)
        && all.stream().allMatch(each -> each.metric() <= Protocol.ISIS_NARROW.maxWeight());
  }

  boolean hasSummaries() {
    return !summaries.isEmpty();
  }

  /** What the OSPF border router announces into this area. */
  List<Prefix> summariesOf(String router) {
    return summaries.getOrDefault(router, List.of());
  }

  /** Not every dump states it, but only stub areas and NSSAs get a default route as a summary. */
  Instance.AreaType type() {
    Instance.AreaType stated =
        listings.stream().map(Listing::type).max(Comparator.naturalOrder()).orElseThrow();
    boolean hasDefault =
        summaries.values().stream().flatMap(List::stream).anyMatch(Prefix::isDefault);
    return stated == Instance.AreaType.NORMAL && hasDefault && area.number() != 0
        ? Instance.AreaType.STUB
        : stated;
  }

  List<InputProblem> gaps() {
    return listings.stream().flatMap(listing -> listing.gaps().stream()).toList();
  }

  /** Whether adjacencies lead from one router to the other. */
  boolean connects(String one, String other) {
    return parts.representativeOf(one).equals(parts.representativeOf(other));
  }

  /**
   * The routers whose advertisements are up to date: those connected to a router that a dump was
   * taken on. What the others last said stays in the database for up to hours. A dump that does not
   * tell its router counts only if it has one connected part.
   */
  Set<String> upToDate() {
    Set<String> seen = new HashSet<>();
    for (Listing listing : listings) {
      Set<String> listed =
          listing.advertisements().stream()
              .map(each -> each.origin().name())
              .filter(parts::isJoined)
              .map(parts::representativeOf)
              .collect(Collectors.toSet());
      if (has(listing.viewer())) {
        seen.add(parts.representativeOf(listing.viewer()));
      } else if (listing.viewer().isEmpty() && listed.size() == 1) {
        seen.addAll(listed);
      }
    }
    return routers().stream()
        .filter(router -> seen.contains(parts.representativeOf(router)))
        .collect(Collectors.toSet());
  }
}
