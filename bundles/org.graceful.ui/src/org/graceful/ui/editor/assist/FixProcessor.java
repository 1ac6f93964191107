package org.graceful.ui.editor.assist;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.graceful.ui.editor.BackgroundAnswer;
import org.graceful.ui.editor.DocumentSnapshot;
import org.graceful.ui.editor.display.ProblemAnnotation;
import org.graceful.ui.plugin.GracefulPlugin;
import org.graceful.ui.workbench.PlanEditor;
import org.graceful.ui.workbench.StatusLine;
import org.graceful.ui.workspace.OpenPlans;
import org.jspecify.annotations.Nullable;

/** Ctrl+1. */
final class FixProcessor implements IQuickAssistProcessor {

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    IDocument document = context.getSourceViewer().getDocument();
    Path path = OpenPlans.pathOf(document).orElse(null);
    if (path == null) {
      return new ICompletionProposal[0];
    }
    String text = document.get();
    Optional<List<QuickFixProposal>> offers =
        BackgroundAnswer.result(
            "Working out quick fixes",
            progress ->
                QuickFixProposal.solvingAt(
                    DocumentSnapshot.of(path, text, progress), context.getOffset()));
    if (offers.filter(List::isEmpty).isPresent()) {
      boolean stale =
          GracefulPlugin.get().session().current(path, text, OpenPlans.unsaved()).isEmpty();
      String advice = stale ? " Save the plan to search for its best order." : "";
      PlanEditor.active()
          .ifPresent(plan -> StatusLine.complain(plan, "No quick fix here." + advice));
    }
    return offers.orElse(List.of()).toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation instanceof ProblemAnnotation problem && problem.isQuickFixable();
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return true;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }
}
