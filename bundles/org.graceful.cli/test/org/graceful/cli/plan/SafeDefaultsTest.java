package org.graceful.cli.plan;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graceful.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for a plan without flags and without optional statements. */
class SafeDefaultsTest {
  private static final String THIN_DETOUR =
      """
      network n { protocol isis  router a  router b  router c  router x  router y
        link ab a -- b capacity 100G weight 10
        link ac a -- c capacity 10G weight 10
        link cb c -- b capacity 100G weight 10
        link xy x -- y capacity 10G weight 10 }
      traffic t for n { a -> b 40G }
      traffic small for n { a -> b 4G  x -> y 15G }
      traffic other for n { a -> b 9G  a -> c 2G }
      traffic hot for n { a -> c 15G }
      """;

  private static final String TWO_PLANES =
      """
      network n { protocol isis  router x  router y  router a1  router a2  router b1  router b2
        link xa1 x -- a1 capacity 100G weight 10    link xa2 x -- a2 capacity 100G weight 10
        link ab1 a1 -- b1 capacity 100G weight 10   link ab2 a2 -- b2 capacity 100G weight 10
        link by1 b1 -- y capacity 100G weight 10    link by2 b2 -- y capacity 100G weight 10 }
      traffic t for n { x -> y 10G }
      """;

  private static final String FOUR_UPGRADES =
      """
      traffic t
      maintain router a1 takes 90min  maintain router a2 takes 90min
      maintain router b1 takes 90min  maintain router b2 takes 90min
      window "2027-01-12 01:00" to "2027-01-12 %s" zone "UTC"
      """;

  private static final String NARROW =
      """
      network n { protocol isis narrow  router a  router b  router c
        link ab a -- b capacity 100G weight 10
        link ac a -- c capacity 100G weight 60
        link cb c -- b capacity 100G weight 10 }
      traffic t for n { a -> b 40G }
      weights w for n { a -> c weight 20 }
      """;

  private static final String LOOPS_WHEN_HALF_DRAINED =
      """
      network n { protocol isis  level 2
        router a1  router a2  router a3  router a4 narrow  router a5
        link l12 a1 -- a2 capacity 100G weight 10
        link l13 a1 -- a3 capacity 100G weight 30
        link l23 a2 -- a3 capacity 100G weight 5
        link l24 a2 -- a4 capacity 100G weight 10 in level 1
        link l35 a3 -- a5 capacity 100G weight 10 in level 1
        link l45 a4 -- a5 capacity 100G weight 10 in level 1 }
      traffic t for n { a4 -> a3 30G }
      """;

  private static final String CHAIN =
      """
      network n { protocol isis  router core  router agg  router side  router pe
        link c1 core -- agg capacity 100G weight 10
        link c2 core -- side capacity 100G weight 10
        link p1 agg -- pe capacity 100G weight 10 }
      traffic t for n { core -> pe 20G  pe -> core 2G  side -> core 1G }
      """;

  @TempDir Path folder;

  private Path plan(String network, String statements) throws IOException {
    return Files.writeString(
        folder.resolve("p.gnl"), network + "change job on n {\n" + statements + "\n}\n");
  }

  private static JsonObject change(Run run) {
    return run.json().getAsJsonArray("changes").get(0).getAsJsonObject();
  }

  private static JsonObject best(Path plan, Object... flags) {
    Object[] call =
        Stream.concat(Stream.of("plan", plan, "--format", "json"), Stream.of(flags)).toArray();
    return change(graceful(call).assertStatus(0)).getAsJsonObject("best");
  }

  private static List<String> codes(JsonObject order) {
    return order.getAsJsonArray("findings").asList().stream()
        .map(finding -> finding.getAsJsonObject().get("code").getAsString())
        .toList();
  }

  @Test
  void theObjectiveIsRisk() throws IOException {
    Run run = graceful("plan", plan(NARROW, "traffic t  migrate to w"), "--format", "json");

    assertEquals("risk", change(run).get("objective").getAsString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "minimize mean mlu", "minimize peak ft", "limit link cb 500%"})
  void noCommandPassesALinkAboveItsCapacity(String statement) throws IOException {
    Path plan = plan(THIN_DETOUR, "traffic t  maintain link ab " + statement);

    graceful("check", plan).assertStatus(1).assertErr("a -> c (ac) is at 400%, over its capacity");
    graceful("plan", plan, "--write").assertStatus(1).assertOut("with 'limit mlu 400%'");
    graceful("approve", plan, "--by", "noc").assertStatus(1);
    assertEquals("", graceful("ticket", plan).assertStatus(1).out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"limit mlu 400%", "limit link ac 400%"})
  void aStatedLimitReplacesCapacity(String limit) throws IOException {
    graceful("check", plan(THIN_DETOUR, "traffic t  maintain link ab " + limit))
        .assertStatus(0)
        .assertErr("[overload]");
  }

