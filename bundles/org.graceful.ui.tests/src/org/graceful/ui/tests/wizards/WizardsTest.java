package org.graceful.ui.tests.wizards;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.graceful.testing.Checkout;
import org.graceful.ui.Ids;
import org.graceful.ui.product.OpenFolderJob;
import org.graceful.ui.tests.harness.TestProject;
import org.graceful.ui.tests.harness.Ui;
import org.graceful.ui.tests.harness.ViewProbe;
import org.graceful.ui.tests.harness.WorkbenchExtension;
import org.graceful.ui.workspace.PlanNature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(WorkbenchExtension.class)
class WizardsTest {
  private static WizardDialog open(String wizardId, Object... selection) throws CoreException {
    IWorkbenchWizard wizard =
        PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(wizardId).createWizard();
    wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(selection));
    WizardDialog dialog = new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    Ui.flush();
    return dialog;
  }

  private static Composite page(WizardDialog dialog) {
    return (Composite) dialog.getCurrentPage().getControl();
  }

  private static void finish(WizardDialog dialog) {
    try {
      assertTrue(dialog.getCurrentPage().isPageComplete(), dialog.getErrorMessage());
      assertTrue(dialog.getCurrentPage().getWizard().performFinish(), dialog.getErrorMessage());
    } finally {
      dialog.close();
    }
  }

  private static Set<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).collect(Collectors.toSet());
    }
  }

  @Test
  void aNewProjectHasANetworkThatANewChangeCanWorkOn() throws CoreException {
    WizardDialog newProject = open("org.graceful.ui.newProject");
    Ui.find(page(newProject), Text.class).setText("fresh");
    finish(newProject);
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("fresh");
    assertTrue(PlanNature.isOn(project));

    WizardDialog newChange = open("org.graceful.ui.newChange", project);
    List<Text> fields = Ui.all(page(newChange), Text.class);
    fields.get(0).setText("night work");
    fields.get(1).setText("Swap the \"old\" optic");
    assertEquals("night-work.gnl", fields.get(2).getText());
    fields.get(2).setText("changes/2027/night.gnl");
    Ui.find(page(newChange), Table.class).getItem(2).setChecked(true);
    finish(newChange);

    ViewProbe view = ViewProbe.show(Ids.SCHEDULE_VIEW);
    view.waitForBanner("night work, risk: written 60%");
    assertEquals(List.of("down link west-east", "up link west-east"), view.column(1));
  }

  @Test
  void aNewChangeOverwritesNothing(TestProject project) throws CoreException {
    project.addPaperExample();
    WizardDialog dialog = open("org.graceful.ui.newChange", project.project());
    Ui.find(page(dialog), Text.class).setText("table2");
    String error = dialog.getCurrentPage().getErrorMessage();
    boolean complete = dialog.getCurrentPage().isPageComplete();
    dialog.close();

    assertEquals("table2.gnl exists already.", error);
    assertFalse(complete);
  }

  @Test
  void theExampleProjectOpensOnASolvedChange() throws CoreException, IOException {
    finish(open("org.graceful.ui.newExample"));

    ViewProbe.show(Ids.SCHEDULE_VIEW).waitForBanner("proven");
    Path folder =
        ResourcesPlugin.getWorkspace()
            .getRoot()
            .getProject("graceful-examples")
            .getLocation()
            .toPath();
    assertEquals(
        namesIn(Checkout.root().resolve("examples/abilene")), namesIn(folder.resolve("abilene")));
  }

  @Test
  void openingAFolderShowsItsChangeAndLeavesOnlyTheProjectFile(@TempDir Path parent)
      throws IOException {
    Path folder = Files.createDirectory(parent.resolve("config repo"));
    for (String name : List.of("network.gnl", "table2.gnl")) {
      Files.copy(Checkout.root().resolve("examples/paper/" + name), folder.resolve(name));
    }
    for (int time = 0; time < 2; time++) {
      Job opening = new OpenFolderJob(folder);
      opening.schedule();
      Ui.waitUntil("the folder", () -> opening.getResult() != null);
      ViewProbe.show(Ids.SCHEDULE_VIEW).waitForBanner("best 50%");
    }

    assertEquals(1, PlanNature.projects().size());
    assertEquals(Set.of(".project", "network.gnl", "table2.gnl"), namesIn(folder));
  }
}
