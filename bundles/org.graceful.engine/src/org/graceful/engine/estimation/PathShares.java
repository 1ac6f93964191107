package org.graceful.engine.estimation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.graph.ArcGraph;

/**
 * How much of one demand crosses each channel. The two shares differ only where a router's choice
 * among equal paths is unknown.
 *
 * @param channels the indexes of those that it can cross, ascending
 * @param hops the arcs to its source's next hops
 */
record PathShares(int[] channels, double[] least, double[] most, int[] hops) {
  private static final PathShares NONE =
      new PathShares(new int[0], new double[0], new double[0], new int[0]);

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
    return towards(forwarding, new PathShares[forwarding.graph().nodeCount()]);
  }

  /** The same, with the very objects of an earlier state for the nodes whose paths are the same. */
  static PathShares[] towards(Forwarding forwarding, PathShares[] earlier) {
    PathShares[] shares = new PathShares[earlier.length];
    for (int node = 0; node < shares.length; node++) {
      fill(forwarding, node, earlier, shares);
    }
    return shares;
  }

  private static void fill(
      Forwarding forwarding, int node, PathShares[] earlier, PathShares[] shares) {
    if (shares[node] != null) {
      return;
    }
    shares[node] = NONE;
    int[] hops = new int[forwarding.hopCount(node)];
    boolean sameBeyond = true;
    for (int arc = forwarding.firstHop(node), i = 0; arc >= 0; arc = forwarding.hopAfter(arc)) {
      int head = forwarding.graph().head(arc);
      fill(forwarding, head, earlier, shares);
      sameBeyond &= shares[head] == earlier[head];
      hops[i++] = arc;
    }
    shares[node] =
        sameBeyond && earlier[node] != null && Arrays.equals(hops, earlier[node].hops)
            ? earlier[node]
            : over(hops, node, forwarding, shares);
  }

  private static PathShares over(int[] hops, int node, Forwarding forwarding, PathShares[] shares) {
    ArcGraph graph = forwarding.graph();
    IntStream.Builder crossed = IntStream.builder();
    for (int arc : hops) {
      Arrays.stream(graph.channels(arc)).forEach(crossed);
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
        new PathShares(Arrays.copyOf(sorted, count), new double[count], new double[count], hops);
    for (int i = 0; i < count; i++) {
      int channel = sorted[i];
      own.most[i] =
          forwarding.highestMean(
              node,
              arc -> (graph.loads(arc, channel) ? 1 : 0) + shares[graph.head(arc)].mostOn(channel));
      own.least[i] =
          !forwarding.limits().mayChoose()
              ? own.most[i]
              : forwarding.lowestMean(
                  node,
                  arc ->
                      (graph.loads(arc, channel) ? 1 : 0)
                          + shares[graph.head(arc)].leastOn(channel));
    }
    return own;
  }
}
