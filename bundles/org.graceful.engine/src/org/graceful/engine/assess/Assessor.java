package org.graceful.engine.assess;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Timetable;
import org.graceful.engine.network.Demand;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.procedure.Phase;
import org.graceful.engine.procedure.Procedure;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.rules.Breach;
import org.graceful.engine.rules.RuleChecker;
import org.jspecify.annotations.Nullable;

/** Simulates orders of one change, with all that happens inside their steps. Not thread-safe. */
public final class Assessor {
  private final Change change;
  private final Progress progress;
  private final RuleChecker rules;
  private final KnownFailures known;
  private final Simulator simulator;
  private final Loads initial;
  private final LinkLimits limits;
  private final Procedure procedure;
  private final ForwardingInspector inspector;
  private final @Nullable FailureAnalysis failures;

  /** Routes the change's initial state. After a cancellation, make a new one. */
  public Assessor(Change change, Progress progress) {
    this(change, new KnownFailures(), progress);
  }

  /** The same, for a change of which some failures may have been analysed. */
  public Assessor(Change change, KnownFailures known, Progress progress) {
    this.known = known;
    this.change = change;
    this.progress = progress;
    rules = new RuleChecker(change);
    simulator = new Simulator(change, progress);
    initial = simulator.simulate(new NetworkState(change.network()));
    limits = LinkLimits.of(change, initial);
    procedure = new Procedure(change, simulator);
    inspector = new ForwardingInspector(simulator);
    boolean wanted = change.reportsFailures() || change.limitsFailures();
    failures = wanted ? new FailureAnalysis(simulator.model(), progress) : null;
  }

  /** Simulates an order that has each operation once, and each down before its up. */
  public Assessment assess(List<Operation> order) {
    List<Breach> breaches = rules.breaches(order);
    simulator.moveTo(initial.state());
    Set<Job> inEffect = Set.of();
    Map<Router, PathChoice> choices = new LinkedHashMap<>();
    notePathChoices(0, choices);
    List<StepReport> steps = new ArrayList<>();
    Loads before = initial;
    for (Operation operation : order) {
      progress.checkCancelled();
      progress.report("Simulating " + change.name(), (double) steps.size() / order.size());
      inEffect = operation.after(inEffect);
      int number = steps.size() + 1;
      StepReport step =
          step(
              number,
              operation,
              inEffect,
              before,
              breaches,
              check -> check.violations(limits, number == 1));
      steps.add(step);
      before = step.loads();
      simulator.moveTo(before.state());
      notePathChoices(step.number(), choices);
    }
    noteOverrun(order, steps);
    return judged(steps, List.copyOf(choices.values()));
  }

  /** The loads while those jobs are in effect. */
  public Loads loadsWith(Set<Job> inEffect) {
    return simulator.simulate(change.stateWith(inEffect));
  }

  /**
   * Simulates one step of a back-out, from the loads with those jobs in effect. It is judged like
   * any step, except that what was so before the change may be so again.
   */
  public StepReport stepBack(Loads before, Set<Job> inEffect, Operation operation) {
    Set<Job> left = operation.after(inEffect);
    StepReport step =
        step(
            1,
            operation,
            left,
            before,
            List.of(),
            check -> check.onTheWayBack(limits, initial, left.isEmpty()));
    List<Violation> violations =
        step.violations().stream()
            .filter(each -> !left.isEmpty() || !isAboutTheStateLeft(each))
            .toList();
    return step.with(
        violations,
        OrderFindings.ofStep(change, initial, before, step.with(violations, List.of())));
  }

  private static boolean isAboutTheStateLeft(Violation violation) {
    return violation instanceof Violation.Stranding
        || violation instanceof Violation.OverFailureLimit;
  }

