package org.graceful.importers.counters;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.graceful.engine.network.Network;
import org.graceful.text.spelling.Rates;

/**
 * When routers were restarted, or may have been. A count can have passed its old value since then,
 * and would give too low a rate.
 */
final class Restarts {
  /** The uptime of SNMP is in hundredths of a second. */
  static final double SECONDS_PER_TICK = 0.01;

  private final Map<String, NavigableSet<Instant>> moments = new HashMap<>();

  /** In bit/s. */
  private final double fastest;

  Restarts(Network network) {
    fastest =
        network.links().stream()
            .mapToDouble(link -> link.guessed() ? Rates.HIGHEST : link.capacity())
            .max()
            .orElse(0);
  }

  void add(String router, Instant moment) {
    moments.computeIfAbsent(router, key -> new TreeSet<>()).add(moment);
  }

  /** One counter that is cleared cannot be told from a restart that the others have made up for. */
  void addClearing(String router, Interval interval) {
    add(router, interval.from().time().plus(interval.length().dividedBy(2)));
  }

  /** Whether all of the later count may have come in since a restart within the interval. */
  boolean mayHide(String router, Interval interval) {
    NavigableSet<Instant> known = moments.get(router);
    return known != null
        && interval.bytes() > 0
        && !known.subSet(interval.from().time(), false, interval.to().time(), true).isEmpty()
        && new Interval(interval.from(), interval.to(), interval.to().count()).rate() <= fastest;
  }
}
