package org.graceful.tickets.runbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.OtherWeight;
import org.graceful.engine.procedure.Action;
import org.graceful.text.spelling.Prose;
import org.graceful.tickets.platform.ConfigLines;
import org.graceful.tickets.platform.Dialect;
import org.graceful.tickets.platform.Dialects;
import org.graceful.tickets.platform.RouterInterface;

/**
 * The multi-area adjacencies of an interface that have no cost of their own, during one action on
 * the interface's cost. A router may give them that cost, where the simulation does not. So each is
 * pinned with a statement before the cost leaves its declared value, and freed once it is back.
 */
final class Followers {
  private final RouterInterface attachment;
  private final boolean pins;
  private final List<Follower> followers = new ArrayList<>();

  private record Follower(String label, int weight, Supplier<Dialect> dialect) {}

  /**
   * For an action that leads from one state to the other.
   *
   * @param withUnsimulated false if the action itself sets the weights that are not simulated
   */
  Followers(
      LinkEnds interfaces,
      Action.SetMetric set,
      NetworkState before,
      NetworkState after,
      boolean withUnsimulated) {
    Direction end = set.direction();
    Network network = interfaces.network();
    Dialects dialects = interfaces.dialects();
    attachment = interfaces.attachment(end);
    pins = set.before() == declared(end, before) && set.after() != set.before();
    if (!pins && set.after() != declared(end, after)) {
      return;
    }
    for (Direction other : network.weightStatements().followersOf(end)) {
      if (after.hasDefaultWeight(other)) {
        followers.add(
            new Follower(
                "OSPF cost in area " + network.hierarchy().statedAreaOf(other.link()).orElse("0"),
                after.weight(other),
                () -> dialects.ofWeight(other, false)));
      }
    }
    for (OtherWeight other : end.source().setup().otherWeights()) {
      if (withUnsimulated && other.follows(network.igp())) {
        followers.add(
            new Follower(
                other.label(),
                other.weight(),
                () -> dialects.ofOther(interfaces.router(end), other)));
      }
    }
  }

  /** Whether the direction is a follower that needs its statement in that state. */
  static boolean isPinned(Direction direction, NetworkState state) {
    return state
        .network()
        .weightStatements()
        .leaderOf(direction)
        .filter(leader -> state.weight(leader) != declared(leader, state))
        .isPresent();
  }

  private static int declared(Direction direction, NetworkState state) {
    return state.baseWeight(direction);
  }

  /** The statements for the interface's own cost, with the followers' before or after them. */
  List<ConfigLines> around(List<ConfigLines> own) {
    Stream<ConfigLines> theirs =
        followers.stream()
            .map(
                each ->
                    pins
                        ? each.dialect().get().metric(attachment, each.weight())
                        : each.dialect().get().noMetric(attachment, each.weight()));
    return (pins ? Stream.concat(theirs, own.stream()) : Stream.concat(own.stream(), theirs))
        .toList();
  }

  /** The same in words. */
  String around(String own) {
    if (followers.isEmpty()) {
      return own;
    }
    return pins
        ? "First state its " + values() + ". " + own
        : own + " Then remove the statement of its " + values() + ".";
  }

  /** Why the action has more statements than its title says, if it has. */
  Optional<String> note() {
    if (followers.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        pins
            ? "This first pins the interface's "
                + values()
                + ", which could otherwise follow the new cost."
            : "The interface's " + values() + " then needs no statement any more.");
  }

  private String values() {
    return Prose.allOf(
        followers.stream().map(each -> each.label() + " (" + each.weight() + ")").toList());
  }
}
