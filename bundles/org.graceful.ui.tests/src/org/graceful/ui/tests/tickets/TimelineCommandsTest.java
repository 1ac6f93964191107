package org.graceful.ui.tests.tickets;

import static org.graceful.ui.tests.harness.Dialogs.press;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.ide.IDE;
import org.graceful.ui.Ids;
import org.graceful.ui.tests.harness.Dialogs;
import org.graceful.ui.tests.harness.TestProject;
import org.graceful.ui.tests.harness.Ui;
import org.graceful.ui.tests.harness.WorkbenchExtension;
import org.graceful.ui.workbench.PlanEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(WorkbenchExtension.class)
class TimelineCommandsTest {
  private static final String NETWORK =
      """
      network net {
        protocol ospf
        router a
        router b
        link one a -- b capacity 10G weight 1
        link two a -- b capacity 10G weight 2
      }
      traffic busy for net { a -> b 4G }
      """;

  private static String plan(String name, int month, String job) {
    return """
        import "net.gnl"
        change %s on net {
          window "2027-0%2$s-12 01:00" to "2027-0%2$s-12 05:00" zone "UTC"
          traffic busy
          %3$s
        }
        """
        .formatted(name, month, job);
  }

  private static List<String> codes(TestProject project, String file) {
    project.settle();
    return project.markers(file).stream()
        .map(marker -> marker.getAttribute(Ids.MARKER_CODE, ""))
        .toList();
  }

  @Test
  void addingMovingAndDeletingAnEarlierChangeRechecksTheLaterOne(TestProject project)
      throws CoreException {
    project.write("net.gnl", NETWORK);
    project.write("feb.gnl", plan("FEB", 2, "maintain link one"));
    assertEquals(List.of(), codes(project, "feb.gnl"));

    project.write("jan.gnl", plan("JAN", 1, "retire link two"));
    assertEquals(List.of("stranded-traffic"), codes(project, "feb.gnl"));
    project.write("jan.gnl", plan("JAN", 3, "retire link two"));
    assertEquals(List.of(), codes(project, "feb.gnl"));
    IFile earlier = project.write("jan.gnl", plan("JAN", 1, "retire link two"));
    assertEquals(List.of("stranded-traffic"), codes(project, "feb.gnl"));
    earlier.delete(true, null);
    assertEquals(List.of(), codes(project, "feb.gnl"));
  }

  @Test
  void markDoneUpdatesTheNetworkAndTheStatusShowsIt(TestProject project) {
    project.write("net.gnl", NETWORK);
    project.write("jan.gnl", plan("JAN", 1, "retire link two"));
    PlanEditor editor = project.open("jan.gnl");
    project.settle();

    Dialogs.run(Ids.MARK_DONE, "Mark Done", shell -> press(shell, "Mark Done"));
    Ui.waitUntil("the mark", () -> editor.document().get().contains("done on"));
    assertFalse(project.read("net.gnl").contains("link two"));
    assertEquals(List.of(), codes(project, "jan.gnl"));

    Dialogs.run(
        "org.graceful.ui.showStatus",
        "Status of Changes",
        shell -> {
          assertTrue(Ui.find(shell, Table.class).getItem(0).getText(2).startsWith("done"));
          press(shell, "Close");
        });
  }

  @Test
  void theQuickFixOfAChangeThatLooksDoneMarksIt(TestProject project) {
    project.write("net.gnl", NETWORK);
    project.write(
        "jan.gnl",
        plan("JAN", 1, "add link two approved by \"noc\" on \"2027-01-10\" fingerprint \"v2:0\""));
    assertEquals(List.of("already-done"), codes(project, "jan.gnl"));
    IMarker marker = project.markers("jan.gnl").get(0);

    Dialogs.during(
        () -> IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker),
        new Dialogs.Answer("Mark Done", shell -> press(shell, "Mark Done")));

    Ui.waitUntil("the mark", () -> project.read("jan.gnl").contains("done on"));
  }
}
