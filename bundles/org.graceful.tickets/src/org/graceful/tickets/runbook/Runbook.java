package org.graceful.tickets.runbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.PhaseReport;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Timetable;
import org.graceful.engine.estimation.EstimateBound;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Router;
import org.graceful.engine.procedure.Action;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.review.ChangeRecord;
import org.graceful.engine.review.OtherUnits;
import org.graceful.engine.review.ReviewFigures;
import org.graceful.engine.routing.Loads;
import org.graceful.text.spelling.Units;
import org.graceful.tickets.platform.CommitOptions;
import org.graceful.tickets.platform.Dialects;

/**
 * A change worked out for the operator.
 *
 * @param naive the jobs as listed, each maintenance down and straight up again
 */
public record Runbook(
    ChangeRecord changeRecord,
    LinkEnds interfaces,
    List<RunbookStep> steps,
    BackOuts backOuts,
    Assessment naive,
    FailureExposure failures,
    Optional<EstimateBound> estimateBound,
    Timetable timetable) {

  /** Simulates what the record lacks: the naive order, the back-outs and failures. */
  public static Runbook of(ChangeRecord changeRecord, Progress progress) {
    Assessment written = changeRecord.assessment();
    Change change = written.change();
    LinkEnds interfaces = interfacesOf(change, changeRecord.details(), changeRecord.otherUnits());
    List<Operation> listed = written.change().listedOrder();
    return new Runbook(
        changeRecord,
        interfaces,
        stepsOf(written, interfaces),
        new BackOuts(written, changeRecord.review().backOuts(), interfaces, progress),
        listed.equals(written.order())
            ? written
            : new Assessor(change.with(Change.REPORTS_FAILURES, false), progress.muted())
                .assess(listed),
        new FailureExposure(written, progress),
        EstimateBound.of(written, progress.muted()),
        written.timetable());
  }

  static LinkEnds interfacesOf(Change change, ChangeDetails details, OtherUnits otherUnits) {
    CommitOptions commits = new CommitOptions(change.name(), details.confirmWithin());
    return new LinkEnds(change.network(), new Dialects(change.network(), commits), otherUnits);
  }

  static List<RunbookStep> stepsOf(Assessment written, LinkEnds interfaces) {
    List<RunbookStep> steps = new ArrayList<>();
    Loads before = written.initial();
    for (StepReport report : written.steps()) {
      steps.add(RunbookStep.of(report, before, interfaces, written.change().jobs()));
      before = report.loads();
    }
    return List.copyOf(steps);
  }

  /** What a reviewer weighs. */
  public ReviewFigures figures() {
    double total = change().totalTraffic();
    return new ReviewFigures(
        written().peakMlu(),
        Risk.applying(this).get(0).level(),
        failures.highestMlu().map(worst -> worst.failure().mlu()).orElse(0.0),
        failures.largestLoss().map(worst -> worst.failure().cutOff() / total).orElse(0.0),
        loss() / total);
  }

  public Assessment written() {
    return changeRecord.assessment();
  }

  public Change change() {
    return written().change();
  }

  public Network network() {
    return change().network();
  }

  /** The loads when all is done. */
  public Loads result() {
    return steps.isEmpty() ? written().initial() : steps.get(steps.size() - 1).report().loads();
  }

  /** The most traffic that is cut off at any moment. */
  public double loss() {
    return steps.stream().mapToDouble(RunbookStep::loss).max().orElse(0);
  }

  /** The most traffic that can loop while routes converge after one action. */
  public double loopingTraffic() {
    return written().steps().stream()
        .mapToDouble(step -> step.microLoops().exposedTraffic())
        .max()
        .orElse(0);
  }

  /** Every action of the steps, with the loads after it. */
  public Stream<PhaseReport> phases() {
    return written().steps().stream().flatMap(step -> step.phases().stream());
  }

  /** What the steps ask of routers, in order. */
  public Stream<Instruction> instructions() {
    return steps.stream()
        .flatMap(step -> step.tasks().stream())
        .flatMap(task -> task.instructions().stream());
  }

  /** What shares equipment with all that the change takes down. */
  public Bystanders bystanders() {
    return Bystanders.of(written().steps(), interfaces);
  }

  /** The links whose capacity changes while they are up. */
  public List<Link> resizedInService() {
    return phases()
        .flatMap(
            phase ->
                phase.action() instanceof Action.SetCapacity resize
                        && phase.loads().state().isUp(resize.link())
                    ? Stream.of(resize.link())
                    : Stream.empty())
        .toList();
  }

  /** The routers that the operator logs in to, in the network's order. */
  public List<Router> routers() {
    Set<Router> touched = instructions().map(Instruction::router).collect(Collectors.toSet());
    return network().routers().stream().filter(touched::contains).toList();
  }

  /** The routers for which commands are missing, each with the reasons. */
  public Map<Router, Set<String>> gaps() {
    Map<Router, Set<String>> gaps = new LinkedHashMap<>();
    for (Instruction instruction : instructions().toList()) {
      for (String gap : instruction.gaps()) {
        gaps.computeIfAbsent(instruction.router(), key -> new LinkedHashSet<>()).add(gap);
      }
    }
    return gaps;
  }

  /** What working the change out has brought up, beyond the plan's own diagnostics. */
  public List<String> warnings() {
    Map<String, List<String>> routersByGap = new LinkedHashMap<>();
    gaps()
        .forEach(
            (router, reasons) ->
                reasons.forEach(
                    reason ->
                        routersByGap
                            .computeIfAbsent(reason, key -> new ArrayList<>())
                            .add(router.name())));
    List<String> warnings = new ArrayList<>();
    routersByGap.forEach(
        (reason, routers) ->
            warnings.add(
                "Plain words stand in for commands on %s: %s. Add that to the plan, or write the commands out before the window."
                    .formatted(String.join(", ", routers), reason)));
    List<Integer> troubled = backOuts.troubled();
    if (!troubled.isEmpty()) {
      warnings.add(
          "The back-out breaks a limit or loses traffic after %s %s. Agree beforehand whether to finish the change from there instead."
              .formatted(
                  Units.plural(troubled.size(), "step"),
                  troubled.stream().map(String::valueOf).collect(Collectors.joining(", "))));
    }
    return List.copyOf(warnings);
  }
}
