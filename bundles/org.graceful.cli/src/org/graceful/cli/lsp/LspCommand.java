package org.graceful.cli.lsp;

import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.graceful.cli.console.ExitStatus;
import org.graceful.cli.console.Release;
import org.graceful.cli.console.Subcommand;
import org.graceful.ide.lsp.PlanServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the language server on the standard streams. */
@Command(
    name = "lsp",
    description = "Run the language server on standard input and output, for an editor to start.",
    footer = {"  graceful lsp", "", "docs/editor.md has the set-up for Neovim and Helix."})
public final class LspCommand extends Subcommand {

  @Option(names = "--stdio", hidden = true, description = "Changes nothing. Some editors pass it.")
  private boolean stdio;

  @Override
  public Integer call() {
    // LSP4J logs a malformed message with a stack trace; one line is enough.
    Logger log = Logger.getLogger("org.eclipse.lsp4j");
    Handler oneLine = new OneLine();
    log.setUseParentHandlers(false);
    log.addHandler(oneLine);
    try {
      // The protocol asks for status 1 if the editor leaves without a shutdown.
      return PlanServer.serve(console.in(), console.out().stream(), Release.version())
          ? ExitStatus.OK
          : 1;
    } finally {
      log.removeHandler(oneLine);
    }
  }

  private final class OneLine extends Handler {
    @Override
    public void publish(LogRecord entry) {
      if (entry.getLevel().intValue() >= Level.WARNING.intValue()) {
        console.warning(
            "graceful lsp", String.valueOf(entry.getMessage()).lines().findFirst().orElse(""));
      }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
