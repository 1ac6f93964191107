package org.graceful.ui.workspace;

import java.util.List;
import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.handlers.HandlerUtil;
import org.graceful.ui.Ids;
import org.jspecify.annotations.Nullable;

/** Enables or disables Graceful on the selected projects. */
public final class NatureHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    boolean on = event.getCommand().getId().equals(Ids.PLUGIN + ".enableNature");
    List<IProject> projects =
        HandlerUtil.getCurrentStructuredSelection(event).stream()
            .map(element -> Adapters.adapt(element, IResource.class))
            .filter(Objects::nonNull)
            .map(IResource::getProject)
            .toList();
    Job job =
        new WorkspaceJob(on ? "Enabling Graceful" : "Disabling Graceful") {
          @Override
          public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
            for (IProject project : projects) {
              PlanNature.set(project, on);
            }
            return Status.OK_STATUS;
          }
        };
    job.setRule(ResourcesPlugin.getWorkspace().getRoot());
    job.schedule();
    return null;
  }
}
