package org.graceful.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graceful.dsl.values.WrittenStep;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.Direction;
import org.graceful.engine.routing.Loads;
import org.graceful.plans.check.CheckedChange;
import org.graceful.text.spelling.Units;

/** What a step does to the network. */
final class StepHover {
  private static final int MOST_REROUTES = 3;

  private StepHover() {}

  static Optional<Explanation> at(CheckedChange change, int offset) {
    List<WrittenStep> steps = change.steps();
    return IntStream.range(0, steps.size())
        .filter(index -> steps.get(index).location().touches(offset))
        .mapToObj(index -> explain(change, index))
        .findFirst();
  }

  private static Explanation explain(CheckedChange change, int index) {
    WrittenStep step = change.steps().get(index);
    List<String> lines = new ArrayList<>();
    if (step.operation().job().object() instanceof Direction direction) {
      List<Operation> order = change.steps().stream().map(WrittenStep::operation).toList();
      lines.add(
          "Weight "
              + change.change().stateAfter(order.subList(0, index)).weight(direction)
              + " -> "
              + change.change().stateAfter(order.subList(0, index + 1)).weight(direction));
    }
    String missing =
        change.writtenOrder().isPresent()
            ? "Save to simulate this step."
            : "Mend the order to simulate this step.";
    lines.addAll(change.assessment().map(order -> figures(order, index)).orElse(List.of(missing)));
    String title =
        "Step " + (index + 1) + " of " + change.steps().size() + ": " + step.operation().label();
    return new Explanation(step.location(), title, lines);
  }

  private static List<String> figures(Assessment order, int index) {
    StepReport step = order.steps().get(index);
    Loads before = order.before(step);
    List<String> lines = new ArrayList<>();
    lines.add(
        "MLU "
            + Units.percent(before.mlu())
            + " -> "
            + Units.percent(step.mlu())
            + step.loads().hottest().map(hottest -> ", hottest " + hottest.label()).orElse(""));
    if (!Units.percent(step.peakMlu()).equals(Units.percent(step.mlu()))) {
      lines.add("Up to " + Units.percent(step.peakMlu()) + " while its commands are typed");
    }
    Metric metric = order.change().objective().metric();
    if (metric != Metric.MLU) {
      lines.add(
          "Cost ("
              + metric.keyword()
              + ") "
              + metric.format(before.cost(metric))
              + " -> "
              + metric.format(step.cost()));
    }
    if (step.loads().stranded() > 0) {
      lines.add(Units.rate(step.loads().stranded()) + " of traffic has no path");
    }
    lines.add(
        step.movedTraffic() > 0
            ? Units.rate(step.movedTraffic()) + " of traffic changes path"
            : "No traffic changes path");
    step.reroutes().stream()
        .limit(MOST_REROUTES)
        .forEach(reroute -> lines.add("  " + reroute.message()));
    return lines;
  }
}
