package org.graceful.dsl.values;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.LanDecl;
import org.graceful.dsl.gnl.LinkDecl;
import org.graceful.dsl.gnl.LinkEnd;
import org.graceful.dsl.gnl.MemberDecl;
import org.graceful.dsl.gnl.Named;
import org.graceful.dsl.gnl.NodeDecl;
import org.graceful.dsl.gnl.PortDecl;
import org.graceful.dsl.gnl.PortUse;
import org.graceful.dsl.gnl.RouterDecl;
import org.graceful.dsl.gnl.SrlgTag;
import org.graceful.dsl.gnl.Weight;
import org.graceful.dsl.validation.Nouns;
import org.graceful.dsl.validation.Reporter;
import org.graceful.dsl.validation.Reporter.Spot;
import org.graceful.engine.network.BundleMinimum;
import org.graceful.engine.network.End;
import org.graceful.engine.network.InterfaceSetup;
import org.graceful.engine.network.LevelOneWeight;
import org.graceful.engine.network.Levels;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Protocol;
import org.jspecify.annotations.Nullable;

/** The links of one network: their ends, weights and ports. */
final class LinkReader {
  private final Reporter reporter;
  private final Protocol protocol;
  private final CapacityReader capacities;
  private final Map<Interface, Named> usedInterfaces = new HashMap<>();

  private record Interface(NodeDecl router, String name) {}

  /** A weight after reading. */
  private record Cost(int value, boolean implicit, double reference) {}

  LinkReader(Reporter reporter, Protocol protocol) {
    this.reporter = reporter;
    this.protocol = protocol;
    capacities = new CapacityReader(reporter);
  }

  Optional<Link> read(LinkDecl link) {
    int errors = reporter.errors();
    List<Member> members =
        link.getMembers().stream()
            .flatMap(member -> capacities.member(member, link).stream())
            .toList();
    Optional<Double> capacity = capacities.ofLink(link, members);
    BundleMinimum minimum = capacities.minimum(link, members);
    if (link.getForward() == null) {
      reporter.report(
          reporter.atName(link),
          Code.MISSING_SETTING,
          "The link has no weight. Add one, as in 'weight 10'.");
    }
    List<Optional<Cost>> costs = costs(link, link.getForward(), link.getBackward());
    HierarchyReader hierarchy = new HierarchyReader(reporter, protocol);
    String area = hierarchy.area(link, Literals.LINK_DECL__AREA);
    Levels levels = hierarchy.levels(link);
    List<Optional<Cost>> levelOne = levelOneCosts(link, levels);
    if (link.getFirst().getNode() == null || link.getSecond().getNode() == null) {
      return Optional.empty();
    }
    checkEnds(link);
    Map<NodeDecl, String> ports = ports(link);
    Map<NodeDecl, InterfaceSetup> setups = new SetupReader(reporter, protocol).of(link);
    if (reporter.errors() > errors) {
      return Optional.empty();
    }
    return Optional.of(
        new Link(
            link.getName(),
            end(link.getFirst(), costs.get(0).orElseThrow(), levelOne.get(0), ports, setups),
            end(link.getSecond(), costs.get(1).orElseThrow(), levelOne.get(1), ports, setups),
            capacity.orElseThrow(),
            CapacityReader.isGuessed(link),
            link.getSrlgs().stream().map(SrlgTag::getName).toList(),
            members,
            minimum,
            link.isPlanned(),
            link.getCarrier(),
            link.getCircuit(),
            area,
            levels));
  }

  /** The weight at the first end and at the second, each in the range of its own router. */
  private List<Optional<Cost>> costs(
      LinkDecl link, @Nullable Weight forward, @Nullable Weight backward) {
    Protocol first = styleAt(link.getFirst(), link.getSecond());
    Protocol second = styleAt(link.getSecond(), link.getFirst());
    if (forward != null && backward != null) {
      return List.of(cost(forward, first), cost(backward, second));
    }
    Protocol narrower = first.maxWeight() < second.maxWeight() ? first : second;
    Optional<Cost> both = Optional.ofNullable(forward).flatMap(weight -> cost(weight, narrower));
    return List.of(both, both);
  }

  private List<Optional<Cost>> levelOneCosts(LinkDecl link, @Nullable Levels levels) {
    List<Optional<Cost>> costs = costs(link, link.getLevelForward(), link.getLevelBackward());
    if (link.getOwnLevel() == null) {
      return costs;
    }
    Spot spot = reporter.at(link, Literals.LINK_DECL__OWN_LEVEL);
    if (levels != Levels.BOTH) {
      reporter.report(
          spot, Code.BAD_AREA, "Only an IS-IS link 'in level 1-2' has a weight for each level.");
    } else if (!link.getOwnLevel().equals("1")) {
      reporter.report(
          spot,
          Code.BAD_AREA,
          "The link's 'weight' is that of level 2. Write the other one as 'with level 1 weight'.");
    } else if (costs.stream().flatMap(Optional::stream).anyMatch(cost -> cost.reference() > 0)) {
      reporter.report(
          spot,
          Code.BAD_AREA,
          "Level 1's own weight cannot follow the bandwidth. Remove its 'reference'.");
    }
    return costs;
  }

  /** A LAN has no weight, so there the router's style counts. */
  private Protocol styleAt(LinkEnd end, LinkEnd other) {
    NodeDecl node = isLan(end) ? other.getNode() : end.getNode();
    return node instanceof RouterDecl router
        ? NetworkReader.protocolAt(router, protocol)
        : protocol;
  }

