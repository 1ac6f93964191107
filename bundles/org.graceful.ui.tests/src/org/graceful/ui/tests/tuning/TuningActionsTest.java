package org.graceful.ui.tests.tuning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.graceful.engine.change.Change;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Simulator;
import org.graceful.testing.Checkout;
import org.graceful.ui.tests.harness.Dialogs;
import org.graceful.ui.tests.harness.TestProject;
import org.graceful.ui.tests.harness.Ui;
import org.graceful.ui.tests.harness.WorkbenchExtension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(WorkbenchExtension.class)
class TuningActionsTest {
  @Test
  void optimizingWritesAndOpensAPlanWithinTheLimitsOfTheDialog(TestProject project) {
    Shell dialog = openDialog(project, "org.graceful.ui.optimizeWeights", "Optimize Weights");
    Ui.screenshot("optimize-weights");
    field(dialog, "&Most changes:").setText("2");
    // Freezes all links but the first six.
    Table links = Ui.all(dialog, Table.class).get(1);
    Arrays.stream(links.getItems()).skip(6).forEach(item -> item.setChecked(true));
    pressOk(dialog);

    awaitEditor(project, "tuned.gnl");
    Change change = project.result("tuned.gnl").checked().changes().get(0).change();
    assertFalse(project.result("tuned.gnl").checked().hasErrors());
    assertTrue(Set.of(1, 2).contains(change.jobs().size()), change.jobs()::toString);
    List<Link> free = change.network().links().subList(0, 6);
    change.jobs().forEach(job -> assertTrue(free.contains(job.target()), job::subject));
    assertTrue(project.read("tuned.gnl").contains("// lower bound "));
    Ui.screenshot("tuned-weights");
  }

  @Test
  void aCancelledSearchWritesNothing(TestProject project) {
    Shell dialog = openDialog(project, "org.graceful.ui.optimizeWeights", "Optimize Weights");
    field(dialog, "Eff&ort:").setText("1000000");
    pressOk(dialog);
    Job job =
        Ui.waitFor(
            "the search",
            () ->
                Arrays.stream(Job.getJobManager().find(null))
                    .filter(each -> each.getName().equals("Optimize Weights for abilene"))
                    .filter(each -> each.getState() == Job.RUNNING)
                    .findFirst());

    job.cancel();

    Ui.waitUntil("the end of the search", () -> job.getResult() != null);
    assertEquals(IStatus.CANCEL, job.getResult().getSeverity());
    assertFalse(Files.exists(project.path("tuned.gnl")));
  }

  @Test
  void generatedTrafficAsksBeforeItReplacesAFile(TestProject project) {
    project.write("gravity.csv", "measured");
    Shell dialog = openDialog(project, "org.graceful.ui.generateTraffic", "Generate Traffic");
    chooseFirstModel(dialog);
    assertEquals("gravity_2", field(dialog, "&Name:").getText());
    Ui.screenshot("generate-traffic");
    field(dialog, "&Name:").setText("gravity");
    Dialogs.during(
        () -> pressOk(dialog),
        new Dialogs.Answer("Replace File", shell -> Dialogs.press(shell, "Keep")));
    project.settle();

    assertEquals("measured", project.read("gravity.csv"));
    assertFalse(Files.exists(project.path("gravity.gnl")));
  }

  @Test
  void generatedTrafficIsDeclaredInANewPlan(TestProject project) {
    Shell dialog = openDialog(project, "org.graceful.ui.generateTraffic", "Generate Traffic");
    assertFalse(dialog.getDefaultButton().isEnabled());
    chooseFirstModel(dialog);
    field(dialog, "&Name:").setText("forecast");
    field(dialog, "Scale to &MLU (%):").setText("7,5");
    assertFalse(dialog.getDefaultButton().isEnabled());
    field(dialog, "Scale to &MLU (%):").setText("75");
    pressOk(dialog);

    awaitEditor(project, "forecast.gnl");
    TrafficMatrix traffic =
        project.result("forecast.gnl").checked().traffic().stream()
            .filter(each -> each.name().equals("forecast"))
            .findFirst()
            .orElseThrow();
    Simulator simulator = new Simulator(traffic.network(), List.of(traffic));
    assertEquals(0.75, simulator.simulate(new NetworkState(traffic.network())).mlu(), 1e-4);
    assertTrue(traffic.origin().isSynthetic());
  }

  private static void chooseFirstModel(Shell dialog) {
    Combo demands = Ui.find(dialog, Combo.class);
    demands.select(0);
    demands.notifyListeners(SWT.Selection, new Event());
  }

  private static Shell openDialog(TestProject project, String command, String title) {
    project.copy(Checkout.root().resolve("examples/abilene"));
    project.open("network.gnl");
    Ui.run(command);
    return Ui.waitFor(
        title,
        () ->
            Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals(title))
                .findFirst());
  }

  /** The text field after a label. */
  private static Text field(Shell dialog, String label) {
    List<Control> controls = Ui.all(dialog, Control.class);
    return IntStream.range(0, controls.size())
        .filter(i -> controls.get(i) instanceof Label found && found.getText().equals(label))
        .mapToObj(i -> (Text) controls.get(i + 1))
        .findFirst()
        .orElseThrow();
  }

  private static void pressOk(Shell dialog) {
    assertTrue(dialog.getDefaultButton().isEnabled());
    dialog.getDefaultButton().notifyListeners(SWT.Selection, null);
  }

  private static void awaitEditor(TestProject project, String name) {
    Ui.waitUntil(name, () -> Ui.page().getActiveEditor().getTitle().equals(name));
    project.settle();
  }
}
