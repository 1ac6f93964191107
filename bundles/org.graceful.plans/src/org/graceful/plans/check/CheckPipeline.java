package org.graceful.plans.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.NetworkDecl;
import org.graceful.dsl.source.LocalPaths;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.syntax.GnlSyntax;
import org.graceful.dsl.validation.Reporter;
import org.graceful.dsl.values.DoneMark;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.backout.BackOutPlanner;
import org.graceful.plans.timeline.NearbyChanges;
import org.graceful.plans.timeline.PlanOutlines;
import org.graceful.text.InputException;
import org.graceful.text.spelling.Prose;

/** The stages of a check: load, validate the changes, simulate them, run the further checks. */
public final class CheckPipeline {
  private final GnlSyntax syntax;
  private final List<FileCheck> furtherChecks;
  private final LoadedPlanCache plans = new LoadedPlanCache();
  private final TableCache tables = new TableCache();
  private final PlanOutlines outlines = new PlanOutlines();

  public CheckPipeline(GnlSyntax syntax, List<FileCheck> furtherChecks) {
    this.syntax = syntax;
    this.furtherChecks = List.copyOf(furtherChecks);
  }

  /** Runs the stages. Several threads may call this at once. */
  public CheckedFile run(Path path, Sources sources, Depth depth, Progress progress) {
    return run(path, sources, depth, Map.of(), progress);
  }

  /** Likewise, but takes over the simulations of written orders, by the name of their change. */
  public CheckedFile run(
      Path path,
      Sources sources,
      Depth depth,
      Map<String, Assessment> simulated,
      Progress progress) {
    Path file = LocalPaths.tidy(path);
    Findings findings = new Findings();
    TrafficLoader traffic = new TrafficLoader(tables, sources, findings);
    LoadedPlan plan;
    try {
      plan =
          new PlanLoader(syntax, plans, sources, traffic::load, findings, progress).loadRoot(file);
    } catch (InputException unreadable) {
      plan = emptyPlanFor(file, unreadable, progress);
      plan.diagnostics().forEach(findings::report);
    }
    if (plan.listed().isRecord()) {
      return new CheckedFile(plan, traffic.traffic(), List.of(), List.of(), findingsOfRecord(plan));
    } else if (!plan.isComplete()) {
      return new CheckedFile(plan, traffic.traffic(), List.of(), List.of(), findings);
    }
    PlanChanges reader =
        new PlanChanges(
            plan, traffic.traffic(), nearby(plan, sources, progress), findings, progress);
    List<CheckedChange> valid = reader.read();
    for (CheckedChange change : plannable(valid, findings, Diagnostic::preventsPlanning)) {
      progress.checkCancelled();
      RuleDiagnostics.of(change).forEach(findings::report);
    }
    List<CheckedChange> atSomeHour =
        plannable(
            valid, findings, each -> each.preventsPlanning() && !each.code().concernsSamples());
    List<CheckedChange> changes = plannable(valid, findings, Diagnostic::preventsPlanning);
    if (depth == Depth.FULL) {
      for (CheckedChange change : changes) {
        Optional.ofNullable(simulated.get(change.name()))
            .or(() -> simulate(change, findings, progress))
            .ifPresent(
                written -> {
                  findings.assessment(change, written);
                  reader.doubtUnordered(change, written);
                });
      }
      for (FileCheck check : furtherChecks) {
        // Each sees the doubts that those before it have found.
        check.check(
            new CheckedFile(plan, traffic.traffic(), changes, atSomeHour, findings),
            findings,
            progress);
      }
    }
    return new CheckedFile(plan, traffic.traffic(), changes, atSomeHour, findings);
  }

  /** The changes around those of a checked plan. */
  public NearbyChanges nearby(CheckedFile file, Sources sources, Progress progress) {
    return nearby(file.plan(), sources, progress);
  }

  private NearbyChanges nearby(LoadedPlan plan, Sources sources, Progress progress) {
    PlanLoader others =
        new PlanLoader(syntax, plans, sources, any -> List.of(), new Findings(), progress);
    return new NearbyChanges(
        plan.listed(),
        outlines,
        sources,
        file -> {
          try {
            return Optional.of(others.loadRoot(file).listed());
          } catch (InputException goneMeanwhile) {
            return Optional.empty();
          }
        });
  }

  /** Only what no other file can have caused. */
  private static Findings findingsOfRecord(LoadedPlan plan) {
    Findings findings = new Findings();
    Reporter reporter = new Reporter(plan.document());
    plan.document()
        .declarations(ChangeDecl.class)
        .forEach(change -> DoneMark.read(change, reporter));
    reporter.diagnostics().forEach(findings::report);
    if (!plan.document().declarations(NetworkDecl.class).isEmpty()) {
      plan.diagnostics().filter(Diagnostic::isError).forEach(findings::report);
    }
    return findings;
  }

  private LoadedPlan emptyPlanFor(Path file, InputException unreadable, Progress progress) {
    SourceText nothing = new SourceText(file, "");
    String reason = Prose.capitalised(unreadable.reason().replaceFirst("^is ", "this is "));
    Diagnostic error = Diagnostic.of(nothing.locate(0, 0), Code.UNREADABLE_FILE, reason);
    return new LoadedPlan(syntax.refuse(nothing, error), List.of(), progress);
  }

  private static List<CheckedChange> plannable(
      List<CheckedChange> changes, Findings findings, Predicate<Diagnostic> obstacle) {
    Set<Optional<String>> blocked =
        findings.diagnostics().stream()
            .filter(obstacle)
            .map(Diagnostic::change)
            .collect(Collectors.toSet());
    return blocked.contains(Optional.empty())
        ? List.of()
        : changes.stream().filter(change -> !blocked.contains(Optional.of(change.name()))).toList();
  }

  private static Optional<Assessment> simulate(
      CheckedChange change, Findings findings, Progress progress) {
    Optional<Assessment> assessment =
        change
            .writtenOrder()
            .map(order -> new Assessor(change.change(), progress).assess(order))
            .map(written -> written.with(new BackOutPlanner(written, progress).findings()));
    assessment.ifPresent(
        simulated -> StepDiagnostics.of(change, simulated, progress).forEach(findings::report));
    return assessment;
  }
}
