package org.graceful.cli.tuning;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrafficCommandTest {
  @TempDir Path folder;

  private Path network(String text) throws IOException {
    return Files.writeString(folder.resolve("network.gnl"), text);
  }

  private Path diamond() throws IOException {
    return network(OptimizeCommandTest.DIAMOND);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gravity", "exponential", "lognormal"})
  void writesAPlanWhoseTrafficHasTheTargetMlu(String model) throws IOException {
    Path plan = folder.resolve("forecast.gnl");

    graceful("traffic", diamond(), "--model", model, "--mlu", "62.5%", "-o", plan)
        .assertStatus(0)
        .assertOut("12 demands");

    graceful("check", plan).assertStatus(0);
    graceful("loads", plan, "--traffic", model).assertStatus(0).assertOut("62.5");
  }

  @Test
  void theSeedDecidesTheTable() throws IOException {
    String table =
        graceful("traffic", diamond(), "--model", "gravity", "--seed", 7)
            .assertOut("from,to,mbps,synthetic\na,b,")
            .out();

    assertEquals(table, graceful("traffic", diamond(), "--model", "gravity", "--seed", 7).out());
    assertNotEquals(table, graceful("traffic", diamond(), "--model", "gravity", "--seed", 8).out());
  }

  @Test
  void scalesOrPerturbsAMatrixOfThePlan() throws IOException {
    assertEquals(
        "from,to,mbps,synthetic\na,b,2500,\"from idle, scaled to mlu 25%, seed 1\"\n",
        graceful("traffic", diamond(), "--from", "idle", "--mlu", "25%").out());

    String table = graceful("traffic", diamond(), "--from", "idle", "--perturb", 0.1).out();
    double mbps = Double.parseDouble(table.lines().toList().get(1).split(",")[2]);
    assertTrue(mbps >= 900 && mbps <= 1100 && mbps != 1000, table);
  }

  @Test
  void awkwardNamesStayTextAndReadBack() throws IOException {
    Path network =
        network(
            """
            network n {
              protocol ospf
              router "=1+1" router "ams, \\"core\\"; 1" router "#3" router total
              link l1 "=1+1" -- "ams, \\"core\\"; 1" capacity 1G weight 1
              link l2 "=1+1" -- "#3" capacity 1G weight 1
              link l3 "=1+1" -- total capacity 1G weight 1
            }
            """);
    Path plan = folder.resolve("odd.gnl");

    graceful("traffic", network, "--model", "gravity", "-o", plan).assertStatus(0);

    assertTrue(Files.readString(folder.resolve("odd.csv")).contains("\n'=1+1,"));
    graceful("check", plan).assertStatus(0);
    CheckedFile file = new PlanChecker().check(plan, Sources.DISK, Depth.QUICK, Progress.NONE);
    assertEquals(12, file.traffic().get(0).demands().count());
  }

  @Test
  void writesNeitherFileIfTheTableExists() throws IOException {
    Path table = Files.writeString(folder.resolve("measured.csv"), "mine");
    Path plan = folder.resolve("measured.gnl");

    graceful("traffic", diamond(), "--model", "gravity", "-o", plan)
        .assertStatus(2)
        .assertErr("measured.csv exists");

    assertEquals("mine", Files.readString(table));
    assertFalse(Files.exists(plan));
  }

  @ParameterizedTest
  @CsvSource({
    "--model gravity --mlu 0.5, percentage such as 60%",
    "--model gravity --mlu 0%, above 0%",
    "--model gravity --perturb 1.5, between 0 and 1",
    "--mlu 60%, say where the traffic comes from",
    "--from busy --model gravity, either --model or --from",
    "--model gravity --name busy, in use",
    "--model gravity -o demands.xlsx, must end in .gnl or .csv"
  })
  void explainsAWrongCall(String options, String message) throws IOException {
    Stream<Object> call = Stream.of("traffic", diamond());

    graceful(Stream.concat(call, Stream.of(options.split(" "))).toArray())
        .assertStatus(2)
        .assertErr(message);
  }

  @Test
  void aTableThatAModelMadeUpStaysADoubtUnderAnyName() throws IOException {
    Path network =
        network(
            "network n { protocol ospf router a router b link x a -- b capacity 1G weight 1 link y a -- b capacity 1G weight 1 }");
    Files.writeString(
        folder.resolve("measured.csv"),
        graceful("traffic", network, "--model", "gravity", "--mlu", "20%").out());
    Path plan =
        Files.writeString(
            folder.resolve("change.gnl"),
            Files.readString(network)
                + " traffic t for n from \"measured.csv\" change c on n { traffic t maintain link x }");

    graceful("approve", plan, "--by", "rev")
        .assertStatus(1)
        .assertErr("Traffic t is synthetic (gravity model");
  }
}
