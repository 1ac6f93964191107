package org.graceful.engine.assess;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graceful.engine.Tolerance;
import org.graceful.engine.change.Change;
import org.graceful.engine.routing.Loads;
import org.graceful.text.spelling.Units;

/** Turns what the simulation of an order has measured into {@link Finding}s. */
final class OrderFindings {
  private static final int SHOWN = 3;

  private final Change change;
  private final Loads initial;
  private final StepReport step;
  private final List<Finding> findings = new ArrayList<>();

  private OrderFindings(Change change, Loads initial, StepReport step) {
    this.change = change;
    this.initial = initial;
    this.step = step;
  }

  /** Those of one step, given the loads before the change and before the step. */
  static List<Finding> ofStep(Change change, Loads initial, Loads before, StepReport step) {
    OrderFindings found = new OrderFindings(change, initial, step);
    step.violations().forEach(found::violation);
    Overload.of(step, before).ifPresent(found::overload);
    found.routing();
    found.acceptedLoss();
    found.microLoops();
    found.failures();
    return new Verdict(found.findings).findings();
  }

  /** Those that are not about what one step does. */
  static List<Finding> ofChange(Change change, List<PathChoice> choices) {
    List<Finding> findings = new ArrayList<>();
    for (PathChoice choice : choices) {
      findings.add(
          new Finding(Finding.Kind.PATH_CHOICE, choice.step(), "path limit", choice.message(), ""));
    }
    if (change.avoidsMicroLoops() && !change.network().hierarchy().isFlat()) {
      findings.add(
          new Finding(
              Finding.Kind.MICRO_LOOP,
              0,
              "",
              "with several areas or levels, 'avoid microloops' checks each stop against the routes before and after it. It does not rule out loops while border routers update their summaries",
              ""));
    }
    return findings;
  }

  private void violation(Violation violation) {
    violation
        .<Optional<Finding>>match(
            over -> Optional.of(overLimit(over)),
            over ->
                error(
                    Finding.Kind.FAILURE_LIMIT_EXCEEDED, "over " + over.limit().label(), over, ""),
            this::stranding,
            inside ->
                error(
                    Finding.Kind.LOSS_INSIDE_STEP,
                    "loses " + Units.rate(inside.loss().rate()) + " inside the step",
                    inside,
                    "Move that traffic away first, or add 'accept loss' if it may be lost."),
            overrun ->
                error(
                    Finding.Kind.WINDOW_TOO_SHORT,
                    "overruns the window",
                    overrun,
                    "Let work go on side by side, lengthen the window, or split the change."),
            broken -> error(Finding.Kind.of(broken.breach()), "breaks a rule", broken, ""))
        .ifPresent(findings::add);
  }

  private Optional<Finding> error(
      Finding.Kind kind, String headline, Violation violation, String advice) {
    return Optional.of(
        new Finding(kind, step.number(), headline, violation.message(), advice, violation));
  }

  private Finding overLimit(Violation.OverLimit over) {
    double before = initial.utilisation(over.channel());
    boolean already = over.limit().stated() != null && before > over.limit().utilisation();
    return new Finding(
        Finding.Kind.LIMIT_EXCEEDED,
        step.number(),
        "over "
            + (over.limit().stated() == null ? "capacity" : over.limit().label())
            + (over.inside() == null ? "" : " inside the step"),
        over.message() + (already ? " (" + Units.percent(before) + " before the change)" : ""),
        "",
        over);
  }

  /** Loops have a finding of their own. */
  private Optional<Finding> stranding(Violation.Stranding stranding) {
    if (step.routing().loops().stream().mapToDouble(RoutingLoop::rate).sum()
        >= stranding.rate() * (1 - Tolerance.RATIO)) {
      return Optional.empty();
    }
    String cause = step.routing().noRouteCause();
    String advice =
        initial.unacceptedStranded() > 0
            ? "%s has none before the change either: %s, or add 'accept loss'."
                .formatted(
                    Units.rate(initial.unacceptedStranded()),
                    cause == null ? "check the network's links" : "mend that")
            : "Reorder the steps, or add '%s' if this is intended."
                .formatted(stranding.own() ? "accept own loss" : "accept loss");
    return Optional.of(
        new Finding(
            Finding.Kind.STRANDED_TRAFFIC,
            step.number(),
            "strands " + Units.rate(stranding.rate()),
            stranding.message() + (cause == null ? "" : "; " + cause),
            advice,
            stranding));
  }

