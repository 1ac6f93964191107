package org.graceful.ide.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.graceful.dsl.format.GnlFormatter;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.syntax.Token;

/** Indents while the user types. */
public final class Indentation {

  private Indentation() {}

  /** What the Enter key inserts: the text before the caret's new place, and that after it. */
  public record LineBreak(String before, String after) {}

  /** Keeps the indentation; after an opening brace goes one deeper. */
  public static LineBreak lineBreak(SourceText source, int offset) {
    Location line = source.locateLine(source.lineOf(offset));
    String head = source.text().substring(line.offset(), offset);
    String tail = source.text().substring(offset, line.end()).strip();
    String indent = source.indentAt(offset);
    String level =
        source.lineSeparator() + indent.substring(0, Math.min(indent.length(), head.length()));
    Optional<Token> last =
        Token.scan(head).stream()
            .filter(token -> !token.isHidden())
            .reduce((first, second) -> second);
    if (last.filter(token -> token.in(head).equals("{")).isEmpty()) {
      return new LineBreak(level, "");
    }
    String deeper = level + (indent.contains("\t") ? "\t" : GnlFormatter.LEVEL);

    return new LineBreak(deeper, tail.startsWith("}") ? level : "");
  }

  /** The indentation for a closing brace that is typed at the start of a line. */
  public static Optional<String> ofClosingBrace(SourceText source, int offset) {
    return source.isFirstOnLine(offset)
        ? Optional.ofNullable(openBraces(source.text().substring(0, offset)).peek())
            .map(source::indentAt)
        : Optional.empty();
  }

  /** The offsets of the braces that are not closed, the innermost first. */
  private static Deque<Integer> openBraces(String text) {
    Deque<Integer> open = new ArrayDeque<>();
    for (Token token : Token.scan(text)) {
      if (text.charAt(token.offset()) == '{') {
        open.push(token.offset());
      } else if (text.charAt(token.offset()) == '}') {
        open.poll();
      }
    }
    return open;
  }
}
