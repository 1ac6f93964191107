package org.graceful.cli.ticket;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.graceful.cli.console.CommandException;
import org.graceful.cli.console.Console;
import org.graceful.cli.console.ProgressBar;
import org.graceful.cli.input.ChangeChoice;
import org.graceful.cli.input.Diagnostics;
import org.graceful.cli.input.PlanFile;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.values.DoneMark;
import org.graceful.engine.assess.Severity;
import org.graceful.plans.approval.ChangeReview;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.Depth;
import org.graceful.text.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name one change, for the commands that work on exactly one. */
final class ChosenChange {
  @SuppressWarnings("NullAway.Init")
  @Parameters(paramLabel = "FILE", description = "A plan (*.gnl).")
  private Path path;

  @Option(
      names = "--change",
      paramLabel = "NAME",
      description = "The change, if the file has several.")
  private @Nullable String name;

  /** A fully checked change in its file. */
  record Opened(PlanFile file, CheckedChange change, ChangeReview review) {
    String name() {
      return change.name();
    }
  }

  /** Checks the file. */
  PlanFile file(Console console) throws InputException {
    return PlanFile.open(path, Depth.FULL, console);
  }

  /** The name of the pending change that is meant. */
  String name(PlanFile file) throws CommandException {
    return new ChangeChoice(file.checked(), name).onlyName();
  }

  /** The change that is meant, if that is done. */
  Optional<DoneMark> done(PlanFile file) {
    return new ChangeChoice(file.checked(), name).done();
  }

  /** Prints the errors and warnings that bear on the change. */
  Opened open(PlanFile file, Console console, Predicate<Diagnostic> worthSaying)
      throws CommandException {
    Predicate<Diagnostic> concerns = found -> name == null || ChangeReview.concerns(found, name);
    file.printDiagnostics(
        found ->
            found.severity() != Severity.INFO && worthSaying.test(found) && concerns.test(found));
    Diagnostics.explainStaleApprovals(file.checked(), concerns, console);
    CheckedChange change = file.change(name);
    try (ProgressBar progress = console.progress()) {
      return new Opened(file, change, new ChangeReview(file.checked(), change, progress));
    }
  }
}
