package org.graceful.engine.routing.cache;

import java.util.BitSet;
import java.util.List;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Job;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.flow.HopByHopForwarding;
import org.graceful.engine.routing.flow.LoadVector;
import org.graceful.engine.routing.flow.Rerouter;

/**
 * The loads before a change that its states can be compared with, whatever routers choose.
 *
 * <p>A channel's worst load may never have been on it, so reaching that later can be a rise. A
 * target's traffic therefore counts only on the channels where no choice matters, unless no job can
 * move it: then routers stay with their choice, and it adds the same before and after.
 */
public final class CertainLoads {
  private final FlowModel model;
  private final JobArcs jobArcs;
  private final int[] weights;

  private CertainLoads(FlowModel model, List<Job> jobs) {
    this.model = model;
    jobArcs = new JobArcs(model, jobs);
    weights = model.vectors().declared();
  }

  /** Given the loads before a change with those jobs. */
  public static LoadVector of(LoadVector initial, List<Job> jobs) {
    FlowModel model = initial.model();
    return model.limits().mayChoose()
        ? new LoadVector(model, new CertainLoads(model, jobs).compute(), initial.capacities())
        : initial;
  }

  private double[] compute() {
    Rerouter rerouter = new Rerouter(model, Progress.NONE);
    double[] certain = new double[model.slotCount()];
    for (int target : model.targetsWithTraffic()) {
      double[] own = new double[certain.length];
      Forwarding forwarding = rerouter.route(target, weights, own);
      BitSet doubtful = new BitSet();
      if (forwarding.dependsOnChoice() && canBeMoved(forwarding)) {
        forwarding.markChannelsRaisedByChoice(doubtful);
      }
      for (int slot = 0; slot < own.length; slot++) {
        certain[slot] += doubtful.get(model.channelOf(slot)) ? 0 : own[slot];
      }
    }
    return certain;
  }

  /** On shortest paths, an arc without traffic moves none by going down or costing more. */
  private boolean canBeMoved(Forwarding forwarding) {
    long[] readTimes = jobArcs.readTimes(forwarding);
    for (int pair = 0; pair < readTimes.length; pair++) {
      int arc = jobArcs.slot[pair];
      if (readTimes[pair] >= 0
          && (forwarding instanceof HopByHopForwarding
              || jobArcs.lowestWeight[pair] != weights[arc]
              || forwarding.carriesTraffic(model.graph().tail(arc)))) {
        return true;
      }
    }
    return false;
  }
}
