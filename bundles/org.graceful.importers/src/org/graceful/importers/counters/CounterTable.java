package org.graceful.importers.counters;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graceful.importers.table.NumberStyle;
import org.graceful.importers.table.Row;
import org.graceful.importers.table.Table;
import org.graceful.importers.table.TimeColumn;
import org.graceful.text.InputException;

/**
 * A table whose rows name a router and an interface. It has a column for each way or, as InfluxDB
 * writes it, one of values and one that says what they are.
 */
final class CounterTable {
  private static final Pattern VALUE =
      Pattern.compile("value|rate|traffic|[kmg]?bps|[kmg]?bits?(?:s|persecond)");
  private static final Set<String> DESCRIPTIONS = Set.of("field", "metric", "direction");

  /** InfluxDB 1 writes the tags by which it groups into one cell. */
  private static final String TAGS = "tags";

  private final Table table;
  private final CounterCollector collector;
  private final List<Integer> valueColumns;
  private final Map<Integer, String> labelColumns = new TreeMap<>();
  private final Map<List<Object>, Optional<SeriesName.Meaning>> meanings = new HashMap<>();

  private CounterTable(Table table, CounterCollector collector) throws InputException {
    this.table = table;
    this.collector = collector;
    Row header = table.header();
    valueColumns = valueColumns(header);
    for (Way way : Way.values()) {
      List<Integer> alike =
          valueColumns.stream()
              .filter(column -> Way.namedIn(header.cell(column)).equals(Optional.of(way)))
              .toList();
      if (alike.stream()
              .map(column -> Quantity.of(header.cell(column), Optional.empty()).kind())
              .distinct()
              .count()
          < alike.size()) {
        header.onlyOne(alike, way == Way.IN ? "incoming rate" : "outgoing rate");
      }
    }
    for (int column = 0; column < header.width(); column++) {
      String name = SeriesName.plain(header.cell(column));
      if (SeriesName.ROUTER_LABELS.contains(name)
          || SeriesName.INTERFACE_LABELS.contains(name)
          || DESCRIPTIONS.contains(name)
          || name.equals(TAGS)) {
        labelColumns.put(column, name);
      }
    }
  }

  static boolean isHeader(Row row) {
    return row.cells().stream()
            .map(SeriesName::plain)
            .anyMatch(name -> SeriesName.INTERFACE_LABELS.contains(name) || name.equals(TAGS))
        && !valueColumns(row).isEmpty();
  }

  private static List<Integer> valueColumns(Row header) {
    List<Integer> ways =
        IntStream.range(0, header.width())
            .filter(
                column ->
                    Way.namedIn(header.cell(column)).isPresent()
                        && !Quantity.isNotTraffic(header.cell(column)))
            .boxed()
            .toList();
    return ways.isEmpty() ? Table.columns(header, heading -> heading.is(VALUE)) : ways;
  }

  static void read(Table table, CounterCollector collector) throws InputException {
    new CounterTable(table, collector).read();
  }

  private void read() throws InputException {
    NumberStyle style = NumberStyle.of(table, valueColumns, collector.warnings);
    Optional<TimeColumn> times = TimeColumn.find(table, Set.copyOf(valueColumns), ZoneOffset.UTC);
    table.forEachRow(
        row -> {
          if (row.cell(0).startsWith("#")
              || row.cells().equals(table.header().cells())
              || isTotal(row)) {
            return;
          }
          if (isHeader(row)) {
            throw new InputException(
                row.place(),
                "a table with other columns starts here; export each to a file of its own");
          }
          table.requireNoSurplus(row, 0);
          for (int column : valueColumns) {
            Optional<SeriesName.Meaning> meaning = meaning(row, column);
            if (meaning.isPresent()) {
              Optional<Instant> time =
                  times.isEmpty() ? Optional.empty() : Optional.of(times.get().read(row));
              collector.addCell(meaning.get(), row.cell(column), style, time, row.place());
            }
          }
        });
  }

  private boolean isTotal(Row row) {
    return Table.labelsTotal(row.cell(0)) && collector.knownAs(row.cell(0)).isEmpty();
  }

  private Optional<SeriesName.Meaning> meaning(Row row, int valueColumn) throws InputException {
    Map<String, String> labels = new HashMap<>();
    labelColumns.forEach((column, name) -> labels.put(name, row.cell(column)));
    List<Object> key = List.of(valueColumn, labels);
    Optional<SeriesName.Meaning> known = meanings.get(key);
    if (known == null) {
      Map<String, String> all = new HashMap<>(labels);
      all.putAll(SeriesName.labelsIn(labels.getOrDefault(TAGS, "")));
      known =
          SeriesName.of(table.header().cell(valueColumn), all)
              .meaning(collector, row.place())
              .map(this::withTitleUnit);
      meanings.put(key, known);
    }
    return known;
  }

  private SeriesName.Meaning withTitleUnit(SeriesName.Meaning meaning) {
    return meaning.quantity().equals(Quantity.rate(Optional.empty()))
        ? new SeriesName.Meaning(meaning.counter(), Quantity.rate(table.unitInTitle()))
        : meaning;
  }
}
