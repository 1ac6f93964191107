package org.graceful.importers.notices;

import biweekly.ICalendar;
import biweekly.component.RawComponent;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneRules;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.graceful.importers.table.ZoneNames;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;

/**
 * Tells what a TZID means: a zone that the calendar declares, or one whose name leaves no doubt.
 */
final class CalendarZones {
  /** Some programs put a path of their own before the region, such as /mozilla.org/20070129_1/. */
  private static final Pattern PATH =
      Pattern.compile("^/(?:[^/]*\\.[^/]*/(?:[\\d_]+/)?)?(?:tzfile/)?");

  private final Map<String, RawComponent> declarations = new HashMap<>();
  private final Map<String, DeclaredZone> read = new HashMap<>();
  private final Map<String, String> faults = new HashMap<>();

  CalendarZones(ICalendar calendar) {
    calendar
        .getExperimentalComponents("VTIMEZONE")
        .forEach(zone -> declarations.putIfAbsent(key(RawValues.first(zone, "TZID")), zone));
  }

  private static String key(String id) {
    return id.replace("\"", "").strip().toLowerCase(Locale.ROOT);
  }

  /** Rules that are right for the days around that time. */
  ZoneRules rules(String id, LocalDateTime time, Place place) throws InputException {
    RawComponent declaration = declarations.get(key(id));
    Optional<ZoneId> named = ZoneNames.find(PATH.matcher(key(id)).replaceFirst(""));
    if (declaration != null && (named.isEmpty() || !declaration.getComponents().isEmpty())) {
      return declared(key(id), declaration, place).around(time);
    }
    String cause =
        id.matches("\\p{Alpha}{3,4}") ? "may stand for several zones" : "is not a zone's name";
    return named
        .orElseThrow(
            () ->
                new InputException(
                    place,
                    "the event is in no known time zone: the TZID %s %s, and has no VTIMEZONE; write one such as Europe/London"
                        .formatted(Excerpt.of(id), cause)))
        .getRules();
  }

  /** A zone is read once, however many events need it. */
  private DeclaredZone declared(String id, RawComponent declaration, Place place)
      throws InputException {
    if (!read.containsKey(id) && !faults.containsKey(id)) {
      try {
        read.put(id, new DeclaredZone(declaration, place));
      } catch (InputException fault) {
        faults.put(id, fault.reason());
      }
    }
    return Optional.ofNullable(read.get(id))
        .orElseThrow(() -> new InputException(place, faults.getOrDefault(id, "")));
  }
}
