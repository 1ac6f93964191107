package org.graceful.engine.assess;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.Simulator;
import org.graceful.text.spelling.Units;

/**
 * Finds where "accept own loss" covers more than a router's own outage: the router is kept down
 * while other work cuts its traffic off anyway, so that loss lasts as long as both together.
 */
record CollateralLoss(Change change, Simulator simulator) {
  /** Once for each router, at the first such step. Moves the simulator about. */
  List<Finding> in(List<StepReport> steps) {
    Map<Job, Finding> found = new LinkedHashMap<>();
    Set<Job> inEffect = new LinkedHashSet<>();
    for (StepReport step : change.acceptsOwnLoss() ? steps : List.<StepReport>of()) {
      Job toggled = step.operation().job();
      if (!inEffect.remove(toggled)) {
        inEffect.add(toggled);
      }
      if (step.loads().stranded() > 0 && step.loads().unacceptedStranded() == 0) {
        for (Job job : inEffect) {
          if (job instanceof Maintain
              && job.target() instanceof Router
              && !found.containsKey(job)) {
            without(job, step).ifPresent(finding -> found.put(job, finding));
          }
        }
      }
    }
    return List.copyOf(found.values());
  }

  private Optional<Finding> without(Job outage, StepReport step) {
    NetworkState state = step.loads().state().copy();
    outage.revert(state);
    double lost = simulator.simulate(state).unacceptedStranded();
    if (lost == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Finding(
            Finding.Kind.COLLATERAL_LOSS,
            step.number(),
            "own loss covers other work",
            "other work cuts off %s that counts as the own loss of %s only because that is down too, and for as long"
                .formatted(Units.rate(lost), outage.subject()),
            "Make sure that this router may be down for so long, or give the traffic another path."));
  }
}
