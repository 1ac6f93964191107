package org.graceful.cli.plan;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Orders that are best by the numbers must also be right on real equipment. */
class SafeAdviceTest {
  private static final String TRIANGLE =
      """
    network n { protocol isis  router a  router b  router c  router d
      link ab a -- b capacity 100G weight 10 srlg duct
      link ac a -- c capacity 400G weight 10
      link cb c -- b capacity 400G weight 10
      link d1 c -- d capacity 100G weight 10
      link d2 c -- d capacity 10G weight 20
      link ab2 a -- b capacity 100G weight 10 planned }
    traffic t for n { a -> b 41G  c -> d 2G }
    """;

  private static final String MOVE =
      """
    network n { protocol isis  router a  router b  router c
      link ab a -- b capacity 100G weight 1
      link old a "Hu1" -- c "Hu1" capacity 100G weight 10
      link new b "Hu1" -- c "Hu1" capacity 100G weight 10 planned
      link spare a -- c capacity 40G weight 50 }
    traffic t for n { a -> c 15G  b -> c 15G }
    """;

  private static final String HOUR =
      "window \"2027-01-12 01:00\" to \"2027-01-12 02:00\" zone \"UTC\"";

  @TempDir Path folder;

  private Path plan(String network, String statements) throws IOException {
    return Files.writeString(
        folder.resolve("p.gnl"), network + "change job on n { traffic t\n" + statements + "\n}\n");
  }

  private static JsonObject best(Path plan, String solver) {
    return graceful("plan", plan, "--format", "json", "--solver", solver)
        .assertStatus(0)
        .json()
        .getAsJsonArray("changes")
        .get(0)
        .getAsJsonObject()
        .getAsJsonObject("best");
  }

  private static List<String> steps(JsonObject order) {
    return order.getAsJsonArray("steps").asList().stream()
        .map(step -> step.getAsJsonObject())
        .map(step -> step.get("op").getAsString() + " " + step.get("link").getAsString())
        .toList();
  }

  @Test
  void anOverloadThatALimitAllowsIsStillAWarning() throws IOException {
    Path plan = plan(TRIANGLE.replace("2G", "22G"), "maintain link d1  limit mlu 250%");
    graceful("check", plan)
        .assertStatus(0)
        .assertErr("c -> d (d2) is at 220% and drops traffic")
        .assertOut("1 warning");
    graceful("check", plan, "--strict").assertStatus(1);
    graceful("plan", plan).assertStatus(0).assertErr("220%").assertOut("! c -> d (d2) is at 220%");
    graceful("check", plan(TRIANGLE, "maintain link d1"), "--strict").assertStatus(0);
  }

