package org.graceful.importers.assembly;

import org.graceful.engine.network.Equipment;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.spelling.Rates;

/**
 * Why the capacity of a link or a port is only a guess.
 *
 * @param reason such as "the file gives none"
 */
public record GuessedCapacity(Place place, String reason) {
  /** The warning, once the link or the port has its name. */
  public InputProblem warning(Equipment part, double rate) {
    return InputProblem.Kind.GUESSED_CAPACITY.at(
        place,
        "the capacity of %s %s is guessed as %s: %s"
            .formatted(part.kind(), part.name(), Rates.format(rate), reason));
  }
}
