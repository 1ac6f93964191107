package org.graceful.plans.approval;

import static org.graceful.plans.PlanRepo.NETWORK;
import static org.graceful.plans.PlanRepo.month;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.engine.Progress;
import org.graceful.plans.PlanRepo;
import org.graceful.tickets.Ticket;
import org.graceful.tickets.TicketFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LastingApprovalTest {
  private final PlanRepo repo;

  LastingApprovalTest(@TempDir Path folder) {
    repo = new PlanRepo(folder);
    repo.write("network.gnl", NETWORK);
  }

  @BeforeEach
  void approveAMaintenance() {
    repo.plan("FEB", month(2) + "owner \"noc\"\nmaintain link ab takes 1h\nlimit mlu 90%");
    repo.approve("FEB");
  }

  private String stale() {
    return repo.messages("FEB", Code.STALE_APPROVAL);
  }

  @Test
  void theFiguresStandInTheApproval() {
    assertTrue(
        repo.read("FEB.gnl")
            .contains(
                "reviewed \"peak 40%, risk HIGH, worst failure 40% and 100% cut off, loss 0%\""),
        repo.read("FEB.gnl"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4G                | 2.99G
          4G                | 4.5G
          router c platform ios | router c platform junos router z
          "Te0/2" capacity 10G | "Te0/2" capacity 40G
          """)
  void itOutlastsWhatTheReviewerWouldNotMind(String old, String replacement) {
    repo.edit("network.gnl", old, replacement);

    assertEquals(List.of(), repo.review("FEB").unmetRequirements());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          network.gnl | 4G               | 4.51G            | its peak grew from 40% to 45.1%
          network.gnl | 4G               | 9.5G             | the change no longer passes
          network.gnl | weight 10 // the | weight 11 // the | its commands and the commands that back it out changed
          network.gnl | a platform ios   | a platform junos | its commands
          network.gnl | b "Te0/1"        | b "Te0/9"        | its commands
          network.gnl | // the           | circuit "x" //   | a text of its ticket changed
          network.gnl | "Te0/2" capacity 10G | "Te0/2" capacity 10G guessed | the new finding guessed-capacity (10G for link bc)
          network.gnl | link ab          | link renamed     | the plan now has errors
          FEB.gnl     | link ab          | link ac          | its steps or their order
          FEB.gnl     | 05:00            | 06:00            | its window or durations changed
          FEB.gnl     | 1h               | 2h               | its window or durations changed
          FEB.gnl     | owner "noc"      | owner "ops"      | a text of its ticket changed
          FEB.gnl     | mlu 90%          | mlu 95%          | its limits, its rules or what it accepts changed
          FEB.gnl     | mlu 90%          | mlu 90% accept loss of a | what it accepts changed
          FEB.gnl     | mlu 90%          | mlu 90% order { down link ab } | its order is no longer complete
          FEB.gnl     | peak 40%         | peak 80%         | the figures in it were edited
          """)
  void otherwiseItSaysWhatHasChanged(String file, String old, String replacement, String reason) {
    repo.edit(file, old, replacement);

    assertTrue(stale().contains(reason), stale());
  }

  @Test
  void aGraverRatingMakesItStaleHoweverSmallTheGrowth() {
    repo.edit("network.gnl", "4G", "6.9G");
    repo.plan("JAN", "b -> c weight 11", month(1) + "migrate to JAN");
    repo.approve("JAN");
    repo.edit("network.gnl", "6.9G", "7.1G");

    assertTrue(
        repo.messages("JAN", Code.STALE_APPROVAL).contains("its risk rose from LOW to MEDIUM"),
        repo.read("JAN.gnl"));
  }

  @Test
  void anEarlierChangeMakesItStaleOnlyIfItBearsOnIt() {
    repo.plan("JAN", "c -> a weight 11", month(1) + "migrate to JAN");
    assertEquals("", stale());

    repo.edit("JAN.gnl", "c -> a", "a -> b");
    assertTrue(stale().contains("its commands"), stale());
  }

  @Test
  void aVersionTwoApprovalStillCoversTheExactTrafficAndOutlastsOnlyHarmlessEarlierChanges() {
    String old =
        Fingerprint.ofWritten(repo.check("FEB").changes().get(0)).orElseThrow().versionTwo();
    repo.write("FEB.gnl", repo.read("FEB.gnl").replaceFirst("v3:.*", old + "\""));
    repo.plan("JAN", "c -> a weight 11", month(1) + "migrate to JAN");
    assertEquals("", stale());

    repo.edit("network.gnl", "4G", "3.99G");
    assertTrue(stale().contains("its network or its traffic is not as it was"), stale());

    repo.edit("network.gnl", "3.99G", "4G");
    repo.edit("JAN.gnl", "c -> a", "a -> b");
    assertTrue(stale().contains("changed with the changes before it"), stale());
  }

  @ParameterizedTest
  @EnumSource(TicketFormat.class)
  void aSavedTicketIsFlaggedOnceItsApprovalIsNoLongerTheOneThatHolds(TicketFormat format) {
    repo.write(
        "tickets/FEB" + format.suffix(),
        Ticket.of(repo.review("FEB").changeRecord().orElseThrow(), Progress.NONE)
            .signed(format, "NET")
            .text());
    repo.edit("network.gnl", "4G", "4.1G");
    assertEquals(List.of(), repo.codes("FEB"));

    repo.edit("network.gnl", "4.1G", "6G");
    repo.approve("FEB");
    assertTrue(
        repo.messages("FEB", Code.STALE_TICKET)
            .contains("its approval is stale or has been replaced"));
  }

  @Test
  void aDraftTicketIsFlaggedOnceTheCommandsDiffer() {
    repo.plan("MAR", month(3) + "maintain link ab");
    repo.write("ticket.md", repo.ticket("MAR"));
    assertEquals(List.of(), repo.codes("MAR"));

    repo.edit("network.gnl", "weight 10 // the", "weight 11 // the");
    assertEquals(List.of(Code.STALE_TICKET), repo.codes("MAR"));
    assertEquals("", repo.messages("FEB", Code.STALE_TICKET));
  }

  @Test
  void aSavedTicketMustNameEveryChangeThatIsReliedOn() {
    repo.write("FEB.md", repo.ticket("FEB"));
    repo.plan("JAN_1", month(1) + "resize link bc to 20G");
    assertTrue(repo.messages("FEB", Code.STALE_TICKET).contains("relies on JAN_1"));
    for (TicketFormat format : TicketFormat.values()) {
      repo.write(
          "FEB" + format.suffix(),
          Ticket.of(repo.review("FEB").changeRecord().orElseThrow(), Progress.NONE)
              .signed(format, "NET")
              .text());
    }
    assertEquals(List.of(), repo.codes("FEB"));
  }

  private static final String TWO_DETOURS =
      """
      network n { protocol isis
        router a router b router c router d
        link ab a -- b capacity 1G weight 30
        link ac a -- c capacity 100G weight 10
        link cb c -- b capacity 100G weight 10
        link ad a -- d capacity 100G weight 10
        link db d -- b capacity 100G weight 10
      }
      traffic t for n { a -> b 100M  b -> a 40G }
      """;

  @Test
  void theTicketKeepsTheReviewedBackOutsAndTheApprovalHoldsOnlyWhileTheyPass() {
    repo.write("network.gnl", TWO_DETOURS);
    repo.plan(
        "C",
        "a -> c weight 25 a -> d weight 25 a -> b weight 50",
        "maintain link ab migrate to C order { down link ab set a -> c set a -> d set a -> b up link ab }");
    repo.approve("C");
    repo.edit("network.gnl", "100M", "4G");
    assertTrue(
        repo.messages("C", Code.STALE_APPROVAL)
            .contains("the back-out that was reviewed for step 5 no longer passes"));
    repo.approve("C");
    assertTrue(
        repo.read("C.gnl").contains("\"back-outs: after 5 undo 3 4 2\""), repo.read("C.gnl"));
    repo.edit("network.gnl", "a -> b 4G", "a -> b 100M");
    assertEquals(List.of(), repo.review("C").unmetRequirements());
    assertTrue(repo.ticket("C").contains("B3, B4, B2"));
  }
}