  private Optional<Cost> cost(Weight weight, Protocol style) {
    NumberReader numbers = new NumberReader(reporter);
    double reference =
        weight.getReference() == null
            ? 0
            : numbers.capacity(weight, Literals.WEIGHT__REFERENCE).orElse(0.0);
    return numbers
        .weight(weight, Literals.WEIGHT__VALUE, style)
        .map(value -> new Cost(value, weight.isImplicit(), reference));
  }

  private static End end(
      LinkEnd end,
      Cost cost,
      Optional<Cost> levelOne,
      Map<NodeDecl, String> ports,
      Map<NodeDecl, InterfaceSetup> setups) {
    String node = end.getNode().getName();
    return isLan(end)
        ? End.at(node, 0)
        : new End(
            node,
            end.getInterfaceName(),
            cost.value(),
            cost.implicit(),
            ports.get(end.getNode()),
            cost.reference(),
            levelOne.map(own -> new LevelOneWeight(own.value(), own.implicit())).orElse(null),
            setups.getOrDefault(end.getNode(), InterfaceSetup.NONE));
  }

  private void checkEnds(LinkDecl link) {
    LinkEnd first = link.getFirst();
    LinkEnd second = link.getSecond();
    if (first.getNode() == second.getNode()) {
      reporter.report(
          atNode(second),
          Code.SELF_LINK,
          "The link joins "
              + Nouns.of(first.getNode())
              + " to itself. Name the router at its other end.");
    } else if (isLan(first) && isLan(second)) {
      reporter.report(
          atNode(second), Code.BAD_LAN_LINK, "The link joins two LANs. One end must be a router.");
    } else if ((isLan(first) || isLan(second))
        && (link.getBackward() != null || link.getLevelBackward() != null)) {
      reporter.report(
          reporter.at(link.getBackward() != null ? link.getBackward() : link.getLevelBackward()),
          Code.BAD_LAN_LINK,
          "A link to a LAN has one weight, the router's. Remove the other.");
    }
    checkInterface(link, first);
    checkInterface(link, second);
    for (MemberDecl member : link.getMembers()) {
      checkMemberInterface(member, first, Literals.MEMBER_DECL__FIRST_INTERFACE);
      checkMemberInterface(member, second, Literals.MEMBER_DECL__SECOND_INTERFACE);
    }
  }

  private void checkInterface(LinkDecl link, LinkEnd end) {
    if (end.getInterfaceName() == null) {
      return;
    }
    Named earlier =
        usedInterfaces.putIfAbsent(new Interface(end.getNode(), end.getInterfaceName()), link);
    if (isLan(end)) {
      reporter.report(
          reporter.at(end, Literals.LINK_END__INTERFACE_NAME),
          Code.BAD_LAN_LINK,
          "A LAN has no interfaces. Put the interface after the router's name.");
    } else if (earlier != null
        && earlier != link
        && !isMoved(earlier, link)
        && !isMultiArea(earlier, link, end)) {
      reporter.report(
          reporter.at(end, Literals.LINK_END__INTERFACE_NAME),
          Code.REUSED_INTERFACE,
          "This interface is also an end of "
              + Nouns.of(earlier)
              + ", so commands for one link would hit both. Correct it, or model the segment as a 'lan'.");
    }
  }

  private void checkMemberInterface(MemberDecl member, LinkEnd end, EAttribute feature) {
    if (member.eGet(feature) instanceof String name && !isLan(end)) {
      Named earlier = usedInterfaces.putIfAbsent(new Interface(end.getNode(), name), member);
      if (earlier != null && earlier != member && !isMoved(earlier, member)) {
        reporter.report(
            reporter.at(member, feature),
            Code.REUSED_INTERFACE,
            "This interface is also an end of "
                + Nouns.of(earlier)
                + ", so commands for one would hit both. Correct it.");
      }
    }
  }

  /** A planned link may take over the interface of another, as when a circuit is moved. */
  private static boolean isMoved(Named one, Named other) {
    LinkDecl first = linkOf(one);
    LinkDecl second = linkOf(other);
    return first != second && (first.isPlanned() || second.isPlanned());
  }

  /** An interface in several areas or levels can be written as a link in each, on one port. */
  private static boolean isMultiArea(Named earlier, LinkDecl link, LinkEnd end) {
    return earlier instanceof LinkDecl other
        && !(Objects.equals(other.getArea(), link.getArea())
            && Objects.equals(other.getLevels(), link.getLevels()))
        && link.getPorts().stream()
            .map(PortUse::getPort)
            .anyMatch(
                port ->
                    port != null
                        && port.getRouter() == end.getNode()
                        && other.getPorts().stream().anyMatch(use -> use.getPort() == port));
  }

  private static LinkDecl linkOf(Named part) {
    return (LinkDecl) (part instanceof MemberDecl ? part.eContainer() : part);
  }

  /** The name of the port at each end that has one. */
  private Map<NodeDecl, String> ports(LinkDecl link) {
    Map<NodeDecl, String> ports = new HashMap<>();
    for (PortUse use : link.getPorts()) {
      PortDecl port = use.getPort();
      if (port == null || port.getRouter() == null) {
        continue;
      }
      NodeDecl router = port.getRouter();
      if (router != link.getFirst().getNode() && router != link.getSecond().getNode()) {
        reporter.report(
            reporter.at(use),
            Code.BAD_PORT,
            "This port is on " + Nouns.of(router) + ", which is not an end of the link.");
      } else if (ports.putIfAbsent(router, port.getName()) != null) {
        reporter.report(
            reporter.at(use),
            Code.BAD_PORT,
            "The link already has a port on " + Nouns.of(router) + ". Keep one for each end.");
      }
    }
    return ports;
  }

  private Spot atNode(LinkEnd end) {
    return reporter.at(end, Literals.LINK_END__NODE);
  }

  private static boolean isLan(LinkEnd end) {
    return end.getNode() instanceof LanDecl;
  }
}
