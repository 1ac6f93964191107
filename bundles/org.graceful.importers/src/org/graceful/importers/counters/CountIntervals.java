package org.graceful.importers.counters;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.spelling.Units;

/** Finds what was counted between readings, through wraps, restarts and failed polls. */
final class CountIntervals {
  static final double WRAP_32 = 0x1p32;
  private static final double NEAR_END_32 = 0.75 * WRAP_32;
  private static final double WRAP_64 = 0x1p64;

  /** Uptimes that are further apart are more likely those of two starts than of one. */
  private static final Duration LONGEST_BY_UPTIME = Duration.ofDays(1);

  /** How much faster than at any other time a counter must seem to run to be disbelieved. */
  private static final double IMPLAUSIBLE = 4;

  private final CounterCollector collector;
  private final List<Place> cleared = new ArrayList<>();
  private final Map<String, List<Place>> fallsByRouter = new LinkedHashMap<>();
  private final Set<String> rising = new HashSet<>();
  private final Map<String, List<Interval>> narrowPairs = new LinkedHashMap<>();
  private int count;

  CountIntervals(CounterCollector collector) {
    this.collector = collector;
  }

  /** Takes readings in the order of time. */
  List<Interval> between(CounterCollector.Counter counter, List<Reading> all, boolean has32Bits)
      throws InputException {
    String router = counter.router();
    List<Reading> readings = withoutFailedPolls(all, has32Bits);
    List<Interval> intervals = new ArrayList<>();
    for (int i = 1; i < readings.size(); i++) {
      intervals.add(between(router, readings.get(i - 1), readings.get(i), has32Bits));
    }
    count += intervals.size();
    double capacity = collector.interfaces.capacityOf(counter);
    if (has32Bits
        && intervals.stream().allMatch(interval -> HiddenWraps.mayBeIn(interval, capacity))) {
      // Such counts rise and fall at random, and tell nothing of restarts.
      return intervals.stream().map(Interval::unknown).toList();
    }
    if (!has32Bits) {
      dropAroundOutliers(intervals);
    }
    dropImplausible(intervals);
    if (has32Bits && intervals.size() == 1) {
      narrowPairs.computeIfAbsent(router, key -> new ArrayList<>()).add(intervals.get(0));
    }
    intervals.stream()
        .filter(interval -> interval.falls() && !interval.isKnown())
        .forEach(interval -> collector.restarts.addClearing(router, interval));
    return intervals;
  }

  /**
   * Two readings do not show whether a count has wrapped. Its router was restarted if more counts
   * fall from far below their end than grow as old ones do, by less than they had.
   */
  private void findRestart(String router, List<Interval> pairs) {
    List<Interval> falls =
        pairs.stream().filter(pair -> pair.falls() && pair.from().count() < NEAR_END_32).toList();
    long growing =
        pairs.stream()
            .filter(
                pair ->
                    !pair.falls() && pair.from().count() > 0 && pair.bytes() < pair.from().count())
            .count();
    if (falls.size() > growing) {
      for (Interval fall : falls) {
        collector.restarts.addClearing(router, fall);
        cleared.add(fall.to().place());
      }
    }
  }

  /** Call it after {@link #finish()}, when all series have told of their routers. */
  List<Interval> withoutHiddenRestarts(String router, List<Interval> intervals) {
    List<Interval> sure = new ArrayList<>();
    for (Interval interval : intervals) {
      boolean hides = collector.restarts.mayHide(router, interval);
      if (hides) {
        collector.warnOnce(
            InputProblem.Kind.LEFT_OUT,
            interval.to().place(),
            router
                + " may have been restarted between two readings, so its low counts have no rate for that time");
      }
      sure.add(hides ? interval.unknown() : interval);
    }
    return sure;
  }

  /** Zeros after which the count is back where it was are no readings. */
  private List<Reading> withoutFailedPolls(List<Reading> readings, boolean has32Bits) {
    List<Reading> kept = new ArrayList<>();
    int zeros = 0;
    for (Reading reading : readings) {
      int before = kept.size() - zeros - 1;
      if (zeros > 0
          && before >= 0
          && reading.count() > 0
          && (has32Bits || reading.count() >= kept.get(before).count())) {
        warnOfFailedPoll(kept.get(before + 1).place());
        kept.subList(before + 1, kept.size()).clear();
      }
      zeros = reading.count() == 0 ? zeros + 1 : 0;
      kept.add(reading);
    }
    return kept;
  }

  private void warnOfFailedPoll(Place place) {
    collector.warnOnce(
        InputProblem.Kind.LEFT_OUT,
        place,
        "a count that does not fit those around it is taken for a failed poll, and left out, here and further on");
  }

