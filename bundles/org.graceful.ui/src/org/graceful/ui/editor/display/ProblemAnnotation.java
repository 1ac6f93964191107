package org.graceful.ui.editor.display;

import java.util.Locale;
import org.eclipse.jface.text.quickassist.IQuickFixableAnnotation;
import org.eclipse.jface.text.source.Annotation;
import org.graceful.dsl.diagnostics.Diagnostic;

/** A diagnostic of the text as it is now. The ruler adds a light bulb if there is a fix. */
public final class ProblemAnnotation extends Annotation implements IQuickFixableAnnotation {
  private final boolean fixable;

  ProblemAnnotation(Diagnostic problem, boolean fixable) {
    super(
        "org.eclipse.ui.workbench.texteditor." + problem.severity().name().toLowerCase(Locale.ROOT),
        false,
        problem.headline());
    this.fixable = fixable;
  }

  @Override
  public boolean isQuickFixable() {
    return fixable;
  }

  @Override
  public boolean isQuickFixableStateSet() {
    return true;
  }

  @Override
  public void setQuickFixable(boolean state) {
    // It is known from the start.
  }
}
