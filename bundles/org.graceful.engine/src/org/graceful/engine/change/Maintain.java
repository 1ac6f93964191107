package org.graceful.engine.change;

import java.util.List;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.NetworkState;

/** Takes equipment down and later up again. */
public record Maintain(Equipment target) implements Job {
  @Override
  public void apply(NetworkState state) {
    state.takeOut(target);
  }

  @Override
  public void revert(NetworkState state) {
    state.putIn(target);
  }

  @Override
  public String verb() {
    return "down";
  }

  public Operation down() {
    return new Operation(this, true);
  }

  public Operation up() {
    return new Operation(this, false);
  }

  @Override
  public List<Operation> operations() {
    return List.of(down(), up());
  }

  /** The most maintenances that an order has under way at once. */
  public static int mostDown(List<Operation> order) {
    int down = 0;
    int most = 0;
    for (Operation operation : order) {
      if (operation.job() instanceof Maintain) {
        down += operation.applies() ? 1 : -1;
        most = Math.max(most, down);
      }
    }
    return most;
  }
}
