package org.graceful.plans.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Port;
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
                    merged(
                        own, was.getOrDefault(own, own), now.getOrDefault(own, own), conflicts)));
    List<Port> ports = new ArrayList<>(copy.ports());
    List<Node> unknown = next.nodesOnlyTheirs();
    for (Link link : next.linksOnlyTheirs()) {
      if (!link.planned() && comesIntoService(link, old, before, after)) {
        links.add(link);
        next.newPortsOf(link).stream().filter(port -> !ports.contains(port)).forEach(ports::add);
        unknown.stream()
            .filter(node -> link.endsAt(node.name()) && !nodes.contains(node))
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
    PartDifference<P> work = PartDifference.between(was, now);
    PartDifference<P> disputed =
        work.without(End.SETUP, End.REFERENCE_BANDWIDTH)
            .only(each -> each.differs(own, was) && each.differs(own, now));
    if (!disputed.attributes().isEmpty()) {
      conflicts.add(disputed);
    }
    return work.appliedTo(own);
  }
}
