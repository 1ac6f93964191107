package org.graceful.engine.routing;

import java.util.Arrays;
import org.graceful.engine.Progress;
import org.graceful.engine.network.NetworkState;

/**
 * Each target's forwarding in one state, on which outages are tried. It also tells which {@link
 * OutageEffect}s a move to another state has made useless. Targets go by their position among those
 * with traffic.
 */
final class OutageTrials {
  private static final byte ANY_REASON = RepairTrace.ROUTE | RepairTrace.FLOW;

  final Forwarding[] intact;
  final double[] intactLoads;

  /** The state's weight vector. Replaced with each move. */
  int[] weights;

  /** By target and node: the reasons for which the router is no witness since the last move. */
  final byte[][] outdated;

  private final FlowModel model;
  private final ArcGraph graph;
  private final Progress progress;
  private final Rerouter rerouter;
  private final RepairTrace trace;
  private final ForwardingRepair tracedRepair;

  /** Between calls, each equals the intact forwarding. */
  private final Forwarding[] trials;

  private final double[] differences;
  private final int[] changedSlots;
  private final double[] changedValues;
  private int changedCount;

  /** Routes the network as declared. */
  OutageTrials(FlowModel model, Progress progress) {
    this.model = model;
    this.progress = progress;
    graph = model.graph;
    rerouter = new Rerouter(model);
    trace = new RepairTrace(graph.nodeCount());
    tracedRepair = new ForwardingRepair(model, trace);
    weights = graph.weights(new NetworkState(graph.network()));
    intactLoads = new double[model.slotCount()];
    int[] targets = model.targetsWithTraffic();
    intact = new Forwarding[targets.length];
    for (int i = 0; i < targets.length; i++) {
      progress.checkCancelled();
      intact[i] = rerouter.route(targets[i], weights, intactLoads);
    }
    trials = Arrays.stream(intact).map(Forwarding::copy).toArray(Forwarding[]::new);
    outdated = new byte[targets.length][graph.nodeCount()];
    differences = new double[intactLoads.length];
    changedSlots = new int[intactLoads.length];
    changedValues = new double[intactLoads.length];
  }

