package org.graceful.engine.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An immutable topology in one routing domain. Nodes, links and channels are numbered in the order
 * given, for the arrays that hold states and loads. So are the targets of demands: first the nodes,
 * then the destinations.
 */
public final class Network {
  private final String name;
  private final Igp igp;
  private final List<Node> nodes;
  private final List<Router> routers;
  private final List<Link> links;
  private final List<Port> ports;
  private final List<Destination> destinations;
  private final List<Channel> channels;
  private final List<RouterSettings> settings;
  private final Hierarchy hierarchy;
  private final WeightStatements weightStatements;
  private final Map<String, Integer> destinationIndex;
  private final Map<String, Integer> nodeIndex;
  private final Map<String, Integer> linkIndex;
  private final Map<String, Integer> portIndex;
  private final Map<Equipment, List<Link>> linksOfEquipment = new LinkedHashMap<>();

  /** Throws {@link IllegalArgumentException} if names repeat or the parts do not fit together. */
  public Network(
      String name, Igp igp, List<? extends Node> nodes, List<Link> links, List<Port> ports) {
    this(name, igp, nodes, links, ports, List.of());
  }

  private Network(
      String name,
      Igp igp,
      List<? extends Node> nodes,
      List<Link> links,
      List<Port> ports,
      List<Destination> destinations) {
    this.name = name;
    this.destinations = List.copyOf(destinations);
    this.igp = igp;
    this.nodes = List.copyOf(nodes);
    this.links = List.copyOf(links);
    this.ports = List.copyOf(ports);
    routers = nodes.stream().filter(Router.class::isInstance).map(Router.class::cast).toList();
    nodeIndex = index(this.nodes, Node::name);
    linkIndex = index(links, Link::name);
    portIndex = index(ports, Port::name);
    destinationIndex = index(destinations, Destination::name);
    settings =
        this.nodes.stream()
            .map(
                node ->
                    RouterSettings.of(
                        node instanceof Router router ? router : Router.named(node.name()),
                        protocolAt(node.name())))
            .toList();
    List<Channel> all = new ArrayList<>();
    for (Link link : links) {
      all.addAll(link.directions());
      register(link);
    }
    for (Port port : ports) {
      all.add(new PortSide(port, true));
      all.add(new PortSide(port, false));
    }
    for (Destination destination : destinations) {
      if (nodeIndex.containsKey(destination.name())
          || !destination.exits().stream().map(Exit::router).allMatch(this::isRouter)) {
        throw new IllegalArgumentException("destination " + destination.name() + " does not fit");
      }
      destination.exits().stream().filter(Exit::isLimited).forEach(all::add);
    }
    channels = List.copyOf(all);
    hierarchy = new Hierarchy(this);
    if (!hierarchy.isFlat()) {
      ports.forEach(this::registerMultiAreaInterfaces);
      for (RiskGroup group : riskGroups()) {
        linksOfEquipment.put(
            group,
            linksOf(group).stream()
                .flatMap(
                    link ->
                        Stream.concat(
                            Stream.of(link),
                            linksOf(link).stream()
                                .filter(other -> !other.riskGroups().contains(group.name()))))
                .distinct()
                .toList());
      }
    }
    weightStatements = new WeightStatements(this);
  }

  /** An interface in several areas or levels may have a link in each. They go down together. */
  private void registerMultiAreaInterfaces(Port port) {
    List<Link> onPort = linksOf(port).stream().filter(link -> !link.planned()).toList();
    for (Link link : onPort) {
      List<Link> together =
          onPort.stream()
              .filter(
                  other ->
                      other == link
                          || hierarchy.areApart(link, other) && sharesInterface(link, other, port))
              .toList();
      if (together.size() > 1) {
        linksOfEquipment.put(link, together);
      }
    }
  }

  private static boolean sharesInterface(Link one, Link other, Port port) {
    String name =
        (port.name().equals(one.first().port()) ? one.first() : one.second()).interfaceName();
    return name != null
        && other.ends().stream()
            .anyMatch(end -> port.name().equals(end.port()) && name.equals(end.interfaceName()));
  }

  /** The same network with these destinations in place of its own. */
  public Network withDestinations(List<Destination> value) {
    return new Network(name, igp, nodes, links, ports, value);
  }

  /** The same network with these links in place of its own. */
  public Network withLinks(List<Link> value) {
    return new Network(name, igp, nodes, value, ports, destinations);
  }

  private static <T> Map<String, Integer> index(List<T> items, Function<T, String> nameOf) {
    Map<String, Integer> index = new HashMap<>();
    for (T item : items) {
      if (index.putIfAbsent(nameOf.apply(item), index.size()) != null) {
        throw new IllegalArgumentException("duplicate name " + nameOf.apply(item));
      }
    }
    return index;
  }

