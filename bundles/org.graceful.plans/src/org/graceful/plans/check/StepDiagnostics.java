package org.graceful.plans.check;

import java.util.List;
import java.util.stream.Collectors;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.print.ChangePrinter;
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

  /** Said once, on the step that meets it. */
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
    String causes =
        finding.causes().stream()
            .limit(CAUSES_SHOWN)
            .map(Reroute::message)
            .collect(Collectors.joining("; "));
    String text =
        finding.message()
            + forcedBy(finding)
            + (causes.isEmpty() ? "" : ". Cause: " + causes)
            + (finding.advice().isEmpty() ? "" : ". " + finding.advice());
    Location at = change.nameLocation();
    if (finding.kind() == Finding.Kind.WINDOW_TOO_SHORT) {
      at = change.windowLocation().orElseThrow();
      text = Prose.capitalised(text);
    } else if (finding.step() == 0) {
      text = Prose.capitalised(text);
    } else {
      at = change.steps().get(finding.step() - 1).location();
      text =
          "Step %s (%s): %s"
              .formatted(
                  finding.step(),
                  ChangePrinter.operation(change.change().network(), operation(finding)),
                  text);
    }
    return Diagnostic.of(at, Code.of(finding.kind()), Prose.sentence(text))
        .withFixes(fixes(finding))
        .inChange(change.name());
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

  private String forcedBy(Finding finding) {
    if (cut == null
        || !(finding.violation() instanceof Violation.OverLimit over)
        || over.inside() != null
        || over.limit().stated() instanceof Limit.OnLink) {
      return "";
    }
    Maintain outage = cut.outage();
    boolean here =
        outage == null
            ? finding.step() == change.steps().size()
            : operation(finding).equals(outage.down());
    return here ? ". No order or weight can help: " + cut.message() : "";
  }

  private Operation operation(Finding finding) {
    return assessment.steps().get(finding.step() - 1).operation();
  }
}
