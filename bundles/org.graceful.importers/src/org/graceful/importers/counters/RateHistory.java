package org.graceful.importers.counters;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.importers.counters.CounterCollector.Counter;
import org.graceful.importers.counters.CounterCollector.Sample;
import org.graceful.importers.table.Timestamp;
import org.graceful.text.InputException;
import org.graceful.text.Place;

/** Turns counts into rates, and takes the rates of all interfaces from one moment. */
final class RateHistory {
  private final CounterCollector collector;
  private final Map<Counter, NavigableMap<Instant, Double>> timed = new LinkedHashMap<>();
  private final Map<Counter, Double> untimed = new LinkedHashMap<>();

  /** The routers whose counters of unknown width have 64 bits, since one has got past 32. */
  private final Set<String> wide;

  private final ClockChanges clocks;
  private final CountIntervals intervals;
  private final StaleCounts stale;
  private final HiddenWraps wraps;
  private final DoubtfulCounts doubtful;
  private final List<Counts> counted = new ArrayList<>();

  private record Counts(
      Counter counter, boolean has32Bits, List<Reading> readings, List<Interval> intervals) {}

  /** The rates of one moment. A gap is not a number. */
  record Snapshot(Map<Counter, Double> rates, Optional<Instant> moment) {}

  RateHistory(CounterCollector collector) throws InputException {
    this.collector = collector;
    clocks = new ClockChanges(collector);
    intervals = new CountIntervals(collector);
    stale = new StaleCounts(collector);
    wraps = new HiddenWraps(collector);
    doubtful = new DoubtfulCounts(collector);
    wide =
        collector.samples.entrySet().stream()
            .filter(series -> series.getKey().kind() == Quantity.Kind.COUNT)
            .filter(
                series ->
                    series.getValue().stream()
                        .anyMatch(sample -> sample.value() >= CountIntervals.WRAP_32))
            .map(series -> series.getKey().counter().router())
            .collect(Collectors.toSet());
    Set<Counter> done = new HashSet<>();
    for (Quantity.Kind kind : Quantity.Kind.values()) {
      for (Map.Entry<CounterCollector.Series, List<Sample>> series : collector.samples.entrySet()) {
        Counter counter = series.getKey().counter();
        List<Sample> known =
            series.getValue().stream().filter(sample -> !Double.isNaN(sample.value())).toList();
        if (series.getKey().kind() == kind && !known.isEmpty() && done.add(counter)) {
          add(counter, kind, known);
        }
      }
    }
    collector.samples.keySet().forEach(series -> untimed.putIfAbsent(series.counter(), Double.NaN));
    judgeCounts();
  }

  private void add(Counter counter, Quantity.Kind kind, List<Sample> samples)
      throws InputException {
    if (samples.stream().anyMatch(sample -> sample.time().isEmpty())) {
      addUntimed(counter, kind, samples);
    } else if (kind == Quantity.Kind.RATE) {
      NavigableMap<Instant, Double> rates = new TreeMap<>();
      for (Sample sample : samples) {
        Timestamp stamp = sample.time().orElseThrow();
        rates.merge(
            rates.containsKey(stamp.first()) ? stamp.second() : stamp.first(),
            sample.value(),
            Math::max);
      }
      timed.put(counter, rates);
    } else {
      List<Reading> readings = clocks.inOrder(counter, samples);
      boolean has32Bits = kind == Quantity.Kind.COUNT && !wide.contains(counter.router());
      counted.add(
          new Counts(
              counter, has32Bits, readings, intervals.between(counter, readings, has32Bits)));
    }
  }

  private void addRates(Counts counts) throws InputException {
    NavigableSet<Instant> times =
        counts.readings().stream()
            .map(Reading::time)
            .collect(Collectors.toCollection(TreeSet::new));
    NavigableMap<Instant, Double> rates = new TreeMap<>();
    Counter counter = counts.counter();
    List<Interval> resolved =
        stale.resolve(intervals.withoutHiddenRestarts(counter.router(), counts.intervals()));
    List<Interval> sure = counts.has32Bits() ? wraps.without(counter, resolved) : resolved;
    doubtful.add(counter, sure);
    for (Interval interval : sure) {
      if (interval.isKnown()) {
        times
            .subSet(interval.from().time(), false, interval.to().time(), true)
            .forEach(time -> rates.put(time, interval.rate()));
      }
    }
    if (!rates.isEmpty()) {
      timed.put(counts.counter(), rates);
    }
  }

