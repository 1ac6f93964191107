package org.graceful.ui.editor.navigation;

import org.eclipse.core.filesystem.EFS;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;
import org.graceful.dsl.source.Location;
import org.graceful.ui.workbench.PlanEditor;
import org.graceful.ui.workspace.OpenPlans;

/** Opens places in plans and traffic tables. */
public final class EditorOpener {
  private EditorOpener() {}

  public static void open(IWorkbenchPage page, Location place) {
    try {
      if (OpenPlans.isPlan(place.file())) {
        PlanEditor.open(page, place.file()).reveal(place);
      } else {
        // A table opens as text, not in the system's spreadsheet.
        IEditorInput input =
            OpenPlans.fileAt(place.file())
                .<IEditorInput>map(FileEditorInput::new)
                .orElseGet(
                    () ->
                        new FileStoreEditorInput(
                            EFS.getLocalFileSystem().fromLocalFile(place.file().toFile())));
        page.openEditor(input, EditorsUI.DEFAULT_TEXT_EDITOR_ID);
      }
    } catch (PartInitException failure) {
      StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
    }
  }
}
