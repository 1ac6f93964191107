package org.graceful.ide.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graceful.dsl.format.GnlFormatter;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.source.TextEdit;
import org.graceful.dsl.syntax.GnlSyntax;
import org.graceful.dsl.syntax.Token;

/** Formats a text by small edits, so that the caret, folds and markers stay with their words. */
public final class FormattingEdits {
  private FormattingEdits() {}

  /** Empty if the text has syntax errors, which the formatter leaves alone. */
  public static Optional<List<TextEdit>> of(String text) {
    return GnlSyntax.standard().parse(new SourceText(Path.of(""), text)).errors().isEmpty()
        ? Optional.of(differences(text, GnlFormatter.format(text)))
        : Optional.empty();
  }

  private static List<TextEdit> differences(String text, String tidy) {
    List<Integer> before = boundaries(text);
    List<Integer> after = boundaries(tidy);
    if (before.size() != after.size()) {
      return List.of(new TextEdit(0, text.length(), tidy));
    }
    List<TextEdit> edits = new ArrayList<>();
    for (int i = 1; i < before.size(); i++) {
      String old = text.substring(before.get(i - 1), before.get(i));
      String replacement = tidy.substring(after.get(i - 1), after.get(i));
      if (!old.equals(replacement)) {
        edits.add(new TextEdit(before.get(i - 1), old.length(), replacement));
      }
    }
    return edits;
  }

  /** Cuts the text into gaps, which may be empty, and the tokens between them. */
  private static List<Integer> boundaries(String text) {
    List<Integer> cuts = new ArrayList<>(List.of(0));
    for (Token token : Token.scan(text)) {
      if (token.kind() != Token.Kind.SPACE) {
        cuts.add(token.offset());
        cuts.add(token.end());
      }
    }
    cuts.add(text.length());
    return cuts;
  }
}
