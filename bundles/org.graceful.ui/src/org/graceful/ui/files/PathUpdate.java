package org.graceful.ui.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.graceful.ide.paths.FileMoves;
import org.graceful.ui.editor.navigation.SavedEdits;
import org.graceful.ui.workspace.OpenPlans;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the paths in plans. Eclipse wants a participant of another class for a rename than for a
 * move, and both use this.
 */
final class PathUpdate {
  static final String NAME = "Update the paths in plans";

  private final Map<Path, Path> destinations = new HashMap<>();
  private List<SavedEdits> edits = List.of();

  void add(IResource moved, Path destination) {
    OpenPlans.pathOf(moved).ifPresent(path -> destinations.put(path, destination));
  }

  RefactoringStatus prepare(IProgressMonitor monitor) {
    FileMoves moves = new FileMoves(destinations);
    try {
      edits =
          WorkspacePlans.texts(monitor).stream()
              .flatMap(plan -> moves.editsFor(plan).stream())
              .map(SavedEdits::new)
              .toList();
    } catch (CoreException failure) {
      return RefactoringStatus.create(failure.getStatus());
    }
    RefactoringStatus status = new RefactoringStatus();
    edits.forEach(edit -> status.merge(edit.isValid(monitor)));
    return status;
  }

  /** To be made before the move, while every plan is where it was read. */
  @Nullable Change change() {
    return edits.isEmpty() ? null : new CompositeChange(NAME, edits.toArray(Change[]::new));
  }
}
