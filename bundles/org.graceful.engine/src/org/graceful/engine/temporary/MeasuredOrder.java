package org.graceful.engine.temporary;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.graceful.engine.Tolerance;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.TemporaryWeight;

/**
 * An order of a change's steps and those of some temporary weights, with what each step does.
 *
 * @param states the jobs in effect after each number of steps, from none to all
 */
record MeasuredOrder(
    List<TemporaryWeight> added,
    List<Operation> order,
    List<Set<Job>> states,
    List<StepEvaluator.StepLoad> steps,
    Congestion congestion) {
  static MeasuredOrder of(
      List<TemporaryWeight> added, List<Operation> order, StepEvaluator evaluator) {
    List<Set<Job>> states = new ArrayList<>(List.of(Set.of()));
    List<StepEvaluator.StepLoad> steps = new ArrayList<>();
    Congestion congestion = Congestion.NONE;
    for (Operation operation : order) {
      Set<Job> before = states.get(steps.size());
      StepEvaluator.StepLoad step = evaluator.step(before, operation);
      steps.add(step);
      congestion = congestion.plus(step.congestion());
      states.add(operation.after(before));
    }
    return new MeasuredOrder(List.copyOf(added), List.copyOf(order), states, steps, congestion);
  }

  double peak() {
    return congestion.peak();
  }

  /** The traffic without a path, summed over the steps. */
  double stranded() {
    return steps.stream().mapToDouble(StepEvaluator.StepLoad::stranded).sum();
  }

  /** The index of the first step with the highest peak. */
  int worstStep() {
    return IntStream.range(0, steps.size())
        .filter(step -> !Tolerance.exceeds(peak(), steps.get(step).congestion().peak()))
        .findFirst()
        .orElseThrow();
  }

  /** The same order without one of the temporary weights. */
  MeasuredOrder without(TemporaryWeight job, StepEvaluator evaluator) {
    return of(
        added.stream().filter(other -> !other.equals(job)).toList(),
        order.stream().filter(step -> !step.job().equals(job)).toList(),
        evaluator);
  }
}
