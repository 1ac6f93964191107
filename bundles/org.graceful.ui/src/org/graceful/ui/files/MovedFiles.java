package org.graceful.ui.files;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.ISharableParticipant;
import org.eclipse.ltk.core.refactoring.participants.MoveArguments;
import org.eclipse.ltk.core.refactoring.participants.MoveParticipant;
import org.eclipse.ltk.core.refactoring.participants.RefactoringArguments;
import org.graceful.ui.workspace.OpenPlans;
import org.jspecify.annotations.Nullable;

/** Updates the paths that name moved files or folders, and those inside moved plans. */
public final class MovedFiles extends MoveParticipant implements ISharableParticipant {
  private final PathUpdate update = new PathUpdate();

  @Override
  protected boolean initialize(Object element) {
    addElement(element, getArguments());
    return true;
  }

  @Override
  public void addElement(Object element, RefactoringArguments arguments) {
    if (element instanceof IResource resource
        && !resource.isLinked()
        && ((MoveArguments) arguments).getDestination() instanceof IContainer folder) {
      OpenPlans.pathOf(folder)
          .ifPresent(path -> update.add(resource, path.resolve(resource.getName())));
    }
  }

  @Override
  public String getName() {
    return PathUpdate.NAME;
  }

  @Override
  public RefactoringStatus checkConditions(
      IProgressMonitor monitor, CheckConditionsContext context) {
    return update.prepare(monitor);
  }

  @Override
  public @Nullable Change createPreChange(IProgressMonitor monitor) {
    return update.change();
  }

  @Override
  public @Nullable Change createChange(IProgressMonitor monitor) {
    return null;
  }
}
