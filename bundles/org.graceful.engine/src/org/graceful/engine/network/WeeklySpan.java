package org.graceful.engine.network;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A stretch of time that comes back every week, on the clocks of one zone.
 *
 * @param start counted from Monday 00:00
 */
public record WeeklySpan(Duration start, Duration length, ZoneId zone) {
  private static final long WEEK = Duration.ofDays(7).toSeconds();

  /** The weekdays and hours from one moment to another, in the zone of the first. */
  public static WeeklySpan between(ZonedDateTime from, ZonedDateTime to) {
    Duration onTheClock =
        Duration.between(
            from.toLocalDateTime(), to.withZoneSameInstant(from.getZone()).toLocalDateTime());
    Duration elapsed = Duration.between(from, to);
    return new WeeklySpan(
        sinceMonday(from),
        onTheClock.compareTo(elapsed) > 0 ? onTheClock : elapsed,
        from.getZone());
  }

  private static Duration sinceMonday(ZonedDateTime time) {
    return Duration.ofDays(time.getDayOfWeek().ordinal())
        .plusSeconds(time.toLocalTime().toSecondOfDay());
  }

  /** Whether an interval, of any week, has a moment in common with this. */
  public boolean overlaps(Instant from, Duration lasting) {
    long after = secondsUntil(from);
    return after < length.toSeconds() || after + lasting.toSeconds() > WEEK;
  }

  /** What is left of this span without those intervals, which may be of any week. */
  List<WeeklySpan> without(Map<Instant, Duration> intervals) {
    NavigableMap<Long, Long> ends = new TreeMap<>();
    intervals.forEach(
        (from, lasting) -> {
          long after = secondsUntil(from);
          ends.merge(after, after + lasting.toSeconds(), Math::max);
          // The same interval a week earlier may reach into this span's start.
          ends.merge(after - WEEK, after - WEEK + lasting.toSeconds(), Math::max);
        });
    long end = Math.min(length.toSeconds(), WEEK);
    ends.put(end, end);

    List<WeeklySpan> left = new ArrayList<>();
    long reached = 0;
    for (Map.Entry<Long, Long> each : ends.headMap(end, true).entrySet()) {
      if (each.getKey() > reached) {
        left.add(
            new WeeklySpan(
                start.plusSeconds(reached), Duration.ofSeconds(each.getKey() - reached), zone));
      }
      reached = Math.max(reached, each.getValue());
    }
    return left;
  }

  private long secondsUntil(Instant time) {
    return Math.floorMod(sinceMonday(time.atZone(zone)).minus(start).toSeconds(), WEEK);
  }

  public DayOfWeek day() {
    return DayOfWeek.MONDAY.plus(start.toDays());
  }

  /** When it starts: "Tue 01:00". */
  public String label() {
    return String.format(
        Locale.ROOT,
        "%s %02d:%02d",
        day().getDisplayName(TextStyle.SHORT, Locale.ENGLISH),
        start.toHoursPart(),
        start.toMinutesPart());
  }
}
