package org.graceful.plans.done;

import static org.graceful.plans.PlanRepo.NETWORK;
import static org.graceful.plans.PlanRepo.change;
import static org.graceful.plans.PlanRepo.month;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.engine.Progress;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.PlanRepo;
import org.graceful.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkDoneTest {
  private static final LocalDate DAY = LocalDate.of(2027, 1, 12);

  private final PlanRepo repo;

  MarkDoneTest(@TempDir Path folder) {
    repo = new PlanRepo(folder);
    repo.write("network.gnl", NETWORK);
  }

  private MarkDone prepare(String name, NetworkHandling handling)
      throws DoneException, InputException {
    return MarkDone.prepare(
        new PlanChecker(), repo.check(name), name, DAY, handling, Progress.NONE);
  }

  private List<String> done(String name) throws DoneException, InputException {
    MarkDone done = prepare(name, NetworkHandling.AUTOMATIC);
    done.write();
    return done.report();
  }

  @Test
  void theNetworkGetsTheResultAndKeepsItsCommentsAndLaterApprovalsHold() throws Exception {
    repo.plan(
        "JAN",
        "a -> b via ab weight 50",
        month(1) + "migrate to JAN add link spare retire link bc resize link ac to 40G");
    repo.plan("FEB", month(2) + "maintain link ab");
    repo.approve("JAN");
    repo.approve("FEB");
    String ticket = repo.ticket("JAN");

    done("JAN");

    assertEquals(
        NETWORK
            .replace("weight 10 // the", "weight 50 / 10 // the")
            .replace(" planned", "")
            .replaceFirst("  link bc.*\n", "")
            .replace("c \"Te0/1\" capacity 10G", "c \"Te0/1\" capacity 40G"),
        repo.read("network.gnl"));
    assertTrue(
        repo.read("JAN.gnl").endsWith("  done on \"2027-01-12\" ticket \"JAN.ticket.md\"\n}\n"));
    assertEquals(ticket, repo.read("JAN.ticket.md"));
    assertEquals(List.of(), repo.check("JAN").diagnostics());
    assertEquals(List.of(), repo.review("FEB").unmetRequirements());
  }

  @Test
  void aRecordIsLeftAloneWhateverBecomesOfTheNetwork() throws Exception {
    repo.write(
        "JAN.gnl",
        NETWORK
            + "weights w for n { b -> c weight 5 }\n"
            + change("JAN", month(1) + "migrate to w")
            + change("FEB", month(2) + "maintain link ac"));
    repo.write("network.gnl", "");
    done("JAN");
    repo.write("JAN.gnl", repo.read("JAN.gnl").replaceFirst("  link bc.*\n", ""));

    assertEquals(List.of(), repo.codes("JAN"));
    assertEquals(List.of("FEB"), repo.check("JAN").changeNames());
  }

  @Test
  void aRetiredRouterStaysDeclaredWhileTrafficNamesIt() throws Exception {
    repo.edit("network.gnl", "a -> b 4G", "a -> b 4G  a -> c 1G");
    repo.plan("JAN", month(1) + "retire router c accept own loss");
    repo.plan("FEB", month(2) + "add link spare");
    repo.approve("FEB");

    done("JAN");

    assertTrue(repo.read("network.gnl").contains("router c platform ios retired\n"));
    assertFalse(repo.read("network.gnl").contains("link ac"));
    assertEquals(List.of(), repo.review("FEB").unmetRequirements());
  }

  @Test
  void otherwiseItIsRemoved() throws Exception {
    repo.plan("JAN", month(1) + "retire router c");

    done("JAN");

    assertEquals(NETWORK.replaceAll("  (router c|link .c) .*\n", ""), repo.read("network.gnl"));
  }

  @Test
  void aLaterChangeCannotBeMarkedBeforeOneThatAltersTheNetwork() {
    repo.plan("JAN", "a -> b weight 50", month(1) + "migrate to JAN");
    repo.plan("FEB", "a -> b weight 70", month(2) + "migrate to FEB");

    assertTrue(
        assertThrows(DoneException.class, () -> done("FEB"))
            .getMessage()
            .startsWith("It comes after JAN."));
  }

  @Test
  void anOldChangeDoesNotWriteOverANetworkThatHasMovedOn() throws Exception {
    repo.plan("JAN", "a -> b weight 50", month(1) + "migrate to JAN");
    repo.approve("JAN");
    repo.edit("network.gnl", "weight 10 // the", "weight 70 // the");
    String network = repo.read("network.gnl");

    assertTrue(assertThrows(DoneException.class, () -> done("JAN")).needsChoice());
    prepare("JAN", NetworkHandling.KEEP).write();
    assertEquals(network, repo.read("network.gnl"));
  }

  @Test
  void aChangeThatTheNetworkShowsGetsThatDiagnosisAndItsSavedTicketIsKept() throws Exception {
    repo.plan(
        "JAN",
        "a -> b weight 50",
        month(1) + "migrate to JAN retire link bc order { set a -> b retire link bc }");
    repo.plan("FEB", month(2) + "maintain link ac");
    repo.approve("JAN");
    repo.write("ticket.md", repo.ticket("JAN") + "Step 2 took longer.\n");
    repo.write(
        "network.gnl",
        NETWORK
            .replace("weight 10 // the", "weight 50 / 10 // the")
            .replaceFirst("  link bc.*\n", ""));
    assertEquals(List.of(Code.ALREADY_DONE), repo.codes("JAN"));
    assertEquals(List.of(), repo.codes("FEB"));

    assertTrue(done("JAN").contains("Network n in network.gnl already shows the result."));
    assertEquals(repo.read("ticket.md"), repo.read("JAN.ticket.md"));
  }

  @Test
  void theCopyThatALaterChangeStartsFromGetsTheResultToo() throws Exception {
    repo.write("JAN.gnl", NETWORK + change("JAN", month(1) + "retire link ac"));
    repo.plan("FEB", month(2) + "maintain link ab");

    done("JAN");

    assertEquals(List.of(Code.STRANDED_TRAFFIC), repo.codes("FEB"));
  }

  @Test
  void nothingIsWrittenIfOneFileHasChangedMeanwhile() throws Exception {
    repo.plan("JAN", month(1) + "retire link ac");
    MarkDone done = prepare("JAN", NetworkHandling.AUTOMATIC);
    repo.edit("JAN.gnl", "traffic t", "traffic t // edited");

    assertThrows(InputException.class, done::write);
    assertEquals(NETWORK, repo.read("network.gnl"));
    assertFalse(Files.exists(repo.root().resolve("JAN.ticket.md")));
  }

  @Test
  void soDoesTheCopyOfAChangeWithoutAWindow() throws Exception {
    repo.write("JAN.gnl", NETWORK + change("JAN", month(1) + "retire link ac"));
    repo.write("FEB.gnl", NETWORK + change("FEB", "maintain link ab"));
    done("JAN");
    assertEquals(List.of(Code.STRANDED_TRAFFIC), repo.codes("FEB"));
  }

  @Test
  void aHalfTypedMarkIsOnlyASyntaxError() {
    repo.plan("JAN", "maintain link ab\ndone on");
    assertTrue(repo.check("JAN").hasErrors());
    assertEquals(List.of(), repo.check("JAN").doneChanges());
  }
}
