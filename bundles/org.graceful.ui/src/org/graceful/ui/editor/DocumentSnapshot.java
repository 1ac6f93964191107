package org.graceful.ui.editor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.IDocument;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.engine.Progress;
import org.graceful.ide.PlanSnapshot;
import org.graceful.ide.navigation.PlanFiles;
import org.graceful.ide.problems.VisibleProblems;
import org.graceful.ide.session.FileResult;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.ui.plugin.GracefulPlugin;
import org.graceful.ui.workspace.OpenPlans;
import org.jspecify.annotations.Nullable;

/**
 * A plan's text at one moment, with all other unsaved edits. Checking it is not for the UI thread.
 */
public record DocumentSnapshot(Path path, String text, PlanSnapshot plans) {

  /** Empty for a document without a local file, such as one side of a comparison. */
  public static Optional<DocumentSnapshot> of(@Nullable IDocument document, Progress progress) {
    return document == null
        ? Optional.empty()
        : OpenPlans.pathOf(document).map(path -> of(path, document.get(), progress));
  }

  public static DocumentSnapshot of(Path path, String text, Progress progress) {
    return new DocumentSnapshot(path, text, openPlans(progress).with(path, text));
  }

  /** The files on disk with the unsaved edits laid over them. */
  public static PlanSnapshot openPlans(Progress progress) {
    return new PlanSnapshot(GracefulPlugin.get().checker(), OpenPlans.unsaved(), progress);
  }

  /** The simulated result, if it is for this very text and its inputs as they are typed. */
  public Optional<FileResult> result() {
    return GracefulPlugin.get().session().current(path, text, plans.sources());
  }

  /** The simulated result if there is one, and otherwise the quick check. */
  public CheckedFile checked() {
    return result().map(FileResult::checked).orElseGet(() -> plans.check(path, Depth.QUICK));
  }

  /** The diagnostics of {@link #checked()}, with those that a syntax error would hide. */
  public List<Diagnostic> problems() {
    return VisibleProblems.of(plans, checked(), Depth.QUICK);
  }

  /** Like {@link #checked()}, but passing over half-typed statements. */
  public CheckedFile understood() {
    return result()
        .map(FileResult::checked)
        .filter(file -> file.document().parsed().errors().isEmpty())
        .orElseGet(() -> plans.understand(path, text));
  }

  /** The plans that could use a name of this one: all in the workspace, open, or beside it. */
  public List<Path> neighbours() {
    List<Path> folders =
        Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
            .filter(IProject::isOpen)
            .flatMap(project -> OpenPlans.pathOf(project).stream())
            .toList();
    return PlanFiles.around(
        path,
        folders,
        OpenPlans.paths().stream().filter(OpenPlans::isPlan).toList(),
        plans.progress());
  }
}
