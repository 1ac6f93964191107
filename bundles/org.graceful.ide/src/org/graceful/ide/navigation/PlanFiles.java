package org.graceful.ide.navigation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.engine.Progress;
import org.graceful.text.InputException;

/** Finds the files that belong to plans. */
public final class PlanFiles {
  private PlanFiles() {}

  /** The file that a path in a plan names, if it exists. */
  public static Optional<Path> named(LinkedFile plan, String path) {
    try {
      return Optional.of(LocalPaths.resolve(plan.source().file(), path))
          .filter(Files::isRegularFile);
    } catch (InvalidPathException malformed) {
      return Optional.empty();
    }
  }

  /**
   * The plans in a folder at any depth, in the order of their names. Hidden entries, such as .git
   * and editors' lock files, are skipped, and so are links to folders.
   *
   * @param unreadable is told of each folder that cannot be listed
   */
  public static List<Path> below(
      Path folder, Consumer<InputException> unreadable, Progress progress) {
    progress.checkCancelled();
    List<Path> plans = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry :
          entries
              .filter(each -> !String.valueOf(each.getFileName()).startsWith("."))
              .sorted()
              .toList()) {
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          plans.addAll(below(entry, unreadable, progress));
        } else if (LocalPaths.hasPlanName(entry)) {
          plans.add(entry);
        }
      }
    } catch (IOException failure) {
      unreadable.accept(InputException.of(folder, "list", failure));
    } catch (UncheckedIOException failure) {
      unreadable.accept(
          InputException.of(folder, "list", new IOException(failure.getMessage(), failure)));
    }
    return plans;
  }

  /** The open plans and those in the editor's folders; for a plan outside them, in its own too. */
  public static List<Path> around(
      Path plan, Collection<Path> folders, Collection<Path> open, Progress progress) {
    Set<Path> roots = new TreeSet<>(folders);
    if (roots.stream().noneMatch(plan::startsWith)) {
      roots.add(plan.resolveSibling(""));
    }
    List<Path> plans = new ArrayList<>(new TreeSet<>(open));
    for (Path root : roots) {
      below(root, unreadable -> {}, progress).stream()
          .filter(LocalPaths::isPlan)
          .forEach(plans::add);
    }
    return plans;
  }
}
