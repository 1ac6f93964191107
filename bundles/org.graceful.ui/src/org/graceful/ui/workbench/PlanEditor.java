package org.graceful.ui.workbench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.TextEdit;
import org.graceful.ui.plugin.GracefulPlugin;
import org.graceful.ui.workspace.OpenPlans;
import org.jspecify.annotations.Nullable;

/** An editor that shows a plan. For the UI thread only. */
public record PlanEditor(ITextEditor editor, Path path, IDocument document) {
  /** The part as a plan editor, if it is one. */
  public static Optional<PlanEditor> of(@Nullable IWorkbenchPart part) {
    ITextEditor editor = Adapters.adapt(part, ITextEditor.class);
    if (editor == null || editor.getDocumentProvider() == null) {
      return Optional.empty();
    }
    IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    return Optional.ofNullable(document)
        .flatMap(OpenPlans::pathOf)
        .filter(OpenPlans::isPlan)
        .map(path -> new PlanEditor(editor, path, document));
  }

  /** The active window's active editor, if that shows a plan. */
  public static Optional<PlanEditor> active() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage)
        .flatMap(page -> of(page.getActiveEditor()));
  }

  /** Opens a plan, inside the workspace or outside it. */
  public static PlanEditor open(IWorkbenchPage page, Path plan) throws PartInitException {
    IFileStore store = EFS.getLocalFileSystem().fromLocalFile(plan.toFile());
    return of(IDE.openInternalEditorOnFileStore(page, store))
        .orElseThrow(() -> new PartInitException(plan + " did not open as a plan."));
  }

  public IWorkbenchPage page() {
    return editor.getSite().getPage();
  }

  public Shell shell() {
    return editor.getSite().getShell();
  }

  /** The plan's file, if it is in the workspace. */
  public Optional<IFile> file() {
    return Optional.ofNullable(Adapters.adapt(editor.getEditorInput(), IFile.class));
  }

  /** The offset of the caret, or of the selection's start. */
  public int caret() {
    return editor.getSelectionProvider().getSelection() instanceof ITextSelection selection
        ? selection.getOffset()
        : 0;
  }

  /** Selects the text and scrolls to it, without activating the editor. */
  public void reveal(Location location) {
    int offset = Math.min(location.offset(), document.getLength());
    editor.selectAndReveal(offset, Math.min(location.length(), document.getLength() - offset));
  }

  /** Makes the edits as one step of the undo history. A read-only file stays as it is. */
  public void apply(List<TextEdit> edits) {
    String text = document.get();
    // Validation reloads a file that another program has changed; the edits then no longer fit.
    if (editor instanceof ITextEditorExtension2 guarded
        && !(guarded.validateEditorInputState() && text.equals(document.get()))) {
      return;
    }
    List<TextEdit> sorted = new ArrayList<>(TextEdit.inTextOrder(edits));
    Collections.reverse(sorted);
    IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
    target.beginCompoundChange();
    try {
      for (TextEdit edit : sorted) {
        document.replace(edit.offset(), edit.length(), edit.replacement());
      }
    } catch (BadLocationException outside) {
      throw new IllegalArgumentException("The edits were made for another text.", outside);
    } finally {
      target.endCompoundChange();
    }
    GracefulPlugin.get().analysis().followEdits(path, Duration.ZERO);
  }
}
