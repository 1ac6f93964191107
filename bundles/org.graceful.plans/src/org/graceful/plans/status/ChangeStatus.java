package org.graceful.plans.status;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.values.DoneMark;
import org.graceful.engine.Progress;
import org.graceful.engine.review.Review;
import org.graceful.engine.review.ReviewFigures;
import org.graceful.engine.review.StatedDoubt;
import org.graceful.engine.review.Window;
import org.graceful.plans.approval.ChangeReview;
import org.graceful.plans.approval.ReviewedOutcome;
import org.graceful.plans.check.Approval;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.timeline.ListedChange;
import org.graceful.text.spelling.Prose;

/**
 * Where one change stands.
 *
 * @param figures as they are now or, for a change that is over, as they were reviewed
 * @param approvers those whose approval holds, or held
 * @param earlier the changes that it relies on
 * @param remarks what somebody has to do about it, as sentences
 */
public record ChangeStatus(
    String name,
    Path file,
    Optional<String> title,
    Optional<Window> window,
    State state,
    Optional<ReviewFigures> figures,
    List<String> approvers,
    List<String> earlier,
    Optional<LocalDate> doneOn,
    List<String> remarks) {
  /** By window, and those without one last. */
  public static final Comparator<ChangeStatus> BY_TIME =
      Comparator.comparing(
              (ChangeStatus change) ->
                  change.window.map(window -> window.start().toInstant()).orElse(Instant.MAX))
          .thenComparingInt(change -> change.earlier.size())
          .thenComparing(ChangeStatus::name);

  /** In the order of a change's life. */
  public enum State {
    FAILING,
    DRAFT,
    REVIEWED,
    STALE,
    DONE;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Those of a fully checked plan. This tries each pending change's failures. */
  public static List<ChangeStatus> allIn(CheckedFile file, Progress progress) {
    return file.listedChanges().stream().map(change -> of(file, change, progress)).toList();
  }

  private static ChangeStatus of(CheckedFile file, ListedChange listed, Progress progress) {
    progress.checkCancelled();
    List<Diagnostic> own =
        file.diagnostics().stream()
            .filter(found -> ChangeReview.concerns(found, listed.name()))
            .toList();
    Optional<LocalDate> doneOn = file.done(listed.name()).map(DoneMark::date);
    Optional<CheckedChange> change =
        file.change(listed.name()).filter(each -> each.assessment().isPresent());
    Optional<ChangeReview> review = change.map(each -> new ChangeReview(file, each, progress));
    List<Approval> approvals = Approval.of(listed.declaration());
    State state =
        doneOn.isPresent() ? State.DONE : stateOf(own, review, file.looksDone(listed.name()));
    boolean over = doneOn.isPresent() || file.looksDone(listed.name());
    return new ChangeStatus(
        listed.name(),
        file.file(),
        Optional.ofNullable(listed.declaration().getTitle()),
        listed.window(),
        state,
        review
            .map(ChangeReview::figures)
            .or(
                () ->
                    approvals.stream()
                        .filter(any -> over)
                        .flatMap(approval -> ReviewedOutcome.in(approval).stream())
                        .map(ReviewedOutcome::figures)
                        .findFirst()),
        over
            ? approvals.stream().map(Approval::reviewer).distinct().toList()
            : review.stream()
                .flatMap(each -> each.approvals().review().signOffs().stream())
                .filter(Review.SignOff::current)
                .map(Review.SignOff::reviewer)
                .distinct()
                .toList(),
        change.map(each -> each.start().earlierNames()).orElse(List.of()),
        doneOn,
        doneOn.isPresent() ? List.of() : remarks(own, review));
  }

  private static State stateOf(
      List<Diagnostic> diagnostics, Optional<ChangeReview> review, boolean looksDone) {
    if (looksDone) {
      return State.STALE;
    } else if (review.isEmpty() || diagnostics.stream().anyMatch(Diagnostic::isError)) {
      return State.FAILING;
    }
    return switch (review.get().approvals().review().status()) {
      case DRAFT -> State.DRAFT;
      case STALE -> State.STALE;
      case REVIEWED -> review.get().obstacleToTicket().isPresent() ? State.STALE : State.REVIEWED;
    };
  }

  private static List<String> remarks(List<Diagnostic> diagnostics, Optional<ChangeReview> review) {
    Set<Code> ofReview =
        Set.of(Code.ALREADY_DONE, Code.STALE_APPROVAL, Code.STALE_TICKET, Code.UNKNOWN_FINGERPRINT);
    return Stream.of(
            diagnostics.stream()
                .filter(Diagnostic::isError)
                .limit(1)
                .map(error -> Prose.sentence(error.headline())),
            diagnostics.stream()
                .filter(found -> ofReview.contains(found.code()))
                .map(Diagnostic::message),
            review.stream()
                .flatMap(each -> each.doubts().stream())
                .filter(StatedDoubt::isOpen)
                .map(doubt -> "It has the open doubt " + doubt.code() + "."))
        .flatMap(each -> each)
        .distinct()
        .toList();
  }

  /** Whether its window has closed, and it is not marked done. */
  public boolean isOverdue(Instant now) {
    return state != State.DONE && window.filter(each -> each.isOver(now)).isPresent();
  }
}
