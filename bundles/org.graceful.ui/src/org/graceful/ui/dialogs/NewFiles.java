package org.graceful.ui.dialogs;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.graceful.plans.tuning.GeneratedTraffic;
import org.graceful.plans.tuning.TrafficFiles;
import org.graceful.text.InputException;
import org.graceful.text.file.OutputFile;
import org.graceful.ui.workbench.PlanEditor;

/** Writes files for the workbench, and asks before anything would be lost. */
public final class NewFiles {
  private NewFiles() {}

  /**
   * Asks about the files whose replacement would lose something. For any thread.
   *
   * @throws CancellationException if the user wants to keep them
   */
  public static void confirm(List<OutputFile> files) {
    String losses =
        files.stream()
            .flatMap(
                file ->
                    file
                        .loss()
                        .map(loss -> file.path().getFileName() + " exists. " + loss)
                        .stream())
            .collect(Collectors.joining("\n\n"));
    if (!losses.isEmpty()) {
      confirm(losses);
    }
  }

  /** Asks whether to replace what the text describes, and cancels if the answer is no. */
  public static void confirm(String losses) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    int answer =
        display.syncCall(
            () ->
                MessageDialog.open(
                    MessageDialog.WARNING,
                    display.getActiveShell(),
                    "Replace File",
                    losses,
                    SWT.NONE,
                    "&Keep",
                    "&Replace"));
    if (answer != 1) {
      throw new CancellationException();
    }
  }

  /** Writes a matrix as a table and as a plan at that path. */
  public static void write(GeneratedTraffic traffic, Path plan)
      throws InputException, CoreException {
    TrafficFiles files = TrafficFiles.at(plan, traffic.source());
    confirm(files.both());
    files.write(traffic);
    refresh(files.table().path());
    refresh(plan);
  }

  /** Tells the workspace of a file that was written, if it is in there. */
  public static void refresh(Path path) throws CoreException {
    for (IFile file :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri())) {
      file.refreshLocal(IResource.DEPTH_ZERO, null);
    }
  }

  /** Opens the new plan. For the UI thread. */
  public static void open(IWorkbenchPage page, Path plan) {
    try {
      PlanEditor.open(page, plan);
    } catch (PartInitException failure) {
      MessageDialog.openError(
          page.getWorkbenchWindow().getShell(),
          "Cannot Open " + plan.getFileName(),
          failure.getMessage());
    }
  }
}
