package org.graceful.ui.tests.counters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.graceful.ui.tests.harness.TestProject;
import org.graceful.ui.tests.harness.Ui;
import org.graceful.ui.tests.harness.WorkbenchExtension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(WorkbenchExtension.class)
class EstimateTrafficTest {
  private static Shell shell(String title) {
    return Ui.waitFor(
        title,
        () ->
            Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals(title))
                .findFirst());
  }

  @Test
  void writesAMarkedMatrixAndShowsTheFitWithItsWarnings(TestProject project) {
    project.write(
        "network.gnl",
        """
        network n {
          protocol ospf  router a  router b  router c
          link ab a "Gi0/1" -- b "Gi0/1" capacity 1G weight 1
          link bc b "Gi0/2" -- c "Gi0/1" capacity 1G weight 1
          link ac a "Gi0/2" -- c "Gi0/2" capacity 1G weight 5
        }
        """);
    project.write(
        "rates.csv",
        "router,interface,in,out\nold-a,Gi0/1,0,300\nold-a,Gi0/2,0,400\nc,Gi0/1,200,0\nswitch,Gi0/1,1,1\n");
    project.open("network.gnl");

    Ui.run("org.graceful.ui.estimateTraffic");
    Shell dialog = shell("Estimate Traffic");
    assertFalse(dialog.getDefaultButton().isEnabled());
    List<Text> fields = Ui.all(dialog, Text.class).stream().filter(Text::getEditable).toList();
    fields.get(0).setText("rates.csv");
    fields.get(1).setText("Mbit/s");
    fields.get(3).setText("old-a=nobody");
    assertFalse(dialog.getDefaultButton().isEnabled());
    fields.get(3).setText("old-a=a");
    fields.get(4).setText("Mars");
    assertFalse(dialog.getDefaultButton().isEnabled());
    fields.get(4).setText("Europe/London");
    Ui.screenshot("estimate-traffic");
    dialog.getDefaultButton().notifyListeners(SWT.Selection, null);

    Shell fit = shell("Fit of the Estimate");
    project.settle();
    Table links = Ui.find(fit, Table.class);
    assertEquals("a -> c (ac)", links.getItem(0).getText(0));
    assertEquals("unexplained", links.getItem(0).getText(4));
    assertTrue(Ui.find(fit, Text.class).getText().contains("has no router 'switch'"));
    Ui.screenshot("estimate-fit");
    fit.close();
    assertEquals("estimated.gnl", Ui.page().getActiveEditor().getTitle());
    assertTrue(project.result("estimated.gnl").checked().traffic().get(0).estimate().isPresent());
  }
}
