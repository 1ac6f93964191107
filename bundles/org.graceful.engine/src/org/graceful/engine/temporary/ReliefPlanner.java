package org.graceful.engine.temporary;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.graceful.engine.Progress;
import org.graceful.engine.Tolerance;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.assess.Violation;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Operation;
import org.graceful.engine.schedule.AutoBudget;
import org.graceful.engine.schedule.PlanResult;
import org.graceful.engine.schedule.Planner;
import org.graceful.engine.schedule.SchedulingException;
import org.graceful.engine.schedule.SearchOptions;
import org.graceful.engine.search.bound.Cut;
import org.graceful.engine.search.bound.CutSearch;

/**
 * Chooses the fewest temporary weights with which an order meets every limit. If none do, or no
 * limit is stated, it chooses those that give the lowest peak. It adds none for what another order
 * can do, and none for the mean.
 */
public record ReliefPlanner(SearchOptions options, Progress progress) {
  /** How many weights are tried unasked, when no order fits. */
  public static final int OFFERED = 3;

  /** The most that can be asked for. */
  public static final int MOST = 20;

  /** Of the effort, for finding the lowest peak without any new weight. */
  private static final double BASELINE_SHARE = 0.5;

  /**
   * Up to that many weights, or nothing if none are needed or none help.
   *
   * @param best the planner's order for the change as it is
   */
  public Optional<Relief> choose(Assessment best, int most) throws SchedulingException {
    Change change = best.change();
    boolean limited = !change.limits().isEmpty();
    if (most == 0 || best.steps().isEmpty() || limited && best.feasible()) {
      return Optional.empty();
    }
    StepEvaluator evaluator = new StepEvaluator(change, progress);
    PeakPlanner planner = new PeakPlanner(change, evaluator, options, progress);
    MeasuredOrder start = MeasuredOrder.of(List.of(), best.order(), evaluator);
    if (!limited && change.jobs().size() > 1) {
      start = planner.improve(start, BASELINE_SHARE);
    }
    double budget =
        options.effort()
            * AutoBudget.temporaryWeights(change.network(), most, change.jobs().size());
    MeasuredOrder found =
        new WideningBeamSearch(change, evaluator, planner, most, budget, progress)
            .run(start, floor(change, evaluator, start));
    if (found.added().isEmpty()) {
      return Optional.empty();
    }
    // A lower peak is not worth a window that is overrun, or traffic that is lost on the way.
    return Optional.of(order(best, found, evaluator))
        .filter(
            relief ->
                !best.feasible()
                    || relief.order().feasible()
                        && relief.order().interrupted() <= best.interrupted());
  }

  /**
   * The weights with which the change fits, for one that does not. Nothing, and at once, where they
   * cannot be the cure.
   */
  public Optional<Relief> offer(Assessment closest) throws SchedulingException {
    List<StepReport> steps = closest.steps();
    boolean curable =
        !closest.feasible()
            && closest.violations().findAny().isPresent()
            && closest
                .violations()
                .allMatch(
                    violation ->
                        violation.excess() > 0 && !(violation instanceof Violation.LossInside))
            && steps.get(steps.size() - 1).violations().stream()
                .allMatch(
                    violation ->
                        violation instanceof Violation.OverLimit over && over.inside() != null)
            && CutSearch.overLimit(closest.change(), progress).isEmpty();
    return curable ? choose(closest, OFFERED) : Optional.empty();
  }

  /** Every order ends in the same state, and none gets below a cut. */
  private double floor(Change change, StepEvaluator evaluator, MeasuredOrder start) {
    double last =
        Congestion.of(evaluator.levels(evaluator.simulate(change.stateAfter(start.order())), false))
            .peak();
    return evaluator.levelsAreUtilisations()
        ? new CutSearch(change, progress).above(last).map(Cut::utilisation).orElse(last)
        : last;
  }

  /** The change's own objective decides the order, but must not give the lower peak away. */
  private Relief order(Assessment without, MeasuredOrder found, StepEvaluator evaluator)
      throws SchedulingException {
    Change change = PeakPlanner.with(without.change(), found.added());
    PlanResult result = Planner.plan(change, found.order(), options, progress);
    Assessor assessor = new Assessor(change, progress);
    Predicate<List<Operation>> keepsPeak =
        order ->
            !Tolerance.exceeds(
                MeasuredOrder.of(found.added(), order, evaluator).peak(),
                Math.max(found.peak(), evaluator.ceiling()));
    if (keepsPeak.test(result.order())) {
      return new Relief(found.added(), without, result, assessor.assess(result.order()));
    }
    List<Operation> capped =
        change.limits().isEmpty()
            ? Planner.plan(
                    change.with(Change.LIMITS, List.of(new Limit.Mlu(found.peak()))),
                    found.order(),
                    options,
                    progress)
                .order()
            : found.order();
    Assessment held = assessor.assess(keepsPeak.test(capped) ? capped : found.order());
    return new Relief(found.added(), without, PlanResult.unproven(held, result.solver()), held);
  }
}
