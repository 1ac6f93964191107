package org.graceful.engine.routing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Metric;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;

/**
 * Tries out weights on a network that otherwise stays as declared. A trial repairs copies of the
 * routings that it affects, so dropping it costs nothing. Not thread-safe.
 *
 * <p>Link directions and channels go by their channel index, targets by their position among the
 * routers and destinations.
 */
public final class WeightProbe {
  private final FlowModel model;
  private final ArcGraph graph;
  private final Rerouter repair;
  private final NetworkState state;
  private final List<Channel> channels;
  private final Capacities capacities;
  private final int[][] arcsOver;
  private final int[] directionOfArc;
  private final int[] arcWeights;
  private final Forwarding[] kept;
  private final Forwarding[] tried;
  private final int[] affected;
  private final double[] keptLoads;
  private final double[] loads;
  private int affectedCount;
  private int[] triedDirections = new int[0];
  private int[] formerWeights = new int[0];

  /** Starts from the weights as declared. */
  public WeightProbe(Network network, List<TrafficMatrix> traffic, Progress progress) {
    model = new FlowModel(network, traffic, List.of());
    graph = model.graph;
    repair = new Rerouter(model);
    state = new NetworkState(network);
    channels = network.channels();
    capacities = model.capacities(state);
    arcsOver = graph.arcsOverChannel;
    directionOfArc =
        IntStream.range(0, graph.arcCount())
            .map(arc -> network.channelIndex(graph.leavesBy(arc)))
            .toArray();
    arcWeights = graph.weights(state);
    loads = new double[model.slotCount()];
    int[] targets = graph.targets();
    kept = new Forwarding[targets.length];
    for (int i = 0; i < kept.length; i++) {
      progress.checkCancelled();
      kept[i] = repair.route(targets[i], arcWeights, loads);
    }
    tried = Arrays.stream(kept).map(Forwarding::copy).toArray(Forwarding[]::new);
    affected = new int[kept.length];
    keptLoads = loads.clone();
  }

  /**
   * Routes with new weights for some distinct directions, each with a statement of its own. {@link
   * #keep} or {@link #drop} follows.
   */
  public void attempt(int[] directions, int[] weights) {
    int[] before = graph.selection == null ? null : arcWeights.clone();
    triedDirections = directions;
    formerWeights = new int[directions.length];
    int arcCount = 0;
    for (int i = 0; i < directions.length; i++) {
      formerWeights[i] = state.weight(directions[i]);
      setWeight(directions[i], weights[i]);
      arcCount += arcsOver[directions[i]].length;
    }
    int[] changed = new int[arcCount];
    for (int direction : directions) {
      arcCount -= arcsOver[direction].length;
      System.arraycopy(arcsOver[direction], 0, changed, arcCount, arcsOver[direction].length);
    }
    if (before != null) {
      graph.updateConditions(state, arcWeights);
      changed = ArcGraph.differences(before, arcWeights);
    }
    affectedCount = 0;
    for (int i = 0; i < kept.length; i++) {
      if (kept[i].isAffectedBy(arcWeights, changed)) {
        affected[affectedCount++] = i;
        tried[i].copyFrom(kept[i]);
        repair.repair(tried[i], arcWeights, changed, loads);
      }
    }
  }

  private void setWeight(int direction, int weight) {
    state.setWeight((Direction) channels.get(direction), weight);
    for (int arc : arcsOver[direction]) {
      graph.updateArc(state, arc, arcWeights);
    }
  }

  /** Makes the trial the current weights. */
  public void keep() {
    for (int i = 0; i < affectedCount; i++) {
      Forwarding former = kept[affected[i]];
      kept[affected[i]] = tried[affected[i]];
      tried[affected[i]] = former;
    }
    System.arraycopy(loads, 0, keptLoads, 0, loads.length);
  }

  /** Returns to the weights before the trial. */
  public void drop() {
    for (int i = 0; i < triedDirections.length; i++) {
      setWeight(triedDirections[i], formerWeights[i]);
    }
    graph.updateConditions(state, arcWeights);
    System.arraycopy(keptLoads, 0, loads, 0, loads.length);
  }

  /** What the worst matrix costs, during a trial with its weights. */
  public double cost(Metric metric) {
    return model.cost(metric, loads, capacities);
  }

  /** A channel's utilisation under its worst matrix, during a trial with its weights. */
  public double utilisation(int channel) {
    return model.worst(loads, channel) / capacities.ofChannels()[channel];
  }

  /** The traffic that does not arrive under the worst matrix, during a trial with its weights. */
  public double stranded() {
    return model.worst(loads, model.channels) / model.unitsPerBit;
  }

  public int weight(int direction) {
    return state.weight(direction);
  }

  public int channelCount() {
    return model.channels;
  }

  public int destinationCount() {
    return kept.length;
  }

  /** The current forwarding towards a destination. Valid until the next trial. */
  public Forwarding forwarding(int destination) {
    return kept[destination];
  }

  /** How far a node is from a destination that it reaches. */
  public long distance(int destination, int node) {
    return kept[destination].distance[node];
  }

  /** The node that the arc leaves. */
  public int tail(int arc) {
    return graph.tail[arc];
  }

  /** The link direction whose weight the arc has. */
  public int direction(int arc) {
    return directionOfArc[arc];
  }

  /** The arcs that load the channel. Do not change the array. */
  public int[] arcsOver(int channel) {
    return arcsOver[channel];
  }

  /** The arcs that lead to the node. Do not change the array. */
  public int[] arcsInto(int node) {
    return graph.arcsInto[node];
  }

  /** The arcs out of a node that would be next hops to the destination at a low enough weight. */
  public int[] exits(int destination, int node) {
    Forwarding forwarding = kept[destination];
    int[] exits = new int[graph.firstOut[node + 1] - graph.firstOut[node]];
    int count = 0;
    for (int arc = graph.firstOut[node]; arc < graph.firstOut[node + 1]; arc++) {
      if (forwarding.cost(arcWeights, arc) < Forwarding.UNREACHABLE
          && forwarding.reaches(graph.head[arc])) {
        exits[count++] = arc;
      }
    }
    return Arrays.copyOf(exits, count);
  }
}
