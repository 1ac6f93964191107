package org.graceful.engine.routing.failures;

import java.util.Arrays;
import java.util.List;
import org.graceful.engine.Progress;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.flow.ForwardingRepair;
import org.graceful.engine.routing.flow.HopByHopForwarding;
import org.graceful.engine.routing.flow.LoadDifference;
import org.graceful.engine.routing.flow.RepairTrace;
import org.graceful.engine.routing.flow.Rerouter;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.routes.AreaPaths;
import org.graceful.engine.routing.routes.WeightVectors;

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

  /**
   * By target and node: the reasons for which what was read of the router no longer holds since the
   * last move.
   */
  final byte[][] outdated;

  private final FlowModel model;
  private final ArcGraph graph;

  private final Rerouter rerouter;
  private final RepairTrace trace;
  private final ForwardingRepair tracedRepair;

  /** Between calls, each equals the intact forwarding. */
  private final Forwarding[] trials;

  private final LoadDifference.Collector differences;

  /** Routes the network as declared. */
  OutageTrials(FlowModel model, Progress progress) {
    this.model = model;

    graph = model.graph();
    rerouter = new Rerouter(model, progress);
    trace = new RepairTrace(graph.nodeCount());
    tracedRepair = new ForwardingRepair(model, trace);
    weights = model.vectors().declared();
    intactLoads = new double[model.slotCount()];
    intact = rerouter.routeAll(model.targetsWithTraffic(), weights, intactLoads);
    trials = Arrays.stream(intact).map(Forwarding::copy).toArray(Forwarding[]::new);
    outdated = new byte[intact.length][graph.nodeCount()];
    differences = new LoadDifference.Collector(model);
  }

  void moveTo(NetworkState state) {
    int[] next = model.vectors().of(state);
    int[] changed = WeightVectors.differences(weights, next);
    byte[] atChangedArcs = new byte[graph.nodeCount()];
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int levelOne = model.vectors().levelOneSlot(arc);
      if (weights[arc] != next[arc] || weights[levelOne] != next[levelOne]) {
        atChangedArcs[graph.tail(arc)] = RepairTrace.ROUTE;
        atChangedArcs[graph.head(arc)] = RepairTrace.ROUTE;
      }
    }
    weights = next;
    for (int target = 0; target < intact.length; target++) {
      outdated[target] = atChangedArcs.clone();
      if (intact[target].isAffectedBy(weights, changed)) {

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
      boolean moved = before.metric(node) != after.metric(node);
      boolean switched = false;
      for (int arc = graph.firstOut(node); arc < graph.firstOut(node + 1); arc++) {
        switched |= before.uses(arc) != after.uses(arc);
        if (moved || before.uses(arc) != after.uses(arc)) {
          marks[graph.head(arc)] |= RepairTrace.ROUTE;
        }
      }
      boolean reloaded = !after.sendsAsMuchAs(before, node);
      if (moved || switched || reloaded) {
        marks[node] |= RepairTrace.ROUTE;
      }
      if (switched || reloaded && after.hopCount(node) > 1) {
        marks[node] |= RepairTrace.FLOW;
      }
    }
  }

  /** The effect of the outage, which gives those weights and changes those slots. */
  OutageEffect effectOn(int target, OutageArcs failed, int[] failedWeights, int[] changed) {
    int[] arcs = failed.arcs();

    for (int arc : arcs) {
      trace.add(graph.tail(arc), RepairTrace.ROUTE);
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
    differences.take(model.strandedSlot(0));
    differences.take(model.strandedSlot(0) + 1);
    int[] routersRead = new int[trace.count()];
    Arrays.setAll(
        routersRead, i -> trace.node(i) << OutageEffect.REASON_BITS | trace.reasons(trace.node(i)));
    trace.clear();
    return new OutageEffect(differences.build(), routersRead);
  }

  private void tryByDistance(Forwarding before, Forwarding trial, int[] failedWeights, int[] arcs) {
    tracedRepair.repair(trial, failedWeights, arcs, differences.pending());
    if (before.dependsOnChoice() || trial.dependsOnChoice()) {
      // The worst choice rests on routers that the repair has not looked at.
      for (int node = 0; node < graph.nodeCount(); node++) {
        trace.add(node, ANY_REASON);
      }
      takeAllChannels();
      trial.copyFrom(before);
      return;
    }
    for (int i = 0; i < trace.count(); i++) {
      int node = trace.node(i);
      takeHops(trial, node);
      if ((trace.reasons(node) & RepairTrace.ROUTE) != 0) {
        takeHops(before, node);
      }
      trial.copyNodeFrom(before, node);
    }
  }

  /** Takes what the failed router itself sends or receives out of the newly stranded traffic. */
  private void discountOwnTraffic(Forwarding before, OutageArcs failed) {
    for (int matrix = 0; matrix < model.traffic().size(); matrix++) {
      int stranded = model.strandedSlot(matrix);
      if (failed.failsTarget(before.placeOf(before.destination()), graph)) {
        differences.pending()[stranded] = 0;
      } else {
        double sent = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
          sent +=
              before.placeOf(node) == failed.router()
                  ? model.demand(matrix, node, before.destination())
                  : 0;
        }
        differences.pending()[stranded] -=
            sent - Math.ceil(sent * before.lostShare(failed.router()));
      }
    }
  }

  /**
   * The routers at which the paths differ count as read. An arc between two others matters under
   * the outage only if it matters without it.
   */
  private void tryHopByHop(
      HopByHopForwarding before, HopByHopForwarding trial, int[] failedWeights, int[] changed) {
    rerouter.repair(trial, failedWeights, changed, differences.pending());
    List<AreaPaths> formerPaths = before.routes().paths();
    int next = 0;
    for (AreaPaths paths : trial.routes().paths()) {
      int match = next;
      while (match < formerPaths.size() && formerPaths.get(match).area() != paths.area()) {
        match++;
      }
      AreaPaths former = match < formerPaths.size() ? formerPaths.get(match) : null;
      next = former == null ? next : match + 1;
      paths.forEachChangeSince(former, node -> trace.add(node, RepairTrace.ROUTE));
    }
    takeAllChannels();
    trial.copyFrom(before);
  }

  private void takeAllChannels() {
    for (int channel = 0; channel < model.strandedSlot(0); channel++) {
      differences.take(channel);
    }
  }

  private void takeHops(Forwarding forwarding, int node) {
    for (int arc = forwarding.firstHop(node); arc >= 0; arc = forwarding.hopAfter(arc)) {
      for (int channel : graph.channels(arc)) {
        differences.take(channel);
      }
    }
  }
}
