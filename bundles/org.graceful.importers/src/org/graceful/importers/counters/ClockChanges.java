package org.graceful.importers.counters;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.graceful.importers.counters.CounterCollector.Counter;
import org.graceful.importers.counters.CounterCollector.Sample;
import org.graceful.importers.table.Convention;
import org.graceful.importers.table.Timestamp;
import org.graceful.text.InputException;

/**
 * Puts counts in the order of time, where their times are local and the clocks may have changed.
 */
final class ClockChanges {
  /** Over a longer interval, an hour more or less hardly shows. */
  private static final Duration LONGEST_AFFECTED = Duration.ofDays(2);

  private final CounterCollector collector;
  private final Map<Integer, List<Change>> byYear = new HashMap<>();

  /** The local times that some zone skips or repeats, written as if they were UTC. */
  private record Change(Instant start, Instant end, boolean skips) {}

  ClockChanges(CounterCollector collector) {
    this.collector = collector;
  }

  /** The samples must all have a time. No two of the readings have the same. */
  List<Reading> inOrder(Counter counter, List<Sample> samples) throws InputException {
    List<Reading> readings = new ArrayList<>();
    Map<Year, List<Sample>> repeated = new HashMap<>();
    for (Sample sample : samples) {
      Timestamp stamp = sample.time().orElseThrow();
      if (stamp.isRepeated()) {
        repeated
            .computeIfAbsent(
                Year.from(stamp.first().atZone(ZoneOffset.UTC)), year -> new ArrayList<>())
            .add(sample);
      } else {
        readings.add(new Reading(stamp.first(), sample.value(), sample.place(), readings.size()));
      }
    }
    List<Reading> certain = List.copyOf(readings);
    repeated.values().forEach(hour -> readings.addAll(inBothPasses(hour, certain)));
    readings.sort(Comparator.comparing(Reading::time));
    if (samples.stream().anyMatch(sample -> sample.time().orElseThrow().zoneAssumed())) {
      requireNoChange(readings);
    }
    return withoutRepeats(counter, readings);
  }

  /**
   * Counts grow, so the second pass begins where the clock steps back. If it never does, the
   * readings before or after the hour tell which pass it is; with both, nothing does.
   */
  private static List<Reading> inBothPasses(List<Sample> hour, List<Reading> others) {
    List<Sample> sorted =
        hour.stream()
            .filter(sample -> sample.value() > 0)
            .sorted(
                Comparator.comparingDouble(Sample::value).thenComparing(ClockChanges::firstPass))
            .toList();
    List<Integer> steps =
        IntStream.range(1, sorted.size())
            .filter(
                i ->
                    sorted.get(i).value() > sorted.get(i - 1).value()
                        && !firstPass(sorted.get(i)).isAfter(firstPass(sorted.get(i - 1))))
            .boxed()
            .toList();
    Instant time = firstPass(hour.get(0));
    boolean before = others.stream().anyMatch(other -> other.time().isBefore(time));
    boolean after = others.stream().anyMatch(other -> other.time().isAfter(time));
    if (steps.size() > 1 || (steps.isEmpty() && before && after)) {
      return List.of();
    }
    int second = steps.isEmpty() ? (after ? 0 : sorted.size()) : steps.get(0);
    return IntStream.range(0, sorted.size())
        .mapToObj(
            i -> {
              Sample sample = sorted.get(i);
              Instant pass = i < second ? firstPass(sample) : sample.time().orElseThrow().second();
              return new Reading(pass, sample.value(), sample.place(), i);
            })
        .toList();
  }

  private static Instant firstPass(Sample sample) {
    return sample.time().orElseThrow().first();
  }

  private List<Reading> withoutRepeats(Counter counter, List<Reading> readings)
      throws InputException {
    List<Reading> distinct = new ArrayList<>();
    for (Reading reading : readings) {
      Reading last = distinct.isEmpty() ? null : distinct.get(distinct.size() - 1);
      if (last == null || !last.time().equals(reading.time())) {
        distinct.add(reading);
      } else if (last.count() != reading.count()) {
        throw new InputException(
            reading.place(),
            collector.describe(counter)
                + " has two counts for one time; export the times with their seconds and their zone, and from one collector");
      }
    }
    return distinct;
  }

  private void requireNoChange(List<Reading> readings) throws InputException {
    List<Interval> intervals =
        IntStream.range(1, readings.size())
            .mapToObj(
                i ->
                    new Interval(
                        readings.get(i - 1),
                        readings.get(i),
                        readings.get(i).count() - readings.get(i - 1).count()))
            .toList();
    for (int i = 0; i < intervals.size(); i++) {
      Interval interval = intervals.get(i);
      if (interval.length().compareTo(LONGEST_AFFECTED) > 0) {
        continue;
      }
      for (Change change :
          byYear.computeIfAbsent(
              interval.to().time().atZone(ZoneOffset.UTC).getYear(), ClockChanges::in)) {
        if (looksLike(change, intervals, i)) {
          throw collector.context.ambiguity(
              interval.to().place(),
              "the times state no zone, and look as if the clocks changed here, which would make a rate wrong; export them with their offset",
              Convention.Question.ZONE);
        }
      }
    }
  }

  private static boolean looksLike(Change change, List<Interval> intervals, int index) {
    Interval interval = intervals.get(index);
    Instant from = interval.from().time();
    Instant to = interval.to().time();
    if (to.isBefore(change.start()) || !from.isBefore(change.end())) {
      return false;
    } else if (from.isBefore(change.start()) && !to.isBefore(change.end())) {
      return true;
    } else if (change.skips() || interval.bytes() == 0) {
      return false;
    } else if (interval.falls() || interval.length().isZero()) {
      return true;
    }
    // If one pass has overwritten the other, an interval holds the bytes of the repeated hour too.
    double excess =
        1
            + 0.5
                * Duration.between(change.start(), change.end()).toMillis()
                / interval.length().toMillis();
    return IntStream.of(index - 1, index + 1)
        .filter(i -> i >= 0 && i < intervals.size())
        .allMatch(
            i ->
                intervals.get(i).bytes() > 0 && interval.rate() > excess * intervals.get(i).rate());
  }

  private static List<Change> in(int year) {
    Instant start = LocalDate.of(year, 1, 1).atStartOfDay().toInstant(ZoneOffset.UTC);
    Set<Change> changes = new HashSet<>();
    for (String zone : ZoneId.getAvailableZoneIds()) {
      ZoneRules rules = ZoneId.of(zone).getRules();
      for (ZoneOffsetTransition next = rules.nextTransition(start);
          next != null && next.getDateTimeBefore().getYear() <= year;
          next = rules.nextTransition(next.getInstant())) {
        Instant before = next.getDateTimeBefore().toInstant(ZoneOffset.UTC);
        Instant after = next.getDateTimeAfter().toInstant(ZoneOffset.UTC);
        changes.add(
            next.isGap() ? new Change(before, after, true) : new Change(after, before, false));
      }
    }
    return List.copyOf(changes);
  }
}
