package org.graceful.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.graceful.cli.console.Output;
import org.graceful.cli.console.Style;
import org.graceful.cli.console.TextTable;
import org.graceful.cli.console.TextTable.Column;
import org.graceful.engine.Tolerance;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Failure;
import org.graceful.engine.assess.Finding;
import org.graceful.engine.assess.PhaseReport;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.assess.WorstFailures;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.network.Channel;
import org.graceful.engine.procedure.Action;
import org.graceful.engine.routing.Loads;
import org.graceful.text.spelling.Units;

/** An order as one row for each step. A column that would be empty throughout is left out. */
public final class OrderTable {

  /** These have a column of their own. */
  private static final Set<Finding.Kind> IN_THE_ROW =
      Set.of(Finding.Kind.ACCEPTED_LOSS, Finding.Kind.MICRO_LOOP, Finding.Kind.WORST_FAILURE);

  private final Assessment order;
  private final double highestInAnyRow;
  private final boolean explain;

  private final List<Field> fields = new ArrayList<>();

  /** A column, with its cell for the state before the change and for each step. */
  private record Field(Column column, String start, Function<StepReport, String> cell) {}

  /** With {@code explain}, each row is followed by what happens inside the step. */
  public OrderTable(Assessment order, boolean explain) {
    this.order = order;
    this.explain = explain;

    Loads start = order.initial();
    this.highestInAnyRow =
        order.steps().stream().mapToDouble(StepReport::mlu).reduce(start.mlu(), Math::max);
    add(Column.number("step"), "", step -> Integer.toString(step.number()));
    add(Column.text("operation"), "(before)", step -> describe(step.operation()));
    Metric metric = order.change().objective().metric();
    if (metric != Metric.MLU) {
      add(
          Column.number(metric.keyword()),
          ColumnNumbers.cost(metric, order.initialCost()),
          step -> ColumnNumbers.cost(metric, step.cost()));
    }
    add(
        Column.number("MLU"),
        ColumnNumbers.percent(start.mlu()),
        step -> ColumnNumbers.percent(step.mlu()));
    add(Column.text("hottest link"), hottest(start), step -> hottest(step.loads()));
    addIfUsed(Column.number("moved"), "", step -> rate(step.movedTraffic()));
    addIfUsed(Column.number("lost"), rate(start.stranded()), step -> rate(step.loads().stranded()));
    addIfUsed(Column.number("may loop"), "", step -> rate(step.microLoops().exposedTraffic()));
    addIfUsed(Column.text("worst failure"), "", OrderTable::worstFailure);
  }

  public void print(Output output) {
    TextTable table = new TextTable(fields.stream().map(Field::column).toList());
    table.row(Style.NOTE, fields.stream().map(Field::start).toList());
    order.verdict().at(0).forEach(finding -> spell(finding, table));
    for (StepReport step : order.steps()) {
      table.row(
          order.verdict().at(step.number()).stream().anyMatch(Finding::isError)
              ? Style.ERROR
              : Style.PLAIN,
          fields.stream().map(field -> field.cell().apply(step)).toList());
      remarks(step, table);
    }
    table.print(output);
  }

  private void spell(Finding finding, TextTable table) {
    switch (finding.severity()) {
      case ERROR -> table.remark(Style.ERROR, "! " + finding.message());
      case WARNING -> table.remark(Style.WARNING, "! " + finding.message());
      case INFO -> table.remark(Style.NOTE, "  " + finding.message());
    }
    finding.causes().stream()
        .limit(explain ? Long.MAX_VALUE : 1)
        .forEach(cause -> table.remark(Style.PLAIN, "    " + cause.message()));
  }

  private void remarks(StepReport step, TextTable table) {
    order.verdict().at(step.number()).stream()
        .filter(finding -> explain || !IN_THE_ROW.contains(finding.kind()))
        .forEach(finding -> spell(finding, table));
    List<String> notes = explain ? explanation(step) : essentials(step);
    notes.forEach(note -> table.remark(Style.NOTE, "  " + note));
  }

  /** What the row alone would hide. */
  private List<String> essentials(StepReport step) {
    List<String> notes = new ArrayList<>();
    step.phases().stream()
        .max(Comparator.comparingDouble(phase -> phase.loads().mlu()))
        .filter(phase -> phase.loads().mlu() > order.peakMlu() - Tolerance.RATIO)
        .filter(phase -> phase.loads().mlu() > highestInAnyRow + Tolerance.RATIO)
        .ifPresent(phase -> notes.add("inside this step, " + describe(phase)));
    List<String> stops =
        step.phases().stream()
            .map(PhaseReport::action)
            .filter(Action.SetMetric.class::isInstance)
            .map(Action.SetMetric.class::cast)
            .filter(set -> set.purpose() == Action.Purpose.INTERMEDIATE)
            .map(set -> set.direction().from() + " " + set.after())
            .toList();
    if (!stops.isEmpty()) {
      notes.add("intermediate weights against micro-loops: " + String.join(", ", stops));
    }

    return notes;
  }

  private static List<String> explanation(StepReport step) {
    List<String> notes = new ArrayList<>();
    if (step.phases().size() > 1) {
      step.phases().forEach(phase -> notes.add(describe(phase)));
    }
    step.reroutes().forEach(reroute -> notes.add(reroute.message()));
    step.stranded().forEach(demand -> notes.add("loses " + demand.label()));

    return notes;
  }

  private void add(Column column, String start, Function<StepReport, String> cell) {
    fields.add(new Field(column, start, cell));
  }

  private void addIfUsed(Column column, String start, Function<StepReport, String> cell) {
    if (!start.isEmpty()
        || order.steps().stream().map(cell).anyMatch(Predicate.not(String::isEmpty))) {
      add(column, start, cell);
    }
  }

  private static String describe(Operation operation) {
    return operation.label()
        + operation
            .job()
            .match(
                set -> " to " + set.weight(),
                maintain -> "",
                add -> "",
                retire -> "",
                resize -> " to " + Units.rate(resize.capacity()),
                temporary -> operation.applies() ? " to " + temporary.weight() + " for now" : "",
                RouterJob::value);
  }

  private static String describe(PhaseReport phase) {
    return phase.action().label() + ": MLU " + ColumnNumbers.percent(phase.loads().mlu());
  }

  private static String worstFailure(StepReport step) {
    WorstFailures failures = step.failures();
    if (failures == null) {
      return "";
    }
    Failure hottest = failures.highestMlu();
    Failure loss = failures.largestLoss();
    return "%7s %s".formatted(ColumnNumbers.percent(hottest.mlu()), hottest.failed().name())
        + (loss == null ? "" : "; " + loss.failed().name() + " cuts " + Units.rate(loss.cutOff()));
  }

  private static String hottest(Loads loads) {
    return loads.hottest().map(Channel::label).orElse("");
  }

  private static String rate(double bitsPerSecond) {
    return bitsPerSecond > 0 ? Units.rate(bitsPerSecond) : "";
  }
}
