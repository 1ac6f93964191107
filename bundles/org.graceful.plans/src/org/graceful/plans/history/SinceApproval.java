package org.graceful.plans.history;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.graceful.engine.Progress;
import org.graceful.engine.review.Review;
import org.graceful.plans.approval.Approvals;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.text.spelling.ControlCharacters;
import org.graceful.text.spelling.Prose;

/**
 * What a reviewer is told about the last approval of a change.
 *
 * @param summary says what was compared, or why nothing could be
 */
public record SinceApproval(String summary, List<MeaningChange> changes) {
  /** It reads git history and checks old versions, so it may take a while. */
  public static SinceApproval of(CheckedFile file, CheckedChange change, Progress progress) {
    Approvals approvals = new Approvals(change, progress);
    if (approvals.isOutgrown()) {
      return saying("The plan is as it was approved, but the doubts that it accepts have changed.");
    }
    List<String> current =
        approvals.review().signOffs().stream()
            .filter(Review.SignOff::current)
            .map(Review.SignOff::reviewer)
            .distinct()
            .toList();
    if (!current.isEmpty()) {
      return saying("Nothing has changed since " + Prose.allOf(current, 4) + " approved it.");
    }
    boolean approved = !change.approvals().isEmpty();
    String unknown = "The approval is stale, and what has changed cannot be told: ";
    try (GitFolder git = GitFolder.around(file.file()).orElse(null)) {
      Optional<ApprovedVersion> version =
          git == null ? Optional.empty() : ApprovedVersion.find(git, file.file(), change, progress);
      if (version.isPresent()) {
        return since(version.get(), change);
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

  private static SinceApproval since(ApprovedVersion version, CheckedChange change) {
    List<MeaningChange> changes = MeaningChanges.between(version.change(), change);
    return new SinceApproval(
        ControlCharacters.escape(
            "%s what %s approved on %s, as found in %s."
                .formatted(
                    changes.isEmpty() ? "It means the same as" : "Compared with",
                    version.approval().reviewer(),
                    version.approval().date(),
                    version.commit().label())),
        changes);
  }

  private static SinceApproval saying(String summary) {
    return new SinceApproval(ControlCharacters.escape(summary), List.of());
  }
}
