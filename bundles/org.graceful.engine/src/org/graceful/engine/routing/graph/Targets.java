package org.graceful.engine.routing.graph;

import java.util.List;
import java.util.stream.IntStream;
import org.graceful.engine.network.Exit;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;

/**
 * Where traffic leaves a network. A target is a router, with its node index, or a destination, with
 * an index after those of the nodes.
 */
public final class Targets {
  private final int[] all;
  private final int[][] exits;

  /** By target and exit: the channel that leaving there loads, or -1. */
  private final int[][] exitChannels;

  Targets(Network network) {
    int nodes = network.nodes().size();
    all =
        IntStream.range(0, network.targetCount())
            .filter(target -> target >= nodes || network.nodes().get(target) instanceof Router)
            .toArray();
    exits = new int[network.targetCount()][];
    exitChannels = new int[exits.length][];
    for (int node = 0; node < nodes; node++) {
      exits[node] = new int[] {node};
      exitChannels[node] = new int[] {-1};
    }
    for (int target = nodes; target < exits.length; target++) {
      List<Exit> own = network.destinations().get(target - nodes).exits();
      exits[target] = own.stream().mapToInt(exit -> network.nodeIndex(exit.router())).toArray();
      exitChannels[target] =
          own.stream()
              .mapToInt(exit -> exit.isLimited() ? network.channelIndex(exit) : -1)
              .toArray();
    }
  }

  /** The routers, and then the destinations. Do not change the array. */
  public int[] all() {
    return all;
  }

  /** The routers that the target is at. Do not change the array. */
  public int[] exits(int target) {
    return exits[target];
  }

  public boolean isExit(int target, int node) {
    return indexOf(target, node) >= 0;
  }

  /** The channel that the target's traffic loads as it leaves at the node, or -1. */
  public int exitChannel(int target, int node) {
    int index = indexOf(target, node);
    return index < 0 ? -1 : exitChannels[target][index];
  }

  private int indexOf(int target, int node) {
    int index = exits[target].length - 1;
    while (index >= 0 && exits[target][index] != node) {
      index--;
    }
    return index;
  }
}
