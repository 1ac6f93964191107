package org.graceful.engine.assess;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.graceful.engine.network.Router;
import org.graceful.text.spelling.Prose;

/**
 * Something that steers traffic and is not simulated, such as "SR policies".
 *
 * @param routers those that have it, in the network's order
 */
public record UnmodelledFeature(String name, List<String> routers) {
  private static final int ROUTERS_NAMED = 6;

  public UnmodelledFeature {
    routers = List.copyOf(routers);
  }

  /** The features of these routers, by name. */
  public static List<UnmodelledFeature> of(List<Router> routers) {
    Map<String, List<String>> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Router router : routers) {
      for (String name : router.unmodelled()) {
        byName.computeIfAbsent(name, key -> new ArrayList<>()).add(router.name());
      }
    }
    return byName.entrySet().stream()
        .map(
            each ->
                new UnmodelledFeature(each.getKey(), each.getValue().stream().distinct().toList()))
        .toList();
  }

  /** For people: "SR policies on ams1 and lon1". */
  public String label() {
    return name + " on " + Prose.allOf(routers, ROUTERS_NAMED);
  }
}
