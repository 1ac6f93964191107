package org.graceful.ide.fixes;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.temporary.Relief;
import org.graceful.plans.check.CheckedChange;

/**
 * Edits to one text, with their effect in the label.
 *
 * @param answers the diagnostics at the caret that it is offered for
 * @param elsewhere the text that the edits are for, if it is not that of the plan at hand
 */
public record QuickFix(
    QuickFix.Kind kind,
    String label,
    List<TextEdit> edits,
    List<Diagnostic> answers,
    Optional<SourceText> elsewhere) {
  /** Edits to the plan at hand. */
  public QuickFix(Kind kind, String label, List<TextEdit> edits, List<Diagnostic> answers) {
    this(kind, label, edits, answers, Optional.empty());
  }

  /** In the order in which fixes are offered. */
  public enum Kind {
    /** It has no edits: the editor runs its command to mark the change done. */
    MARK_DONE,
    CORRECTION,
    TEMPORARY_WEIGHTS,
    BEST_ORDER,
    MOVE
  }

  /** Adds the temporary weights to the change, with the order that uses them. */
  public static QuickFix adding(Relief relief, CheckedChange change, List<Diagnostic> answers) {
    return new QuickFix(
        Kind.TEMPORARY_WEIGHTS,
        "Add " + relief.label() + ": " + relief.effect(),
        change.write(relief),
        answers);
  }

  /**
   * Where the user has to go on typing, in the edited text: inside the empty quotes that it
   * inserts.
   */
  public OptionalInt blank() {
    return edits.size() == 1 && edits.get(0).replacement().endsWith(" \"\"")
        ? OptionalInt.of(edits.get(0).offset() + edits.get(0).replacement().length() - 1)
        : OptionalInt.empty();
  }

  /** The lines that the edits touch, as they will read afterwards. */
  public List<String> preview(SourceText source) {
    int start = edits.stream().mapToInt(TextEdit::offset).min().orElse(0);
    int end = edits.stream().mapToInt(edit -> edit.offset() + edit.length()).max().orElse(0);
    SourceText result = new SourceText(source.file(), TextEdit.apply(source.text(), edits));
    int newEnd = end + result.text().length() - source.text().length();
    return IntStream.rangeClosed(result.lineOf(start), result.lineOf(newEnd))
        .mapToObj(line -> result.text(result.locateLine(line)))
        .collect(Collectors.joining("\n"))
        .stripIndent()
        .lines()
        .toList();
  }
}
