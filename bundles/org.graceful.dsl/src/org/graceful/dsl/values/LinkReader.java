package org.graceful.dsl.values;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.LanDecl;
import org.graceful.dsl.gnl.LinkDecl;
import org.graceful.dsl.gnl.LinkEnd;
import org.graceful.dsl.gnl.NodeDecl;
import org.graceful.dsl.gnl.PortDecl;
import org.graceful.dsl.gnl.PortUse;
import org.graceful.dsl.gnl.RouterDecl;
import org.graceful.dsl.gnl.SrlgTag;
import org.graceful.dsl.gnl.Weight;
import org.graceful.dsl.validation.LinkEndValidator;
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
  private final LinkEndValidator ends;

  /** A weight after reading. */
  private record Cost(int value, boolean implicit, double reference) {}

  LinkReader(Reporter reporter, Protocol protocol) {
    this.reporter = reporter;
    this.protocol = protocol;
    capacities = new CapacityReader(reporter);
    ends = new LinkEndValidator(reporter);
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
    ends.check(link);
    List<PortDecl> ports =
        link.getPorts().stream().map(PortUse::getPort).filter(Objects::nonNull).toList();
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
      List<PortDecl> ports,
      Map<NodeDecl, InterfaceSetup> setups) {
    String node = end.getNode().getName();
    return isLan(end)
        ? End.at(node, 0)
        : new End(
            node,
            end.getInterfaceName(),
            cost.value(),
            cost.implicit(),
            ports.stream()
                .filter(port -> port.getRouter() == end.getNode())
                .map(PortDecl::getName)
                .findFirst()
                .orElse(null),
            cost.reference(),
            levelOne.map(own -> new LevelOneWeight(own.value(), own.implicit())).orElse(null),
            setups.getOrDefault(end.getNode(), InterfaceSetup.NONE));
  }

  private static boolean isLan(LinkEnd end) {
    return end.getNode() instanceof LanDecl;
  }
}
