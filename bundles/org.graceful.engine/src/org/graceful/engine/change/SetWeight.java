package org.graceful.engine.change;

import java.util.List;
import java.util.Optional;
import org.graceful.engine.network.DefaultWeight;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.WeightStatements;
import org.jspecify.annotations.Nullable;

/**
 * Gives one link direction a new weight.
 *
 * @param uncovers the default that gives it that weight, if the job removes the statement
 */
public record SetWeight(Direction direction, int weight, @Nullable DefaultWeight uncovers)
    implements Job {

  /** One that states the weight. */
  public SetWeight(Direction direction, int weight) {
    this(direction, weight, null);
  }

  @Override
  public void apply(NetworkState state) {
    if (uncovers == null) {
      state.setWeight(direction, weight);
    } else {
      state.setDefaultWeight(direction, uncovers);
    }
  }

  @Override
  public void revert(NetworkState state) {
    if (uncovers == null) {
      state.setWeight(direction, direction.source().weight());
    } else {
      state.setDefaultWeight(direction, null);
    }
  }

  @Override
  public Link target() {
    return direction.link();
  }

  @Override
  public Direction object() {
    return direction;
  }

  @Override
  public String verb() {
    return "set";
  }

  @Override
  public String subject() {
    return direction.label();
  }

  @Override
  public List<Direction> footprint(Network network) {
    return network.weightStatements().setTogether(direction);
  }

  /** Why no command is known to remove the statement, if the job is to. For people. */
  public Optional<String> obstacle(Network network) {
    End end = direction.source();
    WeightStatements statements = network.weightStatements();
    if (uncovers == null) {
      return Optional.empty();
    }
    if (end.defaultWeight()) {
      return Optional.of(subject() + " has no statement for its weight that could be removed");
    }
    boolean alone =
        statements.canBeSetAlone(direction)
            && statements.followersOf(direction).isEmpty()
            && end.levelOne() == null
            && !end.setup().form().secondary()
            && !end.setup().form().kept().isForAllLevels()
            && end.setup().otherWeights().stream().noneMatch(other -> other.follows(network.igp()));
    return alone
        ? Optional.empty()
        : Optional.of(
            "the statement for the weight of "
                + subject()
                + " is also for other areas or levels, and cannot be removed alone");
  }
}
