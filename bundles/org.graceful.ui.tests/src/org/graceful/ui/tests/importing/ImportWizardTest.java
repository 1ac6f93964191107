package org.graceful.ui.tests.importing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.graceful.testing.Checkout;
import org.graceful.ui.tests.harness.Dialogs;
import org.graceful.ui.tests.harness.TestProject;
import org.graceful.ui.tests.harness.Ui;
import org.graceful.ui.tests.harness.WorkbenchExtension;
import org.graceful.ui.workbench.PlanEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(WorkbenchExtension.class)
@SuppressWarnings("NullAway.Init")
class ImportWizardTest {
  private static final String LAB =
      "hostname lab%s\ninterface Gi0/0\n ip address 10.0.0.%s 255.255.255.0\n ip ospf 1 area 0\nrouter ospf 1\n";

  private TestProject project;
  private WizardDialog dialog;

  @BeforeEach
  void openWizard(TestProject fresh) throws CoreException {
    project = fresh;
    project.copy(Checkout.root().resolve("examples/config-repo"));
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWizard wizard =
        workbench
            .getImportWizardRegistry()
            .findWizard("org.graceful.ui.importNetwork")
            .createWizard();
    wizard.init(workbench, new StructuredSelection(project.project()));
    dialog = new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
  }

  @AfterEach
  void closeWizard() {
    if (dialog.getShell() != null) {
      dialog.close();
    }
  }

  private Button button(String label) {
    return Ui.all(dialog.getShell(), Button.class).stream()
        .filter(button -> button.getText().replace("&", "").startsWith(label))
        .findFirst()
        .orElseThrow();
  }

  private void press(String label) {
    Ui.waitUntil(label + " to be enabled", button(label)::isEnabled);
    button(label).notifyListeners(SWT.Selection, new Event());
  }

  private void review() {
    press("Next");
    Ui.waitUntil(
        "the source to be read",
        () -> button("Finish").isEnabled() || dialog.getErrorMessage() != null);
  }

  private Combo field(int index) {
    return Ui.all((Composite) dialog.getCurrentPage().getControl(), Combo.class).get(index);
  }

  private Table table(int index) {
    return Ui.all(dialog.getShell(), Table.class).get(index);
  }

  @Test
  void importsConfigsWithTrafficAndThenFollowsTheirDrift() {
    assertEquals("configs", field(0).getText());
    assertEquals("busy-hour.csv", field(1).getText());
    assertFalse(button("Finish").isEnabled());
    Ui.screenshot("import-source");
    review();
    assertEquals("Finish writes 5 routers, 6 links.", dialog.getCurrentPage().getDescription());
    press("Finish");
    PlanEditor editor = PlanEditor.active().orElseThrow();
    assertTrue(editor.document().get().contains("  configs \"configs\"\n"));
    assertTrue(
        editor
            .document()
            .get()
            .contains("traffic busy-hour for backbone from \"busy-hour.csv\"\n"));
    project.settle();
    assertEquals(List.of(), project.markers("network.gnl"));

    project.write(
        "configs/mil1.conf", project.read("configs/mil1.conf").replace("metric 30", "metric 35"));
    project.settle();
    IMarker drift = project.markers("network.gnl").get(0);
    assertEquals(
        "In the configs, link mil1_par1 has the weight 35 at mil1, not 30.",
        drift.getAttribute(IMarker.MESSAGE, ""));
    IMarkerResolution fix = IDE.getMarkerHelpRegistry().getResolutions(drift)[0];
    assertTrue(fix.getLabel().startsWith("Change the weight to 35 / 30"), fix.getLabel());
    fix.run(drift);
    Ui.waitUntil("the fix", () -> editor.document().get().contains("weight 35 / 30"));
    project.save(editor);
    project.settle();
    assertEquals(List.of(), project.markers("network.gnl"));
  }

