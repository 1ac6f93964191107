package org.graceful.cli.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.graceful.cli.console.CommandException;
import org.graceful.cli.console.Console;
import org.graceful.cli.console.ProgressBar;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.text.InputException;
import org.graceful.text.file.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * A plan named on the command line, read once, so that edits apply to the text that was checked.
 */
public final class PlanFile {
  private final PlanChecker checker = new PlanChecker();
  private final TextFile text;
  private final CheckedFile checked;
  private final Console console;

  private PlanFile(Path file, Depth depth, Console console) throws InputException {
    this.console = console;
    text = TextFile.read(file);
    try (ProgressBar progress = console.progress()) {
      checked = checker.check(file, Sources.overlay(Map.of(file, text.text())), depth, progress);
    }
  }

  /** Reads and checks the file. Prints nothing but progress. */
  public static PlanFile open(Path path, Depth depth, Console console) throws InputException {
    return new PlanFile(path.toAbsolutePath().normalize(), depth, console);
  }

  public PlanChecker checker() {
    return checker;
  }

  public CheckedFile checked() {
    return checked;
  }

  /** The file as it would be after edits that write those orders into it. */
  public CheckedFile checkEdited(
      List<TextEdit> edits, Map<String, Assessment> orders, Progress progress) {
    Sources sources = Sources.overlay(Map.of(checked.file(), TextEdit.apply(text.text(), edits)));
    return checker.checkSimulated(checked.file(), sources, orders, progress);
  }

  /** The path as the user would type it. */
  public String name() {
    return Console.display(checked.file());
  }

  /** Prints the diagnostics that matter to a command, and says whether one was an error. */
  public boolean printDiagnostics(Predicate<Diagnostic> matters) {
    List<Diagnostic> shown = checked.allDiagnostics().stream().filter(matters).toList();
    shown.forEach(diagnostic -> Diagnostics.print(diagnostic, console));
    return shown.stream().anyMatch(Diagnostic::isError);
  }

  /** The change of that name or, without a name, the only one in the file. */
  public CheckedChange change(@Nullable String name) throws CommandException {
    return new ChangeChoice(checked, name).among(checked.changes());
  }

  /** Applies the edits atomically, unless the file has changed since it was read. */
  public void rewrite(List<TextEdit> edits) throws InputException {
    if (!edits.isEmpty()) {
      text.write(TextEdit.apply(text.text(), edits));
    }
  }
}
