package org.graceful.engine.assess;

import java.util.List;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.Forwarding;

/**
 * What a router's links bring it under one matrix, in bit/s.
 *
 * @param transit the part that is bound for other targets than the router itself
 */
public record RouterTraffic(double received, double transit) {
  /** The most that any choice among equal paths gives. */
  public static RouterTraffic of(Router router, Loads loads, int matrix) {
    Network network = loads.state().network();
    TrafficMatrix traffic = loads.carried(matrix);
    int node = network.nodeIndex(router.name());
    double received = 0;
    double sent = 0;
    for (Link link : network.linksOf(router)) {
      Direction in = link.leaving(router.name()).reversed();
      if (loads.dependsOnChoice(in) || loads.dependsOnChoice(in.reversed())) {
        return byDemand(node, loads, traffic);
      }
      received += loads.load(matrix, in);
      sent += loads.load(matrix, in.reversed());
    }
    return new RouterTraffic(
        received,
        Math.max(0, Math.max(received - traffic.receivedBy(node), sent - traffic.sentBy(node))));
  }

  /** The links' worst loads cannot be added up, as several may stand for the same traffic. */
  private static RouterTraffic byDemand(int router, Loads loads, TrafficMatrix traffic) {
    Simulator simulator =
        new Simulator(loads.state().network(), List.of(traffic), List.of(loads.state()));
    simulator.moveTo(loads.state());
    double received = 0;
    double transit = 0;
    for (Forwarding forwarding : simulator.forwardings()) {
      double[] shares = new PathShift(forwarding, forwarding).sharesReaching(router);
      for (int source = 0; source < shares.length; source++) {
        double rate = shares[source] * traffic.rate(source, forwarding.destination());
        received += rate;
        transit += forwarding.destination() == router ? 0 : rate;
      }
    }
    return new RouterTraffic(received, transit);
  }
}
