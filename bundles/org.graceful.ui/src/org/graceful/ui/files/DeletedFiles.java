package org.graceful.ui.files;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.DeleteArguments;
import org.eclipse.ltk.core.refactoring.participants.DeleteParticipant;
import org.eclipse.ltk.core.refactoring.participants.ISharableParticipant;
import org.eclipse.ltk.core.refactoring.participants.RefactoringArguments;
import org.graceful.ide.paths.FileDeletions;
import org.graceful.ui.workspace.OpenPlans;
import org.jspecify.annotations.Nullable;

/** Warns before something that a plan needs is deleted. */
public final class DeletedFiles extends DeleteParticipant implements ISharableParticipant {
  private final Set<Path> deleted = new HashSet<>();

  @Override
  protected boolean initialize(Object element) {
    addElement(element, getArguments());
    return true;
  }

  @Override
  public void addElement(Object element, RefactoringArguments arguments) {
    if (element instanceof IResource resource
        && !resource.isLinked()
        && (resource.getType() != IResource.PROJECT
            || ((DeleteArguments) arguments).getDeleteProjectContents())) {
      OpenPlans.pathOf(resource).ifPresent(deleted::add);
    }
  }

  @Override
  public String getName() {
    return "Look for plans that need the files";
  }

  @Override
  public RefactoringStatus checkConditions(
      IProgressMonitor monitor, CheckConditionsContext context) {
    RefactoringStatus status = new RefactoringStatus();
    FileDeletions deletions = new FileDeletions(deleted);
    try {
      WorkspacePlans.texts(monitor)
          .forEach(plan -> deletions.warningsFor(plan).forEach(status::addWarning));
    } catch (CoreException failure) {
      status.addWarning("The plans could not be searched for uses: " + failure.getMessage());
    }
    return status;
  }

  @Override
  public @Nullable Change createChange(IProgressMonitor monitor) {
    return null;
  }
}
