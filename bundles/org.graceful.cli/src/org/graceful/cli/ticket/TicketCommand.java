package org.graceful.cli.ticket;

import java.nio.file.Path;
import java.util.Optional;
import org.graceful.cli.console.CommandException;
import org.graceful.cli.console.Console;
import org.graceful.cli.console.ExitStatus;
import org.graceful.cli.console.ProgressBar;
import org.graceful.cli.console.Subcommand;
import org.graceful.cli.input.PlanFile;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.values.DoneMark;
import org.graceful.engine.review.ChangeRecord;
import org.graceful.plans.done.RunTicket;
import org.graceful.text.InputException;
import org.graceful.text.spelling.Prose;
import org.graceful.tickets.Ticket;
import org.graceful.tickets.TicketFile;
import org.graceful.tickets.TicketFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes the ticket for a change's written order. */
@Command(
    name = "ticket",
    description = "Write the change ticket for the written order.",
    footer = {
      "  graceful ticket examples/ticket/CHG0001005.gnl",
      "  graceful ticket changes.gnl --change CHG0012345 -o CHG0012345.html",
      "  graceful ticket changes.gnl --format jira --jira-project NET -o issue.json"
    })
public final class TicketCommand extends Subcommand {

  @Mixin private final ChosenChange chosen = new ChosenChange();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "markdown, html, servicenow or jira. By default what the name of the output file suggests, or else markdown.")
  private @Nullable TicketFormat format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file instead of standard output.")
  private @Nullable Path output;

  @Option(
      names = "--jira-project",
      paramLabel = "KEY",
      description = "The project that a Jira issue is for.")
  private @Nullable String jiraProject;

  @Option(
      names = "--force",
      description =
          "Write a draft although the plan has errors or open doubts. It lists them at the top.")
  private boolean force;

  @Override
  public Integer call() throws CommandException, InputException {
    TicketFormat wanted = format();
    PlanFile plan = chosen.file(console);
    Optional<DoneMark> done = chosen.done(plan);
    if (done.isPresent()) {
      deliver(kept(done.get(), wanted), output == null ? null : TicketFile.at(output));
      return ExitStatus.OK;
    }
    ChosenChange.Opened change =
        chosen.open(plan, console, found -> found.code() != Code.STALE_TICKET);
    if (output != null && change.review().restsOn(output)) {
      throw CommandException.badCall(
          Console.display(output) + " is part of the plan; choose another file");
    }
    TicketFile file = output == null ? null : TicketFile.at(output);
    Ticket.Rendering rendering = render(changeRecord(change), wanted);
    rendering.warnings().forEach(warning -> console.warning(change.file().name(), warning));
    deliver(rendering.text(), file);
    return ExitStatus.OK;
  }

  private void deliver(String ticket, @Nullable TicketFile file) throws InputException {
    if (file == null) {
      console.out().print(ticket);
    } else {
      file.write(ticket);
    }
  }

  private String kept(DoneMark mark, TicketFormat wanted) throws CommandException, InputException {
    String done = "change %s was done on %s".formatted(mark.name(), mark.date());
    Path file =
        RunTicket.of(mark)
            .orElseThrow(() -> CommandException.planErrors(done + ", and no ticket was kept"));
    if (wanted != TicketFormat.MARKDOWN) {
      throw CommandException.badCall(
          done + ", and its ticket is kept in Markdown only: " + Console.display(file));
    }
    String text = RunTicket.read(file, mark.name());
    console.note(
        Console.display(file),
        Prose.capitalised(done) + ". This is the ticket that was run: do not run it again.");
    return text;
  }

  private TicketFormat format() throws CommandException {
    Optional<TicketFormat> named =
        Optional.ofNullable(format)
            .or(
                () ->
                    Optional.ofNullable(output).map(Path::toString).flatMap(TicketFormat::ofFile));
    if (named.isEmpty() && output != null && output.toString().endsWith(".json")) {
      throw CommandException.badCall(
          "choose the kind of JSON with --format servicenow or --format jira");
    }
    if (jiraProject != null && !named.equals(Optional.of(TicketFormat.JIRA))) {
      throw CommandException.badCall("--jira-project needs --format jira");
    }
    return named.orElse(TicketFormat.MARKDOWN);
  }

  private ChangeRecord changeRecord(ChosenChange.Opened change) throws CommandException {
    ChangeRecord changeRecord =
        change
            .review()
            .changeRecord()
            .orElseThrow(
                () ->
                    CommandException.planErrors(
                        "change "
                            + change.name()
                            + " has no complete order to make a ticket from"));
    Optional<String> obstacle = change.review().obstacleToTicket();
    if (obstacle.isPresent() && !force) {
      throw CommandException.planErrors(
          "change "
              + change.name()
              + " "
              + obstacle.get()
              + ", so it gets no ticket; --force writes a draft that says so");
    }
    return changeRecord;
  }

  private Ticket.Rendering render(ChangeRecord changeRecord, TicketFormat wanted) {
    try (ProgressBar progress = console.progress()) {
      return Ticket.of(changeRecord, progress).signed(wanted, jiraProject);
    }
  }
}
