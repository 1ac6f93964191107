package org.graceful.engine.assess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graceful.engine.Tolerance;
import org.graceful.engine.network.Destination;
import org.graceful.engine.network.Exit;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.text.spelling.Units;

/**
 * Traffic to a destination that leaves the network at another router than before.
 *
 * @param rate in bit/s, under the matrix that makes it highest
 */
public record ExitShift(String destination, String from, String to, double rate) {
  /** The shifts between two states, the largest first. Moves the simulator about. */
  public static List<ExitShift> between(
      Simulator simulator, NetworkState before, NetworkState after) {
    Network network = before.network();
    if (network.destinations().isEmpty()) {
      return List.of();
    }
    simulator.moveTo(before);
    Simulator.Preview next = simulator.preview(after);
    List<ExitShift> shifts = new ArrayList<>();
    for (Forwarding now : simulator.forwardings()) {
      Optional<Destination> destination =
          network.destination(network.targetName(now.destination()));
      if (destination.isPresent() && next.affects(now)) {
        shifts.addAll(
            of(
                destination.get(),
                new PathShift(now, next.of(now)),
                network,
                simulator.model().trafficBetween(before, after)));
      }
    }
    shifts.sort(Comparator.comparingDouble(ExitShift::rate).reversed());
    return List.copyOf(shifts);
  }

  private static List<ExitShift> of(
      Destination destination, PathShift shift, Network network, List<TrafficMatrix> traffic) {
    List<Exit> exits = destination.exits();
    double[][] gains =
        exits.stream()
            .map(exit -> shift.sharesGainedAt(network.nodeIndex(exit.router())))
            .toArray(double[][]::new);
    List<ExitShift> shifts = new ArrayList<>();
    for (int from = 0; from < gains.length; from++) {
      for (int to = 0; to < gains.length; to++) {
        double[] shares =
            from != to && shift.dependsOnChoice()
                ? shift.mostMoving(
                    network.nodeIndex(exits.get(from).router()),
                    network.nodeIndex(exits.get(to).router()))
                : sharesMoving(gains, from, to);
        double rate =
            traffic.stream()
                .mapToDouble(
                    matrix ->
                        IntStream.range(0, shares.length)
                            .mapToDouble(
                                source -> shares[source] * matrix.rate(source, shift.destination()))
                            .sum())
                .reduce(0, Math::max);
        if (rate > 0) {
          shifts.add(
              new ExitShift(
                  destination.name(), exits.get(from).router(), exits.get(to).router(), rate));
        }
      }
    }
    return shifts;
  }

  /** By source: what one exit loses, shared out in proportion to what the others gain. */
  private static double[] sharesMoving(double[][] gains, int from, int to) {
    double[] shares = new double[gains[from].length];
    for (int source = 0; source < shares.length; source++) {
      if (gains[from][source] < -Tolerance.SHARE && gains[to][source] > Tolerance.SHARE) {
        double lost = 0;
        double gained = 0;
        for (double[] gain : gains) {
          lost += Math.max(0, -gain[source]);
          gained += Math.max(0, gain[source]);
        }
        shares[source] = -gains[from][source] * gains[to][source] / Math.max(lost, gained);
      }
    }
    return shares;
  }

  /** For people: "30G to transit leaves at ams1 instead of lon1". */
  public String message() {
    return "%s to %s leaves at %s instead of %s".formatted(Units.rate(rate), destination, to, from);
  }
}
