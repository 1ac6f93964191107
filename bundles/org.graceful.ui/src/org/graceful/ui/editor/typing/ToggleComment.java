package org.graceful.ui.editor.typing;

import org.eclipse.jface.text.ITextSelection;
import org.graceful.dsl.source.SourceText;
import org.graceful.ide.text.LineComments;
import org.graceful.ui.workbench.PlanEditor;
import org.graceful.ui.workbench.PlanHandler;

/** Comments or uncomments the selected lines. */
public final class ToggleComment extends PlanHandler {

  @Override
  protected void execute(PlanEditor plan) {
    if (plan.editor().getSelectionProvider().getSelection() instanceof ITextSelection lines) {
      SourceText source = new SourceText(plan.path(), plan.document().get());
      plan.apply(LineComments.toggle(source, lines.getOffset(), lines.getLength()));
      if (lines.getLength() > 0) {
        // An edit inside the selection drops it, and the next toggle would get only one line.
        int start = source.offsetOf(lines.getStartLine() + 1, 1);
        int end =
            lines.getOffset()
                + lines.getLength()
                + plan.document().getLength()
                - source.text().length();
        plan.editor().selectAndReveal(start, Math.max(0, end - start));
      }
    }
  }
}
