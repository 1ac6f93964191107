package org.graceful.plans.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.Finding;
import org.graceful.engine.assess.KnownFailures;
import org.graceful.engine.calendar.Overlaps;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Operation;
import org.graceful.engine.schedule.Improvement;
import org.graceful.engine.schedule.PlanResult;
import org.graceful.engine.schedule.Planner;
import org.graceful.engine.schedule.SchedulingException;
import org.graceful.engine.schedule.SearchOptions;
import org.graceful.engine.search.bound.Cut;
import org.graceful.engine.search.bound.CutSearch;
import org.graceful.engine.temporary.Relief;
import org.graceful.engine.temporary.ReliefPlanner;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.TradeOffs;
import org.graceful.plans.check.WaysOut;

/**
 * A change and what the search made of it.
 *
 * @param found the best order or, if none is feasible, the one that comes closest
 * @param added the temporary weights that are part of that order
 * @param offered those that were not asked for, but would help
 * @param cut a set of links that makes the limit impossible for any routing
 * @param waysOut what the user can do if no order is feasible
 */
public record PlannedChange(
    CheckedChange checked,
    PlanResult result,
    Assessment found,
    Optional<Relief> added,
    Optional<Relief> offered,
    Optional<Cut> cut,
    List<String> waysOut) {

  /** The share of the effort that is spent once a cut has shown that no order fits. */
  private static final double EFFORT_AFTER_CUT = 0.25;

  /** Hears of what a search finds while it runs, on any thread. */
  public interface Listener {
    void improved(Improvement better);

    /** No order fits. The search goes on, for temporary weights and other ways out. */
    default void cameClosest(Assessment order) {}
  }

  /** May add that many temporary weights. Without a number, it offers some if no order fits. */
  public static PlannedChange search(
      CheckedChange checked,
      Overlaps overlaps,
      SearchOptions options,
      OptionalInt temporaryWeights,
      Listener listener,
      Progress progress)
      throws SchedulingException {
    Change change = checked.change();
    List<Operation> start = checked.startingOrder();
    boolean writtenFits = checked.assessment().filter(Assessment::feasible).isPresent();
    Optional<Cut> cut = writtenFits ? Optional.empty() : CutSearch.overLimit(change, progress);
    KnownFailures known = new KnownFailures();
    checked.assessment().ifPresent(known::learn);
    PlanResult result =
        Planner.plan(
            change,
            start,
            cut.isPresent() ? options.withEffort(EFFORT_AFTER_CUT * options.effort()) : options,
            known,
            progress,
            listener::improved);
    Assessment found =
        checked
            .assessment()
            .filter(written -> written.order().equals(result.order()))
            .filter(written -> Overlaps.objectionTo(written).isEmpty())
            .orElseGet(() -> new Assessor(change, known, progress).assess(result.order()));
    if (!found.feasible()) {
      listener.cameClosest(found);
    }
    ReliefPlanner weights = new ReliefPlanner(options, progress);
    Optional<Relief> added = weights.choose(found, temporaryWeights.orElse(0));
    Optional<Relief> offered =
        temporaryWeights.isPresent()
            ? Optional.empty()
            : weights.offer(found).filter(relief -> overlaps.allow(relief.order(), progress));
    Overlaps.Planned safe =
        added
            .map(
                relief ->
                    new Overlaps.Planned(
                        relief.result(), overlaps.judge(relief.order(), progress).order()))
            .orElseGet(() -> overlaps.avoid(result, found, start, options, progress));
    Assessment last = safe.order();
    return new PlannedChange(
        checked, safe.result(), last, added, offered, cut, WaysOut.of(last, offered, progress));
  }

  /** The edits that put the order, and the weights that it needs, into the plan. */
  public List<TextEdit> edits() {
    return added.map(checked::write).orElseGet(() -> checked.writeOrder(found.order()));
  }

  /** Empty if the order block misses, repeats or misplaces a step. */
  public Optional<Assessment> written() {
    return checked.assessment();
  }

  /** Judged by the same simulation as in {@code check}, so the two cannot disagree. */
  public boolean feasible() {
    return found.feasible();
  }

  /** Whether the order fails because of other changes in its window. */
  public boolean conflicts() {
    return Overlaps.objectionTo(found).isPresent();
  }

  /** Whether the search has shown that no order does better, be this one feasible or not. */
  public boolean proven() {
    return result.proven()
        && result.feasible() == found.feasible()
        && (feasible() || added.isEmpty());
  }

  /** Whether it is shown that no order is feasible, even if a closer one may exist. */
  public boolean impossible() {
    // Other temporary weights than those that were found might do.
    return result.impossible() && added.isEmpty() || cut.isPresent();
  }

  public boolean keepsWrittenOrder() {
    return checked.writtenOrder().equals(Optional.of(result.order()));
  }

  /** Whether the order should replace the written one. */
  public boolean improves() {
    return feasible() && !keepsWrittenOrder();
  }

  /** Whether the order is over a limit, and coming closest means having the lowest peak MLU. */
  public boolean hasLowestPeak() {
    return checked.change().limits().stream().allMatch(Limit.Mlu.class::isInstance)
        && found.verdict().has(Finding.Kind.LIMIT_EXCEEDED);
  }

  /** What the order gives up, against the written one, for the sake of its objective. */
  public List<String> remarks() {
    return written()
        .filter(order -> feasible())
        .map(order -> new TradeOffs(order, found).remarks())
        .orElse(List.of());
  }
}
