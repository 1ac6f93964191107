package org.graceful.importers.table;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;
import org.jspecify.annotations.Nullable;

/**
 * Reads the times of one column: ISO dates, Unix times in any unit, dates with a month's name, and
 * dates that start with the day or the month. A date such as 13/01/2027 decides between those two
 * for the whole column.
 */
public final class Timestamps {
  private static final String CLOCK =
      "(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?[ \\u202F]?(?<half>[AP]M)? ?"
          + "(?<zone>(?:UTC|GMT)?[-+]\\d\\d?(?::?\\d\\d)?(?: [A-Z]{3,4})?|Z|[A-Z]{2,3}[TZK]|UTC|[A-Z]++/[\\w/+-]++)?";
  private static final Pattern WRITTEN =
      Pattern.compile(
          "(?<first>\\d{4}|\\d\\d?)(?<mark>[-/.])(?<middle>\\d\\d?)\\k<mark>(?<last>\\d{4}|\\d\\d?)(?:(?:T|,? +)"
              + CLOCK
              + ")?",
          Pattern.CASE_INSENSITIVE);
  private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
  private static final String MONTH =
      "(?<month>jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";
  private static final List<Pattern> WITH_MONTH_NAME =
      Stream.of(
              "(?<day>\\d\\d?)\\.?[ -]" + MONTH + "[ -](?<year>\\d{4}|\\d\\d(?![:\\d]))",
              MONTH + " (?<day>\\d\\d?),? (?<year>\\d{4})")
          .map(
              date ->
                  Pattern.compile("(?i)(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6},? )?" + date))
          .toList();
  private static final Pattern CLOCK_ALONE = Pattern.compile(CLOCK, Pattern.CASE_INSENSITIVE);

  /** Seconds from 2001 to 2065, or their thousandths, millionths or billionths. */
  private static final Pattern UNIX = Pattern.compile("([12]\\d{9})((?:\\d{3}){0,3}|[.,]\\d{1,9})");

  private static final Pattern REMINISCENT =
      Pattern.compile(
          "(?i)(?<![\\w:])\\d\\d?:\\d\\d(?::\\d\\d)?(?![\\d:])|^4\\d{4}[.,]\\d{3,}$|^20\\d\\d-?[01]\\d(?:-?[0-3]\\d[T _]?\\d*Z?)?$"
              + "|^[12][.,]\\d+E\\+(?:09|12|15|18)$"
              + "|\\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}[ .,-]+\\d"
              + "|^(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?$");

  private final TableContext context;
  private boolean sawDayFirst;
  private boolean sawMonthFirst;

  /** Takes the zone of times that state none. */
  public Timestamps(ZoneId zone) {
    this(
        new TableContext(new Notation(Optional.of(zone), Set.of()), warning -> {}, question -> ""));
  }

  public Timestamps(TableContext context) {
    this.context = context;
  }

  /** A matcher of the cell, in which a date with an English month's name has become an ISO date. */
  private static Matcher written(String cell) {
    for (Pattern form : WITH_MONTH_NAME) {
      Matcher date = form.matcher(cell);
      if (date.lookingAt()) {
        int month =
            MONTHS.indexOf(date.group("month").substring(0, 3).toLowerCase(Locale.ROOT)) / 3 + 1;
        String year = (date.group("year").length() == 2 ? "20" : "") + date.group("year");
        return WRITTEN.matcher(
            year + "-" + month + "-" + date.group("day") + cell.substring(date.end()));
      }
    }
    return WRITTEN.matcher(cell);
  }

  /** Whether the cell is a date, with or without the time of day. */
  public static boolean isDate(String cell) {
    Matcher match = written(cell);
    // 1.2.3 is a version or the start of an address.
    return match.matches()
        && (match.group("first").length() == 4 || match.group("last").length() > 1);
  }

  /** Whether the cell is a time of day without a date. */
  public static boolean isClock(String cell) {
    return CLOCK_ALONE.matcher(cell).matches();
  }

  public static boolean isUnixTime(String cell) {
    return UNIX.matcher(cell).matches();
  }

  /** Whether a person might take the cell for a time, also in a form that is not read here. */
  public static boolean resemblesTime(String cell) {
    return isDate(cell) || REMINISCENT.matcher(cell).find();
  }

  /** Learns from a cell whether days or months come first. Call it for all cells before reading. */
  public void observe(String cell) {
    Matcher match = written(cell);
    if (match.matches() && match.group("first").length() < 4) {
      sawDayFirst |= number(match, "first") > 12 || match.group("mark").equals(".");
      sawMonthFirst |= number(match, "middle") > 12;
    }
  }

