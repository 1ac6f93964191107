package org.graceful.engine.routing.routes;

import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.graceful.engine.network.Network;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.graph.Digraph;

/**
 * What can make a network's routing more than an even split over all shortest paths to a router.
 * Anything new of that kind gets a constant here, which turns every {@link Shortcut} off for the
 * networks that have it.
 */
public enum RoutingFeature {
  /** Several OSPF areas or IS-IS levels. */
  AREAS(graph -> !graph.network().hierarchy().isFlat()),

  /** Destinations, whose traffic leaves at one of their exits. */
  EXITS(graph -> !graph.network().destinations().isEmpty()),

  /** A router has more neighbours than its path limit lets it use at once. */
  PATH_CHOICE(graph -> new PathLimits(graph, true, false).mayChoose()),

  /** Some router takes no path above a certain length. */
  LENGTH_LIMIT(graph -> lengthLimits(graph).anyMatch(length -> length < Digraph.UNREACHABLE)),

  /** The routers differ in that length. */
  UNEQUAL_LENGTH_LIMITS(graph -> lengthLimits(graph).distinct().count() > 1),
  /**
   * A job moves a router's traffic to another, or changes its style of metrics. No network has this
   * by itself.
   */
  MOVED_OR_RESTYLED_ROUTERS(graph -> false);

  private final Predicate<ArcGraph> test;

  RoutingFeature(Predicate<ArcGraph> test) {
    this.test = test;
  }

  boolean isIn(ArcGraph graph) {
    return test.test(graph);
  }

  private static LongStream lengthLimits(ArcGraph graph) {
    Network network = graph.network();
    return network.nodes().stream()
        .mapToLong(node -> network.protocolAt(node.name()).longestPath());
  }
}
