package org.graceful.engine.calendar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.Finding;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.review.Window;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.schedule.PlanResult;
import org.graceful.engine.schedule.Planner;
import org.graceful.engine.schedule.SchedulingException;
import org.graceful.engine.schedule.SearchOptions;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;

/**
 * What else may happen on the network while a change is under way.
 *
 * @param active the change's own {@link ActiveTime}; empty if it has no window
 * @param others the changes whose active times overlap it
 * @param unknown why there may be further ones that matter, as phrases for people
 */
public record Overlaps(
    Optional<Window> active, List<ScheduledChange> others, List<String> unknown) {
  public static final Overlaps NONE = new Overlaps(Optional.empty(), List.of(), List.of());

  private static final String SEPARATE =
      "Move a window, or make them one change so that their steps are ordered.";

  /**
   * An order beside the other changes' written ones.
   *
   * @param order with an error in its verdict if they conflict, or if that is not known
   * @param peak for people, if they do not conflict: the fullest link when they coincide
   */
  public record Judged(Assessment order, Optional<String> peak) {}

  /** A planner's result, and its order as {@link #judge} has it. */
  public record Planned(PlanResult result, Assessment order) {}

  public Overlaps {
    others = List.copyOf(others);
    unknown = List.copyOf(unknown);
  }

  /** The error that {@link #judge} has given the order, if any. */
  public static Optional<Finding> objectionTo(Assessment order) {
    return order.verdict().errors().stream()
        .filter(
            error ->
                error.kind() == Finding.Kind.CONFLICTING_CHANGES
                    || error.kind() == Finding.Kind.CALENDAR_INCOMPLETE)
        .findFirst();
  }

  /** The same if one of the others is replaced by a new version, with its order. */
  public Overlaps replacing(Change old, Assessment planned) {
    return new Overlaps(
        active,
        others.stream()
            .map(
                each ->
                    each.change() == old
                        ? new ScheduledChange(
                            planned.change(), planned.order(), each.active(), each.label())
                        : each)
            .toList(),
        unknown);
  }

  /** Combines the order's states with those of the others. */
  public Judged judge(Assessment order, Progress progress) {
    List<Finding> errors = new ArrayList<>();
    unknown.forEach(reason -> errors.add(notKnown(reason, "")));
    Optional<Period.Outcome> worst = Optional.empty();
    Set<String> filled = Set.of();
    try {
      if (!others.isEmpty()) {
        Coincidence together = coincidence(order, progress);
        worst = together.worst(order.order());
        filled = together.filled();
      }
    } catch (UnknownOutcomeException cause) {
      errors.add(
          notKnown(
              "it cannot be simulated together with %s, because %s"
                  .formatted(
                      Prose.allOf(others.stream().map(ScheduledChange::label).toList(), 4),
                      cause.getMessage()),
              SEPARATE));
    }
    worst.ifPresent(
        outcome -> outcome.harm().map(harm -> conflict(outcome, harm)).ifPresent(errors::add));
    return new Judged(
        order.with(errors).filling(filled),
        worst.filter(any -> errors.isEmpty()).flatMap(outcome -> peakOf(outcome.loads())));
  }

  /** Whether the others are sure not to conflict with the order. */
  public boolean allow(Assessment order, Progress progress) {
    return objectionTo(judge(order, progress).order()).isEmpty();
  }

  private Coincidence coincidence(Assessment order, Progress progress) {
    Change change = order.change();
    return new Coincidence(
        new ScheduledChange(change, order.order(), active.orElseThrow(), change.name()),
        others,
        progress);
  }

  private static Finding notKnown(String reason, String advice) {
    return new Finding(
        Finding.Kind.CALENDAR_INCOMPLETE,
        0,
        "may conflict with another change",
        "a conflict with another change cannot be ruled out: " + reason,
        advice);
  }

  private static Finding conflict(Period.Outcome outcome, Harm harm) {
    return new Finding(
        Finding.Kind.CONFLICTING_CHANGES,
        outcome.step(),
        "conflicts with another change",
        outcome.circumstances().get() + ", " + harm.message(),
        SEPARATE + " Another order of either change may do too; 'plan' searches for one.");
  }

  private static Optional<String> peakOf(Loads loads) {
    return loads
        .hottest()
        .map(channel -> channel.label() + " reaches " + Units.percent(loads.mlu()));
  }

  /**
   * Takes the best order of the change alone. If that passes but conflicts with the others, it
   * searches again without the steps that do. If no order is left, the first stays, with its error.
   *
   * @param written the order that the planner keeps unless another is better
   */
  public Planned avoid(
      PlanResult result,
      Assessment best,
      List<Operation> written,
      SearchOptions options,
      Progress progress) {
    Assessment judged = best.feasible() ? judge(best, progress).order() : best;
    if (objectionTo(judged).isEmpty()) {
      return new Planned(result, judged);
    }
    boolean impossible = false;
    if (!judged.verdict().has(Finding.Kind.CALENDAR_INCOMPLETE)) {
      try {
        PlanResult again =
            Planner.planWithout(
                coincidence(best, progress)::forbids, best.change(), written, options, progress);
        Assessment safe =
            judge(new Assessor(best.change(), progress).assess(again.order()), progress).order();
        if (safe.feasible()) {
          return new Planned(again, safe);
        }
        impossible = again.impossible();
      } catch (UnknownOutcomeException | SchedulingException tooMuchWork) {
        return orWritten(result, judged, written, progress);
      }
    }
    return new Planned(refused(result, impossible), judged);
  }

  private Planned orWritten(
      PlanResult result, Assessment judged, List<Operation> written, Progress progress) {
    Assessment kept =
        judge(new Assessor(judged.change(), progress).assess(written), progress).order();
    return kept.feasible()
        ? new Planned(
            new PlanResult(
                written,
                kept.cost(),
                true,
                false,
                false,
                false,
                false,
                result.lowerBound(),
                result.solver()),
            kept)
        : new Planned(refused(result, false), judged);
  }

  private static PlanResult refused(PlanResult result, boolean impossible) {
    return new PlanResult(
        result.order(),
        result.cost(),
        false,
        result.improved(),
        false,
        false,
        impossible,
        OptionalDouble.empty(),
        result.solver());
  }
}
