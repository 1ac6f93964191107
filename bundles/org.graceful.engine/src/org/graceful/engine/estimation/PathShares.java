package org.graceful.engine.estimation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graceful.engine.routing.ArcGraph;
import org.graceful.engine.routing.Forwarding;

/**
 * How much of one demand crosses each channel. The two shares differ only where a router's choice
 * among equal paths is unknown.
 *
 * @param channels the indexes of those that it can cross, ascending
 */
record PathShares(int[] channels, double[] least, double[] most) {
  private static final PathShares NONE = new PathShares(new int[0], new double[0], new double[0]);

  double leastOn(int channel) {
    int at = Arrays.binarySearch(channels, channel);
    return at < 0 ? 0 : least[at];
  }

  double mostOn(int channel) {
    int at = Arrays.binarySearch(channels, channel);
    return at < 0 ? 0 : most[at];
  }

  /** Those of every node's demand to the forwarding's target. A loop is followed once round. */
  static PathShares[] towards(Forwarding forwarding) {
    PathShares[] shares = new PathShares[forwarding.graph().nodeCount()];
    for (int node = 0; node < shares.length; node++) {
      fill(forwarding, node, shares);
    }
    return shares;
  }

  private static void fill(Forwarding forwarding, int node, PathShares[] shares) {
    if (shares[node] != null) {
      return;
    }
    shares[node] = NONE;
    ArcGraph graph = forwarding.graph();
    IntStream.Builder crossed = IntStream.builder();
    for (int arc = forwarding.firstHop(node); arc >= 0; arc = forwarding.hopAfter(arc)) {
      fill(forwarding, graph.head(arc), shares);
      graph.channelsOf(arc).forEach(crossed);
      Arrays.stream(shares[graph.head(arc)].channels).forEach(crossed);
    }
    int[] sorted = crossed.build().toArray();
    Arrays.sort(sorted);
    int count = 0;
    for (int channel : sorted) {
      if (count == 0 || sorted[count - 1] != channel) {
        sorted[count++] = channel;
      }
    }
    PathShares own =
        new PathShares(Arrays.copyOf(sorted, count), new double[count], new double[count]);
    for (int i = 0; i < count; i++) {
      int channel = sorted[i];
      own.most[i] =
          forwarding.highestMean(
              node,
              arc -> (graph.loads(arc, channel) ? 1 : 0) + shares[graph.head(arc)].mostOn(channel));
      own.least[i] =
          forwarding.lowestMean(
              node,
              arc ->
                  (graph.loads(arc, channel) ? 1 : 0) + shares[graph.head(arc)].leastOn(channel));
    }
    shares[node] = own;
  }
}
