package org.graceful.tickets.runbook;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.backout.BackOut;
import org.graceful.engine.backout.BackOutPlanner;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.review.OtherUnits;

/**
 * All that is typed into routers for one step, and to undo it at once. No traffic decides any of
 * it, and neither does a ticket's wording.
 */
public record StepCommands(
    StepReport step, List<String> lines, StepReport undoing, List<String> undoingLines) {
  /** Those of each step. Every line starts with the name of its router. */
  public static List<StepCommands> of(
      Assessment written, ChangeDetails details, OtherUnits otherUnits, Progress progress) {
    LinkEnds interfaces = Runbook.interfacesOf(written.change(), details, otherUnits);
    BackOutPlanner backOuts = new BackOutPlanner(written, progress);
    List<StepCommands> all = new ArrayList<>();
    for (RunbookStep step : Runbook.stepsOf(written, interfaces)) {
      BackOut.Step back = backOuts.undoing(step.report().number());
      all.add(
          new StepCommands(
              step.report(),
              linesOf(step),
              back.report(),
              linesOf(
                  RunbookStep.of(
                      back.report(), back.before(), interfaces, written.change().jobs()))));
    }
    return all;
  }

  private static List<String> linesOf(RunbookStep step) {
    return step.tasks().stream()
        .flatMap(task -> task.instructions().stream())
        .flatMap(
            each ->
                Stream.concat(each.edit().lines().stream(), each.edit().confirmation().stream())
                    .map(line -> each.router().name() + " " + line.strip()))
        .toList();
  }
}
