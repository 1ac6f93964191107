package org.graceful.ide.paths;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.dsl.source.SourceText;
import org.graceful.ide.navigation.PathUse;
import org.graceful.text.spelling.Excerpt;

/** Files and folders that are about to be deleted. */
public record FileDeletions(Set<Path> deleted) {
  public FileDeletions {
    deleted = Set.copyOf(deleted);
  }

  /** A sentence for each thing that the plan would lose, unless it goes too. */
  public List<String> warningsFor(SourceText plan) {
    if (isDeleted(plan.file())) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>();
    for (PathUse use : PathUse.allIn(plan)) {
      String place = plan.file().getFileName() + ", line " + use.location().line();
      if (isDeleted(use.target())) {
        warnings.add(place + ", needs " + Excerpt.of(use.written()) + ".");
      } else {
        // A folder of configs may be the plan's own, and then holds plans and tables too.
        deleted.stream()
            .filter(path -> path.startsWith(use.target()) && !LocalPaths.isPlan(path))
            .sorted()
            .forEach(
                path ->
                    warnings.add(
                        "%s, reads the configs in %s, which include %s."
                            .formatted(place, Excerpt.of(use.written()), path.getFileName())));
      }
    }
    return warnings;
  }

  private boolean isDeleted(Path path) {
    return deleted.stream().anyMatch(path::startsWith);
  }
}
