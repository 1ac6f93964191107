package org.graceful.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graceful.cli.console.CommandException;
import org.graceful.cli.console.Subcommand;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Hands over to an installed product. In a checkout, the launcher builds and starts one itself. */
@Command(
    name = "ide",
    description = "Start the Eclipse product, with a folder open as a project.",
    footer = {"  graceful ide examples", "  graceful ide ~/backbone-configs"})
final class IdeCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "FOLDER", description = "A folder with plans.")
  private @Nullable Path folder;

  @Override
  public Integer call() throws CommandException, InterruptedException {
    boolean windows = System.getProperty("os.name", "").startsWith("Windows");
    List<String> command = new ArrayList<>(List.of(windows ? "graceful-ide.cmd" : "graceful-ide"));
    if (folder != null) {
      command.add(folder.toAbsolutePath().toString());
    }
    try {
      return new ProcessBuilder(command).inheritIO().start().waitFor();
    } catch (IOException notInstalled) {
      throw CommandException.badCall(
          "graceful-ide is not on the PATH. It comes in an archive of its own: see docs/install.md.");
    }
  }
}
