package org.graceful.cli.plan;

import java.util.List;
import org.graceful.cli.report.DoubtJson;
import org.graceful.cli.report.JsonFields;
import org.graceful.cli.report.OrderJson;
import org.graceful.engine.assess.Bottleneck;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.search.bound.Cut;
import org.graceful.engine.temporary.Relief;
import org.graceful.plans.search.PlannedChange;

/** The result of {@code plan --format json}. */
final class PlanJson {
  private PlanJson() {}

  static String document(List<PlannedChange> changes, BestOrderDoubts doubts) {
    return new JsonFields()
        .put("changes", changes, planned -> DoubtJson.addTo(change(planned), doubts.of(planned)))
        .document();
  }

  /** An order that breaks a limit is never under "best", where a script might carry it out. */
  private static JsonFields change(PlannedChange planned) {
    JsonFields json =
        new JsonFields()
            .put("name", planned.checked().name())
            .put("objective", planned.checked().change().objective().label())
            .put("initial", planned.found().initialCost())
            .put(
                "written",
                planned
                    .written()
                    .map(order -> OrderJson.addTo(new JsonFields(), order))
                    .orElse(null))
            .put("best", planned.feasible() ? best(planned) : null);
    planned.added().ifPresent(relief -> json.put("temporaryWeights", relief(relief)));
    DoubtJson.addEstimates(json, planned.checked().change());
    return planned.feasible() ? json : json.put("infeasible", infeasible(planned));
  }

  private static JsonFields best(PlannedChange planned) {
    JsonFields json =
        new JsonFields()
            .put("cost", planned.found().cost())
            .put("proven", planned.proven())
            .put("costProven", planned.proven() || planned.result().costProven())
            .put("solver", planned.result().solver())
            .put("improved", !planned.keepsWrittenOrder())
            .strings("remarks", planned.remarks());
    planned.result().lowerBound().ifPresent(bound -> json.put("lowerBound", bound));
    return OrderJson.addTo(json, planned.found());
  }

  private static JsonFields infeasible(PlannedChange planned) {
    JsonFields json =
        new JsonFields()
            .put("proven", planned.impossible())
            .put("closestProven", planned.proven())
            .put("solver", planned.result().solver())
            .put("peakMlu", planned.found().peakMlu())
            .put("temporaryWeights", planned.offered().map(PlanJson::relief).orElse(null))
            .strings("waysOut", planned.waysOut())
            .put("cut", planned.cut().map(PlanJson::cut).orElse(null));
    Bottleneck.of(planned.found())
        .ifPresent(
            worst ->
                json.put(
                    "bottleneck",
                    OrderJson.violation(worst.violation()).put("step", worst.step())));
    return json.put("closest", OrderJson.addTo(new JsonFields(), planned.found()));
  }

  private static JsonFields cut(Cut cut) {
    Maintain outage = cut.outage();
    return new JsonFields()
        .put("while", outage == null ? null : outage.subject())
        .put("links", cut.crossing(), OrderJson::direction)
        .mbps("demandMbps", cut.demand())
        .mbps("capacityMbps", cut.capacity())
        .put("utilisation", cut.utilisation())
        .put("message", cut.message());
  }

  private static JsonFields relief(Relief relief) {
    return new JsonFields()
        .put(
            "weights",
            relief.added(),
            job -> OrderJson.direction(job.direction()).put("weight", job.weight()))
        .put("peakMluWithout", relief.without().peakMlu())
        .put("peakMlu", relief.order().peakMlu())
        .put("feasible", relief.order().feasible());
  }
}
