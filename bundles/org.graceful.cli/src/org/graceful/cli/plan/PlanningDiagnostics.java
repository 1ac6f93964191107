package org.graceful.cli.plan;

import org.graceful.cli.console.Console;
import org.graceful.cli.input.Diagnostics;
import org.graceful.cli.input.PlanFile;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.plans.check.CheckedChange;
import org.jspecify.annotations.Nullable;

/**
 * The diagnostics that {@code plan} prints. What the written order does to the network is not among
 * them: that is part of the result, and no obstacle to finding a better order.
 *
 * @param onlyChange the one change that is planned, or null for all
 * @param replacing whether the order blocks are about to be rewritten
 */
record PlanningDiagnostics(PlanFile file, @Nullable String onlyChange, boolean replacing) {

  /** Returns whether an error was printed. */
  boolean print(Console console) {
    if (replacing) {
      // A surplus step may be a job that its author forgot to declare, so it does not go silently.
      file.checked().diagnostics().stream()
          .filter(found -> isWanted(found) && isInBrokenBlock(found))
          .forEach(
              found ->
                  console.warning(
                      Diagnostics.place(found.location()), "In the old order: " + found.message()));
    }
    return file.printDiagnostics(found -> isWanted(found) && isObstacle(found));
  }

  private boolean isWanted(Diagnostic found) {
    return onlyChange == null || found.change().map(onlyChange::equals).orElse(true);
  }

  private boolean isObstacle(Diagnostic found) {
    if (isInBrokenBlock(found)) {
      return !replacing;
    }
    boolean aboutTheOrder = found.code().concernsOrder() || found.code().isFinding();
    return !aboutTheOrder || found.change().flatMap(file.checked()::change).isEmpty();
  }

  private boolean isInBrokenBlock(Diagnostic found) {
    return found.code().concernsOrder()
        && found
            .change()
            .flatMap(file.checked()::change)
            .map(CheckedChange::writtenOrder)
            .filter(order -> order.isEmpty())
            .isPresent();
  }
}
