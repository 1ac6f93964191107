package org.graceful.engine.routing.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.routes.AreaPaths;
import org.graceful.engine.routing.routes.RouteSelection;
import org.graceful.engine.routing.routes.Routes;
import org.graceful.engine.routing.routes.Shortcut;

/**
 * A forwarding in which each router has chosen for itself, so that a route promises no delivery: a
 * router further on may have none, or send the traffic back. The routers of a loop are kept without
 * next hops, so that what remains has no cycle. Its own arrays are replaced, never changed.
 */
public final class HopByHopForwarding extends Forwarding {
  /** A read time holds a length in so many bits, and the place of its paths above them. */
  private static final int LENGTH_BITS = 32;

  /** In units, for each matrix and node. */
  double[] demand;

  /** The same before any router's traffic has moved. */
  private final double[] declaredDemand;

  /** With the next hops of routers in a loop. */
  Routes routes = Routes.NONE;

  /** By node, like the rest. */
  boolean[] looping;

  /** The share of a node's traffic that never arrives, and the share that enters a loop. */
  double[] lost;

  double[] looped;

  private final RouteSelection selection;
  private final boolean keepsRoutes;

  /** Without routes, and as if nothing were lost. */
  HopByHopForwarding(FlowModel model, RouteSelection selection, int destination) {
    super(model, destination);
    this.selection = selection;
    keepsRoutes = model.needs().allows(Shortcut.KEPT_ROUTES);
    declaredDemand = throughput.clone();
    demand = declaredDemand;
    looping = new boolean[distance.length];
    lost = new double[distance.length];
    looped = lost;
  }

  private HopByHopForwarding(HopByHopForwarding original) {
    super(original);
    selection = original.selection;
    keepsRoutes = original.keepsRoutes;
    declaredDemand = original.declaredDemand;
    demand = original.demand;
    routes = original.routes;
    looping = original.looping;
    lost = original.lost;
    looped = original.looped;
  }

  @Override
  public Forwarding copy() {
    return new HopByHopForwarding(this);
  }

  @Override
  public void copyFrom(Forwarding other) {
    super.copyFrom(other);
    HopByHopForwarding original = (HopByHopForwarding) other;
    demand = original.demand;
    routes = original.routes;
    looping = original.looping;
    lost = original.lost;
    looped = original.looped;
  }

  public Routes routes() {
    return routes;
  }

  /** Takes these routes, and lets each demand enter where they say. */
  void follow(Routes next) {
    routes = next;
    if (next.places().length > 0) {
      demand = new double[declaredDemand.length];
      for (int at = 0; at < demand.length; at++) {
        int node = at % distance.length;
        demand[at - node + placeOf(node)] += declaredDemand[at];
      }
    }
  }

  @Override
  public int placeOf(int target) {
    return target < routes.places().length ? routes.places()[target] : target;
  }

  /** The paths that still hold once the changed slots have these values. */
  List<AreaPaths> pathsUntouchedBy(int[] weights, int[] changedSlots) {
    List<AreaPaths> untouched = new ArrayList<>(routes.paths());
    untouched.removeIf(paths -> !keepsRoutes || paths.isAffectedBy(weights, changedSlots));
    return untouched;
  }

  @Override
  public boolean isAffectedBy(int[] weights, int[] changedSlots) {
    for (AreaPaths each : routes.paths()) {
      if (each.isAffectedBy(weights, changedSlots)) {
        return true;
      }
    }
    for (int slot : changedSlots) {
      if (selection.reads(destination, slot)) {
        return true;
      }
    }
    return !keepsRoutes;
  }

  /** Conditions are read first, and then the arcs of one area's paths after another. */
  @Override
  public long readTime(int slot, int lowestWeight) {
    if (!keepsRoutes || selection.reads(destination, slot)) {
      return 0;
    }
    for (int place = 0; place < routes.paths().size(); place++) {
      long length = routes.paths().get(place).readTime(slot, lowestWeight);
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
    for (int node : limits().choosers()) {
      if (looping[node] && offeredAt(node).count() > limits().maxPaths(node)) {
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
          Arrays.stream(graph.channels(arc)).forEach(channels::set);
          pending.add(graph.head(arc));
        }
        if (delivers(node) && graph.targets().exitChannel(destination, node) >= 0) {
          channels.set(graph.targets().exitChannel(destination, node));
        }
      }
    }
    return channels;
  }

  private IntStream offeredAt(int node) {
    return IntStream.range(graph().firstOut(node), graph().firstOut(node + 1))
        .filter(arc -> routes.offered()[arc]);
  }

  @Override
  public boolean delivers(int node) {
    return routes.delivers()[node];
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
