package org.graceful.importers.counters;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.graceful.importers.table.Notation;
import org.graceful.text.spelling.RateUnit;

/**
 * What the user says about the counters.
 *
 * @param unit of values that state none; it also says that they are rates and not counts
 * @param moment which of several samples to take, in place of the busiest
 * @param notation of tables, and the zone of times that state none
 * @param aliases the router for each other name that the files have for one
 */
public record CounterOptions(
    Optional<RateUnit> unit,
    Optional<Instant> moment,
    Notation notation,
    Map<String, String> aliases) {
  /** The user says nothing. */
  public static final CounterOptions NONE =
      new CounterOptions(Optional.empty(), Optional.empty(), Notation.NONE, Map.of());

  public CounterOptions {
    aliases = Map.copyOf(aliases);
  }
}
