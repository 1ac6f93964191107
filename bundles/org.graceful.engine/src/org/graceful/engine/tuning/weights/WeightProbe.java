package org.graceful.engine.tuning.weights;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.flow.LoadVector;
import org.graceful.engine.routing.flow.Rerouter;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.graph.Digraph;
import org.graceful.engine.routing.routes.WeightVectors;

/**
 * Tries out weights on a network that otherwise stays as declared. A trial repairs copies of the
 * routings that it affects, so dropping it costs nothing. Not thread-safe.
 *
 * <p>Link directions and channels go by their channel index, targets by their position among the
 * routers and destinations.
 */
final class WeightProbe {
  private final ArcGraph graph;
  private final WeightVectors vectors;
  private final Rerouter rerouter;
  private final NetworkState state;
  private final Forwarding[] kept;
  private final Forwarding[] tried;
  private final int[] affected;
  private final double[] keptLoads;
  private final LoadVector loads;
  private int[] keptWeights;
  private int[] triedWeights;
  private int affectedCount;
  private int[] triedDirections = new int[0];
  private int[] formerWeights = new int[0];

  /** Starts from the weights as declared. */
  WeightProbe(Network network, List<TrafficMatrix> traffic, Progress progress) {
    FlowModel model = new FlowModel(network, traffic);
    graph = model.graph();
    vectors = model.vectors();
    rerouter = new Rerouter(model, progress);
    state = new NetworkState(network);
    keptWeights = vectors.declared();
    triedWeights = keptWeights;
    keptLoads = new double[model.slotCount()];
    kept = rerouter.routeAll(graph.targets().all(), keptWeights, keptLoads);
    tried = Arrays.stream(kept).map(Forwarding::copy).toArray(Forwarding[]::new);
    affected = new int[kept.length];
    loads = new LoadVector(model, keptLoads.clone(), model.capacities(state));
  }

  /**
   * Routes with new weights for some distinct directions, each with a statement of its own. {@link
   * #keep} or {@link #drop} follows.
   */
  void attempt(int[] directions, int[] weights) {
    triedDirections = directions;
    formerWeights = new int[directions.length];
    triedWeights = keptWeights.clone();
    for (int i = 0; i < directions.length; i++) {
      formerWeights[i] = state.weight(directions[i]);
      setWeight(directions[i], weights[i]);
      vectors.updateArcs(state, graph.arcsOver(directions[i]), triedWeights);
    }
    vectors.updateConditions(state, triedWeights);
    int[] changed = WeightVectors.differences(keptWeights, triedWeights);
    affectedCount = 0;
    for (int i = 0; i < kept.length; i++) {
      if (kept[i].isAffectedBy(triedWeights, changed)) {
        affected[affectedCount++] = i;
        tried[i].copyFrom(kept[i]);
        rerouter.repair(tried[i], triedWeights, changed, loads.units());
      }
    }
  }

  private void setWeight(int direction, int weight) {
    state.setWeight((Direction) graph.network().channels().get(direction), weight);
  }

  /** Makes the trial the current weights. */
  void keep() {
    for (int i = 0; i < affectedCount; i++) {
      Forwarding former = kept[affected[i]];
      kept[affected[i]] = tried[affected[i]];
      tried[affected[i]] = former;
    }
    keptWeights = triedWeights;
    System.arraycopy(loads.units(), 0, keptLoads, 0, keptLoads.length);
  }

  /** Returns to the weights before the trial. */
  void drop() {
    for (int i = 0; i < triedDirections.length; i++) {
      setWeight(triedDirections[i], formerWeights[i]);
    }
    System.arraycopy(keptLoads, 0, loads.units(), 0, keptLoads.length);
  }

  ArcGraph graph() {
    return graph;
  }

  /** The current loads, or those of the trial during one. */
  LoadVector loads() {
    return loads;
  }

  int weight(int direction) {
    return state.weight(direction);
  }

  int channelCount() {
    return graph.network().channels().size();
  }

  int destinationCount() {
    return kept.length;
  }

  /** The current forwarding towards a destination. Valid until the next trial. */
  Forwarding forwarding(int destination) {
    return kept[destination];
  }

  /** The arcs out of a node that would be next hops to the destination at a low enough weight. */
  int[] exits(int destination, int node) {
    Forwarding forwarding = kept[destination];
    return IntStream.range(graph.firstOut(node), graph.firstOut(node + 1))
        .filter(
            arc ->
                forwarding.lengthOver(keptWeights, arc, forwarding.metrics()) < Digraph.UNREACHABLE)
        .toArray();
  }
}
