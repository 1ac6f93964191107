package org.graceful.engine.search.exact;

import java.util.Optional;
import java.util.function.Function;
import org.graceful.engine.search.Scheduler;
import org.graceful.engine.search.SchedulerResult;
import org.graceful.engine.search.SchedulerRun;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.Score;
import org.graceful.engine.search.StateScore;

/**
 * OS, the paper's optimal scheduler (section IV-A), extended to the whole of {@link Score}.
 *
 * <p>The change must be small enough; see {@link ExactSize}. The first attempt ignores the deferred
 * limits. If its optimum passes them, that is the answer; otherwise a second attempt heeds them.
 * Without the means for a second attempt, the first still yields an order and a bound.
 */
public record ExactScheduler(ExactSize size, boolean affordsDeferredLimits) implements Scheduler {
  private static final String NAME = "exact";

  @Override
  public SchedulerResult run(SchedulerRun search) {
    SchedulingProblem problem = search.problem();
    StateSpace space = new StateSpace(problem.ordering(), size.jobsByInfluence());
    CostTable table = new CostTable(search, space);
    int[] order =
        solve(
            problem,
            Double.POSITIVE_INFINITY,
            goal -> new ForwardPass(search, space, table, null, goal).run());
    StateScore[] scores = search.read(order);
    Score shallow = problem.score(order, scores);
    Score score = search.offer(problem.evaluate(order, scores)).score();
    if (!score.ties(shallow)) {
      if (!affordsDeferredLimits) {
        // An order that strands more than this one might cost less.
        boolean comparable =
            !shallow.faulty()
                && problem.change().withLossAcceptedThroughout().acceptedLosses().isEmpty();
        return new SchedulerResult(
            NAME, false, comparable ? problem.cost(shallow) : 0, shallow.faulty());
      }
      DeferredLimitTable deferred = new DeferredLimitTable(problem, space);
      // States above the peak of a sound order need no look inside their steps.
      Score known = search.best().score();
      double mostCost =
          problem.minimisesPeak() && !known.faulty() && known.losesNothing()
              ? known.peak()
              : Double.POSITIVE_INFINITY;
      score =
          search
              .offer(
                  solve(
                      problem,
                      mostCost,
                      goal -> new ForwardPass(search, space, table, deferred, goal).run()))
              .score();
    }
    return new SchedulerResult(NAME, true, problem.cost(score), score.faulty());
  }

  private static int[] solve(
      SchedulingProblem problem,
      double mostCost,
      Function<PassGoal, Optional<ForwardPass.Optimum>> sweep) {
    PassGoal.Measure measure =
        problem.minimisesPeak() ? PassGoal.Measure.PEAK : PassGoal.Measure.SUM;
    PassGoal goal = PassGoal.feasible(measure, mostCost);
    Optional<ForwardPass.Optimum> feasible = sweep.apply(goal);
    if (feasible.isEmpty()) {
      PassGoal leastExcess = PassGoal.lenient(PassGoal.Measure.EXCESS, Double.POSITIVE_INFINITY);
      goal = PassGoal.lenient(measure, sweep.apply(leastExcess).orElseThrow().value());
    }
    ForwardPass.Optimum optimum =
        feasible.isPresent() ? feasible.get() : sweep.apply(goal).orElseThrow();
    if (measure == PassGoal.Measure.PEAK) {
      goal = goal.sumWithPeak(problem.ranked(optimum.value()));
      optimum = sweep.apply(goal).orElseThrow();
    }
    while (optimum.overflowed()) {
      goal = goal.coarser();
      optimum = sweep.apply(goal).orElseThrow();
    }
    return optimum.order();
  }
}
