package org.graceful.engine.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.RandomChanges;
import org.graceful.engine.Sketch;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.change.Add;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.Objective;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Retire;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.change.WindowLength;
import org.graceful.engine.network.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlannerTest {
  private static final Change LARGE = new RandomChanges(1).plainChange(14, 24, 8);
  private static final SearchOptions BRIEF = SearchOptions.DEFAULT.withEffort(0.01);

  private static PlanResult plan(Change change, SearchOptions options) throws SchedulingException {
    return Planner.plan(change, change.listedOrder(), options, Progress.NONE);
  }

  @ParameterizedTest
  @EnumSource(Solver.class)
  void resultsAreIdenticalOnOneTwoAndEightThreads(Solver solver) throws SchedulingException {
    Change change = solver == Solver.EXACT ? new RandomChanges(1).plainChange(14, 8, 4) : LARGE;
    // A limit near the written order's cost brings the checks inside steps into play.
    double limit = plan(change, BRIEF.withSolver(Solver.NAIVE)).cost() * 1.2;
    SearchOptions options =
        BRIEF.withSolver(solver).withAntColony(new AntColonyOverrides(8, null, null, null, 3));
    for (Change variant :
        List.of(change, Sketch.vary(change, Objective.MEAN_MLU, new Limit.Mlu(limit)))) {
      PlanResult alone = plan(variant, options.withThreads(1));
      assertEquals(alone, plan(variant, options.withThreads(2)));
      assertEquals(alone, plan(variant, options.withThreads(8)));
    }
  }

  @Test
  void theSeedDecidesARandomSearch() throws SchedulingException {
    SearchOptions naive = BRIEF.withSolver(Solver.NAIVE);
    assertNotEquals(
        Planner.schedule(LARGE, naive.withSeed(1), Progress.NONE).order(),
        Planner.schedule(LARGE, naive.withSeed(2), Progress.NONE).order());
  }

  @Test
  void thePapersSchemesRankAsInThePaper() throws SchedulingException {
    Change change = new RandomChanges(2).plainChange(14, 14, 0);
    List<Double> costs = new ArrayList<>();
    for (Solver solver : List.of(Solver.EXACT, Solver.ACO, Solver.NAIVE_PLUS, Solver.NAIVE)) {
      costs.add(
          Planner.schedule(change, SearchOptions.DEFAULT.withSolver(solver), Progress.NONE).cost());
    }
    assertEquals(costs.stream().sorted().toList(), costs);
    assertTrue(costs.get(1) < costs.get(3));
  }

  @Test
  void theNaiveSchemeHasOneThingDownAtATime() throws SchedulingException {
    List<Operation> order =
        Planner.schedule(LARGE, BRIEF.withSolver(Solver.NAIVE_PLUS), Progress.NONE).order();
    assertEquals(1, new Assessor(LARGE, Progress.NONE).assess(order).mostDown());
  }

  @Test
  void theExactSolverRefusesWhatIsTooLargeAndSaysWhatItCanDo() {
    SchedulingException refusal =
        assertThrows(SchedulingException.class, () -> plan(LARGE, BRIEF.withSolver(Solver.EXACT)));
    assertEquals(SchedulingException.Reason.TOO_LARGE, refusal.reason());
    assertTrue(
        refusal.getMessage().matches(".*can do \\d+ weight changes or \\d+ maintenances.*"),
        refusal.getMessage());
  }

  @Test
  void improvementsAreReportedAndEachIsBetterThanTheLast() throws SchedulingException {
    List<Improvement> heard = new ArrayList<>();
    PlanResult result = Planner.plan(LARGE, LARGE.listedOrder(), BRIEF, Progress.NONE, heard::add);
    List<Double> costs = heard.stream().map(Improvement::cost).toList();
    assertTrue(heard.size() > 1);
    assertEquals(costs.stream().sorted(Comparator.reverseOrder()).toList(), costs);
    assertEquals(result.order(), heard.get(heard.size() - 1).order());
    assertFalse(result.proven());
    assertTrue(result.lowerBound().orElseThrow() > 0);
  }

  @ParameterizedTest
  @EnumSource(Solver.class)
  void aCancelledSearchAsksNoMoreThanOncePerThread(Solver solver) {
    Change change = solver == Solver.EXACT ? new RandomChanges(1).plainChange(14, 20, 0) : LARGE;
    int patience = solver == Solver.NAIVE ? 120 : 600;
    AtomicInteger asked = new AtomicInteger();
    SearchOptions options = SearchOptions.DEFAULT.withSolver(solver).withThreads(2);
    assertThrows(
        CancellationException.class,
        () ->
            Planner.plan(
                change, change.listedOrder(), options, () -> asked.incrementAndGet() > patience));
    // Each thread asks once, and the planner once more to tell a cancel from a time limit.
    assertTrue(asked.get() <= patience + 3, "asked " + asked);
  }

  @Test
  void whenTimeIsUpTheWrittenOrderStands() throws SchedulingException {
    PlanResult result = plan(LARGE, BRIEF.withTimeLimit(Duration.ZERO));
    assertEquals(LARGE.listedOrder(), result.order());
    assertFalse(result.proven());
  }

  @Test
  void whenTimeIsUpNothingIsFittedIntoTheWindowEither() throws SchedulingException {
    Sketch sketch = new Sketch();
    Stream.of("ab1", "ab2", "ab3").forEach(name -> sketch.link(name, 10, 1));
    Maintain one = new Maintain(sketch.get("ab1"));
    Maintain two = new Maintain(sketch.get("ab2"));
    Change change =
        sketch
            .demand("a", "b", 1)
            .change(one, two)
            .with(Change.WORK_TIMES, Map.of(one, Duration.ofHours(1), two, Duration.ofHours(1)))
            .with(Change.WINDOW, new WindowLength(Duration.ofMinutes(90), false));

    PlanResult stopped = plan(change, BRIEF.withTimeLimit(Duration.ZERO));
    assertFalse(stopped.feasible() || stopped.impossible());
    assertTrue(plan(change, BRIEF.withTimeLimit(Duration.ofHours(1))).feasible());
  }

  @Test
  void aPeakThatMeetsItsBoundEndsTheSearch() throws SchedulingException {
    Sketch sketch = new Sketch().with(new Objective(Objective.Aggregate.PEAK, Metric.MLU));
    sketch.link("xy", 10, 1);
    Job[] jobs =
        IntStream.range(0, 40)
            .mapToObj(i -> new SetWeight(sketch.link("ab" + i, 10, 1).forward(), 2))
            .toArray(Job[]::new);
    Change change = sketch.demand("x", "y", 9).demand("a", "b", 1).change(jobs);
    Set<String> tasks = new HashSet<>();
    Progress progress =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return false;
          }

          @Override
          public void report(String task, double fraction) {
            tasks.add(task);
          }
        };
    PlanResult result = Planner.plan(change, change.listedOrder(), BRIEF, progress);
    assertTrue(result.costProven());
    assertEquals(0.9, result.lowerBound().orElseThrow(), 1e-9);
    assertEquals(Set.of("Searching for a better order"), tasks, "only the mean was searched for");
  }

  @Test
  void aChangeWithoutJobsCostsWhatTheNetworkDoes() throws SchedulingException {
    Sketch sketch = new Sketch();
    sketch.link("ab", 10, 1);
    assertEquals(0.4, plan(sketch.demand("a", "b", 4).change(), BRIEF).cost(), 1e-9);
  }

  @Test
  void costsBeyondTheExactSolversFieldAreStillRanked() throws SchedulingException {
    Sketch sketch = new Sketch().demand("a", "b", 600_000);
    Link old = sketch.link("ab", 10, 1);
    Link fresh = sketch.planned("ab2", 20, 1);
    sketch.link("ab3", 8, 2);
    assertEquals(
        30_000,
        plan(sketch.change(new Retire(old), new Add(fresh)), SearchOptions.DEFAULT).cost(),
        1e-6);
  }
}
