package org.graceful.ui.editor.navigation;

import org.eclipse.search.ui.NewSearchUI;
import org.graceful.ide.navigation.Mention;
import org.graceful.ui.editor.BackgroundAnswer;
import org.graceful.ui.workbench.PlanEditor;
import org.graceful.ui.workbench.PlanHandler;
import org.graceful.ui.workbench.StatusLine;

/** Lists the mentions of the name at the caret in the Search view. */
public final class FindUses extends PlanHandler {

  @Override
  protected void execute(PlanEditor plan) {
    String text = plan.document().get();
    int caret = plan.caret();
    BackgroundAnswer.about(plan, now -> Mention.at(now.understood(), caret))
        .ifPresent(
            found ->
                found.ifPresentOrElse(
                    subject -> NewSearchUI.runQueryInBackground(new UseSearch(subject, text)),
                    () -> StatusLine.complain(plan, "Put the caret on a declared name.")));
  }
}
