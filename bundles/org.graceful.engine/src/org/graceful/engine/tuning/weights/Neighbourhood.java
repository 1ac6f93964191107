package org.graceful.engine.tuning.weights;

import java.util.Random;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.graph.ArcGraph;

/**
 * Draws moves from Fortz and Thorup's two neighbourhoods: changing a single weight, and splitting
 * one router's traffic for one destination evenly over several exits. Half of the moves are aimed
 * at traffic that crosses a hot channel.
 */
final class Neighbourhood {
  private static final int HOT_CHANNELS = 6;
  private static final int TRIES = 8;

  private final WeightSpace space;
  private final WeightProbe probe;
  private final ArcGraph graph;
  private final Random random;
  private final int[] hottest;

  Neighbourhood(WeightSpace space, WeightProbe probe, Random random) {
    this.space = space;
    this.probe = probe;
    this.random = random;
    graph = probe.graph();
    hottest = new int[Math.min(HOT_CHANNELS, probe.channelCount())];
  }

  /** Looks at the loads again, after the weights have changed. */
  void refresh() {
    double[] highest = new double[hottest.length];
    for (int channel = 0; channel < probe.channelCount(); channel++) {
      double utilisation = probe.loads().utilisation(channel);
      for (int rank = hottest.length - 1; rank >= 0 && utilisation > highest[rank]; rank--) {
        if (rank + 1 < hottest.length) {
          highest[rank + 1] = highest[rank];
          hottest[rank + 1] = hottest[rank];
        }
        highest[rank] = utilisation;
        hottest[rank] = channel;
      }
    }
  }

  /** A move, which may be empty, from a setting in which so many weights are changed. */
  WeightMove draw(int changes) {
    WeightMove move = new WeightMove(space, probe);
    switch (random.nextInt(8)) {
      case 0 -> move.set(any(space.tunables()), 1 + random.nextInt(space.maxWeight()));
      case 1 -> nudge(move, any(space.tunables()), random.nextBoolean() ? 1 : -1);
      case 2, 3 -> {
        int node = graph.tail(anyArcOver(any(space.tunables())));
        redirect(move, random.nextInt(probe.destinationCount()), node);
      }
      default -> relieve(move);
    }
    return makeRoom(move, changes);
  }

  /** A move that changes some weights at random, to leave a local optimum. */
  WeightMove kick(int changes) {
    WeightMove move = new WeightMove(space, probe);
    for (int i = 2 + random.nextInt(3); i > 0; i--) {
      if (changes > 0 && random.nextBoolean()) {
        move.restore(anyChanged());
      } else {
        nudge(move, any(space.tunables()), random.nextBoolean() ? 1 : -1);
      }
    }
    return makeRoom(move, changes);
  }

  /** At the limit on changes, a move pays for itself by taking earlier changes back. */
  private WeightMove makeRoom(WeightMove move, int changes) {
    for (int i = 0; changes + move.addedChanges() > space.maxChanges(); i++) {
      if (changes == 0 || i == TRIES) {
        return new WeightMove(space, probe);
      }
      move.restore(anyChanged());
    }
    return move;
  }

  private int anyChanged() {
    int[] tunables = space.tunables();
    int[] changed = new int[tunables.length];
    int count = 0;
    for (int direction : tunables) {
      if (probe.weight(direction) != space.declared(direction)) {
        changed[count++] = direction;
      }
    }
    return changed[random.nextInt(count)];
  }

  private void nudge(WeightMove move, int direction, int sign) {
    int weight = probe.weight(direction);
    move.set(direction, weight + sign * (1L + random.nextInt(2 + weight / 2)));
  }

  /** Follows traffic upstream from a hot channel, and redirects it somewhere on the way. */
  private void relieve(WeightMove move) {
    int rank = Math.min(random.nextInt(hottest.length), random.nextInt(hottest.length));
    if (graph.arcsOver(hottest[rank]).length == 0) {
      return;
    }
    int arc = anyArcOver(hottest[rank]);
    int destination = destinationOver(arc);
    Forwarding forwarding = probe.forwarding(destination);
    for (int i = random.nextInt(TRIES); i > 0; i--) {
      int upstream = any(graph.arcsInto(graph.tail(arc)));
      arc = forwarding.uses(upstream) ? upstream : arc;
    }
    if (random.nextInt(4) == 0) {
      nudge(move, graph.leavesBy(arc), 1);
    } else {
      redirect(move, destination, graph.tail(arc));
    }
  }

  private int destinationOver(int arc) {
    int destination = 0;
    for (int i = 0; i < 4 * TRIES; i++) {
      destination = random.nextInt(probe.destinationCount());
      if (probe.forwarding(destination).uses(arc)) {
        break;
      }
    }
    return destination;
  }

  private void redirect(WeightMove move, int destination, int node) {
    int[] exits = probe.exits(destination, node);
    if (exits.length < 2 || probe.forwarding(destination).delivers(node)) {
      return;
    }
    if (random.nextInt(4) == 0) {
      balance(move, destination, exits);
      return;
    }
    // One exit becomes as long as another, or one longer or shorter.
    int index = random.nextInt(exits.length);
    int exit = exits[index];
    int other = exits[(index + 1 + random.nextInt(exits.length - 1)) % exits.length];
    Forwarding forwarding = probe.forwarding(destination);
    boolean used = forwarding.uses(exit);
    long length = used ? length(destination, other) : probe.forwarding(destination).metric(node);
    int past = used && forwarding.uses(other) ? 1 : random.nextInt(2);
    move.set(graph.leavesBy(exit), length - beyond(destination, exit) + (used ? past : -past));
  }

  /** Makes a random subset of the exits the next hops. */
  private void balance(WeightMove move, int destination, int[] exits) {
    boolean[] chosen = new boolean[exits.length];
    long length = probe.forwarding(destination).metric(graph.tail(exits[0]));
    for (int i = 0; i < exits.length; i++) {
      chosen[i] = random.nextInt(exits.length) < 2;
      length = chosen[i] ? Math.max(length, beyond(destination, exits[i]) + 1) : length;
    }
    for (int i = 0; i < exits.length; i++) {
      long level = length - beyond(destination, exits[i]);
      if (chosen[i] || length(destination, exits[i]) <= length) {
        move.set(graph.leavesBy(exits[i]), chosen[i] ? level : level + 1);
      }
    }
  }

  /** The length of the shortest path that starts with the arc. */
  private long length(int destination, int arc) {
    return probe.weight(graph.leavesBy(arc)) + beyond(destination, arc);
  }

  private long beyond(int destination, int arc) {
    return probe.forwarding(destination).metric(graph.head(arc));
  }

  private int anyArcOver(int channel) {
    return any(graph.arcsOver(channel));
  }

  private int any(int[] values) {
    return values[random.nextInt(values.length)];
  }
}
