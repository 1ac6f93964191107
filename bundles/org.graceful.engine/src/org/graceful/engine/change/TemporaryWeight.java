package org.graceful.engine.change;

import java.util.List;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;

/**
 * Gives one link direction another weight for a part of the change. Meanwhile it overrides what
 * other jobs do to that weight; restoring gives the weight that those in effect give.
 */
public record TemporaryWeight(Direction direction, int weight) implements Job {
  @Override
  public void apply(NetworkState state) {
    state.setTemporaryWeight(direction, weight);
  }

  @Override
  public void revert(NetworkState state) {
    state.clearTemporaryWeight(direction);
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

  @Override
  public List<Operation> operations() {
    return List.of(new Operation(this, true), new Operation(this, false));
  }
}
