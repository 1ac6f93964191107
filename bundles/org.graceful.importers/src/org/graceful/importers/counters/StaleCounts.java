package org.graceful.importers.counters;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graceful.text.InputException;
import org.graceful.text.Place;

/**
 * Counts whose time is not that of their reading. A query that steps through time gives each step
 * the last count before it, and a router may update its counters less often than it is polled. The
 * count then stands still and leaps, or the steps hold a varying number of readings.
 */
final class StaleCounts {
  /** In bit/s. Below this, a port may really be idle between two polls. */
  private static final double BUSY = 1e6;

  /** The most by which the neighbouring rates of a range query may differ. */
  private static final double STEADY = 1.05;

  /** The least by which a step with one reading more or less stands out. */
  private static final double STANDS_OUT = 1.08;

  /** The most by which such steps differ among themselves. */
  private static final double ALIKE = 1.15;

  private static final int LEAST_REPEATS = 3;

  private final CounterCollector collector;
  private final List<Place> periodic = new ArrayList<>();
  private int busySeries;

  StaleCounts(CounterCollector collector) {
    this.collector = collector;
  }

  /** The intervals of a series, each from one new reading to the next. */
  List<Interval> resolve(List<Interval> intervals) throws InputException {
    if (intervals.stream().noneMatch(interval -> interval.rate() > BUSY)) {
      return intervals;
    }
    Place place = intervals.get(0).from().place();
    boolean stepped = collector.rangeQueries.contains(place.file());
    List<Interval> joined = joinStandstills(intervals, stepped);
    double[] rates =
        joined.stream()
            .filter(interval -> interval.bytes() > 0)
            .mapToDouble(Interval::rate)
            .toArray();
    if (stepped && !isSteady(rates)) {
      throw new InputException(
          place,
          "a range query gives counts the times of its steps and not of their scrapes, so these give no sure rate; query rate(ifHCInOctets[5m]) and rate(ifHCOutOctets[5m]), and add --unit bytes/s");
    }
    busySeries++;
    if (standsOutRegularly(rates, 1) || standsOutRegularly(rates, -1)) {
      periodic.add(place);
    }
    return joined;
  }

  /** One port may have a regular burst, but hardly most of them. */
  void finish() throws InputException {
    if (2 * periodic.size() > busySeries) {
      throw new InputException(
          periodic.get(0),
          "the counts leap at regular steps, so their times are not those of their readings; export rates, as from rate() or derivative(), or the counts at the times of the polls");
    }
  }

  private static List<Interval> joinStandstills(List<Interval> intervals, boolean stepped) {
    List<List<Interval>> runs = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < intervals.size(); i++) {
      if (intervals.get(i).bytes() != 0) {
        runs.add(intervals.subList(start, i + 1));
        start = i + 1;
      }
    }
    double[] rates =
        runs.stream()
            .map(StaleCounts::whole)
            .filter(Interval::isKnown)
            .mapToDouble(Interval::rate)
            .sorted()
            .toArray();
    double usual = rates[(rates.length - 1) / 2];
    boolean recurring = stepped || runs.stream().filter(run -> run.size() > 1).count() > 1;
    Predicate<List<Interval>> isStale =
        run -> run.size() > 1 && (recurring || makesUpForIt(run, usual));
    long stale = runs.stream().filter(isStale).count();
    boolean endsStill = start < intervals.size();
    // The first count of such a series is of unknown age.
    boolean firstInDoubt =
        isStale.test(runs.get(0)) || stale > 1 || (endsStill && rates.length <= stale + 1);
    List<Interval> joined = new ArrayList<>();
    for (List<Interval> run : runs.subList(firstInDoubt ? 1 : 0, runs.size())) {
      joined.addAll(isStale.test(run) ? List.of(whole(run)) : run);
    }
    if (stale == 0 && !firstInDoubt) {
      joined.addAll(intervals.subList(start, intervals.size()));
    }
    return joined;
  }

  private static Interval whole(List<Interval> run) {
    Interval last = run.get(run.size() - 1);
    return new Interval(run.get(0).from(), last.to(), last.bytes());
  }

  /** After a port was really idle, it is the last interval alone that has the usual rate. */
  private static boolean makesUpForIt(List<Interval> run, double usual) {
    return Math.abs(Math.log(whole(run).rate() / usual))
        < Math.abs(Math.log(run.get(run.size() - 1).rate() / usual));
  }

  private static boolean isSteady(double[] rates) {
    return rates.length >= LEAST_REPEATS
        && IntStream.range(1, rates.length)
            .allMatch(
                i -> Math.max(rates[i], rates[i - 1]) <= STEADY * Math.min(rates[i], rates[i - 1]));
  }

  /** Whether like peaks, or with an exponent of -1 like dips, recur evenly from start to end. */
  private static boolean standsOutRegularly(double[] rates, int exponent) {
    IntToDoubleFunction height =
        i ->
            Math.min(
                Math.pow(rates[i] / rates[i - 1], exponent),
                Math.pow(rates[i] / rates[i + 1], exponent));
    int[] peaks =
        IntStream.range(1, rates.length - 1)
            .filter(i -> height.applyAsDouble(i) > STANDS_OUT)
            .toArray();
    if (peaks.length < LEAST_REPEATS) {
      return false;
    }
    IntSummaryStatistics apart =
        IntStream.range(1, peaks.length).map(i -> peaks[i] - peaks[i - 1]).summaryStatistics();
    DoubleSummaryStatistics heights = IntStream.of(peaks).mapToDouble(height).summaryStatistics();
    return apart.getMax() - apart.getMin() <= 1
        && peaks[0] <= apart.getMax() + 1
        && rates.length - peaks[peaks.length - 1] <= apart.getMax() + 2
        && heights.getMax() <= ALIKE * heights.getMin();
  }
}
