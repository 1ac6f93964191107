package org.graceful.importers.database;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.graceful.engine.network.Levels;
import org.graceful.importers.Matching;
import org.graceful.importers.device.Area;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputProblem;

/**
 * An adjacency in its area or level.
 *
 * @param levelOne for one in level 2, the adjacency that the same circuit has in level 1, if any
 */
record Circuit(Area area, Adjacency adjacency, Optional<Adjacency> levelOne) {
  /** How much speaks for two adjacencies being one circuit, the least first. */
  private enum Likeness {
    DIFFERENT,
    UNKNOWN,
    SAME_WEIGHTS,
    /** They have the same addresses, or the same LAN. */
    SAME
  }

  static Circuit in(Area area, Adjacency adjacency) {
    return new Circuit(area, adjacency, Optional.empty());
  }

  Levels levels() {
    return levelOne.isPresent() ? Levels.BOTH : Levels.of(area.number());
  }

  /**
   * Takes adjacencies of the two levels between the same routers as one circuit, unless their
   * addresses differ.
   */
  static List<Circuit> joinLevels(List<Circuit> circuits, Consumer<InputProblem> warnings) {
    Map<List<String>, List<Circuit>> byRouters =
        circuits.stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.adjacency.routers(), LinkedHashMap::new, Collectors.toList()));
    List<Circuit> joined = new ArrayList<>();
    for (List<Circuit> parallel : byRouters.values()) {
      List<Circuit> upper = inLevel(2, parallel);
      List<Circuit> lower = inLevel(1, parallel);
      for (Likeness least : List.of(Likeness.SAME, Likeness.SAME_WEIGHTS, Likeness.UNKNOWN)) {
        new Matching<>(upper, lower)
            .pairFirst(
                (two, one) -> two.likeness(one.adjacency).compareTo(least) >= 0,
                (two, one) -> {
                  joined.add(new Circuit(two.area, two.adjacency, Optional.of(one.adjacency)));
                  if (least == Likeness.UNKNOWN) {
                    warnings.accept(two.takenAsOne());
                  }
                });
      }
      joined.addAll(upper);
      joined.addAll(lower);
    }
    return joined;
  }

  private static List<Circuit> inLevel(int level, List<Circuit> circuits) {
    return circuits.stream()
        .filter(each -> each.area.number() == level)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private InputProblem takenAsOne() {
    return InputProblem.Kind.ASSUMED
        .at(
            adjacency.place(),
            "the adjacencies of %s in the two levels have different metrics; they are taken as one link"
                .formatted(adjacency.label()))
        .withCause("adjacencies of two levels are taken as one link")
        .leaving(Feature.UNCONFIRMED_LINKS, adjacency.routers());
  }

  private Likeness likeness(Adjacency other) {
    if (adjacency.lan().isEmpty() != other.lan().isEmpty()) {
      return Likeness.DIFFERENT;
    }
    for (int i = 0; i < other.ends().size(); i++) {
      String one = adjacency.ends().get(i).address();
      String same = other.ends().get(i).address();
      if (!one.isEmpty() && !same.isEmpty()) {
        return one.equals(same) ? Likeness.SAME : Likeness.DIFFERENT;
      }
    }
    if (!other.lan().isEmpty() && other.lan().equals(adjacency.lan())) {
      return Likeness.SAME;
    }
    return adjacency.weights().equals(other.weights()) ? Likeness.SAME_WEIGHTS : Likeness.UNKNOWN;
  }
}
