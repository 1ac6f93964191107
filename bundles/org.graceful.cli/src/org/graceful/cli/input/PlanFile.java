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
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.text.InputException;
import org.graceful.text.file.TextFile;
import org.graceful.text.spelling.NearestName;
import org.jspecify.annotations.Nullable;

/**
 * A plan named on the command line, read once, so that edits apply to the text that was checked.
 */
public final class PlanFile {
  private final TextFile text;
  private final CheckedFile checked;
  private final Console console;

  private PlanFile(TextFile text, CheckedFile checked, Console console) {
    this.text = text;
    this.checked = checked;
    this.console = console;
  }

  /** Reads and checks the file. Prints nothing but progress. */
  public static PlanFile open(Path path, Depth depth, Console console) throws InputException {
    Path file = path.toAbsolutePath().normalize();
    TextFile text = TextFile.read(file);
    try (ProgressBar progress = console.progress()) {
      Sources sources = Sources.overlay(Map.of(file, text.text()));
      return new PlanFile(text, new PlanChecker().check(file, sources, depth, progress), console);
    }
  }

  public CheckedFile checked() {
    return checked;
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
    return change(name, checked.changes());
  }

  /** The same, for a command that can use those changes. */
  public CheckedChange change(@Nullable String name, List<CheckedChange> usable)
      throws CommandException {
    List<String> names = changeNames(name);
    if (names.size() > 1) {
      throw CommandException.badCall(
          name() + " has several changes. Choose one with --change: " + String.join(", ", names));
    }
    return usable.stream()
        .filter(change -> change.name().equals(names.get(0)))
        .findFirst()
        .orElseThrow(() -> CommandException.planErrors("change " + names.get(0) + " has errors"));
  }

  /** That name if the file has such a change or, without a name, all; never none. */
  public List<String> changeNames(@Nullable String name) throws CommandException {
    List<String> names = checked.changeNames().stream().distinct().toList();
    if (name != null && names.contains(name)) {
      return List.of(name);
    }
    if (names.isEmpty()) {
      throw checked.hasErrors()
          ? CommandException.planErrors(name() + " has errors")
          : CommandException.badCall(name() + " declares no change");
    }
    if (name != null) {
      throw CommandException.badCall(
          "%s has no change '%s', only %s.%s"
              .formatted(name(), name, String.join(", ", names), NearestName.hint(name, names)));
    }
    return names;
  }

  /** Applies the edits atomically, unless the file has changed since it was read. */
  public void rewrite(List<TextEdit> edits) throws InputException {
    if (!edits.isEmpty()) {
      text.write(TextEdit.apply(text.text(), edits));
    }
  }
}
