package org.graceful.ui.workbench;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** A command on the plan in the active editor. Without one it does nothing. */
public abstract class PlanHandler extends AbstractHandler {
  protected abstract void execute(PlanEditor plan);

  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    PlanEditor.of(HandlerUtil.getActiveEditor(event)).ifPresent(this::execute);
    return null;
  }
}
