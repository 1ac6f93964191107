package org.graceful.ui.tuning;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.IWorkbenchPage;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.ui.plugin.GracefulPlugin;
import org.graceful.ui.workbench.PlanEditor;
import org.graceful.ui.workbench.PlanHandler;

/**
 * Reads the active plan in the background, then opens the dialog that plugin.xml names after the
 * class.
 */
public final class TuningHandler extends PlanHandler implements IExecutableExtension {
  private Command command = Command.OPTIMIZE;

  private enum Command {
    OPTIMIZE(OptimizeDialog.TITLE, OptimizeDialog::new),
    GENERATE(TrafficDialog.TITLE, TrafficDialog::new),
    ESTIMATE(EstimateDialog.TITLE, EstimateDialog::new);

    private final String title;
    private final BiFunction<IWorkbenchPage, CheckedFile, TuningDialog> dialog;

    Command(String title, BiFunction<IWorkbenchPage, CheckedFile, TuningDialog> dialog) {
      this.title = title;
      this.dialog = dialog;
    }
  }

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    command = Command.valueOf(data.toString());
  }

  @Override
  protected void execute(PlanEditor editor) {
    IWorkbenchPage page = editor.page();
    // The new plan imports this one, so it has to fit what is on disk.
    if (page.saveAllEditors(true)) {
      TuningJob.of(
              "Reading " + editor.path().getFileName(),
              command.title,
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
    if (file.networks().isEmpty()) {
      throw new IllegalArgumentException("This plan neither declares nor imports a network.");
    }
    if (command == Command.OPTIMIZE && file.traffic().isEmpty()) {
      throw new IllegalArgumentException(
          "This plan has no traffic to tune for. Plan > Generate Traffic makes some.");
    }
    return () -> command.dialog.apply(page, file).open();
  }
}
