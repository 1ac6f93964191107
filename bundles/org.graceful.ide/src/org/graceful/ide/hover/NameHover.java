package org.graceful.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.DestinationDecl;
import org.graceful.dsl.gnl.LinkDecl;
import org.graceful.dsl.gnl.MemberDecl;
import org.graceful.dsl.gnl.Named;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.gnl.NodeDecl;
import org.graceful.dsl.gnl.PortDecl;
import org.graceful.dsl.gnl.RangeDecl;
import org.graceful.dsl.gnl.RouterDecl;
import org.graceful.dsl.gnl.SrlgTag;
import org.graceful.dsl.gnl.TrafficDecl;
import org.graceful.dsl.gnl.WeightsDecl;
import org.graceful.dsl.scoping.Scopes;
import org.graceful.dsl.syntax.Quoting;
import org.graceful.dsl.values.RetiredTraffic;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Lease;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.RiskGroup;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Loads;
import org.graceful.ide.fixes.OrderComparison;
import org.graceful.ide.navigation.Mention;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.status.StatusTable;
import org.graceful.plans.timeline.ListedChange;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;

/**
 * What there is to know about a declared thing. In a change, loads are those under its traffic;
 * elsewhere under all traffic in sight.
 */
record NameHover(CheckedFile file, Optional<CheckedChange> change, Progress progress) {
  private static final int MOST_NAMES = 8;

  /** Empty if the network has errors, and so no figures. */
  Optional<Explanation> explain(Mention mention) {
    Named named = mention.target();
    return Scopes.networkOf(named)
        // In a change, things are as the changes before it leave them.
        .flatMap(
            network -> change.map(each -> each.change().network()).or(() -> file.network(network)))
        .map(
            network ->
                new Explanation(
                    mention.location(),
                    mention.kind() + " " + Quoting.name(named.getName()),
                    lines(named, network)));
  }

  private List<String> lines(Named named, Network network) {
    String name = named.getName();
    if (named instanceof LinkDecl) {
      return linkHover(network).of(network.link(name).orElseThrow());
    } else if (named instanceof PortDecl) {
      return linkHover(network).of(network.port(name).orElseThrow());
    } else if (named instanceof MemberDecl && named.eContainer() instanceof LinkDecl bundle) {
      return ofMember(name, network.link(bundle.getName()).orElseThrow());
    } else if (named instanceof RouterDecl router
        && RetiredTraffic.routers((NetworkDecl) router.eContainer(), network).contains(name)) {
      String successor = network.successorOf(name);
      return List.of(
          "Retired: out of service for good, and its traffic "
              + (successor.equals(name) ? "is left out" : "counts as that of " + successor));
    } else if (named instanceof NodeDecl) {
      return ofNode(network.node(name).orElseThrow(), network);
    } else if (named instanceof DestinationDecl) {
      return network.destination(name).stream()
          .flatMap(destination -> destination.exits().stream())
          .map(
              exit ->
                  "Leaves at "
                      + exit.router()
                      + (exit.isLimited() ? ", up to " + Units.rate(exit.capacity()) : ""))
          .toList();
    } else if (named instanceof RangeDecl range) {
      return List.of(
          "One route from "
              + Prose.allOf(
                  range.getBorders().stream().map(border -> border.getRouter().getName()).toList(),
                  MOST_NAMES),
          "In place of those to "
              + Prose.allOf(
                  range.getCovered().stream().map(use -> use.getEndpoint().getName()).toList(),
                  MOST_NAMES));
    } else if (named instanceof SrlgTag) {
      return List.of(
          "Links "
              + Prose.allOf(
                  network.linksOf(new RiskGroup(name)).stream().map(Link::name).toList(),
                  MOST_NAMES));
    } else if (named instanceof TrafficDecl) {
      return file.trafficOn(network).stream()
          .filter(matrix -> matrix.name().equals(name))
          .findFirst()
          .map(this::ofTraffic)
          .orElse(List.of());
    } else if (named instanceof WeightsDecl weights) {
      return List.of(
          Units.count(weights.getEntries().size(), "weight") + " for network " + network.name());
    } else if (named instanceof ChangeDecl) {
      return change.map(NameHover::ofChange).orElse(List.of());
    }
    return List.of(
        Units.count(network.routers().size(), "router")
            + ", "
            + Units.count(network.links().size(), "link"),
        (network.protocol().isIsis() ? "IS-IS" : "OSPF")
            + ", weights up to "
            + network.protocol().maxWeight());
  }

