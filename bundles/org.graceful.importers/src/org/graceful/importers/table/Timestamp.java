package org.graceful.importers.table;

import java.time.Instant;

/**
 * A time as a file gives it.
 *
 * @param first the time; in an hour that the clocks repeat, that of the first pass
 * @param second that of the second pass, or else the same
 * @param zoneAssumed whether it is in UTC only because neither the file nor the user names a zone
 */
public record Timestamp(Instant first, Instant second, boolean zoneAssumed) {
  /** A time that leaves no doubt. */
  public static Timestamp of(Instant time) {
    return new Timestamp(time, time, false);
  }

  public boolean isRepeated() {
    return !first.equals(second);
  }
}
