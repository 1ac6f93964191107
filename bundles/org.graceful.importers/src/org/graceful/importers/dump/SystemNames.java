package org.graceful.importers.dump;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.network.NetworkSize;
import org.graceful.importers.database.Listing;
import org.graceful.importers.database.Vertex;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.spelling.Excerpt;

/**
 * Gives each IS-IS router one name, its host name if any dump has it. A dump may print a router as
 * its system ID in one place, and in another as its host name, which some platforms cut to 14
 * characters.
 */
final class SystemNames {
  static final String SYSTEM_ID = "\\p{XDigit}{4}\\.\\p{XDigit}{4}\\.\\p{XDigit}{4}";
  private static final Pattern IS_SYSTEM_ID = Pattern.compile(SYSTEM_ID);

  private final Map<String, String> hostNames = new TreeMap<>();

  /** The IDs of systems whose host name is another's too, and that must go without it. */
  private final Set<String> nameless = new HashSet<>();

  void add(String systemId, String hostName) {
    hostNames.put(systemId.toLowerCase(Locale.ROOT), hostName);
  }

  static boolean isSystemId(String name) {
    return IS_SYSTEM_ID.matcher(name).matches();
  }

  /** By the routers' names. */
  Map<String, String> systemIds() {
    Map<String, String> ids = new HashMap<>();
    hostNames.forEach((id, name) -> ids.put(name, id));
    return ids;
  }

  /** The listings, with one name for each router throughout. */
  List<Listing> resolve(List<ListingDraft> levels, Consumer<InputProblem> notes, Progress progress)
      throws InputException {
    for (ListingDraft level : levels) {
      progress.checkCancelled();
      nameOrigins(level, currentSystems(level, notes));
    }
    nameless.forEach(id -> hostNames.put(id, id));
    dropUnusedNamesakes(levels);
    AreaAddresses.unify(levels);
    // Routers that share a host name go by their IDs.
    Map<String, Long> uses =
        hostNames.values().stream()
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    hostNames.replaceAll((id, name) -> uses.getOrDefault(name, 1L) > 1 ? id : name);
    // What one level tells may settle an earlier one.
    for (ListingDraft level : Stream.concat(levels.stream(), levels.stream()).toList()) {
      progress.checkCancelled();
      SystemIdOrder.infer(level, hostNames).forEach(hostNames::putIfAbsent);
    }
    List<Listing> listings = new ArrayList<>();
    for (ListingDraft level : levels) {
      for (AdvertisementDraft lsp : level.advertisements) {
        lsp.origin = named(lsp.origin);
        lsp.neighbours.forEach(entry -> entry.vertex = named(entry.vertex));
      }
      level.viewer = named(Vertex.router(level.viewer)).name();
      level.viewer = ownName(level);
      requireAllNamed(level);
      listings.add(level.finish());
    }
    return listings;
  }

  /** A prompt may have the host name in another case, or with or without its domain. */
  private static String ownName(ListingDraft level) {
    Set<String> names =
        level.advertisements.stream().map(lsp -> lsp.origin.name()).collect(Collectors.toSet());
    if (level.viewer.isEmpty() || names.contains(level.viewer)) {
      return level.viewer;
    }
    String host = withoutDomain(level.viewer);
    List<String> alike =
        names.stream().filter(name -> withoutDomain(name).equalsIgnoreCase(host)).toList();
    return alike.size() == 1 ? alike.get(0) : "";
  }

  private static String withoutDomain(String name) {
    return name.replaceFirst("\\.\\p{Alpha}.*", "");
  }

  private Vertex named(Vertex vertex) {
    String id = vertex.name().toLowerCase(Locale.ROOT);
    return isSystemId(id) ? new Vertex(hostNames.getOrDefault(id, id), vertex.lan()) : vertex;
  }

  /** Takes the LSPs that routers have left behind under an old ID out of the level. */
  private List<SystemLsps> currentSystems(ListingDraft level, Consumer<InputProblem> notes)
      throws InputException {
    List<SystemLsps> systems = SystemLsps.in(level);
    new NetworkSize(systems.size(), 0, 0).requireWithinLimits(level.source.command());
    Set<SystemLsps> outdated =
        new HashSet<>(
            new ReusedNames(level, name -> hostNames.getOrDefault(name, name), notes)
                .outdated(systems));
    List<SystemLsps> current = systems.stream().filter(each -> !outdated.contains(each)).toList();
    outdated.forEach(system -> system.systemId().ifPresent(nameless::add));
    current.forEach(system -> system.systemId().ifPresent(nameless::remove));
    level.advertisements.removeAll(
        outdated.stream().flatMap(system -> system.lsps.stream()).collect(Collectors.toSet()));

    Set<String> printedNames =
        current.stream()
            .filter(system -> !isSystemId(system.label))
            .map(SystemLsps::hostName)
            .collect(Collectors.toSet());
    current.stream()
        .filter(system -> isSystemId(system.label) && printedNames.contains(system.hostName()))
        .forEach(system -> system.systemId().ifPresent(nameless::add));
    return current;
  }

