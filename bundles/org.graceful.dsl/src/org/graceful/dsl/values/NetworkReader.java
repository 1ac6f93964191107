package org.graceful.dsl.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.gnl.Coordinates;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.gnl.NodeDecl;
import org.graceful.dsl.gnl.PortDecl;
import org.graceful.dsl.gnl.ProtocolSetting;
import org.graceful.dsl.gnl.RouterDecl;
import org.graceful.dsl.source.InputLimit;
import org.graceful.dsl.validation.Reporter;
import org.graceful.dsl.validation.Reporter.Spot;
import org.graceful.engine.network.Destination;
import org.graceful.engine.network.GeoPosition;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Lan;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.NearestName;
import org.graceful.text.spelling.Prose;
import org.jspecify.annotations.Nullable;

/** A network with its protocol, routers, LANs and ports. */
final class NetworkReader {
  private static final int MOST_PATHS = 65_535;

  private final Reporter reporter;
  private final NumberReader values;

  NetworkReader(Reporter reporter) {
    this.reporter = reporter;
    values = new NumberReader(reporter);
  }

  /** The network, unless it has errors or {@code namesAreSound} is false. */
  Optional<Network> read(NetworkDecl network, boolean namesAreSound) {
    int errors = reporter.errors();
    if (isTooLarge(
            network, InputLimit.NODES, network.getNodes().size() + network.getDestinations().size())
        || isTooLarge(network, InputLimit.LINKS, network.getLinks().size())) {
      return Optional.empty();
    }
    Igp igp = igp(network);
    List<Node> nodes = network.getNodes().stream().map(node -> node(node, igp.protocol())).toList();
    List<Port> ports = network.getPorts().stream().flatMap(port -> port(port).stream()).toList();
    LinkReader linkReader = new LinkReader(reporter, igp.protocol());
    List<Link> links = new ArrayList<>();
    network.getLinks().forEach(link -> linkReader.read(link).ifPresent(links::add));
    DestinationReader exits = new DestinationReader(reporter);
    List<Destination> destinations =
        network.getDestinations().stream().flatMap(each -> exits.read(each).stream()).toList();
    if (!namesAreSound || reporter.errors() > errors) {
      return Optional.empty();
    }
    Network read = new Network(network.getName(), igp, nodes, links, ports);
    Network whole = destinations.isEmpty() ? read : read.withDestinations(destinations);
    new HierarchyCheck(reporter, network, whole).run();
    return reporter.errors() == errors ? Optional.of(whole) : Optional.empty();
  }

  private boolean isTooLarge(NetworkDecl network, InputLimit limit, int count) {
    if (limit.isExceededBy(count)) {
      reporter.report(reporter.atName(network), Code.TOO_LARGE, limit.refusal());
    }
    return limit.isExceededBy(count);
  }

  private Igp igp(NetworkDecl network) {
    ProtocolSetting setting = network.getProtocol();
    if (setting == null) {
      reporter.report(
          reporter.atName(network),
          Code.MISSING_SETTING,
          "The network has no protocol. Add 'protocol ospf' or 'protocol isis'.");
      return Igp.of(Protocol.ISIS_WIDE);
    }
    Protocol isis = "narrow".equals(setting.getStyle()) ? Protocol.ISIS_NARROW : Protocol.ISIS_WIDE;
    Protocol protocol = setting.getKind().equals("ospf") ? Protocol.OSPF : isis;
    HierarchyReader hierarchy = new HierarchyReader(reporter, protocol);
    String area = hierarchy.area(network, Literals.NETWORK_DECL__AREA);
    Optional<Integer> level = Optional.empty();
    if (network.getLevel() != null && !protocol.isIsis()) {
      reporter.report(
          reporter.at(network, Literals.NETWORK_DECL__LEVEL),
          Code.WRONG_PROTOCOL,
          "'level' is for IS-IS. For OSPF write an area, as in 'area 0'.");
    } else if (network.getLevel() != null) {
      level = values.whole(network, Literals.NETWORK_DECL__LEVEL, "A level", 1, 2);
    }
    return new Igp(protocol, area, level.orElse(null), setting.isIpv6())
        .withStubAreas(
            network.getStubAreas().stream()
                .flatMap(stub -> hierarchy.stubArea(stub).stream())
                .toList())
        .withRanges(network.getRanges().stream().map(hierarchy::range).toList());
  }

