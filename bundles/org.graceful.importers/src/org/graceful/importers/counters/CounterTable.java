package org.graceful.importers.counters;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graceful.importers.table.ColumnHeading;
import org.graceful.importers.table.NumberStyle;
import org.graceful.importers.table.Row;
import org.graceful.importers.table.Table;
import org.graceful.importers.table.TimeColumn;
import org.graceful.importers.table.Timestamp;
import org.graceful.importers.table.Timestamps;
import org.graceful.importers.table.Totals;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.file.TextFile;
import org.graceful.text.spelling.RateUnit;

/**
 * A table whose rows name a router and an interface. It has a column for each way or, as InfluxDB
 * writes it, one of values and one that says what they are.
 */
final class CounterTable {
  private static final Pattern VALUE =
      Pattern.compile("value|rate|traffic|[kmg]?bps|[kmg]?bits?(?:s|persecond)");
  private static final Pattern UPTIME =
      Pattern.compile("(?:sys)?uptime(?:instance|0|ticks|s|secs?|seconds)?");
  private static final Set<String> DESCRIPTIONS = Set.of("field", "metric", "direction");

  /** InfluxDB 1 writes the tags by which it groups into one cell. */
  private static final String TAGS = "tags";

  /** Those of the router, the interface and the rates. */
  private static final int COLUMNS_NEEDED = 3;

  private final Table table;
  private final CounterCollector collector;
  private final List<Integer> valueColumns;
  private final List<Integer> uptimeColumns;
  private final Map<Integer, String> unitsBelow = new HashMap<>();
  private final Map<Integer, String> labelColumns = new TreeMap<>();
  private final Map<List<Object>, Optional<SeriesName.Meaning>> meanings = new HashMap<>();

  private CounterTable(Table table, CounterCollector collector) throws InputException {
    this.table = table;
    this.collector = collector;
    Row header = table.header();
    valueColumns = valueColumns(header);
    uptimeColumns = Table.columns(header, heading -> heading.is(UPTIME));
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
    return hasLabel(row, SeriesName.INTERFACE_LABELS)
        && !valueColumns(row).isEmpty()
        // Telegraf calls a measurement "interface", so its rows have the words of a header too.
        && row.cells().stream()
            .noneMatch(cell -> Timestamps.isDate(cell) || Timestamps.isUnixTime(cell));
  }

  private static boolean hasLabel(Row row, List<String> labels) {
    return row.cells().stream()
        .map(SeriesName::plain)
        .anyMatch(name -> labels.contains(name) || name.equals(TAGS));
  }

  /** The error for a file that gave no rate, if a row has only some of the columns. */
  static Optional<InputException> missingColumn(TextFile file) throws InputException {
    return Table.find(file, row -> row.width() > 2 && missingFrom(row).size() < COLUMNS_NEEDED)
        .map(Table::header)
        .filter(header -> !missingFrom(header).isEmpty())
        .map(
            header ->
                new InputException(
                    header.place(),
                    "this header has no column for "
                        + String.join(", or for ", missingFrom(header))));
  }

  private static List<String> missingFrom(Row header) {
    List<String> missing = new ArrayList<>();
    if (!hasLabel(header, SeriesName.ROUTER_LABELS)) {
      missing.add("the router (such as 'router')");
    }
    // "Device" may be either, but not both.
    if (!hasLabel(
        header,
        SeriesName.INTERFACE_LABELS.stream().filter(label -> !label.equals("device")).toList())) {
      missing.add("the interface (such as 'interface')");
    }
    if (valueColumns(header).isEmpty()) {
      missing.add("the rates (such as 'in_mbps' and 'out_mbps')");
    }
    return missing;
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
    if (ways.isEmpty()) {
      return Table.columns(header, heading -> heading.is(VALUE));
    }
    // Beside a way's bits or bytes, its other columns count something else.
    Set<Optional<Way>> measured =
        header.cells().stream()
            .filter(cell -> Quantity.namesBitsOrBytes(cell) && !Quantity.isNotTraffic(cell))
            .map(Way::namedIn)
            .collect(Collectors.toSet());
    return ways.stream()
        .filter(
            column ->
                Quantity.namesBitsOrBytes(header.cell(column))
                    || !measured.contains(Way.namedIn(header.cell(column))))
        .toList();
  }

  static void read(Table table, CounterCollector collector) throws InputException {
    new CounterTable(table, collector).read();
  }

