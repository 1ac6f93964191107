package org.graceful.cli;

import org.graceful.cli.console.ExitStatus;
import org.graceful.cli.console.Subcommand;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints the shell's completion script. */
@Command(
    name = "completion",
    description = "Print a completion script for bash and zsh.",
    footer = {
      "  source <(graceful completion)",
      "  graceful completion > ~/.local/share/bash-completion/completions/graceful"
    })
final class CompletionCommand extends Subcommand {

  @Override
  public Integer call() {
    console.out().print(AutoComplete.bash("graceful", Main.commandLine(console, Commands.ALL)));
    return ExitStatus.OK;
  }
}
