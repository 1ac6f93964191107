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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;

/**
 * Tells what a TZID means: a zone that the calendar declares, or one whose name leaves no doubt.
 */
final class CalendarZones {
  private static final Map<String, String> REGIONS =
      ZoneId.getAvailableZoneIds().stream()
          .collect(Collectors.toMap(CalendarZones::key, id -> id, (one, other) -> one));

  /** Not BST, IST, CST, PST or EST, which each mean other offsets in other places or seasons. */
  private static final Map<String, String> ABBREVIATIONS =
      Map.of(
          "z", "Z", "cest", "+2", "eest", "+3", "edt", "-4", "mdt", "-6", "pdt", "-7", "jst", "+9",
          "hkt", "+8", "sgt", "+8");

  private static final Pattern OFFSET =
      Pattern.compile("(?:utc|gmt)? ?([+-])(0?\\d|1[0-4])(?::?([0-5]\\d))?");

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
    Optional<ZoneId> named = named(key(id));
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

  private static Optional<ZoneId> named(String id) {
    Matcher offset = OFFSET.matcher(id);
    if (offset.matches()) {
      String hours = (offset.group(2).length() == 1 ? "0" : "") + offset.group(2);
      return Optional.of(
          ZoneId.of(offset.group(1) + hours + (offset.group(3) == null ? "" : offset.group(3))));
    }
    return Optional.ofNullable(
            REGIONS.getOrDefault(PATH.matcher(id).replaceFirst(""), ABBREVIATIONS.get(id)))
        .map(ZoneId::of);
  }
}