  /** The date of a cell, without its time of day. */
  static String dateOf(String cell) {
    Matcher match = written(cell);
    return match.matches() ? match.group().substring(0, match.end("last")) : cell;
  }

  /** The zone that follows the time of day in a cell, or the empty text. */
  static String zoneOf(String cell) {
    Matcher match = written(cell);
    return match.matches() ? Objects.requireNonNullElse(match.group("zone"), "") : "";
  }

  /** The time of day of a date, at which a date alone is midnight. */
  static Optional<Duration> timeOfDay(String cell) {
    Matcher match = written(cell);
    return match.matches() ? Optional.of(clock(match)) : Optional.empty();
  }

  /** The time, to the second. */
  public Instant read(String cell, Place place) throws InputException {
    return stamp(cell, Optional.empty(), place).first().truncatedTo(ChronoUnit.SECONDS);
  }

  /**
   * The time, to the millisecond. The cell's own zone comes first, then that of its table, and then
   * the user's.
   */
  public Timestamp stamp(String cell, Optional<ZoneId> ofTable, Place place) throws InputException {
    Matcher unix = UNIX.matcher(cell);
    if (unix.matches()) {
      return Timestamp.of(
          Instant.ofEpochSecond(Long.parseLong(unix.group(1))).plusMillis(millis(unix.group(2))));
    }
    Matcher match = written(cell);
    if (!match.matches()) {
      throw new InputException(place, Excerpt.of(cell) + " is not a time such as 2027-01-12 01:00");
    }
    LocalDateTime time;
    try {
      Duration clock = clock(match);
      ChronoField.MINUTE_OF_HOUR.checkValidValue(number(match, "minute"));
      ChronoField.SECOND_OF_MINUTE.checkValidValue(number(match, "second"));
      // Some exports call the end of the day 24:00.
      ChronoField.SECOND_OF_DAY.checkValidValue(Math.max(0, clock.toSeconds() - 1));
      time = date(match, place).atStartOfDay().plus(clock);
    } catch (DateTimeException impossible) {
      throw new InputException(place, Excerpt.of(cell) + " is not a time that exists");
    }
    Optional<ZoneId> known =
        match.group("zone") == null
            ? ofTable.or(context.notation()::zone)
            : Optional.of(ZoneLabel.of(match.group("zone"), context, place));
    ZoneId zone = known.orElse(ZoneOffset.UTC);
    if (zone.getRules().getValidOffsets(time).isEmpty()) {
      throw new InputException(
          place,
          "%s is not a time that exists in %s, whose clocks skip it; check the zone"
              .formatted(Excerpt.of(cell), zone));
    }
    ZonedDateTime first = time.atZone(zone);
    return new Timestamp(
        first.toInstant(), first.withLaterOffsetAtOverlap().toInstant(), known.isEmpty());
  }

  private static int millis(@Nullable String fraction) {
    String digits = Objects.requireNonNullElse(fraction, "").replaceFirst("[.,]", "");
    return Integer.parseInt((digits + "000").substring(0, 3));
  }

  private LocalDate date(Matcher match, Place place) throws InputException {
    int first = number(match, "first");
    int middle = number(match, "middle");
    int last = number(match, "last");
    if (match.group("first").length() == 4) {
      return LocalDate.of(first, middle, last);
    }
    // In 27-01-12, even the year could be at either end.
    boolean yearInDoubt = match.group("last").length() < 4 && match.group("mark").equals("-");
    boolean dayFirst = context.notation().has(Convention.DAY_FIRST);
    boolean stated = dayFirst || context.notation().has(Convention.MONTH_FIRST);
    if (!stated && (yearInDoubt || (sawDayFirst == sawMonthFirst && first != middle))) {
      throw context.ambiguity(
          place,
          "the dates do not show whether the day or the month comes first; write them as 2027-01-12",
          Convention.Question.DATES);
    }
    int year = last < 100 ? 2000 + last : last;
    return (stated ? dayFirst : sawDayFirst)
        ? LocalDate.of(year, middle, first)
        : LocalDate.of(year, first, middle);
  }

  private static Duration clock(Matcher match) {
    int hour = number(match, "hour");
    String half = match.group("half");
    if (half != null) {
      hour = hour % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
    }
    return Duration.ofHours(hour)
        .plusMinutes(number(match, "minute"))
        .plusSeconds(number(match, "second"))
        .plusMillis(millis(match.group("fraction")));
  }

  private static int number(Matcher match, String group) {
    String digits = match.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
