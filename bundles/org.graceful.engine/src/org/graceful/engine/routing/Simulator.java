package org.graceful.engine.routing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Metric;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;

/**
 * Routes traffic in any state of one network. It keeps the last state's forwarding and repairs it,
 * so a call costs in proportion to what differs. Not thread-safe.
 */
public final class Simulator {
  private final FlowModel model;
  private final Rerouter repair;
  private final Progress progress;
  private final List<Forwarding> forwardings = new ArrayList<>();
  private final double[] loads;
  private int[] weights;

  /** A simulator that starts from the network as declared. */
  public Simulator(Network network, List<TrafficMatrix> traffic) {
    this(new FlowModel(network, traffic, List.of()), Progress.NONE);
  }

  /** A simulator that can be cancelled within a state; after that it must not be used again. */
  public Simulator(FlowModel model, Progress progress) {
    this.model = model;
    this.progress = progress;
    repair = new Rerouter(model);
    Network network = model.graph.network();
    weights = model.graph.weights(new NetworkState(network));
    loads = new double[model.slotCount()];
    for (int target : model.graph.targets()) {
      progress.checkCancelled();
      forwardings.add(repair.route(target, weights, loads));
    }
  }

  public FlowModel model() {
    return model;
  }

  /** The loads in that state. */
  public Loads simulate(NetworkState state) {
    moveTo(state);
    BitSet byChoice = new BitSet();
    for (Forwarding forwarding : forwardings) {
      if (forwarding.surplus != null) {
        forwarding.surplus.markChannels(model, byChoice);
      }
    }
    return new Loads(model, state.copy(), loads.clone(), byChoice);
  }

  /** What that state costs. */
  public double cost(NetworkState state, Metric metric) {
    moveTo(state);
    return model.cost(metric, loads, model.capacities(state));
  }

  /** Makes that state the current one. */
  public void moveTo(NetworkState state) {
    Preview next = preview(state);
    weights = next.newWeights;
    for (Forwarding forwarding : forwardings) {
      if (next.affects(forwarding)) {
        progress.checkCancelled();
        repair.repair(forwarding, weights, next.changedWeights, loads);
      }
    }
  }

  /**
   * The forwarding towards each router and then each destination. It changes with the next move.
   */
  public List<Forwarding> forwardings() {
    return Collections.unmodifiableList(forwardings);
  }

  /** Looks at another state without leaving the current one. Valid until the next move. */
  public Preview preview(NetworkState state) {
    return new Preview(model.graph.weights(state));
  }

  /** What would become of the current forwarding in another state. */
  public final class Preview {
    private final int[] newWeights;
    private final int[] changedWeights;

    private Preview(int[] newWeights) {
      this.newWeights = newWeights;
      changedWeights = ArcGraph.differences(newWeights, weights);
    }

    /** False if the forwarding is sure to stay as it is. */
    public boolean affects(Forwarding current) {
      return current.isAffectedBy(newWeights, changedWeights);
    }

    /** A new forwarding for the same destination, in the other state. */
    public Forwarding of(Forwarding current) {
      progress.checkCancelled();
      Forwarding next = current.copy();
      repair.repair(next, newWeights, changedWeights, new double[loads.length]);
      return next;
    }
  }
}