  private void read() throws InputException {
    NumberStyle style = NumberStyle.of(table, valueColumns, collector.context);
    Optional<TimeColumn> times =
        TimeColumn.find(table, Set.copyOf(valueColumns), collector.context);
    table.forEachRow(
        row -> {
          if (row.cell(0).startsWith("#")
              || row.cells().equals(table.header().cells())
              || isTotal(row)) {
            return;
          }
          if (valueColumns.stream()
              .allMatch(
                  column ->
                      RateUnit.parse(row.cell(column).replaceAll("[()\\[\\]]", "")).isPresent())) {
            valueColumns.forEach(column -> unitsBelow.put(column, row.cell(column)));
            meanings.clear();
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
              Optional<Timestamp> time =
                  times.isEmpty() ? Optional.empty() : Optional.of(times.get().read(row));
              collector.addCell(meaning.get(), row.cell(column), style, time, row.place());
              time.ifPresent(stamp -> addStart(meaning.get().counter().router(), row, stamp));
            }
          }
        });
  }

  /** Without a unit, an uptime is in the ticks of SNMP, by which a restart is the most recent. */
  private void addStart(String router, Row row, Timestamp time) {
    for (int column : uptimeColumns) {
      if (row.cell(column).matches("\\d{1,12}(?:\\.\\d+)?")) {
        boolean inSeconds =
            ColumnHeading.of(table.header().cell(column))
                .hasAnyOf(Set.of("s", "sec", "secs", "seconds"));
        double seconds =
            Double.parseDouble(row.cell(column)) * (inSeconds ? 1 : Restarts.SECONDS_PER_TICK);
        collector.restarts.add(router, time.first().minusSeconds((long) seconds));
      }
    }
  }

  private boolean isTotal(Row row) {
    String label = row.cell(0);
    return collector.knownAs(label).isEmpty()
        && (Totals.isLabel(label)
            || Totals.subjectOf(label).flatMap(collector::knownAs).isPresent());
  }

  private Optional<SeriesName.Meaning> meaning(Row row, int valueColumn) throws InputException {
    Map<String, String> labels = new HashMap<>();
    labelColumns.forEach((column, name) -> labels.put(name, row.cell(column)));
    List<Object> key = List.of(valueColumn, labels);
    Optional<SeriesName.Meaning> known = meanings.get(key);
    if (known == null) {
      Map<String, String> all = new HashMap<>(labels);
      all.putAll(SeriesName.labelsIn(labels.getOrDefault(TAGS, "")));
      SeriesName name =
          SeriesName.of(
              table.header().cell(valueColumn) + " " + unitsBelow.getOrDefault(valueColumn, ""),
              all);
      if (!NumberStyle.isGap(row.cell(valueColumn))
          && row.cells().stream().noneMatch(Totals::isLabel)) {
        requireLabels(name, all, row.place());
      }
      known = name.meaning(collector, row.place()).map(this::withTitleUnit);
      if (known.isPresent() || !NumberStyle.isGap(row.cell(valueColumn))) {
        meanings.put(key, known);
      }
    }
    return known;
  }

  /** Merged cells that are saved as CSV leave the name in their first row alone. */
  private static void requireLabels(SeriesName name, Map<String, String> labels, Place place)
      throws InputException {
    if (Quantity.isNotTraffic(name.text())
        || name.labels().containsKey("field") && !Quantity.namesBitsOrBytes(name.text())) {
      return;
    }
    Map<String, List<String>> columns =
        new TreeMap<>(
            Map.of(
                "router", SeriesName.ROUTER_LABELS.stream().filter(labels::containsKey).toList(),
                "interface",
                    SeriesName.INTERFACE_LABELS.stream()
                        .filter(label -> labels.containsKey(label) && !label.equals("device"))
                        .toList(),
                "direction", labels.containsKey("direction") ? List.of("direction") : List.of()));
    for (Map.Entry<String, List<String>> role : columns.entrySet()) {
      if (!role.getValue().isEmpty()
          && role.getValue().stream().noneMatch(name.labels()::containsKey)) {
        throw new InputException(
            place,
            "the %s of this row is missing; fill it in or, if the cells were merged, give the workbook itself"
                .formatted(role.getKey()));
      }
    }
  }

  private SeriesName.Meaning withTitleUnit(SeriesName.Meaning meaning) {
    return meaning.quantity().equals(Quantity.rate(Optional.empty()))
        ? new SeriesName.Meaning(meaning.counter(), Quantity.rate(table.unitInTitle()))
        : meaning;
  }
}
