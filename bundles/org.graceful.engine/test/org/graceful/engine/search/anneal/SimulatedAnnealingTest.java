package org.graceful.engine.search.anneal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.RandomChanges;
import org.graceful.engine.assess.KnownFailures;
import org.graceful.engine.change.Change;
import org.graceful.engine.rules.OrderSearch;
import org.graceful.engine.rules.RuleChecker;
import org.graceful.engine.search.ForbiddenSteps;
import org.graceful.engine.search.SchedulerRun;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.Score;
import org.graceful.engine.search.WorkModel;
import org.graceful.engine.search.Workers;
import org.graceful.engine.search.exact.ExactScheduler;
import org.graceful.engine.search.exact.ExactSize;
import org.junit.jupiter.api.Test;

class SimulatedAnnealingTest {
  private static Score solve(Change change, Consumer<SchedulerRun> scheduler) {
    SchedulingProblem problem =
        new SchedulingProblem(change, new KnownFailures(), ForbiddenSteps.NONE, Progress.NONE);
    int[] listed = IntStream.range(0, problem.ordering().size()).toArray();
    int[] start = new OrderSearch(problem.ordering(), listed, Progress.NONE).find().orElseThrow();
    try (Workers workers = new Workers(1)) {
      SchedulerRun search = new SchedulerRun(problem, workers, 1, start, candidate -> {});
      scheduler.accept(search);
      assertTrue(problem.ordering().allows(search.best().order()));
      return search.best().score();
    }
  }

  private static Score optimum(Change change) {
    return solve(
        change, search -> new ExactScheduler(new ExactSize(search.problem()), true).run(search));
  }

  private static Score annealed(Change change, double seconds) {
    return solve(
        change,
        search -> {
          Budget half = new Budget.Work(seconds * WorkModel.SECOND / 2);
          boolean deferred = search.problem().deferredLimits().exist();
          SimulatedAnnealing.ofPeak(
                  search,
                  half,
                  deferred,
                  0,
                  score -> !score.faulty() && !change.objective().isPeak())
              .run();
          SimulatedAnnealing.ofMean(search, half, deferred).run();
        });
  }

  @Test
  void comesCloseToTheOptimumOfWeightChangesAndMaintenance() {
    for (int seed = 0; seed < 4; seed++) {
      Change change = new RandomChanges(seed).plainChange(12, 9, 3);
      double optimum = optimum(change).sum();
      assertEquals(optimum, annealed(change, 0.3).sum(), 0.005 * optimum, "seed " + seed);
    }
  }

  @Test
  void mostlyFindsTheOptimumUnderRulesAndLimitsAndNeverBeatsIt() {
    int solved = 0;
    int missed = 0;
    for (int seed = 0; seed < 60; seed++) {
      Change change =
          seed % 2 == 0
              ? new RandomChanges(seed).change(8)
              : new RandomChanges(seed).changeWithImpliedRules(8);
      if (new RuleChecker(change).contradiction().isEmpty()) {
        Score optimum = optimum(change);
        Score found = annealed(change, 0.02);
        assertFalse(found.isStrictlyBetterThan(optimum, 8), "seed " + seed);
        assertEquals(optimum.faulty(), found.faulty(), "seed " + seed);
        missed += optimum.isStrictlyBetterThan(found, 8) ? 1 : 0;
        solved++;
      }
    }
    assertTrue(missed <= solved / 10, missed + " of " + solved);
  }
}
