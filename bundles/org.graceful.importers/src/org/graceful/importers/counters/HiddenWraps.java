package org.graceful.importers.counters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graceful.importers.counters.CounterCollector.Counter;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.spelling.Units;

/** A counter of 32 bits gives no rate for a time in which it can go all the way round. */
final class HiddenWraps {
  private final CounterCollector collector;
  private Optional<InputProblem> first = Optional.empty();

  HiddenWraps(CounterCollector collector) {
    this.collector = collector;
  }

  /** A count that stands still is idle: traffic would hardly bring it back to the very byte. */
  static boolean mayBeIn(Interval interval, double capacity) {
    return interval.from().count() != interval.to().count()
        && interval.mostBytes(capacity) >= CountIntervals.WRAP_32;
  }

  List<Interval> without(Counter counter, List<Interval> intervals) {
    double capacity = collector.interfaces.capacityOf(counter);
    List<Interval> sure = new ArrayList<>();
    for (Interval interval : intervals) {
      boolean hides = mayBeIn(interval, capacity);
      if (hides && first.isEmpty()) {
        first = Optional.of(problem(counter, interval, capacity));
      }
      sure.add(hides ? interval.unknown() : interval);
    }
    return sure;
  }

  private InputProblem problem(Counter counter, Interval interval, double capacity) {
    Place place = interval.to().place();
    return InputProblem.Kind.LEFT_OUT.at(
        place,
        "counts of 32 bits give no rate where they can wrap unseen: between these readings they show at most %s, and %s %s; export ifHCInOctets and ifHCOutOctets or, if these are rates, state their unit, as in --unit bytes/s"
            .formatted(
                Units.rate(
                    new Interval(interval.from(), interval.to(), CountIntervals.WRAP_32).rate()),
                collector.describe(counter),
                Double.isInfinite(capacity)
                    ? "has no known capacity"
                    : "can carry " + Units.rate(capacity)));
  }

  /** Tells of what was left out, which is an error if no traffic remains. */
  void finish(boolean trafficRemains) throws InputException {
    if (first.isPresent() && !trafficRemains) {
      throw new InputException(first.get().place(), first.get().message());
    }
    first.ifPresent(collector.warnings);
  }
}