  /** A table of host names keeps a router's old ID for as long as its old LSP. */
  private void dropUnusedNamesakes(List<ListingDraft> levels) {
    Set<String> used =
        levels.stream()
            .flatMap(level -> level.advertisements.stream())
            .flatMap(
                lsp ->
                    Stream.concat(
                        Stream.of(lsp.origin.name(), lsp.systemId),
                        lsp.neighbours.stream().map(entry -> entry.vertex.name())))
            .map(id -> id.toLowerCase(Locale.ROOT))
            .filter(hostNames::containsKey)
            .collect(Collectors.toSet());
    Set<String> taken = used.stream().map(hostNames::get).collect(Collectors.toSet());
    hostNames
        .entrySet()
        .removeIf(each -> !used.contains(each.getKey()) && taken.contains(each.getValue()));
  }

  private void nameOrigins(ListingDraft level, List<SystemLsps> systems) throws InputException {
    Map<String, Map<String, Set<String>>> listed = new HashMap<>();
    for (SystemLsps system : systems) {
      String name = name(system);
      Set<String> neighbours =
          system.lsps.stream()
              .flatMap(lsp -> lsp.neighbours.stream())
              .map(entry -> entry.vertex.name())
              .collect(Collectors.toSet());
      Map<String, Set<String>> alike = listed.computeIfAbsent(system.label, key -> new HashMap<>());
      if (alike.put(name, neighbours) != null) {
        throw new InputException(
            system.lsps.get(0).place,
            "two routers in service in this level are both called "
                + Excerpt.of(name)
                + "; give each a host name of its own");
      }
    }
    Map<List<String>, List<String>> fitting = new HashMap<>();
    listed.forEach(
        (label, alike) ->
            alike.forEach(
                (name, neighbours) ->
                    neighbours.forEach(
                        other ->
                            fitting
                                .computeIfAbsent(List.of(label, other), key -> new ArrayList<>())
                                .add(name))));
    for (SystemLsps system : systems) {
      system.lsps.stream()
          .flatMap(lsp -> lsp.neighbours.stream())
          .forEach(
              entry ->
                  lengthen(
                      entry,
                      listed.getOrDefault(entry.vertex.name(), Map.of()).keySet(),
                      fitting.getOrDefault(List.of(entry.vertex.name(), system.label), List.of()),
                      level));
    }
    level.viewer =
        listed.getOrDefault(level.viewer, Map.of()).keySet().stream()
            .reduce((one, other) -> "")
            .orElse(level.viewer);
  }

  /** Notes the system's ID, and puts its full name in place of a label that is a name. */
  private String name(SystemLsps system) {
    String hostName = system.hostName();
    system.systemId().filter(id -> !isSystemId(hostName)).ifPresent(id -> add(id, hostName));
    if (isSystemId(system.label)) {
      return system.label;
    }
    system.lsps.forEach(lsp -> lsp.origin = new Vertex(hostName, lsp.origin.lan()));
    return hostName;
  }

  /**
   * Of several routers whose names are cut to the same, the neighbour is the one that lists this
   * router back.
   */
  private static void lengthen(
      NeighbourDraft entry, Set<String> alike, List<String> listingBack, ListingDraft level) {
    List<String> names = alike.size() == 1 ? List.copyOf(alike) : listingBack;
    if (names.size() == 1) {
      entry.vertex = new Vertex(names.get(0), entry.vertex.lan());
    } else if (!alike.isEmpty()) {
      level.gap(
          entry.place,
          "the neighbour's name is cut short, and fits several routers; take the dump on a platform that prints whole names");
    }
  }

  private static void requireAllNamed(ListingDraft level) throws InputException {
    Set<String> origins =
        level.advertisements.stream().map(lsp -> lsp.origin.name()).collect(Collectors.toSet());
    List<String> neighbours =
        level.advertisements.stream()
            .flatMap(lsp -> lsp.neighbours.stream())
            .map(entry -> entry.vertex.name())
            .toList();
    if (!neighbours.isEmpty()
        && origins.size() > 1
        && neighbours.stream().allMatch(name -> isSystemId(name) && !origins.contains(name))
        && !origins.stream().allMatch(SystemNames::isSystemId)) {
      throw new InputException(
          level.advertisements.get(0).place,
          "this level names its LSPs by host name and their neighbours by system ID; add the output of 'show isis hostname'");
    }
  }
}
