package org.graceful.cli.tuning;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.Depth;
import org.graceful.testing.Checkout;
import org.graceful.text.file.Signature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptimizeCommandTest {
  static final String DIAMOND =
      """
      network diamond {
        protocol ospf
        router a router b router c router d
        link ab a -- b capacity 10G weight 10
        link bd b -- d capacity 10G weight 10
        link ac a -- c capacity 10G weight 10
        link cd c -- d capacity 10G weight 13
      }
      traffic busy for diamond { a -> d 12G }
      traffic idle for diamond { a -> b 1G }
      """;

  @TempDir Path folder;

  private Path network(String text) throws IOException {
    return Files.writeString(folder.resolve("network.gnl"), text);
  }

  @Test
  void writesAPlanThatPassesCheckFromAnotherFolder() throws IOException {
    Path plan = Files.createDirectory(folder.resolve("changes")).resolve("tuned.gnl");

    graceful("optimize", network(DIAMOND), "--freeze", "ab,bd,cd", "-o", plan)
        .assertStatus(0)
        .assertOut("mlu 120% -> 60% with 1 new weight\nlower bound 60%");

    assertEquals(
        Signature.signPlan(
            "optimize",
            """
        import "../network.gnl"

        // mlu 120% -> 60% with 1 new weight
        // lower bound 60% (the best multi-commodity flow)
        // hottest: a -> b (ab)
        weights tuned for diamond {
          a -> c weight 7
        }

        change tuned "Migrate to tuned weights" on diamond {
          traffic busy, idle
          migrate to tuned
        }
        """),
        Files.readString(plan));
    graceful("check", plan).assertStatus(0);
  }

  @Test
  void replacesAFileOnlyWhenForcedAndTheInputNever() throws IOException {
    Path network = network(DIAMOND);
    Path plan = Files.writeString(folder.resolve("mine.gnl"), "// mine");

    graceful("optimize", network, "-o", plan).assertStatus(2).assertErr("--force");
    assertEquals("// mine", Files.readString(plan));
    graceful("optimize", network, "-o", plan, "--force").assertStatus(0);
    assertTrue(Files.readString(plan).contains("migrate to tuned"));

    graceful("optimize", plan, "-o", network, "--force")
        .assertStatus(2)
        .assertErr("part of the input");
    assertEquals(DIAMOND, Files.readString(network));
  }

  @Test
  void avoidsNamesThatAreTaken() throws IOException {
    Path network = network(DIAMOND + "weights tuned for diamond { a -> b weight 2 }");

    graceful("optimize", network).assertStatus(0).assertOut("weights tuned_2 for");
    graceful("optimize", network, "--name", "tuned").assertStatus(2).assertErr("in use");
  }

  @Test
  void writesNoPlanIfNothingIsBetter() throws IOException {
    Path plan = folder.resolve("tuned.gnl");

    graceful("optimize", network(DIAMOND.replace("13", "10")), "-o", plan)
        .assertStatus(0)
        .assertOut("found no better weights: mlu stays 60%");

    assertFalse(Files.exists(plan));
  }

  @ParameterizedTest
  @CsvSource({
    "--traffic bussy, Did you mean 'busy'?",
    "--freeze xy, has no link 'xy'",
    "--network other, has no network 'other'",
    "--max-changes 0, at least 1",
    "--max-changes 2 --start unit, must start from the current weights",
    "--max-weight 70000, no weight above 65535",
    "--effort 0, above zero",
    "-o tuned.txt, must end in .gnl"
  })
  void explainsAWrongCall(String options, String message) throws IOException {
    Stream<Object> call = Stream.of("optimize", network(DIAMOND));

    graceful(Stream.concat(call, Stream.of(options.split(" "))).toArray())
        .assertStatus(2)
        .assertErr(message);
  }

  @Test
  void refusesTrafficWithoutAPathAndFilesWithErrors() throws IOException {
    String island = DIAMOND.replace("router d", "router d router e").replace("a -> b", "a -> e");

    graceful("optimize", network(island))
        .assertStatus(2)
        .assertErr("1G of the traffic has no path");
    graceful("optimize", network(DIAMOND.replace("c -- d", "c -- x")))
        .assertStatus(1)
        .assertErr("network.gnl:7:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"abilene", "att", "geant", "exodus"})
  void fromUnitWeightsItMatchesTheReferenceWeights(String name) throws IOException {
    Path cases = Checkout.shared("cases");
    double reference =
        Files.readAllLines(cases.resolve("expected.tsv")).stream()
            .filter(row -> row.startsWith(name + "/") && row.contains("mlu"))
            .mapToDouble(row -> Double.parseDouble(row.split("\t")[1]))
            .findFirst()
            .orElseThrow();
    Files.copy(cases.resolve(name).resolve("traffic.csv"), folder.resolve("traffic.csv"));
    String text = Files.readString(cases.resolve(name).resolve("network.gnl"));
    Path unit = network(text.replaceAll("weight \\d+( / \\d+)?", "weight 1"));
    Path plan = folder.resolve("tuned.gnl");

    // A tenth of the usual effort keeps the test short.
    graceful("optimize", unit, "--effort", 0.1, "--no-bound", "-o", plan).assertStatus(0);

    Change change =
        new PlanChecker()
            .check(plan, Sources.DISK, Depth.QUICK, Progress.NONE)
            .changes()
            .get(0)
            .change();
    double mlu =
        new Simulator(new FlowModel(change), Progress.NONE)
            .simulate(change.stateAfter(change.listedOrder()))
            .mlu();
    assertTrue(mlu <= reference, mlu + " is above " + reference);
  }
}
