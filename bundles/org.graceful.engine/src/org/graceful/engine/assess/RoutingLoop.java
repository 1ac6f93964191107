package org.graceful.engine.assess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;

/**
 * Routers that pass traffic round in a circle once they have converged, unlike a {@link MicroLoop}.
 *
 * @param rate the traffic that enters the loop, under the matrix that makes it highest
 */
public record RoutingLoop(String destination, List<String> routers, double rate) {
  private static final int ROUTERS_SHOWN = 6;

  /** The loops that traffic enters in the state, the largest first. Moves the simulator there. */
  public static List<RoutingLoop> in(Simulator simulator, NetworkState state) {
    simulator.moveTo(state);
    ArcGraph graph = simulator.model().graph();
    List<RoutingLoop> loops = new ArrayList<>();
    for (Forwarding forwarding : simulator.forwardings()) {
      List<String> routers =
          IntStream.range(0, graph.nodeCount())
              .filter(forwarding::isInLoop)
              .mapToObj(graph::name)
              .toList();
      double rate =
          routers.isEmpty()
              ? 0
              : simulator.traffic().stream()
                  .mapToDouble(matrix -> entering(forwarding, matrix))
                  .reduce(0, Math::max);
      if (rate > 0) {
        loops.add(new RoutingLoop(graph.name(forwarding.destination()), routers, rate));
      }
    }
    loops.sort(Comparator.comparingDouble(RoutingLoop::rate).reversed());
    return List.copyOf(loops);
  }

  private static double entering(Forwarding forwarding, TrafficMatrix matrix) {
    return IntStream.range(0, forwarding.graph().nodeCount())
        .mapToDouble(
            source ->
                forwarding.loopingShare(source) * matrix.rate(source, forwarding.destination()))
        .sum();
  }

  /** For people: "3G to a5 loops between a1 and a2". */
  public String message() {
    return "%s to %s loops between %s"
        .formatted(Units.rate(rate), destination, Prose.allOf(routers, ROUTERS_SHOWN));
  }
}
