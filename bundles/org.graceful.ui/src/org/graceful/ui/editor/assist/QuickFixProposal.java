package org.graceful.ui.editor.assist;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionRelevance;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.statushandlers.StatusManager;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.source.TextEdit;
import org.graceful.ide.fixes.QuickFix;
import org.graceful.ide.fixes.QuickFixes;
import org.graceful.ide.session.FileResult;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.ui.Ids;
import org.graceful.ui.editor.DocumentSnapshot;
import org.graceful.ui.editor.EditorIcons;
import org.graceful.ui.plugin.GracefulPlugin;
import org.graceful.ui.workbench.PlanEditor;
import org.graceful.ui.workbench.StatusLine;
import org.graceful.ui.workspace.OpenPlans;
import org.jspecify.annotations.Nullable;

/** A quick fix as the editor, its hovers and the Problems view offer it. */
record QuickFixProposal(QuickFix fix, SourceText source)
    implements ICompletionProposal, IMarkerResolution2, IMarkerResolutionRelevance {
  private static final int MOST_PREVIEW_LINES = 30;

  /** Simulates, so not for the UI thread. It does not wait for a search. */
  static List<QuickFixProposal> at(DocumentSnapshot plan, int offset) {
    Optional<FileResult> result = plan.result();
    CheckedFile file =
        result
            .map(FileResult::checked)
            .orElseGet(() -> plan.plans().check(plan.path(), Depth.FULL));
    return new QuickFixes(
            plan.plans(), file, change -> result.flatMap(known -> known.bestOrder(change)))
        .at(offset).stream()
            .map(fix -> new QuickFixProposal(fix, fix.elsewhere().orElse(file.source())))
            .toList();
  }

  /**
   * Like {@link #at}, but first runs the search of a saved plan if the best order may be wanted.
   */
  static List<QuickFixProposal> solvingAt(DocumentSnapshot plan, int offset) throws CoreException {
    CheckedFile file = plan.checked();
    boolean saved = OpenPlans.unsaved().unsavedText(plan.path()).isEmpty();
    boolean corrected =
        QuickFixes.problemsAt(file, offset).stream().anyMatch(QuickFixes::hasOwnFix);
    boolean unsolved =
        file.changes().stream()
            .filter(change -> change.location().touches(offset))
            .anyMatch(
                change -> plan.result().flatMap(result -> result.bestOrder(change)).isEmpty());
    if (saved && unsolved && !corrected) {
      GracefulPlugin.get().analysis().solved(plan.path(), plan.plans().progress());
    }
    return at(plan, offset);
  }

  /** Edits the plan in its editor, as one step that can be undone. */
  void apply() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    try {
      PlanEditor editor = PlanEditor.open(page, source.file());
      if (fix.kind() == QuickFix.Kind.MARK_DONE) {
        editor.reveal(fix.answers().get(0).location());
        editor
            .editor()
            .getSite()
            .getService(IHandlerService.class)
            .executeCommand(Ids.MARK_DONE, null);
      } else if (editor.document().get().equals(source.text())) {
        editor.apply(fix.edits());
        if (fix.elsewhere().isPresent()) {
          revealEdits(editor);
        }
      } else {
        StatusLine.complain(
            editor, "The text has changed since the fix was worked out. Ask for it again.");
      }
    } catch (PartInitException failure) {
      StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
    } catch (CommandException failure) {
      StatusManager.getManager()
          .handle(Status.error("The change cannot be marked done.", failure), StatusManager.SHOW);
    }
  }

  @Override
  public void apply(IDocument document) {
    apply();
  }

  @Override
  public void run(IMarker marker) {
    PlatformUI.getWorkbench()
        .getDisplay()
        .syncExec(
            () -> {
              apply();
              // The editor may just have opened, at its first line.
              PlanEditor.active().ifPresent(this::revealEdits);
            });
  }

  private void revealEdits(PlanEditor editor) {
    if (fix.edits().isEmpty()) {
      return;
    }
    int first = fix.edits().stream().mapToInt(TextEdit::offset).min().orElse(0);
    editor
        .editor()
        .selectAndReveal(Math.min(fix.blank().orElse(first), editor.document().getLength()), 0);
  }

  @Override
  public String getLabel() {
    return fix.label();
  }

  @Override
  public String getDisplayString() {
    return fix.label();
  }

  @Override
  public String getDescription() {
    return fix.label();
  }

  @Override
  public int getRelevanceForResolution() {
    return -fix.kind().ordinal();
  }

  /** The lines as they will read. Eclipse takes this for HTML. */
  @Override
  public String getAdditionalProposalInfo() {
    List<String> lines =
        fix.edits().isEmpty()
            ? List.of("Shows what is recorded, and asks first.")
            : fix.preview(source);
    return lines.stream()
        .limit(MOST_PREVIEW_LINES)
        .map(line -> line.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"))
        .collect(
            Collectors.joining(
                "\n", "<pre>", lines.size() > MOST_PREVIEW_LINES ? "\n...</pre>" : "</pre>"));
  }

  @Override
  public Image getImage() {
    return EditorIcons.of(fix.kind());
  }

  @Override
  public @Nullable Point getSelection(IDocument document) {
    return fix.blank().isPresent() ? new Point(fix.blank().getAsInt(), 0) : null;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }
}
