package org.graceful.importers.counters;

import java.time.Duration;

/**
 * What was counted between two readings.
 *
 * @param bytes not a number if the readings do not tell
 */
record Interval(Reading from, Reading to, double bytes) {
  Duration length() {
    return Duration.between(from.time(), to.time());
  }

  /** In bit/s. */
  double rate() {
    return bytes * Byte.SIZE * 1000 / length().toMillis();
  }

  /** The bytes that fit into this time at a capacity in bit/s. */
  double mostBytes(double capacity) {
    return capacity / Byte.SIZE * length().toMillis() / 1000;
  }

  boolean isKnown() {
    return !Double.isNaN(bytes);
  }

  boolean falls() {
    return to.count() < from.count();
  }

  Interval unknown() {
    return new Interval(from, to, Double.NaN);
  }
}