  private Node node(NodeDecl node, Protocol protocol) {
    GeoPosition location = node.getPosition() == null ? null : location(node.getPosition());
    if (!(node instanceof RouterDecl router)) {
      return new Lan(node.getName(), location);
    }
    Optional<Integer> paths =
        router.getPaths() == null
            ? Optional.empty()
            : values.whole(
                router, Literals.ROUTER_DECL__PATHS, "The number of paths", 1, MOST_PATHS);
    Router plain =
        Router.named(router.getName())
            .with(Router.PLATFORM, router.getPlatform() == null ? null : platform(router))
            .with(Router.LOCATION, location)
            .with(Router.PROCESS, router.getProcess())
            .with(Router.MAX_PATHS, paths.orElse(Router.ALL_PATHS))
            .with(Router.OVERLOADED, router.isOverloaded())
            .with(Router.PLANNED, router.isPlanned() || RetiredTraffic.isDeclaredRetired(router))
            .with(Router.SUCCESSOR, successor(router))
            .with(Router.TRANSITION, "transition".equals(router.getStyle()))
            .with(Router.METRIC_STYLE, metricStyle(router, protocol))
            .with(Router.UNMODELLED, router.getUnmodelled())
            .with(Router.SETUP, new SetupReader(reporter, protocol).of(router));
    return new HierarchyReader(reporter, protocol).complete(plain, router);
  }

  private @Nullable String successor(RouterDecl router) {
    Set<RouterDecl> seen = new HashSet<>();
    RouterDecl next = router.getSuccessor();
    while (next != null && seen.add(next)) {
      next = next.getSuccessor();
    }
    if (seen.contains(router)) {
      reporter.report(
          reporter.at(router, Literals.ROUTER_DECL__SUCCESSOR),
          Code.IMPOSSIBLE_JOB,
          "This router would be replaced by itself. Name the one that has its traffic now.");
    }
    return EquipmentLookup.name(router.getSuccessor()).orElse(null);
  }

  private @Nullable Protocol metricStyle(RouterDecl router, Protocol protocol) {
    if (router.getStyle() == null) {
      return null;
    }
    if (!protocol.isIsis()) {
      reporter.report(
          reporter.at(router, Literals.ROUTER_DECL__STYLE),
          Code.WRONG_PROTOCOL,
          "'" + router.getStyle() + "' is for IS-IS. Remove it.");
    }
    Protocol own = protocolAt(router, protocol);
    return own == protocol ? null : own;
  }

  /** The network's protocol with the router's own style of metrics. */
  static Protocol protocolAt(RouterDecl router, Protocol protocol) {
    if (router.getStyle() == null || !protocol.isIsis()) {
      return protocol;
    }
    return router.getStyle().equals("wide") ? Protocol.ISIS_WIDE : Protocol.ISIS_NARROW;
  }

  private @Nullable GeoPosition location(Coordinates at) {
    Optional<Double> latitude = values.degrees(at, Literals.COORDINATES__LATITUDE, 90);
    Optional<Double> longitude = values.degrees(at, Literals.COORDINATES__LONGITUDE, 180);
    return latitude.isPresent() && longitude.isPresent()
        ? new GeoPosition(latitude.get(), longitude.get())
        : null;
  }

  private @Nullable Platform platform(RouterDecl router) {
    Optional<Platform> platform = Platform.byKeyword(router.getPlatform());
    if (platform.isEmpty()) {
      List<String> known = Arrays.stream(Platform.values()).map(Platform::keyword).toList();
      Spot spot = reporter.at(router, Literals.ROUTER_DECL__PLATFORM);
      reporter.report(
          spot,
          Code.UNKNOWN_PLATFORM,
          "Unknown platform %s. Use %s, or leave it out to get tickets in plain words."
              .formatted(Excerpt.of(router.getPlatform()), Prose.anyOf(known)),
          NearestName.to(router.getPlatform(), known)
              .map(name -> Fix.changeTo(spot.location(), name))
              .stream()
              .toList());
    }
    return platform.orElse(null);
  }

  private Optional<Port> port(PortDecl port) {
    return new CapacityReader(reporter)
        .read(port.getCapacity(), port)
        .filter(capacity -> port.getRouter() != null)
        .map(
            capacity ->
                new Port(
                    port.getName(),
                    port.getRouter().getName(),
                    port.getInterfaceName(),
                    capacity,
                    port.getCapacity().isGuessed()));
  }
}
