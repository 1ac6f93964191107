package org.graceful.importers.table;

import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The names of time zones that leave no doubt. */
public final class ZoneNames {
  private static final Map<String, String> REGIONS =
      ZoneId.getAvailableZoneIds().stream()
          .collect(
              Collectors.toMap(id -> id.toLowerCase(Locale.ROOT), id -> id, (one, other) -> one));

  /** Not BST, IST, CST, PST or EST, which each mean other offsets in other places or seasons. */
  private static final Map<String, String> ABBREVIATIONS =
      Map.of(
          "z", "Z", "cest", "+2", "eest", "+3", "edt", "-4", "mdt", "-6", "pdt", "-7", "jst", "+9",
          "hkt", "+8", "sgt", "+8");

  private static final Pattern OFFSET =
      Pattern.compile("(?:utc|gmt)? ?([+-])(0?\\d|1[0-4])(?::?([0-5]\\d))?");

  private ZoneNames() {}

  /** The zone of a region, an offset or an abbreviation with one meaning, in any case. */
  public static Optional<ZoneId> find(String name) {
    String id = name.toLowerCase(Locale.ROOT);
    Matcher offset = OFFSET.matcher(id);
    if (offset.matches()) {
      String hours = (offset.group(2).length() == 1 ? "0" : "") + offset.group(2);
      return Optional.of(
          ZoneId.of(offset.group(1) + hours + (offset.group(3) == null ? "" : offset.group(3))));
    }
    return Optional.ofNullable(REGIONS.getOrDefault(id, ABBREVIATIONS.get(id))).map(ZoneId::of);
  }
}
