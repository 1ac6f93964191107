package org.graceful.engine.estimation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graceful.engine.network.CounterRange;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.network.TrafficOrigin;
import org.graceful.engine.routing.Loads;

/**
 * What the counters behind an estimate say about any true matrix. The counters are the channels by
 * their index, then what each node sends, and then what it receives. Rates are in bit/s.
 *
 * <p>A link that was not measured carried at most its capacity. The same holds for all links if the
 * estimate no longer gives their counters, because the network has been edited since.
 */
final class CounterLimits {
  /** The table cuts rates to six digits. */
  private static final double ROUNDING = 1e-4;

  final double[] least;
  final double[] most;
  private final Network network;
  private final int channels;

  /** Takes the estimate's loads in the network as it is declared. */
  CounterLimits(TrafficMatrix estimate, Loads routed) {
    network = routed.state().network();
    channels = network.channels().size();
    least = new double[channels + 2 * network.nodes().size()];
    most = new double[least.length];
    Arrays.fill(most, Double.POSITIVE_INFINITY);
    for (int channel = 0; channel < channels; channel++) {
      most[channel] = routed.state().capacity(channel);
    }
    TrafficOrigin origin = estimate.origin();
    if (origin.counters().isEmpty()) {
      origin.linkError().ifPresent(share -> takeRouted(routed, share));
    } else {
      take(origin.counters(), routed);
    }
    addSums(routed.state());
    include(estimate, routed);
  }

  int sent(int node) {
    return channels + node;
  }

  int received(int node) {
    return channels + network.nodes().size() + node;
  }

  private Stream<Direction> directions() {
    return network.links().stream().flatMap(link -> link.directions().stream());
  }

  private void takeRouted(Loads routed, double error) {
    directions()
        .forEach(
            out ->
                set(
                    out,
                    routed.load(out) * Math.max(0, 1 - error),
                    routed.load(out) * (1 + error)));
  }

  private void set(Direction out, double from, double to) {
    least[network.channelIndex(out)] = from;
    most[network.channelIndex(out)] = to;
  }

  private void take(List<CounterRange> counters, Loads routed) {
    Map<Direction, CounterRange> links = new HashMap<>();
    for (CounterRange range : counters) {
      if (range.kind() == CounterRange.Kind.LINK) {
        network.link(range.link()).stream()
            .flatMap(link -> link.directions().stream())
            .filter(out -> out.from().equals(range.router()))
            .forEach(out -> links.put(out, range));
      } else if (network.isRouter(range.router())) {
        // Traffic that enters and leaves at one router is no demand, so an edge has no minimum.
        int node = network.nodeIndex(range.router());
        most[range.kind() == CounterRange.Kind.ENTERING ? sent(node) : received(node)] =
            range.most();
      }
    }
    double slack =
        ROUNDING * links.values().stream().mapToDouble(CounterRange::most).average().orElse(0);
    if (links.entrySet().stream()
        .allMatch(each -> fits(routed.load(each.getKey()), each.getValue(), slack))) {
      links.forEach((out, range) -> set(out, range.least(), range.most()));
    }
  }

  private static boolean fits(double load, CounterRange range, double slack) {
    return load >= range.least() * (1 - ROUNDING) - slack
        && load <= range.most() * (1 + ROUNDING) + slack;
  }

  /** A port, and a router's own traffic, carry no more than their links together. */
  private void addSums(NetworkState declared) {
    double[] sums = new double[most.length];
    directions()
        .filter(out -> declared.isUp(out.link()))
        .forEach(
            out -> {
              double rate = most[network.channelIndex(out)];
              network
                  .channelsOf(out)
                  .forEach(channel -> sums[network.channelIndex(channel)] += rate);
              sums[sent(network.nodeIndex(out.from()))] += rate;
              sums[received(network.nodeIndex(out.to()))] += rate;
            });
    Arrays.setAll(most, counter -> Math.min(most[counter], sums[counter]));
  }

  /** The estimate itself is always among the possible matrices. */
  private void include(TrafficMatrix estimate, Loads routed) {
    for (int channel = 0; channel < channels; channel++) {
      double load = routed.load(network.channels().get(channel));
      least[channel] = Math.min(least[channel], load);
      most[channel] = Math.max(most[channel], load);
    }
    for (int node = 0; node < network.nodes().size(); node++) {
      most[sent(node)] = Math.max(most[sent(node)], estimate.sentBy(node));
      most[received(node)] = Math.max(most[received(node)], estimate.receivedBy(node));
    }
  }
}
