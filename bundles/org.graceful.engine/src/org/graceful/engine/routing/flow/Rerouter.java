package org.graceful.engine.routing.flow;

import java.util.Arrays;
import org.graceful.engine.Progress;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.routes.RouteSelection;
import org.graceful.engine.routing.routes.Shortcut;
import org.jspecify.annotations.Nullable;

/**
 * Routes each target in the quickest way that is right for it: by {@link ForwardingRepair} where
 * one distance decides all next hops, and otherwise by {@link HopByHopRouting}. Each thread needs
 * its own, and none may be used after a cancellation.
 */
public final class Rerouter {
  private final ArcGraph graph;
  private final Progress progress;
  private final boolean routersByDistance;
  private final ForwardingRepair byDistance;
  private final @Nullable HopByHopRouting hopByHop;

  public Rerouter(FlowModel model, Progress progress) {
    this.progress = progress;
    graph = model.graph;
    routersByDistance = model.needs().allows(Shortcut.DISTANCE_REPAIR);
    byDistance = new ForwardingRepair(model, null);
    RouteSelection selection = model.vectors().selection();
    hopByHop = selection == null ? null : new HopByHopRouting(model, selection);
  }

  /** How often a router has been looked at, as a measure of work. */
  public long visits() {
    return byDistance.visits() + (hopByHop == null ? 0 : hopByHop.visits());
  }

  /** Routes a target from scratch and adds its traffic to the load vector. */
  public Forwarding route(int target, int[] weights, double[] loads) {
    progress.checkCancelled();
    return hopByHop == null || routersByDistance && target < graph.nodeCount()
        ? byDistance.route(target, weights, loads)
        : hopByHop.route(target, weights, loads);
  }

  /** The same for each of the targets. */
  public Forwarding[] routeAll(int[] targets, int[] weights, double[] loads) {
    Forwarding[] forwardings = new Forwarding[targets.length];
    Arrays.setAll(forwardings, i -> route(targets[i], weights, loads));
    return forwardings;
  }

  /** Adapts the forwarding to the new weights and adds the difference to the load vector. */
  public void repair(Forwarding forwarding, int[] weights, int[] changedSlots, double[] loads) {
    progress.checkCancelled();
    if (hopByHop == null) {
      byDistance.repair(forwarding, weights, changedSlots, loads);
    } else if (forwarding instanceof HopByHopForwarding chosen) {
      hopByHop.repair(chosen, weights, changedSlots, loads);
    } else {
      int[] arcs = Arrays.stream(changedSlots).filter(slot -> slot < graph.arcCount()).toArray();
      byDistance.repair(forwarding, weights, arcs, loads);
    }
  }

  /** The same for each of the forwardings that the change affects. */
  public void repairAll(
      Forwarding[] forwardings, int[] weights, int[] changedSlots, double[] loads) {
    for (Forwarding forwarding : forwardings) {
      if (forwarding.isAffectedBy(weights, changedSlots)) {
        repair(forwarding, weights, changedSlots, loads);
      }
    }
  }
}
