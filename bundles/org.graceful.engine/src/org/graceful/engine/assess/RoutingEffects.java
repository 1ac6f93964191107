package org.graceful.engine.assess;

import java.util.ArrayList;
import java.util.List;
import org.graceful.engine.Progress;
import org.graceful.engine.Tolerance;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.FlowModel;
import org.jspecify.annotations.Nullable;

/**
 * What a step does to routing that its loads do not show.
 *
 * @param loops after the step
 * @param innerLoss null unless traffic is lost between its actions, be that accepted or not
 * @param noRouteCause for people, if traffic that the change needs has links to take but no route
 */
public record RoutingEffects(
    List<IncompleteDrain> incompleteDrains,
    List<ExitShift> exitShifts,
    List<AreaSplit> splits,
    List<RoutingLoop> loops,
    @Nullable InnerLoss innerLoss,
    @Nullable String noRouteCause) {

  /** The effects of the step with those phases. Moves the simulator about. */
  static RoutingEffects of(
      Simulator simulator, Loads before, List<PhaseReport> phases, Loads after) {
    return new RoutingEffects(
        IncompleteDrain.of(before, phases, after),
        ExitShift.between(simulator, before.state(), after.state()),
        AreaSplit.between(before.state(), after.state()),
        after.unacceptedStranded() > 0 ? RoutingLoop.in(simulator, after.state()) : List.of(),
        InnerLoss.of(simulator, before.state(), phases, after.state(), true).orElse(null),
        noRouteCause(simulator.model(), after));
  }

  private static @Nullable String noRouteCause(FlowModel model, Loads loads) {
    FlowModel relaxed = loads.unacceptedStranded() > 0 ? model.relaxed() : model;
    if (relaxed == model
        || new Simulator(relaxed, Progress.NONE).simulate(loads.state()).unacceptedStranded()
            >= loads.unacceptedStranded() * (1 - Tolerance.RATIO)) {
      return null;
    }
    Network network = loads.state().network();
    List<String> causes = new ArrayList<>();
    if (!network.hierarchy().isFlat()) {
      causes.add(
          network.protocol().isIsis()
              ? "no route to it is passed between the levels, or a default route or range leads to a router that has none"
              : "no route to it is passed between the areas, or a default route or range leads to a border router that has none");
    }
    if (network.routers().stream()
        .anyMatch(
            router -> loads.state().settings(router.name()).style() == Protocol.ISIS_NARROW)) {
      causes.add(
          "the path costs more than the "
              + Protocol.ISIS_NARROW.longestPath()
              + " that narrow metrics allow");
    }
    return "links lead to its target, but " + String.join(", or ", causes);
  }

  /** The traffic that the step interrupts for a moment: shut under load, or lost inside it. */
  public double interrupted() {
    return incompleteDrains.stream().mapToDouble(IncompleteDrain::rate).sum()
        + (innerLoss == null ? 0 : innerLoss.rate());
  }

  /** The traffic that changes exit, in bit/s. */
  public double exitTraffic() {
    return exitShifts.stream().mapToDouble(ExitShift::rate).sum();
  }
}
