package org.graceful.ui.files;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.RenameParticipant;
import org.graceful.ui.workspace.OpenPlans;
import org.jspecify.annotations.Nullable;

/** Updates the paths that name a renamed file or folder. */
public final class RenamedFiles extends RenameParticipant {
  private final PathUpdate update = new PathUpdate();

  @Override
  protected boolean initialize(Object element) {
    IResource resource = (IResource) element;
    // A link, and a project outside the workspace's folder, get a new name and stay where they are.
    boolean stays =
        resource.isLinked()
            || resource.getType() == IResource.PROJECT && resource.getRawLocation() != null;
    OpenPlans.pathOf(resource)
        .ifPresent(path -> update.add(resource, path.resolveSibling(getArguments().getNewName())));
    return !stays;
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
