package org.graceful.cli.plan;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverlappingChangesTest {
  /** Any two of the four links carry the traffic. */
  private static final String NETWORK =
      """
      network n {
        protocol ospf  router a  router b
        link L1 a -- b capacity 10G weight 1  link L2 a -- b capacity 10G weight 1
        link L3 a -- b capacity 10G weight 1  link L4 a -- b capacity 10G weight 1
        link new a -- b capacity 10G weight 1 planned
      }
      traffic t for n { a -> b 15G }
      """;

  private static final String BOTH_DOWN =
      "maintain link L%s maintain link L%s order { down link L%1$s down link L%2$s up link L%1$s up link L%2$s }";

  @TempDir private Path folder;

  private static String change(String name, String statements) {
    return "change %s on n { window \"2027-01-12 01:00\" to \"2027-01-12 05:00\" zone \"UTC\" traffic t %s }\n"
        .formatted(name, statements);
  }

  private Path write(String name, String changes) throws IOException {
    Files.writeString(folder.resolve("network.gnl"), NETWORK);
    return Files.writeString(folder.resolve(name), "import \"network.gnl\"\n" + changes);
  }

  @Test
  void aConflictStopsTheReviewAndIsNeverWrittenAsAnOrder() throws IOException {
    write("b.gnl", change("B", BOTH_DOWN.formatted(3, 4)));
    Path plan = write("a.gnl", change("A", "maintain link L1"));
    String text = Files.readString(plan);

    graceful("check", plan).assertStatus(1).assertErr("[conflicting-changes]");
    graceful("approve", plan, "--by", "rev").assertStatus(1);
    graceful("ticket", plan).assertStatus(1);
    graceful("plan", plan, "--write")
        .assertStatus(1)
        .assertOut("beside the overlapping changes. This is proven.")
        .assertOut("Move a window: together with step 2 of change B in b.gnl");
    assertEquals(text, Files.readString(plan));

    graceful("plan", folder.resolve("b.gnl"), "--write").assertStatus(0);
    graceful("check", folder).assertStatus(0);
  }

  @Test
  void planReplacesAnOrderThatConflicts() throws IOException {
    write("b.gnl", change("B", "maintain link L3"));
    Path plan = write("a.gnl", change("A", "retire link L1 retire link L2 add link new"));
    graceful("check", plan).assertStatus(1);

    graceful("plan", plan, "--write").assertStatus(0);
    graceful("check", folder).assertStatus(0);
  }

  @Test
  void changesInOneFileThatBothNeedANewOrderGetOne() throws IOException {
    Path plan =
        write(
            "both.gnl",
            change("A", BOTH_DOWN.formatted(1, 2)) + change("B", BOTH_DOWN.formatted(3, 4)));
    graceful("plan", plan, "--change", "A").assertStatus(1);

    graceful("plan", plan, "--write").assertStatus(0);
    graceful("check", plan).assertStatus(0);
  }
}
