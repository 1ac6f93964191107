package org.graceful.ui.tickets;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.jobs.Job;
import org.graceful.dsl.source.Sources;
import org.graceful.ide.navigation.PlanFiles;
import org.graceful.plans.check.Depth;
import org.graceful.plans.status.ChangeStatus;
import org.graceful.plans.status.StatusTable;
import org.graceful.ui.plugin.GracefulPlugin;
import org.graceful.ui.results.PlanJob;
import org.graceful.ui.workbench.PlanEditor;
import org.graceful.ui.workbench.PlanHandler;
import org.graceful.ui.workspace.OpenPlans;

/** Lists the changes of the plan's project, or else of its folder. */
public final class StatusHandler extends PlanHandler {
  @Override
  protected void execute(PlanEditor editor) {
    Path folder =
        editor
            .file()
            .flatMap(file -> OpenPlans.pathOf(file.getProject()))
            .orElse(editor.path().resolveSibling(""));
    Sources unsaved = OpenPlans.unsaved();
    Job job =
        PlanJob.thenInUi(
            StatusDialog.TITLE,
            editor.shell(),
            progress -> {
              List<Path> plans = PlanFiles.below(folder, unreadable -> {}, progress);
              List<ChangeStatus> changes = new ArrayList<>();
              for (Path plan : plans) {
                progress.report(
                    "Checking " + plan.getFileName(), (double) plans.indexOf(plan) / plans.size());
                changes.addAll(
                    ChangeStatus.allIn(
                        GracefulPlugin.get()
                            .checker()
                            .check(plan, unsaved, Depth.FULL, progress.muted()),
                        progress.muted()));
              }
              StatusTable table =
                  new StatusTable(
                      changes, Instant.now(), file -> folder.relativize(file).toString());
              return () -> new StatusDialog(editor.page(), table).open();
            });
    job.setUser(true);
    job.schedule();
  }
}
