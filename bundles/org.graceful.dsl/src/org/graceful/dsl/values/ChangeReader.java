package org.graceful.dsl.values;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.gnl.ApprovalDecl;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.JobDecl;
import org.graceful.dsl.gnl.LossDecl;
import org.graceful.dsl.gnl.ObjectiveSetting;
import org.graceful.dsl.gnl.TrafficDecl;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.InputLimit;
import org.graceful.dsl.validation.Reporter;
import org.graceful.engine.change.AcceptedLoss;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.Objective;
import org.graceful.engine.change.Rule;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.review.Window;

/**
 * Reads the parts of a change and puts them together. It takes all traffic without errors that the
 * file sees, whether inline or from a table.
 */
public record ChangeReader(Reporter reporter, Map<TrafficDecl, TrafficMatrix> traffic) {

  /**
   * The change, if its network, traffic and jobs are sound. Rules and limits with errors are left
   * out of it, so it must not be planned if there are any.
   *
   * @param start the network as the change finds it; empty if that is not known
   */
  public Optional<ValidChange> read(ChangeDecl change, Optional<Network> start) {
    if (InputLimit.RULES.isExceededBy(
        change.getRules().size() + change.getLimits().size() + change.getLosses().size())) {
      reporter.report(reporter.atName(change), Code.TOO_LARGE, InputLimit.RULES.refusal());
      return Optional.empty();
    }
    Optional<List<TrafficMatrix>> matrices = new TrafficUseReader(reporter, traffic).read(change);
    return start.flatMap(
        network ->
            read(
                change,
                network,
                matrices.map(all -> new RetiredTraffic(reporter, change, network).leftOutOf(all))));
  }

  private Optional<ValidChange> read(
      ChangeDecl declaration, Network network, Optional<List<TrafficMatrix>> matrices) {
    JobReader jobReader = new JobReader(reporter, network);
    Optional<Map<Job, JobDecl>> jobs = jobReader.read(declaration);
    List<Limit> limits = new LimitReader(reporter, network).read(declaration.getLimits());
    ChangeDetails details = new DetailsReader(reporter).read(declaration, jobs.orElse(Map.of()));
    List<Acceptance> acceptances = new AcceptanceReader(reporter).read(declaration);
    if (jobs.isEmpty()) {
      return Optional.empty();
    }
    OperationLookup operations =
        new OperationLookup(reporter, network, jobs.get(), jobReader.pairs());
    Map<Rule, EObject> rules = new LinkedHashMap<>(jobReader.rules());
    rules.putAll(new RuleReader(reporter, operations).read(declaration.getRules()));
    WrittenOrder order = new OrderReader(reporter, operations).read(declaration);
    if (matrices.isEmpty()) {
      return Optional.empty();
    }
    Change change =
        Change.of(declaration.getName(), network, matrices.get())
            .with(Change.JOBS, List.copyOf(jobs.get().keySet()))
            .with(Change.PAIRS, jobReader.pairs())
            .with(Change.WORK_TIMES, details.durations())
            .with(
                Change.OBJECTIVE,
                Optional.ofNullable(declaration.getObjective())
                    .map(ChangeReader::objective)
                    .orElse(Objective.DEFAULT))
            .with(Change.LIMITS, limits)
            .with(Change.RULES, List.copyOf(rules.keySet()))
            .with(
                Change.ACCEPTED_LOSSES,
                declaration.getLosses().stream().flatMap(loss -> accepted(loss).stream()).toList())
            .with(
                Change.ACCEPTS_OWN_LOSS, declaration.getLosses().stream().anyMatch(LossDecl::isOwn))
            .with(Change.WINDOW, details.windowLength().orElse(null))
            .with(Change.AVOIDS_MICRO_LOOPS, declaration.isAvoidMicroloops())
            .with(
                Change.REPORTS_FAILURES,
                declaration.isReportFailures()
                    || limits.stream().anyMatch(limit -> !(limit instanceof Limit.OnUtilisation)))
            .with(
                Change.BARRED,
                declaration.getBarred().stream()
                    .<Equipment>flatMap(
                        target -> new EquipmentLookup(network).find(target).stream())
                    .distinct()
                    .toList());
    change = new TrafficUseReader(reporter, traffic).withSamples(declaration, change, details);
    new JobCombinations(reporter, change, jobs.get()).check();

    return Optional.of(new ValidChange(declaration, change, details, order, rules, acceptances));
  }

  /** The window of a change that may have any errors, if that much can be read. */
  public static Optional<Window> windowOf(ChangeDecl change) {
    return Optional.ofNullable(change.getWindow())
        .filter(window -> window.getStart() != null && window.getEnd() != null)
        .flatMap(new DetailsReader(new Reporter(LinkedFile.of(change)))::window);
  }

  /** Likewise, the date of an approval. */
  public static Optional<LocalDate> dateOf(ApprovalDecl approval) {
    return new DetailsReader(new Reporter(LinkedFile.of(approval)))
        .date(approval, Literals.APPROVAL_DECL__DATE);
  }

  private static Objective objective(ObjectiveSetting setting) {
    if (setting.isRisk()) {
      return Objective.RISK;
    }
    return new Objective(
        Objective.Aggregate.valueOf(setting.getAggregate().toUpperCase(Locale.ROOT)),
        Metric.valueOf(setting.getMetric().toUpperCase(Locale.ROOT)));
  }

  private static List<AcceptedLoss> accepted(LossDecl loss) {
    if (loss.isOwn()) {
      return List.of();
    }
    return EquipmentLookup.name(loss.getRouter())
        .map(AcceptedLoss::of)
        .orElseGet(
            () ->
                List.of(
                    new AcceptedLoss(
                        EquipmentLookup.name(loss.getSource()).orElse(null),
                        EquipmentLookup.name(loss.getDestination()).orElse(null))));
  }
}
