package org.graceful.cli.counters;

import static org.graceful.cli.Run.graceful;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.Depth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two sources and two sinks share one link, so the counters do not say who sends to whom. */
class UncertainEstimateTest {
  private static final String NETWORK =
      """
      network n {
        protocol ospf
        area 0
        router s1 platform frr  router s2 platform frr  router h platform frr
        router k platform frr  router d1 platform frr  router d2 platform frr
        link s1h s1 "e1" -- h "e1" capacity 400G weight 10
        link s2h s2 "e1" -- h "e2" capacity 400G weight 10
        link hk h "e3" -- k "e1" capacity 400G weight 10
        link kd1 k "e2" -- d1 "e1" capacity 400G weight 10
        link kd2 k "e3" -- d2 "e1" capacity 400G weight 10
        link "x: 1%%" s1 "e2" -- d1 "e2" capacity %s weight 100
      }
      traffic real for n { s1 -> d2 50G  s2 -> d1 50G }
      """;

  @TempDir private Path folder;

  private Path estimated(String capacity) throws IOException {
    Path network = Files.writeString(folder.resolve("network.gnl"), NETWORK.formatted(capacity));
    Path counters =
        Files.writeString(
            folder.resolve("loads.csv"), graceful("loads", network, "--format", "csv").out());
    graceful("traffic", network, "--counters", counters, "-o", folder.resolve("estimated.gnl"))
        .assertStatus(0);
    return plan("");
  }

  private Path plan(String more) throws IOException {
    return Files.writeString(
        folder.resolve("plan.gnl"),
        """
        import "estimated.gnl"
        weights w for n { s1 -> d1 weight 25 }
        change CHG1 on n { traffic estimated migrate to w %s }
        """
            .formatted(more));
  }

  @Test
  void theJsonOfCheckAndPlanSaysThatTrafficIsEstimated() throws IOException {
    Path plan = estimated("400G");
    graceful("check", plan, "--format", "json").assertStatus(0).assertOut("\"estimates\"");
    graceful("plan", plan, "--format", "json").assertStatus(0).assertOut("\"estimates\"");
  }

  @Test
  void countersThatAllowAnOverloadStopTheReviewUntilItIsAccepted() throws IOException {
    Path plan = estimated("40G");
    graceful("check", plan).assertStatus(0).assertErr("reaches 125% in step 1");
    graceful("approve", plan, "--by", "rev").assertStatus(1).assertErr("uncertain-estimate");

    plan("accept uncertain-estimate \"s1 has no customers behind d1\"");
    graceful("approve", plan, "--by", "rev").assertStatus(0);
    graceful("ticket", plan).assertStatus(0).assertOut("reaches 125% in step 1");
  }

  @Test
  void aBoundBelowTheCapacityStopsNothingAndIsOnTheTicket() throws IOException {
    Path plan = estimated("100G");
    graceful("check", plan, "--strict").assertStatus(0);
    graceful("ticket", plan).assertStatus(0).assertOut("takes no link above 50%");
  }

  @Test
  void aTableThatDoesNotListItsCountersIsBoundedByItsOwnLoads() throws IOException {
    Path plan = estimated("40G");
    String table =
        """
        from,to,mbps,estimated_from_counters
        s1,d1,25000,"It differs from the rates of 12 of 12 link directions by 0% of their load, with no edge rates."
        s1,d2,25000,
        s2,d1,25000,
        s2,d2,25000,
        """;
    Files.writeString(folder.resolve("estimated.csv"), table);
    graceful("check", plan).assertErr("reaches 125% in step 1");

    Files.writeString(folder.resolve("estimated.csv"), table.replace("12 of 12", "9 of 12"));
    graceful("check", plan).assertErr("reaches 1000% in step 1");
  }

  @Test
  void measuredTrafficSettlesIt() throws IOException {
    Path plan = estimated("40G");
    Fix fix =
        new PlanChecker()
            .check(plan, Sources.DISK, Depth.FULL, Progress.NONE)
            .changes()
            .get(0)
            .doubts()
            .get(0)
            .fixes()
            .get(0);
    Files.writeString(plan, TextEdit.apply(Files.readString(plan), fix.edits()));

    graceful("check", plan, "--strict").assertStatus(0);
  }
}
