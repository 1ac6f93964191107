package org.graceful.figures;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.graceful.engine.Tolerance;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Metric;

/**
 * One metric over the steps of both orders. Each list starts with the initial state, or is empty.
 *
 * @param inside for each written step, the highest MLU inside it where that tops the states around
 *     it, and else 0
 * @param limit the limit on every link, if the metric is the MLU
 */
public record CostSeries(
    Metric metric,
    List<Double> written,
    List<Double> best,
    List<Double> inside,
    OptionalDouble limit) {
  /** The cost; and the MLU too, where the cost is another metric and the MLU has a limit. */
  public static List<CostSeries> of(
      Change change, Optional<Assessment> written, Optional<Assessment> best) {
    Metric metric = change.objective().metric();
    CostSeries cost = of(change, written, best, metric);
    CostSeries mlu = of(change, written, best, Metric.MLU);
    if (cost.written.isEmpty() && cost.best.isEmpty()) {
      return List.of();
    }
    return metric != Metric.MLU && mlu.limit.isPresent() ? List.of(cost, mlu) : List.of(cost);
  }

  private static CostSeries of(
      Change change, Optional<Assessment> written, Optional<Assessment> best, Metric metric) {
    OptionalDouble limit = metric == Metric.MLU ? change.mluLimit() : OptionalDouble.empty();
    return new CostSeries(
        metric,
        values(written, metric),
        values(best, metric),
        written
            .filter(order -> metric == Metric.MLU)
            .map(CostSeries::peaksInside)
            .orElse(List.of()),
        limit);
  }

  private static List<Double> peaksInside(Assessment order) {
    return Stream.concat(
            Stream.of(0.0), order.steps().stream().map(step -> order.peakInside(step).orElse(0)))
        .toList();
  }

  private static List<Double> values(Optional<Assessment> order, Metric metric) {
    List<Double> values = new ArrayList<>();
    order.ifPresent(
        shown -> {
          boolean mlu = metric == Metric.MLU;
          values.add(mlu ? shown.initial().mlu() : shown.initialCost());
          shown.steps().forEach(step -> values.add(mlu ? step.mlu() : step.cost()));
        });
    return values;
  }

  public int steps() {
    return Math.max(written.size(), best.size()) - 1;
  }

  /** Round values, evenly spaced, that enclose all that is drawn: about that many, at least two. */
  public List<Double> ticks(int wanted) {
    DoubleSummaryStatistics range =
        DoubleStream.concat(
                Stream.of(written.stream(), best.stream(), inside.stream().filter(peak -> peak > 0))
                    .flatMap(Function.identity())
                    .mapToDouble(value -> value),
                limit.stream())
            .summaryStatistics();
    double span = Math.max(range.getMax() - range.getMin(), 0.02 * Math.max(1, range.getMax()));
    double spacing = RoundNumbers.atLeast(span / Math.max(1, wanted - 1));
    long first = (long) Math.floor(range.getMin() / spacing + Tolerance.RATIO);
    long last = Math.max(first + 1, (long) Math.ceil(range.getMax() / spacing - Tolerance.RATIO));
    return LongStream.rangeClosed(first, last).mapToObj(tick -> tick * spacing).toList();
  }
}
