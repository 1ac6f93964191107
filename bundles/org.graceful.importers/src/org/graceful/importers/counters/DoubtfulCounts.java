package org.graceful.importers.counters;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.importers.counters.CounterCollector.Counter;
import org.graceful.importers.table.Table;
import org.graceful.text.InputException;
import org.graceful.text.Place;

/**
 * Tables keep a counter's name for its rates, and for its volume in each interval. While those
 * rise, they look like counts that were all cleared a short time ago.
 */
final class DoubtfulCounts {
  private static final Pattern CUMULATIVE = Pattern.compile("(?i)(?<![a-z]|no[nt].)cumulative");

  /** A poller's own column. A dashboard's legend has further words. */
  private static final Pattern MIB_OBJECT =
      Pattern.compile("(?i)\\s*(?:IF-MIB::)?if(?:HC)?(?:In|Out)Octets\\s*");

  /** Rates that rise by less than a thousandth at each step would soon fall by noise. */
  private static final double MOST_STEPS = 1000;

  private final CounterCollector collector;
  private final Map<Path, List<Growth>> byFile = new LinkedHashMap<>();

  /**
   * How a series rises.
   *
   * @param steps how many of its mean rises make up the mean value from which it rises
   * @param share its highest value, over what its link can carry in a step; 0 if that is not known
   */
  private record Growth(Place place, double steps, double share) {}

  DoubtfulCounts(CounterCollector collector) {
    this.collector = collector;
  }

  /** Whether a title or a heading leaves no doubt. */
  static boolean areDeclaredCumulative(Table table) {
    return Stream.concat(table.above().stream(), Stream.of(table.header()))
        .flatMap(row -> row.cells().stream())
        .anyMatch(CUMULATIVE.asPredicate().or(MIB_OBJECT.asMatchPredicate()));
  }

  void add(Counter counter, List<Interval> intervals) {
    List<Interval> rises = intervals.stream().filter(interval -> interval.bytes() > 0).toList();
    if (rises.isEmpty()
        || !collector.undeclaredTables.contains(rises.get(0).from().place().file())) {
      return;
    }
    double capacity = collector.interfaces.capacityOf(counter);
    double values = rises.stream().mapToDouble(rise -> rise.from().count()).sum();
    double share =
        rises.stream()
            .mapToDouble(rise -> rise.to().count() / rise.mostBytes(capacity))
            .max()
            .orElse(0);
    Place place = rises.get(0).from().place();
    byFile
        .computeIfAbsent(place.file(), file -> new ArrayList<>())
        .add(new Growth(place, values / rises.stream().mapToDouble(Interval::bytes).sum(), share));
  }

  /** Values are counts if they are too high for volumes, hardly grow, or double at each step. */
  void finish() throws InputException {
    for (List<Growth> series : byFile.values()) {
      long onLinks = series.stream().filter(growth -> growth.share() > 0).count();
      long tooHigh =
          series.stream()
              .filter(growth -> growth.share() > CounterMatcher.MOST_UTILISATION)
              .count();
      List<Growth> likeRates =
          series.stream()
              .filter(growth -> growth.steps() > 1 && growth.steps() < MOST_STEPS)
              .toList();
      if (4 * tooHigh <= onLinks && 2 * likeRates.size() >= series.size()) {
        throw new InputException(
            likeRates.get(0).place(),
            "these values are named as counts of bytes, but are low enough to be rates, or volumes for each interval; for rates state their unit, as in --unit bytes/s, divide volumes by their seconds first, and for true counts add a first line 'cumulative'");
      }
    }
  }
}
