package org.graceful.ui.tests.window;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.graceful.ui.Ids;
import org.graceful.ui.tests.harness.TestProject;
import org.graceful.ui.tests.harness.WorkbenchExtension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(WorkbenchExtension.class)
class OverlapMarkersTest {
  private static String change(String link, int day) {
    return "import \"../network.gnl\" change %s on n { traffic t maintain link %1$s window \"2027-01-%s 01:00\" to \"2027-01-%2$s 05:00\" zone \"UTC\" }"
        .formatted(link, day);
  }

  private static List<String> codes(TestProject project) {
    project.settle();
    return project.markers("ip/a.gnl").stream()
        .map(marker -> marker.getAttribute(Ids.MARKER_CODE, ""))
        .toList();
  }

  @Test
  void anotherTeamsNewFileMarksAPlanThatWasNotTouched(TestProject project) {
    project.write(
        "network.gnl",
        """
        network n {
          protocol ospf  router a  router b
          link L1 a -- b capacity 10G weight 1  link L2 a -- b capacity 10G weight 1
        }
        traffic t for n { a -> b 1G }
        """);
    project.write("ip/a.gnl", change("L1", 12));
    assertEquals(List.of(), codes(project));

    project.write("optical/b.gnl", change("L2", 12));
    assertEquals(
        List.of("conflicting-changes", "overlapping-windows"),
        codes(project).stream().sorted().toList());

    project.write("optical/b.gnl", change("L2", 13));
    assertEquals(List.of(), codes(project));
  }
}
