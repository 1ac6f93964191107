package org.graceful.plans.check;

import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.scoping.LinkedFile;

/** The diagnosis of a change whose result is there, but that is not marked done. */
public final class AlreadyDone {
  private AlreadyDone() {}

  static Diagnostic inNetwork(ChangeDecl change) {
    return diagnostic(
        change,
        "The network already shows the result of this change, so it gets no ticket. If it was run, mark it with 'graceful done'.");
  }

  /** It is a doubt only for a change that accepts it. Any other has nothing left to review. */
  public static void noteInConfigs(CheckedChange change, Findings findings) {
    Doubt doubt =
        Doubt.of(
            change.nameLocation(),
            Code.ALREADY_DONE,
            "The configs already show the result of this change.");
    if (change.acceptanceOf(doubt).isPresent()) {
      findings.doubt(change, doubt);
    } else {
      findings.report(
          diagnostic(
              change.declaration(),
              doubt.unknown()
                  + " If it was run, mark it with 'graceful done'. If the routers do not have these configs yet, add 'accept already-done \"REASON\"' to get a ticket."));
    }
  }

  private static Diagnostic diagnostic(ChangeDecl change, String message) {
    return Diagnostic.of(
            LinkedFile.of(change).locate(change, Literals.NAMED__NAME), Code.ALREADY_DONE, message)
        .inChange(change.getName());
  }
}
