package org.graceful.dsl.format;

import java.nio.file.Path;
import java.util.List;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.syntax.GnlSyntax;
import org.graceful.dsl.syntax.ParsedFile;
import org.graceful.dsl.syntax.Token;

/**
 * Changes only white space: one statement a line, two spaces a level, one space between words, at
 * most one blank line. A statement that was wrapped stays wrapped, and a comment keeps its line and
 * its distance from the statement before it.
 */
public final class GnlFormatter {
  /** One level of indentation. */
  public static final String LEVEL = "  ";

  private static final int WRAPPED_LEVELS = 2;

  private final SourceText source;
  private final LineStarts outline;
  private final StringBuilder result = new StringBuilder();
  private int depth;

  /** Whether a top-level block has ended, and the blank line after it is still to come. */
  private boolean blankLineDue;

  private GnlFormatter(ParsedFile parsed) {
    source = parsed.source();
    outline = new LineStarts(parsed);
  }

  /** The text laid out, with its own line endings. Text with syntax errors comes back as it is. */
  public static String format(String text) {
    ParsedFile parsed = GnlSyntax.standard().parse(new SourceText(Path.of("formatted.gnl"), text));
    return parsed.errors().isEmpty() ? new GnlFormatter(parsed).format() : text;
  }

  private String format() {
    List<Token> tokens =
        Token.scan(source.text()).stream()
            .filter(token -> token.kind() != Token.Kind.SPACE)
            .toList();
    int ahead = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      while (ahead < i || ahead < tokens.size() - 1 && tokens.get(ahead).isHidden()) {
        ahead++;
      }
      depth -= is(token, "}") ? 1 : 0;
      if (i > 0) {
        result.append(gap(tokens.get(i - 1), token, isWrapped(tokens.get(ahead))));
      }
      result.append(text(token).stripTrailing());
      depth += is(token, "{") ? 1 : 0;
      blankLineDue |= depth == 0 && outline.isOnOwnLine(token) && is(token, "}");
    }
    return tokens.isEmpty() ? "" : result + source.lineSeparator();
  }

  private String gap(Token before, Token token, boolean wrapped) {
    int breaks = source.lineOf(token.offset()) - source.lineOf(before.end());
    if (token.isHidden() && breaks == 0) {
      String space = source.text().substring(before.end(), token.offset());
      return space.isEmpty() ? " " : space;
    }
    boolean joins = is(token, "{") && !before.isHidden();
    if (outline.isOnOwnLine(token) || breaks > 0 && !joins) {
      boolean blank = blankLineDue || breaks > 1 && !wrapped && !is(before, "{") && !is(token, "}");
      blankLineDue = false;
      return source.lineSeparator().repeat(blank ? 2 : 1)
          + LEVEL.repeat(depth + (wrapped ? WRAPPED_LEVELS : 0));
    }
    return is(token, ",") || is(token, "%") || is(before, "{") && is(token, "}") ? "" : " ";
  }

  /** Whether a line that starts with the token continues a statement. */
  private boolean isWrapped(Token token) {
    return !token.isHidden() && !outline.isOnOwnLine(token) && !is(token, "{");
  }

  private boolean is(Token token, String symbol) {
    return text(token).equals(symbol);
  }

  private String text(Token token) {
    return token.in(source.text());
  }
}
