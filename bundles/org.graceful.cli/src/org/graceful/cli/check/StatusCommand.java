package org.graceful.cli.check;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.graceful.cli.console.Console;
import org.graceful.cli.console.ExitStatus;
import org.graceful.cli.console.ProgressBar;
import org.graceful.cli.console.Style;
import org.graceful.cli.console.Subcommand;
import org.graceful.cli.console.TextTable;
import org.graceful.cli.input.Diagnostics;
import org.graceful.cli.report.JsonFields;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.review.ReviewFigures;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.plans.status.ChangeStatus;
import org.graceful.plans.status.StatusTable;
import org.graceful.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists every change with where it stands. */
@Command(
    name = "status",
    description = "List every change: its window, state, peak, risk and approvals.",
    footer = {"  graceful status .", "  graceful status changes --format markdown > status.md"})
public final class StatusCommand extends Subcommand {
  @SuppressWarnings("NullAway.Init")
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Plans, or folders to search for *.gnl.")
  private List<Path> paths;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json or markdown.")
  private Format format = Format.TEXT;

  private enum Format {
    TEXT,
    JSON,
    MARKDOWN
  }

  @Override
  public Integer call() throws InputException {
    PlanChecker checker = new PlanChecker();
    List<ChangeStatus> changes = new ArrayList<>();
    int exit = ExitStatus.OK;
    for (Path plan : PlanFinder.find(paths)) {
      CheckedFile file;
      try (ProgressBar progress = console.progress()) {
        progress.detail(Console.display(plan));
        file = checker.check(plan, Sources.DISK, Depth.FULL, progress);
        changes.addAll(ChangeStatus.allIn(file, progress));
      }
      // These may hide a change, so the list cannot be trusted to be whole.
      for (Diagnostic error : file.document().parsed().errors()) {
        Diagnostics.print(error, console);
        exit = Math.max(exit, file.readable() ? ExitStatus.PLAN_ERRORS : ExitStatus.BAD_CALL);
      }
    }
    StatusTable table = new StatusTable(changes, Instant.now(), Console::display);
    switch (format) {
      case TEXT -> print(table);
      case MARKDOWN -> console.out().print(table.markdown());
      case JSON ->
          console
              .out()
              .print(
                  new JsonFields()
                      .put("changes", table.changes(), change -> json(change, table.now()))
                      .document());
    }
    return exit;
  }

  private void print(StatusTable table) {
    TextTable text =
        new TextTable(
            StatusTable.HEADINGS.stream()
                .map(heading -> new TextTable.Column(heading, heading.equals("peak")))
                .toList());
    for (ChangeStatus change : table.changes()) {
      text.row(styleOf(change, table.now()), table.cells(change));
      change.remarks().forEach(remark -> text.remark(Style.NOTE, remark));
    }
    if (!table.changes().isEmpty()) {
      text.print(console.out());
    }
    console.out().line(table.summary());
  }

  private static Style styleOf(ChangeStatus change, Instant now) {
    return switch (change.state()) {
      case FAILING -> Style.ERROR;
      case STALE -> Style.WARNING;
      case DRAFT, REVIEWED, DONE -> change.isOverdue(now) ? Style.WARNING : Style.PLAIN;
    };
  }

  private static JsonFields json(ChangeStatus change, Instant now) {
    return new JsonFields()
        .put("name", change.name())
        .put("file", Console.display(change.file()))
        .put("state", change.state().word())
        .put("title", change.title().orElse(null))
        .put(
            "window",
            change
                .window()
                .map(
                    window ->
                        new JsonFields()
                            .put("start", window.start().toInstant().toString())
                            .put("end", window.end().toInstant().toString())
                            .put("zone", window.start().getZone().getId()))
                .orElse(null))
        .put("overdue", change.isOverdue(now))
        .put("peakMlu", change.figures().map(ReviewFigures::peak).orElse(Double.NaN))
        .put("risk", change.figures().map(figures -> figures.rating().name()).orElse(null))
        .strings("approvedBy", change.approvers())
        .strings("after", change.earlier())
        .put("doneOn", change.doneOn().map(LocalDate::toString).orElse(null))
        .strings("remarks", change.remarks());
  }
}
