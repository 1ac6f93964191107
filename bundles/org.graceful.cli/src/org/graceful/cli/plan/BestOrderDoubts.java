package org.graceful.cli.plan;

import java.util.List;
import java.util.Map;
import org.graceful.cli.console.Console;
import org.graceful.cli.input.Diagnostics;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;

/**
 * The doubts that bear on the orders that were found, which need not be those of the written ones.
 */
final class BestOrderDoubts {
  private final CheckedFile reordered;

  /** Checks the plan as it would be with those orders, where that can make a difference. */
  BestOrderDoubts(CheckedFile file, List<PlannedChange> planned, Progress progress) {
    List<TextEdit> edits =
        planned.stream()
            .filter(
                change ->
                    change.feasible()
                        && !change.keepsWrittenOrder()
                        && mayHaveDoubts(file, change.checked()))
            .flatMap(change -> change.edits().stream())
            .toList();
    Sources sources =
        Sources.overlay(Map.of(file.file(), TextEdit.apply(file.source().text(), edits)));
    reordered =
        edits.isEmpty()
            ? file
            : new PlanChecker().check(file.file(), sources, Depth.FULL, progress);
  }

  private static boolean mayHaveDoubts(CheckedFile file, CheckedChange change) {
    return change.assessment().isEmpty()
        || !change.acceptances().isEmpty()
        || file.allDiagnostics().stream()
            .anyMatch(found -> found.code().isDoubt() || found.code() == Code.ACCEPTED_DOUBT)
        || change.change().traffic().stream().anyMatch(matrix -> matrix.estimate().isPresent())
        || change.change().network().routers().stream()
            .anyMatch(router -> !router.unmodelled().isEmpty());
  }

  /** The change in its best order. */
  CheckedChange of(PlannedChange change) {
    return reordered.change(change.checked().name()).orElse(change.checked());
  }

  /** Warns of the open doubts that the written order has had no warning for. */
  void print(PlannedChange change, Console console) {
    CheckedChange best = of(change);
    List<String> told = change.checked().doubts().stream().map(Doubt::unknown).toList();
    for (Doubt doubt : best.doubts()) {
      if (best.acceptanceOf(doubt).isEmpty() && !told.contains(doubt.unknown())) {
        console.warning(
            Diagnostics.place(change.checked().nameLocation()),
            "In the best order: %s [%s]".formatted(doubt.unknown(), doubt.code().id()));
      }
    }
  }
}
