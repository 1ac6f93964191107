package org.graceful.engine.change;

import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.NetworkState;

/** Brings a planned link, router or member of a bundle into service. */
public record Add(Equipment target) implements Job {
  public Add {
    if (!target.planned()) {
      throw new IllegalArgumentException(target.label() + " is not planned");
    }
  }

  @Override
  public void apply(NetworkState state) {
    state.putIn(target);
  }

  @Override
  public void revert(NetworkState state) {
    state.takeOut(target);
  }

  @Override
  public String verb() {
    return "add";
  }
}
