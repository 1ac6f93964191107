package org.graceful.engine.routing.routes;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.graph.Digraph;
import org.graceful.engine.routing.graph.Dijkstra;
import org.graceful.engine.routing.graph.NodeQueue;

/**
 * The routers and arcs of one OSPF area or IS-IS level, within which paths are shortest paths. Its
 * routers and arcs go by their position here, so that a small area costs little in a large network.
 */
public final class RoutingArea extends Digraph {
  /** The network's node at each position. */
  final int[] nodes;

  /** The network's arc at each position. */
  final int[] arcs;

  /** By position: the slot of the weight that the arc has in this area. */
  private final int[] slots;

  private final int[] positionOfNode;
  private final int[] arcOfSlot;

  /** With every arc turned round, and the arc that each of those was. */
  private final Digraph reversed;

  private final int[] unreversed;

  private RoutingArea(ArcGraph graph, int[] nodes, int[] arcs, int[] slots) {
    super(nodes.length, positions(nodes, arcs, graph::tail), positions(nodes, arcs, graph::head));
    this.nodes = nodes;
    this.arcs = arcs;
    this.slots = slots;
    positionOfNode = inverse(nodes);
    arcOfSlot = inverse(slots);
    unreversed =
        IntStream.range(0, nodes.length).flatMap(node -> Arrays.stream(arcsInto(node))).toArray();
    reversed =
        new Digraph(
            nodes.length,
            Arrays.stream(unreversed).map(this::head).toArray(),
            Arrays.stream(unreversed).map(this::tail).toArray());
  }

  /** The area of those arcs, their routers and the further ones. */
  static RoutingArea of(
      ArcGraph graph, IntPredicate hasArc, IntPredicate hasNode, IntUnaryOperator slotOfArc) {
    int[] arcs = IntStream.range(0, graph.arcCount()).filter(hasArc).toArray();
    int[] nodes =
        IntStream.concat(
                IntStream.range(0, graph.nodeCount()).filter(hasNode),
                Arrays.stream(arcs).map(graph::tail))
            .distinct()
            .sorted()
            .toArray();
    return new RoutingArea(graph, nodes, arcs, Arrays.stream(arcs).map(slotOfArc).toArray());
  }

  private static int[] positions(int[] nodes, int[] arcs, IntUnaryOperator end) {
    return Arrays.stream(arcs).map(end).map(node -> Arrays.binarySearch(nodes, node)).toArray();
  }

  private static int[] inverse(int[] values) {
    int[] positions = new int[Arrays.stream(values).max().orElse(-1) + 1];
    Arrays.fill(positions, -1);
    for (int at = 0; at < values.length; at++) {
      positions[values[at]] = at;
    }
    return positions;
  }

  @Override
  public int weight(int[] weights, int arc) {
    return weights[slots[arc]];
  }

  /** The node's position, or -1. */
  public int positionOf(int node) {
    return 0 <= node && node < positionOfNode.length ? positionOfNode[node] : -1;
  }

  boolean contains(int node) {
    return positionOf(node) >= 0;
  }

  /** The position of the arc whose weight is in that slot, or -1. */
  public int arcOf(int slot) {
    return slot < arcOfSlot.length ? arcOfSlot[slot] : -1;
  }

  /** Whether the node has a neighbour here over an arc that is up. */
  boolean hasNeighbour(int node, int[] weights) {
    int position = positionOf(node);
    if (position < 0) {
      return false;
    }
    for (int arc = firstOut(position); arc < firstOut(position + 1); arc++) {
      if (weight(weights, arc) != DOWN) {
        return true;
      }
    }
    return false;
  }

  /** By position, how far each router is from a node of this area. */
  long[] distancesFrom(int node, int[] weights) {
    boolean[] refusesTransit = new boolean[nodes.length];
    for (int arc = 0; arc < arcs.length; arc++) {
      refusesTransit[head(arc)] |= weight(weights, arc) < 0;
    }
    int[] turned = new int[arcs.length];
    for (int arc = 0; arc < turned.length; arc++) {
      int weight = Math.abs(weight(weights, unreversed[arc]));
      turned[arc] = refusesTransit[reversed.head(arc)] ? -weight : weight;
    }

    return Dijkstra.distances(reversed, turned, Dijkstra.onlyAt(positionOf(node)), new NodeQueue());
  }
}
