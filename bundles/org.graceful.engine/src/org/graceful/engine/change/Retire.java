package org.graceful.engine.change;

import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;

/** Takes a link, a router or a member of a bundle out of service for good. */
public record Retire(Equipment target) implements Job {
  public Retire {
    if (!(target instanceof Link || target instanceof Router || target instanceof Member)) {
      throw new IllegalArgumentException("only links, routers and members are retired");
    }
  }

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
    return "retire";
  }
}