  /** A count that falls has wrapped if it was near its end, and else it was cleared. */
  private Interval between(String router, Reading before, Reading after, boolean has32Bits)
      throws InputException {
    Interval plain = new Interval(before, after, after.count() - before.count());
    if (Reading.isUptime(after.time()) && spansARestart(plain)) {
      collector.warnOnce(
          InputProblem.Kind.LEFT_OUT,
          before.place(),
          "by its uptimes, %s was restarted between two scrapes, or they are days apart; its counters count as cleared, and have no rate"
              .formatted(router));
      return plain.unknown();
    }
    if (plain.bytes() > 0) {
      rising.add(router);
    }
    if (has32Bits && plain.falls() && after.count() != Math.rint(after.count())) {
      throw notCounts(after.place());
    }
    if (!plain.falls()) {
      return plain;
    } else if (after.count() > 0 && (has32Bits || plain.bytes() < -WRAP_64 / 2)) {
      return new Interval(
          before, after, after.count() + ((has32Bits ? WRAP_32 : WRAP_64) - before.count()));
    }
    cleared.add(after.place());
    if (after.count() > 0) {
      fallsByRouter.computeIfAbsent(router, key -> new ArrayList<>()).add(after.place());
    }
    return plain.unknown();
  }

  /** Files need not be in the order of time, so a falling uptime must also be a short one. */
  private static boolean spansARestart(Interval interval) {
    Duration shorter = Duration.between(Instant.EPOCH, interval.from().time());
    boolean falls = interval.from().index() > interval.to().index();
    return interval.length().compareTo(LONGEST_BY_UPTIME) > 0
        || (falls
            && (interval.from().place().file().equals(interval.to().place().file())
                || shorter.compareTo(interval.length()) < 0));
  }

  /** Where a count falls, the one before may have been too high, or this one too low. */
  private void dropAroundOutliers(List<Interval> intervals) {
    for (int i = 0; i < intervals.size(); i++) {
      Interval fall = intervals.get(i);
      if (!fall.falls() || fall.isKnown() && fall.from().count() < WRAP_64) {
        continue;
      }
      intervals.set(i, fall.unknown());
      int next = i + 1;
      while (next + 1 < intervals.size() && intervals.get(next).bytes() == 0) {
        next++;
      }
      if (next < intervals.size() && intervals.get(next).to().count() >= fall.from().count()) {
        warnOfFailedPoll(fall.to().place());
        intervals.subList(i + 1, next + 1).replaceAll(Interval::unknown);
      }
      if (i > 0 && intervals.get(i - 1).from().count() <= fall.to().count()) {
        warnOfFailedPoll(fall.from().place());
        intervals.set(i - 1, intervals.get(i - 1).unknown());
      }
    }
  }

  /** A leap from zero is the end of a failed poll, and a leap through a wrap is a restart. */
  private void dropImplausible(List<Interval> intervals) {
    double highest =
        intervals.stream()
            .filter(
                interval -> interval.isKnown() && interval.from().count() > 0 && !interval.falls())
            .mapToDouble(Interval::rate)
            .max()
            .orElse(0);
    for (int i = 0; i < intervals.size(); i++) {
      Interval interval = intervals.get(i);
      if (highest == 0 && interval.from().count() == 0 && interval.bytes() > 0) {
        intervals.set(i, interval.unknown());
        collector.warnOnce(
            InputProblem.Kind.LEFT_OUT,
            interval.from().place(),
            "a count that starts at 0 may be a failed poll, and has no rate unless a third reading confirms it");
      } else if (highest > 0 && interval.rate() > IMPLAUSIBLE * highest) {
        intervals.set(i, interval.unknown());
        if (interval.falls()) {
          cleared.add(interval.to().place());
        } else {
          warnOfFailedPoll(interval.from().place());
        }
      }
    }
  }

  private static InputException notCounts(Place place) {
    return new InputException(
        place,
        "these values are named as counts of bytes, but they fall; if they are rates, state their unit, as in --unit bytes/s");
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** Judges the falls of all series. A router on which nothing rises was restarted. */
  void finish() throws InputException {
    List<Place> falls =
        fallsByRouter.entrySet().stream()
            .filter(router -> rising.contains(router.getKey()))
            .flatMap(router -> router.getValue().stream())
            .toList();
    if (falls.size() > 2 && falls.size() * 3 > count) {
      throw notCounts(falls.get(0));
    }
    narrowPairs.forEach(this::findRestart);
    if (!cleared.isEmpty()) {
      collector.warnOnce(
          InputProblem.Kind.LEFT_OUT,
          cleared.get(0),
          "a counter was cleared, so it has no rate for that time (%s in all)"
              .formatted(Units.count(cleared.size(), "time")));
    }
  }
}
