package org.graceful.engine.search.anneal;

import java.util.List;
import org.graceful.engine.routing.flow.LoadVector;
import org.graceful.engine.rules.OrderPrefix;
import org.graceful.engine.rules.Ordering;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.Score;
import org.graceful.engine.search.StateScore;

/** An order that the walk has visited, with all that was measured of it. Immutable. */
final class EvaluatedOrder {
  private final SchedulingProblem problem;
  private final LoadVector initial;
  private final List<EvaluatedStep> steps;
  private final Score score;

  /** The score includes the deferred limits only if the steps do. */
  EvaluatedOrder(SchedulingProblem problem, LoadVector initial, List<EvaluatedStep> steps) {
    this.problem = problem;
    this.initial = initial;
    this.steps = List.copyOf(steps);
    score = problem.score(order(), scores(), step -> steps.get(step).hidden());
  }

  EvaluatedOrder with(List<EvaluatedStep> otherSteps) {
    return new EvaluatedOrder(problem, initial, otherSteps);
  }

  /** This one, unless the other has a lower score. */
  EvaluatedOrder orBetter(EvaluatedOrder other) {
    return other.score.compareTo(score) < 0 ? other : this;
  }

  Ordering ordering() {
    return problem.ordering();
  }

  List<EvaluatedStep> steps() {
    return steps;
  }

  Score score() {
    return score;
  }

  int operation(int step) {
    return steps.get(step).operation();
  }

  int[] order() {
    return steps.stream().mapToInt(EvaluatedStep::operation).toArray();
  }

  StateScore[] scores() {
    return steps.stream().map(EvaluatedStep::stateScore).toArray(StateScore[]::new);
  }

  LoadVector loadsBefore(int step) {
    return step == 0 ? initial : steps.get(step - 1).loads();
  }

  /** With all steps before that one done. */
  OrderPrefix progressionBefore(int step) {
    OrderPrefix sofar = new OrderPrefix(ordering());
    for (int earlier = 0; earlier < step; earlier++) {
      sofar.toggle(operation(earlier));
    }
    return sofar;
  }

  /** Adds to the loads what that step does where it stands now. */
  void addEffect(int step, LoadVector loads) {
    loads.addDifference(loadsBefore(step), steps.get(step).loads());
  }
}
