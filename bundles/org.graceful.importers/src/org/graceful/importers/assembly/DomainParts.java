package org.graceful.importers.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.importers.device.Area;
import org.graceful.importers.syntax.Feature;

/**
 * Marks where one area or level, taken by itself, borders on the rest of its routing domain. The
 * mark stays in the network file, so that no later command takes the part for the whole.
 */
public final class DomainParts {
  private DomainParts() {}

  /** Each of the areas and levels, with {@link Feature#LEFT_OUT_AREAS} on its border routers. */
  public static List<Domain> marked(List<Domain> parts) {
    Map<String, List<Domain>> ofRouter = new HashMap<>();
    for (Domain part : parts) {
      for (Router router : part.network().routers()) {
        ofRouter.computeIfAbsent(router.name(), name -> new ArrayList<>()).add(part);
      }
    }
    return parts.stream()
        .map(
            part ->
                marked(
                    part,
                    router ->
                        ofRouter.getOrDefault(router.name(), List.of()).stream()
                            .anyMatch(other -> leadsOut(router, part, other))))
        .toList();
  }

  private static Domain marked(Domain domain, Predicate<Router> isBorder) {
    return new Domain(
        domain.areas(),
        domain
            .network()
            .withRouters(
                router ->
                    isBorder.test(router) ? Feature.LEFT_OUT_AREAS.setOn(router, true) : router),
        domain.warnings());
  }

  private static boolean leadsOut(Router router, Domain part, Domain other) {
    Area own = part.area();
    Area beyond = other.area();
    Router twin = other.network().router(router.name()).orElseThrow();
    if (own.equals(beyond)
        || own.isis() != beyond.isis()
        || own.ipv6() != beyond.ipv6()
        || !Objects.equals(router.process(), twin.process())) {
      return false;
    }
    if (!own.isis() || own.number() == 2) {
      return true;
    }
    // Routers prefer level 1, so level 2 carries nothing where it only repeats level 1's links.
    Map<String, Long> inLevelOne = neighbours(part.network(), router);
    return neighbours(other.network(), twin).entrySet().stream()
        .anyMatch(links -> links.getValue() > inLevelOne.getOrDefault(links.getKey(), 0L));
  }

  /** How many links or LANs lead to each neighbour. */
  private static Map<String, Long> neighbours(Network network, Router router) {
    return network.linksOf(router).stream()
        .flatMap(link -> farEnd(link, router.name()))
        .flatMap(
            node ->
                network.isRouter(node)
                    ? Stream.of(node)
                    : network.links().stream()
                        .filter(link -> link.endsAt(node))
                        .flatMap(link -> farEnd(link, node)))
        .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
  }

  private static Stream<String> farEnd(Link link, String node) {
    return Stream.of(link.first().node(), link.second().node()).filter(end -> !end.equals(node));
  }
}
