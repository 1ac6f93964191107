package org.graceful.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.change.Objective;
import org.graceful.ide.fixes.BestOrder;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.text.spelling.Units;

/** Figures that an editor shows at the end of a line, counted from 1. */
public record Hint(int line, String text) {

  /** The MLU after each written step, and the whole order's cost on the line that opens it. */
  public static List<Hint> allIn(
      CheckedFile file, Function<CheckedChange, Optional<BestOrder>> bestOrders) {
    SortedMap<Integer, List<String>> byLine = new TreeMap<>();
    for (CheckedChange change : file.changes()) {
      change
          .assessment()
          .ifPresent(
              order -> {
                int heading = change.orderLocation().orElse(change.nameLocation()).line();
                byLine
                    .computeIfAbsent(heading, line -> new ArrayList<>())
                    .add(summary(change, order, bestOrders.apply(change)));
                Map<Integer, List<StepReport>> steps =
                    order.steps().stream()
                        .collect(
                            Collectors.groupingBy(
                                step ->
                                    change.steps().get(step.number() - 1).location().endLine()));
                steps.forEach(
                    (line, reports) ->
                        byLine
                            .computeIfAbsent(line, key -> new ArrayList<>())
                            .add(figures(reports, order)));
              });
    }
    return byLine.entrySet().stream()
        .map(entry -> new Hint(entry.getKey(), String.join("; ", entry.getValue())))
        .toList();
  }

  private static String summary(
      CheckedChange change, Assessment written, Optional<BestOrder> best) {
    Objective objective = change.change().objective();
    Function<Assessment, String> cost =
        order ->
            objective.metric().format(order.cost())
                + (order.stranded() > 0 ? " with traffic stranded" : "");
    return (objective.isRisk() ? "peak" : objective.label())
        + " "
        + cost.apply(written)
        + best.filter(found -> found.improves(change))
            .map(
                found ->
                    (found.settled() ? ", best " : ", best so far ") + cost.apply(found.order()))
            .orElse("");
  }

  /** A job without an order block can stand for many steps. */
  private static String figures(List<StepReport> steps, Assessment order) {
    String mlu =
        steps.size() <= 2
            ? steps.stream()
                .map(step -> Units.percent(step.mlu()))
                .collect(Collectors.joining(", then "))
            : "up to %s in %s steps"
                .formatted(
                    Units.percent(steps.stream().mapToDouble(StepReport::mlu).max().orElse(0)),
                    steps.size());
    double stranded = steps.stream().mapToDouble(step -> step.loads().stranded()).max().orElse(0);
    OptionalDouble inside =
        steps.stream().flatMapToDouble(step -> order.peakInside(step).stream()).max();
    return "MLU "
        + mlu
        + (inside.isPresent() ? ", " + Units.percent(inside.getAsDouble()) + " inside a step" : "")
        + (stranded > 0 ? ", " + Units.rate(stranded) + " stranded" : "");
  }
}
