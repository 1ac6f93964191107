package org.graceful.ui.tuning;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.ui.plugin.GracefulPlugin;
import org.graceful.ui.workbench.PlanEditor;
import org.graceful.ui.workbench.PlanHandler;

/** Reads the active plan in the background, then opens a dialog for it. */
public abstract class TuningHandler extends PlanHandler {
  private final String title;

  protected TuningHandler(String title) {
    this.title = title;
  }

  /** Why the action cannot work on the file, which has a network and no errors. */
  Optional<String> obstacle(CheckedFile file) {
    return Optional.empty();
  }

  protected abstract TuningDialog dialog(IWorkbenchPage page, CheckedFile file);

  @Override
  protected final void execute(PlanEditor editor) {
    IWorkbenchPage page = editor.page();
    // The new plan imports this one, so it has to fit what is on disk.
    if (page.saveAllEditors(true)) {
      TuningJob.of(
              "Reading " + editor.path().getFileName(),
              title,
              page,
              progress -> read(page, editor.path(), progress))
          .schedule();
    }
  }

  private Runnable read(IWorkbenchPage page, Path plan, Progress progress) {
    CheckedFile file =
        GracefulPlugin.get().checker().check(plan, Sources.DISK, Depth.QUICK, progress);
    Optional<Diagnostic> error =
        file.allDiagnostics().stream().filter(Diagnostic::isError).findFirst();
    if (error.isPresent()) {
      throw new IllegalArgumentException(
          "Fix the errors first. %s, line %s: %s"
              .formatted(
                  error.get().location().file().getFileName(),
                  error.get().location().line(),
                  error.get().message()));
    }
    Optional<String> obstacle =
        file.networks().isEmpty()
            ? Optional.of("This plan neither declares nor imports a network.")
            : obstacle(file);
    if (obstacle.isPresent()) {
      throw new IllegalArgumentException(obstacle.get());
    }
    return () -> dialog(page, file).open();
  }
}
