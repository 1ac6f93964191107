package org.graceful.importers.config;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.graceful.importers.assembly.Domain;
import org.graceful.importers.device.Area;
import org.graceful.text.spelling.Units;

/**
 * How much of what the configs describe has become a network.
 *
 * @param interfaces those that look for IGP neighbours
 * @param unlinked those of them that have no link
 * @param routers those that have such an interface, or are alone in a domain
 * @param alone those of them that have no link at all
 */
public record Coverage(int interfaces, int unlinked, int routers, int alone) {
  static Coverage of(Adjacencies adjacencies, Predicate<Area> areas, List<Domain> domains) {
    Map<String, Endpoint> circuits = new HashMap<>();
    Set<String> routers = new HashSet<>();
    for (Endpoint end : adjacencies.active()) {
      if (areas.test(end.instance.area())) {
        circuits.put(end.circuit(), end);
        routers.add(end.device.name());
      }
    }
    domains.forEach(domain -> domain.network().routers().forEach(each -> routers.add(each.name())));
    return new Coverage(
        circuits.size(),
        (int) circuits.values().stream().filter(end -> !adjacencies.hasNeighbour(end)).count(),
        routers.size(),
        (int) routers.stream().filter(router -> !adjacencies.hasLinks(router)).count());
  }

  /** Why the result is plainly not the network, if it is not. */
  public Optional<String> doubt() {
    if (2 * unlinked > interfaces) {
      return Optional.of(
          "%s of %s %s no link"
              .formatted(
                  unlinked,
                  Units.count(interfaces, "IGP interface"),
                  unlinked == 1 ? "has" : "have"));
    }
    return alone > 0 && 2 * alone >= routers
        ? Optional.of(
            "%s of %s %s no neighbour"
                .formatted(alone, Units.count(routers, "router"), alone == 1 ? "has" : "have"))
        : Optional.empty();
  }
}
