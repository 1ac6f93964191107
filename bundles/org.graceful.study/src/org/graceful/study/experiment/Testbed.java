package org.graceful.study.experiment;

import java.util.ArrayList;
import java.util.List;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.tuning.traffic.SyntheticTraffic;
import org.graceful.engine.tuning.traffic.TrafficModel;
import org.graceful.engine.tuning.weights.Reweighting;

/**
 * A topology prepared for experiments.
 *
 * @param network with unit weights
 * @param maintainable the positions of the links that can go down alone without cutting anyone off
 */
public record Testbed(Network network, List<Integer> maintainable) {
  /** Throws {@link IllegalArgumentException}, with a message for the user, if nothing is linked. */
  public static Testbed of(Network topology) {
    Network network = Reweighting.toUnitWeights(topology);
    TrafficMatrix allPairs = SyntheticTraffic.draw("all", network, TrafficModel.GRAVITY, 1);
    Simulator simulator = new Simulator(network, List.of(allPairs));
    NetworkState state = new NetworkState(network);
    List<Integer> maintainable = new ArrayList<>();
    for (Link link : network.links().stream().filter(state::isUp).toList()) {
      state.takeOut(link);
      if (simulator.simulate(state).stranded() == 0) {
        maintainable.add(network.linkIndex(link));
      }
      state.putIn(link);
    }
    return new Testbed(network, List.copyOf(maintainable));
  }
}
