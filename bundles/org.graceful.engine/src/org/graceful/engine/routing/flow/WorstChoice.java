package org.graceful.engine.routing.flow;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.graceful.engine.routing.graph.ArcGraph;
import org.jspecify.annotations.Nullable;

/**
 * Raises one target's loads from an even split over all equal-cost next hops to the most that any
 * choice of routers with a path limit can put on each channel.
 *
 * <p>For one channel, that is a Markov decision process on an acyclic graph: a router keeps the
 * next hops from which the largest share goes on to cross the channel, and the same choice is worst
 * for every source. So each channel's figure is reached by some choice, though not all by the same
 * one, and flow is not conserved. Only beyond a loop that a choice may avoid is it a mere bound.
 *
 * <p>All sums are of whole numbers, so the order of declarations decides nothing. Holds scratch
 * space, so each thread needs its own.
 */
final class WorstChoice {
  /** All of a router's traffic, in the whole numbers that shares are counted in. */
  private static final double WHOLE = 1L << 44;

  /** Units that rounding can account for: some parts in 10^10 of all traffic. */
  private static final double ROUNDING = 1 << 14;

  private final FlowModel model;
  private final ArcGraph graph;
  private final int nodes;

  private final FlowOrder flowOrder;

  /**
   * The routers that choose and all downstream of them: as found, and each before its next hops.
   */
  private final int[] found;

  private int[] region = {};
  private final boolean[] inRegion;

  /** By node: how many arcs of the region lead to it. */
  private final int[] senders;

  /** By node: the most of its traffic that can cross what is being examined. */
  private final double[] crossing;

  /** For each matrix and node: what enters the region there, and the most that can pass it. */
  private final double[] entering;

  private final double[] most;
  private final LoadDifference.Collector extra;
  private final BitSet raised = new BitSet();
  private int size;
  private long visits;

  /**
   * What the worst choices add to the even split.
   *
   * @param channels those whose load it raises by more than the rounding of shares
   * @param sentOverEachHop by node, the most units on one next hop, added up over the matrices; 0
   *     where no choice matters
   */
  record Surplus(LoadDifference loads, BitSet channels, double[] sentOverEachHop) {}

  WorstChoice(FlowModel model) {
    this.model = model;
    graph = model.graph;
    nodes = graph.nodeCount();
    flowOrder = new FlowOrder(graph);
    found = new int[nodes];
    inRegion = new boolean[nodes];
    senders = new int[nodes];
    crossing = new double[nodes];
    entering = new double[model.matrices * nodes];
    most = new double[entering.length];
    extra = new LoadDifference.Collector(model);
  }

  /** How often a router has been looked at, as a measure of work. */
  long visits() {
    return visits;
  }

  /** Replaces the forwarding's surplus, there and in the load vector. */
  void update(Forwarding forwarding, double[] loads) {
    if (forwarding.surplus != null) {
      forwarding.surplus.loads().subtractFrom(loads);
    }
    forwarding.surplus = surplusOf(forwarding);
    if (forwarding.surplus != null) {
      forwarding.surplus.loads().addTo(loads);
    }
  }

  /** Null if no router that carries traffic has to choose. */
  @Nullable Surplus surplusOf(Forwarding forwarding) {
    if (!model.limits.mayChoose()) {
      return null;
    }
    findRegion(forwarding);
    findEntering(forwarding);
    findMostPassing(forwarding);
    for (int at = 0; at < size; at++) {
      raiseChannelsOf(forwarding, region[at]);
    }
    if (forwarding instanceof HopByHopForwarding chosen) {
      raiseBeyondLoops(chosen);
    }
    return raised.isEmpty() ? null : collect(forwarding);
  }

  private void findRegion(Forwarding forwarding) {
    size = 0;
    for (int node : model.limits.choosers()) {
      if (forwarding.chooses(node) && forwarding.carriesTraffic(node)) {
        include(node);
      }
    }
    for (int at = 0; at < size; at++) {
      for (int arc = forwarding.firstHop[found[at]]; arc >= 0; arc = forwarding.hopAfter(arc)) {
        include(graph.head(arc));
        senders[graph.head(arc)]++;
      }
    }
    region = flowOrder.of(forwarding, found, size);
    visits += size;
  }

  private void include(int node) {
    if (!inRegion[node]) {
      inRegion[node] = true;
      found[size++] = node;
    }
  }

  /** What a router has of its own or gets from outside the region is the same for all choices. */
  private void findEntering(Forwarding forwarding) {
    for (int first = 0; first < entering.length; first += nodes) {
      for (int at = size - 1; at >= 0; at--) {
        int node = region[at];
        entering[first + node] = forwarding.throughput[first + node];
        for (int arc = forwarding.firstHop[node]; arc >= 0; arc = forwarding.hopAfter(arc)) {
          entering[first + graph.head(arc)] -= forwarding.share[first + node];
        }
      }
      for (int at = 0; at < size; at++) {
        most[first + region[at]] = entering[first + region[at]];
      }
    }
  }

