package org.graceful.plans.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.Destination;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Exit;
import org.graceful.engine.network.Lan;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Router;
import org.graceful.importers.Matching;
import org.graceful.importers.Names;
import org.graceful.importers.syntax.Feature;
import org.jspecify.annotations.Nullable;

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
   * The imported network with the user's link names, destinations and confirmed capacities, and the
   * attributes that are the user's.
   */
  private static Network copy(Network own, Network imported) {
    Comparison comparison = new Comparison(own, imported);
    Names names = new Names();
    Map<String, Link> known = new HashMap<>();
    for (Link link : own.links()) {
      comparison.theirNameOf(link).ifPresent(name -> known.put(name, link));
    }
    known.values().forEach(link -> names.claim(link.name()));
    Map<String, Link> links = new LinkedHashMap<>();
    for (Link link : imported.links()) {
      Link twin = known.get(link.name());
      links.put(
          link.name(), twin == null ? link.named(names.claim(link.name())) : annotated(link, twin));
    }
    UnaryOperator<String> renamed = name -> Objects.requireNonNull(links.get(name)).name();
    List<AddressRange> ranges =
        imported.igp().ranges().stream()
            .map(range -> range.withLinks(range.links().stream().map(renamed).toList()))
            .toList();
    return withDestinations(
        new Network(
            imported.name(),
            imported.igp().withRanges(ranges),
            imported.nodes().stream().map(node -> annotated(node, own)).toList(),
            List.copyOf(links.values()),
            imported.ports().stream().map(port -> annotated(port, own)).toList()),
        own);
  }

  /**
   * The imported ranges, with the user's destinations in those of the same name, and the user's
   * ranges of destinations alone.
   */
  public static List<AddressRange> ranges(Network own, List<AddressRange> imported) {
    Map<String, AddressRange> ranges = new LinkedHashMap<>();
    imported.forEach(range -> ranges.put(range.name(), range));
    for (AddressRange known : own.igp().ranges()) {
      List<String> destinations =
          known.covered().stream().filter(name -> !own.isRouter(name)).toList();
      ranges.computeIfPresent(
          known.name(),
          (name, range) ->
              range.withCovered(
                  Stream.concat(range.covered().stream(), destinations.stream()).toList()));
      if (destinations.size() == known.covered().size()) {
        ranges.putIfAbsent(known.name(), known);
      }
    }
    return List.copyOf(ranges.values());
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
    List<AddressRange> ranges =
        ranges(own, network.igp().ranges()).stream()
            .filter(
                range ->
                    range.borders().stream().allMatch(border -> network.isRouter(border.router())))
            .filter(
                range -> range.links().stream().allMatch(name -> network.link(name).isPresent()))
            .toList();
    return new Network(
            network.name(),
            network.igp().withRanges(ranges),
            network.nodes(),
            network.links(),
            network.ports())
        .withDestinations(destinations);
  }

  private static <P extends Equipment> P withUsers(P imported, P own) {
    return PartDifference.between(imported, own)
        .only(each -> each.isUsersIn(own))
        .appliedTo(imported);
  }

  private static Link annotated(Link link, Link own) {
    boolean sameWay =
        link.first().node().equals(own.first().node())
            || link.second().node().equals(own.second().node());
    Link known = sameWay ? own : own.reversed();
    Link annotated =
        withLeases(withUsers(link.named(own.name()), known), known)
            .with(Link.MINIMUM, BundleMembers.minimum(own, link));
    if (!link.guessed() || own.guessed()) {
      return annotated;
    }
    return annotated
        .with(Link.CAPACITY, own.capacity())
        .with(Link.GUESSED, false)
        .with(Link.MEMBERS, own.capacity() == link.capacity() ? annotated.members() : List.of());
  }

  /** A member keeps its circuit while it keeps a port, or else its name. */
  private static Link withLeases(Link link, Link own) {
    Map<Member, Member> known = new HashMap<>();
    Matching<Member, Member> matching =
        new Matching<>(new ArrayList<>(link.members()), new ArrayList<>(own.members()));
    List<Function<Member, @Nullable String>> keys =
        List.of(Member::firstInterface, Member::secondInterface, Member::name);
    for (Function<Member, @Nullable String> key : keys) {
      matching.pairFirst(
          (member, old) ->
              key.apply(member) != null && Objects.equals(key.apply(member), key.apply(old)),
          known::put);
    }
    return link.with(
        Link.MEMBERS,
        link.members().stream()
            .map(member -> member.leasedAs(known.getOrDefault(member, member)))
            .toList());
  }

  private static Port annotated(Port port, Network own) {
    Port known = own.port(port.name()).orElse(port);
    Port annotated = withUsers(port, known);
    return port.guessed() && !known.guessed()
        ? annotated.with(Port.CAPACITY, known.capacity()).with(Port.GUESSED, false)
        : annotated;
  }

  private static Node annotated(Node node, Network own) {
    if (!(node instanceof Router router)) {
      return own.node(node.name()).filter(Lan.class::isInstance).orElse(node);
    }
    Router known = own.router(router.name()).orElse(router);
    return withUsers(router, known).with(Router.UNMODELLED, features(known, router));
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
