package org.graceful.engine.temporary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graceful.engine.Tolerance;
import org.graceful.engine.change.Add;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Retire;
import org.graceful.engine.change.TemporaryWeight;
import org.graceful.engine.network.Router;

/**
 * Finds where to set and restore one more temporary weight around an order's worst step, while the
 * other steps keep their sequence.
 */
final class Placement {
  private final Change change;
  private final StepEvaluator evaluator;
  private final MeasuredOrder base;
  private final TemporaryWeight job;
  private final Operation set;

  /**
   * How full the order is on one side of the worst step, with the weight's own step after that many
   * others.
   */
  private record Side(int position, Congestion congestion) {}

  Placement(Change change, StepEvaluator evaluator, MeasuredOrder base, TemporaryWeight job) {
    this.change = change;
    this.evaluator = evaluator;
    this.base = base;
    this.job = job;
    set = new Operation(job, true);
  }

  /** Empty if the weight cannot be entered there, or strands traffic. */
  Optional<MeasuredOrder> best() {
    int worst = base.worstStep();
    if (strandsMore(worst)) {
      return Optional.empty();
    }
    return bestBefore(worst)
        .flatMap(from -> bestAfter(worst).map(to -> between(from.position(), to.position())));
  }

  /** In effect from the first step to the last, whatever harm it does by itself. */
  Optional<MeasuredOrder> throughout() {
    int size = base.order().size();
    return takesCommands(0) && takesCommands(size)
        ? Optional.of(between(0, size)).filter(order -> order.stranded() <= base.stranded())
        : Optional.empty();
  }

  private MeasuredOrder between(int from, int to) {
    List<Operation> order = new ArrayList<>(base.order());
    order.add(to, set.inverse());
    order.add(from, set);
    return MeasuredOrder.of(
        Stream.concat(base.added().stream(), Stream.of(job)).toList(), order, evaluator);
  }

  private Optional<Side> bestBefore(int worst) {
    List<Side> sides = new ArrayList<>();
    Congestion covered = Congestion.NONE;
    for (int position = worst; position >= 0; position--) {
      StepEvaluator.StepLoad own = evaluator.step(base.states().get(position), set);
      if (takesCommands(position)
          && own.stranded()
              <= (position == 0
                  ? evaluator.initiallyStranded()
                  : base.steps().get(position - 1).stranded())) {
        sides.add(new Side(position, asItWas(0, position).plus(own.congestion()).plus(covered)));
      }
      if (position == 0 || isHopeless(position - 1)) {
        break;
      }
      covered = covered.plus(withWeight(position - 1).congestion());
    }
    return lowest(sides);
  }

  private Optional<Side> bestAfter(int worst) {
    List<Side> sides = new ArrayList<>();
    Congestion covered = Congestion.NONE;
    int size = base.order().size();
    for (int position = worst + 1; position <= size; position++) {
      if (takesCommands(position)) {
        sides.add(
            new Side(
                position,
                covered
                    .plus(
                        evaluator
                            .step(set.after(base.states().get(position)), set.inverse())
                            .congestion())
                    .plus(asItWas(position, size))));
      }
      if (position == size || isHopeless(position)) {
        break;
      }
      covered = covered.plus(withWeight(position).congestion());
    }
    return lowest(sides);
  }

  private static Optional<Side> lowest(List<Side> sides) {
    return sides.stream().min(Comparator.comparing(Side::congestion, Congestion.BY_PEAK));
  }

  private boolean isHopeless(int step) {
    return strandsMore(step)
        || Tolerance.exceeds(withWeight(step).congestion().peak(), base.peak());
  }

  /** A weight can take a path beyond the longest that narrow metrics allow. */
  private boolean strandsMore(int step) {
    return withWeight(step).stranded() > base.steps().get(step).stranded();
  }

  private StepEvaluator.StepLoad withWeight(int step) {
    return evaluator.step(set.after(base.states().get(step)), base.order().get(step));
  }

  private Congestion asItWas(int from, int to) {
    return base.steps().subList(from, to).stream()
        .map(StepEvaluator.StepLoad::congestion)
        .reduce(Congestion.NONE, Congestion::plus);
  }

  /** The router must be up after that many steps, and no pair of weights half done. */
  private boolean takesCommands(int position) {
    Set<Job> inEffect = base.states().get(position);
    Router router = change.network().router(job.direction().from()).orElseThrow();
    return !inEffect.contains(new Maintain(router))
        && !inEffect.contains(new Retire(router))
        && (!router.planned() || inEffect.contains(new Add(router)))
        && change.pairs().stream()
            .allMatch(pair -> inEffect.contains(pair.one()) == inEffect.contains(pair.other()));
  }
}