  @Test
  void aMovedCircuitLeavesItsInterfaceFirst() throws IOException {
    assertEquals(
        List.of("retire old", "add new"),
        steps(best(plan(MOVE, "add link new  retire link old"), "auto")));
    graceful("check", folder).assertStatus(1).assertErr("since link old has interface Hu1 of c");
    graceful("plan", plan(MOVE, "add link new")).assertStatus(1).assertErr("Add 'retire link old'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"link ab", "srlg duct"})
  void aMaintainedLinkIsResizedWhileItIsDown(String target) throws IOException {
    Path plan = plan(TRIANGLE, "resize link ab to 400G  maintain " + target);
    graceful("check", plan).assertStatus(1).assertErr("[impossible-step]");
    graceful("plan", plan, "--write").assertStatus(0).assertOut("2  resize link ab");
    assertFalse(graceful("check", plan).assertStatus(0).err().contains("resize-in-service"));
    graceful("check", plan(TRIANGLE, "resize link ab to 400G"))
        .assertStatus(0)
        .assertErr("[resize-in-service]");
  }

  @Test
  void capacityMayBeAddedToANetworkOverItsLimit() throws IOException {
    assertEquals(
        0.205,
        best(plan(TRIANGLE, "add link ab2  limit mlu 30%"), "auto").get("mean").getAsDouble(),
        1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "exact", "aco", "naive", "naive+"})
  void riskKeepsNothingDownAcrossOtherWork(String solver) throws IOException {
    String padded = "order { down link ab  down link d1  up link d1  up link ab }";
    JsonObject best =
        best(
            plan(
                TRIANGLE,
                "maintain link ab takes 5min  maintain link d1 takes 2h  minimize risk " + padded),
            solver);
    assertEquals(1, best.get("mostDown").getAsInt());
    assertEquals(0.41, best.get("cost").getAsDouble(), 1e-9);
    assertEquals((5 + 120 + 4 * 6) * 60, best.get("outageSeconds").getAsInt());
  }

  @Test
  void theMeanSaysWhatItGivesUp() throws IOException {
    graceful(
            "plan",
            plan(
                TRIANGLE,
                "maintain link ab takes 5min  maintain link d1 takes 2h  minimize mean mlu"))
        .assertOut("keeps link ab down longer than the written one: 2 h 24 min against 17 min");
  }

  @Test
  void bothDirectionsStayTogetherAndPlannedLinksNeedNoVia() throws IOException {
    String network = TRIANGLE + "weights w for n { a <-> b weight 30  c -> d via d1 weight 11 }\n";
    List<String> steps = steps(best(plan(network, "migrate to w"), "auto"));
    assertEquals(1, steps.lastIndexOf("set ab") - steps.indexOf("set ab"));
    graceful(
            "check",
            plan(network, "migrate to w  order { set a -> b  set c -> d via d1  set b -> a }"))
        .assertStatus(1)
        .assertErr("between the two directions");
    graceful("check", plan(network, "migrate to w  order { set a <-> b  set c -> d via d1 }"))
        .assertStatus(1)
        .assertErr("one with '->' for each");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "maintain link d1  limit link d2 15% | with 'limit link d2 20%'",
        "maintain link d1  limit link d2 15% | at most 75% of this traffic",
        "maintain link d1  limit mlu 30% | every order ends with a -> b (ab) at 41%",
        "maintain link d1  limit failure loss 0M | with 'limit failure loss 2G'",
        "maintain router d | Write 'accept own loss'",
        "maintain link d1  maintain link d2  require together link d1, link d2 | Drop the rule 'together link d1, link d2'",
        "retire link ab  maintain link d1  limit mlu 15% | 2G must cross c -> d (d2), with a capacity of 10G, so no routing gets below 20%"
      })
  void everyRefusalNamesAWayOut(String statements, String advice) throws IOException {
    graceful("plan", plan(TRIANGLE, statements))
        .assertStatus(1)
        .assertOut("Ways out:")
        .assertOut(advice);
  }

  @Test
  void remediesThatAreNeededTogetherDoNotReadAsAlternatives() throws IOException {
    graceful("plan", plan(TRIANGLE, "maintain router d takes 2h " + HOUR))
        .assertOut("more than one of the following: one for its loss and one for its duration");
    assertFalse(
        graceful("plan", plan(TRIANGLE, "maintain router d")).out().contains("more than one"));
  }

  @Test
  void theAdvisedLossCoversEveryMatrix() throws IOException {
    String network =
        """
        network n { protocol isis  router a  router b  router c
          link ab a -- b capacity 10G weight 10
          link bc b -- c capacity 10G weight 10 }
        traffic t for n { a -> b 5G }
        traffic u for n { c -> a 1G }
        """;
    graceful("plan", plan(network, ", u  maintain router b"))
        .assertOut("write 'accept own loss' and 'accept loss c -> a' if");
    graceful("plan", plan(network, ", u  maintain router b  accept own loss  accept loss c -> a"))
        .assertStatus(0);
  }

  @Test
  void weightsThatOnlyLackTimeAskForALongerWindow() throws IOException {
    String network =
        """
        network n { protocol ospf  router a  router b  router c  router d
          link ab a -- b capacity 20G weight 10
          link ac a -- c capacity 10G weight 10
          link cb c -- b capacity 10G weight 10
          link ad a -- d capacity 10G weight 15
          link db d -- b capacity 10G weight 10 }
        traffic t for n { a -> b 16G }
        """;
    String job = "maintain link ab takes 46min ";
    graceful("plan", plan(network, job + HOUR))
        .assertOut("Lengthen the window to 1 h 2 min, and then add 1 temporary weight");
    graceful("plan", plan(network, job + HOUR.replace("02:00", "02:02")), "--temporary-weights", 3)
        .assertStatus(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "resize link ab to 400G  maintain link ab | impossible-step",
        "retire router d  maintain link d1  accept own loss | router-unavailable"
      })
  void aStepThatTheEquipmentForbidsHasOneCodeInEveryFormat(String statements, String code)
      throws IOException {
    String json =
        graceful("check", plan(TRIANGLE, statements), "--format", "json")
            .assertErr("[" + code + "]")
            .out();
    assertFalse(json.contains("broken-rule"), json);
  }

  @Test
  void aDrainOnALanSaysWhoseWeightsKeepTheTraffic() throws IOException {
    String network =
        """
        network n { protocol ospf  router a  router b  lan ix
          link xa a -- ix capacity 10G weight 10
          link xb b -- ix capacity 10G weight 10
          link ab a -- b capacity 10G weight 15 }
        traffic t for n { a -> b 5G }
        """;
    graceful("check", plan(network, "maintain link xb"))
        .assertErr("what b receives from LAN ix follows the weights of the senders");
  }
}
