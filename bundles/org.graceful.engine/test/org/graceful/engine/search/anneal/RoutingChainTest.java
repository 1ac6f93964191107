package org.graceful.engine.search.anneal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.RandomChanges;
import org.graceful.engine.assess.KnownFailures;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.Objective;
import org.graceful.engine.routing.cache.RoutingMemo;
import org.graceful.engine.rules.OrderSearch;
import org.graceful.engine.search.ForbiddenSteps;
import org.graceful.engine.search.SchedulerRun;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.WorkModel;
import org.graceful.engine.search.Workers;
import org.graceful.engine.search.exact.ExactScheduler;
import org.graceful.engine.search.exact.ExactSize;
import org.junit.jupiter.api.Test;

class RoutingChainTest {
  private static final Objective PEAK_MLU = new Objective(Objective.Aggregate.PEAK, Metric.MLU);

  private static Optional<SchedulerRun> search(Change change, Workers workers) {
    SchedulingProblem problem =
        new SchedulingProblem(change, new KnownFailures(), ForbiddenSteps.NONE, Progress.NONE);
    int[] listed = IntStream.range(0, problem.ordering().size()).toArray();
    return new OrderSearch(problem.ordering(), listed, Progress.NONE)
        .find()
        .map(start -> new SchedulerRun(problem, workers, 1, start, candidate -> {}));
  }

  @Test
  void everyOrderThatItVisitsKeepsTheRulesAndHasTheScoreOfAFreshReading() {
    int reordered = 0;
    try (Workers workers = new Workers(1)) {
      for (int seed = 0; seed < 80; seed++) {
        RandomChanges random = new RandomChanges(seed);
        SchedulerRun search =
            search(seed % 2 == 0 ? random.change(12) : random.changeWithImpliedRules(12), workers)
                .filter(
                    run -> RoutingMemo.canHold(run.problem().model(), run.start().order().length))
                .orElse(null);
        if (search != null) {
          int[] start = search.start().order();
          reordered += assertSound(search, new SplitChain(search, start, search.random(0)));
          reordered += assertSound(search, new ReplicatedChain(search, start, search.random(0)));
        }
      }
    }
    assertTrue(reordered > 100, reordered + " rounds changed the order");
  }

  /** Returns how many rounds found a better order than the start. */
  private static int assertSound(SchedulerRun search, RoutingChain chain) {
    SchedulingProblem problem = search.problem();
    MeanCooling cooling = new MeanCooling(EnergyScales.of(problem), chain, false);
    int reordered = 0;
    for (int round = 0; round < 3; round++) {
      chain.round(cooling.next(chain.start().score(), 0, 0));
      EvaluatedOrder best = chain.betterOr(chain.start());
      assertTrue(problem.ordering().allows(best.order()));
      assertEquals(problem.score(best.order(), search.read(best.order())), best.score());
      reordered += Arrays.equals(best.order(), chain.start().order()) ? 0 : 1;
    }
    return reordered;
  }

  @Test
  void findsTheProvenMeanAndPeakOfAMigration() {
    try (Workers workers = new Workers(2)) {
      for (int seed = 0; seed < 6; seed++) {
        Change change = migration(seed, 16);
        SchedulerRun exact = search(change, workers).orElseThrow();
        new ExactScheduler(new ExactSize(exact.problem()), true).run(exact);
        SchedulerRun annealed = anneal(change, workers);
        double optimum = exact.problem().cost(exact.best().score());
        assertEquals(
            optimum, annealed.problem().cost(annealed.best().score()), 1e-9, "seed " + seed);
      }
    }
  }

  @Test
  void goesTheSameWayOnAnyNumberOfThreads() {
    try (Workers one = new Workers(1);
        Workers three = new Workers(3)) {
      for (int seed = 0; seed < 2; seed++) {
        assertArrayEquals(
            anneal(migration(seed, 40), one).best().order(),
            anneal(migration(seed, 40), three).best().order());
      }
    }
  }

  private static Change migration(int seed, int weights) {
    return new RandomChanges(seed)
        .plainChange(20, weights, 0)
        .with(Change.OBJECTIVE, seed % 2 == 0 ? Objective.MEAN_MLU : PEAK_MLU);
  }

  private static SchedulerRun anneal(Change change, Workers workers) {
    SchedulerRun search = search(change, workers).orElseThrow();
    assertTrue(RoutingChain.suits(search.problem(), false));
    Budget budget = new Budget.Work(0.1 * WorkModel.SECOND);
    (change.objective().isPeak()
            ? SimulatedAnnealing.ofPeak(search, budget, false, 0, score -> false)
            : SimulatedAnnealing.ofMean(search, budget, false))
        .run();
    return search;
  }
}
