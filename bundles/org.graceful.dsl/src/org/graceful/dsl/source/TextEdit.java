package org.graceful.dsl.source;

import java.util.Comparator;
import java.util.List;

/** Replaces a range of a text. */
public record TextEdit(int offset, int length, String replacement) {

  /** Replaces the text at the location. */
  public static TextEdit replace(Location range, String replacement) {
    return new TextEdit(range.offset(), range.length(), replacement);
  }

  /** Inserts text before the offset. */
  public static TextEdit insert(int offset, String text) {
    return new TextEdit(offset, 0, text);
  }

  /** The text after all the edits, whose offsets refer to the old text and must not overlap. */
  public static String apply(String text, List<TextEdit> edits) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (TextEdit edit : inTextOrder(edits)) {
      if (edit.offset < copied) {
        throw new IllegalArgumentException("edits overlap at offset " + edit.offset);
      }
      result.append(text, copied, edit.offset).append(edit.replacement);
      copied = edit.offset + edit.length;
    }
    return result.append(text, copied, text.length()).toString();
  }

  /** The edits by offset. An insertion goes before a replacement at its offset. */
  public static List<TextEdit> inTextOrder(List<TextEdit> edits) {
    return edits.stream()
        .sorted(Comparator.comparing(TextEdit::offset).thenComparing(edit -> edit.length > 0))
        .toList();
  }
}
