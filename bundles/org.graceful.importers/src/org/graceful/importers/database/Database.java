package org.graceful.importers.database;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.network.NetworkSize;
import org.graceful.importers.Names;
import org.graceful.importers.device.Area;
import org.graceful.text.InputException;
import org.graceful.text.Place;

/**
 * The link-state database of one routing domain and address family, put together from the dumps of
 * any of its routers.
 */
public final class Database {
  private static final int MOST_DOMAINS = 200;

  /** What each border router announces is held against each router of its areas. */
  private static final long MOST_BORDER_PAIRS = 2_000_000;

  private final Map<Listing.Source, List<Listing>> sources = new LinkedHashMap<>();
  private final Set<List<Object>> origins = new HashSet<>();
  private final Set<String> routers = new TreeSet<>(Names.NATURAL);
  private final Map<Area, AreaGraph> areas = new TreeMap<>();
  private final Map<String, String> systemIds;

  private final boolean makesNetwork;

  private Database(Map<String, String> systemIds, boolean makesNetwork) {
    this.systemIds = systemIds;
    this.makesNetwork = makesNetwork;
  }

  /**
   * Sorts listings into domains. A process has another name on each router, so what it lists
   * decides.
   *
   * @param systemIds of IS-IS routers, by their names, as far as they are known
   */
  public static List<Database> of(
      List<Listing> listings, Map<String, String> systemIds, Progress progress)
      throws InputException {
    Map<List<Object>, List<Listing>> processes = new LinkedHashMap<>();
    for (Listing listing : listings) {
      processes
          .computeIfAbsent(
              List.of(listing.source(), listing.area().isis()), key -> new ArrayList<>())
          .add(listing);
    }
    List<Database> databases = new ArrayList<>();
    for (List<Listing> process : processes.values()) {
      progress.checkCancelled();
      Optional<Database> same =
          databases.stream()
              .filter(database -> database.admits(process.get(0)) && database.likeness(process) > 0)
              .max(Comparator.comparingInt(database -> database.likeness(process)));
      Database database = same.orElseGet(() -> new Database(systemIds, true));
      if (same.isEmpty()) {
        databases.add(database);
      }
      database.add(process);
      if (databases.size() > MOST_DOMAINS) {
        throw new InputException(
            database.place(),
            "the dumps hold more than the limit of " + MOST_DOMAINS + " processes");
      }
    }
    List<Database> families = databases.stream().flatMap(Database::byFamily).toList();
    for (Database database : families) {
      database.findAdjacencies(progress);
    }
    return families;
  }

  private Stream<Database> byFamily() {
    AddressFamilies families = new AddressFamilies(listings());
    if (!families.hasIpv6()) {
      return Stream.of(this);
    }
    return Stream.of(false, true)
        .map(
            ipv6 -> {
              Database family = new Database(systemIds, families.makesNetwork(ipv6));
              for (List<Listing> process : sources.values()) {
                family.add(process.stream().map(each -> families.of(each, ipv6)).toList());
              }
              return family;
            });
  }

  /** Whether an import takes it. A plan can be held against it either way. */
  public boolean makesNetwork() {
    return makesNetwork;
  }

  boolean isIpv6() {
    return first().area().ipv6();
  }

  private boolean admits(Listing listing) {
    return isIsis() == listing.area().isis()
        && sources.keySet().stream().noneMatch(listing.source()::excludes);
  }

  /**
   * Most of all a router in the same area counts, then the name of the process, then any router.
   */
  private int likeness(List<Listing> process) {
    boolean sameArea =
        process.stream()
            .anyMatch(
                listing ->
                    routersIn(listing)
                        .anyMatch(router -> origins.contains(List.of(listing.area(), router))));
    boolean sameRouter = process.stream().flatMap(Database::routersIn).anyMatch(routers::contains);
    return (sameArea ? 4 : 0)
        + (hasProcess(process.get(0).source().process()) ? 2 : 0)
        + (sameRouter ? 1 : 0);
  }

  /** Network LSAs are dumped apart, and name routers only as their members. */
  private static Stream<String> routersIn(Listing listing) {
    return listing.advertisements().stream()
        .flatMap(
            each ->
                each.origin().isRouter()
                    ? Stream.of(each.origin())
                    : each.neighbours().stream().map(Neighbour::vertex))
        .map(Vertex::name);
  }

  private void add(List<Listing> process) {
    sources.put(process.get(0).source(), process);
    for (Listing listing : process) {
      routersIn(listing).forEach(router -> origins.add(List.of(listing.area(), router)));
      listing.advertisements().stream()
          .map(Advertisement::origin)
          .filter(Vertex::isRouter)
          .forEach(router -> routers.add(router.name()));
    }
  }

  private void findAdjacencies(Progress progress) throws InputException {
    new NetworkSize(routers.size(), 0, 0).requireWithinLimits(place());
    Map<Area, List<Listing>> byArea =
        listings().stream().collect(Collectors.groupingBy(Listing::area));
    for (Map.Entry<Area, List<Listing>> area : byArea.entrySet()) {
      progress.checkCancelled();
      areas.put(area.getKey(), new AreaGraph(area.getKey(), area.getValue()));
    }
    requireFewBorderPairs();
  }

  private void requireFewBorderPairs() throws InputException {
    Map<String, Long> memberships =
        areas().stream()
            .flatMap(graph -> graph.routers().stream())
            .collect(Collectors.groupingBy(router -> router, Collectors.counting()));
    long pairs = 0;
    for (AreaGraph graph : areas()) {
      long borders =
          graph.routers().stream()
              .filter(router -> memberships.getOrDefault(router, 0L) > 1)
              .count();
      pairs += borders * (graph.routers().size() - borders);
    }
    if (pairs > MOST_BORDER_PAIRS) {
      throw new InputException(
          place(),
          "the dumps have more than the limit of %s pairs of a border router and another router of its areas"
              .formatted(MOST_BORDER_PAIRS));
    }
  }

  /** What the dumps hold, as it was read. */
  public List<Listing> listings() {
    return sources.values().stream().flatMap(List::stream).toList();
  }

  private Listing first() {
    return sources.values().iterator().next().get(0);
  }

  Place place() {
    return Place.of(first().source().command().file());
  }

  boolean isIsis() {
    return first().area().isis();
  }

  /** Empty for the default one. */
  String vrf() {
    return first().source().vrf();
  }

  boolean hasProcess(String process) {
    return sources.keySet().stream().anyMatch(source -> source.process().equals(process));
  }

  /** The names of the processes of those routers that the dumps were taken on. It may be empty. */
  Map<String, String> viewers() {
    Map<String, String> viewers = new HashMap<>();
    listings().stream()
        .filter(listing -> !listing.viewer().isEmpty())
        .forEach(listing -> viewers.putIfAbsent(listing.viewer(), listing.source().process()));
    return viewers;
  }

  Set<String> routers() {
    return routers;
  }

  /** A router's IS-IS system ID if that is known, and else its name, which in OSPF is its ID. */
  String idOf(String router) {
    return isIsis() ? systemIds.getOrDefault(router, router) : router;
  }

  /** Backbones come first. */
  List<AreaGraph> areas() {
    return List.copyOf(areas.values());
  }

  Optional<AreaGraph> area(Area area) {
    return Optional.ofNullable(areas.get(area));
  }
}
