package org.graceful.dsl.diagnostics;

import java.util.List;
import java.util.Optional;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.source.TextEdit;

/**
 * Edits that cure a diagnostic. They apply to the text that was checked.
 *
 * @param elsewhere the text that they apply to, if it is not that of the diagnostic's own file
 */
public record Fix(String label, List<TextEdit> edits, Optional<SourceText> elsewhere) {
  /** Edits to the diagnostic's own file. */
  public Fix(String label, List<TextEdit> edits) {
    this(label, edits, Optional.empty());
  }

  public Fix {
    edits = List.copyOf(edits);
  }

  /** The same edits, which are to that text, for a diagnostic that may be in another file. */
  public Fix in(SourceText source) {
    return new Fix(label, edits, Optional.of(source));
  }

  /** Puts other text in the place of a word. */
  public static Fix changeTo(Location word, String replacement) {
    return new Fix("Change to " + replacement, List.of(TextEdit.replace(word, replacement)));
  }
}