  private LinkHover linkHover(Network network) {
    return new LinkHover(
        network, traffic(network), change.flatMap(CheckedChange::assessment), progress);
  }

  private List<TrafficMatrix> traffic(Network network) {
    return change.map(each -> each.change().traffic()).orElseGet(() -> file.trafficOn(network));
  }

  private static List<String> ofMember(String name, Link bundle) {
    List<String> lines = new ArrayList<>();
    for (Member member : bundle.members()) {
      if (member.name().equals(name)) {
        lines.add(
            (member.planned()
                    ? "Planned: a change can add its %s to the %s of bundle %s"
                    : "Capacity %s of the %s of bundle %s")
                .formatted(
                    Units.rate(member.capacity()), Units.rate(bundle.capacity()), bundle.name()));
        lines.addAll(LinkHover.of(Lease.of(member, bundle)));
      }
    }
    return lines;
  }

  private List<String> ofNode(Node node, Network network) {
    List<String> lines = new ArrayList<>();
    List<String> neighbours =
        network.links().stream()
            .flatMap(link -> link.directions().stream())
            .filter(direction -> direction.from().equals(node.name()))
            .map(Direction::to)
            .distinct()
            .toList();
    lines.add(
        neighbours.isEmpty() ? "No links" : "Linked to " + Prose.allOf(neighbours, MOST_NAMES));
    if (node instanceof Router router) {
      Optional.ofNullable(router.platform())
          .ifPresent(platform -> lines.add("Platform " + platform.keyword()));
      if (router.planned() || router.overloaded()) {
        lines.add(
            router.planned()
                ? "Planned: out of service until a change adds it"
                : "Overloaded: "
                    + Passing.underOverload(router, new NetworkState(network)).effect());
      }
      if (network.hierarchy().isBorder(router)) {
        lines.add(network.protocol().isIsis() ? "In both levels" : "Area border router");
      }
      if (!router.unmodelled().isEmpty()) {
        lines.add("Not simulated: " + Prose.allOf(router.unmodelled(), MOST_NAMES));
      }
      int own = network.nodeIndex(router.name());
      for (TrafficMatrix matrix : traffic(network)) {

        lines.add(
            "Sends %s and receives %s under %s"
                .formatted(
                    Units.rate(matrix.sentBy(own)),
                    Units.rate(matrix.receivedBy(own)),
                    matrix.name()));
      }
    }
    return lines;
  }

  private List<String> ofTraffic(TrafficMatrix matrix) {
    Loads loads = LinkHover.initialLoads(matrix.network(), List.of(matrix), progress);
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s, %s in all"
            .formatted(
                Units.count(matrix.demands().count(), "demand"), Units.rate(matrix.total())));
    lines.add(
        "MLU "
            + Units.percent(loads.mlu())
            + loads.hottest().map(hottest -> ", hottest " + hottest.label()).orElse(""));
    if (loads.stranded() > 0) {
      lines.add(Units.rate(loads.stranded()) + " has no path");
    }
    return lines;
  }

  private static List<String> ofChange(CheckedChange checked) {
    Change planned = checked.change();
    List<String> lines = new ArrayList<>();
    lines.add(
        Units.count(planned.listedOrder().size(), "step")
            + " to minimize "
            + planned.objective().label());
    if (!checked.start().earlier().isEmpty()) {
      lines.add("After " + Prose.allOf(checked.start().earlierNames(), MOST_NAMES));
    }
    checked
        .assessment()
        .ifPresent(
            order -> lines.add("As written: " + OrderComparison.of(Optional.empty(), order)));
    return lines;
  }

  /** Of a change that another one names. */
  static List<String> ofEarlier(ListedChange other) {
    ChangeDecl declaration = other.declaration();
    return Stream.of(
            Optional.ofNullable(declaration.getTitle()),
            other.window().map(window -> "Window " + StatusTable.spell(window)),
            Optional.of(
                other.isDone()
                    ? "Done on " + declaration.getDone().getDate()
                    : other.work().isStated()
                        ? "Pending, and alters the network"
                        : "Pending, and leaves the network as it is"))
        .flatMap(Optional::stream)
        .toList();
  }
}
