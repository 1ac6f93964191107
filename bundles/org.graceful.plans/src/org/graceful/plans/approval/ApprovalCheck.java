package org.graceful.plans.approval;

import java.util.List;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.engine.Progress;
import org.graceful.plans.check.Approval;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.FileCheck;
import org.graceful.plans.check.Findings;

/** Marks the approvals that were given for something else than the change as it is. */
public final class ApprovalCheck implements FileCheck {
  @Override
  public void check(CheckedFile file, Findings findings, Progress progress) {
    for (CheckedChange change : file.changes()) {
      progress.checkCancelled();
      if (!change.approvals().isEmpty()) {
        Approvals approvals = new Approvals(change, progress);
        approvals
            .stale()
            .forEach(
                approval ->
                    findings.report(stale(approval, change, approvals).inChange(change.name())));
        change.approvals().stream()
            .filter(approval -> Fingerprint.isFromLaterRelease(approval.fingerprint()))
            .forEach(approval -> findings.report(unknown(approval).inChange(change.name())));
      }
    }
  }

  private static Diagnostic stale(Approval approval, CheckedChange change, Approvals approvals) {
    String what =
        approvals.isForThisPlan(approval)
            ? "the doubts that the change accepts are no longer"
            : "the change, its network or its traffic is not";
    return Diagnostic.of(
            approval.location(),
            Code.STALE_APPROVAL,
            "This approval is stale: %s what %s approved on %s. Have it reviewed again."
                .formatted(what, approval.reviewer(), approval.date()))
        .withFixes(
            List.of(
                new Fix("Remove the stale approval", List.of(change.remove(approval.location())))));
  }

  private static Diagnostic unknown(Approval approval) {
    return Diagnostic.of(
        approval.location(),
        Code.UNKNOWN_FINGERPRINT,
        "A newer release of Graceful wrote this fingerprint, so the approval does not count here. Upgrade to check it.");
  }
}
