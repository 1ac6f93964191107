package org.graceful.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graceful.engine.Progress;
import org.graceful.ide.navigation.Mention;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;

/** Explains what stands at an offset. The figures of steps need the result of a full check. */
public final class Explanations {
  private Explanations() {}

  /**
   * One for a name, one for a step, and both for a name in a step. Failing those, one for a
   * keyword.
   */
  public static List<Explanation> at(CheckedFile file, int offset, Progress progress) {
    Optional<CheckedChange> change =
        file.changes().stream().filter(each -> each.location().touches(offset)).findFirst();
    List<Explanation> found = new ArrayList<>();
    change
        .filter(CheckedChange::hasOrderBlock)
        .flatMap(each -> StepHover.at(each, offset))
        .ifPresent(found::add);
    file.namedChanges()
        .forEach(
            (place, other) -> {
              if (place.touches(offset)) {
                found.add(
                    new Explanation(
                        place,
                        "change " + other.labelFrom(file.file()),
                        NameHover.ofEarlier(other)));
              }
            });
    Mention.at(file.document(), offset)
        .flatMap(mention -> new NameHover(file, change, progress).explain(mention))
        .ifPresent(found::add);
    if (found.isEmpty()) {
      KeywordHover.at(file.source(), offset).ifPresent(found::add);
    }
    return found;
  }
}