  private void register(Link link) {
    if (!isRouter(link.first().node()) && !isRouter(link.second().node())) {
      throw new IllegalArgumentException(link.label() + " has no router");
    }
    Set<Equipment> parts = new LinkedHashSet<>(link.members());
    link.riskGroups().forEach(group -> parts.add(new RiskGroup(group)));
    for (End end : link.ends()) {
      if (nodes.get(nodeIndex(end.node())) instanceof Router router) {
        parts.add(router);
        if (end.weight() < 1 || end.weight() > protocolAt(end.node()).maxWeight()) {
          throw new IllegalArgumentException(link.label() + " has a weight out of range");
        }
      }
      String portName = end.port();
      if (portName != null) {
        Port port = ports.get(lookUp(portIndex, portName));
        if (!port.router().equals(end.node())) {
          throw new IllegalArgumentException(port.label() + " is not on " + end.node());
        }
        parts.add(port);
      }
    }
    parts.forEach(
        part -> linksOfEquipment.computeIfAbsent(part, key -> new ArrayList<>()).add(link));
  }

  /** The same network with each router replaced by one of its name. */
  public Network withRouters(UnaryOperator<Router> replacement) {
    List<Node> replaced =
        nodes.stream()
            .map(node -> node instanceof Router router ? replacement.apply(router) : node)
            .toList();
    return replaced.equals(nodes)
        ? this
        : new Network(name, igp, replaced, links, ports, destinations);
  }

  public String name() {
    return name;
  }

  public Igp igp() {
    return igp;
  }

  public Protocol protocol() {
    return igp.protocol();
  }

  /** The protocol with the router's own style of metrics, which bounds its weights and paths. */
  public Protocol protocolAt(String routerName) {
    return router(routerName).map(Router::metricStyle).orElse(igp.protocol());
  }

  /** The weight that the router derives from a reference bandwidth, in that style of metrics. */
  public int derivedWeight(String routerName, Protocol style, double reference, double capacity) {
    boolean rounds =
        router(routerName).map(Router::platform).filter(Platform::roundsDefaultWeight).isPresent();
    long weight = (long) (reference / capacity + (rounds ? 0.5 : 0));
    return (int) Math.max(1, Math.min(weight, style.maxWeight()));
  }

  /** The router's settings before any job. */
  public RouterSettings settingsOf(String routerName) {
    return settings.get(nodeIndex(routerName));
  }

  /** By node index. A LAN has those of a plain router. */
  List<RouterSettings> settings() {
    return settings;
  }

  /** The router that has this one's traffic: itself, or the last in a line of successors. */
  public String successorOf(String routerName) {
    String name = routerName;
    Set<String> seen = new HashSet<>();
    while (seen.add(name)) {
      name = router(name).map(Router::successor).filter(this::isRouter).orElse(name);
    }
    return name;
  }

  /** With the routers that it lacks and that, in the other network, one of its own has replaced. */
  public Network withReplacedRoutersOf(Network known) {
    Stream<Router> replaced =
        known.routers.stream()
            .map(Router::name)
            .filter(
                old -> node(old).isEmpty() && !isTarget(old) && isRouter(known.successorOf(old)))
            .map(
                old ->
                    Router.named(old)
                        .with(Router.PLANNED, true)
                        .with(Router.SUCCESSOR, known.successorOf(old)));
    return new Network(
        name, igp, Stream.concat(nodes.stream(), replaced).toList(), links, ports, destinations);
  }

  /** The names of the routers that have a successor. */
  public Set<String> replacedRouters() {
    return routers.stream()
        .filter(router -> router.successor() != null)
        .map(Router::name)
        .collect(Collectors.toSet());
  }

  /** The same network with wide IS-IS metrics on these routers, stated as an import states them. */
  public Network withWideMetricsOn(Set<String> widened) {
    if (widened.isEmpty()) {
      return this;
    }
    List<Node> styled =
        nodes.stream()
            .map(node -> node instanceof Router router ? styled(router, widened) : node)
            .toList();
    Igp wide =
        new Igp(
            Protocol.ISIS_WIDE, igp.area(), igp.level(), igp.ipv6(), igp.stubAreas(), igp.ranges());
    return new Network(name, wide, styled, links, ports, destinations);
  }

  private Router styled(Router router, Set<String> widened) {
    return widened.contains(router.name()) || protocolAt(router.name()) == Protocol.ISIS_WIDE
        ? router.with(Router.METRIC_STYLE, null).with(Router.TRANSITION, false)
        : router.with(Router.METRIC_STYLE, Protocol.ISIS_NARROW);
  }

  public Hierarchy hierarchy() {
    return hierarchy;
  }

  public WeightStatements weightStatements() {
    return weightStatements;
  }

  public List<Destination> destinations() {
    return destinations;
  }

  public Optional<Destination> destination(String destinationName) {
    return Optional.ofNullable(destinationIndex.get(destinationName)).map(destinations::get);
  }

  /** How many target indexes there are: one for each node, then one for each destination. */
  public int targetCount() {
    return nodes.size() + destinations.size();
  }

