package org.graceful.engine.assess;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.graceful.engine.network.Demand;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.graph.ArcGraph;

/** What can be read off the forwarding in the simulator's current state. */
record ForwardingInspector(Simulator simulator) {
  private static final int DEMANDS_SHOWN = 10;

  private record Loss(double rate, List<Demand> largest) {}

  /** The largest demands without a path, under the matrix that loses most. */
  List<Demand> stranded() {
    return worstLoss((from, to) -> false).largest();
  }

  /** The loss that the change does not accept, which the state must have. */
  Violation.Stranding stranding(NetworkState state) {
    FlowModel model = simulator.model();
    Loss loss = worstLoss((from, to) -> model.losses().accepts(state, from, to));
    Loss ofOthers =
        worstLoss(
            (from, to) ->
                model.losses().accepts(from, to) || model.losses().isOwnLoss(state, from, to));
    return new Violation.Stranding(loss.rate(), loss.largest(), ofOthers.rate() == 0);
  }

  private Loss worstLoss(BiPredicate<Integer, Integer> accepted) {
    return simulator.traffic().stream()
        .map(matrix -> loss(matrix, accepted))
        .reduce((most, next) -> next.rate() > most.rate() ? next : most)
        .orElseThrow();
  }

  private Loss loss(TrafficMatrix matrix, BiPredicate<Integer, Integer> accepted) {
    FlowModel model = simulator.model();
    TopRates<Demand> largest = new TopRates<>(DEMANDS_SHOWN);
    double total = 0;
    for (Forwarding forwarding : simulator.forwardings()) {
      int to = forwarding.destination();
      for (int node = 0; node < model.graph().nodeCount(); node++) {
        int from = node;
        double lost = forwarding.lostShare(from);
        double share = lost > 0 && accepted.test(from, to) ? forwarding.loopingShare(from) : lost;
        if (share > 0) {
          double rate = share * matrix.rate(from, to);
          total += rate;
          largest.offer(
              rate, () -> new Demand(model.graph().name(from), model.graph().name(to), rate));
        }
      }
    }
    return new Loss(total, largest.items());
  }

  /** Where the router's path limit makes it choose, if it does. */
  Optional<PathChoice> pathChoice(Router router, int step) {
    ArcGraph graph = simulator.model().graph();
    int node = graph.network().nodeIndex(router.name());
    for (Forwarding forwarding : simulator.forwardings()) {
      if (forwarding.chooses(node) && forwarding.carriesTraffic(node)) {
        return Optional.of(
            new PathChoice(
                router, step, graph.name(forwarding.destination()), forwarding.hopCount(node)));
      }
    }
    return Optional.empty();
  }
}
