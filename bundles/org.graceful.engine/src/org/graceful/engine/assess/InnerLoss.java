package org.graceful.engine.assess;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graceful.engine.Tolerance;
import org.graceful.engine.network.Demand;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.procedure.Action;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.routes.Shortcut;
import org.graceful.text.spelling.Units;

/**
 * Traffic that loops or has no path between two actions of a step, although it arrives both before
 * the step and after it.
 *
 * @param action the one after which most is lost
 * @param rate under the matrix that makes it highest
 * @param demands the largest of them
 */
public record InnerLoss(Action action, double rate, List<Demand> demands, List<RoutingLoop> loops) {
  private static final int DEMANDS_SHOWN = 10;

  /**
   * The worst moment inside the step, if anything is lost there. Moves the simulator about.
   *
   * @param includingAccepted whether demands count whose loss the change accepts
   */
  static Optional<InnerLoss> of(
      Simulator simulator,
      NetworkState before,
      List<PhaseReport> phases,
      NetworkState after,
      boolean includingAccepted) {
    // On plain shortest paths a weight cuts nothing off, and an outage only what it leaves cut off.
    if (simulator.model().needs().allows(Shortcut.CONNECTED_IS_REACHABLE)) {
      return Optional.empty();
    }
    return phases.stream()
        .filter(phase -> phase.loads().stranded() > 0)
        .flatMap(phase -> at(simulator, before, phase, after, includingAccepted).stream())
        .reduce((worst, next) -> next.rate > worst.rate ? next : worst);
  }

  private static Optional<InnerLoss> at(
      Simulator simulator,
      NetworkState before,
      PhaseReport phase,
      NetworkState after,
      boolean includingAccepted) {
    FlowModel model = simulator.model();
    simulator.moveTo(phase.loads().state());
    List<Simulator.Preview> ends = List.of(simulator.preview(before), simulator.preview(after));
    Map<Integer, double[]> shares = new LinkedHashMap<>();
    for (Forwarding inside : simulator.forwardings()) {
      int target = inside.destination();
      double[] lost = new double[model.graph().nodeCount()];
      Arrays.setAll(
          lost,
          from ->
              includingAccepted || !model.losses().accepts(from, target)
                  ? inside.lostShare(from)
                  : 0);
      if (Arrays.stream(lost).anyMatch(share -> share > 0)) {
        Forwarding first = ends.get(0).of(inside);
        Forwarding last = ends.get(1).of(inside);
        Arrays.setAll(
            lost, from -> lost[from] - Math.max(first.lostShare(from), last.lostShare(from)));
        shares.put(target, lost);
      }
    }
    return simulator.traffic().stream()
        .map(matrix -> under(matrix, shares, model.graph(), phase.action()))
        .filter(loss -> loss.rate > 0)
        .max(Comparator.comparingDouble(InnerLoss::rate))
        .map(
            loss ->
                new InnerLoss(
                    loss.action,
                    loss.rate,
                    loss.demands,
                    RoutingLoop.in(simulator, phase.loads().state())));
  }

  private static InnerLoss under(
      TrafficMatrix matrix, Map<Integer, double[]> shares, ArcGraph graph, Action action) {
    TopRates<Demand> largest = new TopRates<>(DEMANDS_SHOWN);
    double total = 0;
    for (Map.Entry<Integer, double[]> target : shares.entrySet()) {
      for (int node = 0; node < target.getValue().length; node++) {
        int from = node;
        double share = target.getValue()[from];
        double rate = share > Tolerance.SHARE ? share * matrix.rate(from, target.getKey()) : 0;
        if (rate > 0) {
          total += rate;
          largest.offer(
              rate, () -> new Demand(graph.name(from), graph.name(target.getKey()), rate));
        }
      }
    }
    return new InnerLoss(action, total, largest.items(), List.of());
  }

  /** For people. */
  public String message() {
    return "inside the step, after '%s', %s does not arrive until the next action%s"
        .formatted(
            action.label(), Units.rate(rate), loops.isEmpty() ? "" : ": " + loops.get(0).message());
  }
}
