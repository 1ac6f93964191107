package org.graceful.importers.notices;

import biweekly.component.VEvent;
import biweekly.property.RawProperty;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.engine.review.Window;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;

/** Reads an event's times by RFC 5545, sections 3.3.5 and 3.3.6. */
record EventTimes(VEvent event, CalendarZones zones, Place place, Consumer<InputProblem> warnings) {
  private static final Pattern DURATION =
      Pattern.compile(
          "(?i)\\+?P(?:(\\d{1,4})W)?(?:(\\d{1,5})D)?(?:T(?:(\\d{1,9})H)?(?:(\\d{1,9})M)?(?:(\\d{1,9})S)?)?");

  /** A stamp only orders revisions, so one without a zone is taken as UTC. */
  Optional<Instant> stamp() throws InputException {
    Optional<CalendarTime> time = time("DTSTAMP");
    if (time.isPresent() && zoneOf("DTSTAMP").isPresent()) {
      return Optional.of(moment(time.get(), "DTSTAMP"));
    }
    return time.map(each -> each.clock().toInstant(each.offset().orElse(ZoneOffset.UTC)));
  }

  Optional<Window> window() throws InputException {
    Optional<CalendarTime> first = time("DTSTART");
    Optional<CalendarTime> last = time("DTEND");
    String duration = RawValues.first(event, "DURATION");
    if (first.isEmpty() || (last.isEmpty() && duration.isEmpty())) {
      return Optional.empty();
    }
    Instant start = moment(first.get(), "DTSTART");
    Instant end =
        last.isPresent() ? moment(last.get(), "DTEND") : after(first.get(), start, duration);
    if (!first.get().hasTime() || !last.map(CalendarTime::hasTime).orElse(true)) {
      end = end.equals(start) ? start.plus(Duration.ofDays(1)) : end;
      warn(
          "the notice has a date without a time, and is taken to last from %s to %s; ask the carrier for the hours"
              .formatted(start, end));
    }
    return Notice.between(Optional.of(start), Optional.of(end), place);
  }

  /** Days end at the same time on the clock, also where that is set forward or back meanwhile. */
  private Instant after(CalendarTime start, Instant moment, String duration) throws InputException {
    Matcher parts = DURATION.matcher(duration);
    if (!parts.matches()) {
      throw new InputException(place, Excerpt.of(duration) + " is not a duration such as PT4H");
    }
    long days = 7 * number(parts, 1) + number(parts, 2);
    return (days == 0 ? moment : moment(start.plusDays(days), "DTSTART"))
        .plus(
            Duration.ofHours(number(parts, 3))
                .plusMinutes(number(parts, 4))
                .plusSeconds(number(parts, 5)));
  }

  private static long number(Matcher parts, int group) {
    return Long.parseLong(Objects.requireNonNullElse(parts.group(group), "0"));
  }

  private Optional<CalendarTime> time(String name) throws InputException {
    String text = RawValues.first(event, name);
    return text.isEmpty() ? Optional.empty() : Optional.of(CalendarTime.parse(text, place));
  }

  private Optional<String> zoneOf(String name) {
    return Optional.ofNullable(event.getExperimentalProperty(name))
        .map((RawProperty property) -> property.getParameter("TZID"));
  }

  /** A time that the clock repeats or skips has the offset from before the change. */
  private Instant moment(CalendarTime time, String name) throws InputException {
    if (time.offset().isPresent()) {
      return time.clock().toInstant(time.offset().get());
    }
    String zone =
        zoneOf(name)
            .orElseThrow(
                () ->
                    new InputException(
                        place,
                        Excerpt.of(RawValues.first(event, name))
                            + " is in no known time zone; it needs a Z for UTC, or a TZID such as Europe/London"));
    ZoneRules rules = zones.rules(zone, time.clock(), place);
    Instant moment = time.clock().toInstant(rules.getOffset(time.clock()));
    ZoneOffsetTransition change = rules.getTransition(time.clock());
    if (change != null && !name.equals("DTSTAMP")) {
      warn(
          "the clocks of %s %s %s, which is taken as %s; ask the carrier if that is meant"
              .formatted(
                  Excerpt.of(zone), change.isGap() ? "skip" : "repeat", time.clock(), moment));
    }
    return moment;
  }

  private void warn(String message) {
    warnings.accept(InputProblem.Kind.ASSUMED.at(place, message));
  }
}
