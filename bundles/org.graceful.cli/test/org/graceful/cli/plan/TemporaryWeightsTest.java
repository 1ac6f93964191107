package org.graceful.cli.plan;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.cli.Run;
import org.graceful.testing.Checkout;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class TemporaryWeightsTest {
  /** Without ab, all of a's 8G goes over c. A weight can send half of it over d. */
  private static final String DETOURS =
      """
    network n { protocol ospf  router a  router b  router c  router d
      link ab a -- b capacity 40G weight 1
      link ac a -- c capacity 10G weight 2
      link cb c -- b capacity 10G weight 2
      link ad a -- d capacity 10G weight 3
      link db d -- b capacity 10G weight 3 }
    traffic t for n { a -> b 8G }
    weights w for n { a -> c weight 3 }
    """;

  @TempDir Path folder;

  private Path plan(String statements) throws IOException {
    return Files.writeString(
        folder.resolve("p.gnl"),
        DETOURS
            + "change job on n {\n  traffic t\n  maintain link ab // splice\n  "
            + statements
            + "\n}\n");
  }

  private static JsonObject change(Run run) {
    return run.json().getAsJsonArray("changes").get(0).getAsJsonObject();
  }

  @Test
  void aRefusalOffersWeightsAndWritingThemMakesCheckPass() throws IOException {
    Path plan = plan("limit mlu 50%");
    graceful("plan", plan).assertStatus(1).assertOut("Add 1 temporary weight: peak 80% -> 40%");
    graceful("plan", plan, "--temporary-weights", 3, "--write")
        .assertStatus(0)
        .assertErr("Wrote 1 temporary weight and the order");
    String written = Files.readString(plan);
    assertTrue(written.contains("// splice\n  temporary "), written);
    graceful("check", plan, "--strict").assertStatus(0).assertOut("4 steps");
    graceful("plan", plan, "--temporary-weights", 3, "--write")
        .assertStatus(0)
        .assertOut("No temporary weight is needed");
    assertEquals(written, Files.readString(plan));
  }

  @Test
  void theJsonTellsTemporaryStepsApart() throws IOException {
    JsonArray steps =
        change(
                graceful(
                        "plan",
                        plan("temporary a -> c weight 4  limit mlu 50%"),
                        "--format",
                        "json")
                    .assertStatus(0))
            .getAsJsonObject("best")
            .getAsJsonArray("steps");
    Function<Integer, String> fields =
        step ->
            Stream.of("op", "temporary", "link", "from", "to", "weight")
                .map(key -> steps.get(step).getAsJsonObject().get(key).getAsString())
                .collect(Collectors.joining(" "));
    assertEquals("set true ac a c 4", fields.apply(0));
    assertEquals("restore true ac a c 2", fields.apply(3));
  }

  @Test
  void aTemporaryWeightCanShareItsDirectionWithAMigration() throws IOException {
    Path plan = plan("migrate to w  temporary a -> c weight 4  limit mlu 50%");
    graceful("plan", plan, "--write").assertStatus(0);
    assertTrue(Files.readString(plan).contains("set temporary a -> c"));
    graceful("check", plan).assertStatus(0);
    graceful("loads", plan, "--step", 5, "--format", "csv").assertOut("ac,a,c,0,10000,0,3,");
  }

  @Test
  void noneIsAddedWithinTheLimitOrWhereItIsBarred() throws IOException {
    assertFalse(
        change(
                graceful(
                        "plan", plan("limit mlu 80%"), "--temporary-weights", 2, "--format", "json")
                    .assertStatus(0))
            .has("temporaryWeights"));
    graceful(
            "plan",
            plan("limit mlu 50%  avoid temporary weights on router a, link cb"),
            "--temporary-weights",
            2)
        .assertStatus(0)
        .assertOut("temporary d -> b weight 1");
    graceful(
            "plan",
            plan("limit mlu 50%  avoid temporary weights on router a, router b"),
            "--temporary-weights",
            2)
        .assertStatus(1);
    graceful("check", plan("temporary a -> c weight 4  avoid temporary weights on link ac"))
        .assertStatus(1)
        .assertErr("bars link ac");
    graceful("plan", plan(""), "--temporary-weights", -1).assertStatus(2);
  }

  @Test
  void aCutIsNamedInPlaceOfWeights() throws IOException {
    String cut =
        "while link ab is down, 8G must cross a -> c (ac) and a -> d (ad), with a capacity of 20G, so no routing gets below 40%";
    graceful("check", plan("limit mlu 30%")).assertStatus(1).assertErr(cut);
    assertFalse(
        graceful("plan", plan("limit mlu 30%"))
            .assertStatus(1)
            .assertOut(cut)
            .out()
            .contains("temporary"));
  }

  @TestFactory
  Stream<DynamicTest> oneWeightGivesTheKnownPeaks() throws IOException {
    return Files.readAllLines(Checkout.shared("cases/relief.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[0] + " " + row[1],
                    () -> {
                      for (String name : List.of("network.gnl", "traffic.csv")) {
                        Files.copy(
                            Checkout.shared("cases/" + row[0] + "/" + name),
                            folder.resolve(name),
                            StandardCopyOption.REPLACE_EXISTING);
                      }
                      Path plan =
                          Files.writeString(
                              folder.resolve("p.gnl"),
                              "import \"network.gnl\" change job on %s { traffic busy_hour  maintain link %s }"
                                  .formatted(row[0], row[1]));
                      JsonObject change =
                          change(
                              graceful("plan", plan, "--temporary-weights", 1, "--format", "json")
                                  .assertStatus(0));
                      assertEquals(
                          Double.parseDouble(row[2]),
                          change.getAsJsonObject("written").get("peakMlu").getAsDouble(),
                          1e-6);
                      assertTrue(
                          change.getAsJsonObject("best").get("peakMlu").getAsDouble()
                              <= Double.parseDouble(row[3]) + 1e-6);
                    }));
  }

  @Test
  void anApprovalCoversATemporaryWeight() throws IOException {
    Path plan = plan("temporary a -> c weight 4");
    graceful("approve", plan, "--by", "noc").assertStatus(0);
    Files.writeString(
        plan,
        Files.readString(plan).replace("temporary a -> c weight 4", "temporary a -> c weight 5"));
    graceful("check", plan).assertErr("[stale-approval]");
  }
}
