package org.graceful.engine.assess;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.procedure.Action;
import org.graceful.engine.procedure.ForwardingLoops;
import org.graceful.engine.procedure.Phase;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.graph.ArcGraph;

/** Gathers the micro-loops of a step's phases. A demand that is exposed twice counts once. */
final class MicroLoopCollector {
  private final Simulator simulator;
  private final Map<Integer, Exposure> byDestination = new TreeMap<>();

  private record Exposure(int destination, List<String> cycle, BitSet sources) {
    double rate(TrafficMatrix matrix) {
      return sources.stream().mapToDouble(source -> matrix.rate(source, destination)).sum();
    }
  }

  MicroLoopCollector(Simulator simulator) {
    this.simulator = simulator;
  }

  /** Adds the loops on the way from the simulator's state to the next. */
  void addTransitionTo(NetworkState state) {
    Simulator.Preview next = simulator.preview(state);
    for (Forwarding now : simulator.forwardings()) {
      if (next.affects(now)) {
        add(now, new ForwardingLoops(now, next.of(now)));
      }
    }
  }

  private void add(Forwarding forwarding, ForwardingLoops loops) {
    if (loops.exist()) {
      Exposure exposure =
          byDestination.computeIfAbsent(
              forwarding.destination(), node -> new Exposure(node, loops.cycle(), new BitSet()));
      IntStream.range(0, forwarding.graph().nodeCount())
          .filter(loops::exposes)
          .forEach(exposure.sources()::set);
    }
  }

  MicroLoops result(Operation operation, List<Phase> phases) {
    TrafficMatrix worst =
        Collections.max(simulator.traffic(), Comparator.comparingDouble(this::exposedTraffic));
    ArcGraph graph = simulator.model().graph();
    List<MicroLoop> loops =
        byDestination.values().stream()
            .map(
                each ->
                    new MicroLoop(graph.name(each.destination()), each.cycle(), each.rate(worst)))
            .sorted(Comparator.comparingDouble(MicroLoop::exposedTraffic).reversed())
            .toList();
    boolean expanded =
        phases.stream()
            .anyMatch(
                phase ->
                    phase.action() instanceof Action.SetMetric set
                        && set.purpose() == Action.Purpose.INTERMEDIATE);
    return new MicroLoops(
        loops,
        exposedTraffic(worst),
        expanded,
        operation.job().target() instanceof Router,
        !graph.network().hierarchy().isFlat());
  }

  private double exposedTraffic(TrafficMatrix matrix) {
    return byDestination.values().stream().mapToDouble(each -> each.rate(matrix)).sum();
  }
}
