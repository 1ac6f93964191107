package org.graceful.ui.product;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.graceful.ui.git.ChangedFiles;
import org.graceful.ui.pages.StartPage;
import org.graceful.ui.plugin.GracefulPlugin;
import org.graceful.ui.results.PlanAnalysis;

/** Opens the folder named by {@code -openFolder}, and keeps up with what other programs write. */
public final class Startup implements IStartup {
  private static final String OPEN_FOLDER = "-openFolder";

  @Override
  public void earlyStartup() {
    List<String> arguments = List.of(Platform.getApplicationArgs());
    int option = arguments.indexOf(OPEN_FOLDER);
    if (option >= 0 && option + 1 < arguments.size()) {
      new OpenFolderJob(Path.of(arguments.get(option + 1))).schedule();
    } else if (ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0
        && ProductStart.settings().isPresent()) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(
              () ->
                  StartPage.open(
                      PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage()));
    }
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () ->
                List.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                    .forEach(ProductWindow::adapt));
    PlanAnalysis analysis = GracefulPlugin.get().analysis();
    analysis.catchUp();
    // A user who returns from a terminal may have pulled or switched branches there.
    PlatformUI.getWorkbench()
        .addWindowListener(
            new IWindowListener() {
              @Override
              public void windowActivated(IWorkbenchWindow window) {
                analysis.catchUp();
                ChangedFiles.catchUp();
              }

              @Override
              public void windowDeactivated(IWorkbenchWindow window) {}

              @Override
              public void windowClosed(IWorkbenchWindow window) {}

              @Override
              public void windowOpened(IWorkbenchWindow window) {
                ProductWindow.adapt(window);
              }
            });
  }
}
