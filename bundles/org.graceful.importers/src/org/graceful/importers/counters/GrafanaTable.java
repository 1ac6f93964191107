package org.graceful.importers.counters;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graceful.importers.table.NumberStyle;
import org.graceful.importers.table.Row;
import org.graceful.importers.table.Table;
import org.graceful.importers.table.TimeColumn;
import org.graceful.importers.table.Timestamps;
import org.graceful.importers.table.Totals;
import org.graceful.text.InputException;

/**
 * Grafana's CSV: a column for each series beside the time or, before version 7, a row for each
 * value.
 */
final class GrafanaTable {
  private static final List<String> SERIES_AS_ROWS = List.of("series", "time", "value");

  private static final Pattern ZONE = Pattern.compile("(?i)tz|time[ _]?zone");

  private final Table table;
  private final CounterCollector collector;
  private final Map<String, Optional<SeriesName.Meaning>> meanings = new HashMap<>();

  GrafanaTable(Table table, CounterCollector collector) {
    this.table = table;
    this.collector = collector;
  }

  static boolean isHeader(Row row) {
    return hasSeriesAsRows(row)
        || (row.cells().stream().anyMatch(GrafanaTable::headsTimes)
            && row.cells().stream().anyMatch(cell -> !headsTimes(cell) && !cell.isEmpty())
            && row.cells().stream().noneMatch(Timestamps::isDate));
  }

  /** Whether the headings are legends, which have an interface's number, or rows have those. */
  static boolean namesSeries(Row header) {
    return hasSeriesAsRows(header)
        || header.cells().stream()
            .anyMatch(cell -> !headsTimes(cell) && cell.chars().anyMatch(Character::isDigit));
  }

  private static boolean headsTimes(String heading) {
    return TimeColumn.isHeading(heading) || ZONE.matcher(heading).matches();
  }

  private static boolean hasSeriesAsRows(Row header) {
    return header.cells().subList(0, header.width()).stream()
        .map(SeriesName::plain)
        .toList()
        .equals(SERIES_AS_ROWS);
  }

  void read() throws InputException {
    Row header = table.header();
    boolean asRows = hasSeriesAsRows(header);
    List<Integer> values =
        IntStream.range(asRows ? 2 : 0, header.width())
            .filter(column -> !headsTimes(header.cell(column)))
            .boxed()
            .toList();
    NumberStyle style = NumberStyle.of(table, values, collector.context);
    TimeColumn times =
        TimeColumn.find(table, Set.copyOf(values), collector.context)
            .orElseThrow(
                () ->
                    new InputException(
                        header.place(), "the time column holds no times such as 2027-01-12 01:00"));
    table.forEachRow(
        row -> {
          if (Totals.isLabel(row.cell(0)) || row.cells().equals(header.cells())) {
            return;
          }
          table.requireNoSurplus(row, 0);
          for (int column : values) {
            if (column >= row.cells().size() && meanings.containsKey(header.cell(column))) {
              break;
            }
            Optional<SeriesName.Meaning> meaning =
                asRows ? meaning(row, 0) : meaning(header, column);
            if (meaning.isPresent()) {
              collector.addCell(
                  meaning.get(),
                  row.cell(column),
                  style,
                  Optional.of(times.read(row)),
                  row.place());
            }
          }
        });
  }

  private Optional<SeriesName.Meaning> meaning(Row row, int column) throws InputException {
    Optional<SeriesName.Meaning> known = meanings.get(row.cell(column));
    if (known == null) {
      known = SeriesName.parse(row.cell(column)).meaning(collector, row.place());
      meanings.put(row.cell(column), known);
    }
    return known;
  }
}
