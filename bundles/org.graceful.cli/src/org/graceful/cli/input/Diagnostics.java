package org.graceful.cli.input;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.graceful.cli.console.Console;
import org.graceful.cli.console.ProgressBar;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.Location;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.history.SinceApproval;

/** Prints diagnostics as compilers do, so that editors and CI systems can link to them. */
public final class Diagnostics {
  private static final int MOST_CHANGES = 20;

  private Diagnostics() {}

  /** Spells a location as {@code file:line:column}. */
  public static String place(Location at) {
    return Console.display(at.file()) + ":" + at.line() + ":" + at.column();
  }

  /** Prints {@code file:line:column: severity: message [code]} on standard error. */
  public static void print(Diagnostic diagnostic, Console console) {
    String place = place(diagnostic.location());
    String message = diagnostic.message() + " [" + diagnostic.code().id() + "]";
    switch (diagnostic.severity()) {
      case ERROR -> console.error(place, message);
      case WARNING -> console.warning(place, message);
      case INFO -> console.note(place, message);
    }
  }

  /** Prints what git history shows to have changed since each of those approvals that is stale. */
  public static void explainStaleApprovals(
      CheckedFile file, Predicate<Diagnostic> wanted, Console console) {
    Set<String> explained = new HashSet<>();
    for (Diagnostic stale : file.diagnostics()) {
      if (stale.code() == Code.STALE_APPROVAL
          && wanted.test(stale)
          && explained.add(stale.change().orElseThrow())) {
        SinceApproval since;
        try (ProgressBar progress = console.progress()) {
          since = SinceApproval.of(file, stale.change().orElseThrow(), progress);
        }
        if (!since.changes().isEmpty()) {
          console.note(place(stale.location()), since.summary());
          since.changes().stream()
              .limit(MOST_CHANGES)
              .forEach(change -> console.err().line("  " + change.label()));
        }
        if (since.changes().size() > MOST_CHANGES) {
          console.err().line("  and " + (since.changes().size() - MOST_CHANGES) + " more");
        }
      }
    }
  }
}
