package org.graceful.plans.approval;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graceful.dsl.print.NetworkAttributes;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.BundleMinimum;
import org.graceful.engine.network.Destination;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Field;
import org.graceful.engine.network.Leaking;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.StubArea;
import org.graceful.engine.network.TrafficMatrix;

/** The part of a fingerprint that is about the network and its traffic. */
final class NetworkDigest {
  /**
   * The attributes whose terms stored approvals have fixed, and that are therefore spelt out below.
   * Whether a port's capacity is a guess is in no version, and a place in none. Add nothing here.
   */
  private static final Set<Field<?, ?>> FIXED_TERMS =
      Set.of(
          Router.PLATFORM,
          Router.LOCATION,
          Router.PROCESS,
          Router.MAX_PATHS,
          Router.METRIC_STYLE,
          Router.UNMODELLED,
          Router.AREA,
          Router.LEAKING,
          Router.BORDER_RULE,
          Router.OVERLOADED,
          Router.PLANNED,
          Router.SETUP,
          Port.ROUTER,
          Port.INTERFACE,
          Port.CAPACITY,
          Port.GUESSED,
          Link.CAPACITY,
          Link.GUESSED,
          Link.AREA,
          Link.LEVELS,
          Link.RISK_GROUPS,
          Link.CARRIER,
          Link.CIRCUIT,
          Link.PLANNED,
          Link.MINIMUM,
          Link.MEMBERS,
          End.NODE,
          End.INTERFACE,
          End.WEIGHT,
          End.DEFAULT_WEIGHT,
          End.REFERENCE_BANDWIDTH,
          End.LEVEL_ONE,
          End.PORT,
          End.SETUP);

  private NetworkDigest() {}

  static void state(Network network, CanonicalDigest digest) {
    String protocol =
        switch (network.protocol()) {
          case OSPF -> "ospf";
          case ISIS_WIDE -> "isis wide";
          case ISIS_NARROW -> "isis narrow";
        };
    digest.add("igp", protocol, network.igp().area(), network.igp().level());
    if (network.igp().ipv6()) {
      digest.add("ipv6");
    }
    for (Node node : network.nodes()) {
      if (node instanceof Router router) {
        stateRouter(network, router, digest);
      } else {
        digest.add("lan", node.name());
      }
    }
    for (Port port : network.ports()) {
      digest.add("port", port.name(), port.router(), port.interfaceName(), port.capacity());
    }
    network.links().forEach(link -> stateLink(link, digest));
    stateHierarchy(network, digest);
    stateOtherAttributes(network, FIXED_TERMS, digest);
    for (Destination destination : network.destinations()) {
      destination
          .exits()
          .forEach(exit -> digest.add("exit", destination.name(), exit.router(), exit.capacity()));
    }
  }

  /** Each adds its words, and only to the fingerprints of the plans that state it. */
  static void stateOtherAttributes(
      Network network, Set<Field<?, ?>> except, CanonicalDigest digest) {
    for (Equipment part : network.parts()) {
      NetworkAttributes.of(part).stream()
          .filter(attribute -> !except.contains(attribute.field()) && attribute.isStatedIn(part))
          .forEach(attribute -> digest.add("attribute", part.label(), attribute.wordsIn(part)));
    }
  }

  private static void stateHierarchy(Network network, CanonicalDigest digest) {
    for (StubArea stub : network.igp().stubAreas()) {
      digest.add(
          "stub",
          stub.area(),
          stub.nssa(),
          CanonicalDigest.set(stub.borders().stream()),
          stub.defaultCost(),
          stub.summaries());
    }
    for (AddressRange range : network.igp().ranges()) {
      // The first part decides the range's area.
      digest.add(
          "range",
          range.name(),
          CanonicalDigest.sequence(range.covered().stream()),
          CanonicalDigest.set(range.links().stream()));
      range
          .borders()
          .forEach(
              border ->
                  digest.add(
                      "range at",
                      range.name(),
                      border.router(),
                      border.announcement().name(),
                      border.cost()));
    }
    for (Router router : network.routers()) {
      Optional.ofNullable(router.area())
          .ifPresent(area -> digest.add("in area", router.name(), area));
      Optional.ofNullable(router.borderRule())
          .ifPresent(rule -> digest.add("border", router.name(), rule.keyword()));
      if (router.leaking() != Leaking.UP) {
        digest.add("leaks", router.name(), router.leaking().keyword());
      }
      if (!network.protocol().isIsis() && network.hierarchy().isBorder(router)) {
        // Where it is not stated, the order of the links decides it.
        digest.add("home", router.name(), String.valueOf(network.hierarchy().homeAreaOf(router)));
      }
    }
  }

