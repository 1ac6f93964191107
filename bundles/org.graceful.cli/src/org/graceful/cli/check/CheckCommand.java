package org.graceful.cli.check;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graceful.cli.console.CommandException;
import org.graceful.cli.console.Console;
import org.graceful.cli.console.ExitStatus;
import org.graceful.cli.console.ProgressBar;
import org.graceful.cli.console.Subcommand;
import org.graceful.cli.input.Diagnostics;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.assess.Severity;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.approval.ChangeReview;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.plans.live.LiveCheck;
import org.graceful.plans.live.LiveVerdict;
import org.graceful.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Validates plans and simulates their written orders. */
@Command(
    name = "check",
    description = "Validate plans and simulate their written orders.",
    footer = {
      "  graceful check changes/CHG0012345.gnl --explain",
      "  graceful check changes/CHG0012345.gnl --against database.txt --step 3",
      "  graceful check . --format sarif > graceful.sarif"
    })
public final class CheckCommand extends Subcommand {

  @SuppressWarnings("NullAway.Init")
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Plans, or folders to search for *.gnl.")
  private List<Path> paths;

  @Option(names = "--explain", description = "Show each written order step by step.")
  private boolean explain;

  @Option(
      names = "--require-approval",
      description = "Fail each change that has no current approval, or has an open doubt.")
  private boolean requireApproval;

  @Option(names = "--strict", description = "Also exit with 1 on warnings.")
  private boolean strict;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json or sarif.")
  private Format format = Format.TEXT;

  @Mixin private final LiveOptions live = new LiveOptions();

  private enum Format {
    TEXT,
    JSON,
    SARIF
  }

  @Override
  public Integer call() throws CommandException, InputException {
    List<Path> plans = PlanFinder.find(paths);
    Optional<LiveCheck> dumps = live.read(plans, console);
    Report report = report();
    PlanChecker checker = new PlanChecker();
    // A network that many plans import is reported once.
    Set<Diagnostic> seen = new HashSet<>();
    boolean readable = true;
    for (Path plan : plans) {
      CheckedFile file = check(checker, plan);
      List<LiveVerdict> verdicts = dumps.isPresent() ? verdicts(dumps.get(), file) : List.of();
      List<Diagnostic> fresh =
          Stream.concat(
                  diagnostics(file),
                  verdicts.stream().flatMap(verdict -> verdict.diagnostics().stream()))
              .filter(seen::add)
              .toList();
      fresh.forEach(diagnostic -> Diagnostics.print(diagnostic, console));
      Diagnostics.explainStaleApprovals(file, any -> true, console);
      report.add(file, fresh);
      verdicts.forEach(report::add);
      if (dumps.isPresent() && verdicts.isEmpty()) {
        console.note(
            Console.display(plan), "The plan has errors, so it was not compared with the dumps.");
      }
      readable &= file.readable();
    }
    int errors = count(seen, Severity.ERROR);
    int warnings = count(seen, Severity.WARNING);
    report.finish(new Report.Tally(plans.size(), errors, warnings));
    if (!readable) {
      return ExitStatus.BAD_CALL;
    }
    return errors > 0 || strict && warnings > 0 ? ExitStatus.PLAN_ERRORS : ExitStatus.OK;
  }

  private CheckedFile check(PlanChecker checker, Path plan) {
    try (ProgressBar progress = console.progress()) {
      progress.detail(Console.display(plan));
      return checker.check(plan, Sources.DISK, Depth.FULL, progress);
    }
  }

  private List<LiveVerdict> verdicts(LiveCheck dumps, CheckedFile file) throws CommandException {
    try (ProgressBar progress = console.progress()) {
      return live.verdicts(dumps, file, progress);
    }
  }

  private Stream<Diagnostic> diagnostics(CheckedFile file) {
    Stream<Diagnostic> unapproved =
        file.changes().stream()
            .filter(change -> requireApproval)
            .flatMap(change -> new ChangeReview(file, change).unmetRequirements().stream());
    return Stream.concat(file.allDiagnostics().stream(), unapproved);
  }

  private Report report() {
    return switch (format) {
      case TEXT -> new TextReport(console.out(), explain);
      case JSON -> new JsonReport(console.out());
      case SARIF -> new SarifReport(console.out(), Path.of("").toAbsolutePath());
    };
  }

  private static int count(Set<Diagnostic> diagnostics, Severity severity) {
    return (int) diagnostics.stream().filter(found -> found.severity() == severity).count();
  }
}
