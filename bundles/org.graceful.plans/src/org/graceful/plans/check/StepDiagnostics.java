package org.graceful.plans.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.source.Location;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Finding;
import org.graceful.engine.assess.Reroute;
import org.graceful.engine.assess.Verdict;
import org.graceful.engine.assess.Violation;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.Router;
import org.graceful.engine.search.bound.Cut;
import org.graceful.engine.search.bound.CutSearch;
import org.graceful.text.spelling.Prose;
import org.jspecify.annotations.Nullable;

/** Spells the findings about a written order as diagnostics, each at its place in the text. */
final class StepDiagnostics {
  private static final int CAUSES_SHOWN = 3;

  private final CheckedChange change;
  private final Assessment assessment;

  /** Links that no routing keeps within the limit. They are named at one step only. */
  private final @Nullable Cut cut;

  private StepDiagnostics(CheckedChange change, Assessment assessment, @Nullable Cut cut) {
    this.change = change;
    this.assessment = assessment;
    this.cut = cut;
  }

  /** Broken rules are left out: they need no simulation, and are reported without one. */
  static List<Diagnostic> of(CheckedChange change, Assessment assessment, Progress progress) {
    Verdict verdict = assessment.verdict();
    Cut cut =
        verdict.has(Finding.Kind.LIMIT_EXCEEDED)
            ? CutSearch.overLimit(change.change(), progress).orElse(null)
            : null;
    return verdict.findings().stream()
        .filter(finding -> !(finding.violation() instanceof Violation.BrokenRule))
        .map(new StepDiagnostics(change, assessment, cut)::spell)
        .toList();
  }

  private Diagnostic spell(Finding finding) {
    boolean ofWindow = finding.kind() == Finding.Kind.WINDOW_TOO_SHORT;
    String headline = (ofWindow ? "" : change.stepPrefix(finding.step())) + finding.message();
    List<String> forced = forcedBy(finding).stream().toList();
    List<String> causes =
        finding.causes().stream().limit(CAUSES_SHOWN).map(Reroute::message).toList();
    List<String> sentences = new ArrayList<>(List.of(headline));
    sentences.addAll(forced);
    if (!causes.isEmpty()) {
      sentences.add("Cause: " + String.join("; ", causes));
    }
    if (!finding.advice().isEmpty()) {
      sentences.add(finding.advice());
    }
    Location at =
        ofWindow
            ? change.windowLocation().orElseThrow()
            : finding.step() == 0
                ? change.nameLocation()
                : change.steps().get(finding.step() - 1).location();
    Diagnostic whole =
        Diagnostic.of(at, Code.of(finding.kind()), Prose.capitalised(String.join(". ", sentences)))
            .withFixes(fixes(finding))
            .inChange(change.name());
    List<String> details =
        Stream.of(forced, causes, List.of(finding.advice()))
            .flatMap(List::stream)
            .filter(detail -> !detail.isEmpty())
            .map(detail -> detail.endsWith(".") ? detail : detail + ".")
            .toList();
    return forced.isEmpty() && causes.isEmpty()
        ? whole
        : whole.inParts(Prose.capitalised(headline), details);
  }

  private List<Fix> fixes(Finding finding) {
    if (finding.kind() == Finding.Kind.MICRO_LOOP && !change.change().avoidsMicroLoops()) {
      // A router is drained in one action, whatever the change asks.
      return operation(finding).job().target() instanceof Router
          ? List.of()
          : List.of(new Fix("Add 'avoid microloops'", List.of(change.append("avoid microloops"))));
    }
    return finding.violation() instanceof Violation.Stranding stranding && stranding.own()
        ? List.of(
            new Fix(
                "Accept the loss of routers' own traffic while they are down",
                List.of(change.append(LossAdvice.OWN_LOSS))))
        : List.of();
  }

  private Optional<String> forcedBy(Finding finding) {
    if (cut == null
        || !(finding.violation() instanceof Violation.OverLimit over)
        || over.inside() != null
        || over.limit().stated() instanceof Limit.OnLink) {
      return Optional.empty();
    }
    Maintain outage = cut.outage();
    boolean here =
        outage == null
            ? finding.step() == change.steps().size()
            : operation(finding).equals(outage.down());
    return here ? Optional.of("No order or weight can help: " + cut.message()) : Optional.empty();
  }

  private Operation operation(Finding finding) {
    return assessment.steps().get(finding.step() - 1).operation();
  }
}
