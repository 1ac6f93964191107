package org.graceful.ide.paths;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.source.TextEdit;
import org.graceful.dsl.syntax.Quoting;
import org.graceful.ide.navigation.PathUse;
import org.graceful.ide.rename.FileEdits;

/**
 * Files and folders that are about to be renamed or moved.
 *
 * @param destinations the new path of each, by its old one
 */
public record FileMoves(Map<Path, Path> destinations) {
  public FileMoves {
    destinations = Map.copyOf(destinations);
  }

  /**
   * The edits after which the plan's paths lead to the same files, for the plan as it is before the
   * move.
   */
  public Optional<FileEdits> editsFor(SourceText plan) {
    // The paths of a symbolic link start at its target, whose own edits see to them.
    if (Files.isSymbolicLink(plan.file())) {
      return Optional.empty();
    }
    Path folder = after(plan.file()).resolveSibling("");
    List<TextEdit> edits = new ArrayList<>();
    for (PathUse use : PathUse.allIn(plan)) {
      Path target = after(use.target());
      Path written = Path.of(use.written().replace('\\', '/'));
      boolean untouched = target.equals(use.target()) && after(plan.file()).equals(plan.file());
      if (!untouched && !folder.resolve(written).normalize().equals(target)) {
        boolean absolute =
            written.isAbsolute() || !Objects.equals(folder.getRoot(), target.getRoot());
        String path =
            (absolute ? target : folder.relativize(target))
                .toString()
                .replace(File.separatorChar, '/');
        edits.add(TextEdit.replace(use.location(), Quoting.string(path.isEmpty() ? "." : path)));
      }
    }
    return edits.isEmpty() ? Optional.empty() : Optional.of(new FileEdits(plan, edits));
  }

  private Path after(Path path) {
    return destinations.keySet().stream()
        .filter(path::startsWith)
        .max(Comparator.comparingInt(Path::getNameCount))
        .map(
            moved ->
                Objects.requireNonNull(destinations.get(moved))
                    .resolve(moved.relativize(path))
                    .normalize())
        .orElse(path);
  }
}
