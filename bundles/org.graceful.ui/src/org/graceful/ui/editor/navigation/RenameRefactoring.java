package org.graceful.ui.editor.navigation;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.graceful.ide.navigation.Mention;
import org.graceful.ide.rename.FileEdits;
import org.graceful.ide.rename.Rename;
import org.graceful.ide.rename.RenameException;
import org.graceful.text.spelling.Excerpt;
import org.graceful.ui.editor.DocumentSnapshot;
import org.graceful.ui.results.MonitorProgress;
import org.graceful.ui.workspace.OpenPlans;

/** A rename as one change to the workspace, which can be previewed and undone. */
final class RenameRefactoring extends Refactoring {
  private final Mention subject;
  private final String text;
  private String newName = "";
  private List<FileEdits> files = List.of();

  /** Takes the text in which the subject was found. */
  RenameRefactoring(Mention subject, String text) {
    this.subject = subject;
    this.text = text;
  }

  Mention subject() {
    return subject;
  }

  void setNewName(String newName) {
    this.newName = newName;
  }

  @Override
  public String getName() {
    return "Rename " + subject.kind() + " " + Excerpt.of(subject.target().getName());
  }

  @Override
  public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
    return new RefactoringStatus();
  }

  @Override
  public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) {
    DocumentSnapshot plan =
        DocumentSnapshot.of(subject.location().file(), text, new MonitorProgress(monitor));
    try {
      Rename rename = Rename.of(plan.plans(), subject, newName, plan.neighbours());
      // Saving an open plan checks it at once, so the files that it reads go first.
      files =
          rename.files().stream()
              .sorted(Comparator.comparing(file -> OpenPlans.isOpen(file.source().file())))
              .toList();
      RefactoringStatus status = new RefactoringStatus();
      rename.warnings().forEach(status::addWarning);
      files.forEach(file -> status.merge(new SavedEdits(file).isValid(monitor)));
      return status;
    } catch (RenameException refusal) {
      return RefactoringStatus.createFatalErrorStatus(refusal.getMessage());
    } catch (CancellationException cancelled) {
      throw new OperationCanceledException();
    }
  }

  @Override
  public Change createChange(IProgressMonitor monitor) {
    return new CompositeChange(
        getName(), files.stream().map(SavedEdits::new).toArray(Change[]::new));
  }
}
