package org.graceful.plans.approval;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.dsl.print.Words;
import org.graceful.dsl.source.TextEdit;
import org.graceful.dsl.values.Acceptance;
import org.graceful.engine.Progress;
import org.graceful.engine.Tolerance;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Severity;
import org.graceful.engine.review.ChangeRecord;
import org.graceful.engine.review.Review;
import org.graceful.engine.review.ReviewFigures;
import org.graceful.engine.review.StatedDoubt;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.text.spelling.Units;

/** What stands between a checked change and its approval or ticket. */
public final class ChangeReview {

  private static final int MOST_MESSAGES = 20;
  private static final Set<Code> OF_THE_REVIEW =
      Set.of(Code.STALE_APPROVAL, Code.STALE_TICKET, Code.ALREADY_DONE);
  private static final Review UNREVIEWED = new Review("", true, List.of());

  private final CheckedFile file;
  private final CheckedChange change;
  private final Evaluation now;
  private final Approvals approvals;

  /** Works out the fingerprint, which takes a moment on a large network. */
  public ChangeReview(CheckedFile file, CheckedChange change) {
    this(file, change, Progress.NONE);
  }

  /** For work that can be cancelled, since the fingerprint may need a simulation. */
  public ChangeReview(CheckedFile file, CheckedChange change, Progress progress) {
    this.file = file;
    this.change = change;
    Function<CheckedChange, Evaluation> evaluations =
        simulated ->
            new Evaluation(
                simulated, change, written -> changeRecord(written, UNREVIEWED, true), progress);
    now = evaluations.apply(change);
    approvals =
        new Approvals(change, now, new OlderApprovals(file, change, now, evaluations, progress));
    // So that no later call has to simulate anything.
    now.agreement();
  }

  /** Whether a diagnostic is about the change of that name, or about what all changes rest on. */
  public static boolean concerns(Diagnostic diagnostic, String change) {
    return diagnostic.change().map(change::equals).orElse(true);
  }

  /**
   * The figures of a simulated change. Unless an approval has needed them, this tries its failures.
   */
  public ReviewFigures figures() {
    return now.figures();
  }

  public Approvals approvals() {
    return approvals;
  }

  /**
   * The edits that record an approval; none if this reviewer has approved the change as it is.
   *
   * @throws IllegalStateException if there is an {@link #obstacleToApproval obstacle}
   */
  public List<TextEdit> approve(String reviewer, LocalDate date, ReviewFigures figures) {
    if (obstacleToApproval().isPresent() || change.assessment().isEmpty()) {
      throw new IllegalStateException("change " + change.name() + " has not passed a full check");
    }
    return approvals.add(reviewer, date, figures);
  }

  /** The same, after working out the {@link #figures}. */
  public List<TextEdit> approve(String reviewer, LocalDate date) {
    return approve(reviewer, date, figures());
  }

  /** The errors that rule out an approval, and a ticket unless it is forced. */
  public List<Diagnostic> errors() {
    return relevant().filter(Diagnostic::isError).toList();
  }

  /**
   * The doubts that bear on the change, each with the reason for which it is accepted, if it is.
   */
  public List<StatedDoubt> doubts() {
    return doubts(true);
  }

