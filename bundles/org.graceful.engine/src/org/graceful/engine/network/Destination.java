package org.graceful.engine.network;

import java.util.List;

/**
 * A prefix that several routers announce at the same cost. Traffic to it leaves at the nearest.
 *
 * @param exits at least one, each at another router
 */
public record Destination(String name, List<Exit> exits) {
  public Destination {
    exits = List.copyOf(exits);
    if (exits.isEmpty() || exits.stream().map(Exit::router).distinct().count() < exits.size()) {
      throw new IllegalArgumentException("destination " + name + " needs distinct exits");
    }
  }

  public boolean leavesAt(String router) {
    return exits.stream().anyMatch(exit -> exit.router().equals(router));
  }
}