  /** The index of a demand's target. A router's is its node index. */
  public int targetIndex(String targetName) {
    Integer destination = destinationIndex.get(targetName);
    return destination == null ? nodeIndex(targetName) : nodes.size() + destination;
  }

  /** The name of the node or destination with that target index. */
  public String targetName(int target) {
    return target < nodes.size()
        ? nodes.get(target).name()
        : destinations.get(target - nodes.size()).name();
  }

  /** Whether traffic can be sent to that name: it is a router's or a destination's. */
  public boolean isTarget(String targetName) {
    return isRouter(targetName) || destinationIndex.containsKey(targetName);
  }

  /** Routers and LANs. */
  public List<Node> nodes() {
    return nodes;
  }

  public List<Router> routers() {
    return routers;
  }

  public List<Link> links() {
    return links;
  }

  public List<Port> ports() {
    return ports;
  }

  /** The routers, the ports and the links. */
  public List<Equipment> parts() {
    return Stream.of(routers, ports, links).<Equipment>flatMap(List::stream).toList();
  }

  /** The groups that links name, in the order of first use. */
  public List<RiskGroup> riskGroups() {
    return linksOfEquipment.keySet().stream()
        .filter(RiskGroup.class::isInstance)
        .map(RiskGroup.class::cast)
        .toList();
  }

  /** Each link forward and backward, each port outbound and inbound, then the limited exits. */
  public List<Channel> channels() {
    return channels;
  }

  /** The channels whose capacity is a guess. */
  public List<Channel> guessedChannels() {
    return channels.stream()
        .filter(
            channel ->
                channel instanceof Direction direction && direction.link().guessed()
                    || channel instanceof PortSide side && side.port().guessed())
        .toList();
  }

  public Optional<Node> node(String nodeName) {
    return Optional.ofNullable(nodeIndex.get(nodeName)).map(nodes::get);
  }

  public Optional<Router> router(String routerName) {
    return node(routerName).filter(Router.class::isInstance).map(Router.class::cast);
  }

  public Optional<Link> link(String linkName) {
    return Optional.ofNullable(linkIndex.get(linkName)).map(links::get);
  }

  public Optional<Port> port(String portName) {
    return Optional.ofNullable(portIndex.get(portName)).map(ports::get);
  }

  /** Whether the name is a router's, and not a LAN's or unknown. */
  public boolean isRouter(String nodeName) {
    return router(nodeName).isPresent();
  }

  /** The links that end at, run over or consist of the equipment, and so go down with it. */
  public List<Link> linksOf(Equipment equipment) {
    List<Link> itself = equipment instanceof Link link ? List.of(link) : List.of();
    return Collections.unmodifiableList(linksOfEquipment.getOrDefault(equipment, itself));
  }

  /** The links that join two nodes, of which at least one is a router. */
  public List<Link> linksBetween(String one, String other) {
    return linksOf(router(one).or(() -> router(other)).orElseThrow()).stream()
        .filter(link -> link.endsAt(one) && link.endsAt(other))
        .toList();
  }

  /** The link's directions that a router sends on, and that therefore have a weight. */
  public List<Direction> weightedDirections(Link link) {
    return link.directions().stream().filter(direction -> isRouter(direction.from())).toList();
  }

  /** The channels that the direction's traffic loads: itself, then the shared ports at its ends. */
  public List<Channel> channelsOf(Direction direction) {
    List<Channel> loaded = new ArrayList<>(List.of(direction));
    portAt(direction.source()).ifPresent(port -> loaded.add(new PortSide(port, true)));
    portAt(direction.target()).ifPresent(port -> loaded.add(new PortSide(port, false)));
    return loaded;
  }

  /** The shared port of that end, if it has one. */
  public Optional<Port> portAt(End end) {
    return Optional.ofNullable(end.port()).flatMap(this::port);
  }

  /** The position in {@link #nodes()}. */
  public int nodeIndex(String nodeName) {
    return lookUp(nodeIndex, nodeName);
  }

  /** The position in {@link #links()}. */
  public int linkIndex(Link link) {
    return lookUp(linkIndex, link.name());
  }

  /** The position in {@link #channels()}. */
  public int channelIndex(Channel channel) {
    if (channel instanceof Direction direction) {
      return 2 * linkIndex(direction.link()) + (direction.forward() ? 0 : 1);
    }
    if (channel instanceof PortSide side) {
      return 2 * (links.size() + lookUp(portIndex, side.name())) + (side.outbound() ? 0 : 1);
    }
    int index = channels.lastIndexOf(channel);
    if (index < 0) {
      throw new IllegalArgumentException(channel.label() + " has no capacity");
    }
    return index;
  }

  private int lookUp(Map<String, Integer> index, String key) {
    Integer position = index.get(key);
    if (position == null) {
      throw new IllegalArgumentException("network " + name + " has no " + key);
    }
    return position;
  }
}
