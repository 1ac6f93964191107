package org.graceful.engine.calendar;

import java.time.Duration;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.KnownFailures;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.Timetable;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.network.TrafficSeries;
import org.graceful.engine.network.WeeklySpan;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.schedule.Planner;
import org.graceful.engine.schedule.SchedulingException;
import org.graceful.engine.schedule.SearchOptions;

/** Finds the best order for one starting hour after another. Not thread-safe. */
final class HourSearch {
  private final Change change;

  private final SearchOptions options;
  private final Progress progress;
  private final List<TrafficSeries> series;
  private List<Operation> order;
  private Duration taken;

  HourSearch(Change change, List<Operation> written, SearchOptions options, Progress progress) {

    // The hours are tried in place of the written window.
    this.change = change.timeAllowed().isPresent() ? change.with(Change.WINDOW, null) : change;

    this.options = options;
    this.progress = progress;
    series = StartingHours.seriesOf(change);
    order = written;
    taken = timeOf(new Assessor(change, progress).assess(written));
  }

  StartingHour from(Duration start, ZoneId zone) throws SchedulingException {
    WeeklySpan span = new WeeklySpan(start, taken, zone);
    while (isCovered(span)) {
      Change then = during(span);
      KnownFailures failures = new KnownFailures();
      List<Operation> best =
          Planner.plan(then, order, options, failures, progress, improvement -> {}).order();
      Assessment assessment = new Assessor(then, failures, progress).assess(best);
      WeeklySpan needed = new WeeklySpan(start, timeOf(assessment), zone);
      int beyond = during(needed).traffic().size() - then.traffic().size();
      if (beyond <= 0 && isCovered(needed)) {
        order = best;
        taken = needed.length();
        return new StartingHour(
            needed,
            Optional.of(
                outcome(
                    beyond == 0
                        ? assessment
                        : new Assessor(during(needed), progress).assess(best))));
      }
      span = needed;
    }
    return new StartingHour(span, Optional.empty());
  }

  private boolean isCovered(WeeklySpan span) {
    return series.stream().allMatch(each -> each.gapsIn(span).isEmpty());
  }

  private Duration timeOf(Assessment assessment) {
    return Collections.max(List.of(assessment.timetable().total(), Timetable.PER_ACTION));
  }

  private Change during(WeeklySpan span) {
    List<TrafficMatrix> traffic =
        Stream.concat(
                change.traffic().stream().filter(matrix -> matrix.series().isEmpty()),
                series.stream().flatMap(each -> each.during(span).stream()))
            .toList();
    if (traffic.size() > TrafficSeries.MOST_AT_ONCE) {
      throw new IllegalArgumentException(
          "%s samples fall into the time that the change takes, and the limit is %s; export fewer weeks, or the maximum of each hour"
              .formatted(traffic.size(), TrafficSeries.MOST_AT_ONCE));
    }
    return change.with(Change.TRAFFIC, traffic);
  }

  private StartingHour.Outcome outcome(Assessment assessment) {
    double peak = assessment.peakMlu();
    String bottleneck =
        assessment.steps().stream()
            .flatMap(StepReport::states)
            .max(Comparator.comparingDouble(Loads::mlu))
            .orElse(assessment.initial())
            .hottest()
            .map(Channel::label)
            .orElse("no link");

    return new StartingHour.Outcome(assessment.order(), peak, bottleneck, assessment.feasible());
  }
}
