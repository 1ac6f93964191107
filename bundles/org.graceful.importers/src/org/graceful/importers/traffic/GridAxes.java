package org.graceful.importers.traffic;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.importers.table.ColumnHeading;
import org.graceful.importers.table.Convention;
import org.graceful.importers.table.Row;
import org.graceful.importers.table.Table;
import org.graceful.importers.table.TableContext;
import org.graceful.importers.table.Timestamps;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;

/**
 * Which axis of a square table holds the sources. Its corner may say so, a banner above its
 * columns, a label beside its rows, or a title. Where nothing does, the rows are the sources.
 */
final class GridAxes {
  private static final Pattern WORD = Pattern.compile("\\p{L}+|[\u2193\u2192]");
  private static final Pattern SOURCE =
      Pattern.compile("sources|senders?|sending|origins|quellen|van|de|da|desde|fra|från");
  private static final Pattern DESTINATION =
      Pattern.compile(
          "destinations|receivers?|receiving|targets|ziele|naar|vers|à|hacia|para|til|till");
  private static final Pattern ROWS = Pattern.compile("rows?|zeilen?|lignes?|filas?|\u2193");
  private static final Pattern COLUMNS =
      Pattern.compile("columns?|cols?|spalten?|colonnes?|columnas?|\u2192");
  private static final Pattern FILLER =
      Pattern.compile(
          "routers?|nodes?|devices?|pops?|sites?|names?|pe|in|\\p{L}|\u2193|\u2192|[kmgt]i?b(?:ps|its?|ytes?)?|bps|bits?");

  /** What each label says about the rows. */
  private final Set<Convention> stated = EnumSet.noneOf(Convention.class);

  /** A label that may or may not be about an axis. */
  private Optional<String> doubtful = Optional.empty();

  private GridAxes() {}

  /**
   * Whether the rows are the destinations.
   *
   * @param labels the column in which the rows name their routers
   * @param corner the heading of that column
   */
  static boolean isTransposed(Table table, int labels, String corner, Demands demands)
      throws InputException {
    GridAxes axes = new GridAxes();
    Row first = table.rows().next();
    if (first != null && namesTheRows(first, labels)) {
      // The corner then names the columns, as pandas writes it.
      axes.stated.add(roles(first.cell(labels)).get(0));
    } else {
      axes.readCorner(corner);
    }
    List<Row> above = table.above();
    for (int i = 0; i < above.size(); i++) {
      axes.readAbove(above.get(i), labels, above.size() - i);
    }
    Table.Cursor rows = table.rows();
    for (Row row = table.header(); row != null && labels > 0; row = rows.next()) {
      row.cells().stream()
          .limit(labels)
          .filter(GridAxes::isRoleAlone)
          .forEach(cell -> axes.stated.add(roles(cell).get(0)));
    }
    return axes.decide(table.header().place(), demands.context())
        == Convention.ROWS_ARE_DESTINATIONS;
  }

  /** Whether the row has nothing but a word such as "source", above the routers' names. */
  static boolean namesTheRows(Row row, int labels) {
    return row.width() == labels + 1 && isRoleAlone(row.cell(labels));
  }

  private Convention decide(Place place, TableContext context) throws InputException {
    Optional<Convention> chosen =
        Stream.of(Convention.ROWS_ARE_SOURCES, Convention.ROWS_ARE_DESTINATIONS)
            .filter(context.notation()::has)
            .findFirst();
    if (chosen.isPresent()) {
      return chosen.get();
    }
    if (stated.size() > 1 || (stated.isEmpty() && doubtful.isPresent())) {
      throw context.ambiguity(
          place,
          (stated.isEmpty()
                  ? Excerpt.of(doubtful.get()) + " leaves open"
                  : "the labels disagree on")
              + " whether the rows or the columns are the sources; put only 'from\\to' or 'to\\from' in the corner",
          Convention.Question.ROWS);
    }
    return stated.stream().findFirst().orElse(Convention.ROWS_ARE_SOURCES);
  }

  /** In a corner such as "to\from", the first word is about the rows. */
  private void readCorner(String corner) {
    List<Convention> roles = roles(corner);
    if (readAxisWords(corner) || roles.isEmpty()) {
      return;
    }
    if (roles.size() > 1 || isRoleAlone(corner)) {
      stated.add(roles.get(0));
    } else if (roles.contains(Convention.ROWS_ARE_DESTINATIONS)) {
      doubtful = Optional.of(corner);
    }
  }

  private void readAbove(Row row, int labels, int distance) {
    String text = String.join(" ", row.cells()).strip();
    // The details of an export have a "from" too, beside a date.
    if (readAxisWords(text)
        || distance > 2
        || row.cells().stream().anyMatch(Timestamps::resemblesTime)) {
      return;
    }
    for (int column = 0; column < row.width(); column++) {
      String cell = row.cell(column);
      List<Convention> roles = roles(cell);
      if (roles.size() != 1) {
        continue;
      }
      if (column > labels && isRoleAlone(cell)) {
        stated.add(opposite(roles.get(0)));
      } else if (column > labels
          ? roles.contains(Convention.ROWS_ARE_SOURCES) && words(cell).size() <= 4
          : isRoleAlone(cell) && cell.equals(text)) {
        doubtful = Optional.of(cell);
      }
    }
  }

  /**
   * Reads the like of "columns are sources" and "From \u2192 To \u2193", and tells whether it was.
   */
  private boolean readAxisWords(String text) {
    List<Convention> roles = roles(text);
    // An arrow to the right, by itself, is that of the traffic.
    List<String> axes =
        words(text).stream()
            .filter(word -> !word.equals("\u2192") || text.contains("\u2193"))
            .filter(word -> ROWS.matcher(word).matches() || COLUMNS.matcher(word).matches())
            .toList();
    if (roles.isEmpty()
        || axes.size() != roles.size()
        || (axes.size() == 1 && words(text).size() > 5)) {
      return false;
    }
    stated.add(ROWS.matcher(axes.get(0)).matches() ? roles.get(0) : opposite(roles.get(0)));
    return true;
  }

  private static Convention opposite(Convention rows) {
    return rows == Convention.ROWS_ARE_SOURCES
        ? Convention.ROWS_ARE_DESTINATIONS
        : Convention.ROWS_ARE_SOURCES;
  }

  private static List<String> words(String text) {
    return WORD.matcher(
            text.replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu}\\p{Ll})", " ").toLowerCase(Locale.ROOT))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  /** For each role that the text names, what it would mean if the rows had it. */
  private static List<Convention> roles(String text) {
    return words(text).stream().flatMap(word -> role(word).stream()).distinct().toList();
  }

  private static Optional<Convention> role(String word) {
    ColumnHeading heading = ColumnHeading.of(word);
    boolean telling = word.length() > 1 && !word.equals("in") && !word.equals("out");
    if (SOURCE.matcher(word).matches() || (telling && heading.namesSource())) {
      return Optional.of(Convention.ROWS_ARE_SOURCES);
    }
    return DESTINATION.matcher(word).matches() || (telling && heading.namesDestination())
        ? Optional.of(Convention.ROWS_ARE_DESTINATIONS)
        : Optional.empty();
  }

  private static boolean isRoleAlone(String text) {
    return roles(text).size() == 1
        && words(text).stream()
            .allMatch(word -> role(word).isPresent() || FILLER.matcher(word).matches());
  }
}
