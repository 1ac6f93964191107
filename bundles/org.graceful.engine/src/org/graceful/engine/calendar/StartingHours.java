package org.graceful.engine.calendar;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.network.TrafficSeries;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.schedule.SchedulingException;
import org.graceful.engine.schedule.SearchOptions;
import org.graceful.text.spelling.Units;

/**
 * How a change fares at each starting hour of the week, from Monday 00:00 on.
 *
 * <p>For each hour, the planner looks for the best order under all samples that fall into the time
 * that the order takes. That time depends on the order, so where the best one turns out to reach
 * further samples, the search is repeated with those. Each search starts from the best order of the
 * hour before, which makes a small effort go a long way.
 *
 * @param hours all 168
 */
public record StartingHours(Change change, ZoneId zone, List<StartingHour> hours) {
  public static final int HOURS_PER_DAY = 24;

  /** A share of the effort of one plan, as there are 168 searches. */
  public static final double USUAL_EFFORT = 0.02;

  public StartingHours {
    hours = List.copyOf(hours);
  }

  /** The time series behind a change's traffic, whichever samples it takes of them. */
  public static List<TrafficSeries> seriesOf(Change change) {
    return change.traffic().stream()
        .flatMap(matrix -> matrix.series().stream())
        .distinct()
        .toList();
  }

  /**
   * That of the change's window, or else that of its traffic. Samples whose zone is unknown are
   * shown on their own clock.
   */
  public static ZoneId usualZone(Change change, ChangeDetails details) {
    return Optional.ofNullable(details.window())
        .filter(window -> seriesOf(change).stream().noneMatch(TrafficSeries::zoneAssumed))
        .map(window -> window.start().getZone())
        .or(() -> seriesOf(change).stream().map(TrafficSeries::zone).findFirst())
        .orElse(ZoneOffset.UTC);
  }

  /**
   * Plans the change for each hour. Traffic that is no time series counts at every hour.
   *
   * @throws IllegalArgumentException with a message for the user, if no traffic is a time series,
   *     its times cannot be put into that zone, or too many samples fall into the time of one order
   */
  public static StartingHours of(
      Change change, List<Operation> written, ZoneId zone, SearchOptions options, Progress progress)
      throws SchedulingException {
    if (seriesOf(change).isEmpty()) {
      throw new IllegalArgumentException(
          "the traffic of change "
              + change.name()
              + " is the same at every hour; give it a traffic file with a time column");
    }
    for (TrafficMatrix matrix : change.traffic()) {
      if (matrix.series().isEmpty() && matrix.total() == 0) {
        throw new IllegalArgumentException("traffic " + matrix.name() + " loads no link");
      }
    }
    for (TrafficSeries series : seriesOf(change)) {
      if (series.zoneAssumed() && !zone.normalized().equals(series.zone().normalized())) {
        throw new IllegalArgumentException(
            "the times of traffic %s state no zone, so they cannot be shown in %s; after the path of its file, write zone \"UTC\" or the right one"
                .formatted(series.name(), zone));
      }
    }
    HourSearch search = new HourSearch(change, written, options, progress.muted());
    List<StartingHour> hours = new ArrayList<>();
    int week = DayOfWeek.values().length * HOURS_PER_DAY;
    for (int hour = 0; hour < week; hour++) {
      progress.checkCancelled();
      progress.report("Planning " + change.name() + " for each hour", (double) hour / week);
      hours.add(search.from(Duration.ofHours(hour), zone));
    }
    return new StartingHours(change, zone, hours);
  }

  /** The hours that fit, the lowest peak first. */
  public List<StartingHour> best() {
    return hours.stream()
        .filter(StartingHour::fits)
        .sorted(Comparator.comparingDouble(hour -> hour.outcome().orElseThrow().peak()))
        .toList();
  }

  /** Why the hours may be shifted, if they may. */
  public Optional<String> doubt() {
    return seriesOf(change).stream()
        .filter(TrafficSeries::zoneAssumed)
        .findFirst()
        .map(
            series ->
                "The samples' times state no zone, so the hours are those of the file's own clock. After the path of the traffic file, write zone \"UTC\" or the right one.");
  }

  /** The answer in one or two sentences. */
  public String verdict() {
    List<StartingHour> known = hours.stream().filter(hour -> hour.outcome().isPresent()).toList();
    if (known.isEmpty()) {
      return "The samples do not cover the time that the change takes, at any starting hour.";
    }
    if (best().isEmpty()) {
      return "None of the %s with samples fits. The lowest peak is at %s."
          .formatted(
              Units.count(known.size(), "starting hour"),
              Collections.min(
                      known,
                      Comparator.comparingDouble(hour -> hour.outcome().orElseThrow().peak()))
                  .describe());
    }
    return "It fits at %s of %s with samples. The best is %s."
        .formatted(
            best().size(),
            Units.count(known.size(), "starting hour"),
            best().get(0).describe().replaceFirst(", fits$", ""));
  }
}
