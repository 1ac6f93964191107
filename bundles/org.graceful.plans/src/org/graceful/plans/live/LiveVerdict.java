package org.graceful.plans.live;

import java.util.List;
import java.util.Optional;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.text.spelling.Prose;

/**
 * What the dumps say about one state.
 *
 * @param change the change that the step counts in, if the plan has one
 * @param step the number of steps that are taken to be done
 * @param fittingSteps if the dumps differ, the other steps near it after which they would not; 0 is
 *     before the change
 * @param confirmed the links and routers for which the operator's word was taken
 */
public record LiveVerdict(
    String network,
    Optional<String> change,
    int step,
    List<Diagnostic> diagnostics,
    List<Integer> fittingSteps,
    List<String> confirmed) {
  /** The answer, worst last. */
  public enum Outcome {
    AGREES,
    /** Nothing differs, but no dump can show all of the state. */
    INCONCLUSIVE,
    /** Nothing differs in what the dumps show, but they leave something out. */
    INCOMPLETE,
    DIFFERS
  }

  public LiveVerdict {
    diagnostics = List.copyOf(diagnostics);
    fittingSteps = List.copyOf(fittingSteps);
    confirmed = List.copyOf(confirmed);
  }

  public Outcome outcome() {
    if (has(Code.DATABASE_DIFFERS)) {
      return Outcome.DIFFERS;
    } else if (has(Code.DATABASE_INCOMPLETE)) {
      return Outcome.INCOMPLETE;
    }
    return diagnostics.isEmpty() ? Outcome.AGREES : Outcome.INCONCLUSIVE;
  }

  private boolean has(Code code) {
    return diagnostics.stream().anyMatch(each -> each.code() == code);
  }

  /** The answer as a sentence without its full stop. */
  public String summary() {
    String state =
        change
            .map(name -> "the state " + when(step) + (step == 0 ? " " : " of ") + name)
            .orElse("network " + network);
    String others =
        fittingSteps.isEmpty()
            ? ""
            : "; it fits the state "
                + Prose.anyOf(
                    fittingSteps.stream()
                        .map(other -> when(other) + (other == 0 ? " the change" : ""))
                        .toList());
    return switch (outcome()) {
      case AGREES ->
          "the database agrees with "
              + state
              + (confirmed.isEmpty()
                  ? ""
                  : "; you have checked " + Prose.allOf(confirmed) + " on the routers");
      case INCONCLUSIVE ->
          "the database CANNOT CONFIRM " + state + "; check on the routers what the errors name";
      case INCOMPLETE -> "the dumps are NOT ENOUGH to confirm " + state;
      case DIFFERS -> "the database DIFFERS from " + state + others;
    };
  }

  private static String when(int step) {
    return step == 0 ? "before" : "after step " + step;
  }
}
