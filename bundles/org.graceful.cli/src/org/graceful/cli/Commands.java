package org.graceful.cli;

import java.util.List;
import org.graceful.cli.check.CheckCommand;
import org.graceful.cli.check.StatusCommand;
import org.graceful.cli.importing.DiffCommand;
import org.graceful.cli.importing.ImportCommand;
import org.graceful.cli.loads.LoadsCommand;
import org.graceful.cli.lsp.LspCommand;
import org.graceful.cli.plan.PlanCommand;
import org.graceful.cli.study.StudyCommand;
import org.graceful.cli.ticket.ApproveCommand;
import org.graceful.cli.ticket.DoneCommand;
import org.graceful.cli.ticket.TicketCommand;
import org.graceful.cli.tuning.OptimizeCommand;
import org.graceful.cli.tuning.TrafficCommand;
import org.graceful.cli.window.WindowCommand;
import picocli.CommandLine.Command;

/** The commands, in the order in which the help lists them. */
final class Commands {
  static final List<Class<?>> ALL =
      List.of(
          PlanCommand.class,
          CheckCommand.class,
          WindowCommand.class,
          LoadsCommand.class,
          TicketCommand.class,
          ApproveCommand.class,
          DoneCommand.class,
          StatusCommand.class,
          ImportCommand.class,
          DiffCommand.class,
          OptimizeCommand.class,
          TrafficCommand.class,
          StudyCommand.class,
          IdeCommand.class,
          LspCommand.class,
          CompletionCommand.class);

  private Commands() {}

  /** Only the command that is called, if there is one: setting up the others slows the start. */
  static List<Class<?>> neededFor(String... arguments) {
    for (Class<?> command : ALL) {
      if (arguments.length > 0
          && command.getAnnotation(Command.class).name().equals(arguments[0])) {
        return List.of(command);
      }
    }
    return ALL;
  }
}
