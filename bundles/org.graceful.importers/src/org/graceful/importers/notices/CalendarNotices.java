package org.graceful.importers.notices;

import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.io.scribe.component.RawComponentScribe;
import biweekly.io.scribe.property.RawPropertyScribe;
import biweekly.io.text.ICalReader;
import biweekly.property.TextProperty;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.jspecify.annotations.Nullable;

/** Reads iCalendar events with the X-MAINTNOTE properties of the maintenance notification BCOP. */
final class CalendarNotices {
  static final Pattern START = Pattern.compile("(?im)^BEGIN:VCALENDAR");

  private static final Pattern END = Pattern.compile("(?im)^END:VCALENDAR");
  private static final Pattern EVENT = Pattern.compile("(?i)BEGIN:VEVENT");
  private static final String PREFIX = "X-MAINTNOTE-";
  private static final int MOST_LINES = 200_000;
  private static final int MOST_DEPTH = 20;
  private static final int MOST_WARNINGS = 100;

  /**
   * The library would read these in this machine's locale and zone, take BST for Bangladesh, and
   * follow a zone's rule for as long as that runs.
   */
  private static final List<String> TIMES =
      List.of(
          "DTSTART",
          "DTEND",
          "DTSTAMP",
          "DURATION",
          "RRULE",
          "EXRULE",
          "RDATE",
          "RECURRENCE-ID",
          "TZID",
          "TZOFFSETFROM",
          "TZOFFSETTO");

  private static final List<String> ZONE_PARTS = List.of("VTIMEZONE", "STANDARD", "DAYLIGHT");

  private CalendarNotices() {}

  /** Takes the place of each line of the text, which in an e-mail is not known. */
  static void read(String text, IntFunction<Place> lines, NoticeCollector found)
      throws InputException {
    if (START.matcher(text).results().count() != END.matcher(text).results().count()) {
      throw new InputException(lines.apply(0), "the calendar is cut off: it has no END:VCALENDAR");
    }
    List<String> all = text.lines().limit(MOST_LINES + 1L).map(String::stripTrailing).toList();
    requireWithinLimits(all, lines);
    Iterator<Integer> starts =
        IntStream.rangeClosed(1, all.size())
            .filter(line -> EVENT.matcher(all.get(line - 1)).matches())
            .iterator();

    boolean any = false;
    for (ICalendar calendar : parse(text, lines, found.warnings)) {
      CalendarZones zones = new CalendarZones(calendar);
      for (VEvent event : calendar.getEvents()) {
        any = true;
        Place place = lines.apply(starts.hasNext() ? starts.next() : 0);
        EventTimes times = new EventTimes(event, zones, place, found.warnings);
        found.attempt(() -> found.add(notice(calendar, event, times, place)));
      }
    }
    if (!any || starts.hasNext()) {
      throw new InputException(
          lines.apply(0), "the calendar has no event, or one that cannot be read");
    }
  }

  private static void requireWithinLimits(List<String> all, IntFunction<Place> lines)
      throws InputException {
    if (all.size() > MOST_LINES) {
      throw new InputException(
          lines.apply(0), "the calendar has more than the limit of " + MOST_LINES + " lines");
    }
    List<String> open = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      String[] field = all.get(i).toUpperCase(Locale.ROOT).split(":", 2);
      if (field.length == 2 && field[0].equals("BEGIN")) {
        open.add(field[1]);
      } else if (field.length == 2 && field[0].equals("END") && open.contains(field[1])) {
        open.subList(open.lastIndexOf(field[1]), open.size()).clear();
      }
      if (open.size() > MOST_DEPTH) {
        throw new InputException(
            lines.apply(i + 1),
            "the calendar has more than the limit of " + MOST_DEPTH + " BEGINs without an END");
      }
    }
  }

  private static List<ICalendar> parse(
      String text, IntFunction<Place> lines, Consumer<InputProblem> warnings)
      throws InputException {
    List<ICalendar> calendars = new ArrayList<>();
    // Space at the end of a line would spoil its value, unless the next line continues it.
    try (ICalReader reader =
        new ICalReader(text.replaceAll("(?<![ \\t])[ \\t]++(?=(?>\\R)(?![ \\t]))", ""))) {
      TIMES.forEach(name -> reader.registerScribe(new RawPropertyScribe(name)));
      ZONE_PARTS.forEach(name -> reader.registerScribe(new RawComponentScribe(name)));
      for (ICalendar calendar = reader.readNext(); calendar != null; calendar = reader.readNext()) {
        calendars.add(calendar);
        // Warnings with a property are about its value, which is checked where it is used.
        reader.getWarnings().stream()
            .filter(warning -> warning.getPropertyName() == null && warning.getLineNumber() != null)
            .limit(MOST_WARNINGS)
            .map(warning -> lines.apply(warning.getLineNumber()))
            .forEach(
                place ->
                    warnings.accept(
                        InputProblem.Kind.NOT_UNDERSTOOD.at(
                            place, "a line of the calendar is malformed, and is left out")));
      }
    } catch (IOException | RuntimeException malformed) {
      // The library reports some damage by whichever unchecked exception it runs into.
      throw new InputException(lines.apply(0), "the calendar is malformed");
    }
    return calendars;
  }

  private static Notice notice(ICalendar calendar, VEvent event, EventTimes times, Place place)
      throws InputException {
    boolean withdrawn =
        (calendar.getMethod() != null && calendar.getMethod().isCancel())
            || (event.getStatus() != null && event.getStatus().isCancelled());
    if (Stream.of("RRULE", "RDATE", "RECURRENCE-ID")
        .anyMatch(name -> !RawValues.first(event, name).isEmpty())) {
      throw new InputException(
          place, "the event recurs; only notices with one event for each window can be read");
    }
    if (event.getExperimentalProperty("SEQUENCE") != null) {
      throw new InputException(place, "the SEQUENCE is not a whole number");
    }
    Integer sequence = event.getSequence() == null ? null : event.getSequence().getValue();
    Notice undated =
        new Notice(
            place,
            text(event.getUid()),
            RawValues.first(event, PREFIX + "MAINTENANCE-ID"),
            RawValues.first(event, PREFIX + "PROVIDER"),
            text(event.getSummary()),
            sequence == null || sequence < 0 ? OptionalInt.empty() : OptionalInt.of(sequence),
            times.stamp(),
            withdrawn ? Notice.CANCELLED : RawValues.first(event, PREFIX + "STATUS"),
            Optional.empty(),
            circuits(event));
    return undated
        .during(times::window)
        .complete("DTSTART and DTEND, as in 20270112T010000Z", PREFIX + "OBJECT-ID");
  }

  private static List<Notice.Circuit> circuits(VEvent event) {
    // Nothing says which of several belongs to which circuit.
    String common =
        RawValues.all(event, PREFIX + "IMPACT").stream()
            .max(Comparator.comparing(Notice.Impact::of))
            .orElse("");
    return event.getExperimentalProperties(PREFIX + "OBJECT-ID").stream()
        .filter(object -> !RawValues.of(object).isEmpty())
        .map(
            object ->
                new Notice.Circuit(
                    RawValues.of(object),
                    Notice.Impact.of(
                        Objects.requireNonNullElse(
                            object.getParameter(PREFIX + "OBJECT-IMPACT"), common))))
        .toList();
  }

  private static String text(@Nullable TextProperty property) {
    return property == null ? "" : Objects.requireNonNullElse(property.getValue(), "").strip();
  }
}