  private void addUntimed(Counter counter, Quantity.Kind kind, List<Sample> samples)
      throws InputException {
    Sample first = samples.get(0);
    if (kind != Quantity.Kind.RATE) {
      throw new InputException(
          first.place(),
          "a count of bytes gives no rate without its time; add a column of times such as 2027-01-12 01:00 or, if these are rates, state their unit, as in --unit bytes/s");
    }
    for (Sample other : samples) {
      if (other.value() != first.value()) {
        throw new InputException(
            other.place(),
            "%s has another rate on line %s of %s, and no time such as 2027-01-12 01:00 tells them apart"
                .formatted(
                    collector.describe(counter),
                    first.place().line(),
                    first.place().file().getFileName()));
      }
    }
    untimed.put(counter, first.value());
  }

  private void judgeCounts() throws InputException {
    intervals.finish();
    for (Counts counts : counted) {
      addRates(counts);
    }
    wraps.finish(
        !collector.linkRates.isEmpty()
            || Stream.concat(
                    untimed.values().stream(),
                    timed.values().stream().flatMap(rates -> rates.values().stream()))
                .anyMatch(rate -> rate > 0));
    stale.finish();
    doubtful.finish();
    Optional<Place> count =
        collector.samples.entrySet().stream()
            .filter(series -> series.getKey().kind() != Quantity.Kind.RATE)
            .map(series -> series.getValue().get(0).place())
            .findFirst();
    if (intervals.isEmpty()
        && count.isPresent()
        && timed.isEmpty()
        && untimed.values().stream().allMatch(rate -> rate.isNaN())) {
      throw new InputException(
          count.get(), "one count of bytes gives no rate; give a second one from a later time");
    }
  }

  /** At the moment that the user has chosen, or else at that with the highest sum of all rates. */
  Snapshot snapshot(Path input) throws InputException {
    Optional<NavigableMap<Instant, Double>> longest =
        timed.values().stream().max(Comparator.comparingInt(Map::size));
    Optional<Instant> wanted = collector.options.moment();
    if (longest.isEmpty() || longest.get().size() == 1) {
      if (wanted.isPresent()) {
        throw new InputException(
            input, "has rates for one moment only, so there is no time to choose");
      }
      Map<Counter, Double> rates = new LinkedHashMap<>(untimed);
      timed.forEach((counter, history) -> rates.put(counter, history.firstEntry().getValue()));
      return new Snapshot(rates, Optional.empty());
    }
    List<Instant> times = List.copyOf(longest.get().keySet());
    if (Reading.isUptime(times.get(0))) {
      throw new InputException(
          input,
          "uptimes cannot tell which scrapes belong together; give two scrapes of each router");
    }
    Duration reach =
        Duration.between(times.get(0), times.get(times.size() - 1))
            .dividedBy(2L * (times.size() - 1));
    if (wanted.isPresent() && nearest(longest.get(), wanted.get(), reach).isEmpty()) {
      throw new InputException(
          input,
          "has no sample at that time; they run from %s to %s"
              .formatted(times.get(0), times.get(times.size() - 1)));
    }
    Instant moment =
        wanted.orElseGet(
            () -> Collections.max(times, Comparator.comparingDouble(totals(times, reach)::get)));
    Map<Counter, Double> rates = new LinkedHashMap<>(untimed);
    timed.forEach(
        (counter, history) ->
            rates.put(counter, nearest(history, moment, reach).orElse(Double.NaN)));
    return new Snapshot(rates, Optional.of(moment));
  }

  private Map<Instant, Double> totals(List<Instant> times, Duration reach) {
    return times.stream()
        .collect(
            Collectors.toMap(
                time -> time,
                time ->
                    timed.values().stream()
                        .mapToDouble(history -> nearest(history, time, reach).orElse(0.0))
                        .sum()));
  }

  private static Optional<Double> nearest(
      NavigableMap<Instant, Double> history, Instant time, Duration reach) {
    return history.subMap(time.minus(reach), true, time.plus(reach), true).entrySet().stream()
        .min(Comparator.comparing(sample -> Duration.between(sample.getKey(), time).abs()))
        .map(Map.Entry::getValue);
  }
}
