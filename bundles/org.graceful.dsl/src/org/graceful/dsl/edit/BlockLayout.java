package org.graceful.dsl.edit;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.graceful.dsl.format.GnlFormatter;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.source.TextEdit;

/** How a declaration with braces is indented, so that new lines look like its own. */
public final class BlockLayout {

  private final SourceText source;
  private final int closingBrace;
  private final String outerIndent;
  private final String innerIndent;

  /** Takes a network, a change or an order block, from a file without syntax errors. */
  public BlockLayout(EObject block) {
    LinkedFile document = LinkedFile.of(block);
    source = document.source();
    Location whole = document.locate(block);
    closingBrace = whole.end() - 1;
    outerIndent = source.indentAt(whole.offset());
    innerIndent =
        block.eContents().stream()
            .map(document::locate)
            .filter(part -> part.line() > whole.line())
            .findFirst()
            .map(part -> source.indentAt(part.offset()))
            .orElseGet(() -> outerIndent + stepAround(block));
  }

  private static String stepAround(EObject block) {
    EObject outer = block.eContainer();
    return outer.eContainer() == null ? GnlFormatter.LEVEL : new BlockLayout(outer).step();
  }

  /** What one level of nesting adds to the indentation. */
  String step() {
    return innerIndent.length() > outerIndent.length()
        ? innerIndent.substring(outerIndent.length())
        : GnlFormatter.LEVEL;
  }

  /** A line end and the indentation of a statement inside the block. */
  String newLine() {
    return source.lineSeparator() + innerIndent;
  }

  /** A line end and the indentation of the closing brace. */
  String closingLine() {
    return source.lineSeparator() + outerIndent;
  }

  /** Inserts lines after one of the block's statements and the comments on its line. */
  public TextEdit insertAfter(Location statement, List<String> lines) {
    return TextEdit.insert(
        StepText.endOfTrailingComments(source, statement.end()),
        lines.stream().map(line -> newLine() + line).collect(Collectors.joining()));
  }

  /** Inserts lines at the end of the block. An empty one is left blank, and never doubled. */
  public TextEdit append(List<String> lines) {
    boolean braceOnOwnLine = source.isFirstOnLine(closingBrace);
    int braceLine = source.lineOf(closingBrace);
    boolean afterBlank = braceOnOwnLine && source.text(source.locateLine(braceLine - 1)).isBlank();
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      if (!line.isEmpty()) {
        text.append(innerIndent).append(line).append(source.lineSeparator());
      } else if (!text.isEmpty() || braceOnOwnLine && !afterBlank) {
        text.append(source.lineSeparator());
      }
    }
    return braceOnOwnLine
        ? TextEdit.insert(source.offsetOf(braceLine, 1), text.toString())
        : TextEdit.insert(closingBrace, source.lineSeparator() + text + outerIndent);
  }
}
