package org.graceful.ui.pages;

import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.handlers.HandlerUtil;
import org.graceful.ui.Ids;
import org.graceful.ui.workbench.PlanEditor;
import org.jspecify.annotations.Nullable;

/** Opens the manual at its first page or, for F1, at the page about the active part. */
public final class ManualHandler extends AbstractHandler {
  private static final Map<String, String> TOPICS =
      Map.of(
          Ids.SCHEDULE_VIEW, "docs/reference/eclipse.md#the-schedule-view",
          Ids.NETWORK_VIEW, "docs/reference/eclipse.md#the-network-view",
          Ids.DETAILS_VIEW, "docs/reference/eclipse.md#the-details-view",
          IPageLayout.ID_PROBLEM_VIEW, "docs/diagnostics.md");

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    String topic =
        PlanEditor.of(HandlerUtil.getActivePart(event)).isPresent()
            ? "docs/reference/language.md"
            : TOPICS.getOrDefault(
                String.valueOf(HandlerUtil.getActivePartId(event)), "docs/reference/eclipse.md");
    Manual.open(
        HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage(),
        event.getCommand().getId().endsWith(".manual") ? "README.md" : topic);
    return null;
  }
}
