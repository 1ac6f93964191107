package org.graceful.engine.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.graceful.engine.Progress;
import org.graceful.engine.RandomChanges;
import org.graceful.engine.RandomHierarchies;
import org.graceful.engine.SplitMix64;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.Ranking;
import org.graceful.engine.backout.BackOutPlanner;
import org.graceful.engine.change.AcceptedLoss;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Objective;
import org.graceful.engine.change.WindowLength;
import org.graceful.engine.rules.RuleChecker;
import org.junit.jupiter.api.Test;

/**
 * The planner against the assessor on every order, where areas, path limits, own loss, windows and
 * carriers' outages meet in one change.
 */
class FeaturesTogetherTest {
  private static final int SEEDS = Integer.getInteger("graceful.seeds", 60);

  @Test
  void whatThePlannerSaysOfAChangeIsWhatCheckingItsOrdersShows() throws SchedulingException {
    int feasible = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Change change = mixed(seed);
      Assessor assessor = new Assessor(change, Progress.NONE);
      RuleChecker rules = new RuleChecker(change);
      List<Assessment> allowed =
          new BruteForce(change)
              .orders().stream()
                  .filter(order -> rules.breaches(order).isEmpty())
                  .map(assessor::assess)
                  .toList();
      List<Assessment> passing = allowed.stream().filter(Assessment::feasible).toList();
      // So little effort leaves the auto solver to anneal, and to rely on its bounds.
      for (double effort : allowed.isEmpty() ? List.<Double>of() : List.of(1.0, 1e-9)) {
        SearchOptions options = SearchOptions.DEFAULT.withThreads(1).withEffort(effort);
        PlanResult result = Planner.plan(change, change.listedOrder(), options, Progress.NONE);
        assertTruthful(result, assessor.assess(result.order()), passing, "seed " + seed);
      }
      feasible += passing.isEmpty() ? 0 : 1;
    }
    assertTrue(feasible > SEEDS / 5 && feasible < SEEDS * 4 / 5, "both outcomes occur");
  }

  private static void assertTruthful(
      PlanResult result, Assessment found, List<Assessment> passing, String where) {
    assertEquals(found.feasible(), result.feasible(), where);
    assertFalse(result.impossible() && !passing.isEmpty(), where);
    assertFalse(
        result.proven() && passing.stream().anyMatch(other -> Ranking.beats(other, found)), where);
    BackOutPlanner backOuts = new BackOutPlanner(found, Progress.NONE);
    for (int done = 1; found.feasible() && done <= found.steps().size(); done++) {
      assertTrue(backOuts.after(done).passes(), where);
    }
  }

  private static Change mixed(int seed) {
    Random random = SplitMix64.random(seed, 7);
    RandomChanges changes = new RandomChanges(seed);
    Change drawn =
        seed % 2 == 0 ? new RandomHierarchies(seed).change(5) : changes.changeWithImpliedRules(5);
    Change base =
        random.nextBoolean() ? changes.withManyTies(drawn, random.nextBoolean() ? 5 : 2) : drawn;
    Map<Job, Duration> work = new LinkedHashMap<>();
    for (Job job : base.jobs()) {
      if (job instanceof Maintain maintain && random.nextBoolean()) {
        work.put(maintain, Duration.ofMinutes(10L * random.nextInt(6)));
      }
    }
    Duration length = Duration.ofMinutes(30 + random.nextInt(60));
    double mlu = Math.max(0.01, new Assessor(base, Progress.NONE).loadsWith(Set.of()).mlu());
    return base.with(Change.WORK_TIMES, work)
        .with(Change.WINDOW, changes.oneIn(3) ? null : new WindowLength(length, changes.oneIn(3)))
        .with(Change.ACCEPTS_OWN_LOSS, !changes.oneIn(4))
        .with(
            Change.ACCEPTED_LOSSES,
            changes.oneIn(3) ? List.of(new AcceptedLoss(null, null)) : base.acceptedLosses())
        .with(Change.AVOIDS_MICRO_LOOPS, changes.oneIn(3))
        .with(Change.OBJECTIVE, changes.oneIn(3) ? Objective.MEAN_MLU : Objective.RISK)
        .with(
            Change.LIMITS,
            changes.<List<Limit>>pick(
                List.of(
                    List.of(),
                    base.limits(),
                    List.of(new Limit.Mlu(0.95 * mlu)),
                    List.of(new Limit.Mlu(1.6 * mlu)))));
  }
}
