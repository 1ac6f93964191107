package org.graceful.engine.routing.flow;

import static org.graceful.engine.routing.graph.Digraph.UNREACHABLE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.graph.Dijkstra;
import org.graceful.engine.routing.routes.PathLimits;
import org.jspecify.annotations.Nullable;

/**
 * How every router forwards towards one target, and how much. Nodes go by their index. This class
 * itself is for a router that all others reach by shortest paths.
 *
 * <p>All equal-cost next hops are listed, also where a router {@link #chooses} some of them. The
 * traffic is split evenly over all, and the {@link WorstChoice} comes on top.
 */
public sealed class Forwarding permits HopByHopForwarding {

  final int destination;
  final long[] distance;

  /** The arcs that are next hops. */
  final boolean[] used;

  /** For each matrix and node, the units that it sends or passes on. */
  final double[] throughput;

  /** For each matrix and node, the units on each of its next hops. */
  final double[] share;

  /** For each node: its first next-hop arc or -1, and how many it has. */
  final int[] firstHop;

  final int[] hopCount;

  /** Null if no router that carries traffic has to choose. */
  WorstChoice.@Nullable Surplus surplus;

  private final ArcGraph graph;
  private final PathLimits limits;

  /** By node: at what cost it announces the target. */
  final IntToLongFunction announced;

  /** With every arc down. The caller accounts for the traffic that this strands. */
  Forwarding(FlowModel model, int destination) {
    this.destination = destination;
    graph = model.graph;
    limits = model.limits;
    announced = Dijkstra.onlyAt(destination);
    int nodes = graph.nodeCount();
    distance = new long[nodes];
    Arrays.fill(distance, UNREACHABLE);
    if (destination < nodes) {
      distance[destination] = 0;
    }
    used = new boolean[graph.arcCount()];
    firstHop = new int[nodes];
    Arrays.fill(firstHop, -1);
    hopCount = new int[nodes];
    throughput = new double[model.matrices * nodes];
    share = new double[throughput.length];
    for (int matrix = 0; matrix < model.matrices; matrix++) {
      for (int node = 0; node < nodes; node++) {
        throughput[matrix * nodes + node] = model.demand(matrix, node, destination);
      }
    }
  }

  Forwarding(Forwarding original) {
    graph = original.graph;
    limits = original.limits;
    announced = original.announced;
    destination = original.destination;
    distance = original.distance.clone();
    used = original.used.clone();
    throughput = original.throughput.clone();
    firstHop = original.firstHop.clone();
    hopCount = original.hopCount.clone();
    share = original.share.clone();
    surplus = original.surplus;
  }

  public Forwarding copy() {
    return new Forwarding(this);
  }

  /** Becomes a copy of another forwarding for the same destination, without allocating. */
  public void copyFrom(Forwarding other) {
    System.arraycopy(other.distance, 0, distance, 0, distance.length);
    System.arraycopy(other.used, 0, used, 0, used.length);
    System.arraycopy(other.throughput, 0, throughput, 0, throughput.length);
    System.arraycopy(other.share, 0, share, 0, share.length);
    System.arraycopy(other.firstHop, 0, firstHop, 0, firstHop.length);
    System.arraycopy(other.hopCount, 0, hopCount, 0, hopCount.length);
    surplus = other.surplus;
  }

  /** Takes over what another forwarding for the same destination has at one node. */
  public void copyNodeFrom(Forwarding other, int node) {
    distance[node] = other.distance[node];
    firstHop[node] = other.firstHop[node];
    hopCount[node] = other.hopCount[node];
    int first = graph.firstOut(node);
    System.arraycopy(other.used, first, used, first, graph.firstOut(node + 1) - first);
    for (int at = node; at < throughput.length; at += distance.length) {
      throughput[at] = other.throughput[at];
      share[at] = other.share[at];
    }
  }

  /** The most units that the node sends over any one next hop, added up over the matrices. */
  public double sentOverEachHop(int node) {
    double sum = 0;
    for (int at = node; at < share.length; at += distance.length) {
      sum += share[at];
    }
    return surplus == null ? sum : Math.max(sum, surplus.sentOverEachHop()[node]);
  }

  /** What each of that many next hops gets of the units: a whole number, so that sums are exact. */
  static double shareOf(double units, int hops) {
    return hops == 1 ? units : Math.rint(units / hops);
  }

  /** The length of the way that starts with the arc at these weights, given those distances. */
  public final long lengthOver(int[] weights, int arc, long[] distances) {
    return graph.length(weights, arc, distances, announced);
  }

  /** Whether the arc, at these weights, is at least as good as what its router has. */
  final boolean attracts(int[] weights, int arc) {
    long length = lengthOver(weights, arc, distance);
    return length <= distance[graph.tail(arc)] && length <= limits.longestPath();
  }

  /** Whether giving the changed slots of the weight vector these values can alter anything. */
  public boolean isAffectedBy(int[] weights, int[] changedSlots) {
    for (int slot : changedSlots) {
      if (slot < used.length && (used[slot] || attracts(weights, slot))) {
        return true;
      }
    }
    return false;
  }

  /** As {@link Digraph#readTime}: when building this forwarding would read the slot, or -1. */
  public long readTime(int slot, int lowestWeight) {
    return slot < used.length ? graph.readTime(slot, lowestWeight, distance) : -1;
  }

