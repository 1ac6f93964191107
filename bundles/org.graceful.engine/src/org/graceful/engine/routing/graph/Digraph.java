package org.graceful.engine.routing.graph;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;

/**
 * A directed graph in primitive arrays, with the arcs sorted by the node that they leave. Weights
 * come separately, as they change from state to state. Immutable.
 */
public class Digraph {
  /** The weight of an arc that is down. A negative weight marks an arc that is only a last hop. */
  public static final int DOWN = 0;

  /** Above any path's length, and low enough to share a long with a node index. */
  public static final long UNREACHABLE = 1L << 42;

  private final int[] tail;
  private final int[] head;
  private final int[] firstOut;
  private final int[][] arcsInto;

  /** With an arc from each tail, in ascending order, to the head at the same index. */
  public Digraph(int nodes, int[] tail, int[] head) {
    this.tail = tail;
    this.head = head;
    firstOut = firstIndexes(nodes, tail);
    arcsInto = invert(nodes, tail.length, arc -> new int[] {head[arc]});
  }

  /** Where the run of each key begins in the sorted array, and then its length. */
  public static int[] firstIndexes(int keys, int[] sorted) {
    int[] first = new int[keys + 1];
    for (int key : sorted) {
      first[key + 1]++;
    }
    for (int key = 0; key < keys; key++) {
      first[key + 1] += first[key];
    }
    return first;
  }

  /** For each key, the arcs that have it. */
  static int[][] invert(int keys, int arcCount, IntFunction<int[]> keysOfArc) {
    int[] counts = new int[keys];
    for (int arc = 0; arc < arcCount; arc++) {
      for (int key : keysOfArc.apply(arc)) {
        counts[key]++;
      }
    }
    int[][] arcs = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int arc = arcCount - 1; arc >= 0; arc--) {
      for (int key : keysOfArc.apply(arc)) {
        arcs[key][--counts[key]] = arc;
      }
    }
    return arcs;
  }

  public final int nodeCount() {
    return arcsInto.length;
  }

  public final int arcCount() {
    return tail.length;
  }

  /** The node that the arc leaves. */
  public final int tail(int arc) {
    return tail[arc];
  }

  /** The node that the arc leads to. */
  public final int head(int arc) {
    return head[arc];
  }

  /** The arcs out of a node are those from this one up to the next node's first. */
  public final int firstOut(int node) {
    return firstOut[node];
  }

  /** The arcs that lead to the node. Do not change the array. */
  public final int[] arcsInto(int node) {
    return arcsInto[node];
  }

  /** The arc's weight in a weight vector. */
  public int weight(int[] weights, int arc) {
    return weights[arc];
  }

  /**
   * The length of the way to a prefix that starts with the arc, or at least {@link #UNREACHABLE}. A
   * router that refuses transit offers only what it announces itself.
   *
   * @param announced by node, the cost at which it announces the prefix, or {@link #UNREACHABLE}
   */
  public final long length(int[] weights, int arc, long[] distance, IntToLongFunction announced) {
    int weight = weight(weights, arc);
    if (weight > 0) {
      return weight + distance[head[arc]];
    }
    return weight == DOWN ? UNREACHABLE : announced.applyAsLong(head[arc]) - weight;
  }

  /**
   * When Dijkstra's algorithm would read the arc's weight to find those distances, as a number that
   * rises with time; or -1 if even at its lowest weight the arc makes no difference.
   */
  public final long readTime(int arc, int lowestWeight, long[] distance) {
    long length = distance[head[arc]] + lowestWeight;
    return length < UNREACHABLE && length <= distance[tail[arc]] ? length : -1;
  }

  /** A breadth-first search from the node, which stops at the first goal that it reaches. */
  public final boolean reaches(int from, int[] weights, IntPredicate goal) {
    boolean[] seen = new boolean[nodeCount()];
    int[] pending = new int[seen.length];
    seen[from] = true;
    pending[0] = from;
    for (int at = 0, count = 1; at < count; at++) {
      for (int arc = firstOut[pending[at]]; arc < firstOut[pending[at] + 1]; arc++) {
        int weight = weight(weights, arc);
        if (weight != DOWN && goal.test(head[arc])) {
          return true;
        }
        if (weight > 0 && !seen[head[arc]]) {
          seen[head[arc]] = true;
          pending[count++] = head[arc];
        }
      }
    }
    return false;
  }
}
