package org.graceful.cli.check;

import java.util.List;
import org.graceful.cli.console.Console;
import org.graceful.cli.console.Output;
import org.graceful.cli.console.Style;
import org.graceful.cli.report.ChangeHeading;
import org.graceful.cli.report.ColumnNumbers;
import org.graceful.cli.report.OrderTable;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.change.Objective;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.live.LiveVerdict;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;

/** A line for each change, or its whole table, and a count at the end. */
record TextReport(Output output, boolean explain) implements Report {

  @Override
  public void add(CheckedFile file, List<Diagnostic> diagnostics) {
    for (CheckedChange change : file.changes()) {
      change.assessment().ifPresent(order -> print(file, change, order));
    }
  }

  private void print(CheckedFile file, CheckedChange change, Assessment order) {
    if (explain) {
      ChangeHeading.print(change, output);
      new OrderTable(order, true).print(output);
      output.line();
    }
    Objective objective = change.change().objective();
    output.line(
        "%s: %s: %s, %s, highest MLU %s%s%s"
            .formatted(
                Console.display(file.file()),
                change.name(),
                Units.count(order.steps().size(), "step"),
                objective.isRisk() && order.mostDown() == 0
                    ? "mean mlu " + ColumnNumbers.percent(order.mean())
                    : objective.isRisk()
                        ? "out of service " + Units.duration(order.outage())
                        : objective.label()
                            + " "
                            + ColumnNumbers.cost(objective.metric(), order.cost()),
                ColumnNumbers.percent(order.peakMlu()),
                change.start().earlier().isEmpty()
                    ? ""
                    : ", after " + Prose.allOf(change.start().earlierNames(), 3),
                change.hasErrors() ? ", FAILS" : ""));
    output.print(explain ? "\n" : "");
  }

  @Override
  public void add(LiveVerdict verdict) {
    boolean fails = verdict.diagnostics().stream().anyMatch(Diagnostic::isError);
    output.line(fails ? Style.ERROR : Style.GOOD, Prose.capitalised(verdict.summary()));
  }

  @Override
  public void finish(Tally tally) {
    output.line(
        tally.errors() == 0 ? Style.GOOD : Style.ERROR,
        "%s checked: %s, %s"
            .formatted(
                Units.count(tally.files(), "file"),
                Units.count(tally.errors(), "error"),
                Units.count(tally.warnings(), "warning")));
  }
}
