package org.graceful.importers.table;

import java.util.function.Consumer;
import java.util.function.Function;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;

/**
 * What the user has said about a table, and how to tell or ask them more.
 *
 * @param ask hears an open question, and returns the words that end the error's message
 */
public record TableContext(
    Notation notation, Consumer<InputProblem> warnings, Function<Convention.Question, String> ask) {
  /** For a file about which the user has no way to say anything. */
  public static TableContext withoutChoices(Consumer<InputProblem> warnings) {
    return new TableContext(Notation.NONE, warnings, question -> "");
  }

  /** The error for a place that is open to two readings. */
  public InputException ambiguity(Place place, String cause, Convention.Question question) {
    return new InputException(place, cause + ask.apply(question));
  }
}
