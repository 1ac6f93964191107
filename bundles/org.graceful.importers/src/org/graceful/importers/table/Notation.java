package org.graceful.importers.table;

import java.time.ZoneId;
import java.util.Optional;
import java.util.Set;

/**
 * What the user says about how a table is written.
 *
 * @param zone of times for which the table states none
 */
public record Notation(Optional<ZoneId> zone, Set<Convention> conventions) {
  /** The user says nothing. */
  public static final Notation NONE = new Notation(Optional.empty(), Set.of());

  public Notation {
    conventions = Set.copyOf(conventions);
  }

  public boolean has(Convention convention) {
    return conventions.contains(convention);
  }
}
