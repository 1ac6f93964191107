package org.graceful.cli.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.graceful.cli.console.Output;
import org.graceful.cli.console.Style;
import org.graceful.cli.console.TextTable;
import org.graceful.cli.console.TextTable.Column;
import org.graceful.cli.report.ChangeHeading;
import org.graceful.cli.report.ColumnNumbers;
import org.graceful.cli.report.OrderTable;
import org.graceful.dsl.print.ChangePrinter;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Bottleneck;
import org.graceful.engine.assess.Finding;
import org.graceful.engine.assess.Headroom;
import org.graceful.engine.assess.Violation;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.Objective;
import org.graceful.plans.search.PlannedChange;
import org.graceful.text.spelling.Units;

/** The result of {@code plan} for people: the steps, then written against best. */
final class PlanText {
  private static final int MOST_CAUSES = 3;

  /** As a share of the best cost. */
  private static final double LEAST_BOUND_SHOWN = 0.9;

  private final PlannedChange planned;
  private final Output output;
  private final Objective objective;
  private final boolean losesTraffic;
  private final boolean interruptsTraffic;

  PlanText(PlannedChange planned, Output output) {
    this.planned = planned;
    this.output = output;
    this.objective = planned.checked().change().objective();
    losesTraffic = inEither(order -> order.stranded() > 0);
    interruptsTraffic = inEither(order -> order.interrupted() > 0);
  }

  private boolean inEither(Predicate<Assessment> holds) {
    return holds.test(planned.found()) || planned.written().filter(holds).isPresent();
  }

  void print(boolean explain, boolean weightsWanted) {
    ChangeHeading.print(planned.checked(), output);
    if (!planned.feasible()) {
      output.line(Style.ERROR, "Do not use this order: it is only the one that comes closest.");
      output.line();
    }
    new OrderTable(planned.found(), explain).print(output);
    output.line();
    comparison().print(output);
    output.line();
    Headroom.of(planned.found())
        .filter(headroom -> planned.feasible())
        .ifPresent(headroom -> output.line(headroom.message()));
    planned.checked().change().estimates().forEach(output::line);
    if (weightsWanted) {
      printWeights();
    }
    if (!planned.feasible()) {
      printRefusal();
    } else if (planned.keepsWrittenOrder()) {
      output.line(Style.GOOD, "The written order stays: no better one " + existsOrWasFound() + ".");
    } else {
      planned.written().ifPresent(this::printFaults);
    }
    planned.remarks().forEach(remark -> output.line(Style.WARNING, remark));
  }

  private void printWeights() {
    Change change = planned.checked().change();
    planned
        .added()
        .ifPresentOrElse(
            relief -> {
              output.line("With %s: %s".formatted(relief.label(), relief.effect()));
              relief
                  .added()
                  .forEach(
                      job -> output.line("  " + ChangePrinter.temporary(change.network(), job)));
            },
            () ->
                output.line(
                    planned.feasible() && !change.limits().isEmpty()
                        ? "No temporary weight is needed to meet the limits."
                        : "No temporary weight was found that does more for the peak than an order can."));
  }

  private String existsOrWasFound() {
    return planned.proven() ? "exists" : "was found";
  }

  private TextTable comparison() {
    List<Column> columns = new ArrayList<>();
    columns.add(Column.text("order"));
    columns.add(Column.number(objective.isRisk() ? "highest MLU" : objective.label()));
    if (showsOutage()) {
      columns.add(Column.number("out of service"));
    }
    columns.add(Column.number(objective.isRisk() ? "mean mlu" : "highest MLU"));
    if (losesTraffic) {
      columns.add(Column.number("lost, summed"));
    }
    if (interruptsTraffic) {
      columns.add(Column.number("interrupted"));
    }
    if (hasWindow()) {
      columns.add(Column.number("takes"));
    }
    columns.add(Column.text(""));
    TextTable table = new TextTable(columns);
    planned.written().ifPresent(order -> addRow(table, "written", order, faultCount(order)));
    addRow(table, planned.feasible() ? "best" : "closest", planned.found(), verdict());
    return table;
  }