  /** Where ways meet, the most on each must not be added up, as it may be the same traffic. */
  private void findMostPassing(Forwarding forwarding) {
    for (int at = 0; at < size; at++) {
      int node = region[at];
      if (senders[node] > 1 && node != forwarding.destination) {
        findCrossing(forwarding, at, arc -> graph.head(arc) == node);
        for (int first = 0; first < most.length; first += nodes) {
          most[first + node] = entering[first + node] + unitsCrossing(first, at);
        }
      }
      for (int arc = forwarding.firstHop[node]; arc >= 0; arc = forwarding.hopAfter(arc)) {
        for (int first = 0; first < most.length; first += nodes) {
          most[first + graph.head(arc)] += mostOnEachHop(forwarding, first, node);
        }
      }
    }
  }

  private double mostOnEachHop(Forwarding forwarding, int first, int node) {
    return Forwarding.shareOf(most[first + node], forwarding.hopsKept(node));
  }

  /** The arcs must all start at the first that many routers of the region. */
  private void findCrossing(Forwarding forwarding, int count, IntPredicate arcs) {
    for (int at = count; at < size; at++) {
      crossing[region[at]] = 0;
    }
    for (int at = count - 1; at >= 0; at--) {
      crossing[region[at]] =
          Math.rint(
              forwarding.highestMean(
                  region[at], arc -> arcs.test(arc) ? WHOLE : crossing[graph.head(arc)]));
    }
    visits += count / 4;
  }

  private double unitsCrossing(int first, int count) {
    double units = 0;
    for (int at = 0; at < count; at++) {
      units += Math.rint(entering[first + region[at]] * (crossing[region[at]] / WHOLE));
    }
    return units;
  }

  private void raiseChannelsOf(Forwarding forwarding, int node) {
    for (int arc = forwarding.firstHop[node]; arc >= 0; arc = forwarding.hopAfter(arc)) {
      for (int channel : graph.channels(arc)) {
        boolean shared = graph.arcsOver(channel).length > 1;
        boolean firstArc = !raised.get(channel);
        if (shared && firstArc) {
          findCrossing(forwarding, size, other -> graph.loads(other, channel));
        }
        for (int matrix = 0; matrix < model.matrices; matrix++) {
          int first = matrix * nodes;
          if (firstArc) {
            raise(
                matrix,
                channel,
                shared ? unitsCrossing(first, size) : mostOnEachHop(forwarding, first, node));
          }
          raise(matrix, channel, -forwarding.share[first + node]);
        }
      }
    }
    int exit =
        forwarding.delivers(node) ? graph.targets().exitChannel(forwarding.destination, node) : -1;
    for (int matrix = 0; exit >= 0 && matrix < model.matrices; matrix++) {
      int at = matrix * nodes + node;
      raise(matrix, exit, most[at] - forwarding.throughput[at]);
    }
  }

  /** A choice may avoid a loop. All that can enter it may then take any way on from there. */
  private void raiseBeyondLoops(HopByHopForwarding forwarding) {
    BitSet channels = forwarding.channelsBeyondAvoidableLoops();
    for (int matrix = 0; !channels.isEmpty() && matrix < model.matrices; matrix++) {
      double units = 0;
      for (int node = 0; node < nodes; node++) {
        units += Math.ceil(forwarding.demand[matrix * nodes + node] * forwarding.looped[node]);
      }
      for (int channel : channels.stream().toArray()) {
        raise(matrix, channel, units);
      }
    }
  }

  private void raise(int matrix, int channel, double units) {
    raised.set(channel);
    extra.pending()[model.slot(matrix, channel)] += units;
  }

  /** Leaves the scratch space clean. */
  private Surplus collect(Forwarding forwarding) {
    for (int channel = raised.nextSetBit(0);
        channel >= 0;
        channel = raised.nextSetBit(channel + 1)) {
      extra.take(channel);
    }
    raised.clear();
    double[] sent = new double[nodes];
    for (int at = 0; at < size; at++) {
      int node = region[at];
      inRegion[node] = false;
      senders[node] = 0;
      for (int first = 0; forwarding.hopCount[node] > 0 && first < most.length; first += nodes) {
        sent[node] += mostOnEachHop(forwarding, first, node);
      }
    }
    LoadDifference loads = extra.build();
    BitSet channels = new BitSet();
    loads.forEach(
        (slot, units) -> {
          if (units > ROUNDING) {
            channels.set(model.channelOf(slot));
          }
        });
    return new Surplus(loads, channels, sent);
  }
}
