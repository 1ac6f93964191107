package org.graceful.tickets.content;

import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.graceful.engine.review.Window;
import org.graceful.text.spelling.Units;
import org.graceful.tickets.runbook.Runbook;

/** The times of day that a ticket prints, where the plan has a window. */
record WallClock(Runbook runbook) {
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  Optional<Window> window() {
    return Optional.ofNullable(runbook.changeRecord().details().window());
  }

  /** "01:30", or without a window "+1 h 30 min". */
  String startOf(int step) {
    Duration offset = runbook.timetable().start(step);
    return at(offset).map(TIME::format).orElse("+" + Units.duration(offset));
  }

  /** The moment that long after the first step starts. */
  Optional<ZonedDateTime> at(Duration offset) {
    return window().map(window -> window.start().minus(runbook.timetable().lead()).plus(offset));
  }

  static String time(ZonedDateTime moment) {
    return TIME.format(moment);
  }

  /** "2027-01-12 04:48 America/Denver (11:48 UTC)". */
  static String localAndUtc(ZonedDateTime moment) {
    return MOMENT.format(moment)
        + " "
        + zone(moment)
        + (isUtc(moment) ? "" : " (" + time(inUtc(moment)) + " UTC)");
  }

  static String local(Window window) {
    return "%s to %s %s (%s)"
        .formatted(
            MOMENT.format(window.start()),
            MOMENT.format(window.end()),
            zone(window.start()),
            Units.duration(window.length()));
  }

  /** Empty if the window is given in UTC. */
  static Optional<String> utc(Window window) {
    return isUtc(window.start())
        ? Optional.empty()
        : Optional.of(
            MOMENT.format(inUtc(window.start())) + " to " + MOMENT.format(inUtc(window.end())));
  }

  private static String zone(ZonedDateTime moment) {
    return isUtc(moment) ? "UTC" : moment.getZone().getId();
  }

  private static boolean isUtc(ZonedDateTime moment) {
    return moment.getZone().normalized().equals(ZoneOffset.UTC);
  }

  private static ZonedDateTime inUtc(ZonedDateTime moment) {
    return moment.withZoneSameInstant(ZoneOffset.UTC);
  }
}
