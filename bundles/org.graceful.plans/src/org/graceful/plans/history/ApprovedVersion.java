package org.graceful.plans.history;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.eclipse.jgit.diff.DiffEntry;
import org.eclipse.jgit.diff.RenameDetector;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.graceful.dsl.gnl.ChangeDecl;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessor;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.approval.ChangeReview;
import org.graceful.plans.approval.Fingerprint;
import org.graceful.plans.approval.ReviewedOutcome;
import org.graceful.plans.check.Approval;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.plans.timeline.ListedChange;
import org.graceful.text.InputException;

/**
 * A change as it was when somebody last approved it. The commits are checked from the newest to the
 * oldest, each with its own imports and tables, until the change has a fingerprint that an approval
 * names, and the peak that it names. So the version that is found is the approved one for certain,
 * whenever the approval itself was committed.
 */
public record ApprovedVersion(
    GitFolder.Commit commit, Approval approval, CheckedFile file, CheckedChange change) {
  private static final int MOST_COMMITS = 5000;
  private static final int MOST_VERSIONS = 200;

  /** Empty if the change has never been approved, or if no commit holds what was approved. */
  public static Optional<ApprovedVersion> find(
      GitFolder git, ListedChange change, Progress progress) throws IOException {
    Optional<RevCommit> head = git.head();
    Optional<String> name = git.nameOf(change.file());
    if (head.isEmpty() || name.isEmpty()) {
      return Optional.empty();
    }
    try (RevWalk walk = new RevWalk(git.repository())) {
      walk.markStart(walk.parseCommit(head.get()));
      return new Walk(git, name.get(), change, progress).through(walk);
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  private static final class Walk {
    private final GitFolder git;
    private final String changeName;
    private final Progress progress;

    private final PlanChecker checker = new PlanChecker();

    private final List<Approval> approvals = new ArrayList<>();
    private final Set<String> inputs = new TreeSet<>();
    private final Set<List<Optional<ObjectId>>> tried = new HashSet<>();
    private String plan;

    Walk(GitFolder git, String plan, ListedChange change, Progress progress) {
      this.git = git;
      this.plan = plan;
      this.progress = progress;
      changeName = change.name();
      note(change.declaration());
    }

    Optional<ApprovedVersion> through(RevWalk commits) throws IOException {
      RevCommit later = null;
      for (int count = 0; count < MOST_COMMITS && tried.size() < MOST_VERSIONS; count++) {
        progress.checkCancelled();
        RevCommit commit = commits.next();
        if (commit == null) {
          break;
        }
        if (later != null
            && List.of(later.getParents()).contains(commit)
            && git.blob(commit, plan).isEmpty()) {
          followRename(commit, later);
        }
        if (git.blob(commit, plan).isPresent()) {
          later = commit;
          Optional<ApprovedVersion> found =
              tried.contains(contents(commit)) ? Optional.empty() : examine(commit);
          if (found.isPresent()) {
            return found;
          }
        }
      }
      return Optional.empty();
    }

    private Optional<ApprovedVersion> examine(RevCommit commit) throws IOException {
      Sources sources = file -> committedText(commit, file);
      CheckedFile file = checker.check(git.pathOf(plan), sources, Depth.QUICK, progress);
      file.dependencies().forEach(input -> git.nameOf(input).ifPresent(inputs::add));
      tried.add(contents(commit));
      CheckedChange old =
          file.change(changeName).filter(each -> each.writtenOrder().isPresent()).orElse(null);
      if (old == null) {
        return Optional.empty();
      }
      note(old.declaration());
      Supplier<CheckedFile> full =
          Suppliers.memoize(() -> checker.check(file.file(), sources, Depth.FULL, progress));
      return approvals.stream()
          .filter(approval -> isFor(approval, old, full))
          .findFirst()
          .map(
              approval ->
                  new ApprovedVersion(
                      GitFolder.Commit.of(commit),
                      approval,
                      full.get(),
                      full.get().change(changeName).orElse(old)));
    }

    /** The peak rules out most commits, before their commands are worked out. */
    private boolean isFor(Approval approval, CheckedChange old, Supplier<CheckedFile> full) {
      Optional<ReviewedOutcome> reviewed = ReviewedOutcome.in(approval);
      if (reviewed.isEmpty()) {
        return Fingerprint.ofWritten(old).orElseThrow().matches(approval.planFingerprint());
      }
      return reviewed
              .get()
              .hasPeak(
                  new Assessor(old.change(), progress.muted())
                      .assess(old.startingOrder())
                      .peakMlu())
          && full.get()
              .change(changeName)
              .filter(
                  change ->
                      new ChangeReview(full.get(), change, progress)
                          .approvals()
                          .newFingerprint()
                          .equals(approval.fingerprint()))
              .isPresent();
    }

    /** Only the newest approvals count: an older one is not the last. */
    private void note(ChangeDecl version) {
      if (approvals.isEmpty()) {
        approvals.addAll(Approval.of(version));
      }
    }

    /**
     * What the commit lacks, or holds as no text, is read from the disk. The fingerprint tells if
     * that was right.
     */
    private Optional<String> committedText(RevCommit commit, Path file) {
      try {
        Optional<String> name = git.nameOf(file);
        return name.isPresent() ? git.text(commit, name.get()) : Optional.empty();
      } catch (InputException notText) {
        return Optional.empty();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }

    private List<Optional<ObjectId>> contents(RevCommit commit) throws IOException {
      List<Optional<ObjectId>> blobs = new ArrayList<>(List.of(git.blob(commit, plan)));
      for (String input : inputs) {
        blobs.add(git.blob(commit, input));
      }
      return blobs;
    }

    private void followRename(RevCommit earlier, RevCommit later) throws IOException {
      try (TreeWalk trees = new TreeWalk(git.repository())) {
        trees.setRecursive(true);
        trees.reset(earlier.getTree(), later.getTree());
        RenameDetector renames = new RenameDetector(git.repository());
        renames.addAll(DiffEntry.scan(trees));
        plan =
            renames.compute().stream()
                .filter(
                    entry ->
                        entry.getChangeType() == DiffEntry.ChangeType.RENAME
                            && entry.getNewPath().equals(plan))
                .map(DiffEntry::getOldPath)
                .findFirst()
                .orElse(plan);
      }
    }
  }
}
