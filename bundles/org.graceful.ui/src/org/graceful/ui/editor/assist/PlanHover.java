package org.graceful.ui.editor.assist;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.editors.text.EditorsUI;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.ide.fixes.QuickFixes;
import org.graceful.ide.hover.Explanations;
import org.graceful.ui.editor.DocumentSnapshot;
import org.graceful.ui.editor.LineTokens;
import org.jspecify.annotations.Nullable;

/**
 * Shows the problems, fixes and figures under the mouse. Eclipse asks for them in the background.
 */
public final class PlanHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  private static final Duration TIME_FOR_FIXES = Duration.ofSeconds(1);

  @Override
  public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return LineTokens.at(viewer.getDocument(), offset)
        .filter(token -> !token.isHidden())
        .map(LineTokens::region)
        .orElse(null);
  }

  @Override
  public @Nullable Object getHoverInfo2(ITextViewer viewer, IRegion region) {
    return describe(viewer, region).orElse(null);
  }

  @Override
  @Deprecated
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return describe(viewer, region).map(HoverText::plain).orElse(null);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return shell -> new HoverControl(shell, EditorsUI.getTooltipAffordanceString());
  }

  private static Optional<HoverText> describe(ITextViewer viewer, IRegion region) {
    try {
      return DocumentSnapshot.of(viewer.getDocument(), Thread.currentThread()::isInterrupted)
          .map(plan -> describe(plan, region))
          .filter(text -> !text.isEmpty());
    } catch (CancellationException dismissed) {
      return Optional.empty();
    }
  }

  private static HoverText describe(DocumentSnapshot plan, IRegion region) {
    // In "a->b" the start of a word is also the end of the one before.
    int offset = region.getOffset() + region.getLength() / 2;
    List<Diagnostic> problems =
        plan.problems().stream().filter(problem -> problem.location().touches(offset)).toList();
    boolean fixable = problems.stream().anyMatch(QuickFixes::mayFix);
    return new HoverText(
        problems,
        fixable ? offersInTime(plan, offset) : List.of(),
        Explanations.at(plan.understood(), offset, plan.plans().progress()));
  }

  private static @Nullable List<QuickFixProposal> offersInTime(DocumentSnapshot plan, int offset) {
    long deadline = System.nanoTime() + TIME_FOR_FIXES.toNanos();
    try {
      return QuickFixProposal.at(
          DocumentSnapshot.of(plan.path(), plan.text(), () -> System.nanoTime() - deadline > 0),
          offset);
    } catch (CancellationException tooSlow) {
      return null;
    }
  }
}
