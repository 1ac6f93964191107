package org.graceful.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.graceful.dsl.syntax.Token;

/** Finds the token at a place by scanning its line alone, which the UI thread can afford. */
public final class LineTokens {
  private LineTokens() {}

  /** The token that holds the character, or else the word that ends just before it. */
  public static Optional<Token> at(IDocument document, int offset) {
    try {
      IRegion line = document.getLineInformationOfOffset(offset);
      int column = offset - line.getOffset();
      return Token.scan(document.get(line.getOffset(), line.getLength())).stream()
          .filter(token -> token.offset() <= column && column <= token.end())
          .reduce((before, after) -> isName(before) && !isName(after) ? before : after)
          .map(token -> new Token(token.kind(), line.getOffset() + token.offset(), token.length()));
    } catch (BadLocationException outside) {
      return Optional.empty();
    }
  }

  public static IRegion region(Token token) {
    return new Region(token.offset(), token.length());
  }

  private static boolean isName(Token token) {
    return token.kind() == Token.Kind.WORD || token.kind() == Token.Kind.STRING;
  }
}
