package org.graceful.engine.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.Sketch;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.Bottleneck;
import org.graceful.engine.change.Add;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.Objective;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Resize;
import org.graceful.engine.change.Retire;
import org.graceful.engine.change.Rule;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.RiskGroup;
import org.graceful.engine.network.Router;
import org.junit.jupiter.api.Test;

/** One small case for each operation and rule, with the best order worked out in the comments. */
class WorkedExamplesTest {
  private final Sketch sketch = new Sketch();

  private static PlanResult plan(Change change) {
    try {
      return Planner.plan(change, change.listedOrder(), SearchOptions.DEFAULT, Progress.NONE);
    } catch (SchedulingException refused) {
      throw new AssertionError(refused);
    }
  }

  private static void assertBest(Change change, double cost, String... order) {
    PlanResult result = plan(change);
    assertEquals(List.of(order), result.order().stream().map(Operation::label).toList());
    assertEquals(cost, result.cost(), 1e-9);
    assertTrue(result.proven() && result.feasible());
  }

  /** 6G from a to b over a direct link of 10G. The way round through c has 8G, so 75%. */
  private Link triangle() {
    sketch.link("ac", 8, 1);
    sketch.link("cb", 20, 1);
    sketch.demand("a", "b", 6);
    return sketch.link("ab", 10, 1);
  }

  /** The paper's Table II: alone, cf down costs 100%; every other state costs 50%. */
  private static List<Maintain> splices(Sketch paper) {
    paper.demand("a", "g", 3).demand("b", "g", 3);
    return List.of(new Maintain(paper.get("bc")), new Maintain(paper.get("cf")));
  }

  @Test
  void weightChangesGiveThePapersTableOne() {
    Sketch paper = Sketch.paper().demand("a", "g", 2).demand("b", "g", 3);
    Change change =
        paper.change(
            new SetWeight(paper.get("ce").forward(), 1),
            new SetWeight(paper.get("df").forward(), 1));
    assertBest(change, 23.0 / 48, "set d -> f (df)", "set c -> e (ce)");
  }

  @Test
  void linkMaintenanceGivesThePapersTableTwo() {
    Sketch paper = Sketch.paper();
    Change change = paper.change(splices(paper).toArray(Job[]::new));
    assertBest(change, 0.5, "down link bc", "down link cf", "up link cf", "up link bc");
  }

  @Test
  void theDetourIsResizedBeforeItIsNeeded() {
    Link direct = triangle();
    // Resized first: 60%, 30%, 60%. While down: 75%, 30%, 60%. Last: 75%, 60%, 60%.
    Change change = sketch.change(new Maintain(direct), new Resize(sketch.get("ac"), 20e9));
    assertBest(change, 0.5, "resize link ac", "down link ab", "up link ab");
  }

  @Test
  void theNewLinkIsAddedBeforeTheOldOneIsRetired() {
    Link old = triangle();
    Link fresh = sketch.planned("ab2", 20, 1);
    // Added first, the two share 6G: 30%, then 30% on the new one alone. Otherwise 75%, 30%.
    assertBest(
        sketch.change(new Retire(old), new Add(fresh)), 0.3, "add link ab2", "retire link ab");
  }

  @Test
  void theNewRouterIsAddedBeforeTheOldOneIsRetired() {
    Router fresh = sketch.node(Router.named("n").with(Router.PLANNED, true));
    Stream.of("ao", "ob", "an", "nb").forEach(name -> sketch.link(name, 10, 1));
    sketch.demand("a", "b", 6);
    // 30%, 60%. The other order has a lower mean, 0% and 60%, but strands everything for a step.
    assertBest(
        sketch.change(new Retire(Router.named("o")), new Add(fresh)),
        0.45,
        "add router n",
        "retire router o");
  }

  @Test
  void aRouterIsMaintainedOnceTrafficHasLeftIt() {
    Stream.of("am", "mb").forEach(name -> sketch.link(name, 10, 1));
    sketch.link("ab", 5, 3);
    Link wide = sketch.link("ab2", 20, 4);
    sketch.demand("a", "b", 4);
    // With m down first, ab takes 80%. After the new weight, ab2 takes 20% throughout.
    Change change =
        sketch.change(new Maintain(Router.named("m")), new SetWeight(wide.forward(), 1));
    assertBest(change, 0.2, "set a -> b (ab2)", "down router m", "up router m");
  }

