package org.graceful.importers.traffic;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.importers.table.Convention;
import org.graceful.importers.table.Table;
import org.graceful.importers.workbook.Workbook;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.file.TextFile;
import org.graceful.text.spelling.Excerpt;

/**
 * Reads a traffic matrix or a time series from a list of demands, a square table, or a REPETITA
 * demands file.
 *
 * <p>No message quotes a file before its header has shown it to be a traffic table: a plan may name
 * any file, and its diagnostics may end up in a public log.
 */
public final class TrafficTable {
  private static final String NO_TABLE =
      "is not a traffic table: no row names a source and a destination column, as in"
          + " 'source,destination,mbps', or lists the network's routers as a matrix does";

  /**
   * What to read a file as, and who hears of its faults.
   *
   * @param openChoices hears what the plan could say to cure an error
   */
  public record Request(
      String name,
      Network network,
      TableChoices choices,
      Consumer<InputProblem> warnings,
      Consumer<OpenChoice> openChoices) {

    /** For a file that no plan describes yet. */
    public static Request plain(String name, Network network, Consumer<InputProblem> warnings) {
      return new Request(name, network, TableChoices.NONE, warnings, choice -> {});
    }
  }

  private TrafficTable() {}

  /** Reads a text file or a workbook, whose bytes are given. */
  public static TrafficMatrix read(Path path, byte[] bytes, Request request) throws InputException {
    if (Workbook.recognises(bytes)) {
      return read(sheetOf(path, request), request);
    }
    if (request.choices().sheet().isPresent()) {
      throw new InputException(path, "is not a workbook, and so has no sheet to choose");
    }
    return read(TextFile.decode(path, bytes), request);
  }

  /** Reads the file. The exception holds one problem for each faulty row, up to twenty. */
  public static TrafficMatrix read(TextFile file, Request request) throws InputException {
    file.codePageNote().ifPresent(request.warnings());
    Demands demands = new Demands(file, request);
    if (RepetitaDemands.recognises(file)) {
      RepetitaDemands.read(file, request.network(), demands);
      return demands.finish();
    }
    Table table =
        find(file, demands)
            .orElseThrow(
                () ->
                    new InputException(file.path(), file.text().isBlank() ? "is empty" : NO_TABLE));
    if (request.choices().notation().has(Convention.ROWS_ARE_DESTINATIONS)
        && (DemandColumns.isHeader(table.header())
            || DemandList.isDemand(table.header(), demands))) {
      throw new InputException(
          table.header().place(),
          "this table is a list, so its rows are not destinations as those of a matrix may be");
    }
    if (DemandColumns.isHeader(table.header())) {
      return DemandList.withHeader(table, demands).read();
    }
    if (request.choices().column().isPresent()) {
      throw new InputException(
          table.header().place(), "this table has no headings to choose a column of rates by");
    }
    if (DemandList.isDemand(table.header(), demands)) {
      return DemandList.withoutHeader(table, demands).read();
    }
    new DemandGrid(table, demands).read();
    return demands.finish();
  }

  private static Optional<Table> find(TextFile file, Demands demands) throws InputException {
    Optional<Table> list = Table.find(file, DemandColumns::isHeader);
    return list.isPresent()
        ? list
        : Table.find(
            file, row -> DemandList.isDemand(row, demands) || DemandGrid.isHeader(row, demands));
  }

  /** The sheet that the plan names, or else the only visible one with a traffic table. */
  private static TextFile sheetOf(Path path, Request request) throws InputException {
    Optional<String> chosen = request.choices().sheet();
    Map<String, TextFile> tables = new LinkedHashMap<>();
    for (Workbook.Worksheet sheet : Workbook.read(path, request.choices().notation())) {
      if (chosen.filter(sheet.name()::equalsIgnoreCase).isPresent()) {
        return sheet.text();
      }
      if (!sheet.hidden() && find(sheet.text(), new Demands(sheet.text(), request)).isPresent()) {
        tables.put(sheet.name(), sheet.text());
      }
    }
    if (tables.isEmpty()) {
      throw new InputException(path, NO_TABLE);
    }
    if (chosen.isEmpty() && tables.size() == 1) {
      return tables.values().iterator().next();
    }
    tables
        .keySet()
        .forEach(name -> request.openChoices().accept(OpenChoice.of(OpenChoice.Kind.SHEET, name)));
    throw new InputException(
        path,
        chosen
            .map(name -> "there is no sheet " + Excerpt.of(name))
            .orElse("several sheets hold traffic"));
  }

  /** Whether the file gives routers by their position and not by name, as REPETITA does. */
  public static boolean isPositional(TextFile file) {
    return RepetitaDemands.recognises(file);
  }
}
