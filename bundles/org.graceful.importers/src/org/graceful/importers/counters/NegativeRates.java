package org.graceful.importers.counters;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graceful.importers.counters.CounterCollector.Counter;
import org.graceful.importers.counters.CounterCollector.Sample;
import org.graceful.importers.counters.CounterCollector.Series;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;

/**
 * Dashboards negate one way to draw it below the axis. A negative rate among positive ones is what
 * a collector made of a cleared counter.
 */
final class NegativeRates {
  /** More than one value in this many with the wrong sign is no longer an accident. */
  private static final int RARELY = 3;

  private NegativeRates() {}

  /** Leaves no negative rate in the collector. */
  static void resolve(CounterCollector collector) throws InputException {
    if (collector.samples.values().stream()
        .flatMap(List::stream)
        .noneMatch(sample -> sample.value() < 0)) {
      return;
    }
    Map<List<Object>, Double> balance = new HashMap<>();
    collector.samples.forEach(
        (series, samples) ->
            samples.stream()
                .filter(sample -> !Double.isNaN(sample.value()))
                .forEach(
                    sample ->
                        balance.merge(
                            List.of(sample.place().file(), series.counter().way()),
                            Math.signum(sample.value()),
                            Double::sum)));
    for (Map.Entry<Series, List<Sample>> series : collector.samples.entrySet()) {
      List<Sample> negative =
          series.getValue().stream().filter(sample -> sample.value() < 0).toList();
      if (!negative.isEmpty()) {
        Counter counter = series.getKey().counter();
        boolean wayIsMirrored =
            balance.getOrDefault(List.of(negative.get(0).place().file(), counter.way()), 0.0) < 0;
        resolve(counter, series.getValue(), negative, wayIsMirrored, collector);
      }
    }
  }

  private static void resolve(
      Counter counter,
      List<Sample> samples,
      List<Sample> negative,
      boolean wayIsMirrored,
      CounterCollector collector)
      throws InputException {
    Place place = negative.get(0).place();
    long positive = samples.stream().filter(sample -> sample.value() > 0).count();
    long signed = positive + negative.size();
    boolean mirrored = negative.size() > positive;
    // One negative number that never changes may be a collector's word for a gap.
    boolean varies = negative.stream().map(Sample::value).distinct().count() > 1;
    if (RARELY * Math.min(positive, negative.size()) > signed
        || (mirrored && !wayIsMirrored && !varies)) {
      throw new InputException(
          place,
          collector.describe(counter)
              + " has a negative rate, and is not simply drawn below the axis; export positive rates, and nothing for a gap");
    }
    if (mirrored) {
      collector.warnOnce(
          InputProblem.Kind.ASSUMED,
          place,
          "series with negative values are taken as mirrored, as dashboards draw one way below the axis");
    }
    if (!mirrored || positive > 0) {
      collector.warnOnce(
          InputProblem.Kind.LEFT_OUT,
          place,
          "a rate with the wrong sign is taken for a cleared counter, and left out");
    }
    samples.replaceAll(
        sample -> {
          double rate = mirrored ? 0 - sample.value() : sample.value();
          return new Sample(sample.time(), rate < 0 ? Double.NaN : rate, sample.place());
        });
  }
}
