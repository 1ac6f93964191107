package org.graceful.tickets.content;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.change.Metric;
import org.graceful.figures.CostChart;
import org.graceful.figures.PeakMap;
import org.graceful.text.spelling.Percent;
import org.graceful.tickets.document.Block;
import org.graceful.tickets.document.Block.Figure;
import org.graceful.tickets.document.Block.Paragraph;
import org.graceful.tickets.document.Block.Table;
import org.graceful.tickets.runbook.Runbook;

/**
 * The chart and the map, and the naive order's figures where they differ from the written one's.
 */
final class LoadSection {
  private LoadSection() {}

  static List<Block> blocks(Runbook runbook) {
    if (runbook.steps().isEmpty()) {
      return List.of(Paragraph.of("The change has no steps."));
    }
    List<Block> blocks = new ArrayList<>();
    List<List<String>> rows = comparison(runbook);
    boolean differs = rows.stream().anyMatch(row -> !row.get(1).equals(row.get(2)));
    blocks.add(
        Paragraph.of(
            "The highest link utilisation (MLU) peaks at %s, and its mean after the steps is %s.%s"
                .formatted(
                    Percent.UP.whole(runbook.written().peakMlu()),
                    Percent.UP.whole(mlus(runbook.written()).getAverage()),
                    differs
                        ? " The naive order does the jobs as listed, each maintenance down and straight up again."
                        : "")));
    if (differs) {
      blocks.add(new Table(List.of("Measure", "This order", "Naive order"), rows));
    }
    Assessment baseline = differs ? runbook.naive() : runbook.written();
    blocks.add(
        new Figure(
            "The highest utilisation of each link at any moment of the change. Each half of a line is the traffic that leaves the router at its end. The routers in black get commands.",
            () -> PeakMap.of(runbook.written(), runbook.routers())));
    blocks.add(
        new Figure(
            "The highest link utilisation after each step.",
            () -> CostChart.of(runbook.written(), baseline, Metric.MLU)));
    if (isFortzThorup(runbook)) {
      blocks.add(
          new Figure(
              "The Fortz-Thorup cost after each step.",
              () -> CostChart.of(runbook.written(), baseline, Metric.FT)));
    }
    return blocks;
  }

  private static List<List<String>> comparison(Runbook runbook) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        row(runbook, "Peak MLU after a step", order -> Percent.UP.whole(mlus(order).getMax())));
    rows.add(
        row(runbook, "Peak MLU, inside steps too", order -> Percent.UP.whole(order.peakMlu())));
    rows.add(row(runbook, "Mean MLU", order -> Percent.UP.whole(mlus(order).getAverage())));
    if (isFortzThorup(runbook)) {
      rows.add(row(runbook, "Peak Fortz-Thorup cost", order -> Metric.FT.format(order.peak())));
      rows.add(row(runbook, "Mean Fortz-Thorup cost", order -> Metric.FT.format(order.mean())));
    }
    rows.add(row(runbook, "Meets the limits and rules", order -> order.feasible() ? "yes" : "no"));
    return rows;
  }

  private static boolean isFortzThorup(Runbook runbook) {
    return runbook.change().objective().metric() == Metric.FT;
  }

  private static DoubleSummaryStatistics mlus(Assessment order) {
    return order.steps().stream().mapToDouble(StepReport::mlu).summaryStatistics();
  }

  private static List<String> row(
      Runbook runbook, String measure, Function<Assessment, String> value) {
    return List.of(measure, value.apply(runbook.written()), value.apply(runbook.naive()));
  }
}
