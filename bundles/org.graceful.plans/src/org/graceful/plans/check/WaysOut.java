package org.graceful.plans.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Finding;
import org.graceful.engine.assess.Violation;
import org.graceful.engine.calendar.Overlaps;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Limit;
import org.graceful.engine.rules.RuleChecker;
import org.graceful.engine.schedule.PlanResult;
import org.graceful.engine.schedule.Planner;
import org.graceful.engine.schedule.SchedulingException;
import org.graceful.engine.schedule.SearchOptions;
import org.graceful.engine.temporary.Relief;
import org.graceful.engine.temporary.ReliefPlanner;
import org.graceful.text.spelling.Percent;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;

/** What a user can do about a change that no order fits, read off the order that comes closest. */
public final class WaysOut {
  /** Of the usual effort, for the search that tells whether the rules are to blame. */
  private static final double EFFORT_WITHOUT_RULES = 0.1;

  private static final Limit CAPACITY = new Limit.Mlu(1);
  private static final int STATEMENTS_SHOWN = 4;

  private final Assessment closest;
  private final Change change;
  private final List<Violation> violations;

  private WaysOut(Assessment closest) {
    this.closest = closest;
    change = closest.change();
    violations = closest.violations().toList();
  }

  /**
   * Sentences for people: at least one if the order breaks a limit or strands traffic. This
   * searches briefly.
   *
   * @param relief the temporary weights that were found for it, if any
   */
  public static List<String> of(Assessment closest, Optional<Relief> relief, Progress progress) {
    Optional<Finding> objection = Overlaps.objectionTo(closest);
    if (objection.isPresent()) {
      return besideOthers(objection.get());
    }
    WaysOut ways = new WaysOut(closest);
    return closest.feasible()
        ? List.of()
        : Stream.of(
                relief.map(WaysOut::addWeights),
                ways.dropRules(progress),
                ways.needsSeveral(),
                ways.acceptLoss(progress),
                ways.changeTheNetwork(),
                ways.raiseLimits(),
                ways.waitForLessTraffic(),
                ways.lengthenWindow())
            .flatMap(Optional::stream)
            .toList();
  }

  private static List<String> besideOthers(Finding objection) {
    return objection.kind() == Finding.Kind.CALENDAR_INCOMPLETE
        ? List.of((Prose.sentence(objection.message()) + " " + objection.advice()).strip())
        : List.of(
            "Move a window: %s.".formatted(objection.message()),
            "Make them one change, so that their steps are ordered.",
            "Plan the other change first. If both need a new order, put them into one file, where they are planned together.");
  }

  private static String addWeights(Relief relief) {
    Assessment order = relief.order();
    if (!order.verdict().errors().stream()
        .allMatch(error -> error.kind() == Finding.Kind.WINDOW_TOO_SHORT)) {
      return "Try 'plan --temporary-weights %s'. It is not enough to add %s: %s."
          .formatted(2 * ReliefPlanner.OFFERED, relief.label(), relief.effect());
    }
    String command =
        "'plan --temporary-weights %s --write'"
            .formatted(Math.max(ReliefPlanner.OFFERED, relief.added().size()));
    return order.feasible()
        ? "Add %s: %s. %s does that.".formatted(relief.label(), relief.effect(), command)
        : "Lengthen the window to %s, and then add %s with %s: %s."
            .formatted(
                Units.duration(order.timetable().total()),
                relief.label(),
                command,
                relief.effect());
  }

  private Optional<String> dropRules(Progress progress) {
    if (change.rules().isEmpty()) {
      return Optional.empty();
    }
    PlanResult free;
    try {
      free =
          Planner.plan(
              change.with(Change.RULES, List.of()),
              closest.order(),
              SearchOptions.DEFAULT.withEffort(EFFORT_WITHOUT_RULES),
              progress.muted());
    } catch (SchedulingException impossible) {
      throw new IllegalStateException(
          "an order that keeps the rules also does without them", impossible);
    }
    List<String> broken =
        new RuleChecker(change)
            .breaches(free.order()).stream()
                .flatMap(breach -> Stream.ofNullable(breach.rule()))
                .map(rule -> "'" + rule.label() + "'")
                .distinct()
                .toList();
    return free.feasible() && !broken.isEmpty()
        ? Optional.of(
            "Drop the %s %s: an order then fits."
                .formatted(Units.plural(broken.size(), "rule"), Prose.allOf(broken)))
        : Optional.empty();
  }

  /** The remedies that follow would otherwise read as alternatives. */
  private Optional<String> needsSeveral() {
    List<String> faults =
        violations.stream()
            .flatMap(
                violation ->
                    violation.<Stream<String>>match(
                        over -> Stream.of("load"),
                        over -> Stream.of("load"),
                        stranding -> Stream.of("loss"),
                        inside -> Stream.of("loss"),
                        overrun -> Stream.of("duration"),
                        broken -> Stream.empty()))
            .distinct()
            .map(fault -> "one for its " + fault)
            .toList();
    return faults.size() < 2
        ? Optional.empty()
        : Optional.of(
            "The closest order needs more than one of the following: %s."
                .formatted(Prose.allOf(faults)));
  }

