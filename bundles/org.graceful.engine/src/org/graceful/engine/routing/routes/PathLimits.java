package org.graceful.engine.routing.routes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.graph.Digraph;

/** How many equal paths each router uses at once, and how long a path it takes. */
public final class PathLimits {
  private final int[] maxPaths;
  private final int[] choosers;
  private final long[] longestPathAt;
  private final long longestPath;

  /** The limits that the needs include. */
  public PathLimits(ArcGraph graph, RoutingNeeds needs) {
    this(graph, needs.has(RoutingFeature.PATH_CHOICE), needs.has(RoutingFeature.LENGTH_LIMIT));
  }

  PathLimits(ArcGraph graph, boolean onNumber, boolean onLength) {
    Network network = graph.network();
    maxPaths =
        network.nodes().stream()
            .mapToInt(
                node ->
                    onNumber && node instanceof Router router
                        ? router.maxPaths()
                        : Router.ALL_PATHS)
            .toArray();
    choosers =
        IntStream.range(0, maxPaths.length)
            .filter(node -> graph.firstOut(node + 1) - graph.firstOut(node) > maxPaths[node])
            .toArray();
    longestPathAt =
        network.nodes().stream()
            .mapToLong(
                node -> onLength ? network.protocolAt(node.name()).longestPath() : Long.MAX_VALUE)
            .map(length -> Math.min(length, Digraph.UNREACHABLE - 1))
            .toArray();
    longestPath = Arrays.stream(longestPathAt).max().orElse(0);
  }

  public int maxPaths(int node) {
    return maxPaths[node];
  }

  /** The routers that have more arcs than they use at once. Do not change the array. */
  public int[] choosers() {
    return choosers;
  }

  /** Whether some router could come to have more equal-cost next hops than it uses. */
  public boolean mayChoose() {
    return choosers.length > 0;
  }

  /** The longest path that is a route for any router. */
  public long longestPath() {
    return longestPath;
  }

  long longestPathAt(int node) {
    return longestPathAt[node];
  }
}
