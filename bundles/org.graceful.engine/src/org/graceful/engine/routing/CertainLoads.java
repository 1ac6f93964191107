package org.graceful.engine.routing;

import java.util.BitSet;
import java.util.List;
import org.graceful.engine.change.Job;
import org.graceful.engine.network.NetworkState;

/**
 * The loads before a change that its states can be compared with, whatever routers choose.
 *
 * <p>A channel's worst load may never have been on it, so reaching that later can be a rise. A
 * target's traffic therefore counts only on the channels where no choice matters, unless no job can
 * move it: then routers stay with their choice, and it adds the same before and after.
 */
final class CertainLoads {
  private final FlowModel model;
  private final JobArcs jobArcs;
  private final int[] weights;

  CertainLoads(FlowModel model, List<Job> jobs) {
    this.model = model;
    jobArcs = new JobArcs(model, jobs);
    weights = model.graph.weights(new NetworkState(model.graph.network()));
  }

  /** As a load vector. */
  double[] compute() {
    Rerouter rerouter = new Rerouter(model);
    double[] certain = new double[model.slotCount()];
    for (int target : model.targetsWithTraffic()) {
      double[] own = new double[certain.length];
      Forwarding forwarding = rerouter.route(target, weights, own);
      BitSet doubtful = new BitSet();
      if (forwarding.surplus != null && canBeMoved(forwarding)) {
        forwarding.surplus.markChannels(model, doubtful);
      }
      for (int slot = 0; slot < own.length; slot++) {
        certain[slot] += doubtful.get(slot % model.slotsPerMatrix) ? 0 : own[slot];
      }
    }
    return certain;
  }

  /** On shortest paths, an arc without traffic moves none by going down or costing more. */
  private boolean canBeMoved(Forwarding forwarding) {
    long[] questions = jobArcs.questions(forwarding);
    for (int pair = 0; pair < questions.length; pair++) {
      int arc = jobArcs.slot[pair];
      if (questions[pair] >= 0
          && (forwarding instanceof HopByHopForwarding
              || jobArcs.lowestWeight[pair] != weights[arc]
              || forwarding.carriesTraffic(model.graph.tail[arc]))) {
        return true;
      }
    }
    return false;
  }
}
