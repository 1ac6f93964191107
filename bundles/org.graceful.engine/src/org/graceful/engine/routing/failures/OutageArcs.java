package org.graceful.engine.routing.failures;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.graph.Digraph;

/**
 * An outage in terms of the graph.
 *
 * @param router the node that fails, or {@link #NO_ROUTER}
 */
record OutageArcs(int[] arcs, int router) {
  static final int NO_ROUTER = -1;

  static OutageArcs of(Outage outage, ArcGraph graph) {
    Router router = outage.router();
    return new OutageArcs(
        graph.arcsOver(
            outage.links().stream().flatMap(link -> link.directions().stream()).toList()),
        router == null ? NO_ROUTER : graph.network().nodeIndex(router.name()));
  }

  boolean failsRouter() {
    return router != NO_ROUTER;
  }

  /**
   * Whether all that the arcs which were up connected stays connected, but for the failed router.
   *
   * @param graph the whole one, or an area with the arcs and the router by their positions there
   */
  boolean leaveConnected(Digraph graph, int[] weights, int[] failedWeights) {
    int[] lost =
        Arrays.stream(arcs).filter(arc -> graph.weight(weights, arc) != Digraph.DOWN).toArray();
    BitSet beyondRouter = new BitSet();
    Arrays.stream(lost)
        .filter(arc -> graph.tail(arc) == router)
        .forEach(arc -> beyondRouter.set(graph.head(arc)));
    for (int arc : lost) {
      BitSet missing = new BitSet();
      if (graph.head(arc) == router) {
        missing.or(beyondRouter);
      } else if (graph.tail(arc) != router) {
        missing.set(graph.head(arc));
      }
      missing.clear(graph.tail(arc));
      IntPredicate wasLast =
          node -> {
            missing.clear(node);
            return missing.isEmpty();
          };
      if (!missing.isEmpty() && !graph.reaches(graph.tail(arc), failedWeights, wasLast)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the target is nowhere but at the failed router. */
  boolean failsTarget(int target, ArcGraph graph) {
    return graph.targets().exits(target).length == 1 && graph.targets().exits(target)[0] == router;
  }
}
