package org.graceful.cli.ticket;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviewWorkflowTest {
  private static final String NETWORK =
      """
      network net {
        protocol ospf
        router a platform frr
        router b platform frr
        link one a "eth0" -- b "eth0" capacity 10G weight 1
        link two a "eth1" -- b "eth1" capacity 5G weight 2
      }
      traffic busy for net from "busy.csv"
      """;
  private static final String CHANGE =
      """
      import "network.gnl"
      change CHG1 on net {
        traffic busy
        maintain link one
        limit mlu 90%
      }
      """;

  private final Path folder;
  private final Path plan;

  ReviewWorkflowTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    plan = write("plan.gnl", CHANGE);
    write("network.gnl", NETWORK);
    write("busy.csv", "from,to,mbps\na,b,4000\n");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private void assertStatus(String status) {
    assertEquals(
        "# [" + status + "] CHG1",
        graceful("ticket", plan).assertStatus(0).out().lines().findFirst().orElseThrow());
    graceful("check", folder, "--require-approval").assertStatus(status.equals("REVIEWED") ? 0 : 1);
  }

  @Test
  void anEditOfAnImportOrATableMakesTheApprovalStale() throws IOException {
    assertStatus("DRAFT");
    graceful("approve", plan, "--by", "noc")
        .assertStatus(0)
        .assertOut("CHG1 is now approved by noc");
    assertStatus("REVIEWED");

    write("busy.csv", "\ufeffSource;Destination;Gbps\r\na;b;4,0\r\n");
    write("network.gnl", "// a comment\r\n" + NETWORK.replace("\n", "\r\n"));
    assertStatus("REVIEWED");

    write("busy.csv", "from,to,mbps\na,b,4400\n");
    assertStatus("STALE");
    graceful("check", plan)
        .assertStatus(0)
        .assertErr("plan.gnl:6:3: warning: This approval is stale");

    graceful("approve", plan, "--by", "peering")
        .assertStatus(0)
        .assertOut("Removed the stale approval by noc");
    write("network.gnl", NETWORK.replace("weight 1", "weight 3"));
    assertStatus("STALE");
  }

  @Test
  void aPlanWithErrorsGetsNoApprovalAndOnlyAForcedTicket() throws IOException {
    String broken = CHANGE.replace("90%", "50%");
    write("plan.gnl", broken);
    Path output = folder.resolve("ticket.md");

    graceful("approve", plan, "--by", "noc").assertStatus(1).assertErr("cannot be approved");
    graceful("ticket", plan, "-o", output).assertStatus(1).assertErr("--force");

    assertEquals(broken, Files.readString(plan));
    assertFalse(Files.exists(output));
    graceful("ticket", plan, "--force").assertStatus(0).assertOut("# [DRAFT, HAS ERRORS] CHG1");
  }

  @Test
  void notEvenForceMakesATicketFromAnIncompleteOrder() throws IOException {
    write("plan.gnl", CHANGE.replace("limit mlu 90%", "order { down link one }"));

    assertEquals(
        "",
        graceful("ticket", plan, "--force").assertStatus(1).assertErr("no complete order").out());
  }

  @Test
  void anotherChangesErrorsDoNotHoldThisOneUp() throws IOException {
    write("plan.gnl", CHANGE + "change CHG2 on net { traffic busy maintain link nowhere }\n");

    graceful("ticket", plan).assertStatus(2).assertErr("--change");
    graceful("approve", plan, "--change", "CHG1", "--by", "noc").assertStatus(0);
    assertEquals("", graceful("ticket", plan, "--change", "CHG1").assertOut("[REVIEWED]").err());
  }

  @Test
  void theOutputFilesNameChoosesTheFormatAndIsNeverAnInput() throws IOException {
    graceful("ticket", plan, "-o", folder.resolve("t.html")).assertStatus(0);

    assertTrue(Files.readString(folder.resolve("t.html")).startsWith("<!DOCTYPE html>"));
    graceful("ticket", plan, "-o", folder.resolve("t.json"))
        .assertStatus(2)
        .assertErr("--format jira");
    graceful("ticket", plan, "-o", folder.resolve("network.gnl"))
        .assertStatus(2)
        .assertErr("part of the plan");
    assertEquals(NETWORK, Files.readString(folder.resolve("network.gnl")));
  }

  @Test
  void aReviewersNameIsOneLineOfText() {
    graceful("approve", plan, "--by", " ").assertStatus(2).assertErr("empty");
    graceful("approve", plan, "--by", "noc\"\nlimit mlu 1%")
        .assertStatus(2)
        .assertErr("line break");
  }

  @Test
  void approvingKeepsTheEncoding() throws IOException {
    Files.writeString(plan, "\ufeff" + CHANGE.replace("\n", "\r\n"), StandardCharsets.UTF_16LE);

    graceful("approve", plan, "--by", "Zürich NOC").assertStatus(0);

    assertTrue(
        Files.readString(plan, StandardCharsets.UTF_16LE)
            .contains("90%\r\n  approved by \"Zürich NOC\" on"));
  }

  @Test
  void approvingAnOverloadSaysSo() throws IOException {
    write("plan.gnl", CHANGE.replace("limit mlu 90%", "limit mlu 200%"));
    write("busy.csv", "from,to,mbps\na,b,9000\n");

    graceful("approve", plan, "--by", "noc")
        .assertStatus(0)
        .assertErr("warning")
        .assertOut("This change takes a link to 180% of its capacity");
  }
}
