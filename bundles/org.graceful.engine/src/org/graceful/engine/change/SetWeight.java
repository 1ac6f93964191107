package org.graceful.engine.change;

import java.util.List;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;

/** Gives one link direction a new weight. */
public record SetWeight(Direction direction, int weight) implements Job {
  @Override
  public void apply(NetworkState state) {
    state.setWeight(direction, weight);
  }

  @Override
  public void revert(NetworkState state) {
    state.setWeight(direction, direction.source().weight());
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
}
