package org.graceful.plans.history;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.graceful.engine.Progress;
import org.graceful.engine.review.Review;
import org.graceful.plans.approval.Approvals;
import org.graceful.plans.approval.ChangeReview;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.timeline.ListedChange;
import org.graceful.text.spelling.ControlCharacters;
import org.graceful.text.spelling.Prose;

/**
 * What a reviewer is told about the last approval of a change.
 *
 * @param summary says what was compared, or why nothing could be
 */
public record SinceApproval(String summary, List<MeaningChange> changes) {
  /** It reads git history and checks old versions, so it may take a while. */
  public static SinceApproval of(CheckedFile file, String name, Progress progress) {
    ListedChange listed = file.listed(name).orElseThrow();
    Optional<CheckedChange> change = file.change(name);
    return change
        .flatMap(checked -> withoutHistory(new ChangeReview(file, checked, progress).approvals()))
        .orElseGet(() -> fromHistory(listed, change, progress));
  }

  private static Optional<SinceApproval> withoutHistory(Approvals approvals) {
    if (approvals.isOutgrown()) {
      return Optional.of(
          saying("The plan is as it was approved, but the doubts that it accepts have changed."));
    }
    List<String> current =
        approvals.review().signOffs().stream()
            .filter(Review.SignOff::current)
            .map(Review.SignOff::reviewer)
            .distinct()
            .toList();
    return current.isEmpty()
        ? Optional.empty()
        : Optional.of(saying("The approval by " + Prose.allOf(current, 4) + " still holds."));
  }

  private static SinceApproval fromHistory(
      ListedChange listed, Optional<CheckedChange> change, Progress progress) {
    boolean approved = !listed.declaration().getApprovals().isEmpty();
    String unknown = "The approval is stale, and what has changed cannot be told: ";
    try (GitFolder git = GitFolder.around(listed.file()).orElse(null)) {
      Optional<ApprovedVersion> version =
          git == null ? Optional.empty() : ApprovedVersion.find(git, listed, progress);
      if (version.isPresent()) {
        return since(version.get(), listed, change);
      }
      String why =
          git == null
              ? "the plan is not in a git repository."
              : "no commit was found that holds the change as it was approved.";
      return saying(approved ? unknown + why : "No earlier approval of this change was found.");
    } catch (IOException | IllegalArgumentException unreadable) {
      return saying(
          (approved ? unknown : "The plan has no approval, and ")
              + "git history cannot be read ("
              + unreadable.getMessage()
              + ").");
    }
  }

  private static SinceApproval since(
      ApprovedVersion version, ListedChange listed, Optional<CheckedChange> change) {
    List<MeaningChange> changes =
        change
            .map(now -> MeaningChanges.between(version.change(), now))
            .orElseGet(() -> MeaningChanges.ofFaulty(version, listed));
    return new SinceApproval(
        ControlCharacters.escape(
            "%s what %s approved on %s, as found in %s."
                .formatted(
                    changes.isEmpty() && change.isPresent()
                        ? "It means the same as"
                        : "Compared with",
                    version.approval().reviewer(),
                    version.approval().date(),
                    version.commit().label())),
        changes);
  }

  private static SinceApproval saying(String summary) {
    return new SinceApproval(ControlCharacters.escape(summary), List.of());
  }
}
