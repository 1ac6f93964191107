package org.graceful.importers.table;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;

/** The zone that a heading, a title or a cell gives to a table's times. */
final class ZoneLabel {
  /** The sign, the hours, and the minutes or a fraction; not a length such as "- 5 min". */
  private static final Pattern OFFSET =
      Pattern.compile(
          "(?i)(?:(?<![a-z/])(?:utc|gmt) ?|(?<![\\w/:])(?=.\\d))([-+\\u2010-\\u2015\\u2212]) ?(\\d\\d?)((?::?\\d\\d|[.,]\\d++)?)(?!\\d|[.,]\\d| ?(?:min|sec|day))");

  /** Fractions of an hour, and minutes after a point, as far as some zone has them. */
  private static final Map<String, String> MINUTES =
      Map.of(
          ".0", "", ".00", "", ".5", ":30", ".50", ":30", ".30", ":30", ".75", ":45", ".45", ":45");

  private static final Pattern UTC =
      Pattern.compile("(?i)(?<![a-z/])(?:utc|gmt|zulu|z)(?![a-z])|(?-i:(?<=[a-z])(?:UTC|Utc|GMT))");
  private static final Pattern REGION = Pattern.compile("[A-Za-z]{2,12}+(?:/[\\w+-]++){1,2}");
  private static final Pattern HOURS = Pattern.compile("[-+]?(?:1[0-4]|\\d)(?:[.,](?:0|5|75))?");
  private static final Pattern WORD_BREAK = Pattern.compile("[^A-Za-z]+");

  /** In the names that Windows has, "GMT" and "(UTC+01:00)" are only the offsets of the winter. */
  private static final Pattern SPELLED_OUT =
      Pattern.compile(
          "(?i)\\b(?:eastern|central|mountain|pacific|standard|summer|daylight)\\b|\\((?:utc|gmt)[-+:\\d]*+\\) \\p{L}++,");

  private static final Pattern ABBREVIATION =
      Pattern.compile(
          "(?i)[cew]es?t|[mo]es?z|[ecmp][sd]?t|(?:a|ak|h|n|nz|a[cew]|i)[sd]t|[bjkg]st|sast|[wce]at|sgt|hkt|ict|brt|art|trt|msk|wib");

  private ZoneLabel() {}

  /**
   * The zone that the text names. An abbreviation may stand for several, or be only that of the day
   * of the export, so the user's zone comes first if it is called so.
   */
  static Optional<ZoneId> in(String text, TableContext context, Place place) throws InputException {
    Optional<ZoneId> region =
        REGION
            .matcher(text)
            .results()
            .flatMap(name -> ZoneNames.find(name.group()).stream())
            .findFirst();
    Matcher offset = OFFSET.matcher(text);
    if (region.isPresent()) {
      return region;
    } else if (SPELLED_OUT.matcher(text).find()) {
      return Optional.of(settled(text, context, place));
    } else if (offset.find()) {
      return Optional.of(
          ZoneNames.find(plainOffset(offset))
              .orElseThrow(
                  () ->
                      new InputException(
                          place, Excerpt.of(text) + " has no offset such as +01:00")));
    } else if (UTC.matcher(text).find()) {
      return Optional.of(ZoneOffset.UTC);
    }
    Optional<String> abbreviation =
        WORD_BREAK.splitAsStream(text).filter(ZoneLabel::isAbbreviation).findFirst();
    if (abbreviation.isEmpty()) {
      return Optional.empty();
    }
    Optional<ZoneId> certain =
        context
            .notation()
            .zone()
            .filter(zone -> !zone.getRules().isFixedOffset() && mayBeCalled(zone, text))
            .or(() -> ZoneNames.find(abbreviation.get()));
    return certain.isPresent() ? certain : Optional.of(settled(text, context, place));
  }

  private static String plainOffset(Matcher offset) {
    String minutes = offset.group(3).replace(',', '.');
    return (offset.group(1).equals("+") ? "+" : "-")
        + offset.group(2)
        + MINUTES.getOrDefault(minutes, minutes);
  }

  /** In lower case, "et" or "pt" is more likely a word. */
  private static boolean isAbbreviation(String word) {
    return ABBREVIATION.matcher(word).matches()
        && (word.length() > 2 || word.equals(word.toUpperCase(Locale.ROOT)));
  }

  /** The zone in a cell that is meant to hold one. A plain number is hours east of UTC. */
  static ZoneId of(String cell, TableContext context, Place place) throws InputException {
    if (HOURS.matcher(cell).matches()) {
      return ZoneOffset.ofTotalSeconds((int) (3600 * Double.parseDouble(cell.replace(',', '.'))));
    }
    Optional<ZoneId> named = in(cell, context, place);
    return named.isPresent() ? named.get() : settled(cell, context, place);
  }

  /** Whether the text has a zone's name, offset or abbreviation in it. */
  static boolean isIn(String text) {
    try {
      return in(text, TableContext.withoutChoices(warning -> {}), Place.of(Path.of("")))
          .isPresent();
    } catch (InputException unsettled) {
      return true;
    }
  }

  private static ZoneId settled(String text, TableContext context, Place place)
      throws InputException {
    return context
        .notation()
        .zone()
        .filter(zone -> mayBeCalled(zone, text))
        .orElseThrow(
            () ->
                context.ambiguity(
                    place,
                    Excerpt.of(text)
                        + context
                            .notation()
                            .zone()
                            .map(zone -> " does not seem to be the zone " + zone)
                            .orElse(" does not name one time zone for certain")
                        + "; write it as a name such as Europe/London, or an offset such as +01:00",
                    Convention.Question.ZONE));
  }

  /** An offset other than UTC's can only have been given for this purpose. */
  private static boolean mayBeCalled(ZoneId zone, String text) {
    List<String> abbreviations =
        WORD_BREAK
            .splitAsStream(text.toUpperCase(Locale.ROOT))
            .filter(ZoneLabel::isAbbreviation)
            .toList();
    if (zone.getRules().isFixedOffset() || abbreviations.isEmpty()) {
      return !zone.normalized().equals(ZoneOffset.UTC);
    }
    TimeZone names = TimeZone.getTimeZone(zone);
    return Stream.of(Locale.US, Locale.GERMANY)
        .flatMap(
            locale ->
                Stream.of(false, true)
                    .map(summer -> names.getDisplayName(summer, TimeZone.SHORT, locale)))
        .flatMap(name -> Stream.of(name, name.replaceFirst("ST$", "T")))
        .anyMatch(abbreviations::contains);
  }
}
