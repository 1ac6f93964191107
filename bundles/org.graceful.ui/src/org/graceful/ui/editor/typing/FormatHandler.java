package org.graceful.ui.editor.typing;

import java.util.List;
import org.eclipse.jface.text.IRewriteTarget;
import org.graceful.dsl.source.TextEdit;
import org.graceful.ide.text.FormattingEdits;
import org.graceful.ui.editor.BackgroundAnswer;
import org.graceful.ui.workbench.PlanEditor;
import org.graceful.ui.workbench.PlanHandler;
import org.graceful.ui.workbench.StatusLine;

/** Formats the whole plan, as one step that can be undone. */
public final class FormatHandler extends PlanHandler {

  @Override
  protected void execute(PlanEditor plan) {
    String text = plan.document().get();
    BackgroundAnswer.result("Formatting", progress -> FormattingEdits.of(text))
        .filter(edits -> plan.document().get().equals(text))
        .ifPresent(
            edits -> {
              if (edits.isPresent()) {
                applyAtOnce(plan, edits.get());
              } else {
                StatusLine.complain(plan, "Mend the syntax errors first.");
              }
            });
  }

  /** Painting after each of some thousand edits would take seconds. */
  private static void applyAtOnce(PlanEditor plan, List<TextEdit> edits) {
    IRewriteTarget target = plan.editor().getAdapter(IRewriteTarget.class);
    target.setRedraw(false);
    try {
      plan.apply(edits);
    } finally {
      target.setRedraw(true);
    }
  }
}