  private void addRow(TextTable table, String name, Assessment order, String comment) {
    List<String> cells = new ArrayList<>();
    cells.add(name);
    cells.add(ColumnNumbers.cost(objective.metric(), order.cost()));
    if (showsOutage()) {
      cells.add(Units.duration(order.outage()));
    }
    cells.add(ColumnNumbers.percent(objective.isRisk() ? order.mean() : order.peakMlu()));
    if (losesTraffic) {
      cells.add(Units.rate(order.stranded()));
    }
    if (interruptsTraffic) {
      cells.add(Units.rate(order.interrupted()));
    }
    if (hasWindow()) {
      cells.add(Units.duration(order.timetable().total()));
    }
    cells.add(comment);
    table.row(order.feasible() ? Style.PLAIN : Style.ERROR, cells);
  }

  private boolean hasWindow() {
    return planned.checked().change().timeAllowed().isPresent();
  }

  private boolean showsOutage() {
    return objective.isRisk() && planned.found().mostDown() > 0;
  }

  private static String faultCount(Assessment order) {
    long faulty = order.verdict().errors().stream().mapToInt(Finding::step).distinct().count();
    return faulty == 0 ? "" : "errors in " + Units.count(faulty, "step");
  }

  private String verdict() {
    String solver = " (" + planned.result().solver() + ")";
    if (!planned.feasible()) {
      return faultCount(planned.found()) + solver;
    }
    if (planned.proven()) {
      return "proven optimal" + solver;
    }
    if (planned.result().costProven()) {
      return (objective.isRisk()
              ? "lowest peak proven, the rest is not"
              : "lowest peak proven, its mean is not")
          + solver;
    }
    Metric metric = objective.metric();
    // A bound far below the cost is most likely weak, so it is not shown.
    return planned.result().lowerBound().stream()
        .filter(bound -> bound >= LEAST_BOUND_SHOWN * planned.found().cost())
        .mapToObj(bound -> "; no order is below " + ColumnNumbers.cost(metric, bound))
        .reduce("not proven" + solver, String::concat);
  }

  private void printFaults(Assessment written) {
    Bottleneck.of(written)
        .ifPresent(
            worst -> {
              output.line("The written order at its worst: " + worst.message());
              if (worst.violation() instanceof Violation.OverLimit over) {
                over.causes().stream()
                    .limit(MOST_CAUSES)
                    .forEach(cause -> output.line("  " + cause.message()));
              }
            });
  }

  private void printRefusal() {
    String demands =
        planned.found().verdict().has(Finding.Kind.WINDOW_TOO_SHORT)
            ? "limits and rules within the window"
            : planned.conflicts()
                ? "limits and rules beside the overlapping changes"
                : "limits and rules";
    output.line(
        Style.ERROR,
        planned.impossible()
            ? "No order meets the " + demands + ". This is proven."
            : "No order that meets the "
                + demands
                + " was found. It is not proven that none exists: try more --effort, or "
                + (planned.added().isPresent() ? "more --temporary-weights." : "--solver exact."));
    if (planned.hasLowestPeak()) {
      output.line(
          "The lowest peak MLU %s%s is %s."
              .formatted(
                  planned.proven() ? "that can be reached" : "found",
                  planned.found().stranded() > 0 ? " without losing more traffic" : "",
                  ColumnNumbers.percent(planned.found().peakMlu())));
    }
    Bottleneck.of(planned.found())
        .ifPresent(
            worst ->
                output.line((planned.proven() ? "Forced by " : "Worst is ") + worst.message()));
    planned.cut().ifPresent(cut -> output.line("No weights can help: " + cut.message() + "."));
    output.line();
    output.line("Ways out:");
    planned.waysOut().forEach(way -> output.line("  " + way));
  }
}
