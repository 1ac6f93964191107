package org.graceful.plans.approval;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.print.Words;
import org.graceful.dsl.source.TextEdit;
import org.graceful.dsl.values.RetiredEnds;
import org.graceful.engine.review.Review;
import org.graceful.engine.review.ReviewFigures;
import org.graceful.plans.check.Approval;
import org.graceful.plans.check.CheckedChange;

/** The approvals of a change, judged against the change as it is now. */
public final class Approvals {
  private static final int SEAL_DIGITS = 8;

  private final CheckedChange change;
  private final Evaluation now;
  private final OlderApprovals older;

  /** For each approval that this release can judge, why it is stale; nothing if it is not. */
  private final Map<Approval, List<String>> objections = new LinkedHashMap<>();

  /** Judges them, which simulates the change's failures and back-outs. */
  Approvals(CheckedChange change, Evaluation now, OlderApprovals older) {
    this.change = change;
    this.now = now;
    this.older = older;
    for (Approval approval : change.approvals()) {
      if (!Fingerprint.isFromLaterRelease(approval.fingerprint())) {
        objections.put(
            approval,
            isVersionThree(approval) ? objectionsTo(approval) : older.objectionsTo(approval));
      }
    }
  }

  private static boolean isVersionThree(Approval approval) {
    return approval.fingerprint().startsWith(Agreement.VERSION);
  }

  private List<String> objectionsTo(Approval approval) {
    Agreement agreement = now.agreement().orElse(null);
    if (agreement == null) {
      return List.of("its order is no longer complete");
    }
    List<String> reasons = new ArrayList<>();
    Optional<ReviewedOutcome> reviewed = outcomeOf(approval);
    if (!agreement.fingerprint().equals(approval.fingerprint())) {
      reasons.add(
          Agreement.describe(
              reviewed.isEmpty() ? List.of() : agreement.changedSince(approval.seal())));
    } else {
      reviewed.ifPresentOrElse(
          seen -> reasons.addAll(seen.exceededBy(now.outcome())),
          () -> reasons.add("the figures in it were edited"));
    }
    if (change.hasErrors()) {
      reasons.add("the change no longer passes");
    } else if (reasons.isEmpty()) {
      now.faultOfBackOuts(approval).ifPresent(reasons::add);
    }
    return reasons;
  }

  /** What the reviewer saw, unless the words have been edited. */
  private static Optional<ReviewedOutcome> outcomeOf(Approval approval) {
    return ReviewedOutcome.in(approval)
        .filter(
            any -> approval.seal().endsWith(check(approval.fingerprint(), approval.reviewed())));
  }

  private static String check(String fingerprint, List<String> reviewed) {
    CanonicalDigest digest = new CanonicalDigest();
    digest.add(fingerprint, CanonicalDigest.sequence(reviewed.stream()));
    return digest.digest().substring(0, SEAL_DIGITS);
  }

  /** The approvals, each judged against the change as it is. */
  public Review review() {
    // A later version covers more, and sorts later.
    String fingerprint =
        current()
            .map(Approvals::onTickets)
            .max(Comparator.naturalOrder())
            .orElseGet(this::newFingerprint);
    return new Review(
        fingerprint,
        !fingerprint.startsWith("v1:"),
        change.approvals().stream()
            .map(
                approval ->
                    new Review.SignOff(approval.reviewer(), approval.date(), isCurrent(approval)))
            .toList(),
        current()
            .filter(approval -> isVersionThree(approval) && onTickets(approval).equals(fingerprint))
            .findFirst()
            .flatMap(approval -> ReviewedBackOuts.in(approval, change.writtenOrder().orElseThrow()))
            .map(ReviewedBackOuts::ways)
            .orElse(List.of()));
  }

  /** The seal tells a ticket of this review from one of an earlier review with other figures. */
  static String onTickets(Approval approval) {
    return approval.fingerprint()
        + (isVersionThree(approval)
            ? ", seal " + check(approval.fingerprint(), approval.reviewed())
            : "");
  }

  /** What a new approval would record; empty while the order is incomplete. */
  public String newFingerprint() {
    return now.agreement().map(Agreement::fingerprint).orElse("");
  }

  /** Whether that fingerprint, of any version, is one of the change's work as it is. */
  public boolean isFingerprint(String fingerprint) {
    return fingerprint.equals(newFingerprint())
        || current().anyMatch(approval -> onTickets(approval).equals(fingerprint))
        || !fingerprint.startsWith(Agreement.VERSION) && older.matches(fingerprint);
  }