  /** A broken limit on the same link says it already. */
  private void overload(Overload overload) {
    if (!step.breaksLimitOn(overload.channel())) {
      add(
          Finding.Kind.OVERLOAD,
          "overload of "
              + Units.percent(overload.utilisation())
              + (overload.inside() == null ? "" : " inside the step"),
          overload.message(),
          "Temporary weights may help, or a window with less traffic.");
    }
  }

  private void routing() {
    RoutingEffects effects = step.routing();
    for (IncompleteDrain drain : effects.incompleteDrains()) {
      add(
          Finding.Kind.INEFFECTIVE_DRAIN,
          "drain leaves traffic",
          drain.message(),
          "Expect that traffic to be lost until the routers converge, or move it away first.");
    }
    for (AreaSplit split : effects.splits()) {
      add(
          Finding.Kind.SPLIT_AREA,
          "splits an area",
          split.message(),
          "Check this step's loads and losses, or add a link to that area first.");
    }
    if (!effects.loops().isEmpty()) {
      add(
          Finding.Kind.FORWARDING_LOOP,
          "forwarding loop",
          some(effects.loops(), RoutingLoop::message),
          "The routers disagree for as long as this state lasts, and 'accept loss' does not cover that. Reorder the steps, or change the weights or ranges.");
    }
    if (!effects.exitShifts().isEmpty()) {
      add(
          Finding.Kind.CHANGED_EXIT,
          "traffic changes exit",
          Units.rate(effects.exitTraffic())
              + " changes exit: "
              + some(effects.exitShifts(), ExitShift::message),
          "");
    }
  }

  private void acceptedLoss() {
    double accepted = step.loads().stranded() - step.loads().unacceptedStranded();
    if (accepted > 0) {
      add(
          Finding.Kind.ACCEPTED_LOSS,
          Units.rate(accepted) + " lost, as accepted",
          Units.rate(accepted) + " of traffic has no path, which the change accepts",
          "");
    }
    InnerLoss inside = step.routing().innerLoss();
    if (inside != null
        && step.violations().stream().noneMatch(Violation.LossInside.class::isInstance)) {
      add(
          Finding.Kind.ACCEPTED_LOSS_INSIDE_STEP,
          Units.rate(inside.rate()) + " lost inside the step, as accepted",
          inside.message() + "; the change accepts that loss",
          inside.loops().isEmpty()
              ? ""
              : "Traffic in a loop also fills its links for other traffic. Do not pause there.");
    }
  }

  private void microLoops() {
    MicroLoops loops = step.microLoops();
    if (change.avoidsMicroLoops() && !loops.loops().isEmpty()) {
      add(Finding.Kind.UNAVOIDED_MICRO_LOOP, "micro-loops remain", loops.message(), "");
    } else if (loops.exposedTraffic() > 0) {
      add(Finding.Kind.MICRO_LOOP, "micro-loops", loops.message(), "");
    }
  }

  private void failures() {
    WorstFailures worst = step.failures();
    if (worst == null
        || step.violations().stream().anyMatch(Violation.OverFailureLimit.class::isInstance)) {
      return;
    }
    List<String> harms = new ArrayList<>();
    Failure loss = worst.largestLoss();
    if (loss != null) {
      harms.add("a failure cuts off " + Units.rate(loss.cutOff()));
    }
    if (Tolerance.exceeds(worst.highestMlu().mlu(), 1)) {
      harms.add("a failure gives " + Units.percent(worst.highestMlu().mlu()));
    }
    add(
        Finding.Kind.WORST_FAILURE,
        String.join(", ", harms),
        String.join("; ", worst.messages()),
        "");
  }

  private void add(Finding.Kind kind, String headline, String message, String advice) {
    findings.add(new Finding(kind, step.number(), headline, message, advice));
  }

  private static <T> String some(List<T> items, Function<T, String> message) {
    return items.stream().limit(SHOWN).map(message).collect(Collectors.joining("; "))
        + (items.size() > SHOWN ? "; and " + (items.size() - SHOWN) + " more" : "");
  }
}
