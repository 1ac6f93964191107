package org.graceful.ide.problems;

import java.util.Optional;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.engine.assess.Severity;
import org.graceful.ide.fixes.QuickFixes;
import org.graceful.ide.session.ChangeResult;
import org.graceful.ide.session.FileResult;
import org.graceful.ide.session.SearchState;

/** What can be done about a diagnostic, as far as that is known without simulating. */
public final class FixAvailability {
  private FixAvailability() {}

  /** False for a note that only informs, and so has no place in a list of things to mend. */
  public static boolean asksForAction(Diagnostic problem) {
    return problem.severity() != Severity.INFO
        || !problem.fixes().isEmpty()
        || problem.code() == Code.TOO_MANY_ERRORS;
  }

  /** Whether a quick fix is sure to be on offer. */
  public static boolean hasFix(Diagnostic problem, Optional<FileResult> result) {
    Optional<ChangeResult> change = changeOf(problem, result);
    boolean tooFull = problem.code() == Code.LIMIT_EXCEEDED || problem.code() == Code.OVERLOAD;
    return QuickFixes.hasOwnFix(problem)
        || QuickFixes.mayFix(problem) && change.flatMap(ChangeResult::better).isPresent()
        || tooFull && change.flatMap(known -> known.search().relief()).isPresent();
  }

  /** Whether it has a fix, or a search that has not had its turn may find one. */
  public static boolean mayHaveFix(Diagnostic problem, Optional<FileResult> result) {
    return hasFix(problem, result)
        || QuickFixes.mayFix(problem)
            && changeOf(problem, result)
                .filter(
                    change ->
                        change.search().status() != SearchState.Status.DONE
                            && change.search().status() != SearchState.Status.REFUSED)
                .isPresent();
  }

  private static Optional<ChangeResult> changeOf(Diagnostic problem, Optional<FileResult> result) {
    return result.flatMap(known -> problem.change().flatMap(known::change));
  }
}