  /** Whether there are approvals, and none shows that it was for these steps and commands. */
  public boolean areForOtherWork() {
    return !objections.isEmpty()
        && objections.keySet().stream()
            .noneMatch(
                approval ->
                    isCurrent(approval)
                        || isVersionThree(approval)
                            && now.agreement()
                                .filter(agreement -> agreement.hasWorkOf(approval.seal()))
                                .isPresent());
  }

  /** The approvals of an earlier state of the change. A new approval removes them. */
  public List<Approval> stale() {
    return objections.keySet().stream().filter(approval -> !isCurrent(approval)).toList();
  }

  /** For people, each reason why the approval is {@link #stale}. */
  public List<String> whyStale(Approval approval) {
    return objections.getOrDefault(approval, List.of());
  }

  /**
   * The edits that record an approval in place of the stale ones and the reviewer's own; none if
   * this reviewer has approved the change with these very figures.
   *
   * @throws IllegalArgumentException if the name has an {@link #objectionTo objection}
   */
  List<TextEdit> add(String reviewer, LocalDate date, ReviewFigures figures) {
    objectionTo(reviewer)
        .ifPresent(
            objection -> {
              throw new IllegalArgumentException(objection);
            });
    String name = reviewer.strip();
    List<String> reviewed =
        new ArrayList<>(
            ReviewedOutcome.of(figures, change.assessment().orElseThrow(), change.doubts())
                .texts());
    now.spellBackOuts().ifPresent(reviewed::add);
    reviewed.addAll(RetiredEnds.spell(change.declaration(), change.change().network()));
    List<Approval> own = current().filter(approval -> approval.reviewer().equals(name)).toList();
    if (own.stream().anyMatch(approval -> approval.reviewed().equals(reviewed))) {
      return List.of();
    }
    String statement =
        "approved by %s on \"%s\" fingerprint \"%s\" reviewed %s seal \"%s\""
            .formatted(
                Words.string(name),
                date,
                newFingerprint(),
                reviewed.stream().map(Words::string).collect(Collectors.joining(", ")),
                now.agreement().orElseThrow().hints() + check(newFingerprint(), reviewed));
    List<Approval> replaced =
        Stream.concat(stale().stream(), own.stream())
            .sorted(Comparator.comparingInt(approval -> approval.location().offset()))
            .toList();
    if (replaced.isEmpty()) {
      return List.of(change.append(statement));
    }
    return Stream.concat(
            Stream.of(TextEdit.replace(replaced.get(0).location(), statement)),
            replaced.stream().skip(1).map(Approval::location).map(change::remove))
        .toList();
  }

  /** Why a reviewer's name will not do, if so. */
  public static Optional<String> objectionTo(String reviewer) {
    if (reviewer.isBlank()) {
      return Optional.of("the reviewer's name is empty");
    }
    return reviewer.codePoints().anyMatch(Character::isISOControl)
        ? Optional.of("the reviewer's name holds a line break or another control character")
        : Optional.empty();
  }

  /** The error for a change that must have a current approval, if it has none. */
  public Optional<Diagnostic> missingApproval() {
    String problem =
        switch (review().status()) {
          case REVIEWED -> "";
          case DRAFT -> "has not been approved";
          case STALE -> "has only stale approvals";
        };
    if (problem.isEmpty()) {
      return Optional.empty();
    }
    String message =
        "Change %s %s. Have it reviewed, and run 'graceful approve'."
            .formatted(Words.name(change.name()), problem);
    return Optional.of(
        Diagnostic.of(change.nameLocation(), Code.APPROVAL_REQUIRED, message)
            .inChange(change.name()));
  }

  /** Whether the plan is as it was approved, but what it accepts has changed since. */
  public boolean isOutgrown() {
    return current().findAny().isEmpty() && objections.keySet().stream().anyMatch(this::isOutgrown);
  }

  private boolean isOutgrown(Approval approval) {
    if (!isVersionThree(approval)) {
      return older.isOutgrown(approval);
    }
    return approval.fingerprint().equals(newFingerprint())
        && outcomeOf(approval)
            .filter(
                seen ->
                    change.doubts().stream()
                        .anyMatch(
                            doubt ->
                                change.acceptanceOf(doubt).isPresent()
                                    && !doubt.subjects().isEmpty()
                                    && !seen.covers(doubt)))
            .isPresent();
  }

  private Stream<Approval> current() {
    return objections.keySet().stream().filter(this::isCurrent);
  }

  private boolean isCurrent(Approval approval) {
    return objections.containsKey(approval) && whyStale(approval).isEmpty();
  }
}
