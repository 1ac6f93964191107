package org.graceful.figures;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Metric;
import org.graceful.figures.Drawing.Dot;
import org.graceful.figures.Drawing.Key;
import org.graceful.figures.Drawing.Label;
import org.graceful.figures.Drawing.Line;
import org.graceful.figures.Drawing.Pen;
import org.graceful.figures.layout.Point;
import org.graceful.text.spelling.Units;

/** The cost after each step, of the written and of the naive order. */
public final class CostChart {
  private static final double WIDTH = 760;
  private static final double HEIGHT = 250;
  private static final double LEFT = 52;
  private static final double RIGHT = WIDTH - 20;
  private static final double TOP = 12;
  private static final double BOTTOM = HEIGHT - 40;
  private static final Pen WRITTEN = new Pen("#0b5cad", 2.5, false);
  private static final Pen NAIVE = new Pen("#7b838c", 1.5, true);
  private static final Pen INSIDE = new Pen("#d9620f", 2.5, false);
  private static final Pen LIMIT = new Pen("#a8182b", 1, false);
  private static final Pen GRID = new Pen("#e1e4e8", 1, false);

  private final Assessment written;
  private final Assessment naive;
  private final Metric metric;
  private final List<Line> lines = new ArrayList<>();
  private final List<Dot> dots = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();
  private final Set<Key> legend = new LinkedHashSet<>();
  private final double tick;
  private final int ticks;

  private CostChart(Assessment written, Assessment naive, Metric metric) {
    this.written = written;
    this.naive = naive;
    this.metric = metric;
    DoubleStream marks =
        metric == Metric.MLU
            ? DoubleStream.concat(DoubleStream.of(written.peakMlu()), limits())
            : DoubleStream.empty();
    DoubleStream costs = DoubleStream.concat(costs(written), costs(naive));
    double highest = Math.max(0.01, DoubleStream.concat(costs, marks).max().orElseThrow());
    tick = RoundNumbers.atLeast(highest / 6);
    ticks = (int) (highest / tick) + 1;
  }

  /** Draws one metric; the chart of the MLU also has the limit and the peaks inside steps. */
  public static Drawing of(Assessment written, Assessment naive, Metric metric) {
    return new CostChart(written, naive, metric).draw();
  }

  private Drawing draw() {
    drawAxes();
    legend.add(new Key(WRITTEN, "this ticket's order"));
    if (!naive.order().equals(written.order())) {
      lines.add(new Line(curve(naive), NAIVE, ""));
      legend.add(new Key(NAIVE, "naive order"));
    }
    lines.add(new Line(curve(written), WRITTEN, ""));
    written.steps().forEach(this::drawStep);
    if (metric == Metric.MLU) {
      limits()
          .forEach(
              limit -> {
                lines.add(
                    new Line(List.of(at(0, limit), new Point(RIGHT, at(0, limit).y())), LIMIT, ""));
                legend.add(new Key(LIMIT, "limit " + Units.percent(limit)));
              });
    }
    return new Drawing(WIDTH, HEIGHT, lines, dots, labels, List.copyOf(legend));
  }

  private void drawAxes() {
    for (int i = 0; i <= ticks; i++) {
      Point left = at(0, i * tick);
      lines.add(new Line(List.of(left, new Point(RIGHT, left.y())), GRID, ""));
      labels.add(
          new Label(new Point(LEFT - 8, left.y() + 4), "end", metric.format(i * tick), false));
    }
    int every = (int) Math.max(1, RoundNumbers.atLeast(Math.max(1, written.steps().size()) / 24.0));
    for (int step = 0; step <= written.steps().size(); step += every) {
      String text = step == 0 ? "start" : String.valueOf(step);
      labels.add(new Label(new Point(at(step, 0).x(), BOTTOM + 16), "middle", text, false));
    }
    labels.add(new Label(new Point((LEFT + RIGHT) / 2, HEIGHT - 6), "middle", "after step", false));
  }

  private void drawStep(StepReport report) {
    double cost = report.loads().cost(metric);
    Point point = at(report.number(), cost);
    if (metric == Metric.MLU && written.peakInside(report).isPresent()) {
      lines.add(
          new Line(
              List.of(point, at(report.number(), report.peakMlu())),
              INSIDE,
              Units.percent(report.peakMlu())));
      legend.add(new Key(INSIDE, "higher inside the step"));
    }
    String tip = report.number() + ". " + report.operation().label() + ": " + metric.format(cost);
    dots.add(
        new Dot(point, written.steps().size() > 50 ? 2 : 3.5, WRITTEN.colour(), "#ffffff", tip));
  }

  private DoubleStream limits() {
    return written.change().limits().stream()
        .filter(Limit.Mlu.class::isInstance)
        .mapToDouble(limit -> ((Limit.Mlu) limit).utilisation());
  }

  private DoubleStream costs(Assessment assessment) {
    return Stream.concat(
            Stream.of(assessment.initial()), assessment.steps().stream().map(StepReport::loads))
        .mapToDouble(loads -> loads.cost(metric));
  }

  private List<Point> curve(Assessment assessment) {
    double[] costs = costs(assessment).toArray();
    return IntStream.range(0, costs.length).mapToObj(step -> at(step, costs[step])).toList();
  }

  private Point at(int step, double cost) {
    return new Point(
        LEFT + (RIGHT - LEFT) * step / Math.max(1, written.steps().size()),
        BOTTOM - (BOTTOM - TOP) * cost / (tick * ticks));
  }
}
