package org.graceful.ui.tickets;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.approval.ChangeReview;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.text.spelling.Prose;
import org.graceful.ui.plugin.GracefulPlugin;
import org.graceful.ui.results.PlanJob;
import org.graceful.ui.workbench.PlanEditor;
import org.graceful.ui.workbench.PlanHandler;
import org.graceful.ui.workbench.PlanSelection;
import org.graceful.ui.workspace.OpenPlans;

/**
 * Checks the saved change at the caret in the background, and then acts on it on the UI thread.
 * Unsaved edits to the plan or its inputs are saved first, if the user agrees.
 */
abstract class ChangeHandler extends PlanHandler {
  private static final int MOST_ERRORS = 5;

  private final String title;

  /** A fully checked change, and the editor that shows it. */
  record Subject(PlanEditor editor, CheckedFile file, CheckedChange change, ChangeReview review) {
    String name() {
      return change.name();
    }

    Shell shell() {
      return editor.shell();
    }

    /** Whether the editor is still open and holds the text that was checked. */
    boolean isCurrent() {
      return shows(editor, file);
    }
  }

  ChangeHandler(String title) {
    this.title = title;
  }

  /**
   * Called in the background, with the name of the change or none. What it returns runs on the UI
   * thread.
   */
  abstract Runnable prepare(PlanEditor editor, CheckedFile file, String name, Progress progress);

  @Override
  protected final void execute(PlanEditor editor) {
    Shell shell = editor.shell();
    int caret = editor.caret();
    Sources unsaved = OpenPlans.unsaved();
    inBackground(
        shell,
        progress -> {
          PlanChecker checker = GracefulPlugin.get().checker();
          List<Path> dirty =
              checker.check(editor.path(), unsaved, Depth.QUICK, progress).inputs().stream()
                  .filter(input -> unsaved.unsavedText(input).isPresent())
                  .toList();
          if (!dirty.isEmpty()) {
            return () -> saveAndRepeat(editor, dirty);
          }
          CheckedFile file = checker.check(editor.path(), Sources.DISK, Depth.FULL, progress);
          Runnable sequel =
              prepare(editor, file, PlanSelection.nameAt(file, caret).orElse(""), progress);
          return () -> {
            if (shows(editor, file)) {
              sequel.run();
            } else {
              refuse(
                  shell, "The editor no longer shows the plan as it is on disk. Look at it again.");
            }
          };
        });
  }

  private static boolean shows(PlanEditor editor, CheckedFile file) {
    return editor.editor().getDocumentProvider() != null
        && editor.document().get().equals(file.source().text());
  }

  /** What to do with a change that must be pending and fit to be planned. */
  final Runnable withSubject(
      PlanEditor editor,
      CheckedFile file,
      String name,
      Consumer<Subject> action,
      Progress progress) {
    Optional<CheckedChange> change = file.change(name);
    if (change.isPresent()) {
      Subject subject =
          new Subject(editor, file, change.get(), new ChangeReview(file, change.get(), progress));
      return () -> action.accept(subject);
    }
    List<Diagnostic> obstacles =
        file.diagnostics().stream()
            .filter(found -> found.isError() || found.code() == Code.ALREADY_DONE)
            .toList();
    String reason =
        file.done(name)
            .map(mark -> name + " was done on " + mark.date() + ".")
            .orElseGet(
                () ->
                    obstacles.isEmpty()
                        ? "This file has no change."
                        : (file.looksDone(name) ? name + " looks done." : "The plan has errors.")
                            + list(obstacles));
    return () -> refuse(editor.shell(), reason);
  }

  private void saveAndRepeat(PlanEditor editor, List<Path> dirty) {
    IWorkbenchPage page = editor.page();
    String names =
        Prose.allOf(
            dirty.stream().map(file -> String.valueOf(file.getFileName())).toList(), MOST_ERRORS);
    String question = "This works on what is on disk. Save " + names + "?";
    if (MessageDialog.open(
            MessageDialog.QUESTION,
            page.getWorkbenchWindow().getShell(),
            title,
            LegacyActionTools.escapeMnemonics(question),
            SWT.NONE,
            "&Save",
            "Cancel")
        != 0) {
      return;
    }
    for (IEditorPart part : page.getDirtyEditors()) {
      if (OpenPlans.pathOf(part).filter(dirty::contains).isPresent()) {
        page.saveEditor(part, false);
      }
    }
    Sources unsaved = OpenPlans.unsaved();
    if (dirty.stream().allMatch(file -> unsaved.unsavedText(file).isEmpty())) {
      execute(editor);
    } else {
      refuse(page.getWorkbenchWindow().getShell(), "Not all of " + names + " could be saved.");
    }
  }

  /** Does the work in a job that can be cancelled, and runs what it returns on the UI thread. */
  final void inBackground(Shell shell, PlanJob.Preparation work) {
    Job job = PlanJob.thenInUi(title, shell, work);
    job.setUser(true);
    job.schedule();
  }

  final void refuse(Shell shell, String reason) {
    MessageDialog.openError(shell, title, LegacyActionTools.escapeMnemonics(reason));
  }

  /** The first few errors, as lines to put below a sentence. */
  static String list(List<Diagnostic> errors) {
    return errors.stream()
        .limit(MOST_ERRORS)
        .map(error -> "Line " + error.location().line() + ": " + error.headline())
        .collect(Collectors.joining("\n", "\n\n", errors.size() > MOST_ERRORS ? "\n..." : ""));
  }
}
