package org.graceful.ui.workbench;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IEditorInput;
import org.graceful.ui.workspace.OpenPlans;
import org.jspecify.annotations.Nullable;

/** Lets menus tell that an editor on a file outside the workspace shows a plan. */
public final class PlanInputTester extends PropertyTester {
  @Override
  public boolean test(
      Object input, String property, Object[] arguments, @Nullable Object expected) {
    return OpenPlans.isPlan(((IEditorInput) input).getName());
  }
}
