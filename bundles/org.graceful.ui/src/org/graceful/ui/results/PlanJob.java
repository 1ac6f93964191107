package org.graceful.ui.results;

import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.graceful.engine.Progress;

/** A job of the family {@link #FAMILY} that understands the engine's cancellation. */
public final class PlanJob extends Job {
  /** The family of all jobs that check or solve plans. */
  public static final Object FAMILY = new Object();

  private final ICoreRunnable work;

  private PlanJob(String name, ICoreRunnable work, boolean hidden) {
    super(name);
    this.work = work;
    setSystem(hidden);
    setPriority(hidden ? SHORT : LONG);
  }

  /** A job that the user sees, and can cancel, in the Progress view. */
  public static Job shown(String name, ICoreRunnable work) {
    return new PlanJob(name, work, false);
  }

  /** A job that is over too soon to be worth showing. */
  public static Job hidden(String name, ICoreRunnable work) {
    return new PlanJob(name, work, true);
  }

  /** Work that returns what is then to happen on the UI thread. */
  public interface Preparation {
    Runnable run(Progress progress) throws CoreException;
  }

  /** A shown job whose sequel runs on the UI thread, if the window is still there. */
  public static Job thenInUi(String name, Shell shell, Preparation work) {
    Display display = shell.getDisplay();
    return shown(
        name,
        monitor -> {
          Runnable sequel = work.run(new MonitorProgress(monitor));
          display.asyncExec(
              () -> {
                if (!shell.isDisposed()) {
                  sequel.run();
                }
              });
        });
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == FAMILY;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      work.run(monitor);
      return Status.OK_STATUS;
    } catch (CancellationException cancelled) {
      return Status.CANCEL_STATUS;
    } catch (CoreException failure) {
      return failure.getStatus();
    }
  }
}
