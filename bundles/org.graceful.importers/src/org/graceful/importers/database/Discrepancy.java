package org.graceful.importers.database;

import java.util.Optional;
import org.graceful.engine.network.Equipment;
import org.graceful.text.Place;

/**
 * A reason why a database does not confirm a state.
 *
 * @param subject the link or router that it is about, if the network has one
 * @param message a whole sentence
 */
public record Discrepancy(Kind kind, Optional<Equipment> subject, String message) {
  /** How much it weighs. */
  public enum Kind {
    /** The network is in another state. */
    DIFFERS,
    /** Another dump is needed. */
    INCOMPLETE,
    /** No dump would tell. */
    INCONCLUSIVE;

    Discrepancy about(Equipment subject, String message) {
      return new Discrepancy(this, Optional.of(subject), message);
    }

    Discrepancy general(String message) {
      return new Discrepancy(this, Optional.empty(), message);
    }
  }

  /** Whether the dumps speak against the state, or lack a part of it that they could show. */
  public boolean rulesOut() {
    return kind != Kind.INCONCLUSIVE;
  }

  /** For messages: "r1.txt, line 12". */
  static String where(Place place) {
    return place.file().getFileName() + (place.line() == 0 ? "" : ", line " + place.line());
  }
}
