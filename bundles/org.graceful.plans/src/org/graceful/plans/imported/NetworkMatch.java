package org.graceful.plans.imported;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.importers.assembly.Domain;
import org.graceful.importers.pipeline.Imported;
import org.graceful.importers.syntax.Feature;

/** Tells which network of a file is an earlier import of which routing domain. */
final class NetworkMatch {
  private NetworkMatch() {}

  /** Whether the imported network runs the same protocol and has at least half of the routers. */
  static boolean fits(Network declared, Network imported, Imported.Source source) {
    boolean anyProtocol =
        source instanceof Imported.Source.FromTopology topology && !topology.statesProtocol();
    boolean sameProtocol =
        declared.protocol().isIsis() == imported.protocol().isIsis()
            && (declared.igp().ipv6() == imported.igp().ipv6()
                || !(source instanceof Imported.Source.FromConfigs));
    boolean otherPart =
        imported.routers().stream().anyMatch(Feature.LEFT_OUT_AREAS::isOn)
            && declared.hierarchy().isFlat()
            && imported.hierarchy().isFlat()
            && !scopes(declared, declared.links()).equals(scopes(imported, imported.links()));
    long shared = shared(declared, imported);
    long inService = declared.routers().stream().filter(router -> !router.planned()).count();
    return (anyProtocol || sameProtocol) && !otherPart && shared > 0 && 2 * shared >= inService;
  }

  static long shared(Network one, Network other) {
    return one.routers().stream().filter(router -> other.isRouter(router.name())).count();
  }

  /** The area or level, taken by itself, that a network of just that one stands for. */
  static Optional<Network> partFor(Network declared, Imported.Source source) {
    List<Domain> parts = List.of();
    if (source instanceof Imported.Source.FromConfigs from) {
      parts = from.configs().parts();
    } else if (source instanceof Imported.Source.FromDumps from) {
      parts = from.parts();
    }
    return parts.stream()
        .map(Domain::network)
        .filter(part -> fits(declared, part, source))
        .filter(part -> scopes(part, part.links()).equals(scopes(declared, declared.links())))
        .max(Comparator.comparingLong(part -> shared(declared, part)));
  }

  /**
   * Refuses a part, or a dump, that does not show all the areas or levels of a router. Their links
   * would be taken for gone.
   */
  static void requireAllAreas(Network declared, Network imported, Imported.Source source)
      throws MergeException {
    if (declared.hierarchy().isFlat() || source instanceof Imported.Source.FromTopology) {
      return;
    }
    for (Router router : imported.routers()) {
      if (source instanceof Imported.Source.FromDumps || Feature.LEFT_OUT_AREAS.isOn(router)) {
        Set<String> unseen =
            scopes(
                declared, declared.router(router.name()).map(declared::linksOf).orElse(List.of()));
        unseen.removeAll(scopes(imported, imported.linksOf(router)));
        if (!unseen.isEmpty()) {
          throw new MergeException(
              "router %s is also in %s, which this import leaves out."
                  .formatted(router.name(), unseen.iterator().next()));
        }
      }
    }
  }

  private static Set<String> scopes(Network network, List<Link> links) {
    Hierarchy hierarchy = network.hierarchy();
    return links.stream()
        .filter(link -> !link.planned())
        .flatMap(
            link ->
                network.protocol().isIsis()
                    ? Stream.of(1, 2)
                        .filter(hierarchy.levelsOf(link)::include)
                        .map(level -> "level " + level)
                    : Stream.of("area " + hierarchy.areaOf(link)))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