  private void noteOverrun(List<Operation> order, List<StepReport> steps) {
    Timetable timetable = Timetable.of(change, order, step -> steps.get(step).phases().size());
    Duration window = change.timeAllowed().orElse(timetable.total());
    for (StepReport step : steps) {
      if (timetable.end(step.number()).compareTo(window) > 0) {
        List<Violation> violations = new ArrayList<>(step.violations());
        violations.add(new Violation.Overrun(timetable.total(), window));
        steps.set(step.number() - 1, step.with(List.copyOf(violations), List.of()));
        return;
      }
    }
  }

  private Assessment judged(List<StepReport> measured, List<PathChoice> choices) {
    List<Finding> findings = new ArrayList<>(OrderFindings.ofChange(change, choices));
    Verdict collateral = new Verdict(new CollateralLoss(change, simulator).in(measured));
    List<StepReport> steps = new ArrayList<>();
    Loads before = initial;
    for (StepReport step : measured) {
      List<Finding> own =
          Stream.concat(
                  OrderFindings.ofStep(change, initial, before, step).stream(),
                  collateral.at(step.number()).stream())
              .toList();
      steps.add(step.with(step.violations(), own));
      findings.addAll(own);
      before = step.loads();
    }
    return new Assessment(
        change, initial, List.copyOf(steps), choices, limits, new Verdict(findings), Set.of());
  }

  private void notePathChoices(int step, Map<Router, PathChoice> choices) {
    for (Router router : change.network().routers()) {
      if (router.maxPaths() != Router.ALL_PATHS && !choices.containsKey(router)) {
        inspector.pathChoice(router, step).ifPresent(choice -> choices.put(router, choice));
      }
    }
  }

  private StepReport step(
      int number,
      Operation operation,
      Set<Job> inEffect,
      Loads before,
      List<Breach> breaches,
      Function<LimitCheck, List<Violation>> overLimits) {
    NetworkState state = before.state().copy();
    operation.perform(state);
    List<Phase> phases = procedure.expand(before.state(), operation);
    TrafficShift.Moved moved = new TrafficShift(simulator, before.state(), state).moved();
    simulator.moveTo(before.state());
    MicroLoopCollector loops = new MicroLoopCollector(simulator);
    List<PhaseReport> reports = new ArrayList<>();
    for (Phase phase : phases) {
      loops.addTransitionTo(phase.state());
      reports.add(new PhaseReport(phase.action(), simulator.simulate(phase.state())));
    }
    Loads after = simulator.simulate(state);
    List<Demand> stranded = after.stranded() > 0 ? inspector.stranded() : List.of();

    List<Violation> violations = new ArrayList<>();
    breaches.stream()
        .filter(breach -> breach.step() == number)
        .forEach(breach -> violations.add(new Violation.BrokenRule(breach)));
    if (after.unacceptedStranded() > 0) {
      violations.add(inspector.stranding(state));
    }
    RoutingEffects routing = RoutingEffects.of(simulator, before, reports, after);
    if (routing.innerLoss() != null) {
      InnerLoss.of(simulator, before.state(), reports, state, false)
          .map(loss -> new Violation.LossInside(loss, loss.rate() / change.totalTraffic()))
          .ifPresent(violations::add);
    }
    WorstFailures worst =
        failures == null ? null : known.worst(inEffect, state, failures).orElse(null);
    violations.addAll(overLimits.apply(new LimitCheck(simulator, before, reports, after)));
    violations.addAll(overFailureLimits(worst));
    return new StepReport(
        number,
        operation,
        after.cost(change.objective().metric()),
        after,
        List.copyOf(reports),
        List.copyOf(violations),
        stranded,
        moved.rate(),
        moved.largest(),
        loops.result(operation, phases),
        worst,
        routing,
        List.of());
  }

  private List<Violation> overFailureLimits(@Nullable WorstFailures worst) {
    List<Violation> violations = new ArrayList<>();
    for (Limit limit : change.limits()) {
      if (worst != null) {
        worst
            .breaking(limit)
            .ifPresent(failure -> violations.add(new Violation.OverFailureLimit(limit, failure)));
      }
    }
    return violations;
  }
}