  /** Makes those of the node's arcs its next hops that are now marked as used. */
  final void countHops(int node) {
    int count = 0;
    firstHop[node] = -1;
    for (int arc = graph.firstOut(node); arc < graph.firstOut(node + 1); arc++) {
      if (used[arc] && count++ == 0) {
        firstHop[node] = arc;
      }
    }
    hopCount[node] = count;
  }

  /** Spreads the demands evenly over the next hops, given the nodes in {@link FlowOrder}. */
  final void spread(double[] demand, int[] order) {
    System.arraycopy(demand, 0, throughput, 0, demand.length);
    for (int first = 0; first < demand.length; first += order.length) {
      for (int node : order) {
        double each = hopCount[node] == 0 ? 0 : shareOf(throughput[first + node], hopCount[node]);
        share[first + node] = each;
        for (int arc = firstHop[node]; arc >= 0; arc = hopAfter(arc)) {
          throughput[first + graph.head(arc)] += each;
        }
      }
    }
  }

  public PathLimits limits() {
    return limits;
  }

  public ArcGraph graph() {
    return graph;
  }

  /** The target index of the router or destination that it leads to. */
  public int destination() {
    return destination;
  }

  /** The target that has this one's traffic: itself, unless a job has moved that. */
  public int placeOf(int target) {
    return target;
  }

  /** Whether traffic ends at the node: it is the target, or one of its exits in service. */
  public boolean delivers(int node) {
    return node == destination;
  }

  /** Whether traffic that reaches the node goes round in a circle. It then shows no next hops. */
  public boolean isInLoop(int node) {
    return false;
  }

  /** The share of what the node sends that never arrives, if routers choose worst. */
  public double lostShare(int node) {
    return reaches(node) ? 0 : 1;
  }

  /** The share of what the node sends that enters a loop. It counts as lost too. */
  public double loopingShare(int node) {
    return 0;
  }

  /** The cost of the node's own route, if it {@link #reaches} the target. */
  public long metric(int node) {
    return distance[node];
  }

  /** The same for all nodes. Do not change the array. */
  public long[] metrics() {
    return distance;
  }

  /** Whether the node has a route. With several areas its traffic may still be lost on the way. */
  public boolean reaches(int node) {
    return distance[node] < UNREACHABLE;
  }

  /** Whether the arc is a next hop of its router. */
  public boolean uses(int arc) {
    return used[arc];
  }

  /** The node's first next-hop arc, or -1. */
  public int firstHop(int node) {
    return firstHop[node];
  }

  /** The next-hop arc of the same router after this one, or -1. */
  public int hopAfter(int arc) {
    int node = graph.tail(arc);
    if (hopCount[node] > 1) {
      for (int next = arc + 1; next < graph.firstOut(node + 1); next++) {
        if (used[next]) {
          return next;
        }
      }
    }
    return -1;
  }

  /** How many next hops the node has. */
  public int hopCount(int node) {
    return hopCount[node];
  }

  /** Whether the node's path limit leaves some of its next hops unused. Which ones is not known. */
  public boolean chooses(int node) {
    return hopCount[node] > limits.maxPaths(node);
  }

  /** Whether some router that carries traffic {@link #chooses}. */
  public boolean dependsOnChoice() {
    return surplus != null;
  }

  /** Adds the channels that carry more under the worst choice than with an even split. */
  public void markChannelsRaisedByChoice(BitSet channels) {
    if (surplus != null) {
      channels.or(surplus.channels());
    }
  }

  /** Whether the node sends as much as in another forwarding, under each matrix. */
  public boolean sendsAsMuchAs(Forwarding other, int node) {
    for (int at = node; at < throughput.length; at += distance.length) {
      if (throughput[at] != other.throughput[at]) {
        return false;
      }
    }
    return true;
  }

  /** How many of its next hops the node uses. */
  int hopsKept(int node) {
    return Math.min(hopCount[node], limits.maxPaths(node));
  }

  /**
   * The mean of a value over the next-hop arcs that the node uses, at its highest; 0 without any.
   */
  public double highestMean(int node, IntToDoubleFunction valueOfArc) {
    int kept = hopsKept(node);
    double sum = 0;
    if (chooses(node)) {
      double[] values = new double[hopCount[node]];
      int count = 0;
      for (int arc = firstHop[node]; arc >= 0; arc = hopAfter(arc)) {
        values[count++] = valueOfArc.applyAsDouble(arc);
      }
      Arrays.sort(values);
      for (int at = count - kept; at < count; at++) {
        sum += values[at];
      }
    } else {
      for (int arc = firstHop[node], left = kept; left > 0; arc++) {
        if (used[arc]) {
          sum += valueOfArc.applyAsDouble(arc);
          left--;
        }
      }
    }
    return sum / Math.max(1, kept);
  }

  /** The same at its lowest. */
  public double lowestMean(int node, IntToDoubleFunction valueOfArc) {
    return 0 - highestMean(node, arc -> -valueOfArc.applyAsDouble(arc));
  }

  /** Whether the node sends or passes on any traffic for the destination. */
  public boolean carriesTraffic(int node) {
    for (int at = node; at < throughput.length; at += distance.length) {
      if (throughput[at] > 0) {
        return true;
      }
    }
    return false;
  }
}
