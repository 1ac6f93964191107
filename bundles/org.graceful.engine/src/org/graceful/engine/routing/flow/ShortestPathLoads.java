package org.graceful.engine.routing.flow;

import java.util.Arrays;
import org.graceful.engine.routing.graph.ArcGraph;

/**
 * The loads of the traffic to a router, from nothing but the arcs that are on shortest paths to it.
 * Holds scratch space, so each thread needs its own.
 */
public final class ShortestPathLoads {
  private final FlowModel model;
  private final ArcGraph graph;
  private final FlowOrder flowOrder;
  private final WorstChoice worstChoice;
  private final LoadDifference.Collector stranded;

  /** By router, like the demands. They hold no distances. */
  private final Forwarding[] forwardings;

  private final double[][] demands;

  public ShortestPathLoads(FlowModel model) {
    this.model = model;
    graph = model.graph;
    flowOrder = new FlowOrder(graph);
    worstChoice = new WorstChoice(model);
    stranded = new LoadDifference.Collector(model);
    forwardings = new Forwarding[graph.nodeCount()];
    Arrays.setAll(forwardings, router -> new Forwarding(model, router));
    demands = new double[forwardings.length][];
    Arrays.setAll(demands, router -> forwardings[router].throughput.clone());
  }

  /** How often a router has been looked at for the worst choice, as a measure of work. */
  public long visits() {
    return worstChoice.visits();
  }

  /**
   * Tells the loads in parts, so that a slot may come more than once.
   *
   * @param shortestArcs a bit for each arc
   */
  public void forEach(int router, long[] shortestArcs, LoadDifference.Consumer loads) {
    Forwarding forwarding = forwardings[router];
    Arrays.fill(forwarding.used, false);
    Arrays.fill(forwarding.hopCount, 0);
    Arrays.fill(forwarding.firstHop, -1);
    for (int word = 0; word < shortestArcs.length; word++) {
      for (long rest = shortestArcs[word]; rest != 0; rest &= rest - 1) {
        int arc = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
        forwarding.used[arc] = true;
        if (forwarding.hopCount[graph.tail(arc)]++ == 0) {
          forwarding.firstHop[graph.tail(arc)] = arc;
        }
      }
    }
    forwarding.spread(demands[router], flowOrder.of(forwarding));
    for (int node = 0; node < forwardings.length; node++) {
      if (forwarding.hopCount[node] == 0 && node != router) {
        model.strand(node, router, 1, stranded.pending());
      }
      for (int arc = forwarding.firstHop[node]; arc >= 0; arc = forwarding.hopAfter(arc)) {
        for (int matrix = 0; matrix < model.matrices; matrix++) {
          for (int channel : graph.channels(arc)) {
            loads.accept(
                model.slot(matrix, channel), forwarding.share[matrix * forwardings.length + node]);
          }
        }
      }
    }
    stranded.take(model.channels);
    stranded.take(model.channels + 1);
    stranded.build().forEach(loads);
    WorstChoice.Surplus surplus = worstChoice.surplusOf(forwarding);
    if (surplus != null) {
      surplus.loads().forEach(loads);
    }
  }
}