  /**
   * Why the change cannot be approved, if so: the words that follow its name, such as "has errors".
   */
  public Optional<String> obstacleToApproval() {
    List<String> open =
        change.doubts().stream()
            .filter(this::isOpen)
            .map(doubt -> doubt.code().id())
            .distinct()
            .toList();
    if (file.looksDone(change.name())) {
      return Optional.of("looks done");
    } else if (!errors().isEmpty()) {
      return Optional.of("has errors");
    }
    return open.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "has %s (%s)"
                .formatted(
                    open.size() == 1 ? "an open doubt" : "open doubts", String.join(", ", open)));
  }

  /** Likewise, why it gets no ticket unless that is forced. */
  public Optional<String> obstacleToTicket() {
    return obstacleToApproval()
        .or(
            () ->
                Optional.of("has doubts that are no longer those that its reviewer saw")
                    .filter(text -> approvals.isOutgrown()));
  }

  /** The errors and the open doubts, which are what stands in the way. */
  public List<Diagnostic> obstacles() {
    return relevant()
        .filter(
            found ->
                found.isError()
                    || isOfDoubt(found)
                    || found.code() == Code.ALREADY_DONE
                    || found.code() == Code.STALE_APPROVAL && approvals.isOutgrown())
        .toList();
  }

  /** What a reviewer must be told on approving: that a step overloads a link, if one does. */
  public Optional<String> overload() {
    return change
        .assessment()
        .filter(written -> Tolerance.exceeds(written.peakMlu(), 1))
        .map(
            written ->
                "This change takes a link to %s of its capacity, so packets will be dropped."
                    .formatted(Units.percent(written.peakMlu())));
  }

  /** Likewise, that its window has closed, if it has. */
  public Optional<String> pastWindow(Instant today) {
    return Optional.ofNullable(change.details().window())
        .filter(window -> window.isOver(today))
        .map(
            window ->
                "The window of this change is in the past: it closed on %s. A new window needs a new approval."
                    .formatted(window.end().toLocalDate()));
  }

  /** What a ticket is made from; empty if the order is too incomplete to be simulated. */
  public Optional<ChangeRecord> changeRecord() {
    return change
        .assessment()
        .map(written -> changeRecord(written, approvals.review(), !approvals.isOutgrown()));
  }

  private ChangeRecord changeRecord(Assessment written, Review review, boolean sameEvidence) {
    Stream<Diagnostic> warnings =
        relevant()
            .filter(
                found ->
                    found.severity() == Severity.WARNING
                        && !isOfDoubt(found)
                        // A declaration warns of what may bear on nothing.
                        && (found.change().isPresent() || !found.code().isDoubt())
                        // The ticket has these from the simulation and from the review.
                        && !found.code().isFinding()
                        && !OF_THE_REVIEW.contains(found.code()));
    return new ChangeRecord(
        written,
        change.details(),
        review,
        messages(errors().stream()),
        messages(warnings),
        relevant().anyMatch(found -> found.code() == Code.OVERLAPPING_WINDOWS),
        doubts(sameEvidence),
        change.otherUnits(),
        change.start().earlierNames());
  }

  /** Whether the path is the plan or a file that it uses, which a ticket must not overwrite. */
  public boolean restsOn(Path path) {
    return file.inputs().stream().anyMatch(input -> isSameFile(input, path));
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException absent) {
      return false;
    }
  }

  /** The errors of a change that must be fit to run: its open doubts, and a missing approval. */
  public List<Diagnostic> unmetRequirements() {
    Stream<Diagnostic> open =
        change.doubts().stream()
            .filter(this::isOpen)
            .map(
                doubt ->
                    Diagnostic.of(
                            doubt.location(),
                            Code.OPEN_DOUBT,
                            "Change %s may not run until its %s doubt is settled or accepted."
                                .formatted(Words.name(change.name()), doubt.code().id()))
                        .inChange(change.name()));
    return Stream.concat(open.distinct(), approvals.missingApproval().stream()).toList();
  }

  private boolean isOpen(Doubt doubt) {
    return change.acceptanceOf(doubt).isEmpty();
  }

  /**
   * One for each code. The reason for a doubt with evidence counts only if that is what it was
   * given for.
   */
  private List<StatedDoubt> doubts(boolean sameEvidence) {
    Map<Code, List<Doubt>> byCode =
        change.doubts().stream()
            .collect(Collectors.groupingBy(Doubt::code, TreeMap::new, Collectors.toList()));
    List<StatedDoubt> stated = new ArrayList<>();
    byCode.forEach(
        (code, doubts) -> {
          boolean covered =
              sameEvidence || doubts.stream().allMatch(doubt -> doubt.subjects().isEmpty());
          stated.add(
              new StatedDoubt(
                  code.id(),
                  doubts.stream().map(Doubt::unknown).collect(Collectors.joining(" ")),
                  change
                      .acceptanceOf(doubts.get(0))
                      .filter(each -> covered)
                      .map(Acceptance::reason)
                      .orElse(null)));
        });
    return stated;
  }

  /** Whether it is the warning of a doubt that bears on the change. */
  private boolean isOfDoubt(Diagnostic found) {
    return found.change().isPresent()
        && change.doubts().stream().anyMatch(doubt -> doubt.code() == found.code());
  }

  private Stream<Diagnostic> relevant() {
    return file.allDiagnostics().stream().filter(found -> concerns(found, change.name()));
  }

  private static List<String> messages(Stream<Diagnostic> diagnostics) {
    List<String> all = diagnostics.map(Diagnostic::message).distinct().toList();
    Stream<String> rest =
        all.size() > MOST_MESSAGES
            ? Stream.of("'graceful check' lists " + (all.size() - MOST_MESSAGES) + " more.")
            : Stream.empty();
    return Stream.concat(all.stream().limit(MOST_MESSAGES), rest).toList();
  }
}
