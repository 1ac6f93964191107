package org.graceful.importers.traffic;

import java.util.ArrayList;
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
import org.graceful.importers.table.Totals;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.RateUnit;

/**
 * Which axis of a square table holds the sources. Its corner may say so, a banner above its
 * columns, a label beside its rows, or a title. Where there is no label, the rows are the sources.
 */
final class GridAxes {
  private static final Pattern WORD = Pattern.compile("\\p{L}+|[\u2193\u2192]");
  private static final Pattern SOURCE =
      Pattern.compile(
          "sources|senders?|sending|origins|quellen|van|de|da|desde|fra|från|tx|transmit(?:ters?|ting)?|absender|откуда|от|источник|отправитель");
  private static final Pattern DESTINATION =
      Pattern.compile(
          "destinations|receivers?|receiving|targets|ziele|naar|vers|à|hacia|para|til|till|rx|receive|empfänger|куда|назначение|получатель");
  private static final Pattern ROWS = Pattern.compile("rows?|zeilen?|lignes?|filas?|\u2193");
  private static final Pattern COLUMNS =
      Pattern.compile("columns?|cols?|spalten?|colonnes?|columnas?|\u2192");
  private static final Pattern FILLER =
      Pattern.compile(
          "routers?|nodes?|devices?|pops?|sites?|names?|pe|ends?|sides?|in|\\p{L}|\u2193|\u2192|[kmgt]i?b(?:ps|its?|ytes?)?|bps|bits?");

  /** The letter and the word of "A-End" or "Site Z", which name a role only together. */
  private static final Pattern LETTERED_END =
      Pattern.compile(
          "(?<!\\p{L})(?:([abz])[ _-](end|side)|(end|side|site|node|router)[ _-]([abz]))(?!\\p{L})");

  /** Words that are known to say nothing about the direction. */
  private static final Pattern NEUTRAL =
      Pattern.compile(
          "(?:router|node|device|host|hostname|pop|site|name|id|pe|location|label|index|unnamed|region|network|backbone|core|ring|link"
              + "|traffic|matrix|demand|rate|load|bandwidth|throughput|value|unit|total|peak|average|avg|mean|max|percentile|th|p"
              + "|busy|hour|day|week|month|of|per|sec|second|in|out|s|[kmgt]|[kmgt]?i?b(?:ps|it|yte)?|row|column|\u2193|\u2192)s?");

  private static final int MOST_WORDS_IN_LABEL = 4;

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
    for (int column = 0; column < labels; column++) {
      if (!demands.isRouter(table.header().cell(column))) {
        axes.readBeside(table, column);
      }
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
    if (readAxisWords(corner)) {
      return;
    }
    if (roles.isEmpty()) {
      doubtIfUnknown(corner);
    } else if (roles.size() > 1 || isRoleAlone(corner)) {
      stated.add(roles.get(0));
    } else if (roles.contains(Convention.ROWS_ARE_DESTINATIONS)) {
      doubtful = Optional.of(corner);
    }
  }

  /** A column with several texts groups the rows, as by region, and is no label of theirs. */
  private void readBeside(Table table, int column) throws InputException {
    List<String> cells = new ArrayList<>();
    Table.Cursor rows = table.rows();
    for (Row row = table.header(); row != null; row = rows.next()) {
      cells.add(row.cell(column));
    }
    cells.stream().filter(GridAxes::isRoleAlone).forEach(cell -> stated.add(roles(cell).get(0)));
    onlyText(cells.stream().filter(cell -> !isNeutral(cell))).ifPresent(this::doubtIfUnknown);
  }

  /** A merged cell repeats its text. */
  private static Optional<String> onlyText(Stream<String> cells) {
    List<String> texts = cells.filter(cell -> !cell.isEmpty()).distinct().toList();
    return texts.size() == 1 ? Optional.of(texts.get(0)) : Optional.empty();
  }

  /** A short text in a label's place may name the sources in words that are not known here. */
  private void doubtIfUnknown(String label) {
    if (!isNeutral(label) && words(label).size() <= MOST_WORDS_IN_LABEL && roles(label).isEmpty()) {
      doubtful = Optional.of(label);
    }
  }

  private static boolean isNeutral(String text) {
    List<String> words = words(text);
    // By themselves, "in" and "out" are labels, but of either role.
    boolean inOrOut = !words.isEmpty() && Set.of("in", "out").containsAll(words);
    return PivotTable.isCaption(text)
        || Totals.isLabel(text)
        || Timestamps.resemblesTime(text)
        || (!inOrOut && words.stream().allMatch(NEUTRAL.asMatchPredicate()));
  }

  private void readAbove(Row row, int labels, int distance) {
    String text = String.join(" ", row.cells()).strip();
    // The details of an export have a "from" too, beside a date.
    if (readAxisWords(text)
        || distance > 2
        || row.cells().stream().anyMatch(Timestamps::resemblesTime)) {
      return;
    }
    // A word further left makes the row a detail of the export, as in "Author,NOC".
    if (row.cells().stream()
        .limit(labels + 1L)
        .allMatch(cell -> isNeutral(cell) || RateUnit.mentionedIn(cell).isPresent())) {
      onlyText(row.cells().stream().skip(labels + 1L)).ifPresent(this::doubtIfUnknown);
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
          ? roles.contains(Convention.ROWS_ARE_SOURCES) && words(cell).size() <= MOST_WORDS_IN_LABEL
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
    String spaced =
        text.replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu}\\p{Ll})", " ").toLowerCase(Locale.ROOT);
    return WORD.matcher(LETTERED_END.matcher(spaced).replaceAll("$1$2$3$4"))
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