  /** One source at a time, so that a million demands need little memory. */
  static String digest(TrafficMatrix matrix) {
    List<Node> nodes = matrix.network().nodes();
    CanonicalDigest sources = new CanonicalDigest();
    for (int source = 0; source < nodes.size(); source++) {
      CanonicalDigest demands = new CanonicalDigest();
      for (int destination = 0; destination < matrix.network().targetCount(); destination++) {
        if (matrix.rate(source, destination) > 0) {
          demands.add(matrix.network().targetName(destination), matrix.rate(source, destination));
        }
      }
      sources.add(nodes.get(source).name(), demands.digest());
    }
    return sources.digest();
  }

  private static void stateRouter(Network network, Router router, CanonicalDigest digest) {
    Platform platform = router.platform();
    digest.add(
        "router",
        router.name(),
        platform == null ? null : platform.keyword(),
        router.process(),
        router.overloaded(),
        router.planned());
    Optional.ofNullable(router.metricStyle())
        .ifPresent(style -> digest.add("style", router.name(), style.maxWeight()));
    router.unmodelled().forEach(feature -> digest.add("unmodelled", router.name(), feature));
    SetupDigest.state(router.name(), router.setup(), digest);
    if (router.maxPaths() != Router.ALL_PATHS) {
      // The order of these links decides nothing, but stored approvals include it.
      Stream<String> hops =
          network.linksOf(router).stream()
              .flatMap(link -> withLanPeers(network, link))
              .map(Link::name);
      digest.add("paths", router.name(), router.maxPaths(), CanonicalDigest.sequence(hops));
    }
  }

  private static Stream<Link> withLanPeers(Network network, Link link) {
    return Stream.concat(
        Stream.of(link),
        link.directions().stream()
            .map(Direction::to)
            .filter(node -> !network.isRouter(node))
            .flatMap(lan -> network.links().stream().filter(other -> other.endsAt(lan))));
  }

  /** The first end is drained first, so which end is first has a meaning too. */
  private static void stateLink(Link link, CanonicalDigest digest) {
    digest.add(
        "link",
        link.name(),
        end(link.first()),
        end(link.second()),
        link.capacity(),
        link.planned(),
        CanonicalDigest.set(link.riskGroups().stream()));
    for (End end : link.ends()) {
      Optional.ofNullable(end.levelOne())
          .ifPresent(
              own -> digest.add("level 1", link.name(), end.node(), own.value(), own.isDefault()));
      SetupDigest.state(link.name(), end.node(), end.setup(), digest);
      if (end.referenceBandwidth() > 0) {
        digest.add("reference", link.name(), end.node(), end.referenceBandwidth());
      }
    }
    Optional.ofNullable(link.area()).ifPresent(area -> digest.add("link area", link.name(), area));
    Optional.ofNullable(link.levels())
        .ifPresent(levels -> digest.add("link levels", link.name(), levels.keyword()));
    if (link.carrier() != null || link.circuit() != null) {
      digest.add("circuit", link.name(), link.carrier(), link.circuit());
    }
    if (!link.members().isEmpty() && !link.minimum().equals(BundleMinimum.NONE)) {
      digest.add("minimum", link.name(), link.minimum().members(), link.minimum().capacity());
    }
    for (Member member : link.members()) {
      digest.add(
          "member",
          link.name(),
          member.name(),
          member.firstInterface(),
          member.secondInterface(),
          member.capacity());
      if (member.planned()) {
        digest.add("planned member", link.name(), member.name());
      }
      if (member.isLeased()) {
        digest.add(
            "member circuit", link.name(), member.name(), member.carrier(), member.circuit());
      }
    }
  }

  private static String end(End end) {
    return CanonicalDigest.term(
        end.node(), end.interfaceName(), end.weight(), end.defaultWeight(), end.port());
  }
}
