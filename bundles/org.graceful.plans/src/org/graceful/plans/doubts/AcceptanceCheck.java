package org.graceful.plans.doubts;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.values.Acceptance;
import org.graceful.engine.Progress;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.FileCheck;
import org.graceful.plans.check.Findings;

/**
 * Holds the doubts that other checks have found against each change's acceptances. An open doubt
 * becomes a warning, and an accepted one a note.
 */
public final class AcceptanceCheck implements FileCheck {
  @Override
  public void check(CheckedFile file, Findings findings, Progress progress) {
    for (CheckedChange change : file.changes()) {
      Stream.concat(
              change.doubts().stream().map(doubt -> diagnostic(change, doubt)), needless(change))
          .forEach(found -> findings.report(found.inChange(change.name())));
    }
    // The warnings on the declarations would tell the author of these changes nothing new.
    Code.doubts().stream().filter(code -> isAccepted(file, code)).forEach(findings::accept);
  }

  /** The warning or the note for a doubt that bears on the change. */
  public static Diagnostic diagnostic(CheckedChange change, Doubt doubt) {
    Optional<Acceptance> acceptance = change.acceptanceOf(doubt);
    if (acceptance.isPresent()) {
      return Diagnostic.of(
              acceptance.get().location(), Code.ACCEPTED_DOUBT, "Accepted: " + doubt.unknown())
          .withFixes(doubt.fixes());
    }
    String statement = "accept " + doubt.code().id();
    Fix accept =
        new Fix(
            "Accept " + doubt.code().id() + ", and type the reason",
            List.of(change.addAfterJobs(statement + " \"\"")));
    return Diagnostic.of(
            doubt.location(),
            doubt.code(),
            doubt.unknown()
                + " Settle this before the review, or add '"
                + statement
                + " \"REASON\"'.")
        .withFixes(Stream.concat(doubt.fixes().stream(), Stream.of(accept)).toList());
  }

  private static boolean isAccepted(CheckedFile file, Code code) {
    List<Boolean> answers =
        file.changes().stream()
            .flatMap(
                change ->
                    change.doubts().stream()
                        .filter(doubt -> doubt.code() == code)
                        .map(change::acceptanceOf))
            .map(Optional::isPresent)
            .toList();
    return !answers.isEmpty() && !answers.contains(false);
  }

  /** Which doubts bear on a change is only known once its order has been simulated. */
  private static Stream<Diagnostic> needless(CheckedChange change) {
    return change.acceptances().stream()
        .filter(acceptance -> change.assessment().isPresent())
        .filter(
            acceptance ->
                change.doubts().stream().noneMatch(doubt -> doubt.code() == acceptance.code()))
        .map(
            acceptance ->
                Diagnostic.of(
                        acceptance.location(),
                        Code.NEEDLESS_ACCEPTANCE,
                        "No "
                            + acceptance.code().id()
                            + " doubt bears on this change. Remove the acceptance, which would hide a later one.")
                    .withFixes(
                        List.of(
                            new Fix(
                                "Remove the acceptance",
                                List.of(change.remove(acceptance.location()))))));
  }
}
