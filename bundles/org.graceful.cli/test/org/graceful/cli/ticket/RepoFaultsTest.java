package org.graceful.cli.ticket;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graceful.cli.Run;
import org.graceful.testing.Checkout;
import org.graceful.text.file.FolderContents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A repository over months, in the cases that an earlier release got wrong. */
class RepoFaultsTest {
  @TempDir Path folder;

  private void copy(String fault) throws IOException {
    Path source = Checkout.shared("faults/repo/" + fault);
    for (Path file : FolderContents.of(source, true, 100).files()) {
      Path copy = folder.resolve(source.relativize(file).toString());
      Files.createDirectories(copy.getParent());
      Files.write(copy, Files.readAllBytes(file));
    }
  }

  private Run diff(String before, String after, String traffic) {
    return graceful(
        "diff",
        folder.resolve(before),
        folder.resolve(after),
        "--traffic",
        folder.resolve(traffic),
        "-o",
        plan());
  }

  private Path plan() {
    return folder.resolve("change.gnl");
  }

  private String plannedTicket() {
    graceful("plan", plan(), "--write").assertStatus(0);
    graceful("check", "--strict", plan()).assertStatus(0);
    return graceful("ticket", plan()).assertStatus(0).out();
  }

  private static void assertInOrder(String text, String... parts) {
    int from = 0;
    for (String part : parts) {
      from = text.indexOf(part, from);
      assertTrue(from >= 0, () -> "no '" + part + "' at its place in:\n" + text);
    }
  }

  @Test
  void anOverloadIsAJob() throws IOException {
    copy("diff-drops-overload");
    diff("configs", "proposed", "busy-hour.csv").assertStatus(0);
    assertInOrder(
        plannedTicket(),
        "Step 1: set router fra1 overloaded",
        "router isis CORE\n set-overload-bit\n",
        "no set-overload-bit");
    assertEquals(
        0.7395,
        graceful("plan", plan(), "--format", "json")
            .json()
            .getAsJsonArray("changes")
            .get(0)
            .getAsJsonObject()
            .getAsJsonObject("best")
            .get("peakMlu")
            .getAsDouble(),
        1e-4);
  }

  @Test
  void anInsertedRoutersLinksAreMovedEnabledTestedAndRestored() throws IOException {
    copy("diff-insert-router-leaves-links-shut");
    diff("configs", "new", "busy-hour.csv").assertStatus(0);
    String ticket = plannedTicket();
    assertInOrder(
        ticket,
        "shut link mil1_par1",
        "move interface swp2 of mil1",
        "interface swp2\n no shutdown",
        "test link mil1_zrh1",
        "isis metric level-2 15");
    assertInOrder(
        ticket,
        "move interface Ethernet3/1 of par1",
        "interface Ethernet3/1\n no shutdown",
        "test link par1_zrh1",
        "isis metric 15");
  }

  @Test
  void narrowMetricsTurnWideBeforeAnyIsRaised() throws IOException {
    copy("diff-narrow-to-wide");
    diff("nar", "wid", "t.csv").assertStatus(0);
    assertTrue(Files.readString(plan()).contains("protocol isis narrow"));
    assertInOrder(
        plannedTicket(),
        "Step 4: set router d transition",
        "metric-style transition",
        "Step 8: set router d wide",
        "metric-style wide",
        "isis metric 500");
  }

  @Test
  void thePlanStaysTiedToItsConfigsAndKeepsItsEdits() throws IOException {
    copy("diff-plan-no-drift");
    diff("configs", "new", "busy-hour.csv").assertStatus(0);
    plannedTicket();
    graceful("approve", plan(), "--by", "r").assertStatus(0);
    String approved = Files.readString(plan());
    diff("configs", "new", "busy-hour.csv").assertStatus(2).assertErr("those edits would be lost");
    assertEquals(approved, Files.readString(plan()));

    Path config = folder.resolve("configs/lon1.cfg");
    Files.writeString(config, Files.readString(config).replace("metric 20", "metric 90"));
    graceful("check", "--require-approval", plan()).assertStatus(1).assertErr("[config-drift]");
    graceful("ticket", plan()).assertStatus(1);
  }

  @Test
  void aReferenceIsOneStepForEachRouter() throws IOException {
    copy("diff-reference-bandwidth");
    diff("r100", "r400", "t.csv").assertStatus(0);
    String ticket = plannedTicket();
    assertInOrder(
        ticket,
        "4 steps",
        "auto-cost reference-bandwidth 400000",
        "OSPF cost 40 on interface TenGigabitEthernet0/0/0",
        "auto-cost reference-bandwidth 100000");
    assertFalse(ticket.contains("ip ospf cost"), ticket);
  }

  @Test
  void aRouterIsReplacedLinkByLink() throws IOException {
    copy("diff-replace-router");
    diff("configs", "new", "transit.csv")
        .assertStatus(0)
        .assertErr("fra2 is taken to replace fra1");
    for (Path file : List.of(plan(), folder.resolve("hand.gnl"))) {
      graceful("plan", file, "--write").assertStatus(0);
      String order = Files.readString(file).replaceAll("\\s+", " ");
      // These two have only one other link.
      assertInOrder(order, "order {", "retire link ams1_fra1 add link ams1_fra2");
      assertInOrder(order, "order {", "retire link fra1_mil1 add link fra2_mil1");
    }
    assertInOrder(plannedTicket(), "move interface swp1 of mil1", "test link fra2_mil1");
  }

  @Test
  void aTableWithTheReplacedRoutersNameIsImportedAgain() throws IOException {
    copy("diff-replace-router");
    Files.delete(folder.resolve("hand.gnl"));
    Path table = Files.writeString(folder.resolve("own.csv"), "from,to,gbps\nfra1,ams1,7\n");
    Path network = folder.resolve("network.gnl");
    graceful("import", folder.resolve("configs"), table, "-o", network).assertStatus(0);
    diff("configs", "new", "own.csv").assertStatus(0);
    plannedTicket();
    graceful("done", plan()).assertStatus(0);

    graceful("import", folder.resolve("new"), table, "-o", network).assertStatus(0);

    graceful("check", "--strict", folder).assertStatus(0);
    assertTrue(graceful("loads", network).out().matches("(?s).*fra2 -> ams1 \\S+ +20 +7G.*"));
  }

  @Test
  void anEarlierChangeCounts() throws IOException {
    copy("earlier-change-ignored");
    graceful("check", folder.resolve("plan.gnl")).assertStatus(1).assertErr("30G");
    graceful("approve", folder.resolve("plan.gnl"), "--change", "CHG2", "--by", "rev")
        .assertStatus(1);
  }

  @Test
  void aLaterChangeStartsFromTheEarlierOne() throws IOException {
    copy("later-change-reverts-earlier");
    Files.move(
        folder.resolve("retire.gnl"),
        Files.createDirectories(folder.resolve("apart/.git")).resolveSibling("retire.gnl"));
    graceful("check", folder.resolve("apart/retire.gnl"))
        .assertStatus(1)
        .assertErr("[stranded-traffic]");
    graceful("ticket", folder.resolve("plan.gnl"), "--change", "FEB")
        .assertOut("restore a -> b (ab) to weight 50");
  }

  @Test
  void aFinishedChangeCanBeMarked() throws IOException {
    copy("finished-change-breaks-ci");
    graceful("check", folder).assertStatus(0).assertErr("[already-done]");
    graceful("done", folder.resolve("changes/CHG1.gnl")).assertStatus(0);
    graceful("check", "--strict", folder).assertStatus(0);
  }
}
