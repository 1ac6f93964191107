package org.graceful.ui.results;

import org.eclipse.core.runtime.IProgressMonitor;
import org.graceful.engine.Progress;

/** Shows the engine's progress on an Eclipse monitor, whose bar can only move forwards. */
public final class MonitorProgress implements Progress {
  private static final int TICKS = 1000;

  private final IProgressMonitor monitor;
  private String task = "";
  private int ticks = -1;

  public MonitorProgress(IProgressMonitor monitor) {
    this.monitor = monitor;
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled();
  }

  @Override
  public synchronized void report(String newTask, double fraction) {
    if (ticks < 0) {
      monitor.beginTask("", TICKS);
      ticks = 0;
    }
    if (!newTask.equals(task)) {
      task = newTask;
      monitor.subTask(task);
    }
    int reached = (int) (fraction * TICKS);
    if (reached > ticks) {
      monitor.worked(reached - ticks);
      ticks = reached;
    }
  }
}
