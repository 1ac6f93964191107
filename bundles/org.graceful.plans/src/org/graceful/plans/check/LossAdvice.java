package org.graceful.plans.check;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.graceful.dsl.print.Words;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.assess.Violation;
import org.graceful.engine.network.Demand;
import org.graceful.engine.network.Router;

/** The narrowest "accept" statements that cover what an order loses. */
record LossAdvice(Assessment order) {
  static final String OWN_LOSS = "accept own loss";

  /** Of the largest demands, as the simulation names no others. */
  List<String> statements() {
    Set<String> statements = new LinkedHashSet<>();
    Set<Demand> others = new LinkedHashSet<>();
    Set<String> takenDown =
        order.change().routersTakenDown().stream().map(Router::name).collect(Collectors.toSet());
    for (StepReport step : order.steps()) {
      Predicate<String> isDown =
          name -> takenDown.contains(name) && !step.loads().state().isUp(router(name));
      for (Violation violation : step.violations()) {
        for (Demand demand : lost(violation)) {
          if (isDown.test(demand.from()) || isDown.test(demand.to())) {
            statements.add(OWN_LOSS);
          } else {
            others.add(new Demand(demand.from(), demand.to(), 0));
          }
        }
      }
    }
    while (!others.isEmpty()) {
      statements.add("accept loss " + takeMostCovering(others));
    }
    return List.copyOf(statements);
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
  private String takeMostCovering(Set<Demand> lost) {
    Demand first = lost.iterator().next();
    String end = count(lost, first.from()) > count(lost, first.to()) ? first.from() : first.to();
    if (count(lost, first.from()) == count(lost, first.to())) {
      lost.remove(first);
      return Words.name(first.from()) + " -> " + Words.name(first.to());
    }
    lost.removeIf(demand -> touches(demand, end));
    return (order.change().network().isRouter(end) ? "of " : "to ") + Words.name(end);
  }

  private static long count(Set<Demand> demands, String end) {
    return demands.stream().filter(demand -> touches(demand, end)).count();
  }

  private static boolean touches(Demand demand, String end) {
    return demand.from().equals(end) || demand.to().equals(end);
  }

  private Router router(String name) {
    return order.change().network().router(name).orElseThrow();
  }
}
