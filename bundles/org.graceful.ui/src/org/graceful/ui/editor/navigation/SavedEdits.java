package org.graceful.ui.editor.navigation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.UndoEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.PlatformUI;
import org.graceful.ide.rename.FileEdits;
import org.graceful.text.InputException;
import org.graceful.text.file.TextFile;
import org.graceful.ui.dialogs.NewFiles;
import org.graceful.ui.workspace.OpenPlans;
import org.jspecify.annotations.Nullable;

/**
 * Edits one file and saves it. A file that no editor shows keeps its own encoding, which Eclipse's
 * TextFileChange would take from the project and so garble a table from a spreadsheet.
 */
public final class SavedEdits extends TextChange {
  private final FileEdits file;
  private final Path path;

  public SavedEdits(FileEdits file) {
    super(String.valueOf(file.source().file().getFileName()));
    this.file = file;
    path = file.source().file();
    MultiTextEdit all = new MultiTextEdit();
    file.edits()
        .forEach(
            edit ->
                all.addChild(new ReplaceEdit(edit.offset(), edit.length(), edit.replacement())));
    setEdit(all);
  }

  @Override
  public RefactoringStatus isValid(IProgressMonitor monitor) {
    try {
      TextFile onDisk = TextFile.read(path);
      onDisk.encode(file.result());
      if (!Files.isWritable(path)) {
        return RefactoringStatus.createFatalErrorStatus(getName() + " is read-only.");
      }
      boolean current =
          buffer()
              .map(
                  open ->
                      open.isSynchronized()
                          && open.getDocument().get().equals(file.source().text()))
              .orElse(onDisk.text().equals(file.source().text()));
      return current
          ? new RefactoringStatus()
          : RefactoringStatus.createFatalErrorStatus(getName() + " has changed in the meantime.");
    } catch (InputException failure) {
      return RefactoringStatus.createFatalErrorStatus(failure.getMessage());
    }
  }

  @Override
  public Change perform(IProgressMonitor monitor) throws CoreException {
    ITextFileBuffer open = buffer().orElse(null);
    try {
      if (open == null) {
        TextFile onDisk = TextFile.read(path);
        if (!onDisk.text().equals(file.source().text())) {
          throw new InputException(path, "has changed since it was read; nothing was written");
        }
        onDisk.write(file.result());
        NewFiles.refresh(path);
      } else {
        PlatformUI.getWorkbench().getDisplay().syncCall(() -> edit(open.getDocument()));
        open.commit(null, false);
      }
    } catch (InputException | BadLocationException failure) {
      throw new CoreException(Status.error(failure.getMessage(), failure));
    }
    return new SavedEdits(file.inverse());
  }

  private UndoEdit edit(IDocument document) throws BadLocationException {
    Optional<IDocumentUndoManager> history =
        Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
    history.ifPresent(IDocumentUndoManager::beginCompoundChange);
    try {
      return getEdit().copy().apply(document);
    } finally {
      history.ifPresent(IDocumentUndoManager::endCompoundChange);
    }
  }

  /** The editor's buffer, unless it is saved and shows another text, as under a wrong encoding. */
  private Optional<ITextFileBuffer> buffer() {
    return OpenPlans.bufferAt(path)
        .filter(open -> open.isDirty() || open.getDocument().get().equals(file.source().text()));
  }

  @Override
  public @Nullable Object getModifiedElement() {
    return OpenPlans.fileAt(path).orElse(null);
  }

  @Override
  public void initializeValidationData(IProgressMonitor monitor) {}

  // The rest serves the preview, which works on a copy.

  @Override
  protected IDocument acquireDocument(IProgressMonitor monitor) {
    return new Document(file.source().text());
  }

  @Override
  protected void commit(IDocument document, IProgressMonitor monitor) {}

  @Override
  protected void releaseDocument(IDocument document, IProgressMonitor monitor) {}

  @Override
  protected Change createUndoChange(UndoEdit undo) {
    return new SavedEdits(file.inverse());
  }
}
