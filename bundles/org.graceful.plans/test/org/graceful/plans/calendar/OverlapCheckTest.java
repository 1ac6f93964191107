package org.graceful.plans.calendar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverlapCheckTest {
  private static final String NETWORK =
      """
      network n {
        protocol isis  router a  router b  router c
        link L1 a -- b capacity 100G weight 10  link L2 a -- b capacity 100G weight 10
        link M1 b -- c capacity 40G weight 10  link M2 b -- c capacity 40G weight 10  link M3 b -- c capacity 40G weight 10
      }
      traffic t for n { a -> c 30G }
      """;
  private static final String NIGHT =
      "window \"2027-01-12 01:00\" to \"2027-01-12 05:00\" zone \"UTC\"";
  private static final String IMPORT = "import \"../../topology/n.gnl\"\n";

  @TempDir private Path folder;
  private final PlanChecker checker = new PlanChecker();

  private static String change(String name, String statements) {
    return "change " + name + " on n { traffic t " + statements + " }\n";
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private CheckedFile check(Path plan) {
    return checker.check(plan, Sources.DISK, Depth.FULL, Progress.NONE);
  }

  private List<String> messages(Path plan, Code code) {
    return check(plan).diagnostics().stream()
        .filter(each -> each.code() == code)
        .map(Diagnostic::message)
        .toList();
  }

  private List<String> warnings(Path plan) {
    assertFalse(check(plan).hasErrors(), check(plan).diagnostics()::toString);
    return messages(plan, Code.OVERLAPPING_WINDOWS);
  }

  private void assertConflict(String expected, Path plan) {
    List<String> found = messages(plan, Code.CONFLICTING_CHANGES);
    assertEquals(check(plan).changes().size(), found.size(), check(plan).diagnostics()::toString);
    assertTrue(found.get(0).contains(expected), found::toString);
    assertFalse(check(plan).changes().get(0).assessment().orElseThrow().feasible());
  }

  private static String between(String from, String to) {
    return " window \"2027-01-12 %s\" to \"2027-01-12 %s\" zone \"UTC\" ".formatted(from, to);
  }

  @Test
  void twoChangesThatTogetherCutTheNetworkBothFail() throws IOException {
    Path plan =
        write(
            "p.gnl",
            NETWORK
                + change("A", "maintain link L1 " + NIGHT)
                + change("B", "maintain link L2 " + NIGHT));

    assertConflict(
        "Step 1 (down link L1): together with step 1 of change B, with link L1 and link L2 down, 30G of traffic has no path.",
        plan);
    assertEquals(
        "The window overlaps that of change B by 4 h.",
        messages(plan, Code.OVERLAPPING_WINDOWS).get(0));
  }

  @Test
  void findsAnotherTeamsFileInAnotherZoneAndFollowsItsEdits() throws IOException {
    write("topology/n.gnl", NETWORK);
    Path own = write("changes/ip/a.gnl", IMPORT + change("A", "maintain link M1 " + NIGHT));
    String other =
        IMPORT
            + change(
                "B",
                "maintain link M2 limit mlu 60% window \"2027-01-11 19:00\" to \"2027-01-11 20:30\" zone \"America/New_York\"");
    Path theirs = write("changes/optical/b.gnl", other);

    assertConflict("b -> c (M3) reaches 75%, over limit mlu 60% of B.", own);
    assertConflict("of change A in ../ip/a.gnl", theirs);
    assertTrue(check(own).dependencies().stream().anyMatch(theirs::startsWith));

    write("changes/optical/b.gnl", other.replace("20:30", "20:00"));
    assertEquals(List.of(), warnings(own));
  }

  @Test
  void aCopyOfTheNetworkIsTheSameNetworkButACopyOfTheChangeIsNoOther() throws IOException {
    Path own = write("a.gnl", NETWORK + change("A", "maintain link L1 " + NIGHT));
    write("a-copy.gnl", Files.readString(own));
    write(
        "elsewhere.gnl",
        (NETWORK + change("C", "maintain link L2 " + NIGHT)).replaceAll("\\bn\\b", "m"));
    write("broken.gnl", "change " + NIGHT);
    assertEquals(List.of(), warnings(own));

    write(
        "b.gnl",
        NETWORK.replace("router c", "router c router z")
            + change("B", "maintain link M1 " + NIGHT));
    assertTrue(
        warnings(own).get(0).endsWith("They do not conflict: at worst b -> c (M2) reaches 37.5%."));

    write("b.gnl", NETWORK + change("A", "maintain link L2 " + NIGHT));
    assertConflict("30G of traffic has no path", own);
  }

  @Test
  void whatCannotBeKnownIsAnError() throws IOException {
    Path own = write("a.gnl", NETWORK + change("A", "maintain link L1 " + NIGHT));
    write("b.gnl", (NETWORK + change("B", "maintain link M1 " + NIGHT)).replaceAll("[LM]1", "X$0"));
    assertTrue(
        messages(own, Code.CALENDAR_INCOMPLETE).get(0).contains("copies of the network differ"));
    assertTrue(check(own).hasErrors());

    write("b.gnl", NETWORK + change("B", "maintain link typo " + NIGHT));
    assertTrue(warnings(own).get(0).contains("which has errors"));

    write("b.gnl", NETWORK + change("B", "carrier \"Fibre\" maintain link typo " + NIGHT));
    assertEquals(1, messages(own, Code.CALENDAR_INCOMPLETE).size());
  }

  @Test
  void tooManyCombinationsAreRefused() throws IOException {
    String many =
        IntStream.range(0, 12)
            .mapToObj(i -> "link P" + i + " a -- c capacity 1G weight 99 ")
            .collect(Collectors.joining());
    String changes =
        IntStream.range(0, 12)
            .mapToObj(i -> change("C" + i, "maintain link P" + i + " " + NIGHT))
            .collect(Collectors.joining());
    Path plan = write("p.gnl", NETWORK.replace("link L1", many + "link L1") + changes);

    assertEquals(12, messages(plan, Code.CALENDAR_INCOMPLETE).size());
  }

  @Test
  void threeChangesCanConflictWhereNoTwoDo() throws IOException {
    String two =
        NETWORK
            + change("A", "maintain link M1 " + NIGHT)
            + change("B", "maintain link M2 " + between("01:00", "03:00"));
    assertEquals(
        4,
        warnings(write("p.gnl", two + change("C", "maintain link M3 " + between("03:00", "05:00"))))
            .size());

    assertConflict(
        "step 1 of change B and step 1 of change C",
        write("p.gnl", two + change("C", "maintain link M3 " + between("02:59", "05:00"))));
  }

  @Test
  void whatAnEarlierChangeLeavesBehindCounts() throws IOException {
    Path plan =
        write(
            "p.gnl",
            NETWORK
                + change("A", "maintain link M1 " + NIGHT)
                + change("B", "retire link M2 " + between("01:00", "03:00"))
                + change("C", "maintain link M3 " + between("03:00", "05:00")));

    assertEquals(2, messages(plan, Code.CONFLICTING_CHANGES).size(), "A's and C's");
  }

  @Test
  void aCarriersLinksAreDrainedBeforeItsWindow() throws IOException {
    String own = NETWORK + change("A", "maintain link L1 " + between("00:00", "01:00"));
    assertEquals(
        List.of(), warnings(write("p.gnl", own + change("B", "maintain link L2 " + NIGHT))));

    assertConflict(
        "no path",
        write("p.gnl", own + change("B", "carrier \"Fibre\" maintain link L2 " + NIGHT)));
  }

  @Test
  void theTrafficOfBothChangesCounts() throws IOException {
    assertConflict(
        "b -> c (M3) reaches 150%, over its capacity",
        write(
            "p.gnl",
            NETWORK
                + "traffic busy for n { a -> c 60G }"
                + change("A", "maintain link M1 " + NIGHT)
                + change("B", "traffic busy maintain link M2 " + NIGHT).replace("traffic t ", "")));
  }

  @Test
  void onlyTheSamplesOfTheCommonTimeCount() throws IOException {
    write("t.csv", "time,from,to,gbps\n2027-01-12 01:00,a,c,30\n2027-01-12 02:00,a,c,60\n");
    String plan =
        NETWORK.replace("{ a -> c 30G }", "from \"t.csv\" zone \"UTC\"")
            + change("A", "maintain link M1 " + between("01:00", "03:00"))
            + change("B", "maintain link M2 " + between("01:00", "02:00"));

    assertEquals(2, warnings(write("p.gnl", plan)).size());
    assertConflict("150%", write("p.gnl", plan.replace("02:00", "02:01")));
  }

  @Test
  void aLimitUnderFailuresHoldsForTheCombination() throws IOException {
    assertConflict(
        "over limit failure loss",
        write(
            "p.gnl",
            NETWORK.replace("a -> c 30G", "b -> c 30G")
                + change("A", "maintain link M1 limit failure loss 1G " + NIGHT)
                + change("B", "maintain link M2 " + NIGHT)));
  }

  @Test
  void whatOneChangeAcceptsOrDoesWrongAloneIsNoConflict() throws IOException {
    String other = NETWORK + change("B", "maintain link L1 " + NIGHT);
    assertEquals(
        2,
        warnings(write("p.gnl", other + change("A", "maintain router c accept own loss " + NIGHT)))
            .size());

    Path plan = write("p.gnl", other + change("A", "maintain router c " + NIGHT));
    assertEquals(List.of(), messages(plan, Code.CONFLICTING_CHANGES));
    assertFalse(check(plan).change("B").orElseThrow().hasErrors());
  }

  @Test
  void aTemporaryWeightIsNotMistakenForTheMigrationOfTheSameDirection() throws IOException {
    assertConflict(
        "a -> d (AD) reaches 500%",
        write(
            "p.gnl",
            """
            network n {
              protocol ospf  router a  router b  router c  router d
              link AB a -- b capacity 100G weight 10  link AC a -- c capacity 100G weight 10
              link CB c -- b capacity 100G weight 10  link AD a -- d capacity 10G weight 20
              link DB d -- b capacity 10G weight 20
            }
            traffic t for n { a -> b 50G }
            weights w for n { a -> b weight 11 }
            """
                + change(
                    "A",
                    "migrate to w temporary a -> b weight 1000 order { set a -> b  set temporary a -> b  restore a -> b } "
                        + NIGHT)
                + change("B", "maintain link AC " + NIGHT)));
  }

  @Test
  void aLinkThatOneChangeHasBroughtBackMayStillBeDownForTheOther() throws IOException {
    assertConflict(
        "no path",
        write(
            "p.gnl",
            NETWORK
                + change("A", "maintain link L1 " + NIGHT)
                + change("B", "maintain link L1 maintain link L2 " + NIGHT)));
  }

  @Test
  void aPlanThatStandsAloneSeesThoseBelowItThatSeeIt() throws IOException {
    Path own = write("a.gnl", NETWORK + change("A", "maintain link L1 " + NIGHT));
    String other = change("B", "maintain link L2 " + NIGHT);
    write("archive/b.gnl", NETWORK + other);
    assertEquals(List.of(), warnings(own));

    write("topology/n.gnl", NETWORK);
    Path theirs = write("changes/ip/b.gnl", IMPORT + other);
    assertConflict("of change A", theirs);
    assertConflict("of change B in changes/ip/b.gnl", own);
  }

  @Test
  void namesakesThatEachHaveWorkOfTheirOwnAreNoCopies() throws IOException {
    String shared = "maintain link M1 " + NIGHT;
    write("b.gnl", NETWORK + change("A", "maintain link L2 " + shared));
    assertConflict("no path", write("a.gnl", NETWORK + change("A", "maintain link L1 " + shared)));
  }

  @Test
  void aWindowIsFoundInEverySpellingThatIsRead() throws IOException {
    write("b.gnl", NETWORK + change("B", "maintain link L2 " + NIGHT.replace("12 ", "12t")));
    assertConflict("no path", write("a.gnl", NETWORK + change("A", "maintain link L1 " + NIGHT)));
  }

  @Test
  void aDoubtBearsWhereTrafficGoesOnlyIfTheChangesCoincide() throws IOException {
    String network =
        NETWORK.replace(
            "link L1",
            """
            router x unmodelled "dynamic metrics"
            link ax a -- x capacity 40G guessed weight 50  link xb x -- b capacity 40G weight 50
            link L1""");
    String own = network + change("A", "maintain link L1 " + NIGHT);

    assertEquals(List.of(), doubts(own + change("B", "maintain link M1 " + NIGHT)));
    assertEquals(
        List.of(Code.UNMODELLED_FEATURE, Code.GUESSED_CAPACITY),
        doubts(own + change("B", "maintain link L2 " + NIGHT)));
    assertEquals(
        List.of(),
        doubts(
            network
                + change("A", "maintain link M1 " + NIGHT)
                + change("B", "retire link L1 retire link L2 " + NIGHT)),
        "only the other change sends traffic there");
  }

  private List<Code> doubts(String plan) throws IOException {
    return check(write("p.gnl", plan)).changes().get(0).doubts().stream().map(Doubt::code).toList();
  }
}
