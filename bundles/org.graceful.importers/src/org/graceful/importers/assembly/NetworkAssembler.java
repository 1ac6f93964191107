package org.graceful.importers.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graceful.engine.network.BundleMinimum;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Lan;
import org.graceful.engine.network.LevelOneWeight;
import org.graceful.engine.network.Levels;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkSize;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.importers.Names;
import org.graceful.importers.device.Address;
import org.graceful.importers.device.Area;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;

/**
 * Makes one network of what a source knows, be that configs, dumps or a topology file. It names
 * what has no name, makes LANs and shared ports, and states once for the network what its routers
 * and links have in common. Routers and links keep the order in which they are added, but links to
 * LANs come last. Names follow from routers and interfaces alone, so that importing again changes
 * only the lines of what has changed.
 */
public final class NetworkAssembler {
  private static final String UNNAMED = "backbone";

  private final Map<Router, Protocol> routers = new LinkedHashMap<>();
  private final List<KnownLink> knownLinks = new ArrayList<>();
  private final List<KnownLan> knownLans = new ArrayList<>();
  private final Set<InputProblem> warnings = new LinkedHashSet<>();
  private final Names names = new Names();
  private final List<Link> links = new ArrayList<>();
  private final Map<String, Port> ports = new TreeMap<>(Names.NATURAL);
  private final Map<String, List<Address>> addresses = new HashMap<>();

  private record KnownLan(String subnet, List<KnownLink> links) {}

  /** Adds a router whose weights are in that protocol's range. */
  public void addRouter(Router router, Protocol own) {
    routers.put(router, own);
  }

  public void addLink(KnownLink link) {
    knownLinks.add(link);
  }

  /** Adds a LAN with each router's link to it, which ends {@link KnownLink#AT_LAN}. */
  public void addLan(String subnet, List<KnownLink> attached) {
    knownLans.add(new KnownLan(subnet, attached));
  }

  /** Adds a warning that concerns only this domain. */
  public void warn(InputProblem warning) {
    warnings.add(warning);
  }

  /** Finishes a network without areas or levels. Its links may have the names of routers. */
  public Network toNetwork(String name, Place source) throws InputException {
    return assemble(name, Igp.of(widestProtocol()), source);
  }

  /**
   * Finishes a routing domain.
   *
   * @param areas those of its links. The first is the network's, which links need not state.
   * @param spelling of the first, if that is an OSPF area
   * @param borders is asked only if there are several, and is given the network without them
   */
  public Domain toDomain(
      List<Area> areas, String spelling, Place source, Function<Network, KnownBorders> borders)
      throws InputException {
    routers.keySet().forEach(router -> names.claim(router.name()));
    Network network = assemble(UNNAMED, areas.get(0).igp(widestProtocol(), spelling), source);
    if (areas.size() > 1) {
      network = BorderRules.apply(borders.apply(network), network, addresses);
    }
    return new Domain(areas, network, List.copyOf(warnings));
  }

  private Protocol widestProtocol() {
    return Collections.max(routers.values(), Comparator.comparingInt(Protocol::maxWeight));
  }

  private Network assemble(String name, Igp igp, Place source) throws InputException {
    List<Node> nodes = new ArrayList<>();
    routers.forEach(
        (router, own) ->
            nodes.add(router.with(Router.METRIC_STYLE, own == igp.protocol() ? null : own)));
    Map<String, Long> between =
        knownLinks.stream()
            .collect(Collectors.groupingBy(known -> pairName(known.link()), Collectors.counting()));
    for (KnownLink known : knownLinks) {
      String pair = pairName(known.link());
      // Numbering parallel links would give an old name to another link when one is removed.
      String madeUp =
          pair + (between.getOrDefault(pair, 1L) > 1 ? known.ifParallel() : "") + known.suffix();
      add(known, withLevelOneAtBothEnds(known.link()), madeUp, igp);
    }
    for (KnownLan known : knownLans) {
      Lan lan = new Lan(names.claim("lan_" + Names.word(known.subnet())), null);
      nodes.add(lan);
      for (KnownLink attached : known.links()) {
        Link link = attached.link().with(Link.SECOND, End.at(lan.name(), 0));
        add(attached, link, Names.word(link.first().node()) + "_" + lan.name(), igp);
      }
    }
    new NetworkSize(routers.size(), knownLans.size(), links.size()).requireWithinLimits(source);
    return new Network(name, igp, nodes, links, List.copyOf(ports.values()));
  }

  private static String pairName(Link link) {
    return Names.word(link.first().node()) + "_" + Names.word(link.second().node());
  }

  /** A link between two routers has a weight for level 1 at both ends or at neither. */
  private static Link withLevelOneAtBothEnds(Link link) {
    return link.first().levelOne() == null && link.second().levelOne() == null
        ? link
        : link.with(Link.FIRST, withLevelOne(link.first()))
            .with(Link.SECOND, withLevelOne(link.second()));
  }

  private static End withLevelOne(End end) {
    boolean implied = end.defaultWeight() || end.setup().form().kept().isForAllLevels();
    return end.levelOne() == null
        ? end.with(End.LEVEL_ONE, new LevelOneWeight(end.weight(), implied))
        : end;
  }

  private void add(KnownLink known, Link unnamed, String madeUp, Igp igp) {
    String name = names.claim(unnamed.name().isEmpty() ? madeUp : unnamed.name());
    Link link =
        unnamed
            .named(name)
            .with(Link.FIRST, onPort(unnamed.first(), known))
            .with(Link.SECOND, onPort(unnamed.second(), known));
    if (!known.ports().isEmpty()) {
      // Members belong to one link; where units share a bundle, it is their port.
      link = link.with(Link.MEMBERS, List.of()).with(Link.MINIMUM, BundleMinimum.NONE);
    }
    Integer level = igp.level();
    boolean usualLevel = level != null && link.levels() == Levels.of(level);
    Link named =
        link.with(Link.AREA, Objects.equals(link.area(), igp.area()) ? null : link.area())
            .with(Link.LEVELS, usualLevel ? null : link.levels());
    links.add(named);
    addresses.put(name, known.addresses());
    known.guess().ifPresent(guess -> warnOf(guess, named, named.capacity()));
  }

  private End onPort(End end, KnownLink known) {
    for (KnownLink.SharedPort shared : known.ports()) {
      if (shared.port().router().equals(end.node())) {
        String key = end.node() + " " + shared.port().interfaceName();
        return end.with(End.PORT, ports.computeIfAbsent(key, any -> named(shared)).name());
      }
    }
    return end;
  }

  private Port named(KnownLink.SharedPort shared) {
    Port known = shared.port();
    String madeUp =
        Names.word(known.router()) + "_" + Names.word(String.valueOf(known.interfaceName()));
    Port port =
        new Port(
            names.claim(known.name().isEmpty() ? madeUp : known.name()),
            known.router(),
            known.interfaceName(),
            known.capacity(),
            known.guessed());
    shared.guess().ifPresent(guess -> warnOf(guess, port, port.capacity()));
    return port;
  }

  private void warnOf(GuessedCapacity guess, Equipment part, double rate) {
    warn(guess.warning(part, rate).withCause("the capacity of a " + part.kind() + " is guessed"));
  }
}
