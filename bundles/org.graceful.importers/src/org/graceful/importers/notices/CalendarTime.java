package org.graceful.importers.notices;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;

/**
 * A date or a time as a calendar has it.
 *
 * @param offset UTC for a date alone; empty if the time needs a zone
 */
record CalendarTime(LocalDateTime clock, boolean hasTime, Optional<ZoneOffset> offset) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(\\d{4})-?(\\d\\d)-?(\\d\\d)(?:[T ](\\d\\d):?(\\d\\d)(?::?(\\d\\d)(?:\\.\\d+)?)?(?:(Z)|([+-]\\d\\d(?::?\\d\\d)?))?|Z)?");

  static CalendarTime parse(String text, Place place) throws InputException {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new InputException(place, Excerpt.of(text) + " is not a time such as 20270112T010000Z");
    }
    try {
      boolean hasTime = parts.group(4) != null;
      return new CalendarTime(
          LocalDateTime.of(
              LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3)),
              LocalTime.of(number(parts, 4), number(parts, 5), number(parts, 6))),
          hasTime,
          !hasTime || parts.group(7) != null
              ? Optional.of(ZoneOffset.UTC)
              : Optional.ofNullable(parts.group(8)).map(ZoneOffset::of));
    } catch (DateTimeException impossible) {
      throw new InputException(place, Excerpt.of(text) + " is not a time that exists");
    }
  }

  private static int number(Matcher parts, int group) {
    return Integer.parseInt(Objects.requireNonNullElse(parts.group(group), "0"));
  }

  /** The same time of day, that many days later. */
  CalendarTime plusDays(long days) {
    return new CalendarTime(clock.plusDays(days), hasTime, offset);
  }
}
