package org.graceful.importers.notices;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;

/**
 * The RRULE by which a zone changes its clocks once a year. Any year is worked out directly, so a
 * rule cannot take long.
 *
 * @param weekday its first two letters; empty for any
 * @param daysOfMonth empty for any
 * @param position which of the days that fit, from the month's end if negative
 */
record YearlyRule(
    LocalDateTime first,
    int month,
    String weekday,
    List<Integer> daysOfMonth,
    int position,
    int lastYear,
    Instant until) {
  private static final Pattern PART =
      Pattern.compile(
          "FREQ=YEARLY|INTERVAL=1|WKST=\\w\\w|UNTIL=\\w+|COUNT=[1-9]\\d{0,3}|BYMONTH=(?:0?[1-9]|1[0-2])|BYSETPOS=[+-]?[1-5]"
              + "|BYDAY=(?:[+-]?[1-5])?(?:MO|TU|WE|TH|FR|SA|SU)|BYMONTHDAY=-?\\d\\d?(?:,-?\\d\\d?){0,6}|BY(?:HOUR|MINUTE|SECOND)=\\d\\d?");

  /** Its times are on the clock before the change, which has that offset. */
  static YearlyRule parse(String text, LocalDateTime first, ZoneOffset before, Place place)
      throws InputException {
    Map<String, String> parts = new HashMap<>();
    for (String part : text.toUpperCase(Locale.ROOT).split(";")) {
      if (!PART.matcher(part).matches()) {
        throw new InputException(
            place,
            "the rule %s of its time zone does not name one day in each year"
                .formatted(Excerpt.of(text)));
      }
      parts.put(part.substring(0, part.indexOf('=')), part.substring(part.indexOf('=') + 1));
    }
    String day = parts.getOrDefault("BYDAY", "");
    String ordinal = day.replaceAll("[A-Z]", "");
    String days = parts.getOrDefault("BYMONTHDAY", day.isEmpty() ? "" + first.getDayOfMonth() : "");
    int lastYear = first.getYear() - 1 + number(parts, "COUNT", 10_000);
    Instant until = Instant.MAX;
    if (parts.containsKey("UNTIL")) {
      CalendarTime end = CalendarTime.parse(parts.get("UNTIL"), place);
      lastYear = end.clock().getYear() + 1;
      until = end.plusDays(end.hasTime() ? 0 : 1).clock().toInstant(end.offset().orElse(before));
    }
    return new YearlyRule(
        first
            .withHour(number(parts, "BYHOUR", first.getHour()))
            .withMinute(number(parts, "BYMINUTE", first.getMinute())),
        number(parts, "BYMONTH", first.getMonthValue()),
        day.substring(ordinal.length()),
        Stream.of(days.split(",")).filter(each -> !each.isEmpty()).map(Integer::valueOf).toList(),
        ordinal.isEmpty() ? number(parts, "BYSETPOS", 1) : Integer.parseInt(ordinal),
        lastYear,
        until);
  }

  private static int number(Map<String, String> parts, String name, int otherwise) {
    return Optional.ofNullable(parts.get(name)).map(Integer::valueOf).orElse(otherwise);
  }

  /** The changes of the years around that one, or the last ones if the rule has ended by then. */
  Stream<Instant> around(int year, ZoneOffset before) {
    int last = Math.min(year + 1, lastYear);
    return IntStream.rangeClosed(last - 2, last)
        .mapToObj(each -> in(YearMonth.of(each, month)))
        .flatMap(Optional::stream)
        .filter(time -> !time.isBefore(first))
        .map(time -> time.toInstant(before))
        .filter(time -> !time.isAfter(until));
  }

  private Optional<LocalDateTime> in(YearMonth month) {
    int length = month.lengthOfMonth();
    int[] days =
        IntStream.rangeClosed(1, length)
            .filter(day -> isOn(month.atDay(day).getDayOfWeek()))
            .filter(
                day ->
                    daysOfMonth.isEmpty()
                        || daysOfMonth.contains(day)
                        || daysOfMonth.contains(day - length - 1))
            .toArray();
    // Windows writes the fifth for the last.
    int index = position < 0 ? days.length + position : Math.min(position, days.length) - 1;
    return index < 0
        ? Optional.empty()
        : Optional.of(month.atDay(days[index]).atTime(first.toLocalTime()));
  }

  private boolean isOn(DayOfWeek day) {
    return day.name().startsWith(weekday);
  }
}
