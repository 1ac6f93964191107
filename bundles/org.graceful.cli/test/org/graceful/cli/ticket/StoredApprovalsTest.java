package org.graceful.cli.ticket;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graceful.cli.Run;
import org.graceful.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Plans as they were approved with each version of the fingerprint. Never edit or approve them
 * again.
 */
class StoredApprovalsTest {
  private static final Path FIXTURES =
      Checkout.root().resolve("bundles/org.graceful.cli/test/org/graceful/cli/ticket/approved");

  /** Config repos as a release of each format version imported, planned and approved them. */
  private static final Path REPOS = FIXTURES.resolveSibling("stored");

  private static final String UNCOVERED = "does not cover the title, reason, owner and contact";

  @ParameterizedTest
  @CsvSource({
    "v1-all-jobs.gnl, true",
    "v1-plain.gnl, true",
    "v2-all-jobs.gnl, false",
    "v2-plain.gnl, false",
    "v3-all-jobs.gnl, false",
    "v3-back-outs.gnl, false",
    "v3-build-work.gnl, false"
  })
  void aStoredApprovalStaysValidAndSaysWhatItLeavesOut(String name, boolean leavesOut)
      throws IOException {
    Path plan = FIXTURES.resolve(name);
    String stored = Files.readString(plan).split("fingerprint \"")[1].split("\"")[0];

    Run.graceful("check", plan, "--require-approval").assertStatus(0);
    Run ticket = Run.graceful("ticket", plan).assertOut("# [REVIEWED]").assertOut(stored);

    assertEquals(leavesOut, ticket.out().contains(UNCOVERED));
  }

  @ParameterizedTest
  @CsvSource({
    "v1/changes.gnl, retune",
    "v1/changes.gnl, reload",
    "v2/changes.gnl, retune",
    "v2/changes.gnl, reload",
    "v2-accepted/changes.gnl, drifted"
  })
  void aStoredRepoOpensAndItsTicketsAreReviewed(String plan, String change) {
    Run.graceful("check", REPOS.resolve(plan), "--require-approval", "--strict").assertStatus(0);
    Run.graceful("ticket", REPOS.resolve(plan), "--change", change).assertOut("# [REVIEWED]");
  }

  /** A statistical detector takes the first for Thai and the second for Greek. */
  @ParameterizedTest
  @CsvSource({
    "v2-utf-8.gnl, Splice under \u00A7 4",
    "v2-windows-1252-short.gnl, \u00DE\u00F3r\u00F0ur",
    "v2-windows-1252.gnl, noc-r\u00E9viseur",
    "v2-windows-1250.gnl, Splice at Tre",
    "v2-mixed.gnl, Skarvning i Malm\u00F6",
    "v2-mixed-marked.gnl, r\u00E9seau",
    "v2-utf-16.gnl, Skarvning i Malm\u00F6"
  })
  void aStoredApprovalStaysValidInTheEncodingOfItsPlan(String name, String words) {
    Run.graceful("ticket", FIXTURES.resolve(name)).assertOut("# [REVIEWED]").assertOut(words);
  }

  /** Its restore would undo a weight of the approved change beside it. */
  @Test
  void aStoredApprovalStaysValidButDoesNotPassAChangeThatMayComeSecond() {
    Path plan = REPOS.resolve("v2/on-estimated.gnl");

    assertFalse(Run.graceful("check", plan).assertStatus(0).err().contains("stale-approval"));
    Run.graceful("ticket", plan).assertStatus(1).assertErr("unordered-change");
  }

  @Test
  void aStoredApprovalDoesNotPassTrafficThatWasInvented() {
    Path plan = REPOS.resolve("v2/on-invented.gnl");

    assertFalse(Run.graceful("check", plan).assertStatus(0).err().contains("stale-approval"));
    Run.graceful("ticket", plan).assertStatus(1).assertErr("synthetic-traffic");
  }

  @ParameterizedTest
  @CsvSource({"v1-all-jobs.gnl, [REVIEWED]", "v2-all-jobs.gnl, [STALE]"})
  void anEditedTitleIsNeverPrintedAsCovered(String name, String status, @TempDir Path folder)
      throws IOException {
    String edited =
        Files.readString(FIXTURES.resolve(name)).replace("Night work", "Reload instead");

    Run ticket = Run.graceful("ticket", Files.writeString(folder.resolve(name), edited));

    ticket.assertOut("# " + status + " CHG1: Reload instead");
    assertEquals(status.equals("[REVIEWED]"), ticket.out().contains(UNCOVERED));
  }
}
