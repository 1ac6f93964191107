package org.graceful.plans.history;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.DiffEntry;
import org.eclipse.jgit.diff.RenameDetector;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.syntax.GnlSyntax;
import org.graceful.engine.Progress;
import org.graceful.plans.approval.Fingerprint;
import org.graceful.plans.check.Approval;
import org.graceful.plans.check.CheckPipeline;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.text.InputException;

/**
 * A change as it was when somebody last approved it. The commits are checked from the newest to the
 * oldest, each with its own imports and tables, until the change has a fingerprint that an approval
 * names. So the version that is found is the approved one for certain, whenever the approval itself
 * was committed.
 */
public record ApprovedVersion(GitFolder.Commit commit, Approval approval, CheckedChange change) {
  private static final int MOST_COMMITS = 5000;
  private static final int MOST_VERSIONS = 200;

  /** Empty if the change has never been approved, or if no commit holds what was approved. */
  public static Optional<ApprovedVersion> find(
      GitFolder git, Path plan, CheckedChange change, Progress progress) throws IOException {
    Optional<RevCommit> head = git.head();
    Optional<String> name = git.nameOf(plan);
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

    /** An old version's drift, window and approval are of no interest. */
    private final CheckPipeline pipeline = new CheckPipeline(GnlSyntax.standard(), List.of());

    private final Map<String, Approval> approvals = new HashMap<>();
    private final Set<String> inputs = new TreeSet<>();
    private final Set<List<Optional<ObjectId>>> tried = new HashSet<>();
    private String plan;

    Walk(GitFolder git, String plan, CheckedChange change, Progress progress) {
      this.git = git;
      this.plan = plan;
      this.progress = progress;
      changeName = change.name();
      note(change);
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
      CheckedFile file = pipeline.run(git.pathOf(plan), sources, Depth.QUICK, progress);
      file.dependencies().forEach(input -> git.nameOf(input).ifPresent(inputs::add));
      tried.add(contents(commit));
      CheckedChange old =
          file.change(changeName).filter(each -> each.writtenOrder().isPresent()).orElse(null);
      if (old == null) {
        return Optional.empty();
      }
      note(old);
      Fingerprint fingerprint = Fingerprint.ofWritten(old).orElseThrow();
      return Stream.of(fingerprint.versionTwo(), fingerprint.versionOne())
          .map(approvals::get)
          .filter(Objects::nonNull)
          .findFirst()
          .map(
              approval ->
                  new ApprovedVersion(
                      GitFolder.Commit.of(commit),
                      approval,
                      pipeline
                          .run(file.file(), sources, Depth.FULL, progress)
                          .change(changeName)
                          .orElse(old)));
    }

    /** Only the newest approvals count: an older one is not the last. */
    private void note(CheckedChange version) {
      if (approvals.isEmpty()) {
        version
            .approvals()
            .forEach(approval -> approvals.put(approval.planFingerprint(), approval));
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
