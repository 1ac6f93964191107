package org.graceful.engine;

import java.util.List;
import org.graceful.engine.change.Change;
import org.graceful.engine.network.Exit;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;

/** The traffic that could survive the failure of a router. */
public final class TransitTraffic {
  private TransitTraffic() {}

  /** The change's matrices without the demands that start at the router, or end nowhere else. */
  public static List<TrafficMatrix> around(Router router, Change change) {
    return change.traffic().stream().map(matrix -> around(router.name(), matrix)).toList();
  }

  private static TrafficMatrix around(String router, TrafficMatrix matrix) {
    Network network = matrix.network();
    TrafficMatrix.Builder rest = TrafficMatrix.builder("transit", network);
    matrix
        .demands()
        .filter(demand -> !demand.from().equals(router))
        .filter(demand -> !placesOf(demand.to(), network).equals(List.of(router)))
        .forEach(demand -> rest.add(demand.from(), demand.to(), demand.rate()));
    return rest.build();
  }

  private static List<String> placesOf(String target, Network network) {
    return network
        .destination(target)
        .map(destination -> destination.exits().stream().map(Exit::router).toList())
        .orElse(List.of(target));
  }
}