  void moveTo(NetworkState state) {
    int[] next = graph.weights(state);
    int[] changed = ArcGraph.differences(weights, next);
    byte[] atChangedArcs = new byte[graph.nodeCount()];
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int levelOne = graph.levelOneSlot(arc);
      if (weights[arc] != next[arc] || weights[levelOne] != next[levelOne]) {
        atChangedArcs[graph.tail[arc]] = RepairTrace.ROUTE;
        atChangedArcs[graph.head[arc]] = RepairTrace.ROUTE;
      }
    }
    weights = next;
    for (int target = 0; target < intact.length; target++) {
      outdated[target] = atChangedArcs.clone();
      if (intact[target].isAffectedBy(weights, changed)) {
        progress.checkCancelled();
        rerouter.repair(trials[target], weights, changed, intactLoads);
        if (intact[target] instanceof HopByHopForwarding) {
          Arrays.fill(outdated[target], RepairTrace.ROUTE);
        } else if (trials[target].dependsOnChoice()) {
          Arrays.fill(outdated[target], ANY_REASON);
        } else {
          markChanges(intact[target], trials[target], outdated[target]);
        }
        intact[target].copyFrom(trials[target]);
      }
    }
  }

  /**
   * A repair that examines a router's route reads all about it, and its neighbours' distances. One
   * that only passes traffic through it needs its next hops, and its load only for rounding a
   * split.
   */
  private void markChanges(Forwarding before, Forwarding after, byte[] marks) {
    for (int node = 0; node < marks.length; node++) {
      boolean moved = before.distance[node] != after.distance[node];
      boolean switched = false;
      for (int arc = graph.firstOut[node]; arc < graph.firstOut[node + 1]; arc++) {
        switched |= before.used[arc] != after.used[arc];
        if (moved || before.used[arc] != after.used[arc]) {
          marks[graph.head[arc]] |= RepairTrace.ROUTE;
        }
      }
      boolean reloaded = false;
      for (int at = node; at < after.throughput.length; at += marks.length) {
        reloaded |= before.throughput[at] != after.throughput[at];
      }
      if (moved || switched || reloaded) {
        marks[node] |= RepairTrace.ROUTE;
      }
      if (switched || reloaded && after.hopCount[node] > 1) {
        marks[node] |= RepairTrace.FLOW;
      }
    }
  }

  /** The effect of the outage, which gives those weights and changes those slots. */
  OutageEffect effectOn(int target, OutageArcs failed, int[] failedWeights, int[] changed) {
    int[] arcs = failed.arcs();
    changedCount = 0;
    for (int arc : arcs) {
      trace.add(graph.tail[arc], RepairTrace.ROUTE);
    }
    if (intact[target] instanceof HopByHopForwarding before
        && trials[target] instanceof HopByHopForwarding trial) {
      tryHopByHop(before, trial, failedWeights, changed);
    } else {
      tryByDistance(intact[target], trials[target], failedWeights, arcs);
    }
    if (failed.failsRouter()) {
      discountOwnTraffic(intact[target], failed);
    }
    collect(model.channels);
    collect(model.channels + 1);
    int[] witnesses = new int[trace.count];
    Arrays.setAll(
        witnesses, i -> trace.nodes[i] << OutageEffect.REASON_BITS | trace.reasons[trace.nodes[i]]);
    trace.clear();
    return new OutageEffect(
        new LoadDifference(
            Arrays.copyOf(changedSlots, changedCount), Arrays.copyOf(changedValues, changedCount)),
        witnesses);
  }

  private void tryByDistance(Forwarding before, Forwarding trial, int[] failedWeights, int[] arcs) {
    tracedRepair.repair(trial, failedWeights, arcs, differences);
    for (int i = 0; i < trace.count; i++) {
      int node = trace.nodes[i];
      collectHops(trial, node);
      if ((trace.reasons[node] & RepairTrace.ROUTE) != 0) {
        collectHops(before, node);
      }
      trial.copyNodeFrom(before, node);
    }
    if (before.dependsOnChoice() || trial.dependsOnChoice()) {
      // The worst choice rests on routers that the repair has not looked at.
      for (int channel = 0; channel < model.channels; channel++) {
        collect(channel);
      }
      for (int node = 0; node < graph.nodeCount(); node++) {
        trace.add(node, ANY_REASON);
      }
      trial.surplus = before.surplus;
    }
  }

  /** Takes what the failed router itself sends or receives out of the newly stranded traffic. */
  private void discountOwnTraffic(Forwarding before, OutageArcs failed) {
    for (int matrix = 0; matrix < model.matrices; matrix++) {
      int stranded = matrix * model.slotsPerMatrix + model.channels;
      if (failed.failsTarget(before.destination, graph)) {
        differences[stranded] = 0;
      } else {
        double sent = model.demand(matrix, failed.router(), before.destination);
        differences[stranded] -= sent - Math.ceil(sent * before.lostShare(failed.router()));
      }
    }
  }

  /**
   * The witnesses are the routers at which the paths differ. An arc between two others matters
   * under the outage only if it matters without it.
   */
  private void tryHopByHop(
      HopByHopForwarding before, HopByHopForwarding trial, int[] failedWeights, int[] changed) {
    rerouter.repair(trial, failedWeights, changed, differences);
    int next = 0;
    for (AreaPaths paths : trial.paths) {
      int match = next;
      while (match < before.paths.size() && before.paths.get(match).area != paths.area) {
        match++;
      }
      AreaPaths former = match < before.paths.size() ? before.paths.get(match) : null;
      next = former == null ? next : match + 1;
      for (int at = 0; former != paths && at < paths.distance.length; at++) {
        if (former == null
            || former.distance[at] != paths.distance[at]
            || former.announced[at] != paths.announced[at]) {
          trace.add(paths.area.nodes[at], RepairTrace.ROUTE);
        }
      }
    }
    for (int slot = 0; slot < model.channels; slot++) {
      collect(slot);
    }
    trial.copyFrom(before);
  }

  private void collectHops(Forwarding forwarding, int node) {
    for (int arc = forwarding.firstHop[node]; arc >= 0; arc = forwarding.hopAfter(arc)) {
      for (int channel : graph.channels[arc]) {
        collect(channel);
      }
    }
  }

  /** Moves every matrix's difference in that slot to the list of changes. */
  private void collect(int firstSlot) {
    for (int slot = firstSlot; slot < differences.length; slot += model.slotsPerMatrix) {
      if (differences[slot] != 0) {
        changedSlots[changedCount] = slot;
        changedValues[changedCount++] = differences[slot];
        differences[slot] = 0;
      }
    }
  }
}
