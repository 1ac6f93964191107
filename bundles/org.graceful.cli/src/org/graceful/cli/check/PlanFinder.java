package org.graceful.cli.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.graceful.engine.Progress;
import org.graceful.ide.navigation.PlanFiles;
import org.graceful.text.InputException;

/** Lists the plans that some files and folders stand for. */
final class PlanFinder {
  private PlanFinder() {}

  /** Each plan once. A folder without plans is refused, or a typo in CI would pass for ever. */
  static List<Path> find(List<Path> paths) throws InputException {
    Set<Path> plans = new LinkedHashSet<>();
    for (Path given : paths) {
      Path path = given.toAbsolutePath().normalize();
      List<InputException> unreadable = new ArrayList<>();
      List<Path> found =
          Files.isDirectory(path)
              ? PlanFiles.below(path, unreadable::add, Progress.NONE)
              : List.of(path);
      if (!unreadable.isEmpty()) {
        throw unreadable.get(0);
      } else if (found.isEmpty()) {
        throw new InputException(path, "this folder holds no *.gnl file");
      }
      plans.addAll(found);
    }
    return List.copyOf(plans);
  }
}
