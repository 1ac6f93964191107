package org.graceful.ide.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.dsl.print.ChangePrinter;
import org.graceful.dsl.source.TextEdit;
import org.graceful.dsl.values.WrittenStep;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.network.Equipment;
import org.graceful.plans.check.CheckedChange;
import org.graceful.text.spelling.Prose;

/** Adds the maintenance of a link or a router to a change. */
public final class NewMaintenance {
  private NewMaintenance() {}

  /** Why the change cannot maintain it, if so. */
  public static Optional<String> objectionTo(CheckedChange change, Equipment target) {
    if (change.change().jobs().stream()
        .anyMatch(
            job ->
                job.target().equals(target)
                    && job.match(
                        set -> false,
                        maintain -> true,
                        add -> true,
                        retire -> true,
                        resize -> false,
                        temporary -> false,
                        router -> false))) {
      return Optional.of("The change already works on " + target.label() + ".");
    }
    return target.planned()
        ? Optional.of(Prose.capitalised(target.label() + " is only planned"))
        : Optional.empty();
  }

  /** The job goes below the other jobs, and its two steps to the end of a written order. */
  public static List<TextEdit> edits(CheckedChange change, Equipment target) {
    Maintain job = new Maintain(target);
    List<TextEdit> edits = new ArrayList<>();
    edits.add(change.addAfterJobs("maintain " + ChangePrinter.target(target)));
    if (change.hasOrderBlock()) {
      edits.addAll(
          change.writeOrder(
              Stream.concat(
                      change.steps().stream().map(WrittenStep::operation),
                      job.operations().stream())
                  .toList()));
    }
    return edits;
  }
}
