package org.graceful.importers.notices;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.importers.table.JsonInput;
import org.graceful.importers.table.Timestamps;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.file.TextFile;
import org.graceful.text.spelling.Excerpt;

/**
 * Reads what circuit-maintenance-parser makes of notices: an object, a list of them, several of
 * either, or all that its command prints.
 */
final class JsonNotices {
  private static final Pattern TITLE =
      Pattern.compile("(?m)^(?:\\e\\[[\\d;]*m)*+Circuit Maintenance Notification #\\d+.*");

  /** The lines before and after each of the command's objects, and the gap between two values. */
  private static final Pattern BOUNDARY =
      Pattern.compile(
          TITLE.pattern()
              + "|(?<metadata>^(?:\\e\\[[\\d;]*m)*+Metadata #\\d+.*)|(?<=[}\\]])[ \\t]*+\\R\\s*+(?=[{\\[])");

  private static final Pattern START = Pattern.compile("\\s*+(?:\\[\\s*+)?\\{");
  private static final Pattern FENCE_OR_COMMENT =
      Pattern.compile("(?<![^\\r\\n]) *+(?:```|#|//).*");
  private static final Pattern STRING_OR_LAST_COMMA =
      Pattern.compile("(\"(?:[^\"\\\\]++|\\\\[\\s\\S]?)*+\"?)|,(?=\\s*+[}\\]])");

  /** Each takes far more memory than its few bytes. */
  private static final int MOST_VALUES = 500_000;

  private JsonNotices() {}

  static boolean recognises(TextFile file) {
    if (!file.text().contains("\"maintenance_id\"")) {
      return false;
    }
    String beginning = plain(file.beginning());
    return START.matcher(beginning).lookingAt() || TITLE.matcher(beginning).find();
  }

  /** Without what a chat, a wiki or a person has added. The lines keep their numbers. */
  private static String plain(String text) {
    return FENCE_OR_COMMENT.matcher(text.replace('\u00A0', ' ')).replaceAll("");
  }

  static void read(TextFile file, NoticeCollector found) throws InputException {
    String text = plain(file.text());
    if (text.chars().filter(each -> ",{[".indexOf(each) >= 0).count() > MOST_VALUES) {
      throw new InputException(
          file.path(), "has more than the limit of " + MOST_VALUES + " values");
    }
    Matcher boundary = BOUNDARY.matcher(text);
    boolean wanted = START.matcher(text).lookingAt();
    int line = 1;
    int start = 0;
    for (boolean more = true; more; ) {
      more = boundary.find();
      String piece = text.substring(start, more ? boundary.start() : text.length());
      Place place = new Place(file.path(), line);
      if (wanted && !piece.isBlank()) {
        found.attempt(() -> readValue(piece, place, found));
      }
      if (more) {
        line += lineBreaks(text.substring(start, boundary.end()));
        wanted = boundary.group().isBlank() ? wanted : boundary.group("metadata") == null;
        start = boundary.end();
      }
    }
  }

  private static int lineBreaks(String text) {
    return (int) (text + " ").lines().count() - 1;
  }

  private static void readValue(String text, Place start, NoticeCollector found)
      throws InputException {
    String strict = STRING_OR_LAST_COMMA.matcher(text).replaceAll("$1");
    JsonInput value;
    try {
      value =
          JsonInput.parse(TextFile.decode(start.file(), strict.getBytes(StandardCharsets.UTF_8)));
    } catch (InputException malformed) {
      throw new InputException(
          new Place(start.file(), start.line() + Math.max(0, malformed.place().line() - 1)),
          malformed.reason());
    }
    for (JsonInput item : value.items()) {
      found.attempt(() -> found.add(notice(item, Place.of(start.file()))));
    }
  }

  private static Notice notice(JsonInput item, Place place) throws InputException {
    if (item.texts().isEmpty()) {
      throw new InputException(place, "an item of the list is not a notice");
    }
    String uid = item.get("uid").text();
    String id = item.get("maintenance_id").text();
    // A list has no lines to tell its notices apart.
    String named = "notice " + Excerpt.of(id);
    List<Notice.Circuit> circuits = new ArrayList<>();
    for (JsonInput circuit : item.get("circuits").items()) {
      if (circuit.get("circuit_id").text().isEmpty()) {
        throw new InputException(place, "a circuit of " + named + " has no circuit_id");
      }
      circuits.add(
          new Notice.Circuit(
              circuit.get("circuit_id").text(), Notice.Impact.of(circuit.get("impact").text())));
    }
    String sequence = item.get("sequence").text().replaceFirst("\\.0{0,20}$", "");
    if (!sequence.matches("|-1|\\d{1,9}")) {
      throw new InputException(
          place,
          "the sequence %s of %s is not a whole number".formatted(Excerpt.of(sequence), named));
    }
    return new Notice(
            place,
            // The parser writes 0 for notices that have none.
            uid.equals("0") ? "" : uid,
            id,
            item.get("provider").text(),
            item.get("summary").text(),
            sequence.matches("\\d{1,9}")
                ? OptionalInt.of(Integer.parseInt(sequence))
                : OptionalInt.empty(),
            time(item.get("stamp"), place),
            item.get("status").text(),
            Optional.empty(),
            circuits)
        .during(
            () ->
                Notice.between(time(item.get("start"), place), time(item.get("end"), place), place))
        .complete("\"start\" and \"end\"", "\"circuits\"");
  }

  private static Optional<Instant> time(JsonInput value, Place place) throws InputException {
    if (value.isPresent() && !Timestamps.isUnixTime(value.text())) {
      throw new InputException(place, Excerpt.of(value.text()) + " is not a time in Unix seconds");
    }
    return value.isPresent()
        ? Optional.of(new Timestamps(ZoneOffset.UTC).read(value.text(), place))
        : Optional.empty();
  }
}
