package org.graceful.engine.routing;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.graceful.engine.change.Metric;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.routing.flow.LoadVector;

/**
 * The traffic on every channel in one state. Rates are in bit/s. Where routers choose among equal
 * paths, each channel has the most that any choice gives it, so loads do not add up at a router.
 */
public final class Loads {
  private final FlowModel model;
  private final NetworkState state;
  private final LoadVector vector;
  private final BitSet byChoice;

  Loads(FlowModel model, NetworkState state, double[] units, BitSet byChoice) {
    this.byChoice = byChoice;
    this.model = model;
    this.state = state;
    vector = new LoadVector(model, units, model.capacities(state));
  }

  /** The state that has these loads. Do not change it. */
  public NetworkState state() {
    return state;
  }

  /** The figures alone, as the solvers read them. Do not change them. */
  public LoadVector vector() {
    return vector;
  }

  public List<TrafficMatrix> traffic() {
    return model.traffic();
  }

  /** One of {@link #traffic()}, with each demand where it enters and leaves in this state. */
  public TrafficMatrix carried(int matrix) {
    return model.trafficIn(state).get(matrix);
  }

  /** The load under one of {@link #traffic()}. */
  public double load(int matrix, Channel channel) {
    return model.rate(vector.units()[model.slot(matrix, index(channel))]);
  }

  /** The load under the matrix that is worst for the channel. */
  public double load(Channel channel) {
    return vector.load(index(channel));
  }

  /** Whether the channel may carry less, as routers choose among equal paths. */
  public boolean dependsOnChoice(Channel channel) {
    return byChoice.get(index(channel));
  }

  /** Whether any channel may. */
  public boolean dependsOnChoice() {
    return !byChoice.isEmpty();
  }

  /** Load over capacity under the matrix that is worst for the channel. */
  public double utilisation(Channel channel) {
    return utilisation(index(channel));
  }

  /** The utilisation of the channel with that index. */
  public double utilisation(int channel) {
    return vector.utilisation(channel);
  }

  /** How full a link direction is, as maps show it: itself, or a shared port that it crosses. */
  public double linkUtilisation(Direction direction) {
    return state.network().channelsOf(direction).stream()
        .mapToDouble(this::utilisation)
        .max()
        .orElseThrow();
  }

  /** The highest utilisation. */
  public double mlu() {
    return cost(Metric.MLU);
  }

  /** What the worst matrix costs. */
  public double cost(Metric metric) {
    return vector.cost(metric);
  }

  /** The first channel with the highest utilisation, unless nothing is carried. */
  public Optional<Channel> hottest() {
    return hottest(channel -> true);
  }

  /** The hottest of the chosen channels that carry anything. */
  public Optional<Channel> hottest(Predicate<Channel> chosen) {
    List<Channel> channels = state.network().channels();
    Channel hottest = null;
    double highest = 0;
    for (int i = 0; i < channels.size(); i++) {
      if (utilisation(i) > highest && chosen.test(channels.get(i))) {
        highest = utilisation(i);
        hottest = channels.get(i);
      }
    }
    return Optional.ofNullable(hottest);
  }

  /** The traffic without a path, under the worst matrix. */
  public double stranded() {
    return vector.stranded();
  }

  /** The traffic without a path under one of {@link #traffic()}. */
  public double stranded(int matrix) {
    return model.rate(vector.units()[model.strandedSlot(matrix)]);
  }

  /** The stranded traffic whose loss the change does not accept. */
  public double unacceptedStranded() {
    return vector.unacceptedStranded();
  }

  private int index(Channel channel) {
    return state.network().channelIndex(channel);
  }
}
