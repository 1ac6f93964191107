package org.graceful.engine.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.graceful.engine.Progress;
import org.graceful.engine.RandomChanges;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.Finding;
import org.graceful.engine.assess.Ranking;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.rules.RuleChecker;
import org.junit.jupiter.api.Test;

/** Random mixtures of all operations, rules, limits and objectives, against trying every order. */
class AgainstBruteForceTest {
  private static final SearchOptions ONE_THREAD = SearchOptions.DEFAULT.withThreads(1);

  @Test
  void theExactSchedulerFindsTheBestOfAllOrders() throws SchedulingException {
    int feasible = 0;
    int contradictory = 0;
    int changes = Integer.getInteger("graceful.seeds", 400);
    for (int seed = 0; seed < changes; seed++) {
      Change change = change(new RandomChanges(seed), seed, 6);
      BruteForce bruteForce = new BruteForce(change);
      Optional<BruteForce.Rank> best = bruteForce.best();
      assertEquals(
          best.isEmpty(), new RuleChecker(change).contradiction().isPresent(), "seed " + seed);
      if (best.isEmpty()) {
        contradictory++;
        continue;
      }
      PlanResult result =
          Planner.schedule(change, ONE_THREAD.withSolver(Solver.EXACT), Progress.NONE);
      BruteForce.Rank found = bruteForce.rank(result.order());
      assertTrue(bruteForce.isAllowed(result.order()), "seed " + seed);
      assertEquals(
          0, best.get().compareTo(found), "seed " + seed + ": " + best.get() + " but " + found);
      assertTrue(result.proven());
      assertEquals(found.feasible(), result.feasible(), "seed " + seed);
      assertEquals(!found.feasible(), result.impossible(), "seed " + seed);
      feasible += found.feasible() ? 1 : 0;
    }
    assertTrue(
        feasible > changes / 5 && feasible < changes * 4 / 5 && contradictory > 0,
        "all outcomes occur");
  }

  @Test
  void theWindowAndTheTimeOutOfServiceAreRankedByTheTimetable() throws SchedulingException {
    int sideBySide = 0;
    int overrunning = 0;
    for (int seed = 0; seed < Integer.getInteger("graceful.seeds", 80); seed++) {
      Change change = new RandomChanges(seed).changeInAWindow();
      BruteForce bruteForce = new BruteForce(change);
      Optional<BruteForce.Rank> best = bruteForce.best();
      if (best.isPresent()) {
        PlanResult result = Planner.schedule(change, ONE_THREAD, Progress.NONE);
        BruteForce.Rank found = bruteForce.rank(result.order());
        Assessment order = new Assessor(change, Progress.NONE).assess(result.order());
        assertEquals(0, best.get().compareTo(found), "seed " + seed + ": " + best + found);
        assertTrue(result.proven(), "seed " + seed);
        assertEquals(found.feasible(), order.feasible(), "seed " + seed);
        assertEquals(!found.feasible(), result.impossible(), "seed " + seed);
        PlanResult brief =
            Planner.plan(change, change.listedOrder(), ONE_THREAD.withEffort(1e-5), Progress.NONE);
        assertTruthful(change, brief, bruteForce, best.get(), "briefly, seed " + seed);
        sideBySide += order.feasible() && order.mostDown() > 1 ? 1 : 0;
        overrunning += order.verdict().has(Finding.Kind.WINDOW_TOO_SHORT) ? 1 : 0;
      }
    }
    assertTrue(sideBySide > 5 && overrunning > 5, sideBySide + " and " + overrunning);
  }

  @Test
  void simulatedOrdersRankAsTheSchedulersRankThem() {
    int interrupting = 0;
    for (int seed = 0; seed < 90; seed++) {
      RandomChanges random = new RandomChanges(seed);
      Change change = seed % 3 == 0 ? random.changeInAWindow() : change(random, seed, 5);
      BruteForce bruteForce = new BruteForce(change);
      Assessor assessor = new Assessor(change, Progress.NONE);
      List<List<Operation>> orders =
          bruteForce.orders().stream()
              .filter(bruteForce::isAllowed)
              .filter(order -> bruteForce.rank(order).feasible())
              .toList();
      for (int i = 0; i < 3 && !orders.isEmpty(); i++) {
        List<Operation> one = random.pick(orders);
        List<Operation> other = random.pick(orders);
        assertEquals(
            bruteForce.rank(one).withoutTieBreak().compareTo(bruteForce.rank(other)) < 0,
            Ranking.beats(assessor.assess(one), assessor.assess(other)),
            "seed " + seed);
        interrupting += bruteForce.rank(one).interrupted() > 0 ? 1 : 0;
      }
    }
    assertTrue(interrupting > 0);
  }

  @Test
  void theAssessorRejectsExactlyTheFaultyOrders() {
    for (int seed = 0; seed < 300; seed++) {
      RandomChanges random = new RandomChanges(seed);
      Change change = change(random, seed, 5);
      BruteForce bruteForce = new BruteForce(change);
      Assessor assessor = new Assessor(change, Progress.NONE);
      for (int i = 0; i < 3; i++) {
        List<Operation> order = random.pick(bruteForce.orders());
        boolean acceptable = bruteForce.isAllowed(order) && bruteForce.rank(order).feasible();
        assertEquals(acceptable, assessor.assess(order).feasible(), "seed " + seed);
      }
    }
  }

  @Test
  void everySolverKeepsTheRulesAndClaimsOnlyWhatIsTrue() throws SchedulingException {
    // So little effort rules out the exact scheduler, and leaves the auto solver to anneal.
    SearchOptions brief =
        ONE_THREAD.withEffort(1e-9).withAntColony(new AntColonyOverrides(4, null, null, null, 3));
    for (int seed = 0; seed < 80; seed++) {
      Change change = change(new RandomChanges(seed), seed, 5);
      BruteForce bruteForce = new BruteForce(change);
      Optional<BruteForce.Rank> best = bruteForce.best();
      for (Solver solver : Solver.values()) {
        SearchOptions options = brief.withSolver(solver);
        if (best.isEmpty()) {
          assertThrows(
              SchedulingException.class,
              () -> Planner.plan(change, change.listedOrder(), options, Progress.NONE));
        } else {
          PlanResult result = Planner.plan(change, change.listedOrder(), options, Progress.NONE);
          assertTruthful(change, result, bruteForce, best.get(), solver + ", seed " + seed);
        }
      }
    }
  }

  private static void assertTruthful(
      Change change, PlanResult result, BruteForce bruteForce, BruteForce.Rank best, String where) {
    BruteForce.Rank found = bruteForce.rank(result.order()).withoutTieBreak();
    assertTrue(bruteForce.isAllowed(result.order()), where);
    assertEquals(
        result.feasible(),
        new Assessor(change, Progress.NONE).assess(result.order()).feasible(),
        where);
    if (bruteForce.isAllowed(change.listedOrder())) {
      assertEquals(
          result.improved() ? -1 : 0,
          found.compareTo(bruteForce.rank(change.listedOrder())),
          where);
    }
    assertTrue(!result.proven() || found.compareTo(best) == 0, where);
    assertTrue(!result.impossible() || !best.feasible(), where);
    double optimum = best.cost(change.objective());
    assertTrue(result.lowerBound().orElse(0) <= optimum + 1e-8, where);
  }

  private static Change change(RandomChanges random, int seed, int operations) {
    return seed % 2 == 0 ? random.change(operations) : random.changeWithImpliedRules(operations);
  }
}