  @Test
  void letsTheUserChooseAmongDomainsAndShowsTheWarnings() {
    project.write("configs/lab1.cfg", LAB.formatted("1", "1") + " frobnicate\n");
    project.write("configs/lab2.cfg", LAB.formatted("2", "2") + " frobnicate\n");
    field(1).setText("");
    review();
    Tree warnings = Ui.find(dialog.getShell(), Tree.class);
    assertTrue(
        warnings.getItem(0).getText(1).endsWith("(and 1 more like it)"),
        warnings.getItem(0).getText(1));
    assertEquals(
        "OSPF area 0.0.0.0 around lab1 (2 routers, 1 link)", table(0).getItem(1).getText());
    assertEquals("lab1.cfg:6", warnings.getItem(0).getText(0));
    Ui.screenshot("import-review");

    tick(0, false);
    assertEquals("Tick a routing domain.", dialog.getErrorMessage());
    tick(1, true);
    Ui.find((Composite) dialog.getCurrentPage().getControl(), Text.class).setText("lab");
    press("Finish");
    assertTrue(project.read("network.gnl").startsWith("network lab {\n  protocol ospf\n"));
    assertFalse(project.read("network.gnl").contains("ams1"));
  }

  private void tick(int row, boolean on) {
    table(0).getItem(row).setChecked(on);
    Event event = new Event();
    event.item = table(0).getItem(row);
    event.detail = SWT.CHECK;
    table(0).notifyListeners(SWT.Selection, event);
  }

  @Test
  void showsAnErrorWithItsPlaceAndReplacesAFileOnlyIfAsked() {
    project.write("network.gnl", "// mine\n");
    project.write("links.csv", "from,to,capacity\na,b,fast\n");
    field(0).setText("links.csv");
    field(1).setText("");
    review();
    assertTrue(dialog.getErrorMessage().endsWith("links.csv:2: 'fast' is not a number"));
    assertFalse(button("Finish").isEnabled());

    press("< Back");
    project.write("links.csv", "from,to,capacity\na,b,10G\n");
    press("Next");
    finish("Replace File", "Keep", "import-replace");
    assertEquals("// mine\n", project.read("network.gnl"));
    finish("Replace File", "Replace", "import-replace");
    assertTrue(project.read("network.gnl").contains("link a_b a -- b capacity 10G weight 1"));
  }

  private void finish(String title, String answer, String screenshot) {
    Dialogs.during(
        () -> press("Finish"),
        new Dialogs.Answer(
            title,
            shell -> {
              Ui.screenshot(screenshot);
              Dialogs.press(shell, answer);
            }));
  }

  @Test
  void updatesANetworkFileAndKeepsTheUsersEdits() {
    String own =
        "network n {\n  protocol ospf\n  router a\n  router b\n  link west a -- b capacity 10G weight 1 srlg duct // mine\n}\n";
    project.write("network.gnl", own);
    project.write("links.csv", "from,to,capacity,weight\na,b,10G,7\n");
    field(0).setText("links.csv");
    field(1).setText("");
    review();
    finish("Imported into network.gnl", "OK", "import-update");
    assertEquals(own.replace("weight 1", "weight 7"), project.read("network.gnl"));
  }

  @Test
  void joinsTheAreasOfADomainUnlessAskedNotTo() {
    String second = "interface Gi0/1\n ip address 10.0.1.%s 255.255.255.0\n ip ospf 1 area 1\n";
    project.write("areas/lab1.cfg", LAB.formatted("1", "1"));
    project.write("areas/lab2.cfg", LAB.formatted("2", "2") + second.formatted("2"));
    project.write("areas/lab3.cfg", "hostname lab3\n" + second.formatted("3") + "router ospf 1\n");
    field(0).setText("areas");
    field(1).setText("");

    review();
    assertEquals("Finish writes 3 routers, 2 links.", dialog.getCurrentPage().getDescription());

    button("Join areas").setSelection(false);
    press("Join areas");
    assertEquals(2, table(0).getItemCount());
    assertEquals("Finish writes 2 routers, 1 link.", dialog.getCurrentPage().getDescription());
  }
}
