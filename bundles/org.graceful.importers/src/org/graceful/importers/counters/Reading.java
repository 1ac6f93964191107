package org.graceful.importers.counters;

import java.time.Instant;
import org.graceful.text.Place;

/**
 * A count of bytes at a time.
 *
 * @param index its place among the counts of its series, in the order of the files
 */
record Reading(Instant time, double count, Place place, int index) {
  /** A device's uptime, where it stands in for the time, comes before this. */
  private static final Instant EARLIEST_DATE = Instant.parse("2000-01-01T00:00:00Z");

  static boolean isUptime(Instant time) {
    return time.isBefore(EARLIEST_DATE);
  }
}
