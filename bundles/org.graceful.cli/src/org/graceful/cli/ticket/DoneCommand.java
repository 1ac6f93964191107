package org.graceful.cli.ticket;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import org.graceful.cli.console.CommandException;
import org.graceful.cli.console.ExitStatus;
import org.graceful.cli.console.ProgressBar;
import org.graceful.cli.console.Subcommand;
import org.graceful.cli.input.PlanFile;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.values.DoneMark;
import org.graceful.plans.approval.ChangeReview;
import org.graceful.plans.done.DoneException;
import org.graceful.plans.done.MarkDone;
import org.graceful.plans.done.NetworkHandling;
import org.graceful.text.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Records that a change has been carried out. */
@Command(
    name = "done",
    description = "Mark a change done, and bring its network's file up to date.",
    footer = {
      "  graceful done changes/CHG0012345.gnl",
      "  graceful done changes.gnl --change CHG0012345 --on 2027-01-12"
    })
public final class DoneCommand extends Subcommand {
  @Mixin private final ChosenChange chosen = new ChosenChange();

  @Option(
      names = "--on",
      paramLabel = "DATE",
      description = "The day on which it was done; by default today, in UTC.")
  private @Nullable LocalDate date;

  @Option(
      names = "--network-file",
      paramLabel = "WHAT",
      description =
          "update or keep the network's file. Needed only if the network may have moved on since the change was run.")
  private NetworkHandling handling = NetworkHandling.AUTOMATIC;

  @Override
  public Integer call() throws CommandException, InputException {
    if (date != null && !date.toString().matches("\\d{4}-.*")) {
      throw CommandException.badCall("--on takes a date such as 2027-01-12");
    }
    PlanFile file = chosen.file(console);
    Optional<DoneMark> mark = chosen.done(file);
    if (mark.isPresent()) {
      console
          .out()
          .line(
              "%s was already marked done on %s.".formatted(mark.get().name(), mark.get().date()));
      return ExitStatus.OK;
    }
    MarkDone done = prepare(file);
    done.write();
    done.report().forEach(console.out()::line);
    return ExitStatus.OK;
  }

  private MarkDone prepare(PlanFile file) throws CommandException, InputException {
    if (file.checked().changeNames().isEmpty()) {
      file.printDiagnostics(Diagnostic::isError);
    }
    String name = chosen.name(file);
    try (ProgressBar progress = console.progress()) {
      return MarkDone.prepare(
          file.checker(),
          file.checked(),
          name,
          Objects.requireNonNullElseGet(date, () -> LocalDate.now(ZoneOffset.UTC)),
          handling,
          progress);
    } catch (DoneException obstacle) {
      file.printDiagnostics(
          found ->
              (found.isError() || found.code() == Code.STALE_APPROVAL)
                  && ChangeReview.concerns(found, name));
      throw CommandException.planErrors(
          "change "
              + name
              + " was not marked done. "
              + obstacle.getMessage()
              + (!obstacle.needsChoice()
                  ? ""
                  : handling == NetworkHandling.UPDATE
                      ? " '--network-file keep' leaves the network's file as it is."
                      : " Add '--network-file update' to write its result into the network's file, or '--network-file keep' to leave that as it is."));
    }
  }
}