  @Test
  void aSharedRiskGroupTakesAllItsLinks() {
    sketch.inDuct("ab1", 10, 1);
    sketch.inDuct("ab2", 10, 1);
    Link spare = sketch.planned("ab3", 12, 2);
    sketch.demand("a", "b", 6);
    // Without the spare, the duct cuts b off. With it: 30%, 50%, 30%.
    Change change = sketch.change(new Maintain(new RiskGroup("duct")), new Add(spare));
    assertBest(change, 1.1 / 3, "add link ab3", "down srlg duct", "up srlg duct");
  }

  @Test
  void aPortTakesAllItsUnits() {
    Port port = new Port("p", "a", null, 10e9);
    sketch.unit("ab", port, 1);
    sketch.unit("ac", port, 1);
    sketch.link("bc", 10, 1);
    Link spare = sketch.planned("ab2", 8, 5);
    sketch.demand("a", "b", 2).demand("a", "c", 2);
    // The port is at 40%; while it is down, the spare carries both demands at 50%.
    assertBest(
        sketch.change(new Maintain(port), new Add(spare)),
        1.3 / 3,
        "add link ab2",
        "down port p",
        "up port p");
  }

  @Test
  void aMemberHalvesItsBundleAndRoutingStays() {
    Link bundle = sketch.bundle("ab", 20, 1);
    Link other = sketch.link("ab2", 20, 2);
    sketch.demand("a", "b", 8);
    // Member first: 80%, 40%, 20%. Weight first, 4G on each link: 20%, 40%, 20%.
    Change change =
        sketch.change(new Maintain(bundle.members().get(0)), new SetWeight(other.forward(), 1));
    assertBest(change, 0.8 / 3, "set a -> b (ab2)", "down member m0 of ab", "up member m0 of ab");
  }

  @Test
  void beforeOverridesTheCheaperOrder() {
    Job retire = new Retire(triangle());
    Job add = new Add(sketch.planned("ab2", 20, 1));
    sketch.with(new Rule.Before(retire.operations(), add.operations()));
    assertBest(sketch.change(add, retire), (0.75 + 0.3) / 2, "retire link ab", "add link ab2");
  }

  @Test
  void atMostOneDownAndApartForbidTheOverlapOfTableTwo() {
    for (boolean apart : List.of(false, true)) {
      Sketch paper = Sketch.paper();
      List<Maintain> jobs = splices(paper);
      paper.with(apart ? new Rule.Apart(jobs) : new Rule.AtMostDown(1));
      assertBest(
          paper.change(jobs.toArray(Job[]::new)),
          0.625,
          "down link bc",
          "up link bc",
          "down link cf",
          "up link cf");
    }
  }

  @Test
  void togetherForcesAnOverlap() {
    Stream.of("ab1", "ab2", "ab3").forEach(name -> sketch.link(name, 10, 1));
    List<Maintain> jobs = List.of(new Maintain(sketch.get("ab1")), new Maintain(sketch.get("ab2")));
    sketch.demand("a", "b", 6).with(new Rule.Together(jobs));
    // 30%, 60%, 30%, 20%, where one at a time would give 25%.
    PlanResult result = plan(sketch.change(jobs.toArray(Job[]::new)));
    assertEquals(
        List.of("down", "down", "up", "up"), result.order().stream().map(Operation::verb).toList());
    assertEquals(0.35, result.cost(), 1e-9);
  }

  @Test
  void aLimitOnOneLinkOverridesTheCheaperOrder() {
    Link old = triangle();
    Link fresh = sketch.planned("ab2", 20, 1);
    Job[] jobs = {new Add(fresh), new SetWeight(old.forward(), 3)};
    // Added first, ab keeps 3G for a step: 30%, 30%. Otherwise the detour has it all: 75%, 30%.
    assertBest(sketch.change(jobs), 0.3, "add link ab2", "set a -> b (ab)");
    assertBest(
        sketch.with(new Limit.OnLink(old, 0.2)).change(jobs),
        0.525,
        "set a -> b (ab)",
        "add link ab2");
  }

