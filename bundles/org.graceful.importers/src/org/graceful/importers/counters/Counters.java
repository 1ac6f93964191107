package org.graceful.importers.counters;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.graceful.engine.Progress;
import org.graceful.engine.estimation.Measurements;
import org.graceful.engine.network.Network;
import org.graceful.importers.syntax.LogStamps;
import org.graceful.importers.table.JsonInput;
import org.graceful.importers.table.ScaleWords;
import org.graceful.importers.table.Table;
import org.graceful.importers.workbook.Workbook;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.file.FolderContents;
import org.graceful.text.file.TextFile;

/**
 * The rates of a network's links and edges, read from files whose content decides their format.
 *
 * @param moment which of several samples they are
 */
public record Counters(Measurements measurements, Optional<Instant> moment) {
  private static final int MOST_FILES = 10_000;

  /** Reads files, and the files in folders. There must be at least one path. */
  public static Counters read(
      List<Path> paths,
      Network network,
      CounterOptions options,
      Consumer<InputProblem> warnings,
      Progress progress)
      throws InputException {
    CounterCollector collector = new CounterCollector(network, options, warnings);
    List<Path> files = FolderContents.expand(paths, MOST_FILES);
    for (int i = 0; i < files.size(); i++) {
      progress.checkCancelled();
      progress.report("Reading counters", (double) i / files.size());
      read(files.get(i), collector);
    }
    collector.reportStrangers();
    NegativeRates.resolve(collector);
    if (collector.samples.isEmpty() && collector.linkRates.isEmpty()) {
      throw collector.missingColumn.orElseGet(
          () ->
              new InputException(
                  paths.get(0), "has no rate for any interface of network " + network.name()));
    }
    RateHistory.Snapshot rates = new RateHistory(collector).snapshot(paths.get(0));
    return new Counters(
        new CounterMatcher(collector, rates.rates(), Place.of(paths.get(0))).match(),
        rates.moment());
  }

  private static void read(Path path, CounterCollector collector) throws InputException {
    collector.missingColumn = Optional.empty();
    byte[] bytes = TextFile.readBytes(path, TextFile.MAX_BYTES);
    boolean understood = false;
    if (Workbook.recognises(bytes)) {
      for (Workbook.Worksheet sheet : Workbook.read(path, collector.options.notation())) {
        understood |= !sheet.hidden() && readTable(sheet.text(), collector);
      }
    } else {
      understood = readText(TextFile.decode(path, bytes), collector);
    }
    if (!understood) {
      throw collector.missingColumn.orElseGet(
          () ->
              new InputException(
                  path,
                  "is not a table with a header such as 'router,interface,in_mbps,out_mbps', an export of Grafana, InfluxDB, Prometheus or LibreNMS, or a capture of 'show interfaces' with rates"));
    }
  }

  private static boolean readText(TextFile file, CounterCollector collector) throws InputException {
    file.codePageNote().ifPresent(collector.warnings);
    if (JsonInput.recognises(file)) {
      MonitoringJson.read(file, collector);
      return true;
    }
    file.requireLines(Integer.MAX_VALUE);
    TextFile capture = LogStamps.removedFrom(file);
    if (ShowInterfaces.recognises(capture)) {
      new ShowInterfaces(file.path(), collector).read(capture);
    } else if (PrometheusScrape.recognises(file)) {
      new PrometheusScrape(collector).read(file);
    } else {
      return readTable(file, collector);
    }
    return true;
  }

  private static boolean readTable(TextFile file, CounterCollector collector)
      throws InputException {
    // The details above a table may have a "Time" too, so Grafana's header is the last resort.
    Optional<Table> named =
        Table.find(file, row -> LinkLoadTable.isHeader(row) || CounterTable.isHeader(row));
    Table table =
        (named.isPresent() ? named : Table.find(file, GrafanaTable::isHeader)).orElse(null);
    // The other layouts have no columns for routers and interfaces.
    boolean otherLayout =
        table != null
            && (named.isPresent()
                ? LinkLoadTable.isHeader(table.header())
                : GrafanaTable.namesSeries(table.header()));
    if (!otherLayout && collector.missingColumn.isEmpty()) {
      collector.missingColumn = CounterTable.missingColumn(file);
    }
    if (table == null) {
      return false;
    }
    ScaleWords.refuseInTitles(table);
    if (!DoubtfulCounts.areDeclaredCumulative(table)) {
      collector.undeclaredTables.add(file.path());
    }
    if (LinkLoadTable.isHeader(table.header())) {
      LinkLoadTable.read(table, collector);
    } else if (CounterTable.isHeader(table.header())) {
      CounterTable.read(table, collector);
    } else {
      new GrafanaTable(table, collector).read();
    }
    return true;
  }
}
