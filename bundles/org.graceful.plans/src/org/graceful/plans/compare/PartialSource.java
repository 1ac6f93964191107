package org.graceful.plans.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.LevelOneWeight;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Router;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.spelling.Rates;

/**
 * Completes a network from a dump or a topology file with what those cannot tell, from the network
 * that the user has. A comparison of the two then shows only what the source does tell.
 *
 * @param unweighted the links of the source whose weights are made up
 * @param knowsAreas whether the source tells areas and levels, as a dump does
 */
public record PartialSource(Network source, Set<String> unweighted, boolean knowsAreas) {

  /**
   * The source's network in the terms of the user's.
   *
   * @throws IllegalArgumentException with a reason for the user, if the two cannot be joined
   */
  public Network completedFrom(Network own) {
    Comparison comparison = new Comparison(own, source);
    Map<String, Link> links = new LinkedHashMap<>();
    for (Comparison.Pair pair : comparison.pairs()) {
      boolean weighted = comparison.theirNameOf(pair.ours()).filter(unweighted::contains).isEmpty();
      links.put(pair.ours().name(), link(pair.ours(), pair.theirs(), weighted));
    }
    comparison.linksOnlyTheirs().forEach(link -> links.put(link.name(), link));
    List<Node> nodes = new ArrayList<>(comparison.nodesOnlyTheirs());
    for (Node node : own.nodes()) {
      if (node instanceof Router router) {
        source.router(node.name()).ifPresent(seen -> nodes.add(router(router, seen)));
      } else {
        nodes.add(node);
      }
    }
    List<Port> ports = new ArrayList<>(own.ports());
    ports.removeIf(port -> !source.isRouter(port.router()));
    ports.addAll(comparison.portsOnlyTheirs());
    return new Network(
        source.name(),
        igp(own, comparison, links.keySet()),
        nodes,
        List.copyOf(links.values()),
        ports);
  }

  /** A dump without summaries shows neither ranges nor what a stub area gets. */
  private Igp igp(Network own, Comparison comparison, Set<String> links) {
    Igp known = own.igp();
    Igp seen = source.igp();
    List<AddressRange> ownRanges =
        known.ranges().stream()
            .map(
                range ->
                    range
                        .withCovered(range.covered().stream().filter(source::isRouter).toList())
                        .withLinks(range.links().stream().filter(links::contains).toList()))
            .filter(range -> !range.covered().isEmpty())
            .toList();
    return new Igp(
        knowsAreas ? seen.protocol() : known.protocol(),
        known.area(),
        known.level(),
        known.ipv6(),
        seen.stubAreas().isEmpty() ? known.stubAreas() : seen.stubAreas(),
        seen.ranges().isEmpty() ? ownRanges : comparison.theirRanges());
  }

  /** What the source states, and states otherwise. */
  private static <P extends Equipment> PartDifference<P> told(P own, P seen) {
    return PartDifference.between(own, seen).only(attribute -> attribute.isStatedIn(seen));
  }

  private Router router(Router own, Router seen) {
    if (seen.platform() != null) {
      return seen;
    }
    Router router =
        told(own, seen)
            .without(Router.PROCESS, Router.UNMODELLED)
            .without(Router.OVERLOADED, Router.METRIC_STYLE, Router.AREA, Router.LEAKING)
            .appliedTo(own)
            .with(Router.PLANNED, false)
            .with(
                Router.UNMODELLED,
                Stream.concat(own.unmodelled().stream(), seen.unmodelled().stream())
                    .distinct()
                    .toList());
    if (!knowsAreas) {
      return router;
    }
    router =
        router
            .with(
                Router.PASSING,
                seen.overloaded() == own.overloaded() ? router.passing() : seen.passing())
            .with(Router.OVERLOADED, seen.overloaded())
            .with(Router.METRIC_STYLE, seen.metricStyle());
    if (!source.hierarchy().isFlat()) {
      router = router.with(Router.AREA, seen.area()).with(Router.LEAKING, seen.leaking());
    }
    return Feature.LEFT_OUT_AREAS.setOn(router, Feature.LEFT_OUT_AREAS.isOn(seen));
  }

  private Link link(Link own, Link seen, boolean weighted) {
    if (isConfigured(seen.first()) && isConfigured(seen.second())) {
      return seen;
    }
    Link link =
        told(own, seen)
            .without(Link.CAPACITY, Link.GUESSED, Link.MEMBERS, Link.MINIMUM)
            .without(End.PORT, Link.AREA, Link.LEVELS, End.INTERFACE, End.SETUP, End.LEVEL_ONE)
            .without(End.WEIGHT, End.DEFAULT_WEIGHT, End.REFERENCE_BANDWIDTH)
            .appliedTo(weighted ? own.withEnds(seen, this::end) : own)
            .with(Link.PLANNED, false);
    if (knowsAreas) {
      link = link.with(Link.AREA, seen.area()).with(Link.LEVELS, seen.levels());
    }
    if (seen.guessed()) {
      return link;
    }
    if (!own.members().isEmpty() && seen.capacity() != own.capacity()) {
      throw new IllegalArgumentException(
          "the input gives %s the capacity %s, but does not tell which of its members have changed"
              .formatted(own.label(), Rates.format(seen.capacity())));
    }
    return link.with(Link.CAPACITY, seen.capacity()).with(Link.GUESSED, false);
  }

  /** Configs beside a dump give a router its platform, and the end of a link its interface. */
  private boolean isConfigured(End end) {
    return source
        .router(end.node())
        .map(router -> router.platform() != null && end.interfaceName() != null)
        .orElse(true);
  }

  private End end(End own, End seen) {
    End end = own.weight() == seen.weight() ? own : own.stating(seen.weight());
    int levelOne = seen.inLevelOne().value();
    if (knowsAreas && end.inLevelOne().value() != levelOne) {
      end = end.with(End.LEVEL_ONE, new LevelOneWeight(levelOne, false));
    }
    return own.interfaceName() == null ? end.with(End.INTERFACE, seen.interfaceName()) : end;
  }
}