  @Test
  void aRouterWithTrafficOfItsOwnIsNotKeptDownToLowerTheMlu() {
    sketch.link("ra", 10, 1);
    Link other = sketch.link("ab", 10, 1);
    sketch.demand("r", "a", 9).demand("a", "b", 1).acceptingLossOf("r");
    // Setting the weight while r is down would give 10%, 10%, 90%, but lose r's traffic twice.
    Change change =
        sketch.change(new Maintain(Router.named("r")), new SetWeight(other.forward(), 2));
    assertBest(change, 1.9 / 3, "down router r", "up router r", "set a -> b (ab)");
  }

  @Test
  void lossThatIsNotAcceptedLeavesNoOrder() {
    sketch.link("ra", 10, 1);
    PlanResult result = plan(sketch.demand("r", "a", 9).change(new Maintain(Router.named("r"))));
    assertTrue(!result.feasible() && result.impossible());
  }

  @Test
  void aFailureLimitKeepsASecondPathInService() {
    Link direct = triangle();
    Link spare = sketch.planned("ab2", 6, 9);
    Change change = sketch.change(new Maintain(direct), new Add(spare));
    assertFalse(plan(change).improved());
    // With ab down and no spare, losing ac would cut b off. With the spare first: 60%, 75%, 60%.
    Change guarded = Sketch.vary(change, Objective.MEAN_MLU, new Limit.FailureLoss(0));
    assertBest(guarded, 0.65, "add link ab2", "down link ab", "up link ab");
  }

  @Test
  void anUnreachableLimitIsProvenSoWithTheLowestPeakAndItsCause() {
    Link direct = triangle();
    Change change =
        sketch
            .with(new Limit.Mlu(0.62))
            .change(new Maintain(direct), new Resize(sketch.get("ac"), 9e9));
    PlanResult result = plan(change);
    Assessment leastBad = new Assessor(change, Progress.NONE).assess(result.order());
    assertTrue(result.impossible());
    assertEquals(6.0 / 9, leastBad.peakMlu(), 1e-12);
    assertEquals(
        "step 2 (down link ab): a -> c (ac) is at 66.67%, over limit mlu 62%",
        Bottleneck.of(leastBad).orElseThrow().message());
  }

  @Test
  void equalPeaksAreRankedByTheirMean() throws SchedulingException {
    Link direct = triangle();
    sketch.with(new Objective(Objective.Aggregate.PEAK, Metric.MLU));
    // The peak is 75% either way. Written, ab is down in three states; at best in one.
    Link spare = sketch.link("cd", 10, 1);
    Change change = sketch.change(new Maintain(direct), new Maintain(spare));
    List<Operation> listed = change.listedOrder();
    List<Operation> nested = List.of(listed.get(0), listed.get(2), listed.get(3), listed.get(1));
    PlanResult result = Planner.plan(change, nested, SearchOptions.DEFAULT, Progress.NONE);
    assertEquals(0.75, result.cost(), 1e-9);
    assertEquals(
        (0.75 + 3 * 0.6) / 4,
        new Assessor(change, Progress.NONE).assess(result.order()).mean(),
        1e-9);
  }

  @Test
  void onATieTheWrittenOrderStaysAndOtherwiseFewerThingsAreDown() throws SchedulingException {
    triangle();
    Maintain first = new Maintain(sketch.get("ac"));
    Maintain second = new Maintain(sketch.get("cb"));
    Change change = sketch.change(first, second);
    List<Operation> nested = List.of(first.down(), second.down(), second.up(), first.up());
    assertEquals(
        nested, Planner.plan(change, nested, SearchOptions.DEFAULT, Progress.NONE).order());
    Change ruled =
        sketch
            .with(new Rule.Before(List.of(second.down()), List.of(first.down())))
            .change(first, second);
    assertEquals(
        List.of(second.down(), second.up(), first.down(), first.up()),
        Planner.plan(ruled, nested, SearchOptions.DEFAULT, Progress.NONE).order());
  }
}
