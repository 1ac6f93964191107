package org.graceful.importers.dump;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.importers.database.Vertex;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;

/**
 * Finds the LSPs that a router has left behind when it got a new system ID. They keep its host name
 * until they age out, which may take 18 hours.
 */
final class ReusedNames {
  private static final int MOST_NAMESAKES = 20;
  private static final int MOST_REUSED = 100;

  private final ListingDraft level;
  private final UnaryOperator<String> hostNameOf;
  private final Consumer<InputProblem> notes;

  /** By the name or ID that they have for the neighbour. */
  private final Map<String, List<Mention>> mentions = new HashMap<>();

  private record Mention(Vertex from, NeighbourDraft entry) {}

  /** What speaks for a system being the one in service, the strongest first. */
  private record Evidence(
      SystemLsps system, int standing, long addresses, long returned, int lifetime) {
    static final Comparator<Evidence> WITHOUT_AGE =
        Comparator.comparingInt(Evidence::standing)
            .thenComparingLong(Evidence::addresses)
            .thenComparingLong(Evidence::returned);
  }

  /** Takes the host name for a system ID, as far as it is known, and any other name as it is. */
  ReusedNames(ListingDraft level, UnaryOperator<String> hostNameOf, Consumer<InputProblem> notes) {
    this.level = level;
    this.hostNameOf = hostNameOf;
    this.notes = notes;
  }

  /** The systems among the level's that are out of date. */
  List<SystemLsps> outdated(List<SystemLsps> systems) throws InputException {
    Map<String, List<SystemLsps>> byName =
        systems.stream()
            .collect(
                Collectors.groupingBy(
                    SystemLsps::hostName, LinkedHashMap::new, Collectors.toList()));
    byName.values().removeIf(namesakes -> namesakes.size() == 1);
    if (byName.size() > MOST_REUSED) {
      throw new InputException(
          level.source.command(),
          "a level has more than the limit of "
              + MOST_REUSED
              + " host names that several systems share");
    } else if (!byName.isEmpty()) {
      systems.stream().flatMap(SystemLsps::standing).forEach(this::addMentions);
    }
    List<SystemLsps> outdated = new ArrayList<>();
    for (List<SystemLsps> namesakes : byName.values()) {
      if (namesakes.size() <= MOST_NAMESAKES) {
        outdated.addAll(amongNamesakes(namesakes));
      }
    }
    return outdated;
  }

  private void addMentions(AdvertisementDraft lsp) {
    lsp.neighbours.stream()
        .filter(entry -> entry.vertex.isRouter())
        .forEach(
            entry ->
                mentions
                    .computeIfAbsent(key(entry.vertex.name()), name -> new ArrayList<>())
                    .add(new Mention(named(lsp.origin), entry)));
  }

  private static String key(String name) {
    return SystemNames.isSystemId(name) ? name.toLowerCase(Locale.ROOT) : name;
  }

  private Vertex named(Vertex vertex) {
    return new Vertex(hostNameOf.apply(key(vertex.name())), vertex.lan());
  }

  private List<SystemLsps> amongNamesakes(List<SystemLsps> namesakes) {
    List<Evidence> all = namesakes.stream().map(this::evidence).toList();
    // A router's last LSP under its old ID is older than any under its new one.
    Evidence best = Collections.max(all, Evidence.WITHOUT_AGE.thenComparingInt(Evidence::lifetime));
    List<SystemLsps> outdated = new ArrayList<>();
    for (Evidence other : all) {
      if (other != best
          && (other.standing() == 0 || !isNeededBeside(other.system(), best.system()))) {
        outdated.add(other.system());
        report(other, best);
      }
    }
    return outdated;
  }

  private Evidence evidence(SystemLsps system) {
    List<Mention> about = mentionsOf(system);
    Map<Vertex, Long> listed = count(system.entries().map(entry -> named(entry.vertex)));
    Set<String> near = ends(system.entries().map(entry -> entry.local));
    Set<String> far = ends(system.entries().map(entry -> entry.remote));
    return new Evidence(
        system,
        system.head().map(head -> head.own ? 2 : head.unreachable ? 0 : 1).orElse(0),
        about.stream()
            .filter(each -> near.contains(each.entry().remote) || far.contains(each.entry().local))
            .count(),
        about.stream().filter(each -> listed.containsKey(each.from())).count(),
        system.head().map(head -> head.lifetime).orElse(0));
  }

  /** Link identifiers are not unique enough. */
  private static Set<String> ends(Stream<String> ends) {
    return ends.filter(end -> end.contains(".")).collect(Collectors.toSet());
  }

  /** Without its system ID, any entry by an ID that has its host name may mean it. */
  private List<Mention> mentionsOf(SystemLsps system) {
    String hostName = system.hostName();
    Stream<String> ids =
        system.systemId().isPresent()
            ? system.systemId().stream()
            : mentions.keySet().stream().filter(id -> hostNameOf.apply(id).equals(hostName));
    return Stream.concat(Stream.of(key(system.label)), ids)
        .distinct()
        .flatMap(name -> mentions.getOrDefault(name, List.of()).stream())
        .toList();
  }

  private static Map<Vertex, Long> count(Stream<Vertex> vertices) {
    return vertices.collect(Collectors.groupingBy(vertex -> vertex, Collectors.counting()));
  }

  /** Whether a neighbour of the system lists it more often than the other can account for. */
  private boolean isNeededBeside(SystemLsps system, SystemLsps other) {
    Map<Vertex, Long> listedBy = count(mentionsOf(system).stream().map(Mention::from));
    Map<Vertex, Long> explained =
        system.label.equals(other.label)
            ? count(other.entries().map(entry -> named(entry.vertex)))
            : Map.of();
    return system
        .entries()
        .map(entry -> named(entry.vertex))
        .anyMatch(to -> listedBy.getOrDefault(to, 0L) > explained.getOrDefault(to, 0L));
  }

  private void report(Evidence old, Evidence current) {
    SystemLsps system = old.system();
    Place place = system.lsps.get(0).place;
    String subject =
        "the LSP of "
            + system.systemId().orElse("another system")
            + ", also called "
            + Excerpt.of(system.hostName());
    if (Evidence.WITHOUT_AGE.compare(old, current) == 0
        && !content(system).equals(content(current.system()))) {
      level.gap(place, subject + ", is left out only because it has less time to live");
    } else if (system.head().isPresent()) {
      notes.accept(
          InputProblem.Kind.LEFT_OUT.at(
              place,
              subject
                  + ", is left out as an old one: "
                  + (old.standing() == 0
                      ? "it is marked as unreachable"
                      : "the neighbours' entries are for the other")));
    }
  }

  private static List<Object> content(SystemLsps system) {
    return List.of(
        system.head().map(head -> head.flags),
        system.entries().map(entry -> entry.vertex.label() + " " + entry.metric).sorted().toList());
  }
}
