package org.graceful.engine.routing.routes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.graceful.engine.change.Job;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.WeightStatements;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.graph.Digraph;
import org.jspecify.annotations.Nullable;

/**
 * Turns a state into all that routing reads of it: a <em>weight vector</em>. That has a slot for
 * each arc, then one for each arc with a weight of its own in IS-IS level 1, and then the
 * conditions of the {@link RouteSelection}. Immutable.
 */
public final class WeightVectors {
  private static final int OSPF_MAX_METRIC = 65_535;

  private final ArcGraph graph;
  private final RoutingNeeds needs;
  private final int[] levelOneSlots;
  private final int weightSlots;

  /** The border routers, if routing ignores the levels. An overload may leave them traffic. */
  private final BitSet ignoredBorders = new BitSet();

  private final @Nullable RouteSelection selection;

  public WeightVectors(ArcGraph graph, RoutingNeeds needs) {
    this.graph = graph;
    this.needs = needs;
    boolean areas = needs.has(RoutingFeature.AREAS);
    WeightStatements statements = graph.network().weightStatements();
    levelOneSlots = new int[graph.arcCount()];
    int slot = levelOneSlots.length;
    for (int arc = 0; arc < levelOneSlots.length; arc++) {
      levelOneSlots[arc] = areas && statements.hasOwnLevelOne(graph.direction(arc)) ? slot++ : arc;
    }
    weightSlots = slot;
    Network network = graph.network();
    network.routers().stream()
        .filter(router -> !areas && network.hierarchy().isBorder(router))
        .forEach(router -> ignoredBorders.set(network.nodeIndex(router.name())));
    if (needs.allows(Shortcut.DISTANCE_REPAIR) && !needs.has(RoutingFeature.EXITS)) {
      selection = null;
    } else if (!areas) {
      selection = new FlatRouteSelection(graph, needs, slot);
    } else if (graph.network().protocol().isIsis()) {
      selection = new IsisRouteSelection(graph, needs, slot, this::levelOneSlot);
    } else {
      selection = new OspfRouteSelection(graph, needs, slot);
    }
  }

  /** Null if all targets are routed by distance. A vector then has only the arcs' slots. */
  public @Nullable RouteSelection selection() {
    return selection;
  }

  /** The slot of the weight that the arc has in IS-IS level 1. */
  public int levelOneSlot(int arc) {
    return levelOneSlots[arc];
  }

  /** Whether the slot holds a condition, and not the weight of an arc. */
  public boolean isCondition(int slot) {
    return slot >= weightSlots;
  }

  /** The slots that the job can alter, given the arcs that it can. */
  public int[] slotsOf(Job job, int[] arcs) {
    return IntStream.concat(
            Arrays.stream(arcs).flatMap(arc -> IntStream.of(arc, levelOneSlots[arc])).distinct(),
            selection == null ? IntStream.empty() : selection.conditionsOf(job, arcs))
        .toArray();
  }

  /** The vector of the network as declared. */
  public int[] declared() {
    return of(new NetworkState(graph.network()));
  }

  /** The state's vector. */
  public int[] of(NetworkState state) {
    if (!needs.serves(state)) {
      throw new IllegalArgumentException("the routing was not prepared for this state");
    }
    int[] weights = new int[selection == null ? weightSlots : selection.slotCount()];
    for (int arc = 0; arc < levelOneSlots.length; arc++) {
      updateArc(state, arc, weights);
    }
    updateConditions(state, weights);
    return weights;
  }

  /** Brings those arcs' slots up to date. {@link #updateConditions} must follow the last ones. */
  public void updateArcs(NetworkState state, int[] arcs, int[] weights) {
    for (int arc : arcs) {
      updateArc(state, arc, weights);
    }
  }

  public void updateConditions(NetworkState state, int[] weights) {
    if (selection != null) {
      selection.deriveConditions(state, weights);
    }
  }

  private void updateArc(NetworkState state, int arc, int[] weights) {
    weights[arc] = advertised(state, arc, state.weight(graph.leavesBy(arc)));
    if (levelOneSlots[arc] != arc) {
      weights[levelOneSlots[arc]] =
          advertised(state, arc, state.levelOneWeight(graph.direction(arc)));
    }
  }

  /** What routing sees of a weight: {@link Digraph#DOWN}, or negated if no transit may follow. */
  private int advertised(NetworkState state, int arc, int weight) {
    if (!graph.isUp(state, arc)) {
      return Digraph.DOWN;
    }
    if (graph.network().protocol().isIsis()) {
      return state.isOverloaded(graph.head(arc))
              && !(ignoredBorders.get(graph.head(arc))
                  && Passing.underOverload(
                          (Router) graph.network().nodes().get(graph.head(arc)), state)
                      .attractsTraffic())
          ? -weight
          : weight;
    }
    // RFC 6987: an OSPF stub router still carries transit if there is no other way.
    return state.isOverloaded(graph.tail(arc)) ? OSPF_MAX_METRIC : weight;
  }

  /** The slots in which two weight vectors differ. */
  public static int[] differences(int[] weights, int[] others) {
    int[] slots = new int[weights.length];
    int count = 0;
    for (int slot = 0; slot < slots.length; slot++) {
      if (weights[slot] != others[slot]) {
        slots[count++] = slot;
      }
    }
    return Arrays.copyOf(slots, count);
  }
}
