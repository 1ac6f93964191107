package org.graceful.plans.approval;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.edit.StatementEdits;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.engine.Progress;
import org.graceful.engine.review.Review;
import org.graceful.plans.check.Approval;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.FileCheck;
import org.graceful.plans.check.Findings;
import org.graceful.plans.timeline.ListedChange;
import org.graceful.text.spelling.Prose;
import org.graceful.tickets.TicketHeading;

/**
 * Marks the approvals and the ticket files that are for something else than the change as it is.
 */
public final class ApprovalCheck implements FileCheck {
  @Override
  public void check(CheckedFile file, Findings findings, Progress progress) {
    SavedTickets saved = new SavedTickets();
    for (ListedChange listed : file.listedChanges()) {
      progress.checkCancelled();
      if (listed.isDone() || listed.declaration().getNetwork() == null) {
        continue;
      }
      Optional<CheckedChange> change = file.change(listed.name());
      List<Approval> approvals = Approval.of(listed.declaration());
      List<SavedTickets.Saved> tickets = saved.of(listed.declaration());
      tickets.forEach(ticket -> findings.dependsOn(ticket.file()));
      List<Diagnostic> found = new ArrayList<>();
      approvals.stream()
          .filter(approval -> Fingerprint.isFromLaterRelease(approval.fingerprint()))
          .map(ApprovalCheck::unknown)
          .forEach(found::add);
      if (change.isPresent() && !(approvals.isEmpty() && tickets.isEmpty())) {
        ChangeReview review = new ChangeReview(file, change.get(), progress);
        Approvals judged = review.approvals();
        judged
            .stale()
            .forEach(approval -> found.add(stale(approval, judged.whyStale(approval), file)));
        tickets.forEach(
            ticket ->
                fault(ticket.heading(), change.get(), review)
                    .ifPresent(fault -> found.add(stale(ticket, fault, listed, file))));
        if (approvals.stream()
            .anyMatch(approval -> approval.fingerprint().equals(judged.newFingerprint()))) {
          findings.figures(change.get(), review.figures());
        }
      } else if (change.isEmpty() && !file.looksDone(listed.name())) {
        approvals.stream()
            .filter(approval -> !Fingerprint.isFromLaterRelease(approval.fingerprint()))
            .forEach(
                approval ->
                    found.add(
                        stale(
                                approval,
                                List.of(
                                    "the plan now has errors"
                                        + (listed.work().isStated()
                                            ? ". If it was run, mark it with 'graceful done'. If not, mend them"
                                            : "")),
                                file)
                            .withFixes(List.of())));
        tickets.forEach(
            ticket -> found.add(stale(ticket, "the plan now has errors", listed, file)));
      }
      found.forEach(each -> findings.report(each.inChange(listed.name())));
    }
  }

  private static Optional<String> fault(
      TicketHeading ticket, CheckedChange change, ChangeReview review) {
    if (!review.approvals().isFingerprint(ticket.fingerprint())) {
      return Optional.of(
          ticket.fingerprint().startsWith(review.approvals().newFingerprint() + ",")
              ? "its approval is stale or has been replaced"
              : "it is for another version of the change");
    }
    List<String> unnamed =
        change.start().earlierNames().stream().filter(earlier -> !ticket.names(earlier)).toList();
    if (!unnamed.isEmpty()) {
      return Optional.of("it does not say that the change relies on " + Prose.allOf(unnamed));
    }
    boolean mayRun =
        review.errors().isEmpty()
            && review
                .changeRecord()
                .filter(now -> now.status() == Review.Status.REVIEWED)
                .isPresent();
    return ticket.reviewed() && !mayRun
        ? Optional.of("it says REVIEWED, which no longer holds")
        : Optional.empty();
  }

  private static Diagnostic stale(
      SavedTickets.Saved ticket, String fault, ListedChange change, CheckedFile file) {
    return Diagnostic.of(
        file.document().locate(change.declaration(), Literals.NAMED__NAME),
        Code.STALE_TICKET,
        "The %s does not match the plan: %s. Do not run it. Write it again, or delete it."
            .formatted(ListedChange.labelFrom(file.file(), "ticket", ticket.file()), fault));
  }

  private static Diagnostic stale(Approval approval, List<String> reasons, CheckedFile file) {
    return Diagnostic.of(
            approval.location(),
            Code.STALE_APPROVAL,
            "This approval is stale. Since %s approved on %s, %s. Have it reviewed again."
                .formatted(approval.reviewer(), approval.date(), String.join("; ", reasons)))
        .withFixes(
            List.of(
                new Fix(
                    "Remove the stale approval",
                    List.of(new StatementEdits(file.source()).remove(approval.location())))));
  }

  private static Diagnostic unknown(Approval approval) {
    return Diagnostic.of(
        approval.location(),
        Code.UNKNOWN_FINGERPRINT,
        "A newer release of Graceful wrote this fingerprint, so the approval does not count here. Upgrade to check it.");
  }
}
