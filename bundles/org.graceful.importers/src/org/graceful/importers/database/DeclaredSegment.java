package org.graceful.importers.database;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.importers.Names;

/**
 * What would be one {@link Adjacency} in the database: a link between two routers, or the links to
 * a LAN.
 *
 * @param ends the directions that its routers send on, by the routers' names
 */
record DeclaredSegment(List<Direction> ends) {
  DeclaredSegment {
    ends = ends.stream().sorted(Comparator.comparing(Direction::from, Names.NATURAL)).toList();
  }

  /** Those that the chosen links make. A LAN needs two routers. */
  static List<DeclaredSegment> of(Network network, Predicate<Link> chosen) {
    Map<List<String>, Map<String, Direction>> ends = new LinkedHashMap<>();
    for (Link link : network.links().stream().filter(chosen).toList()) {
      for (Direction out : network.weightedDirections(link)) {
        List<String> segment =
            network.isRouter(out.to()) ? List.of("link", link.name()) : List.of("lan", out.to());
        ends.computeIfAbsent(segment, key -> new HashMap<>()).putIfAbsent(out.from(), out);
      }
    }
    return ends.values().stream()
        .filter(each -> each.size() > 1)
        .map(each -> new DeclaredSegment(List.copyOf(each.values())))
        .toList();
  }

  /** The parallel ones together, in the order given. */
  static Map<List<String>, List<DeclaredSegment>> byRouters(List<DeclaredSegment> segments) {
    return segments.stream()
        .collect(
            Collectors.groupingBy(
                DeclaredSegment::routers, LinkedHashMap::new, Collectors.toList()));
  }

  List<String> routers() {
    return ends.stream().map(Direction::from).toList();
  }

  /** Its link, or the first of them. */
  Link link() {
    return ends.get(0).link();
  }

  boolean isLan() {
    return !link().equals(ends.get(1).link());
  }

  /** For people: "link l1" or "LAN office". */
  String label() {
    return isLan() ? "LAN " + ends.get(0).to() : link().label();
  }
}
