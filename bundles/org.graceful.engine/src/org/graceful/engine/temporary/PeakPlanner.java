package org.graceful.engine.temporary;

import java.util.List;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.Objective;
import org.graceful.engine.change.TemporaryWeight;
import org.graceful.engine.schedule.AutoBudget;
import org.graceful.engine.schedule.Planner;
import org.graceful.engine.schedule.SchedulingException;
import org.graceful.engine.schedule.SearchOptions;

/** Asks the planner for the order with the lowest peak, whatever the change's own objective is. */
record PeakPlanner(
    Change change, StepEvaluator evaluator, SearchOptions options, Progress progress) {
  /** Of the user's effort, for each of the many orders that the search tries. */
  private static final double BRIEF = 0.02;

  /** Setting a planner up takes about as long as this many simulations. */
  private static final double SIMULATIONS_PER_START = 40;

  /** The change with these jobs after its own. */
  static Change with(Change change, List<TemporaryWeight> added) {
    return change.with(Change.JOBS, Stream.concat(change.jobs().stream(), added.stream()).toList());
  }

  /** Around one job, two weights are placed as well without it. */
  boolean canHelp(int added) {
    return change.jobs().size() > 1 || added > 2;
  }

  /** After a brief search. */
  MeasuredOrder improve(MeasuredOrder order) {
    int jobs = change.jobs().size() + order.added().size();
    double simulations =
        SIMULATIONS_PER_START
            + order.order().size() * Math.scalb(1.0, Math.min(jobs, Integer.SIZE));
    evaluator.charge(
        Math.min(
            simulations * evaluator.prices().perSimulation(),
            2 * BRIEF * options.effort() * AutoBudget.annealing(change.network())));
    return improve(order, BRIEF);
  }

  /** With that share of the user's effort. */
  MeasuredOrder improve(MeasuredOrder order, double share) {
    Change goal =
        with(change, order.added())
            .with(Change.OBJECTIVE, new Objective(Objective.Aggregate.PEAK, Metric.MLU))
            .with(Change.WINDOW, null);
    if (evaluator.ceiling() == 0) {
      // The least excess over a limit is the lowest peak, with the states inside steps and without
      // rounding.
      goal =
          goal.with(
              Change.LIMITS,
              List.of(
                  new Limit.Mlu(order.steps().get(order.steps().size() - 1).congestion().peak())));
    }
    SearchOptions brief =
        SearchOptions.DEFAULT
            .withSeed(options.seed())
            .withThreads(options.threads())
            .withEffort(share * options.effort());
    try {
      MeasuredOrder found =
          MeasuredOrder.of(
              order.added(),
              Planner.plan(goal, order.order(), brief, progress.muted()).order(),
              evaluator);
      // Traffic that is lost loads no link.
      return found.stranded() > order.stranded() ? order : found;
    } catch (SchedulingException refusal) {
      throw new IllegalStateException("the order that was given keeps the rules", refusal);
    }
  }
}
