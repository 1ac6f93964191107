package org.graceful.importers.database;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.graceful.engine.network.Levels;
import org.graceful.importers.device.Area;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputProblem;

/**
 * An adjacency in its area or level.
 *
 * @param levelOne for one in level 2, the adjacency that the same circuit has in level 1, if any
 */
record Circuit(Area area, Adjacency adjacency, Optional<Adjacency> levelOne) {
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
    Map<List<String>, List<Circuit>> lower =
        circuits.stream()
            .filter(each -> each.area.number() == 1)
            .collect(
                Collectors.groupingBy(
                    each -> each.adjacency.routers(), LinkedHashMap::new, Collectors.toList()));
    List<Circuit> joined = new ArrayList<>();
    List<Circuit> upper =
        circuits.stream()
            .filter(each -> each.area.number() == 2)
            .collect(Collectors.toCollection(ArrayList::new));
    for (int least = 2; least >= 0; least--) {
      int needed = least;
      for (Iterator<Circuit> rest = upper.iterator(); rest.hasNext(); ) {
        Circuit circuit = rest.next();
        List<Circuit> parallel = lower.getOrDefault(circuit.adjacency.routers(), new ArrayList<>());
        Optional<Circuit> same =
            parallel.stream()
                .filter(each -> circuit.likeness(each.adjacency) >= needed)
                .findFirst();
        if (same.isPresent()) {
          parallel.remove(same.get());
          rest.remove();
          joined.add(
              new Circuit(circuit.area, circuit.adjacency, Optional.of(same.get().adjacency)));
          if (needed == 0) {
            warnings.accept(
                InputProblem.Kind.ASSUMED
                    .at(
                        circuit.adjacency.place(),
                        "the adjacencies of %s in the two levels have different metrics; they are taken as one link"
                            .formatted(circuit.adjacency.label()))
                    .withCause("adjacencies of two levels are taken as one link")
                    .leaving(Feature.UNCONFIRMED_LINKS, List.copyOf(circuit.adjacency.routers())));
          }
        }
      }
    }
    joined.addAll(upper);
    lower.values().forEach(joined::addAll);
    return joined;
  }

  /**
   * 2 for the same addresses or LAN, 1 for the same weights, 0 for nothing either way, -1 for
   * another circuit.
   */
  private int likeness(Adjacency other) {
    if (adjacency.lan().isEmpty() != other.lan().isEmpty()) {
      return -1;
    }
    boolean sameWeights = true;
    for (int i = 0; i < other.ends().size(); i++) {
      Attachment one = adjacency.ends().get(i);
      Attachment same = other.ends().get(i);
      if (!one.address().isEmpty() && !same.address().isEmpty()) {
        return one.address().equals(same.address()) ? 2 : -1;
      }
      sameWeights &= one.weight() == same.weight();
    }
    if (!other.lan().isEmpty() && other.lan().equals(adjacency.lan())) {
      return 2;
    }
    return sameWeights ? 1 : 0;
  }
}
