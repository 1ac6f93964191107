package org.graceful.figures.explore;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graceful.engine.Tolerance;
import org.graceful.text.spelling.Csv;
import org.graceful.text.spelling.Units;

/**
 * Rows that can be filtered, sorted and copied. Cells are spelt only when they are needed.
 *
 * @param note what to say beside the table, or in place of its rows
 * @param selectionOf what a row stands for on the map
 */
public record DetailTable<R>(
    String note, List<Column<R>> columns, List<R> rows, Function<R, MapSelection> selectionOf) {
  private static final double BITS_PER_MEGABIT = 1e6;
  private static final int CSV_DECIMALS = 6;

  /** What a column holds. A figure that is not a number leaves its cell empty. */
  public enum Quantity {
    TEXT,
    COUNT,
    RATE,
    PERCENT,
    UTILISATION,
    POINTS
  }

  /** A column of text or of figures. */
  public record Column<R>(
      String title, Quantity quantity, Function<R, String> words, ToDoubleFunction<R> figure) {
    public static <R> Column<R> text(String title, Function<R, String> words) {
      return new Column<>(title, Quantity.TEXT, words, row -> Double.NaN);
    }

    public static <R> Column<R> of(String title, Quantity quantity, ToDoubleFunction<R> figure) {
      return new Column<>(title, quantity, row -> "", figure);
    }

    public String cell(R row) {
      double value = figure.applyAsDouble(row);
      return switch (Double.isNaN(value) ? Quantity.TEXT : quantity) {
        case TEXT -> words.apply(row);
        case COUNT -> Units.decimal(value, 0);
        case RATE -> Units.rate(value);
        case PERCENT, UTILISATION -> Units.percent(value);
        case POINTS ->
            Units.decimal(100 * value, 2).equals("0")
                ? ""
                : (value > 0 ? "+" : "") + Units.percent(value);
      };
    }

    /** Whether the cell is that of something over its capacity. */
    public boolean isOverload(R row) {
      return quantity == Quantity.UTILISATION && Tolerance.exceeds(figure.applyAsDouble(row), 1);
    }

    private String csvTitle() {
      return title
          + switch (quantity) {
            case TEXT, COUNT -> "";
            case RATE -> " (Mbit/s)";
            case PERCENT, UTILISATION, POINTS -> " (%)";
          };
    }

    private String csvCell(R row) {
      double value = figure.applyAsDouble(row);
      return switch (Double.isNaN(value) ? Quantity.TEXT : quantity) {
        case TEXT -> words.apply(row);
        case COUNT -> Units.decimal(value, 0);
        case RATE -> Units.decimal(value / BITS_PER_MEGABIT, CSV_DECIMALS);
        case PERCENT, UTILISATION, POINTS -> Units.decimal(100 * value, CSV_DECIMALS);
      };
    }
  }

  /** A table without rows, and why. */
  public static DetailTable<String> empty(String note) {
    return new DetailTable<>(note, List.of(), List.of(), row -> MapSelection.NONE);
  }

  /** The rows that have every word of the filter in some column of text, in any case. */
  public DetailTable<R> filtered(String filter) {
    if (filter.isBlank()) {
      return this;
    }
    List<String> wanted = List.of(filter.strip().toLowerCase(Locale.ROOT).split("\\s+"));
    return withRows(
        rows.stream()
            .filter(
                row -> {
                  String text =
                      columns.stream()
                          .map(column -> column.words().apply(row))
                          .collect(Collectors.joining("\n"))
                          .toLowerCase(Locale.ROOT);
                  return wanted.stream().allMatch(text::contains);
                })
            .toList());
  }

  /**
   * Sorted by the column with that title, if there is one. Equal rows keep their order, and empty
   * figures come last.
   */
  public DetailTable<R> sorted(String title, boolean descending) {
    Column<R> column =
        columns.stream().filter(each -> each.title().equals(title)).findFirst().orElse(null);
    if (column == null) {
      return this;
    }
    Map<R, String> words = new IdentityHashMap<>();
    rows.forEach(row -> words.put(row, column.words().apply(row)));
    Comparator<R> rising =
        Comparator.comparingDouble(column.figure())
            .thenComparing(row -> words.getOrDefault(row, ""), String.CASE_INSENSITIVE_ORDER);
    Comparator<R> emptyLast =
        Comparator.comparing(row -> Double.isNaN(column.figure().applyAsDouble(row)));
    return withRows(
        rows.stream()
            .sorted(emptyLast.thenComparing(descending ? rising.reversed() : rising))
            .toList());
  }

  /** Only the rows at these positions. */
  public DetailTable<R> only(int... positions) {
    return withRows(IntStream.of(positions).mapToObj(rows::get).toList());
  }

  /** A header and the rows. Figures are plain numbers, whose unit is in the header. */
  public String csv() {
    return Csv.table(
        columns.stream().map(Column::csvTitle).toList(),
        rows.stream().map(row -> columns.stream().map(column -> column.csvCell(row)).toList()));
  }

  private DetailTable<R> withRows(List<R> chosen) {
    return new DetailTable<>(note, columns, chosen, selectionOf);
  }
}
