package org.graceful.plans.doubts;

import static org.graceful.plans.InlinePlans.assertFinds;
import static org.graceful.plans.InlinePlans.change;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.assess.Severity;
import org.graceful.engine.review.ChangeRecord;
import org.graceful.engine.review.Review;
import org.graceful.engine.review.StatedDoubt;
import org.graceful.plans.InlinePlans;
import org.graceful.plans.approval.ChangeReview;
import org.graceful.plans.approval.Fingerprint;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AcceptanceTest {
  private static final LocalDate DAY = LocalDate.of(2027, 1, 10);
  private static final String ACCEPT = "accept unmodelled-feature \"The policy is idle\"";

  private static String doubtful(String statements) {
    return change("maintain link ab\n  " + statements)
        .replace("router c", "router c unmodelled \"SR policies\"");
  }

  private static ChangeReview review(String text) {
    CheckedFile file = InlinePlans.check(text, Depth.FULL);
    return new ChangeReview(file, file.changes().get(0));
  }

  private static List<Code> warnings(String text) {
    return InlinePlans.check(text, Depth.FULL).diagnostics().stream()
        .filter(found -> found.severity() != Severity.INFO)
        .map(Diagnostic::code)
        .toList();
  }

  @Test
  void anOpenDoubtWarnsAndStopsTheApprovalAndTheTicket() {
    ChangeReview review = review(doubtful(""));

    assertEquals(List.of(Code.UNMODELLED_FEATURE), warnings(doubtful("")));
    assertEquals(Optional.of("has an open doubt (unmodelled-feature)"), review.obstacleToTicket());
    assertThrows(IllegalStateException.class, () -> review.approve("noc", DAY));
    assertEquals(
        List.of(Code.OPEN_DOUBT, Code.APPROVAL_REQUIRED),
        review.unmetRequirements().stream().map(Diagnostic::code).toList());
  }

  @Test
  void aSyntaxErrorElsewhereIsNotBlamedOnAnAcceptance() {
    List<Diagnostic> errors =
        InlinePlans.check(doubtful(ACCEPT + "\n  limit mlo 80%"), Depth.FULL).diagnostics();

    assertEquals(
        List.of("Unexpected 'mlo'. Did you mean 'mlu'?"),
        errors.stream().map(Diagnostic::message).toList());
  }

  @Test
  void anAcceptedDoubtIsNoWarningAndReachesTheTicketWithItsReason() {
    ChangeReview review = review(doubtful(ACCEPT));

    assertEquals(List.of(), warnings(doubtful(ACCEPT)));
    assertEquals(Optional.empty(), review.obstacleToTicket());
    assertEquals(
        List.of("The policy is idle"),
        review.changeRecord().orElseThrow().acceptedDoubts().stream()
            .map(StatedDoubt::reason)
            .toList());
  }

  @Test
  void aForcedTicketIsADraftDespiteAStoredApproval() {
    String approval =
        "approved by \"noc\" on \"2027-01-10\" fingerprint \"%s\""
            .formatted(
                Fingerprint.ofWritten(InlinePlans.check(doubtful(""), Depth.FULL).changes().get(0))
                    .orElseThrow()
                    .versionTwo());
    ChangeRecord forced = review(doubtful(approval)).changeRecord().orElseThrow();

    assertEquals(Review.Status.REVIEWED, forced.review().status());
    assertEquals(Review.Status.DRAFT, forced.status());
  }

  @Test
  void anotherReasonNeedsAnotherApproval() {
    String approved =
        TextEdit.apply(doubtful(ACCEPT), review(doubtful(ACCEPT)).approve("noc", DAY));

    assertEquals(Review.Status.REVIEWED, review(approved).approvals().review().status());
    assertEquals(
        Review.Status.STALE,
        review(approved.replace("idle", "small")).approvals().review().status());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "  ", "...", "TODO", "REASON", "<reason>", "?"})
  void aPlaceholderIsNoReason(String reason) {
    assertFinds(
        Code.BAD_ACCEPTANCE,
        change("maintain link ab accept config-drift «\"" + reason + "\"»"),
        "needs a reason");
  }

  @Test
  void aReasonCannotBeLeftOut() {
    assertFinds(
        Code.BAD_ACCEPTANCE, change("«accept config-drift» maintain link ab"), "needs a reason");
  }

  @Test
  void onlyDoubtsCanBeAccepted() {
    assertFinds(
        Code.BAD_ACCEPTANCE,
        change("maintain link ab accept «limit-exceeded» \"It is night\""),
        "is no doubt");
    String slip = change("maintain link ab accept «guesed-capacity» \"Asked\"");
    Diagnostic unknown = assertFinds(Code.BAD_ACCEPTANCE, slip, "is not the code of a doubt");
    assertTrue(InlinePlans.fixed(slip, unknown).contains("accept guessed-capacity"));
  }

  @Test
  void aCodeIsAcceptedOnce() {
    assertFinds(Code.REPEATED_SETTING, doubtful(ACCEPT + " «" + ACCEPT + "»"), "already");
  }

  @Test
  void anAcceptanceThatMeetsNoDoubtIsPointedOut() {
    String marked = change("maintain link ab\n  «" + ACCEPT + "»");
    Diagnostic needless =
        assertFinds(Code.NEEDLESS_ACCEPTANCE, marked, "No unmodelled-feature doubt", Depth.FULL);

    assertEquals(change("maintain link ab"), InlinePlans.fixed(marked, needless));
  }
}
