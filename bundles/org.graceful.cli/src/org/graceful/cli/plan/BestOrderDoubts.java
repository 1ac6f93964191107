package org.graceful.cli.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graceful.cli.console.Console;
import org.graceful.cli.input.Diagnostics;
import org.graceful.cli.input.PlanFile;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.search.PlannedChange;

/**
 * The doubts that bear on the orders that were found, which need not be those of the written ones.
 */
final class BestOrderDoubts {
  private final CheckedFile reordered;

  /** Checks the plan as it would be with those orders. */
  BestOrderDoubts(PlanFile file, List<PlannedChange> planned, Progress progress) {
    Map<String, Assessment> orders = new HashMap<>();
    file.checked()
        .changes()
        .forEach(
            change -> change.assessment().ifPresent(order -> orders.put(change.name(), order)));
    List<TextEdit> edits = new ArrayList<>();
    for (PlannedChange change : planned) {
      if (change.improves()) {
        orders.put(change.checked().name(), change.found());
        edits.addAll(change.edits());
      }
    }
    reordered = edits.isEmpty() ? file.checked() : file.checkEdited(edits, orders, progress);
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
