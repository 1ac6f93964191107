package org.graceful.ui.wizards;

import java.nio.file.Files;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.graceful.ui.workspace.OpenPlans;

/** The path that a user types for a new plan. */
final class PlanFileName {
  private PlanFileName() {}

  /** Why a plan cannot have that path in the project, if it cannot. */
  static Optional<String> problem(IProject project, String typed, boolean mayExist) {
    IPath path = project.getFullPath().append(typed.strip());
    IStatus status = project.getWorkspace().validatePath(path.toString(), IResource.FILE);
    if (!status.isOK()) {
      return Optional.of(status.getMessage());
    }
    if (!project.getFullPath().isPrefixOf(path) || !OpenPlans.isPlan(path.lastSegment())) {
      return Optional.of("The file must be inside the project, and its name must end in .gnl.");
    }
    boolean taken =
        !mayExist && Files.exists(project.getFile(typed.strip()).getLocation().toPath());
    return taken ? Optional.of(typed + " exists already.") : Optional.empty();
  }
}
