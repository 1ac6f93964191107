package org.graceful.cli.notices;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graceful.cli.console.CommandException;
import org.graceful.cli.console.Console;
import org.graceful.cli.console.ExitStatus;
import org.graceful.cli.console.ProgressBar;
import org.graceful.cli.input.PlanFile;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.importers.notices.Notices;
import org.graceful.plans.check.Depth;
import org.graceful.plans.notices.NoticePlan;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;

/**
 * Turns notices into changes on the networks of the plan that is named with them.
 *
 * @param output empty for standard output
 * @param force whether it may replace a file that holds no notices
 */
public record NoticeImport(
    List<Path> paths, Optional<Path> output, boolean force, Console console) {

  /** Whether a path is a notice, or a plan stands beside a folder, which then holds notices. */
  public static boolean isAskedFor(List<Path> paths) {
    return (paths.stream().anyMatch(LocalPaths::isPlan)
            && paths.stream().anyMatch(Files::isDirectory))
        || paths.stream().anyMatch(Notices::recognises);
  }

  /** Writes the plan with all notices that can be read, and returns the exit status. */
  public int run() throws CommandException, InputException {
    List<Path> plans = paths.stream().filter(LocalPaths::isPlan).toList();
    Notices notices = read(paths.stream().filter(path -> !plans.contains(path)).toList());
    if (plans.size() != 1) {
      throw CommandException.badCall(
          "name one plan with the notices, whose links have their circuit ids, as in 'graceful import notices network.gnl'");
    }
    PlanFile topology = PlanFile.open(plans.get(0), Depth.QUICK, console);
    if (topology.printDiagnostics(Diagnostic::preventsPlanning)) {
      throw CommandException.planErrors(topology.name() + " has errors");
    }
    if (topology.checked().networks().isEmpty()) {
      throw CommandException.badCall(topology.name() + " neither declares nor imports a network");
    }
    NoticePlan plan = new NoticePlan(notices, topology.checked(), console::report);
    if (output.isEmpty()) {
      console.out().print(plan.text(Path.of("")));
    } else {
      plan.write(output.get().toAbsolutePath(), paths, force);
    }
    plan.summary().forEach(console.err()::line);
    notices.unread().forEach(console::report);
    if (notices.unread().isEmpty()) {
      return ExitStatus.OK;
    }
    console
        .err()
        .line("The other notices are imported, but what could not be read may revise them.");
    return ExitStatus.BAD_CALL;
  }

  private Notices read(List<Path> inputs) throws CommandException, InputException {
    if (inputs.isEmpty()) {
      throw CommandException.badCall("name the notices as well as the plan");
    }
    List<InputProblem> warnings = new ArrayList<>();
    try (ProgressBar progress = console.progress()) {
      return Notices.read(inputs, warnings::add, progress);
    } finally {
      warnings.forEach(console::report);
    }
  }
}
