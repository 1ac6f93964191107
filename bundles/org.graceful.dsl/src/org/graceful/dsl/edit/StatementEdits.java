package org.graceful.dsl.edit;

import java.util.List;
import java.util.stream.Collectors;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.source.TextEdit;
import org.graceful.dsl.syntax.Token;

/** Replaces, removes and inserts whole statements. No edit loses a comment. */
public record StatementEdits(SourceText source) {
  /** The comments in a range, each with its marks. */
  public List<String> commentsIn(Location range) {
    String text = source.text(range);
    return Token.scan(text).stream()
        .filter(token -> token.kind() == Token.Kind.COMMENT)
        .map(token -> token.in(text))
        .toList();
  }

  /** Statements without their comments and their layout. */
  public static String bare(String statements) {
    return Token.scan(statements).stream()
        .map(token -> token.isHidden() ? " " : token.in(statements))
        .collect(Collectors.joining())
        .replaceAll("\\s+", " ")
        .strip();
  }

  /** Comments inside the old text go before the new. */
  public TextEdit replace(Location old, String text) {
    return TextEdit.replace(
        old,
        commentsIn(old).stream()
                .map(comment -> comment + newLineAt(old))
                .collect(Collectors.joining())
            + text);
  }

  /** Removes a statement, and its line if nothing else is on it. */
  public TextEdit remove(Location statement) {
    if (!source.isFirstOnLine(statement.offset())
        || !restOfLine(statement).isBlank()
        || !commentsIn(statement).isEmpty()) {
      return replace(statement, "");
    }
    int start = source.offsetOf(statement.line(), 1);
    return new TextEdit(start, source.offsetOf(statement.endLine() + 1, 1) - start, "");
  }

  /** Turns a statement into a comment that begins with the remark. */
  public TextEdit commentOut(Location statement, String remark) {
    String indent = source.indentAt(statement.offset());
    String lines =
        source
            .text(statement)
            .lines()
            .map(line -> line.startsWith(indent) ? line.substring(indent.length()) : line)
            .map(line -> ("// " + line).stripTrailing())
            .collect(Collectors.joining(newLineAt(statement)));
    return TextEdit.replace(
        statement,
        "// "
            + remark
            + newLineAt(statement)
            + lines
            + (endsItsLine(statement) ? "" : newLineAt(statement)));
  }

  /** Inserts at the start of the next line where that is safe, since the statement's own may go. */
  public TextEdit insertAfter(Location statement, List<String> lines) {
    if (!endsItsLine(statement)) {
      return TextEdit.insert(statement.end(), " " + String.join(" ", lines));
    }
    String indent = source.indentAt(statement.offset());
    return TextEdit.insert(
        source.offsetOf(statement.endLine() + 1, 1),
        lines.stream()
            .map(line -> indent + line + source.lineSeparator())
            .collect(Collectors.joining()));
  }

  /** Adds a block of lines at the end of the text, after a blank line. */
  public TextEdit append(String lines) {
    int end = source.text().length();
    String gap = source.locate(end, 0).column() == 1 ? "\n" : "\n\n";
    return TextEdit.insert(end, (gap + lines).replace("\n", source.lineSeparator()));
  }

  private String newLineAt(Location statement) {
    return source.lineSeparator() + source.indentAt(statement.offset());
  }

  private boolean endsItsLine(Location statement) {
    String rest = restOfLine(statement).strip();
    return rest.isEmpty() || rest.startsWith("//");
  }

  private String restOfLine(Location statement) {
    return source.text().substring(statement.end(), source.locateLine(statement.endLine()).end());
  }
}
