package org.graceful.cli.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.graceful.cli.console.CommandException;
import org.graceful.cli.console.Console;
import org.graceful.cli.console.ProgressBar;
import org.graceful.engine.calendar.Overlaps;
import org.graceful.engine.change.Metric;
import org.graceful.engine.schedule.SchedulingException;
import org.graceful.engine.schedule.SearchOptions;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.search.PlannedChange;

/** Plans the changes of one file, each beside the orders that the others will then have. */
record FilePlanner(SearchOptions options, OptionalInt temporaryWeights, Console console) {
  /**
   * Plans them in turn. Those that conflict get a second turn, beside each other's best orders and
   * not the written ones, which counts if it leaves none of them in conflict.
   */
  List<PlannedChange> plan(List<CheckedChange> changes) throws CommandException {
    List<PlannedChange> planned = new ArrayList<>();
    for (CheckedChange change : changes) {
      planned.add(plan(change, planned.stream().filter(PlannedChange::feasible).toList()));
    }
    List<PlannedChange> again = new ArrayList<>(planned);
    for (int i = 0; i < planned.size() && planned.size() > 1; i++) {
      if (planned.get(i).conflicts()) {
        again.set(
            i,
            plan(
                changes.get(i),
                again.stream().filter(each -> each.feasible() || each.conflicts()).toList()));
        if (!again.get(i).feasible()) {
          return planned;
        }
      }
    }
    return again;
  }

  private PlannedChange plan(CheckedChange change, List<PlannedChange> others)
      throws CommandException {
    Overlaps overlaps = change.overlaps();
    for (PlannedChange other : others) {
      overlaps = overlaps.replacing(other.checked().change(), other.found());
    }
    try (ProgressBar progress = console.progress()) {
      Metric metric = change.change().objective().metric();
      return PlannedChange.search(
          change,
          overlaps,
          options,
          temporaryWeights,
          better -> progress.detail("best " + metric.format(better.cost())),
          progress);
    } catch (SchedulingException refusal) {
      String message = "change " + change.name() + ": " + refusal.getMessage();
      throw refusal.reason() == SchedulingException.Reason.TOO_LARGE
          ? CommandException.badCall(message)
          : CommandException.planErrors(message);
    }
  }
}
