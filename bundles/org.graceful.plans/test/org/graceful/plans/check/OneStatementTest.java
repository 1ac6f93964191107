package org.graceful.plans.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.change.Change;
import org.graceful.engine.network.Link;
import org.graceful.plans.InlinePlans;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Interfaces whose weight in two areas or levels is set by one statement. */
class OneStatementTest {
  private static String areas(String platform, String jobs) {
    return """
        network n {
          protocol ospf
          router a platform %s router b router c
          port p on a "e1" capacity 100G
          link ab0 a "e1" -- b capacity 100G weight 10 port p srlg duct
          link ab1 a "e1" -- b capacity 100G weight 10 port p in area 1
          link bc b -- c capacity 100G weight 10 in area 1
          link thin a -- c capacity 10G weight 50 in area 1
        }
        traffic t for n { a -> c 4G }
        weights w for n { a -> b via ab0 weight 100 }
        change job on n { traffic t %s }
        """
        .formatted(platform, jobs);
  }

  private static String levels(String platform, int levelOne, String jobs) {
    return """
        network n {
          protocol isis
          router a platform %s router b router c
          link ab a -- b capacity 100G weight 10 in level 1-2 with level 1 weight %s / 20
          link bc b -- c capacity 100G weight 10 in level 1
          link thin a -- c capacity 10G weight 50 in level 1
        }
        traffic t for n { a -> c 4G }
        weights w for n { a -> b weight 100 }
        change job on n { traffic t %s }
        """
        .formatted(platform, levelOne, jobs);
  }

  private static List<StepReport> steps(String plan) {
    Change change = InlinePlans.valid(plan).changes().get(0).change();
    return new Assessor(change, Progress.NONE).assess(change.listedOrder()).steps();
  }

  private static double onThinLink(StepReport step) {
    Link thin = step.loads().state().network().link("thin").orElseThrow();
    return step.loads().load(thin.forward());
  }

  @ParameterizedTest
  @CsvSource({"nxos, 4e9", "eos, 4e9", "frr, 4e9", "junos, 0", "sros, 0"})
  void aNewCostHoldsInBothAreasWhereTheCommandNamesNone(String platform, double moved) {
    assertEquals(moved, onThinLink(steps(areas(platform, "migrate to w")).get(0)));
  }

  @ParameterizedTest
  @CsvSource({"eos, 4e9", "ios, 0", "junos, 0"})
  void aNewMetricHoldsInBothLevelsWhereTheCommandNamesNone(String platform, double moved) {
    assertEquals(moved, onThinLink(steps(levels(platform, 10, "migrate to w")).get(0)));
  }

  @Test
  void aTemporaryWeightHoldsInBothAreasUntilItIsRestored() {
    List<StepReport> steps = steps(areas("nxos", "temporary a -> b via ab0 weight 100"));
    assertEquals(List.of(4e9, 0.0), steps.stream().map(OneStatementTest::onThinLink).toList());
  }

  @Test
  void oneStatementIsDrainedOnce() {
    assertEquals(
        List.of(
            "drain a -> b (ab) to weight 16777214",
            "drain b -> a (ab) to weight 16777214",
            "drain b -> a (ab) in level 1 to weight 16777214",
            "shut link ab"),
        steps(levels("eos", 10, "maintain link ab")).get(0).phases().stream()
            .map(phase -> phase.action().label())
            .toList());
  }

  @Test
  void aGroupTakesAllAreasOfAnInterfaceDown() {
    StepReport down = steps(areas("junos", "maintain srlg duct")).get(0);
    assertEquals(4e9, onThinLink(down));
  }

  @Test
  void twoWeightsForOneStatementAreRefused() {
    String plan =
        areas("nxos", "«migrate to w»")
            .replace("weight 100 }", "weight 100 a -> b via ab1 weight 90 }");
    InlinePlans.assertFinds(Code.IMPOSSIBLE_JOB, plan, "Give them the same weight");
    assertEquals(
        List.of(),
        steps(InlinePlans.unmarked(plan).replace("weight 90", "weight 100")).get(1).phases());
  }

  @Test
  void aJobOnWeightsThatNoRouterCanHaveIsRefused() {
    InlinePlans.assertFinds(
        Code.IMPOSSIBLE_JOB, levels("eos", 15, "«migrate to w»"), "one metric for both levels");
    InlinePlans.assertFinds(
        Code.IMPOSSIBLE_JOB,
        areas("nxos", "«maintain port p»").replace("10 port p in", "15 port p in"),
        "the network gives it two");
  }

  @Test
  void aJobIsRefusedWhileItIsUnknownWhichAreaIsTheSecondary() {
    InlinePlans.assertFinds(
        Code.IMPOSSIBLE_JOB, areas("ios", "«migrate to w»"), "'on a secondary'");
  }
}
