package org.graceful.cli.console;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/**
 * What all commands share: the layout of their help, and a console. Each returns an {@link
 * ExitStatus}.
 */
@Command(sortOptions = false, footerHeading = "%nExamples:%n")
public abstract class Subcommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init")
  protected Console console;

  /** To be called before the command runs. */
  public final void connect(Console streams) {
    console = streams;
  }
}
