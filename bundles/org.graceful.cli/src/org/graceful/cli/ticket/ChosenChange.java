package org.graceful.cli.ticket;

import java.nio.file.Path;
import java.util.function.Predicate;
import org.graceful.cli.console.CommandException;
import org.graceful.cli.console.Console;
import org.graceful.cli.input.PlanFile;
import org.graceful.dsl.diagnostics.Diagnostic;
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
  record Opened(PlanFile file, String name, ChangeReview review) {}

  /** Checks the file, and prints the errors and warnings that bear on the change. */
  Opened open(Console console, Predicate<Diagnostic> worthSaying)
      throws CommandException, InputException {
    PlanFile file = PlanFile.open(path, Depth.FULL, console);
    file.printDiagnostics(
        found ->
            found.severity() != Severity.INFO
                && worthSaying.test(found)
                && (name == null || ChangeReview.concerns(found, name)));
    CheckedChange change = file.change(name);
    return new Opened(file, change.name(), new ChangeReview(file.checked(), change));
  }
}
