package org.graceful.importers.notices;

import biweekly.component.ICalComponent;
import biweekly.component.RawComponent;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graceful.text.InputException;
import org.graceful.text.Place;

/** The changes of the clock that a VTIMEZONE describes. */
final class DeclaredZone {
  private static final int MOST_CHANGES = 1_000;
  private static final int MOST_RULES = 100;

  private final NavigableMap<Instant, Offsets> dated = new TreeMap<>();
  private final List<Recurring> recurring = new ArrayList<>();

  private record Offsets(ZoneOffset before, ZoneOffset after) {}

  private record Recurring(YearlyRule rule, Offsets offsets) {}

  /** The place is that of the event which needs the zone. */
  DeclaredZone(ICalComponent zone, Place place) throws InputException {
    try {
      for (RawComponent observance : zone.getExperimentalComponents()) {
        add(observance, place);
      }
    } catch (DateTimeException impossible) {
      throw new InputException(place, "its VTIMEZONE has an offset or a time that does not exist");
    }
    if (dated.isEmpty()) {
      throw new InputException(place, "its VTIMEZONE has neither a STANDARD nor a DAYLIGHT part");
    }
  }

  private void add(RawComponent observance, Place place) throws InputException {
    String after = RawValues.first(observance, "TZOFFSETTO");
    String before = RawValues.first(observance, "TZOFFSETFROM");
    Offsets offsets = new Offsets(offset(before.isEmpty() ? after : before), offset(after));
    String start = RawValues.first(observance, "DTSTART");
    LocalDateTime first = CalendarTime.parse(start.isEmpty() ? "16010101" : start, place).clock();
    dated.put(first.toInstant(offsets.before()), offsets);
    for (String dates : RawValues.all(observance, "RDATE")) {
      for (String date : dates.split(",")) {
        CalendarTime time = CalendarTime.parse(date, place);
        dated.put(time.clock().toInstant(time.offset().orElse(offsets.before())), offsets);
      }
    }
    for (String rule : RawValues.all(observance, "RRULE")) {
      recurring.add(new Recurring(YearlyRule.parse(rule, first, offsets.before(), place), offsets));
    }
    if (dated.size() > MOST_CHANGES || recurring.size() > MOST_RULES) {
      throw new InputException(
          place,
          "its VTIMEZONE has more than the limit of %s dates or %s rules"
              .formatted(MOST_CHANGES, MOST_RULES));
    }
  }

  private static ZoneOffset offset(String text) {
    return ZoneOffset.of(text.matches("\\d+") ? "+" + text : text);
  }

  /** Rules that are right for the days around that time. */
  ZoneRules around(LocalDateTime time) {
    Instant from = time.minusDays(2).toInstant(ZoneOffset.UTC);
    Instant to = time.plusDays(2).toInstant(ZoneOffset.UTC);
    NavigableMap<Instant, Offsets> changes = new TreeMap<>(dated.subMap(from, to));
    Stream.concat(Stream.of(dated.firstEntry()), Stream.ofNullable(dated.lowerEntry(from)))
        .forEach(change -> changes.put(change.getKey(), change.getValue()));
    recurring.forEach(
        each ->
            each.rule()
                .around(time.getYear(), each.offsets().before())
                .forEach(moment -> changes.put(moment, each.offsets())));

    Map.Entry<Instant, Offsets> last = changes.lowerEntry(from);
    ZoneOffset offset =
        last == null ? changes.firstEntry().getValue().before() : last.getValue().after();
    List<ZoneOffsetTransition> next =
        changes.subMap(from, to).entrySet().stream()
            .filter(change -> !change.getValue().after().equals(offset))
            .limit(1)
            .map(
                change ->
                    ZoneOffsetTransition.of(
                        LocalDateTime.ofInstant(change.getKey(), offset),
                        offset,
                        change.getValue().after()))
            .toList();
    return ZoneRules.of(offset, offset, List.of(), next, List.of());
  }
}