  private Optional<String> acceptLoss(Progress progress) {
    if (closest.verdict().has(Finding.Kind.FORWARDING_LOOP)) {
      return Optional.of(
          "Change the weights or the area ranges on which the routers disagree: a loop cannot be accepted.");
    }
    List<String> statements = LossAdvice.statements(closest, STATEMENTS_SHOWN, progress);
    if (statements.isEmpty()) {
      return Optional.empty();
    }
    List<String> quoted =
        statements.stream().limit(STATEMENTS_SHOWN).map(each -> "'" + each + "'").toList();
    String written =
        statements.size() > STATEMENTS_SHOWN
            ? String.join(", ", quoted) + " and more"
            : Prose.allOf(quoted, STATEMENTS_SHOWN);
    return Optional.of(
        statements.equals(List.of(LossAdvice.OWN_LOSS))
            ? "Write %s: all that is lost is from or to a router while that router is itself down."
                .formatted(written)
            : "Give the traffic another path with 'add link', or write %s if it may be lost."
                .formatted(written));
  }

  private Optional<String> lengthenWindow() {
    return Optional.of(closest.timetable().total())
        .filter(total -> closest.verdict().has(Finding.Kind.WINDOW_TOO_SHORT))
        .map(
            total ->
                "Lengthen the window to %s, or split the change.".formatted(Units.duration(total)));
  }

  /** Neither an order nor a temporary weight alters the state that the change ends in. */
  private Optional<String> changeTheNetwork() {
    return closest.steps().get(closest.steps().size() - 1).violations().stream()
        .filter(Violation.OverLimit.class::isInstance)
        .map(Violation.OverLimit.class::cast)
        .filter(over -> over.inside() == null)
        .findFirst()
        .map(
            over ->
                "Add capacity, or migrate to weights from 'graceful optimize': every order ends with %s at %s."
                    .formatted(over.channel().label(), Units.percent(over.utilisation())));
  }

  private Optional<String> raiseLimits() {
    List<String> raised =
        limits()
            .flatMap(
                limit ->
                    needed(limit).stream()
                        .mapToObj(value -> "'" + raised(limit, value).label() + "'"))
            .toList();
    return raised.isEmpty()
        ? Optional.empty()
        : Optional.of("Accept the load of the closest order with " + Prose.allOf(raised) + ".");
  }

  /** With capacity in the place of a missing "limit mlu". */
  private Stream<Limit> limits() {
    return Stream.concat(
        change.mluLimit().isPresent() ? Stream.empty() : Stream.of(CAPACITY),
        change.limits().stream());
  }

  private static Limit raised(Limit limit, double value) {
    double percent = Percent.UP.points(value, 0).movePointLeft(2).doubleValue();
    return limit.match(
        mlu -> new Limit.Mlu(percent),
        onLink -> new Limit.OnLink(onLink.link(), percent),
        failure -> new Limit.FailureMlu(percent),
        loss ->
            new Limit.FailureLoss(
                BigDecimal.valueOf(value)
                    .round(new MathContext(3, RoundingMode.CEILING))
                    .doubleValue()));
  }

  /** Loads are in proportion to the traffic. */
  private Optional<String> waitForLessTraffic() {
    double share =
        limits()
            .flatMapToDouble(limit -> needed(limit).stream().map(value -> bound(limit) / value))
            .min()
            .orElse(0);
    return share < 0.01
        ? Optional.empty()
        : Optional.of(
            "Choose a window with at most %s of this traffic."
                .formatted(Percent.DOWN.whole(share)));
  }

  private static double bound(Limit limit) {
    return limit.match(
        Limit.Mlu::utilisation,
        Limit.OnLink::utilisation,
        Limit.FailureMlu::utilisation,
        Limit.FailureLoss::rate);
  }

  private static boolean isOverCapacity(Violation violation) {
    return violation instanceof Violation.OverLimit over && over.limit().stated() == null;
  }

  /** The highest value by which the order breaks the limit. */
  private OptionalDouble needed(Limit limit) {
    // A stated limit also holds for the links that were above their capacity before.
    if (limit == CAPACITY && violations.stream().anyMatch(WaysOut::isOverCapacity)) {
      return OptionalDouble.of(closest.peakMlu());
    }
    return violations.stream()
        .mapToDouble(
            violation ->
                violation.match(
                    over -> limit.equals(over.limit().stated()) ? over.utilisation() : 0.0,
                    over ->
                        !over.limit().equals(limit)
                            ? 0.0
                            : limit instanceof Limit.FailureLoss
                                ? over.failure().cutOff()
                                : over.failure().mlu(),
                    stranding -> 0.0,
                    inside -> 0.0,
                    overrun -> 0.0,
                    broken -> 0.0))
        .filter(value -> value > 0)
        .max();
  }
}
