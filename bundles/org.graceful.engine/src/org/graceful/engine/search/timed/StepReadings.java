package org.graceful.engine.search.timed;

import java.util.HashMap;
import java.util.Map;
import org.graceful.engine.assess.HiddenLoad;
import org.graceful.engine.routing.cache.JobSet;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.StateEvaluator;
import org.graceful.engine.search.StateScore;
import org.graceful.engine.search.anneal.Budget;

/** Measures each state and each step once, and charges the work to a budget. For one thread. */
final class StepReadings {
  /** Looking a step up and adding it to an order's figures. */
  private static final double WORK_PER_LOOK = 150;

  private static final int MOST_REMEMBERED = 500_000;

  private final SchedulingProblem problem;
  private final Budget budget;
  private final StateEvaluator evaluator;
  private final Map<JobSet, Reading> readings = new HashMap<>();
  private double work;

  /** A state, and by job what is known of the step that toggles it and leads there. */
  private record Reading(StateScore state, Map<Integer, HiddenLoad> hidden) {}

  StepReadings(SchedulingProblem problem, Budget budget) {
    this.budget = budget;
    this.problem = problem;
    evaluator = problem.newEvaluator();
  }

  /** The share of the budget that is used up. */
  double used() {
    return budget.used(work + evaluator.work());
  }

  /** In {@link WorkModel} units. */
  void charge(double otherWork) {
    work += otherWork;
  }

  StateScore state(JobSet state) {
    return reading(state).state();
  }

  /** What is hidden in the step that toggles the job and leads to the state. */
  HiddenLoad hidden(int job, JobSet after) {
    Map<Integer, HiddenLoad> known = reading(after).hidden();
    HiddenLoad hidden = known.get(job);
    if (hidden == null) {
      work += problem.work().inside(job) + (known.isEmpty() ? problem.work().underFailure() : 0);
      hidden = problem.deferredLimits().ofStep(job, after);
      known.put(job, hidden);
    }
    return hidden;
  }

  private Reading reading(JobSet state) {
    work += WORK_PER_LOOK;
    Reading reading = readings.get(state);
    if (reading == null) {
      if (readings.size() >= MOST_REMEMBERED) {
        readings.clear();
      }
      reading = new Reading(evaluator.read(state), new HashMap<>(2));
      readings.put(state.copy(), reading);
    }
    return reading;
  }
}
