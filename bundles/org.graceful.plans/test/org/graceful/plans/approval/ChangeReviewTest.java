package org.graceful.plans.approval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.review.Review;
import org.graceful.plans.InlinePlans;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChangeReviewTest {
  private static final LocalDate DAY = LocalDate.of(2027, 1, 10);
  private static final String PLAN =
      InlinePlans.change("maintain link ab takes 1h\n  limit mlu 90%");

  private static CheckedFile check(String text) {
    return InlinePlans.check(text, Depth.FULL);
  }

  private static ChangeReview review(String text) {
    CheckedFile file = check(text);
    return new ChangeReview(file, file.changes().get(0));
  }

  private static String approve(String text, String reviewer) {
    return TextEdit.apply(text, review(text).approve(reviewer, DAY));
  }

  private static List<Diagnostic> found(Code code, String text) {
    return check(text).diagnostics().stream().filter(each -> each.code() == code).toList();
  }

  @Test
  void anApprovalAddsOneLineAndAnEditMakesItStale() {
    String approved = approve(PLAN, "noc");
    String edited = approved.replace("4G", "4.4G");

    assertEquals(
        PLAN,
        approved.replaceFirst(
            " *approved by \"noc\" on \"2027-01-10\" fingerprint \"v3:[0-9a-f]{32}\" reviewed .*\n",
            ""));
    assertEquals(Review.Status.DRAFT, review(PLAN).approvals().review().status());
    assertEquals(Review.Status.REVIEWED, review(approved).approvals().review().status());
    assertEquals(List.of(), found(Code.STALE_APPROVAL, approved));
    assertEquals(Review.Status.STALE, review(edited).approvals().review().status());
    Diagnostic stale = found(Code.STALE_APPROVAL, edited).get(0);
    assertEquals(edited.indexOf("approved by"), stale.location().offset());
    assertEquals(PLAN.replace("4G", "4.4G"), TextEdit.apply(edited, stale.fixes().get(0).edits()));
  }

  @Test
  void severalReviewersStandSideBySideAndNobodyTwice() {
    String twice = approve(approve(PLAN, "noc"), "peering \"west\"");

    assertEquals(
        List.of(
            new Review.SignOff("noc", DAY, true),
            new Review.SignOff("peering \"west\"", DAY, true)),
        review(twice).approvals().review().signOffs());
    assertEquals(twice, approve(twice, " noc "));
  }

  @Test
  void aNewApprovalReplacesTheStaleOnesAndKeepsTheLineEndings() {
    String edited = PLAN.replace("90%", "95%").replace("\n", "\r\n");
    String stale = approve(approve(PLAN, "one"), "two").replace("90%", "95%").replace("\n", "\r\n");

    assertEquals(approve(edited, "three"), approve(stale, "three"));
  }

  @Test
  void aChangeWithErrorsCannotBeApproved() {
    ChangeReview overloaded = review(PLAN.replace("90%", "50%"));

    assertEquals(Code.LIMIT_EXCEEDED, overloaded.errors().get(0).code());
    assertThrows(IllegalStateException.class, () -> overloaded.approve("noc", DAY));
  }

  @Test
  void anIncompleteOrderIsNotWhatWasApproved() {
    String broken = approve(PLAN, "noc").replace("limit mlu", "order { down link ab } limit mlu");

    assertEquals(Review.Status.STALE, review(broken).approvals().review().status());
    assertTrue(review(broken).changeRecord().isEmpty());
  }

  @Test
  void anApprovalFromANewerReleaseDoesNotCountButIsKept() {
    String newer = approve(PLAN, "noc").replace("v3:", "v4:");

    assertEquals(1, found(Code.UNKNOWN_FINGERPRINT, newer).size());
    assertTrue(review(newer).approvals().missingApproval().isPresent());
    assertTrue(approve(newer, "noc").contains("v4:"));
  }

  @Test
  void stepsThatOverrunTheWindowAreWarnedOf() {
    String fits =
        PLAN.replace(
            "limit mlu",
            "window \"2027-01-12 01:00\" to \"2027-01-12 02:12\" zone \"UTC\" limit mlu");

    assertEquals(List.of(), found(Code.WINDOW_TOO_SHORT, fits));
    Diagnostic overrun = found(Code.WINDOW_TOO_SHORT, fits.replace("02:12", "02:11")).get(0);
    assertEquals(fits.indexOf("window"), overrun.location().offset());
  }

  @Test
  void aReviewerWhoApprovesAgainReplacesTheirOwnVersionOne() {
    CheckedChange change = check(PLAN).changes().get(0);
    String old = Fingerprint.ofWritten(change).orElseThrow().versionOne();
    String approved = approve(PLAN, "noc").replaceFirst("v3:.*", old + "\"");

    assertEquals(
        new Review(old, false, List.of(new Review.SignOff("noc", DAY, true))),
        review(approved).approvals().review());
    assertEquals(approve(PLAN, "noc"), approve(approved, "noc"));
    assertTrue(approve(approved, "peering").contains(old));
    assertTrue(review(approve(approved, "peering")).approvals().review().coversWording());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0min", "90s", "61min", "5"})
  void theTimeToConfirmIsOneThatRoutersTake(String time) {
    assertEquals(
        1,
        found(Code.BAD_TIME, PLAN.replace("limit mlu", "confirm within " + time + " limit mlu"))
            .size());
  }
}
