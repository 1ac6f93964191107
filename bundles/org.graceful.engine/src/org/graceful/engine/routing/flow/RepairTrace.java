package org.graceful.engine.routing.flow;

/** The routers that one {@link ForwardingRepair} has looked at. It changed no others. */
public final class RepairTrace {
  /** The router's distance or next hops were examined. */
  public static final byte ROUTE = 1;

  /** The router passed on more or less traffic. */
  public static final byte FLOW = 2;

  private final int[] nodes;
  private final byte[] reasons;
  private int count;

  public RepairTrace(int nodeCount) {
    nodes = new int[nodeCount];
    reasons = new byte[nodeCount];
  }

  public int count() {
    return count;
  }

  /** One of the routers, each of which is there once. */
  public int node(int index) {
    return nodes[index];
  }

  public byte reasons(int node) {
    return reasons[node];
  }

  public void add(int node, byte reason) {
    if (reasons[node] == 0) {
      nodes[count++] = node;
    }
    reasons[node] |= reason;
  }

  public void clear() {
    while (count > 0) {
      reasons[nodes[--count]] = 0;
    }
  }
}
