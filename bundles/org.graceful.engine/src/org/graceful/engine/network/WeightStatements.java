package org.graceful.engine.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which weights hang together in the routers' configs. An interface in several areas or levels is
 * the sending end of several link directions, and a platform may have one statement for them all.
 */
public final class WeightStatements {
  private final Network network;

  /** By channel index: the other directions that are sent on the same interface. */
  private final List<List<Direction>> onSameInterface;

  /** By channel index: those of them that the same statement sets. */
  private final List<List<Direction>> setAlong = new ArrayList<>();

  WeightStatements(Network network) {
    this.network = network;
    onSameInterface = new ArrayList<>(Collections.nCopies(2 * network.links().size(), List.of()));
    setAlong.addAll(onSameInterface);
    Map<List<Object>, List<Direction>> byInterface = new HashMap<>();
    for (Link link : network.links()) {
      for (Direction way : link.directions()) {
        String name = way.source().interfaceName();
        if (name != null) {
          // A planned link takes an interface over, and does not share it.
          byInterface
              .computeIfAbsent(List.of(way.from(), name, link.planned()), key -> new ArrayList<>())
              .add(way);
        }
      }
    }
    byInterface.values().stream().filter(ways -> ways.size() > 1).forEach(this::register);
  }

  private void register(List<Direction> ways) {
    for (Direction way : ways) {
      List<Direction> others =
          ways.stream().filter(other -> !other.equals(way) && isMeant(way, other)).toList();
      onSameInterface.set(network.channelIndex(way), others);
      setAlong.set(
          network.channelIndex(way),
          others.stream().filter(other -> haveOneStatement(way, other)).toList());
    }
  }

  /**
   * Within one area or level, and without a port, an interface that is named twice is a mistake.
   */
  private boolean isMeant(Direction one, Direction other) {
    return network.hierarchy().areApart(one.link(), other.link())
        || !one.link().planned() && one.source().port() != null && other.source().port() != null;
  }

  private boolean haveOneStatement(Direction one, Direction other) {
    Hierarchy hierarchy = network.hierarchy();
    if (!hierarchy.areApart(one.link(), other.link())) {
      return true;
    }
    // A metric that names no level is for both.
    return hasOneWeightPerInterface(one)
        || network.protocol().isIsis()
            && Stream.of(one, other)
                .anyMatch(way -> hierarchy.statedLevelsOf(way.link()).isEmpty());
  }

  private boolean hasOneWeightPerInterface(Direction way) {
    return platformOf(way)
        .filter(platform -> platform.hasOneWeightPerInterface(network.protocol().isIsis()))
        .isPresent();
  }

  private Optional<Platform> platformOf(Direction way) {
    return network.router(way.from()).map(Router::platform);
  }

  /** The other directions whose weight is set by the statement that sets this one's. */
  public List<Direction> setAlongWith(Direction direction) {
    return setAlongWith(network.channelIndex(direction));
  }

  List<Direction> setAlongWith(int direction) {
    return setAlong.get(direction);
  }

  /** The direction, and then those that are {@link #setAlongWith set along with} it. */
  public List<Direction> setTogether(Direction direction) {
    return Stream.concat(Stream.of(direction), setAlongWith(direction).stream()).toList();
  }

  /** Whether IS-IS level 1 keeps a weight of its own when the direction's is set. */
  public boolean hasOwnLevelOne(Direction direction) {
    LevelOneWeight own = direction.source().levelOne();
    return own != null
        && !(hasOneWeightPerInterface(direction) && own.value() == direction.source().weight());
  }

  /**
   * The multi-area adjacencies on the direction's interface that have no cost of their own. They
   * can take on the interface's, so they must be given theirs while that is changed.
   */
  public List<Direction> followersOf(Direction direction) {
    return onSameInterface.get(network.channelIndex(direction)).stream()
        .filter(other -> follows(other, direction))
        .toList();
  }

  /** The direction that has this one among its {@link #followersOf followers}. */
  public Optional<Direction> leaderOf(Direction direction) {
    return onSameInterface.get(network.channelIndex(direction)).stream()
        .filter(other -> follows(direction, other))
        .findAny();
  }

  private boolean follows(Direction follower, Direction leader) {
    return isSecondary(follower)
        && follower.source().defaultWeight()
        && !isSecondary(leader)
        && !haveOneStatement(follower, leader);
  }

  private static boolean isSecondary(Direction direction) {
    return direction.source().setup().form().secondary();
  }

  /** Whether the direction's weight can be set without touching another link's. */
  public boolean canBeSetAlone(Direction direction) {
    return setAlongWith(direction).isEmpty() && obstacleTo(direction).isEmpty();
  }

  /** Why no command is known to set the direction's weight as the network has it, for people. */
  public Optional<String> obstacleTo(Direction direction) {
    End end = direction.source();
    String router = end.node();
    if (hasOwnLevelOne(direction) && hasOneWeightPerInterface(direction)) {
      return Optional.of(
          "Router %s has one metric for both levels, but link %s gives it two. Correct the weights."
              .formatted(router, direction.name()));
    }
    for (Direction other : onSameInterface.get(network.channelIndex(direction))) {
      String both =
          "Links %s and %s are on one interface of %s"
              .formatted(direction.name(), other.name(), router);
      if (haveOneStatement(direction, other)) {
        if (other.source().weight() != end.weight()) {
          return Optional.of(
              both
                  + ", which has one weight for both, but the network gives it two. Correct the weights.");
        }
      } else if (!network.protocol().isIsis()
          && platformOf(direction).filter(Platform::namesSecondaryAreas).isPresent()
          && !isSecondary(direction)
          && !isSecondary(other)) {
        return Optional.of(
            both
                + ", and their commands differ. Add 'on %s secondary' to the one that is the multi-area adjacency."
                    .formatted(router));
      }
    }
    return Optional.empty();
  }
}
