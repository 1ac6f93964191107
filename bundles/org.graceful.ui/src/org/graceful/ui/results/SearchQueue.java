package org.graceful.ui.results;

import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.graceful.ide.session.SearchHost;
import org.graceful.ide.session.SearchTask.Run;
import org.graceful.ui.preferences.SearchPreferences;

/**
 * Runs searches. Those that somebody is waiting for start at once; the others take turns in one
 * job, so that a save which affects many plans neither floods the machine nor delays the open one.
 */
public final class SearchQueue implements SearchHost {
  private final Queue<Run> waiting = new ConcurrentLinkedQueue<>();
  private final Job background = PlanJob.shown("Solving plans", this::drain);

  @Override
  public double effort() {
    return SearchPreferences.effort();
  }

  @Override
  public boolean solvesOnSave() {
    return SearchPreferences.solvesOnSave();
  }

  @Override
  public void start(Run run, boolean awaited) {
    if (awaited) {
      now(run);
    } else {
      waiting.add(run);
      background.schedule();
    }
  }

  private void now(Run run) {
    if (run.isWaiting()) {
      Job job =
          PlanJob.shown(
              "Solving " + run.changeName(), monitor -> run.perform(new MonitorProgress(monitor)));
      // A job that is cancelled before it starts never calls the run.
      job.addJobChangeListener(
          IJobChangeListener.onDone(
              event -> {
                if (run.isWaiting()) {
                  run.stop();
                }
              }));
      job.schedule();
    }
  }

  private void drain(IProgressMonitor monitor) {
    SubMonitor progress = SubMonitor.convert(monitor);
    for (Run run = waiting.poll(); run != null; run = waiting.poll()) {
      if (monitor.isCanceled()) {
        run.stop();
        continue;
      }
      progress.setWorkRemaining(waiting.size() + 1).setTaskName(run.changeName());
      try {
        run.perform(new MonitorProgress(progress.newChild(1)));
      } catch (CancellationException stopped) {
        // That search was stopped or overtaken by a save; the others are still wanted.
      }
    }
  }
}
