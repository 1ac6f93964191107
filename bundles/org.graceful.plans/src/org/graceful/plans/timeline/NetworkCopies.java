package org.graceful.plans.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.plans.compare.Comparison;
import org.graceful.plans.compare.PartDifference;

/**
 * Plans that stand alone each have a copy of the network, not always of the same day or with the
 * same names for links. This carries what a change does to its own copy over to another.
 */
public final class NetworkCopies {
  private NetworkCopies() {}

  /** Whether the two share their name and most routers. */
  public static boolean areOfOneNetwork(Network one, Network other) {
    long shared = one.routers().stream().filter(router -> other.isRouter(router.name())).count();
    return one.name().equals(other.name())
        && 2 * shared > Math.min(one.routers().size(), other.routers().size());
  }

  /**
   * The copy after a change that turns one network into another with the same parts. New parts
   * follow the copy's own. Empty if the copy has a value that is neither the old one nor the new.
   */
  public static Optional<Network> carriedOver(Network before, Network after, Network copy) {
    if (before == after) {
      return Optional.of(copy);
    }
    Set<String> widened =
        copy.routers().stream()
            .map(Router::name)
            .filter(
                name ->
                    before.isRouter(name)
                        && before.protocolAt(name) != after.protocolAt(name)
                        && copy.protocolAt(name) == Protocol.ISIS_NARROW)
            .collect(Collectors.toSet());
    return withTheRest(before, after, copy.withWideMetricsOn(widened));
  }

  /** All but the styles of metrics, which go with the network's protocol. */
  private static Optional<Network> withTheRest(Network before, Network after, Network copy) {
    Comparison old = new Comparison(copy, before);
    Comparison next = new Comparison(copy, after);
    List<PartDifference<? extends Equipment>> conflicts = new ArrayList<>();
    List<Node> nodes =
        new ArrayList<>(
            copy.withRouters(
                    own ->
                        before
                            .router(own.name())
                            .map(
                                was ->
                                    merged(
                                        own,
                                        was,
                                        after.router(own.name()).orElseThrow(),
                                        conflicts))
                            .orElse(own))
                .nodes());
    Map<Link, Link> was = counterparts(old);
    Map<Link, Link> now = counterparts(next);
    List<Link> links = new ArrayList<>();
    copy.links()
        .forEach(
            own ->
                links.add(
                    mergedLink(
                        own, was.getOrDefault(own, own), now.getOrDefault(own, own), conflicts)));
    List<Port> ports = new ArrayList<>(copy.ports());
    List<Node> unknown = next.nodesOnlyTheirs();
    for (Link link : next.linksOnlyTheirs()) {
      if (!link.planned() && comesIntoService(link, old, before, after)) {
        links.add(link);
        next.newPortsOf(link).stream().filter(port -> !ports.contains(port)).forEach(ports::add);
        unknown.stream()
            .filter(node -> link.endsAt(node.name()))
            .map(node -> node instanceof Router router ? inTermsOf(copy, router, after) : node)
            .filter(node -> !nodes.contains(node))
            .forEach(nodes::add);
      }
    }
    if (!conflicts.isEmpty()) {
      return Optional.empty();
    } else if (nodes.equals(copy.nodes()) && links.equals(copy.links())) {
      return Optional.of(copy);
    }
    try {
      return Optional.of(
          new Network(copy.name(), copy.igp(), nodes, links, ports)
              .withDestinations(copy.destinations()));
    } catch (IllegalArgumentException misfit) {
      return Optional.empty();
    }
  }

  private static Router inTermsOf(Network copy, Router router, Network home) {
    Protocol style = home.protocolAt(router.name());
    return router.with(Router.METRIC_STYLE, style == copy.protocol() ? null : style);
  }

  /** Each copy has planned members of its own, and need not know each member's far interface. */
  private static Link mergedLink(
      Link own, Link was, Link now, List<PartDifference<? extends Equipment>> conflicts) {
    List<Member> members = new ArrayList<>(own.members());
    for (Member member : now.members()) {
      if (!was.members().contains(member)) {
        int index = members.stream().map(Member::name).toList().indexOf(member.name());
        if (index >= 0) {
          members.set(index, members.get(index).withPlanned(member.planned()));
        } else if (!member.planned() && !members.isEmpty()) {
          members.add(member);
        }
      }
    }
    Link link =
        merged(own, was, now.with(Link.MEMBERS, was.members()), conflicts)
            .with(Link.MEMBERS, members);
    if (!members.equals(own.members())
            && (link.membersInService().isEmpty()
                || link.withMembers(members).capacity() != link.capacity())
        || members.equals(own.members())
            && !members.isEmpty()
            && !was.members().equals(now.members())
            && link.capacity() != own.capacity()) {
      conflicts.add(PartDifference.between(was, now));
    }
    return link;
  }

  private static Map<Link, Link> counterparts(Comparison comparison) {
    return comparison.pairs().stream()
        .collect(Collectors.toMap(Comparison.Pair::ours, Comparison.Pair::theirs));
  }

  /** By itself, or with its router. */
  private static boolean comesIntoService(
      Link link, Comparison old, Network before, Network after) {
    Predicate<Network> routersUp =
        network ->
            link.ends().stream()
                .flatMap(end -> network.router(end.node()).stream())
                .noneMatch(Router::planned);
    return routersUp.test(after)
        && (!routersUp.test(before)
            || old.linksOnlyTheirs().stream()
                .anyMatch(each -> each.planned() && each.name().equals(link.name())));
  }

  private static <P extends Equipment> P merged(
      P own, P was, P now, List<PartDifference<? extends Equipment>> conflicts) {
    PartDifference<P> work = PartDifference.between(was, now).without(Router.METRIC_STYLE);
    PartDifference<P> disputed =
        work.without(End.SETUP, End.REFERENCE_BANDWIDTH)
            .only(each -> each.differs(own, was) && each.differs(own, now));
    if (!disputed.attributes().isEmpty()) {
      conflicts.add(disputed);
    }
    return work.appliedTo(own);
  }
}
