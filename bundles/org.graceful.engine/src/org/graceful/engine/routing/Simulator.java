package org.graceful.engine.routing;

import java.util.BitSet;
import java.util.List;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Metric;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.flow.LoadVector;
import org.graceful.engine.routing.flow.Rerouter;
import org.graceful.engine.routing.routes.WeightVectors;

/**
 * Routes traffic in any state of one network. It keeps the last state's forwarding and repairs it,
 * so a call costs in proportion to what differs. Not thread-safe.
 */
public final class Simulator {
  private final FlowModel model;
  private final Rerouter rerouter;
  private final Forwarding[] forwardings;
  private final List<Forwarding> forwardingList;
  private final double[] loads;
  private int[] weights;
  private List<TrafficMatrix> traffic;

  /** A simulator that starts from the network as declared. */
  public Simulator(Network network, List<TrafficMatrix> traffic) {
    this(new FlowModel(network, traffic), Progress.NONE);
  }

  /** One that is ready for what jobs have done to the routers in these states. */
  public Simulator(Network network, List<TrafficMatrix> traffic, List<NetworkState> states) {
    this(new FlowModel(network, traffic, states), Progress.NONE);
  }

  /** One for a change's network and traffic. */
  public Simulator(Change change, Progress progress) {
    this(new FlowModel(change), progress);
  }

  /** A simulator that can be cancelled within a state; after that it must not be used again. */
  public Simulator(FlowModel model, Progress progress) {
    this.model = model;
    traffic = model.traffic();
    rerouter = new Rerouter(model, progress);
    weights = model.vectors().declared();
    loads = new double[model.slotCount()];
    forwardings = rerouter.routeAll(model.graph().targets().all(), weights, loads);
    forwardingList = List.of(forwardings);
  }

  public FlowModel model() {
    return model;
  }

  /** The matrices with each demand where it enters and leaves in the current state. */
  public List<TrafficMatrix> traffic() {
    return traffic;
  }

  /** The loads in that state. */
  public Loads simulate(NetworkState state) {
    moveTo(state);
    BitSet byChoice = new BitSet();
    for (Forwarding forwarding : forwardings) {
      forwarding.markChannelsRaisedByChoice(byChoice);
    }
    return new Loads(model, state.copy(), loads.clone(), byChoice);
  }

  /** What that state costs. */
  public double cost(NetworkState state, Metric metric) {
    moveTo(state);
    return new LoadVector(model, loads, model.capacities(state)).cost(metric);
  }

  /** Makes that state the current one. */
  public void moveTo(NetworkState state) {
    Preview next = preview(state);
    weights = next.newWeights;
    traffic = model.trafficIn(state);
    rerouter.repairAll(forwardings, weights, next.changedWeights, loads);
  }

  /**
   * The forwarding towards each router and then each destination. It changes with the next move.
   */
  public List<Forwarding> forwardings() {
    return forwardingList;
  }

  /** Looks at another state without leaving the current one. Valid until the next move. */
  public Preview preview(NetworkState state) {
    return new Preview(model.vectors().of(state));
  }

  /** What would become of the current forwarding in another state. */
  public final class Preview {
    private final int[] newWeights;
    private final int[] changedWeights;

    private Preview(int[] newWeights) {
      this.newWeights = newWeights;
      changedWeights = WeightVectors.differences(newWeights, weights);
    }

    /** False if the forwarding is sure to stay as it is. */
    public boolean affects(Forwarding current) {
      return current.isAffectedBy(newWeights, changedWeights);
    }

    /** A new forwarding for the same destination, in the other state. */
    public Forwarding of(Forwarding current) {

      Forwarding next = current.copy();
      rerouter.repair(next, newWeights, changedWeights, new double[loads.length]);
      return next;
    }
  }
}
