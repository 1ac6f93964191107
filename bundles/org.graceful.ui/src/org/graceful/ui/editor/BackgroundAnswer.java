package org.graceful.ui.editor;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.graceful.engine.Progress;
import org.graceful.ui.results.MonitorProgress;
import org.graceful.ui.workbench.PlanEditor;

/**
 * Gets an answer that the UI thread has to return, from another thread. If that takes noticeably
 * long, the workbench goes on painting and offers to cancel.
 */
public final class BackgroundAnswer {
  private static final long UNNOTICED_MILLIS = 100;

  private BackgroundAnswer() {}

  /** Work that reads files. */
  @FunctionalInterface
  public interface Work<T> {
    T run(Progress progress) throws IOException, CoreException;
  }

  /** A {@link #result} about the editor's text as it is now. */
  public static <T> Optional<T> about(PlanEditor editor, Function<DocumentSnapshot, T> question) {
    String text = editor.document().get();
    return result(
        "Reading the plan",
        progress -> question.apply(DocumentSnapshot.of(editor.path(), text, progress)));
  }

  /** Empty if the user cancels, or if the work fails, which is then shown. */
  public static <T> Optional<T> result(String task, Work<T> work) {
    AtomicReference<T> result = new AtomicReference<>();
    Job job =
        Job.create(
            task,
            monitor -> {
              try {
                result.set(work.run(new MonitorProgress(monitor)));
                return Status.OK_STATUS;
              } catch (CancellationException cancelled) {
                return Status.CANCEL_STATUS;
              } catch (IOException | CoreException failure) {
                return Status.error(failure.getMessage(), failure);
              }
            });
    job.setPriority(Job.INTERACTIVE);
    job.schedule();
    try {
      if (Display.getCurrent() == null) {
        job.join();
      } else if (!job.join(UNNOTICED_MILLIS, null)) {
        PlatformUI.getWorkbench()
            .getProgressService()
            .busyCursorWhile(
                monitor -> {
                  monitor.beginTask(task, IProgressMonitor.UNKNOWN);
                  job.join(0, monitor);
                });
      }
      return Optional.ofNullable(result.get());
    } catch (InterruptedException
        | InvocationTargetException
        | OperationCanceledException cancelled) {
      job.cancel();
      return Optional.empty();
    }
  }
}
