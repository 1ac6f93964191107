package org.graceful.ui.editor.navigation;

import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.graceful.ide.navigation.Mention;
import org.graceful.ide.rename.Rename;
import org.graceful.ide.rename.RenameException;
import org.graceful.ui.editor.BackgroundAnswer;
import org.graceful.ui.workbench.PlanEditor;
import org.graceful.ui.workbench.PlanHandler;
import org.graceful.ui.workbench.StatusLine;

/** Asks for a new name for the thing at the caret. */
public final class RenameHandler extends PlanHandler {

  @Override
  protected void execute(PlanEditor plan) {
    int caret = plan.caret();
    BackgroundAnswer.<Runnable>about(
            plan,
            now -> {
              try {
                Mention subject = Rename.subjectAt(now.plans(), now.path(), caret);
                return () -> ask(plan, new RenameRefactoring(subject, now.text()));
              } catch (RenameException refusal) {
                return () -> StatusLine.complain(plan, String.valueOf(refusal.getMessage()));
              }
            })
        .ifPresent(Runnable::run);
  }

  private static void ask(PlanEditor plan, RenameRefactoring refactoring) {
    try {
      new RefactoringWizardOpenOperation(new RenameWizard(refactoring))
          .run(plan.shell(), refactoring.getName());
    } catch (InterruptedException cancelled) {
      StatusLine.complain(plan, "Nothing was renamed.");
    }
  }
}
