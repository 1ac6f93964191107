package org.graceful.ui.tests.harness;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.graceful.ui.Ids;
import org.graceful.ui.results.PlanJob;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives each test the Graceful perspective and, as parameters, fresh {@link TestProject}s. Cleans
 * up afterwards, and fails the test if anything wrote an error to the platform log.
 */
public final class WorkbenchExtension
    implements BeforeEachCallback, AfterEachCallback, ParameterResolver {
  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener listener =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };

  @Override
  public void beforeEach(ExtensionContext context) throws CoreException {
    errors.clear();
    Platform.addLogListener(listener);
    IWorkbenchWindow window = Ui.page().getWorkbenchWindow();
    PlatformUI.getWorkbench().showPerspective(Ids.PERSPECTIVE, window);
    // Without a window manager no shell is active, and commands would find no editor.
    window.getShell().forceActive();
    Ui.flush();
  }

  @Override
  public void afterEach(ExtensionContext context) throws Exception {
    try {
      Ui.page().closeAllEditors(false);
      InstanceScope.INSTANCE.getNode(Ids.PLUGIN).clear();
      Job.getJobManager().cancel(PlanJob.FAMILY);
      for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
        project.delete(true, true, null);
      }
      Ui.waitUntil("the last jobs", () -> Job.getJobManager().find(PlanJob.FAMILY).length == 0);
    } finally {
      Platform.removeLogListener(listener);
    }
    if (!errors.isEmpty()) {
      throw new AssertionError(
          "Errors in the platform log: " + errors, errors.get(0).getException());
    }
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == TestProject.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return new TestProject(
        "plans" + (ResourcesPlugin.getWorkspace().getRoot().getProjects().length + 1));
  }
}
