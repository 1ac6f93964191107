package org.graceful.importers.table;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.graceful.text.ErrorCollector;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.file.TextFile;
import org.graceful.text.spelling.RateUnit;
import org.jspecify.annotations.Nullable;

/**
 * A table in a text file: its header, whatever stands above that, and its rows. The separator is
 * the one under which the caller recognises a header. Rows are parsed as they are asked for.
 */
public final class Table {
  private static final String SEPARATORS = ",;\t|";
  private static final int MOST_ROWS_ABOVE_HEADER = 50;
  private static final int MOST_COLUMNS = 20_000;
  private static final int NO_HEADER_YET = -1;
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;]{0,20}m");
  private static final Pattern INVISIBLE = Pattern.compile("[\\x00\\x1A\\u200B\\uFEFF]");

  private final TextFile file;
  private final char separator;
  private final List<Row> above;
  private final Row header;

  private Table(TextFile file, char separator, List<Row> above, Row header) {
    this.file = file;
    this.separator = separator;
    this.above = List.copyOf(above);
    this.header = header;
  }

  /** The table that starts at the first row that passes for a header, if there is one. */
  public static Optional<Table> find(TextFile file, Predicate<Row> isHeader) throws InputException {
    file.requireLines(Integer.MAX_VALUE);
    return SEPARATORS
        .chars()
        .mapToObj(separator -> find(file, (char) separator, isHeader))
        .flatMap(Optional::stream)
        .min(Comparator.comparingInt(table -> table.header.place().line()));
  }

  private static Optional<Table> find(TextFile file, char separator, Predicate<Row> isHeader) {
    Cursor cursor = new Cursor(file, separator, NO_HEADER_YET);
    List<Row> above = new ArrayList<>();
    try {
      Row row = cursor.next();
      while (row != null && above.size() <= MOST_ROWS_ABOVE_HEADER) {
        if (row.cells().size() <= MOST_COLUMNS && isHeader.test(row)) {
          return Optional.of(new Table(file, separator, above, row));
        }
        above.add(row);
        row = cursor.next();
      }
      return Optional.empty();
    } catch (InputException notWithThisSeparator) {
      return Optional.empty();
    }
  }

  /** Whether the cell is empty, or is part of a heading that is merged over several rows. */
  public boolean addsNothingToHeading(Row row, int column) {
    return row.cell(column).isEmpty() || row.cell(column).equals(header.cell(column));
  }

  public char separator() {
    return separator;
  }

  /** The unit that the rows above the header declare, if they agree on one. */
  public Optional<RateUnit> unitInTitle() {
    List<RateUnit> units =
        above.stream()
            .flatMap(row -> row.cells().stream())
            .flatMap(cell -> RateUnit.declaredIn(cell).stream())
            .distinct()
            .toList();
    return units.size() == 1 ? Optional.of(units.get(0)) : Optional.empty();
  }

  /** Titles and export details. */
  public List<Row> above() {
    return above;
  }

  public Row header() {
    return header;
  }

  /** The columns whose heading passes the test. */
  public static List<Integer> columns(Row header, Predicate<ColumnHeading> test) {
    return IntStream.range(0, header.cells().size())
        .filter(column -> test.test(ColumnHeading.of(header.cell(column))))
        .boxed()
        .toList();
  }

  /** The same table for a file without a header: what was taken for one is its first row. */
  public Table withoutHeader() {
    Place before = new Place(file.path(), header.place().line() - 1);
    return new Table(file, separator, above, new Row(before, List.of()));
  }

  /** Takes in one row. */
  @FunctionalInterface
  public interface RowReader {
    void read(Row row) throws InputException;
  }

  /** Reads every row, and then throws the errors of all faulty ones together. */
  public void forEachRow(RowReader reader) throws InputException {
    ErrorCollector errors = new ErrorCollector();
    Cursor rows = rows();
    for (Row next = rows.next(); next != null; next = rows.next()) {
      Row row = next;
      errors.attempt(() -> reader.read(row));
    }
    errors.throwIfAny();
  }

  /**
   * Refuses cells beyond the header and the given width: a decimal comma may have split a number.
   */
  public void requireNoSurplus(Row row, int width) throws InputException {
    if (row.width() > Math.max(width, header.width())) {
      throw new InputException(
          row.place(),
          "this row has more cells than the header; put quotation marks around values that hold the separator");
    }
  }

  /** Starts a new pass over the rows below the header. */
  public Cursor rows() {
    return new Cursor(file, separator, header.place().line());
  }

  /** One pass over the rows of a table. Blank rows, comments and code fences are passed over. */
  public static final class Cursor {
    private final Path path;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private final int headerLine;

    private Cursor(TextFile file, char separator, int headerLine) {
      this.path = file.path();
      this.headerLine = headerLine;
      try {
        this.parser =
            CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get()
                .parse(new StringReader(file.text()));
      } catch (IOException e) {
        throw new UncheckedIOException("nothing is read before the first row is asked for", e);
      }
      this.records = parser.iterator();
    }

    /** The next row, or null at the end. */
    public @Nullable Row next() throws InputException {
      while (true) {
        Place place = new Place(path, (int) parser.getCurrentLineNumber() + 1);
        try {
          if (!records.hasNext()) {
            return null;
          }
        } catch (UncheckedIOException e) {
          throw new InputException(place, "a quotation mark in this row is never closed");
        }
        Row row = new Row(place, cellsOf(records.next()));
        if (place.line() > headerLine && holdsData(row)) {
          return row;
        }
      }
    }

    private boolean holdsData(Row row) {
      boolean remark = row.cell(0).startsWith("#") || row.cell(0).startsWith("```");
      return row.width() > (remark && headerLine != NO_HEADER_YET ? 1 : 0);
    }

    private static List<String> cellsOf(CSVRecord record) {
      String[] cells = record.values();
      for (int i = 0; i < cells.length; i++) {
        cells[i] = tidy(cells[i]);
      }
      return Arrays.asList(cells);
    }

    private static String tidy(String cell) {
      for (int i = 0; i < cell.length(); i++) {
        if (cell.charAt(i) < ' ' || cell.charAt(i) > '~') {
          String visible = INVISIBLE.matcher(COLOUR.matcher(cell).replaceAll("")).replaceAll("");
          return Normalizer.normalize(visible, Normalizer.Form.NFC).replace('\u00A0', ' ').strip();
        }
      }
      return cell.strip();
    }
  }
}
