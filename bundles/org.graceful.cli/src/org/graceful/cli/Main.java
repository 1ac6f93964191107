package org.graceful.cli;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.graceful.cli.console.Console;
import org.graceful.cli.console.DurationConverter;
import org.graceful.cli.console.Subcommand;
import org.graceful.dsl.syntax.GnlSyntax;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParseResult;

/** Runs one command. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(Console.system(), arguments));
  }

  /** Runs the command that the arguments name and returns its exit status. Never throws. */
  public static int run(Console console, String... arguments) {
    // Loading the grammar takes as long as setting up picocli, so the two run side by side.
    CompletableFuture<?> grammar =
        CompletableFuture.runAsync(GnlSyntax::standard, Main::startDaemon);
    ErrorReporter failures = new ErrorReporter(console);
    int status;
    try {
      status =
          commandLine(console, Commands.neededFor(arguments))
              .setParameterExceptionHandler(failures::wrongCall)
              .setExecutionExceptionHandler((failure, command, parsed) -> failures.report(failure))
              .setExecutionStrategy(parsed -> runAfter(grammar, parsed))
              .execute(arguments);
    } catch (RuntimeException | Error failure) {
      status = failures.report(failure);
    }
    console.err().writer().flush();
    return failures.afterOutput(status);
  }

  private static void startDaemon(Runnable work) {
    Thread thread = new Thread(work, "grammar");
    thread.setDaemon(true);
    thread.start();
  }

  /** EMF's classes initialise each other in circles, so two threads in them could deadlock. */
  private static int runAfter(CompletableFuture<?> grammar, ParseResult parsed) {
    Integer helpStatus = CommandLine.executeHelpRequest(parsed);
    if (helpStatus != null) {
      return helpStatus;
    }
    grammar.join();
    return new CommandLine.RunLast().execute(parsed);
  }

  static CommandLine commandLine(Console console, List<Class<?>> commands) {
    CommandLine root = new CommandLine(new GracefulCommand());
    commands.forEach(root::addSubcommand);
    root.getSubcommands()
        .values()
        .forEach(command -> command.<Subcommand>getCommand().connect(console));
    Ansi ansi = console.out().isColoured() ? Ansi.ON : Ansi.OFF;
    return root.setOut(console.out().writer())
        .setErr(console.err().writer())
        .setColorScheme(CommandLine.Help.defaultColorScheme(ansi))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .registerConverter(Duration.class, new DurationConverter());
  }
}
