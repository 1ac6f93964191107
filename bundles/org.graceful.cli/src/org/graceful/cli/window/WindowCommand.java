package org.graceful.cli.window;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import org.graceful.cli.console.CommandException;
import org.graceful.cli.console.ExitStatus;
import org.graceful.cli.console.ProgressBar;
import org.graceful.cli.console.Subcommand;
import org.graceful.cli.input.ChangeChoice;
import org.graceful.cli.input.PlanFile;
import org.graceful.engine.calendar.StartingHours;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.schedule.SchedulingException;
import org.graceful.engine.schedule.SearchOptions;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.Depth;
import org.graceful.text.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Finds the hours of the week at which a change fits. */
@Command(
    name = "window",
    description = "Find the hours of the week at which a change fits.",
    footer = {
      "  graceful window change.gnl",
      "  graceful window change.gnl --zone Europe/London --format json"
    })
public final class WindowCommand extends Subcommand {

  @SuppressWarnings("NullAway.Init")
  @Parameters(
      paramLabel = "FILE",
      description = "A plan with a change whose traffic is a time series.")
  private Path path;

  @Option(
      names = "--change",
      paramLabel = "NAME",
      description = "The change, if the file has several.")
  private @Nullable String changeName;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description =
          "The time zone of the hours. Default: that of the change's window, or else of its traffic.")
  private @Nullable String zoneName;

  @Option(
      names = "--effort",
      paramLabel = "X",
      description = "The work on each hour, as a share of that of plan. Default: 0.02.")
  private double effort = StartingHours.USUAL_EFFORT;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private Format format = Format.TEXT;

  private enum Format {
    TEXT,
    JSON
  }

  @Override
  public Integer call() throws CommandException, InputException {
    if (!(effort > 0 && Double.isFinite(effort))) {
      throw CommandException.badCall("--effort must be a number above 0");
    }
    PlanFile file = PlanFile.open(path, Depth.QUICK, console);
    // Which samples the change takes is what this command is asked to find out.
    file.printDiagnostics(each -> !each.code().concernsOrder() && !each.code().concernsSamples());
    CheckedChange change =
        new ChangeChoice(file.checked(), changeName).among(file.checked().plannableAtSomeHour());
    StartingHours week = planWeek(change);
    week.doubt().ifPresent(doubt -> console.warning(file.name(), doubt));
    if (format == Format.JSON) {
      console.out().print(WindowReport.json(week));
    } else {
      WindowReport.print(week, console.out());
    }
    return week.best().isEmpty() ? ExitStatus.PLAN_ERRORS : ExitStatus.OK;
  }

  private StartingHours planWeek(CheckedChange checked) throws CommandException {
    Change change = checked.change();
    try (ProgressBar progress = console.progress()) {
      ZoneId zone =
          zoneName == null
              ? StartingHours.usualZone(change, checked.details())
              : ZoneId.of(zoneName);
      List<Operation> written = checked.startingOrder();
      return StartingHours.of(
          change, written, zone, SearchOptions.DEFAULT.withEffort(effort), progress);
    } catch (DateTimeException unknown) {
      throw CommandException.badCall(
          "--zone takes a name such as Europe/London or UTC, or an offset such as +01:00");
    } catch (IllegalArgumentException refusal) {
      throw CommandException.badCall(String.valueOf(refusal.getMessage()));
    } catch (SchedulingException impossible) {
      throw CommandException.planErrors(String.valueOf(impossible.getMessage()));
    }
  }
}
