package org.graceful.importers.database;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.importers.Names;
import org.graceful.text.Place;
import org.graceful.text.spelling.Prose;

/**
 * Routers that list each other, directly or by way of a LAN.
 *
 * @param lan its name in the database; empty for a point-to-point adjacency
 * @param ends at least two, by their routers' names
 * @param paired false if it is one of several parallel ones, and the dump does not say which of
 *     their ends belong together
 */
record Adjacency(String lan, List<Attachment> ends, boolean paired) {
  Adjacency {
    ends = ends.stream().sorted(Comparator.comparing(Attachment::router, Names.NATURAL)).toList();
  }

  List<String> routers() {
    return ends.stream().map(Attachment::router).toList();
  }

  List<Integer> weights() {
    return ends.stream().map(Attachment::weight).toList();
  }

  Optional<Attachment> endAt(String router) {
    return ends.stream().filter(end -> end.router().equals(router)).findFirst();
  }

  Place place() {
    return ends.get(0).place();
  }

  /** Between those of its routers that have a name there, if two or more have. */
  Optional<Adjacency> renamed(Map<String, String> names) {
    List<Attachment> named =
        ends.stream()
            .flatMap(end -> Stream.ofNullable(names.get(end.router())).map(end::renamed))
            .toList();
    return named.size() < 2 ? Optional.empty() : Optional.of(new Adjacency(lan, named, paired));
  }

  /** For people: "a and b". */
  String label() {
    return Prose.allOf(routers(), 4);
  }
}
