package org.graceful.engine.routing;

import java.util.Arrays;
import org.graceful.engine.network.Router;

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
        outage.links().stream()
            .flatMap(link -> link.directions().stream())
            .map(graph::arcsOver)
            .flatMapToInt(Arrays::stream)
            .distinct()
            .toArray(),
        router == null ? NO_ROUTER : graph.network().nodeIndex(router.name()));
  }

  boolean failsRouter() {
    return router != NO_ROUTER;
  }

  /** Whether the target is nowhere but at the failed router. */
  boolean failsTarget(int target, ArcGraph graph) {
    return graph.exits[target].length == 1 && graph.exits[target][0] == router;
  }
}
