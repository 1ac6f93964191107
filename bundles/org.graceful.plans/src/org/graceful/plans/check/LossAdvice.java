package org.graceful.plans.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.graceful.dsl.print.Words;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.assess.Violation;
import org.graceful.engine.change.AcceptedLoss;
import org.graceful.engine.change.Change;
import org.graceful.engine.network.Demand;
import org.graceful.engine.network.Router;

/** The narrowest "accept" statements that cover what an order loses. */
final class LossAdvice {
  static final String OWN_LOSS = "accept own loss";

  private final Change change;
  private final List<String> statements = new ArrayList<>();
  private final List<AcceptedLoss> accepted;
  private boolean acceptsOwnLoss;

  private LossAdvice(Change change) {
    this.change = change;
    accepted = new ArrayList<>(change.acceptedLosses());
    acceptsOwnLoss = change.acceptsOwnLoss();
  }

  /**
   * All that are needed, or else more than {@code most} of them. A simulation names only the
   * largest demands of one matrix, so the order is simulated again until it loses no others.
   */
  static List<String> statements(Assessment order, int most, Progress progress) {
    LossAdvice advice = new LossAdvice(order.change());
    Assessment latest = order;
    while (advice.cover(latest) && advice.statements.size() <= most) {
      latest = new Assessor(advice.followed(), progress.muted()).assess(order.order());
    }
    return List.copyOf(advice.statements);
  }

  private Change followed() {
    return change
        .with(Change.ACCEPTED_LOSSES, accepted)
        .with(Change.ACCEPTS_OWN_LOSS, acceptsOwnLoss);
  }

  /** Adds statements for the demands that the simulation names. Returns whether there were any. */
  private boolean cover(Assessment order) {
    int known = statements.size();
    Set<Demand> own = new LinkedHashSet<>();
    Set<Demand> others = new LinkedHashSet<>();
    for (StepReport step : order.steps()) {
      Set<String> down =
          change.routersTakenDown().stream()
              .filter(router -> !acceptsOwnLoss && !step.loads().state().isUp(router))
              .map(Router::name)
              .collect(Collectors.toSet());
      for (Violation violation : step.violations()) {
        for (Demand demand : lost(violation)) {
          boolean isOwn = down.contains(demand.from()) || down.contains(demand.to());
          (isOwn ? own : others).add(new Demand(demand.from(), demand.to(), 0));
        }
      }
    }
    if (!own.isEmpty()) {
      acceptsOwnLoss = true;
      statements.add(OWN_LOSS);
    }
    while (!others.isEmpty()) {
      statements.add("accept loss " + acceptMostCovering(others));
    }
    return statements.size() > known;
  }

  private static List<Demand> lost(Violation violation) {
    if (violation instanceof Violation.LossInside inside) {
      return inside.loss().demands();
    }
    return violation instanceof Violation.Stranding stranding ? stranding.demands() : List.of();
  }

  /**
   * Removes the first demand, and the others of the router that is cut off if there are more than
   * its two directions: to name its peer would waive far more than is lost.
   */
  private String acceptMostCovering(Set<Demand> lost) {
    Demand first = lost.iterator().next();
    String end = count(lost, first.from()) > count(lost, first.to()) ? first.from() : first.to();
    if (count(lost, first.from()) == count(lost, first.to())) {
      lost.remove(first);
      accepted.add(new AcceptedLoss(first.from(), first.to()));
      return Words.name(first.from()) + " -> " + Words.name(first.to());
    }
    lost.removeIf(demand -> touches(demand, end));
    boolean isRouter = change.network().isRouter(end);
    accepted.addAll(isRouter ? AcceptedLoss.of(end) : List.of(new AcceptedLoss(null, end)));
    return (isRouter ? "of " : "to ") + Words.name(end);
  }

  private static long count(Set<Demand> demands, String end) {
    return demands.stream().filter(demand -> touches(demand, end)).count();
  }

  private static boolean touches(Demand demand, String end) {
    return demand.from().equals(end) || demand.to().equals(end);
  }
}
