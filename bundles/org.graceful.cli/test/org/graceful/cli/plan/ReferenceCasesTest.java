package org.graceful.cli.plan;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graceful.cli.Run;
import org.graceful.testing.Checkout;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Plans whose costs were computed by another program. How close a search gets is benchmarked. */
class ReferenceCasesTest {
  private static final double TOLERANCE = 1e-6;
  private static final double GLANCE = 0.005;

  @TestFactory
  Stream<DynamicTest> costsMatchTheKnownOnes(@TempDir Path folder) throws IOException {
    return Files.readAllLines(Checkout.shared("cases/expected.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(row -> dynamicTest(row[0], () -> compare(row, folder)));
  }

  /** For a case that takes a link above its capacity. */
  private static Path withAHigherLimit(Path plan, Path folder) throws IOException {
    String network = plan.resolveSibling("network.gnl").toString().replace('\\', '/');
    return Files.writeString(
        folder.resolve(plan.getFileName()),
        Files.readString(plan)
            .replace("network.gnl", network)
            .replace("minimize", "limit mlu 300%  minimize"));
  }

  private static void compare(String[] row, Path folder) throws IOException {
    boolean proven = row[5].equals("yes");
    Path plan = Checkout.shared("cases/" + row[0]);
    // A glance does not get below 100% from an order that is far above it.
    if (row[0].equals("geant/lms12_mean_mlu.gnl") || !proven && Double.parseDouble(row[2]) > 1) {
      plan = withAHigherLimit(plan, folder);
    }
    JsonObject change =
        firstChange(
            graceful("plan", plan, "--effort", proven ? 1 : GLANCE, "--format", "json")
                .assertStatus(0));
    double written = change.getAsJsonObject("written").get("cost").getAsDouble();
    JsonObject best = change.getAsJsonObject("best");
    double known = Double.parseDouble(row[4]);
    assertEquals(Double.parseDouble(row[1]), change.get("initial").getAsDouble(), TOLERANCE);
    assertEquals(Double.parseDouble(row[2]), written, TOLERANCE);
    assertTrue(best.get("cost").getAsDouble() <= written);
    if (best.has("lowerBound")) {
      assertTrue(best.get("lowerBound").getAsDouble() <= known + TOLERANCE);
    }
    if (proven) {
      assertEquals(known, best.get("cost").getAsDouble(), TOLERANCE);
      assertTrue(best.get("proven").getAsBoolean());
    }
  }

  @Test
  void theLowestReachablePeakIsTheOptimumOfMinimizingThePeak(@TempDir Path folder)
      throws IOException {
    Path cases = Checkout.shared("cases/abilene");
    String text = Files.readString(cases.resolve("lwrs10_mean_mlu.gnl"));
    for (String name : List.of("network.gnl", "traffic.csv")) {
      Files.copy(cases.resolve(name), folder.resolve(name));
    }
    Path peak =
        Files.writeString(folder.resolve("a.gnl"), text.replace("minimize mean", "minimize peak"));
    Path tight =
        Files.writeString(
            folder.resolve("b.gnl"), text.replace("minimize mean mlu", "limit mlu 40%"));
    JsonObject best =
        firstChange(graceful("plan", peak, "--format", "json")).getAsJsonObject("best");
    JsonObject refusal =
        firstChange(graceful("plan", tight, "--format", "json")).getAsJsonObject("infeasible");
    assertTrue(refusal.get("proven").getAsBoolean());
    assertEquals(best.get("cost").getAsDouble(), refusal.get("peakMlu").getAsDouble(), TOLERANCE);
  }

  private static JsonObject firstChange(Run run) {
    return run.json().getAsJsonArray("changes").get(0).getAsJsonObject();
  }

  @Test
  void aSearchPrintsTheSameBytesOnOneTwoAndEightThreads() {
    String alone = search(1);
    assertEquals(alone, search(2));
    assertEquals(alone, search(8));
  }

  private static String search(int threads) {
    Path plan = Checkout.shared("cases/att/lwrs50_mean_mlu.gnl");
    return graceful("plan", plan, "--effort", GLANCE, "--threads", threads, "--format", "json")
        .assertStatus(0)
        .out();
  }
}
