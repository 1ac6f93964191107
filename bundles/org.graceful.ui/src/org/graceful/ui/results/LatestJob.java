package org.graceful.ui.results;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/** Runs hidden work for a control, of which only the latest counts. For the UI thread only. */
public final class LatestJob {
  private final String name;
  private final Control owner;
  private @Nullable Job latest;

  public LatestJob(String name, Control owner) {
    this.name = name;
    this.owner = owner;
    owner.addDisposeListener(event -> cancel());
  }

  /**
   * Cancels the earlier work. What the new work returns runs on the UI thread, unless it is
   * cancelled in turn.
   */
  public void start(PlanJob.Preparation work) {
    cancel();
    Display display = owner.getDisplay();
    latest =
        PlanJob.hidden(
            name,
            monitor -> {
              Job self = Job.getJobManager().currentJob();
              Runnable sequel = work.run(monitor::isCanceled);
              display.asyncExec(
                  () -> {
                    if (latest == self) {
                      sequel.run();
                    }
                  });
            });
    latest.schedule();
  }

  public void cancel() {
    if (latest != null) {
      latest.cancel();
      latest = null;
    }
  }
}
