package org.graceful.ui.wizards;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Network;
import org.graceful.ui.workbench.PlanEditor;
import org.graceful.ui.workspace.PlanNature;

/** Makes a plan file with one change, on a network of the project. */
@SuppressWarnings("NullAway.Init")
public final class NewChangeWizard extends PlanWizard {
  private ChangePage page;

  public NewChangeWizard() {
    super("New Graceful Change");
  }

  /** Opens the wizard on that network, with the equipment ticked. */
  public static void open(IWorkbenchWindow window, Network network, Equipment maintained) {
    NewChangeWizard wizard = new NewChangeWizard();
    wizard.init(window.getWorkbench(), StructuredSelection.EMPTY);
    wizard.page.propose(network.name(), maintained);
    new WizardDialog(window.getShell(), wizard).open();
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    Optional<IContainer> folder =
        Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class))
            .or(() -> PlanEditor.active().flatMap(PlanEditor::file))
            .or(() -> PlanNature.projects().stream().findFirst())
            .map(
                resource ->
                    resource instanceof IContainer container ? container : resource.getParent())
            .filter(IResource::isAccessible);
    page = new ChangePage(folder);
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IFile file = page.file();
    byte[] text = page.draft().textFor(file).getBytes(StandardCharsets.UTF_8);
    return create(
        monitor -> {
          SubMonitor progress = SubMonitor.convert(monitor, 2);
          new ContainerGenerator(file.getParent().getFullPath())
              .generateContainer(progress.split(1));
          file.create(new ByteArrayInputStream(text), false, progress.split(1));
          return file;
        });
  }
}
