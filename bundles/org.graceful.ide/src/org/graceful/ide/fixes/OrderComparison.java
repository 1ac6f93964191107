package org.graceful.ide.fixes;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Finding;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.Objective;
import org.graceful.text.spelling.Units;

/** Says what another order does to the figures: "mean 62.5% -> 50%, peak 100% -> 50%". */
public final class OrderComparison {
  private OrderComparison() {}

  /**
   * Gives the objective's figure and each other one that changes, for better or worse. Stranded
   * traffic comes first, since it makes the loads look better than they are.
   */
  public static String of(Optional<Assessment> before, Assessment after) {
    Objective objective = after.change().objective();
    Metric metric = objective.metric();
    String name = metric == Metric.MLU ? " " : " " + metric.keyword() + " ";
    Figure mean = Figure.of("mean" + name, before, after, order -> metric.format(order.mean()));
    Figure peak =
        Figure.of(
            "peak" + name,
            before,
            after,
            order -> metric.format(objective.isRisk() ? order.peakMlu() : order.peak()));
    Figure other = objective.isPeak() ? mean : peak;

    StringJoiner text = new StringJoiner(", ");
    if (after.stranded() > 0 || before.filter(order -> order.stranded() > 0).isPresent()) {
      text.add(Figure.of("stranded ", before, after, order -> Units.rate(order.stranded())).text());
    }
    Figure interrupted =
        Figure.of("interrupted ", before, after, order -> Units.rate(order.interrupted()));
    if (before.isPresent() && interrupted.changes()) {
      text.add(interrupted.text());
    }
    if (before.filter(order -> order.verdict().has(Finding.Kind.WINDOW_TOO_SHORT)).isPresent()) {
      text.add(
          Figure.of("takes ", before, after, order -> Units.duration(order.timetable().total()))
              .text());
    }
    text.add((objective.isPeak() ? peak : mean).text());
    Figure outage =
        Figure.of("out of service ", before, after, order -> Units.duration(order.outage()));
    if (objective.isRisk() && before.isPresent() && outage.changes()) {
      text.add(outage.text());
    }
    if (other.changes()) {
      text.add(other.text());
    }
    return text + verdict(before, after);
  }

  private static String verdict(Optional<Assessment> before, Assessment after) {
    if (!after.feasible()) {
      return " (errors remain)";
    }
    // Without this remark, an order that mends errors at a higher cost would just look worse.
    return before.filter(order -> !order.feasible() && order.cost() <= after.cost()).isPresent()
        ? " (no errors left)"
        : "";
  }

  private record Figure(String text, boolean changes) {
    static Figure of(
        String name,
        Optional<Assessment> before,
        Assessment after,
        Function<Assessment, String> value) {
      String now = value.apply(after);
      Optional<String> was = before.map(value);
      return new Figure(
          name + was.filter(old -> !old.equals(now)).map(old -> old + " -> ").orElse("") + now,
          !was.equals(Optional.of(now)));
    }
  }
}
