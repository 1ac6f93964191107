package org.graceful.plans.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.Destination;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Exit;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Router;
import org.graceful.importers.Names;
import org.graceful.importers.syntax.Feature;

/** Carries over what a user has added to an imported network, and configs cannot tell. */
public final class UserAdditions {
  private UserAdditions() {}

  /**
   * What {@link #copy} does, for several networks such as the imported one's areas. The last one
   * wins.
   */
  public static Network copyAll(List<Network> own, Network imported) {
    Network annotated = imported;
    Map<String, Destination> destinations = new LinkedHashMap<>();
    for (Network network : own) {
      annotated = copy(network, annotated);
      annotated.destinations().forEach(each -> destinations.put(each.name(), each));
    }
    return annotated.withDestinations(List.copyOf(destinations.values()));
  }

  /**
   * The imported network with the link names, risk groups, places, destinations and confirmed
   * capacities of the user's.
   */
  public static Network copy(Network own, Network imported) {
    Map<Link, Link> annotated = new HashMap<>();
    Names names = new Names();
    List<Comparison.Pair> pairs = new Comparison(own, imported).pairs();
    Map<List<Object>, Link> byEnd = new HashMap<>();
    imported.links().forEach(link -> byEnd.put(key(link.first()), link));
    for (Comparison.Pair pair : pairs) {
      Link link =
          byEnd.getOrDefault(key(pair.theirs().first()), byEnd.get(key(pair.theirs().second())));
      if (link != null) {
        annotated.put(link, annotate(link, pair.ours()));
        names.claim(pair.ours().name());
      }
    }
    List<Link> links =
        imported.links().stream()
            .map(
                link ->
                    Optional.ofNullable(annotated.get(link))
                        .orElseGet(() -> Links.named(link, names.claim(link.name()))))
            .toList();
    List<Node> nodes = imported.nodes().stream().map(node -> placed(node, own)).toList();
    Network renamed =
        new Network(
            imported.name(),
            imported.igp().withRanges(ranges(imported, links)),
            nodes,
            links,
            imported.ports().stream().map(port -> confirmed(port, own)).toList());
    return withDestinations(renamed, own);
  }

  /** The ranges with the new names of the links, which are in their old order. */
  private static List<AddressRange> ranges(Network imported, List<Link> links) {
    return imported.igp().ranges().stream()
        .map(
            range ->
                new AddressRange(
                    range.name(),
                    range.borders(),
                    range.covered(),
                    range.links().stream()
                        .map(
                            name ->
                                links
                                    .get(imported.linkIndex(imported.link(name).orElseThrow()))
                                    .name())
                        .toList()))
        .toList();
  }

  /** Each destination keeps the exits whose routers are still there, and its place in a range. */
  private static Network withDestinations(Network network, Network own) {
    List<Destination> destinations = new ArrayList<>();
    for (Destination destination : own.destinations()) {
      List<Exit> exits =
          destination.exits().stream().filter(exit -> network.isRouter(exit.router())).toList();
      if (!exits.isEmpty() && network.node(destination.name()).isEmpty()) {
        destinations.add(new Destination(destination.name(), exits));
      }
    }
    if (network.hierarchy().isFlat() || destinations.size() < own.destinations().size()) {
      return network.withDestinations(destinations);
    }
    List<AddressRange> ranges = new ArrayList<>();
    for (AddressRange range : network.igp().ranges()) {
      Stream<String> added =
          own.igp().ranges().stream()
              .filter(known -> known.name().equals(range.name()))
              .flatMap(known -> known.covered().stream())
              .filter(name -> own.destination(name).isPresent());
      ranges.add(
          new AddressRange(
              range.name(),
              range.borders(),
              Stream.concat(range.covered().stream(), added).toList(),
              range.links()));
    }
    own.igp().ranges().stream()
        .filter(range -> range.covered().stream().noneMatch(own::isRouter))
        .filter(
            range ->
                range.borders().stream().allMatch(border -> network.isRouter(border.router()))
                    && range.links().stream().allMatch(name -> network.link(name).isPresent()))
        .filter(range -> ranges.stream().noneMatch(known -> known.name().equals(range.name())))
        .toList()
        .forEach(ranges::add);
    return new Network(
            network.name(),
            network.igp().withRanges(ranges),
            network.nodes(),
            network.links(),
            network.ports())
        .withDestinations(destinations);
  }

  private static List<Object> key(End end) {
    return List.of(end.node(), String.valueOf(end.interfaceName()));
  }

  private static Link annotate(Link link, Link own) {
    boolean confirmed = link.guessed() && !own.guessed();
    Link named = Links.named(link, own.name());
    return named.toBuilder()
        .capacity(confirmed ? own.capacity() : link.capacity())
        .guessed(link.guessed() && !confirmed)
        .riskGroups(own.riskGroups().isEmpty() ? link.riskGroups() : own.riskGroups())
        .carrier(own.carrier())
        .circuit(own.circuit())
        .minimum(BundleMembers.minimum(own, link))
        .members(confirmed && own.capacity() != link.capacity() ? List.of() : named.members())
        .build();
  }

  private static Port confirmed(Port port, Network own) {
    return own.port(port.name())
        .filter(known -> port.guessed() && !known.guessed())
        .map(known -> new Port(port.name(), port.router(), port.interfaceName(), known.capacity()))
        .orElse(port);
  }

  private static Node placed(Node node, Network own) {
    if (!(node instanceof Router router)) {
      return node;
    }
    Router known = own.router(router.name()).orElse(router);
    return router.toBuilder()
        .location(known.location())
        .unmodelled(features(known, router))
        .build();
  }

  /**
   * The features that the config shows, and those that the user has named in words of their own.
   */
  public static List<String> features(Router own, Router imported) {
    Stream<String> added =
        own.unmodelled().stream().filter(label -> !Feature.isShownByConfigs(label));
    return Stream.concat(imported.unmodelled().stream(), added).distinct().toList();
  }
}
