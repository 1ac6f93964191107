package org.graceful.engine.assess;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.Forwarding;

/** The demands that take other paths in another state. */
record TrafficShift(Simulator simulator, NetworkState before, NetworkState after) {
  private static final int REROUTES_SHOWN = 5;

  /** How much moves, and its largest parts, under one matrix. */
  record Moved(double rate, List<Reroute> largest) {}

  /** What changes path, under the matrix for which that is most. */
  Moved moved() {
    return measure(PathShift::movedShares).stream()
        .reduce((most, next) -> next.rate() > most.rate() ? next : most)
        .orElseThrow();
  }

  /** The largest demands that move onto the channel, under the matrix that loads it most. */
  List<Reroute> movedOnto(Channel channel, Loads loads) {
    int matrix = 0;
    while (loads.load(matrix, channel) < loads.load(channel)) {
      matrix++;
    }
    int index = before.network().channelIndex(channel);
    return measure(shift -> shift.sharesMovedOnto(index)).get(matrix).largest();
  }

  private List<Moved> measure(Function<PathShift, double[]> sharesOf) {
    List<TrafficMatrix> traffic = simulator.model().trafficBetween(before, after);
    double[] totals = new double[traffic.size()];
    List<TopRates<Reroute>> largest =
        traffic.stream().map(each -> new TopRates<Reroute>(REROUTES_SHOWN)).toList();
    simulator.moveTo(before);
    Simulator.Preview next = simulator.preview(after);
    for (Forwarding now : simulator.forwardings()) {
      if (!next.affects(now)) {
        continue;
      }
      PathShift shift = new PathShift(now, next.of(now));
      double[] shares = sharesOf.apply(shift);
      for (int node = 0; node < shares.length; node++) {
        int source = node;
        for (int matrix = 0; matrix < totals.length && shares[source] > 0; matrix++) {
          double demand = traffic.get(matrix).rate(source, shift.destination());
          totals[matrix] += demand * shares[source];
          largest
              .get(matrix)
              .offer(demand * shares[source], () -> shift.reroute(source, demand, shares[source]));
        }
      }
    }
    return IntStream.range(0, totals.length)
        .mapToObj(matrix -> new Moved(totals[matrix], largest.get(matrix).items()))
        .toList();
  }
}
