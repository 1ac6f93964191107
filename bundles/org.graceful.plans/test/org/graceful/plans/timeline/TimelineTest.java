package org.graceful.plans.timeline;

import static org.graceful.plans.PlanRepo.NETWORK;
import static org.graceful.plans.PlanRepo.change;
import static org.graceful.plans.PlanRepo.month;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.plans.PlanRepo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimelineTest {
  private final PlanRepo repo;

  TimelineTest(@TempDir Path folder) {
    repo = new PlanRepo(folder);
    repo.write("network.gnl", NETWORK);
  }

  @Test
  void aChangeIsCheckedOnTheNetworkThatEarlierFilesLeave() {
    repo.plan("FEB", month(2) + "maintain link ab");
    assertEquals(List.of(), repo.codes("FEB"));

    repo.plan("JAN", month(1) + "retire link ac");
    assertEquals(List.of(Code.STRANDED_TRAFFIC), repo.codes("FEB"));
    assertEquals(List.of(), repo.codes("JAN"));
    assertTrue(
        repo.check("FEB")
            .dependencies()
            .containsAll(List.of(repo.root(), repo.root().resolve("JAN.gnl"))));

    repo.edit("JAN.gnl", "2027-01", "2027-03");
    assertEquals(List.of(), repo.codes("FEB"));
  }

  @Test
  void aTicketRestoresTheEarlierChangesWeightAndNamesThatChange() {
    repo.plan("JAN", "a -> b weight 50", month(1) + "migrate to JAN");
    repo.plan("FEB", month(2) + "maintain link ab");

    String ticket = repo.ticket("FEB");
    assertTrue(ticket.contains("isis metric 50"), ticket);
    assertTrue(ticket.contains("**Relies on:** JAN"), ticket);
    assertTrue(ticket.contains("Confirm that JAN was done"), ticket);
  }

  @Test
  void goingBackToTheDeclaredWeightTakesAStep() {
    repo.plan("JAN", "a -> b weight 50", month(1) + "migrate to JAN");
    repo.plan("FEB", "a -> b weight 10", month(2) + "migrate to FEB order { set a -> b }");

    assertEquals(List.of(), repo.codes("FEB"));
    assertEquals("", repo.messages("FEB", Code.NO_EFFECT));
    assertEquals(
        50,
        repo.check("FEB")
            .changes()
            .get(0)
            .change()
            .network()
            .link("ab")
            .orElseThrow()
            .first()
            .weight());
  }

  @Test
  void whatAnEarlierChangeAddsCanBeWorkedOnAndWhatItRetiresCannot() {
    repo.plan("JAN", month(1) + "add link spare retire link ab");
    repo.plan("FEB", "a -> b weight 7", month(2) + "maintain link spare migrate to FEB");
    assertEquals(List.of(), repo.codes("FEB"));

    repo.plan("MAR", month(3) + "maintain link ab");
    assertTrue(
        repo.messages("MAR", Code.IMPOSSIBLE_JOB)
            .startsWith("An earlier change retires this link"));
  }

  @Test
  void afterOrdersChangesWithoutWindowsAlsoThroughOthers() {
    repo.plan("A", "retire link ac");
    repo.plan("B", "after A maintain link bc");
    repo.plan("C", "after B maintain link ab");

    assertEquals(List.of("A", "B"), repo.check("C").changes().get(0).start().earlierNames());
    assertEquals(List.of(Code.STRANDED_TRAFFIC), repo.codes("C"));

    repo.edit("B.gnl", "after A", "after A done on \"2027-01-12\"");
    assertEquals(List.of(Code.STRANDED_TRAFFIC), repo.codes("C"));
  }

  @Test
  void afterPutsTwoChangesOfOneWindowInSequence() {
    repo.plan("A", month(1) + "maintain link ab");
    repo.plan("B", month(1) + "maintain link ac");
    assertTrue(repo.codes("B").contains(Code.CONFLICTING_CHANGES));

    repo.edit("B.gnl", "traffic t", "traffic t after A");
    assertEquals(List.of(), repo.codes("A"));
    assertEquals(List.of(), repo.codes("B"));
  }

  @Test
  void afterMustNameAChangeAndAgreeWithTheWindows() {
    repo.plan("JANUARY", month(1) + "retire link ac");
    repo.plan("FEB", month(2) + "after JANAURY maintain link bc");
    assertTrue(repo.messages("FEB", Code.BAD_SEQUENCE).contains("JANUARY"));

    repo.edit("FEB.gnl", "after JANAURY", "");
    repo.edit("JANUARY.gnl", "traffic t", "traffic t after FEB");
    assertTrue(repo.messages("FEB", Code.BAD_SEQUENCE).contains("among FEB and JANUARY"));
    assertEquals(List.of(Code.BAD_SEQUENCE), repo.codes("JANUARY"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"retire link typo", "retire link ac }}", "retire lnk ac"})
  void anEarlierChangeThatCannotBeReadStopsTheLaterOnes(String job) {
    repo.plan("JAN", month(1) + job);
    repo.plan("FEB", month(2) + "maintain link ab");

    assertEquals(List.of(Code.UNKNOWN_START), repo.codes("FEB"));
  }

  @Test
  void errorsOutsideItsLastingWorkDoNot() {
    repo.plan("JAN", month(1) + "add link spare maintain link typo");
    repo.plan("FEB", month(2) + "maintain link spare");

    assertEquals(List.of(), repo.codes("FEB"));
  }

  @Test
  void aChangeAtNoKnownTimeHasADoubtOnlyIfTheOrderMatters() {
    repo.plan("JAN", month(1) + "retire link ac");
    repo.plan("X", "maintain link bc");
    assertEquals(List.of(), repo.codes("X"));

    repo.plan("X", "maintain link ab");
    assertEquals(
        Optional.of("has an open doubt (unordered-change)"), repo.review("X").obstacleToApproval());
  }

  @Test
  void aRetiredRoutersTrafficIsLeftOutAndSaidToBe() {
    repo.edit("network.gnl", "a -> b 4G", "a -> b 4G  a -> c 1G");
    repo.plan("JAN", month(1) + "retire router c accept own loss");
    repo.plan("FEB", month(2) + "add link spare");

    assertEquals(List.of(Code.RETIRED_TRAFFIC), repo.codes("FEB"));
    assertTrue(
        repo.messages("FEB", Code.RETIRED_TRAFFIC).startsWith("1G of traffic t is from or to c"));
  }

  @Test
  void aChangeOnAnotherCopyOfTheNetworkCountsWhateverItCallsItsLinks() {
    repo.write(
        "JAN.gnl",
        (NETWORK + change("JAN", month(1) + "retire link ac")).replace("link ac", "link detour"));
    repo.plan("FEB", month(2) + "maintain link ab");
    assertEquals(List.of(Code.STRANDED_TRAFFIC), repo.codes("FEB"));

    String withRouter =
        NETWORK.replace(
            "link spare",
            "router d planned link ad a -- d capacity 5G weight 30 link bd b -- d capacity 5G weight 30 link spare");
    repo.write("JAN.gnl", withRouter + change("JAN", month(1) + "add router d retire link ac"));
    assertEquals(
        0.8, repo.check("FEB").changes().get(0).assessment().orElseThrow().peakMlu(), 1e-9);
  }

  @Test
  void copiesThatDisagreeOnWhatIsAlteredAreRefused() {
    repo.write(
        "JAN.gnl",
        NETWORK
            + "weights w for n { a -> b weight 50 }"
            + change("JAN", month(1) + "migrate to w"));
    repo.edit("network.gnl", "weight 10 // the", "weight 70 // the");
    repo.plan("FEB", month(2) + "maintain link ab");

    assertEquals(List.of(Code.UNKNOWN_START), repo.codes("FEB"));
  }

  @Test
  void aNamesakeAtAnotherTimeIsAnotherChange() {
    repo.write("old.gnl", "import \"network.gnl\"\n" + change("CHG", month(1) + "retire link ac"));
    repo.plan("CHG", month(2) + "maintain link ab");

    assertEquals(List.of(Code.STRANDED_TRAFFIC), repo.codes("CHG"));
  }

  @Test
  void aCarriersCircuitsAreCheckedOnTheNetworkThatEarlierChangesLeave() {
    repo.edit("network.gnl", "// the short way", "circuit \"C1\"");
    repo.edit(
        "network.gnl",
        "c \"Te0/1\" capacity 10G weight 10",
        "c \"Te0/1\" capacity 10G weight 10 circuit \"C2\"");
    repo.plan("JAN", month(1) + "resize link bc to 20G");
    repo.plan("FEB", month(2) + "carrier \"F\"\ncircuit \"C1\", \"C2\"\nmaintain link ab takes 4h");
    assertTrue(repo.messages("FEB", Code.UNKNOWN_CIRCUIT).contains("link ac stays up"));
  }

  @Test
  void changesThatShareAWindowMustFitItOneAfterTheOther() {
    repo.plan("A", month(1) + "maintain link ab takes 1h");
    repo.plan("B", month(1) + "after A\nmaintain link ac takes 1h");
    repo.plan("C", month(1) + "after B\nmaintain link bc takes 1h");
    assertEquals(List.of(), repo.codes("C"));
    repo.edit("A.gnl", "1h", "90min");
    assertEquals(List.of(), repo.codes("B"));
    assertTrue(
        repo.messages("C", Code.WINDOW_TOO_SHORT)
            .contains("can start 2 h 54 min after its window opens"));
  }

  @Test
  void aCarriersOutageLastsItsWholeWindowAndWaitsForNobody() {
    repo.plan("OUT", month(1) + "carrier \"F\"\nmaintain link ab");
    repo.plan("B", month(1) + "after OUT\nmaintain link ac");
    assertEquals(List.of(Code.WINDOW_TOO_SHORT), repo.codes("B"));
    repo.edit("B.gnl", "05:00", "06:00");
    assertEquals(List.of(), repo.codes("B"));
    repo.edit("B.gnl", "after OUT", "");
    repo.edit("OUT.gnl", "maintain", "after B maintain");
    assertTrue(repo.check("B").hasErrors());
  }

  @Test
  void aWindowThatCannotBeReadMayComeFirst() {
    repo.plan("JAN", month(1).replace("UTC", "Europe/Londn") + "retire link ac");
    repo.plan("FEB", month(2) + "maintain link ab");
    assertEquals(List.of(Code.UNKNOWN_START), repo.codes("FEB"));
  }

  @Test
  void aBrokenPlanBeforeAnEarlierChangeStopsOneWithoutAWindow() {
    repo.plan("JAN", month(1) + "retir link ac");
    repo.plan("FEB", month(2) + "maintain link bc");
    repo.plan("MAR", "after FEB\nmaintain link ab");
    assertEquals(List.of(Code.UNKNOWN_START), repo.codes("MAR"));
  }

  @ParameterizedTest
  @ValueSource(strings = {".git/HEAD", ".project"})
  void aPlanBesideTheNetworkSeesThoseElsewhereInTheRepository(String mark) throws IOException {
    PlanRepo net = new PlanRepo(repo.root().resolve("top/core/net"));
    repo.write("top/" + mark, "");
    net.write("network.gnl", NETWORK);
    net.plan("FEB", month(2) + "maintain link ab");
    repo.write("top/archive/JAN.gnl", NETWORK + change("OLD", month(1) + "retire link ac"));
    try (Stream<Path> all = Files.walk(repo.root())) {
      // Only the listing of folders that have settled is kept.
      all.forEach(each -> each.toFile().setLastModified(1_000_000));
    }
    assertEquals(List.of(), net.codes("FEB"));
    repo.write(
        "top/changes/JAN.gnl",
        "import \"../core/net/network.gnl\"\n" + change("JAN", month(1) + "retire link ac"));
    assertEquals(List.of(Code.STRANDED_TRAFFIC), net.codes("FEB"));
    repo.edit("top/changes/JAN.gnl", month(1).strip() + "\n  retire", month(2) + "maintain");
    assertTrue(net.codes("FEB").contains(Code.OVERLAPPING_WINDOWS));
  }

  @Test
  void aRetiredLinkCountsAsRemovedOnlyIfItsInterfacesAreGone() {
    repo.plan("JAN", month(1) + "retire link ac");
    repo.plan("FEB", month(2) + "maintain link bc");
    repo.approve("JAN");
    assertTrue(repo.read("JAN.gnl").contains("\"retires link ac: a Te0/2, c Te0/1\""));
    repo.edit("network.gnl", "link ac ", "link a_c ");
    assertTrue(repo.check("JAN").hasErrors());
    assertEquals(List.of(Code.UNKNOWN_START), repo.codes("FEB"));
    repo.edit("network.gnl", "link a_c ", "// ");
    assertEquals(List.of(Code.ALREADY_DONE), repo.codes("JAN"));
    assertEquals(List.of(), repo.codes("FEB"));
    repo.edit("JAN.gnl", "retire link ac", "retire link acc");
    assertTrue(repo.check("JAN").hasErrors());
  }
}
