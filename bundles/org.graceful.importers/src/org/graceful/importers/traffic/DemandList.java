package org.graceful.importers.traffic;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.importers.table.ColumnHeading;
import org.graceful.importers.table.NumberStyle;
import org.graceful.importers.table.RateCells;
import org.graceful.importers.table.Row;
import org.graceful.importers.table.ScaleWords;
import org.graceful.importers.table.Table;
import org.graceful.importers.table.TimeColumn;
import org.graceful.importers.table.Timestamps;
import org.graceful.text.InputException;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.RateUnit;

/** A table with one demand in each row, or one sample of a demand. */
final class DemandList {

  private final Table table;
  private final Demands demands;
  private final DemandColumns columns;
  private final boolean pivot;
  private final Optional<TimeColumn> times;
  private final SampleRows samples;
  private final OriginColumns origin;
  private Optional<RateUnit> unit;
  private boolean firstRow = true;
  private boolean sampled;
  private boolean repeated;
  private String sourceAbove = "";

  private DemandList(Table table, DemandColumns columns, Demands demands) throws InputException {
    this.table = table;
    this.columns = columns;
    this.demands = demands;
    pivot = PivotTable.recognises(table);
    ScaleWords.refuseInTitles(table);
    ScaleWords.refuseInHeading(table.header().cell(columns.rate()), table.header().place());
    unit = demands.unit(RateUnit.mentionedIn(table.header().cell(columns.rate())), table);
    samples = new SampleRows(demands);
    origin = new OriginColumns(table.header());

    boolean furtherColumns =
        IntStream.range(0, table.header().cells().size())
            .anyMatch(column -> !columns.all().contains(column));
    times =
        furtherColumns && repeatsAPair()
            ? TimeColumn.find(table, columns.all(), demands.context())
            : Optional.empty();
  }

  /** Whether the row is two routers and a number, as at the start of a list without a header. */
  static boolean isDemand(Row row, Demands demands) {
    return row.width() == 3
        && demands.isRouter(row.cell(0))
        && demands.isRouter(row.cell(1))
        && !demands.isRouter(row.cell(2))
        && Character.isDigit(row.cell(2).charAt(0));
  }

  static DemandList withoutHeader(Table table, Demands demands) throws InputException {
    for (Row row : table.above()) {
      if (row.width() >= 3) {
        throw new InputException(
            row.place(),
            "this row is neither a header such as 'source,destination,mbps' nor a demand between two routers of the network");
      }
    }
    return new DemandList(table.withoutHeader(), DemandColumns.BY_POSITION, demands);
  }

  static DemandList withHeader(Table table, Demands demands) throws InputException {
    return new DemandList(table, DemandColumns.of(table, demands), demands);
  }

  /** A time beside each pair's only row, such as that of its peak, makes no series. */
  private boolean repeatsAPair() throws InputException {
    Set<List<String>> pairs = new HashSet<>();
    Table.Cursor rows = table.rows();
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (!pairs.add(List.of(row.cell(columns.source()), row.cell(columns.destination())))) {
        return true;
      }
    }
    return false;
  }

  TrafficMatrix read() throws InputException {
    RateCells rates =
        new RateCells(NumberStyle.of(table, List.of(columns.rate()), demands.context()));
    table.forEachRow(row -> readRow(row, rates));
    TrafficMatrix matrix =
        sampled ? samples.finish(times.orElseThrow().marksEnds()) : demands.finish();
    return matrix.withOrigin(origin.origin());
  }

  private void readRow(Row row, RateCells rates) throws InputException {
    String from = row.cell(columns.source());
    String to = row.cell(columns.destination());
    String rate = row.cell(columns.rate());
    boolean belowHeading =
        firstRow
            && table.addsNothingToHeading(row, columns.source())
            && table.addsNothingToHeading(row, columns.destination());
    firstRow = false;
    if (belowHeading) {
      ScaleWords.refuseInHeading(rate, row.place());
    }
    if (belowHeading && NumberStyle.endOfNumber(rate) == 0) {
      Optional<RateUnit> below = RateUnit.mentionedIn(rate);
      unit = below.isPresent() ? demands.unit(below, table) : unit;
    } else if (!isTotal(row, from, to) && !row.cells().equals(table.header().cells())) {
      table.requireNoSurplus(row, 3);
      // A pivot table names each source once.
      sourceAbove = pivot && from.isEmpty() ? sourceAbove : from;
      int source = demands.router(sourceAbove, row.place());
      demands.requireSource(source, row.place());
      int destination = demands.router(to, row.place());
      // A row that ends before its rate may have been cut off.
      boolean gap =
          times.isPresent() && columns.rate() < row.cells().size() && NumberStyle.isGap(rate);
      add(
          row,
          source,
          destination,
          gap ? Double.NaN : demands.rate(rates, rate, unitOf(row), row.place()));
      origin.read(row);
    }
  }

  private void add(Row row, int source, int destination, double rate) throws InputException {
    if (times.isPresent()) {
      samples.add(
          times.get().read(row),
          new SampleRows.Flow(source, destination, kindOf(row)),
          rate,
          row.place());
      sampled = true;
    } else if (!demands.add(source, destination, rate)) {
      noteRepeat(row, sourceAbove + " -> " + row.cell(columns.destination()));
    }
  }

  private IntStream otherColumns(Row row) {
    Set<Integer> taken = columns.all();
    return IntStream.range(0, row.width())
        .filter(
            column ->
                !taken.contains(column) && times.filter(time -> time.includes(column)).isEmpty());
  }

  private String kindOf(Row row) {
    return otherColumns(row)
        .filter(column -> RateUnit.mentionedIn(table.header().cell(column)).isEmpty())
        .filter(column -> !TimeColumn.isNamedIn(ColumnHeading.of(table.header().cell(column))))
        .mapToObj(row::cell)
        .collect(Collectors.joining("\n"));
  }

  private boolean isTotal(Row row, String from, String to) {
    if (demands.isRouter(from) || demands.isRouter(to)) {
      return demands.labelsTotal(from) || demands.labelsTotal(to);
    }
    return (from.isEmpty() || to.isEmpty() || demands.labelsTotal(from))
        && row.cells().stream().anyMatch(demands::labelsTotal);
  }

  private Optional<RateUnit> unitOf(Row row) throws InputException {
    String cell = row.cell(columns.unit());
    if (cell.isEmpty()) {
      return unit;
    }
    return Optional.of(
        RateUnit.parse(cell)
            .orElseThrow(
                () ->
                    new InputException(
                        row.place(), Excerpt.of(cell) + " is not a unit such as Mbit/s")));
  }

  /** Rows for classes or prefixes add up to a pair's traffic. Samples over time do not. */
  private void noteRepeat(Row row, String pair) throws InputException {
    if (repeated) {
      return;
    }
    repeated = true;
    if (otherColumns(row)
        .anyMatch(
            column ->
                TimeColumn.isNamedIn(ColumnHeading.of(table.header().cell(column)))
                    || Timestamps.resemblesTime(row.cell(column)))) {
      throw new InputException(
          row.place(),
          pair
              + " appears again in a table with a time column that cannot be read; write the times as 2027-01-12 01:00, or export one row for each pair");
    }
    demands.warnOnce(
        row.place(), pair + " appears again; the rates of each repeated pair are added up");
  }
}
