package org.graceful.ui.editor.assist;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.graceful.dsl.source.TextEdit;
import org.graceful.ide.completion.Proposal;
import org.graceful.ui.editor.EditorIcons;
import org.jspecify.annotations.Nullable;

/** A proposal in the list. It stays there for as long as the further typing matches it. */
record CompletionEntry(Proposal proposal, int invokedAt)
    implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {

  @Override
  public void apply(IDocument document) {
    replace(document, invokedAt);
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int caret) {
    replace(viewer.getDocument(), caret);
    if (!proposal.blanks().isEmpty()) {
      linkBlanks(viewer);
    }
  }

  /** Tab then leads from blank to blank, and Enter to the end. */
  private void linkBlanks(ITextViewer viewer) {
    int start = proposal.edit().offset();
    try {
      LinkedModeModel blanks = new LinkedModeModel();
      for (Proposal.Blank blank : proposal.blanks()) {
        LinkedPositionGroup group = new LinkedPositionGroup();
        group.addPosition(
            new LinkedPosition(viewer.getDocument(), start + blank.offset(), blank.length()));
        blanks.addGroup(group);
      }
      blanks.forceInstall();
      LinkedModeUI keys = new EditorLinkedModeUI(blanks, viewer);
      keys.setExitPosition(viewer, start + proposal.caret(), 0, Integer.MAX_VALUE);
      keys.enter();
    } catch (BadLocationException outdated) {
      throw new IllegalStateException("The proposal was made for another text.", outdated);
    }
  }

  private void replace(IDocument document, int caret) {
    TextEdit edit = proposal.edit();
    try {
      document.replace(edit.offset(), edit.length() + caret - invokedAt, edit.replacement());
    } catch (BadLocationException outdated) {
      throw new IllegalStateException("The proposal was made for another text.", outdated);
    }
  }

  @Override
  public boolean validate(IDocument document, int caret, DocumentEvent event) {
    int start = proposal.edit().offset();
    try {
      return caret >= start && proposal.matches(document.get(start, caret - start));
    } catch (BadLocationException deleted) {
      return false;
    }
  }

  @Override
  public Point getSelection(IDocument document) {
    Proposal.Blank first =
        proposal.blanks().stream().findFirst().orElse(new Proposal.Blank(proposal.caret(), 0));
    return new Point(proposal.edit().offset() + first.offset(), first.length());
  }

  @Override
  public String getDisplayString() {
    return proposal.label();
  }

  @Override
  public StyledString getStyledDisplayString() {
    return new StyledString(proposal.label())
        .append("  " + proposal.detail(), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public Image getImage() {
    return EditorIcons.of(proposal.kind());
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}
}
