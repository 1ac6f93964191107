package org.graceful.ui.editor.navigation;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.graceful.dsl.syntax.Token;
import org.graceful.ide.navigation.DeclarationTarget;
import org.graceful.ide.statements.Role;
import org.graceful.ui.editor.BackgroundAnswer;
import org.graceful.ui.editor.LineTokens;
import org.graceful.ui.editor.display.Highlighter;
import org.graceful.ui.workbench.PlanEditor;
import org.graceful.ui.workbench.StatusLine;
import org.jspecify.annotations.Nullable;

/** F3 and Ctrl+click. A link is found from the colours, and resolved only when it is followed. */
public final class DeclarationLinks extends AbstractHyperlinkDetector {

  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    return PlanEditor.of(getAdapter(ITextEditor.class))
        .flatMap(
            plan ->
                LineTokens.at(plan.document(), region.getOffset())
                    .filter(token -> mayLead(viewer, token))
                    .map(
                        token ->
                            new IHyperlink[] {new ToDeclaration(plan, LineTokens.region(token))}))
        .orElse(null);
  }

  private static boolean mayLead(ITextViewer viewer, Token token) {
    Role role = Highlighter.roleAt(viewer, token.offset());
    return role == Role.REFERENCE
        || role == Role.DECLARATION
        || role == Role.STRING && isPath(viewer.getDocument(), token);
  }

  private static boolean isPath(IDocument document, Token string) {
    try {
      int lineStart = document.getLineInformationOfOffset(string.offset()).getOffset();
      String before = document.get(lineStart, string.offset() - lineStart).strip();
      return before.endsWith("import")
          || before.endsWith("from") && !before.contains("keeps overload");
    } catch (BadLocationException outside) {
      return false;
    }
  }

  private record ToDeclaration(PlanEditor plan, IRegion region) implements IHyperlink {
    @Override
    public void open() {
      BackgroundAnswer.about(
              plan, now -> DeclarationTarget.at(now.understood(), region.getOffset()))
          .ifPresent(
              found ->
                  found.ifPresentOrElse(
                      place -> EditorOpener.open(plan.page(), place),
                      () ->
                          StatusLine.complain(
                              plan, "This is not declared here or in an imported file.")));
    }

    @Override
    public IRegion getHyperlinkRegion() {
      return region;
    }

    @Override
    public String getHyperlinkText() {
      return "Open Declaration";
    }

    @Override
    public @Nullable String getTypeLabel() {
      return null;
    }
  }
}