  @Test
  void aLinkMayStayAsFullAsItWasButNoFuller() throws IOException {
    graceful("plan", plan(THIN_DETOUR, "traffic small  maintain link ab")).assertStatus(0);
    graceful("plan", plan(THIN_DETOUR, "traffic small  resize link xy to 9G"))
        .assertStatus(1)
        .assertOut("is at 166.67%, over the 150% that it had before the change");
  }

  @Test
  void anOverloadUnderOneMatrixExcusesNoneUnderAnother() throws IOException {
    graceful("plan", plan(THIN_DETOUR, "traffic hot, other  maintain link ab"))
        .assertStatus(1)
        .assertOut("a -> c (ac) is at 110%, over its capacity under traffic other");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "exact", "aco"})
  void workGoesOnSideBySideWhereTheWindowNeedsIt(String solver) throws IOException {
    Path plan = plan(TWO_PLANES, FOUR_UPGRADES.formatted("05:00"));

    graceful("check", plan).assertStatus(1).assertErr("The steps take about 6 h 32 min");
    JsonObject best = best(plan, "--solver", solver, "--write");

    assertEquals(2, best.get("mostDown").getAsInt());
    assertEquals((3 * 60 + 24) * 60, best.get("durationSeconds").getAsInt());
    assertEquals(4 * 98 * 60, best.get("outageSeconds").getAsInt());
    assertTrue(best.get("proven").getAsBoolean());
    graceful("ticket", plan).assertStatus(0).assertOut("8 steps in about 3 h 24 min");
  }

  @Test
  void nothingOverlapsWhereTheWindowIsLongEnough() throws IOException {
    assertEquals(
        1, best(plan(TWO_PLANES, FOUR_UPGRADES.formatted("08:00"))).get("mostDown").getAsInt());
  }

  @Test
  void aWindowThatNoOrderFitsIsRefusedWithTheLengthThatWouldDo() throws IOException {
    graceful("plan", plan(TWO_PLANES, FOUR_UPGRADES.formatted("04:00")))
        .assertStatus(1)
        .assertOut("within the window. This is proven.")
        .assertOut("Lengthen the window to 3 h 24 min");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "minimize mean mlu"})
  void trafficThatIsShutUnderLoadRanksBeforeCost(String objective) throws IOException {
    // The detour is dearer by any measure of load.
    String network = NARROW.replace("cb c -- b capacity 100G", "cb c -- b capacity 50G");
    Run run =
        graceful(
            "plan",
            plan(network, "traffic t  maintain link ab  migrate to w " + objective),
            "--format",
            "json");

    assertEquals(40_000, change(run).getAsJsonObject("written").get("interruptedMbps").getAsInt());
    assertEquals(0, change(run).getAsJsonObject("best").get("interruptedMbps").getAsInt());
  }

  @Test
  void everyFrontEndHasEveryFinding() throws IOException {
    Path plan = plan(NARROW, "traffic t  maintain link ab");
    String message = "40G stays on it until it goes down";

    assertEquals(List.of("ineffective-drain"), codes(best(plan)));
    graceful("plan", plan).assertOut(message).assertErr("[ineffective-drain]");
    graceful("check", plan, "--format", "sarif").assertOut(message);
    graceful("ticket", plan).assertOut("The drain does not empty link ab");
  }

  @Test
  void lossInsideAStepIsAnErrorUnlessItIsAccepted() throws IOException {
    Path plan = plan(LOOPS_WHEN_HALF_DRAINED, "traffic t  maintain link l35");

    graceful("check", plan).assertStatus(1).assertErr("[loss-inside-step]");
    graceful("plan", plan).assertStatus(1).assertOut("write 'accept loss a4 -> a3'");
    graceful(
            "check",
            plan(LOOPS_WHEN_HALF_DRAINED, "traffic t  maintain link l35  accept loss a4 -> a3"))
        .assertStatus(0)
        .assertErr("[accepted-loss-inside-step]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "exact", "aco"})
  void theSolversAvoidLossInsideAStep(String solver) throws IOException {
    Path plan =
        plan(
            LOOPS_WHEN_HALF_DRAINED.replace(
                "link l12",
                "link l34 a3 -- a4 capacity 100G weight 10 in level 1 planned\nlink l12"),
            "traffic t  maintain link l35  add link l34");

    graceful("check", plan).assertStatus(1).assertErr("[loss-inside-step]");
    graceful("plan", plan, "--solver", solver, "--write")
        .assertStatus(0)
        .assertOut("1  add link l34");
    graceful("check", plan).assertStatus(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"maintain router pe", "retire router pe"})
  void aRoutersOwnLossIsAdvisedAndAccepted(String job) throws IOException {
    graceful("plan", plan(CHAIN, "traffic t " + job))
        .assertStatus(1)
        .assertOut("Write 'accept own loss'");
    graceful("plan", plan(CHAIN, "traffic t  accept own loss " + job)).assertStatus(0);
  }

  @Test
  void ownLossDoesNotCoverWhatAnotherOutageCutsOff() throws IOException {
    graceful(
            "check",
            plan(CHAIN, "traffic t  accept own loss  maintain router agg  maintain router core"))
        .assertStatus(1)
        .assertErr("Step 1 (down router agg): 22G of traffic has no path");
    graceful("plan", plan(CHAIN, "traffic t  accept own loss  maintain link p1")).assertStatus(1);
  }

  @Test
  void aRouterThatIsKeptDownAcrossOtherWorkDoesNotHideItsLoss() throws IOException {
    Path plan =
        plan(
            CHAIN,
            "traffic t  accept own loss  maintain router agg takes 3h  maintain router pe takes 10min");

    graceful("plan", plan, "--write")
        .assertErr("other work cuts off 22G")
        .assertOut("This order keeps router pe down longer than the written one");
    graceful("check", plan, "--strict").assertStatus(1).assertErr("[collateral-loss]");
    graceful("ticket", plan).assertOut("other work cuts off 22G");
  }

  @Test
  void aCarriersCircuitsAreDownTogether() throws IOException {
    Path plan =
        plan(
            TWO_PLANES,
            """
            traffic t  carrier "Fibre Co"  maintain link ab1  maintain link ab2
            window "2027-01-12 01:00" to "2027-01-12 05:00" zone "UTC"
            """);

    graceful("check", plan).assertStatus(1).assertErr("both are down during the carrier's outage");
    graceful("plan", plan).assertStatus(1).assertOut("10G of traffic has no path");
  }

  @ParameterizedTest
  @CsvSource({
    "iosxr, Hu3.100, maintain link ab, 1",
    "iosxr, Hu3.100, retire link ab, 1",
    "iosxr, Hu3, temporary a -> b weight 5, 1",
    "iosxr, Hu3.100, temporary a -> b weight 5, 0",
    "iosxr, Hu3.100, maintain link ac, 0",
    "iosxr, Hu30, maintain link ab, 0",
    "sros, Hu3.100, maintain link ab, 0",
    "iosxr, Hu3.100, retire link ab retire link ac accept loss of a, 1",
    "iosxr, Hu3.100, retire link ac retire link ab accept loss of a, 0"
  })
  void aJobWhoseCommandsHitAnotherLinkIsRefused(
      String platform, String other, String jobs, int status) throws IOException {
    String network =
        """
        network n { protocol isis  router a platform %s  router b  router c
          link ab a "Hu3" -- b capacity 100G weight 10
          link ac a "%s" -- c capacity 100G weight 10
          link cb c -- b capacity 100G weight 10 }
        traffic t for n { a -> b 40G }
        """;

    Run run = graceful("check", plan(network.formatted(platform, other), "traffic t " + jobs));

    assertEquals(status == 1, run.assertStatus(status).err().contains("interface Hu3 of a"));
  }

  @Test
  void theAdviceNeverWaivesTheTrafficOfARouterThatIsNotCutOff() throws IOException {
    graceful("plan", plan(CHAIN, "traffic t  maintain link p1"))
        .assertStatus(1)
        .assertOut("write 'accept loss core -> pe' and 'accept loss pe -> core'");
  }
}
