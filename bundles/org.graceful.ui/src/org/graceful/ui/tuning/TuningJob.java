package org.graceful.ui.tuning;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.graceful.engine.Progress;
import org.graceful.text.InputException;
import org.graceful.text.spelling.Prose;
import org.graceful.ui.results.PlanJob;

/** Work that refuses by an {@link IllegalArgumentException} with a message for the user. */
interface TuningJob {
  /** Runs in the background, and returns what then happens on the UI thread. */
  Runnable run(Progress progress) throws InputException, CoreException;

  /** A job that shows a refusal in a dialog with that title. */
  static Job of(String name, String title, IWorkbenchPage page, TuningJob work) {
    Shell shell = page.getWorkbenchWindow().getShell();
    return PlanJob.thenInUi(
        name,
        shell,
        progress -> {
          try {
            return work.run(progress);
          } catch (IllegalArgumentException | InputException refusal) {
            return () ->
                MessageDialog.openError(
                    shell, title, Prose.capitalised(String.valueOf(refusal.getMessage())));
          }
        });
  }
}
