package org.graceful.engine.routing;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A forwarding in which each router has chosen for itself, so that a route promises no delivery: a
 * router further on may have none, or send the traffic back. The routers of a loop are kept without
 * next hops, so that what remains has no cycle. Its own arrays are replaced, never changed.
 */
final class HopByHopForwarding extends Forwarding {
  /** Keeps the order of questions between lengths and the place of their paths within a long. */
  private static final int LENGTH_BITS = 32;

  /** In units, for each matrix and node. */
  final double[] demand;

  List<AreaPaths> paths = List.of();

  /** By node, as in a {@link RouteTable}. */
  @Nullable AreaPaths[] sources = new AreaPaths[0];

  /** By arc: the next hops, with those of routers in a loop. */
  boolean[] offered = new boolean[0];

  /** By node, like the rest. */
  boolean[] delivering;

  boolean[] looping;

  /** The share of a node's traffic that never arrives, and the share that enters a loop. */
  double[] lost;

  double[] looped;

  private final RouteSelection selection;

  /** Without routes, and as if nothing were lost. */
  HopByHopForwarding(FlowModel model, RouteSelection selection, int destination) {
    super(model, destination);
    this.selection = selection;
    demand = throughput.clone();
    delivering = new boolean[distance.length];
    looping = delivering;
    lost = new double[distance.length];
    looped = lost;
  }

  private HopByHopForwarding(HopByHopForwarding original) {
    super(original);
    selection = original.selection;
    demand = original.demand;
    paths = original.paths;
    sources = original.sources;
    offered = original.offered;
    delivering = original.delivering;
    looping = original.looping;
    lost = original.lost;
    looped = original.looped;
  }

  @Override
  Forwarding copy() {
    return new HopByHopForwarding(this);
  }

  @Override
  void copyFrom(Forwarding other) {
    super.copyFrom(other);
    HopByHopForwarding original = (HopByHopForwarding) other;
    paths = original.paths;
    sources = original.sources;
    offered = original.offered;
    delivering = original.delivering;
    looping = original.looping;
    lost = original.lost;
    looped = original.looped;
  }

  @Override
  boolean isAffectedBy(int[] weights, int[] changedSlots) {
    for (AreaPaths each : paths) {
      if (each.isAffectedBy(weights, changedSlots)) {
        return true;
      }
    }
    for (int slot : changedSlots) {
      if (selection.reads(destination, slot)) {
        return true;
      }
    }
    return false;
  }

  /** Conditions are asked about first, and then the arcs of one area's paths after another. */
  @Override
  long question(int slot, int lowestWeight) {
    if (selection.reads(destination, slot)) {
      return 0;
    }
    for (int place = 0; place < paths.size(); place++) {
      long length = paths.get(place).rivalry(slot, lowestWeight);
      if (length >= 0) {
        return ((long) place << LENGTH_BITS) + length;
      }
    }
    return -1;
  }

  /** The channels that traffic can reach from a loop in which some router has to choose. */
  BitSet channelsBeyondAvoidableLoops() {
    ArcGraph graph = graph();
    Deque<Integer> pending = new ArrayDeque<>();
    for (int node : graph.limited) {
      if (looping[node] && offeredAt(node).count() > graph.maxPaths[node]) {
        pending.add(node);
      }
    }
    BitSet seen = new BitSet();
    BitSet channels = new BitSet();
    while (!pending.isEmpty()) {
      int node = pending.remove();
      if (!seen.get(node)) {
        seen.set(node);
        for (int arc : offeredAt(node).toArray()) {
          Arrays.stream(graph.channels[arc]).forEach(channels::set);
          pending.add(graph.head[arc]);
        }
        if (delivering[node] && graph.exitChannel(destination, node) >= 0) {
          channels.set(graph.exitChannel(destination, node));
        }
      }
    }
    return channels;
  }

  private IntStream offeredAt(int node) {
    return IntStream.range(graph().firstOut[node], graph().firstOut[node + 1])
        .filter(arc -> offered[arc]);
  }

  @Override
  public boolean delivers(int node) {
    return delivering[node];
  }

  @Override
  public boolean isInLoop(int node) {
    return looping[node];
  }

  @Override
  public double lostShare(int node) {
    return lost[node];
  }

  @Override
  public double loopingShare(int node) {
    return looped[node];
  }
}
