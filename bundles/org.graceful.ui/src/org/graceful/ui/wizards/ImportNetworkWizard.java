package org.graceful.ui.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.eclipse.ui.ide.IDE;
import org.graceful.engine.Progress;
import org.graceful.plans.imported.NetworkFile;
import org.graceful.text.InputException;
import org.graceful.text.file.OutputFile;
import org.graceful.ui.dialogs.NewFiles;
import org.graceful.ui.results.MonitorProgress;
import org.graceful.ui.workspace.PlanNature;

/**
 * Makes or updates a network file from router configs or a topology file, as {@code graceful
 * import} does.
 */
@SuppressWarnings("NullAway.Init")
public final class ImportNetworkWizard extends PlanWizard implements IImportWizard {
  private static final int MOST_SHOWN = 20;

  private ImportSourcePage source;
  private ImportReviewPage review;

  public ImportNetworkWizard() {
    super("Import Network");
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    source =
        new ImportSourcePage(
            Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class)));
    review = new ImportReviewPage(source::inputs, () -> source.file().getLocation().toPath());
    addPage(source);
    addPage(review);
  }

  @Override
  public boolean performFinish() {
    IFile file = source.file();
    ImportReviewPage.Choice choice = review.choice();
    if (!IDE.saveAllEditors(new IResource[] {file}, true)) {
      return false;
    }
    List<String> report = new CopyOnWriteArrayList<>();
    List<Path> inputs = source.inputs();
    boolean done =
        create(
            monitor -> {
              SubMonitor steps = SubMonitor.convert(monitor, 3);
              new ContainerGenerator(file.getParent().getFullPath())
                  .generateContainer(steps.split(1));
              try {
                report.addAll(write(choice, file, inputs, new MonitorProgress(steps.split(1))));
              } catch (InputException e) {
                throw new CoreException(Status.error(e.getMessage()));
              } catch (CancellationException kept) {
                throw new OperationCanceledException();
              }
              file.refreshLocal(IResource.DEPTH_ZERO, steps.split(1));
              PlanNature.set(file.getProject(), true);
              return file;
            });
    if (done && !report.isEmpty()) {
      show(file, report);
    }
    return done;
  }

  /** Returns what has changed in a file that was there before. */
  private static List<String> write(
      ImportReviewPage.Choice choice, IFile file, List<Path> inputs, Progress progress)
      throws InputException {
    NetworkFile target =
        NetworkFile.of(
            OutputFile.at(file.getLocation().toPath(), NetworkFile.COMMAND, inputs), progress);
    NetworkFile.Outcome outcome = target.outcome(choice.run(), progress);
    outcome.loss().ifPresent(loss -> NewFiles.confirm(file.getName() + " exists. " + loss));
    target.write(outcome, true);
    return outcome.updates() ? outcome.report() : List.of();
  }

  private void show(IFile file, List<String> report) {
    int last = report.size() - 1;
    List<String> lines = new ArrayList<>(report.subList(0, Math.min(last, MOST_SHOWN)));
    if (last > MOST_SHOWN) {
      lines.add("... and " + (last - MOST_SHOWN) + " more");
    }
    MessageDialog.openInformation(
        getShell(),
        "Imported into " + file.getName(),
        (report.get(last) + "\n\n" + String.join("\n", lines)).strip());
  }
}
