package org.graceful.cli.notices;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graceful.cli.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoticeImportTest {
  @TempDir private Path folder;
  private Path network;
  private Path output;

  @BeforeEach
  void writeNetwork() throws IOException {
    output = folder.resolve("carriers.gnl");
    Files.createDirectory(folder.resolve("notices"));
    network =
        Files.writeString(
            folder.resolve("network.gnl"),
            """
            network n {
              protocol ospf  router a  router b
              link L1 a -- b capacity 10G weight 1 carrier "Fibre" circuit "C-1"
              link L2 a -- b capacity 10G weight 1 circuit "c-2"
              link L3 a -- b capacity 10G weight 1 carrier "Other" circuit "C-1"
              link L4 a -- b capacity 10G weight 1 circuit "C-4"
            }
            traffic t for n { a -> b 12G }
            """);
  }

  private Path notice(String id, int sequence, int day, String status) throws IOException {
    return Files.writeString(
        folder.resolve("notices/" + id + sequence + ".ics"),
        """
        BEGIN:VCALENDAR
        VERSION:2.0
        BEGIN:VEVENT
        UID:%s
        SEQUENCE:%s
        SUMMARY:Splice "7"\\n} change
        DTSTART:202701%sT010000Z
        DTEND:202701%3$sT053000Z
        X-MAINTNOTE-PROVIDER:fibre.example.com
        X-MAINTNOTE-STATUS:%s
        X-MAINTNOTE-IMPACT:OUTAGE
        X-MAINTNOTE-OBJECT-ID:C-1
        X-MAINTNOTE-OBJECT-ID;X-MAINTNOTE-OBJECT-IMPACT=DEGRADED:C-2
        X-MAINTNOTE-OBJECT-ID:C-3
        X-MAINTNOTE-OBJECT-ID;X-MAINTNOTE-OBJECT-IMPACT=NO-IMPACT:C-4
        END:VEVENT
        END:VCALENDAR
        """
            .formatted(id, sequence, day, status));
  }

  private Run importAll() {
    return graceful("import", folder.resolve("notices"), network, "-o", output);
  }

  @Test
  void theCircuitsOfANoticeAreDownTogetherForItsWholeWindow() throws IOException {
    notice("M7", 1, 12, "CONFIRMED");

    importAll()
        .assertStatus(0)
        .assertErr("no link has circuit 'C-3'")
        .assertErr("change M7 with 2 links");

    String plan = Files.readString(output);
    for (String line :
        List.of(
            "window \"2027-01-12 01:00\" to \"2027-01-12 05:30\" zone \"UTC\"",
            "maintain link L1 takes 4h30min",
            "It also affects C-3, which no link has",
            "require together link L1, link L2\n",
            "circuit C-3 (outage): no link has this id")) {
      assertTrue(plan.contains(line), plan);
    }
    graceful("check", output, "--strict")
        .assertStatus(1)
        .assertOut("highest MLU 60.00%")
        .assertErr("circuit C-3, which no link has");
    graceful("approve", output, "--by", "noc").assertStatus(1);
  }

  @Test
  void aLaterImportReplacesWhatHasChangedAndKeepsTheRest() throws IOException {
    notice("M7", 1, 12, "CONFIRMED");
    notice("M8", 1, 13, "CONFIRMED");
    notice("M9", 1, 14, "CONFIRMED");
    importAll().assertStatus(0);
    Files.writeString(
        output,
        Files.readString(output)
            .replaceAll("change M[78] .*\n", "$0  accept unknown-circuit \"Not ours\"\n"));
    graceful("approve", output, "--change", "M7", "--by", "noc").assertStatus(0);
    notice("M8", 2, 20, "CONFIRMED");
    notice("M9", 2, 14, "CANCELLED");

    importAll()
        .assertStatus(0)
        .assertErr("change M8 is revised")
        .assertErr("change M9 is cancelled and removed");

    String plan = Files.readString(output);
    assertTrue(plan.contains("approved by \"noc\"") && plan.contains("2027-01-20 01:00"), plan);
    assertFalse(plan.contains("2027-01-13") || plan.contains("change M9"), plan);
    graceful("check", output, "--strict").assertStatus(0);
  }

  @Test
  void neverLosesANoticeOrAnythingElse() throws IOException {
    Path first = notice("M7", 1, 12, "CONFIRMED");
    notice("M7", 2, 13, "CONFIRMED");
    importAll().assertStatus(0);
    String plan = Files.readString(output);

    graceful("import", first, network, "-o", output).assertStatus(2).assertErr("would be lost");
    graceful("import", first, network, "-o", network)
        .assertStatus(2)
        .assertErr("part of the input");
    graceful("import", first).assertStatus(2).assertErr("name one plan");
    assertEquals(plan, Files.readString(output));
    Files.writeString(output, "change own on n { traffic t maintain link L4 }");
    importAll().assertStatus(2).assertErr("--force");
  }

  @Test
  void textAfterAReasonOrACircuitsLineOutlastsAChangeOfCircuits() throws IOException {
    notice("M7", 1, 12, "CONFIRMED");
    importAll().assertStatus(0);
    Files.writeString(
        output,
        Files.readString(output)
            .replace("as its circuit\"", "as its circuit. Call the riggers first\"")
            .replace("(degraded): link L2", "(degraded): link L2 spliced twice before"));
    Path revised = notice("M7", 2, 12, "CONFIRMED");
    Files.writeString(revised, Files.readString(revised).replaceAll(".*:C-[23]\n", ""));

    importAll().assertStatus(0);

    String plan = Files.readString(output);
    assertTrue(plan.contains("on circuit C-1. Call the riggers first\""), plan);
    assertTrue(plan.contains("on C-2: spliced twice before"), plan);
    assertFalse(plan.contains("link L2"), plan);
  }

  private String withOwnLines() throws IOException {
    importAll().assertStatus(0);
    Files.writeString(folder.resolve("x.gnl"), "");
    String edited =
        "// MINE 1\nimport \"x.gnl\"\n"
            + Files.readString(output)
                .replace("change M7", "// MINE 2\nchange M7")
                .replace(
                    "  traffic t\n",
                    "  traffic t // MINE 3\n  owner \"noc\"\n  limit mlu 90%\n  minimize risk\n")
            + "change own on n { traffic t maintain link L4 }\n";
    return Files.readString(Files.writeString(output, edited.replace("\n", "\r\n")));
  }

  @Test
  void theUsersLinesStayWhenANoticeIsTheSameOrMoves() throws IOException {
    notice("M7", 1, 12, "CONFIRMED");
    String edited = withOwnLines();
    importAll().assertStatus(0);
    assertEquals(edited, Files.readString(output));

    notice("M7", 2, 20, "CONFIRMED");
    importAll().assertStatus(0);
    assertEquals(
        edited.replace("2027-01-12", "2027-01-20").replace("sequence 1", "sequence 2"),
        Files.readString(output));
  }

  @Test
  void aRevisionExchangesTheLinksAndNothingElse() throws IOException {
    notice("M7", 1, 12, "CONFIRMED");
    withOwnLines();
    Path revision = notice("M7", 2, 12, "CONFIRMED");
    Files.writeString(
        revision,
        Files.readString(revision)
            .replace("DEGRADED:C-2", "OUTAGE:C-4")
            .replaceFirst(".*NO-IMPACT.*\n", ""));
    importAll().assertStatus(0);
    String plan = Files.readString(output);
    assertFalse(plan.contains("L2") || plan.contains("no impact"), plan);
    for (String line :
        List.of(
            "together link L1, link L4", "down link L4", "up link L4", "limit mlu 90%", "MINE 3")) {
      assertTrue(plan.contains(line), plan);
    }
    graceful("check", output).assertStatus(0);
  }

  @Test
  void aCancelledChangeWithTheUsersLinesStaysAsAComment() throws IOException {
    notice("M7", 1, 12, "CONFIRMED");
    withOwnLines();
    notice("M7", 2, 12, "CANCELLED");
    importAll().assertStatus(0).assertErr("stays as a comment");
    assertTrue(Files.readString(output).contains("//   limit mlu 90%\r\n"));
    graceful("plan", output, "--change", "M7").assertStatus(2).assertErr("only own");

    notice("M7", 3, 14, "CONFIRMED");
    importAll().assertStatus(0);
    graceful("check", output).assertStatus(0).assertOut("M7");
  }

  @Test
  void aNoticeWithOnlyUnknownCircuitsIsAChangeThatNobodyCanApprove() throws IOException {
    Path notice = notice("M7", 1, 12, "CONFIRMED");
    Files.writeString(notice, Files.readString(notice).replace(":C-", ":X-"));
    importAll().assertStatus(0);
    graceful("approve", output, "--by", "noc").assertStatus(1).assertErr("circuit X-1");

    Files.writeString(network, Files.readString(network).replace("\"C-1", "\"X 1"));
    importAll().assertStatus(0);
    assertTrue(Files.readString(output).contains("maintain link L1"));
    graceful("check", output).assertStatus(0).assertErr("circuit X-2");
  }

  @Test
  void aCircuitThatMovesToAnotherLinkAfterTheImportIsADoubt() throws IOException {
    Path notice = notice("M7", 1, 12, "CONFIRMED");
    Files.writeString(notice, Files.readString(notice).replace("X-MAINTNOTE-OBJECT-ID:C-3\n", ""));
    importAll().assertStatus(0);
    graceful("check", output, "--strict").assertStatus(0);

    Files.writeString(
        network, Files.readString(network).replace("c-2", "C-9").replace("C-4", "C-2"));
    graceful("approve", output, "--by", "noc").assertStatus(1).assertErr("link L4 stays up");
  }

  @Test
  void theFirstLinkOfAChangeWithoutJobsGetsALineOfItsOwn() throws IOException {
    String known = Files.readString(network);
    Files.writeString(network, known.replaceAll("(?i)\"c-", "\"Z-"));
    notice("M7", 1, 12, "CONFIRMED");
    importAll().assertStatus(0);

    Files.writeString(network, known.replace("c-2", "Z-2"));
    importAll().assertStatus(0);
    String plan = Files.readString(output);
    assertTrue(plan.contains("\n  maintain link L1 takes 4h30min\n}"), plan);
  }

  @Test
  void noticesDoNotReplaceAnImportedNetwork() throws IOException {
    notice("M7", 1, 12, "CONFIRMED");
    Path links = Files.writeString(folder.resolve("links.csv"), "from,to,weight\nx,y,1\n");
    graceful("import", links, "-o", output).assertStatus(0);

    importAll().assertStatus(2).assertErr("--force");
    assertTrue(Files.readString(output).contains("router x"));
  }

  @ParameterizedTest
  @CsvSource({
    "as its circuit, as its circuit. Call the riggers",
    "Splice, Ask Ann: splice",
    "'  window \"2027-01-12 01:00', '  window \"2027-01-12 00:30'"
  })
  void anEditInsideAGeneratedLineOutlastsACancellation(String generated, String edited)
      throws IOException {
    notice("M7", 1, 12, "CONFIRMED");
    importAll().assertStatus(0);
    Files.writeString(output, Files.readString(output).replace(generated, edited));
    notice("M7", 2, 12, "CANCELLED");

    importAll().assertStatus(0).assertErr("stays as a comment");
    assertTrue(Files.readString(output).contains(edited));
  }

  @Test
  void anOddNoticeIsReportedUntilItIsMendedAndTheOthersAreImported() throws IOException {
    notice("M7", 1, 12, "CONFIRMED");
    notice("M8", 1, 13, "CONFIRMED");
    importAll().assertStatus(0);
    notice("M8", 1, 99, "CONFIRMED");
    notice("M9", 1, 14, "CONFIRMED");

    importAll().assertStatus(2).assertErr("not a time that exists");
    String plan = Files.readString(output);
    assertTrue(plan.contains("change M8") && plan.contains("change M9"), plan);
    graceful("check", output).assertErr("unread-notice");
    importAll().assertStatus(2);
    assertEquals(plan, Files.readString(output));

    notice("M8", 1, 13, "CONFIRMED");
    importAll().assertStatus(0);
    assertFalse(Files.readString(output).contains("not imported"));
  }

  @Test
  void aRevisionWithFewerWindowsRemovesTheChangesOfTheOthers() throws IOException {
    Path first = notice("M7", 1, 12, "CONFIRMED");
    String text = Files.readString(first);
    Files.writeString(
        first, text + text.replace("0112T", "0113T") + text.replace("0112T", "0114T"));
    importAll().assertStatus(0);

    notice("M7", 2, 13, "RE-SCHEDULED");
    importAll().assertStatus(0).assertErr("change M7_3 is cancelled");
    List<String> changes =
        Files.readAllLines(output).stream().filter(line -> line.startsWith("change ")).toList();
    assertEquals(1, changes.size());
    assertTrue(changes.get(0).startsWith("change M7_2 "));
  }

  @Test
  void aMembersCircuitTakesDownThatMemberAlone() throws IOException {
    Files.writeString(
        network,
        """
        network n {
          protocol ospf  router a platform junos  router b platform junos
          link B a "ae0.0" -- b "ae0.0" weight 1 carrier "Fibre" {
            member m1 "et-0/0/1" -- "et-0/0/1" capacity 10G circuit "C-1"
            member m2 "et-0/0/2" -- "et-0/0/2" capacity 10G carrier "Other" circuit "O-2"
            member m3 "et-0/0/3" -- "et-0/0/3" capacity 10G circuit "C-9"
          }
        }
        traffic t for n { a -> b 12G }
        """);
    notice("M7", 1, 12, "CONFIRMED");
    importAll().assertStatus(0).assertErr("with 1 member");
    String plan = Files.readString(output);
    assertTrue(plan.contains("maintain member m1 of B takes 4h30min"), plan);
    graceful("check", output).assertOut("highest MLU 60.00%");
    graceful("ticket", output, "--force").assertOut("Fibre C-1 (member m1 of B)");
    importAll().assertStatus(0);
    assertEquals(plan, Files.readString(output));

    Path revised = notice("M7", 2, 12, "CONFIRMED");
    Files.writeString(revised, Files.readString(revised).replace("C-1", "C-9"));
    importAll().assertStatus(0);
    plan = Files.readString(output);
    assertTrue(plan.contains("down member m3 of B") && !plan.contains("m1"), plan);

    Files.writeString(
        network, Files.readString(network).replace("C-9", "C-8").replace("C-1", "C-9"));
    graceful("check", output).assertErr("member m1 of B stays up");
  }

  @Test
  void aCircuitThatIsNamedTwiceCountsOnce() throws IOException {
    Path notice = notice("M7", 1, 12, "CONFIRMED");
    Files.writeString(notice, Files.readString(notice).replace(":C-3", ":C-1"));
    importAll().assertStatus(0);
    String plan = Files.readString(output);

    importAll().assertStatus(0);
    assertEquals(plan, Files.readString(output));
  }

  @Test
  void aRecordStaysAsItIsAndALaterOutageGetsAChangeOfItsOwn() throws IOException {
    notice("M1", 1, 12, "CONFIRMED");
    importAll().assertStatus(0);
    graceful("done", output, "--on", "2027-01-12").assertStatus(0);
    String done = Files.readString(output);
    importAll().assertStatus(0);
    assertEquals(done, Files.readString(output));

    String kept = done.substring(done.indexOf("change M1 ")).strip();
    notice("M1", 2, 20, "CONFIRMED");
    importAll().assertStatus(0);
    importAll().assertStatus(0);
    assertTrue(Files.readString(output).contains(kept));
    graceful("check", output).assertOut("M1_2: 4 steps");
    assertFalse(Files.readString(output).contains("M1_3"));

    notice("M1", 3, 20, "CANCELLED");
    importAll().assertStatus(0);
    assertTrue(Files.readString(output).contains(kept));
    assertFalse(Files.readString(output).contains("M1_2"));
  }

  @Test
  void aPlannedLinksCircuitIsADoubtOnceAnEarlierChangeAddsTheLink() throws IOException {
    Files.writeString(
        network,
        Files.readString(network)
            .replace("\"C-1\"", "\"X\"")
            .replace("\"c-2\"", "\"C-2\" planned"));
    Path notice = notice("M1", 1, 12, "CONFIRMED");
    Files.writeString(notice, Files.readString(notice).replaceAll(".*:C-[13]\n", ""));
    importAll().assertStatus(0);
    graceful("check", output).assertStatus(0);
    Files.writeString(
        folder.resolve("add.gnl"),
        """
        import "network.gnl"
        change ADD on n { window "2027-01-05 01:00" to "2027-01-05 02:00" zone "UTC" traffic t add link L2 }
        """);
    graceful("check", output).assertErr("link L2 stays up");
  }
}
