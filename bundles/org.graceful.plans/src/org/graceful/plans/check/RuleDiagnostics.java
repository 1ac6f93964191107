package org.graceful.plans.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.Location;
import org.graceful.engine.assess.Finding;
import org.graceful.engine.rules.Breach;
import org.graceful.engine.rules.Contradiction;
import org.graceful.engine.rules.RuleChecker;
import org.graceful.text.spelling.Prose;

/** Holds a change's rules against its written order and against each other. Needs no routing. */
final class RuleDiagnostics {
  private RuleDiagnostics() {}

  static List<Diagnostic> of(CheckedChange change) {
    RuleChecker checker = new RuleChecker(change.change());
    Optional<List<Breach>> breaches = change.writtenOrder().map(checker::breaches);
    if (breaches.isPresent() && breaches.get().isEmpty()) {
      return List.of();
    }
    List<Diagnostic> diagnostics = new ArrayList<>();
    Optional<Contradiction> contradiction = checker.contradiction();
    contradiction.ifPresent(found -> diagnostics.addAll(onRules(change, found)));
    // No order could mend the steps, so only the rules are marked.
    if (contradiction.filter(Contradiction::proven).isEmpty()) {
      breaches.orElse(List.of()).forEach(breach -> diagnostics.add(onStep(change, breach)));
    }
    return diagnostics;
  }

  private static List<Diagnostic> onRules(CheckedChange change, Contradiction contradiction) {
    Code code = contradiction.proven() ? Code.CONTRADICTORY_RULES : Code.DOUBTFUL_RULES;
    List<Location> places =
        contradiction.proven() && !contradiction.rules().isEmpty()
            ? contradiction.rules().stream().map(change::locationOf).toList()
            : List.of(change.nameLocation());
    String message = Prose.capitalised(contradiction.message());
    return places.stream()
        .map(place -> Diagnostic.of(place, code, message).inChange(change.name()))
        .toList();
  }

  private static Diagnostic onStep(CheckedChange change, Breach breach) {
    Location step = change.steps().get(breach.step() - 1).location();
    Code code = Code.of(Finding.Kind.of(breach));
    String advice =
        change.hasOrderBlock() || code != Code.IMPOSSIBLE_STEP
            ? ""
            : ". Let 'plan --write' write an order";
    return Diagnostic.of(
            step, code, Prose.sentence("Step " + breach.step() + ": " + breach.message() + advice))
        .inChange(change.name());
  }
}
