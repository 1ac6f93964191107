package org.graceful.engine.procedure;

import java.util.Arrays;
import java.util.List;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.graph.ArcGraph;

/**
 * Micro-loops between two forwardings of one destination. While routers change from one to the
 * other at different moments, packets can loop exactly if the union of both has a cycle.
 */
public final class ForwardingLoops {
  private static final byte UNSEEN = 0;
  private static final byte ON_PATH = 1;
  private static final byte SAFE = 2;
  private static final byte EXPOSED = 3;

  private final Forwarding before;
  private final Forwarding after;
  private final ArcGraph graph;
  private final byte[] marks;

  /** The search's own stack, since a path can be thousands of routers long. */
  private final int[] path;

  /** By depth: the next hop to follow in each forwarding, or -1. */
  private final int[] oldHop;

  private final int[] newHop;
  private final boolean[] leadsToLoop;
  private int depth = -1;
  private List<String> cycle = List.of();

  /** Searches the union of the two. */
  public ForwardingLoops(Forwarding before, Forwarding after) {
    this.before = before;
    this.after = after;
    graph = before.graph();
    marks = new byte[graph.nodeCount()];
    path = new int[marks.length];
    oldHop = new int[marks.length];
    newHop = new int[marks.length];
    leadsToLoop = new boolean[marks.length];
    for (int node = 0; node < marks.length; node++) {
      if (marks[node] == UNSEEN) {
        enter(node);
      }
      while (depth >= 0) {
        advance();
      }
    }
  }

  private void enter(int node) {
    marks[node] = ON_PATH;
    path[++depth] = node;
    oldHop[depth] = before.firstHop(node);
    newHop[depth] = after.firstHop(node);
    leadsToLoop[depth] = false;
  }

  /** A hop to a new node is looked at again once the search is back from there. */
  private void advance() {
    boolean old = oldHop[depth] >= 0;
    int arc = old ? oldHop[depth] : newHop[depth];
    if (arc < 0) {
      marks[path[depth]] = leadsToLoop[depth] ? EXPOSED : SAFE;
      depth--;
    } else if (marks[graph.head(arc)] == UNSEEN) {
      enter(graph.head(arc));
    } else {
      meet(graph.head(arc));
      (old ? oldHop : newHop)[depth] = (old ? before : after).hopAfter(arc);
    }
  }

  private void meet(int next) {
    if (marks[next] == ON_PATH && cycle.isEmpty()) {
      cycle =
          Arrays.stream(path, 0, depth + 1)
              .dropWhile(earlier -> earlier != next)
              .mapToObj(graph::name)
              .toList();
    }
    leadsToLoop[depth] |= marks[next] != SAFE;
  }

  /** Whether any loop is possible. */
  public boolean exist() {
    return !cycle.isEmpty();
  }

  /** The routers of one possible loop, in its order. */
  public List<String> cycle() {
    return cycle;
  }

  /** Whether packets from the node can run into a loop. */
  public boolean exposes(int node) {
    return marks[node] == EXPOSED;
  }
}
