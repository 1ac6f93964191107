package org.graceful.dsl.edit;

import java.util.ArrayList;
import java.util.List;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.syntax.Token;

/**
 * A step with the comments that travel with it: those on the lines above it, and those after it on
 * its own line.
 *
 * @param start the offset of its first comment, or of the step
 * @param end the offset after its last comment, or after the step
 */
record StepText(int start, int end) {

  /** The texts of the steps of a block, whose opening line ends at {@code from}. */
  static List<StepText> of(SourceText source, int from, List<Location> steps) {
    List<StepText> texts = new ArrayList<>();
    int offset = from;
    for (Location step : steps) {
      Token next = Token.at(source.text(), offset);
      int start = next.kind() == Token.Kind.SPACE ? next.end() : offset;
      offset = endOfTrailingComments(source, step.end());
      texts.add(new StepText(start, offset));
    }
    return texts;
  }

  /** The offset after the comments that follow on the same line. A closing brace must lie ahead. */
  static int endOfTrailingComments(SourceText source, int offset) {
    int end = offset;
    Token token = Token.at(source.text(), offset);
    while (token.isHidden() && source.lineOf(token.offset()) == source.lineOf(end)) {
      end = token.kind() == Token.Kind.COMMENT ? token.end() : end;
      token = Token.at(source.text(), token.end());
    }
    return end;
  }

  String in(SourceText source) {
    return source.text().substring(start, end);
  }

  /** Its comments alone, which stay in the block when the step is dropped. */
  List<String> comments(SourceText source) {
    return new StatementEdits(source).commentsIn(source.locate(start, end - start));
  }
}
