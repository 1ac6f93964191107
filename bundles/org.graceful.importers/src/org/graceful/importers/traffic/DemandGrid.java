package org.graceful.importers.traffic;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.graceful.importers.table.NumberStyle;
import org.graceful.importers.table.RateCells;
import org.graceful.importers.table.Row;
import org.graceful.importers.table.ScaleWords;
import org.graceful.importers.table.Table;
import org.graceful.text.InputException;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.RateUnit;

/** A square table: a row for each source and a column for each destination, or the transpose. */
final class DemandGrid {
  private static final Pattern BLANK = Pattern.compile("[-\u2010-\u2015\u2212]{0,3}");
  private static final Pattern RATE = Pattern.compile("[0-9.,]+[KMGT]?");

  private final Table table;
  private final Demands demands;
  private final boolean pivot;
  private final Map<Integer, Integer> routerOfColumn = new LinkedHashMap<>();
  private final Set<Integer> rowsSeen = new HashSet<>();
  private final int shift;
  private final int labels;
  private Optional<RateUnit> unit = Optional.empty();

  DemandGrid(Table table, Demands demands) throws InputException {
    this.table = table;
    this.demands = demands;
    pivot = PivotTable.recognises(table);
    labels = columnOfNames();
    // Some tools write no corner cell, so that the header stands one column too far to the left.
    shift = labels == 0 && demands.isRouter(table.header().cell(0)) ? 1 : 0;
  }

  /** The column in which the rows name their routers. */
  private int columnOfNames() throws InputException {
    Table.Cursor rows = table.rows();
    for (Row row = rows.next(); row != null; row = rows.next()) {
      for (int column = 0; column < row.width(); column++) {
        boolean possible = column == 0 || !demands.isRouter(table.header().cell(column));
        if (possible && demands.isRouter(row.cell(column))) {
          return column;
        }
      }
    }
    return 0;
  }

  static boolean isHeader(Row row, Demands demands) {
    long routers = row.cells().stream().filter(demands::isRouter).count();
    long filled =
        row.cells().stream().filter(cell -> !cell.isEmpty() && !demands.labelsTotal(cell)).count();
    return routers >= 2
        && 2 * routers >= filled
        && row.cells().stream()
            .noneMatch(cell -> !demands.isRouter(cell) && RATE.matcher(cell).matches());
  }

  void read() throws InputException {
    Row header = table.header();
    readHeader(header);
    String corner = shift == 0 ? header.cell(labels) : "";
    ScaleWords.refuseInTitles(table);
    for (String cell : header.cells()) {
      if (!demands.isRouter(cell)) {
        ScaleWords.refuseInTitle(cell, header.place());
      }
    }
    unit = demands.unit(RateUnit.declaredIn(corner).stream().findFirst(), table);
    boolean transposed = GridAxes.isTransposed(table, labels, corner, demands);
    RateCells rates =
        new RateCells(
            NumberStyle.of(table, List.copyOf(routerOfColumn.keySet()), demands.context()));
    table.forEachRow(
        row -> {
          if (rowsSeen.isEmpty()
              && table.addsNothingToHeading(row, labels)
              && row.cells().stream().noneMatch(DemandGrid::isNumeric)) {
            ScaleWords.refuseInHeading(String.join(" ", row.cells()).strip(), row.place());
            unit = RateUnit.mentionedIn(String.join(" ", row.cells())).or(() -> unit);
          } else if (!labelsTotal(row.cell(labels))
              && !(pivot && row.width() == labels + 1)
              && !(rowsSeen.isEmpty() && GridAxes.namesTheRows(row, labels))) {
            readRow(row, rates, transposed);
          }
        });
    routerOfColumn.entrySet().stream()
        .filter(column -> !pivot && !rowsSeen.contains(column.getValue()))
        .filter(column -> !demands.isDestination(column.getValue()))
        .findFirst()
        .map(
            column ->
                Excerpt.of(header.cell(column.getKey() - shift))
                    + " has a column but no row; the missing rates count as zero")
        .ifPresent(message -> demands.warnOnce(header.place(), message));
  }

  /** In pandas, the last row and the last column of sums are called "All". */
  private boolean labelsTotal(String cell) {
    Row header = table.header();
    return demands.labelsTotal(cell)
        || (cell.equals("All")
            && header.cell(header.width() - 1).equals(cell)
            && !demands.isRouter(cell));
  }

  private static boolean isNumeric(String cell) {
    return !cell.isEmpty() && Character.isDigit(cell.charAt(0));
  }

  /** A column that is headed by no router is one of remarks only if it holds no number. */
  private boolean holdsNumbers(int column) throws InputException {
    Table.Cursor rows = table.rows();
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (isNumeric(row.cell(column))) {
        return true;
      }
    }
    return false;
  }

  private void readHeader(Row header) throws InputException {
    Set<Integer> seen = new HashSet<>();
    for (int column = shift; column < header.width() + shift; column++) {
      String name = header.cell(column - shift);
      if (column != labels
          && !labelsTotal(name)
          && (demands.isRouter(name) || holdsNumbers(column))) {
        int router = demands.router(name, header.place());
        if (!seen.add(router)) {
          throw new InputException(
              header.place(), "router " + Excerpt.of(name) + " has two columns");
        }
        routerOfColumn.put(column, router);
      }
    }
  }

  private void readRow(Row row, RateCells rates, boolean transposed) throws InputException {
    table.requireNoSurplus(row, table.header().width() + shift);
    int own = demands.router(row.cell(labels), row.place());
    if (!rowsSeen.add(own)) {
      throw new InputException(
          row.place(), "router " + Excerpt.of(row.cell(labels)) + " has two rows");
    }
    for (Map.Entry<Integer, Integer> column : routerOfColumn.entrySet()) {
      String cell = row.cell(column.getKey());
      int other = column.getValue();
      if (other == own && (NumberStyle.isGap(cell) || cell.equalsIgnoreCase("x"))) {
        continue;
      }
      // A row that ends early, and not in blank cells, may have been cut off.
      if (BLANK.matcher(cell).matches() && (pivot || column.getKey() < row.cells().size())) {
        if (!pivot) {
          demands.warnOnce(
              table.header().place(),
              "the blank cells and dashes of this matrix count as no traffic");
        }
        continue;
      }
      try {
        double rate = demands.rate(rates, cell, unit, row.place());
        int source = transposed ? other : own;
        if (rate > 0 || !demands.isDestination(source)) {
          demands.requireSource(source, row.place());
          demands.add(source, transposed ? own : other, rate);
        }
      } catch (InputException e) {
        String name = table.header().cell(column.getKey() - shift);
        throw new InputException(row.place(), "in column " + name + ", " + e.reason());
      }
    }
  }
}
