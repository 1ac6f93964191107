package org.graceful.ui.editor.typing;

import org.eclipse.jface.text.DefaultTextDoubleClickStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.graceful.dsl.syntax.Token;
import org.graceful.ui.editor.LineTokens;
import org.jspecify.annotations.Nullable;

/** A double click selects a whole name, with its hyphens and dots. */
public final class WordSelection extends DefaultTextDoubleClickStrategy {

  @Override
  protected @Nullable IRegion findExtendedDoubleClickSelection(IDocument document, int offset) {
    return LineTokens.at(document, offset)
        .filter(token -> token.kind() == Token.Kind.WORD)
        .map(LineTokens::region)
        .orElse(null);
  }
}
