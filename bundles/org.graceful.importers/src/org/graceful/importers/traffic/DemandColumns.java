package org.graceful.importers.traffic;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.importers.table.ColumnHeading;
import org.graceful.importers.table.NumberStyle;
import org.graceful.importers.table.Row;
import org.graceful.importers.table.Table;
import org.graceful.importers.table.TimeColumn;
import org.graceful.importers.table.Timestamps;
import org.graceful.text.InputException;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.RateUnit;

/** Which column of a list holds what. One that the list does not have is negative. */
record DemandColumns(int source, int destination, int rate, int unit, Set<Integer> origin) {
  private static final int NONE = -1;

  /** Those of a list without a header. */
  static final DemandColumns BY_POSITION = new DemandColumns(0, 1, 2, NONE, Set.of());

  private static final Set<String> RATE_WORDS =
      Set.of(
          "rate",
          "traffic",
          "demand",
          "bandwidth",
          "bw",
          "load",
          "throughput",
          "bitrate",
          "volume",
          "value",
          "amount");
  private static final Set<String> OTHER_QUANTITIES =
      Set.of(
          "capacity",
          "speed",
          "pps",
          "packet",
          "packets",
          "id",
          "unit",
          "units",
          "class",
          "type",
          "sampling");
  private static final Pattern UNIT = Pattern.compile("(?:rate)?units?");

  /** Flow collectors call the router at which a flow enters by its job of exporting it. */
  private static final Pattern EXPORTER =
      Pattern.compile("(?:device|router|exporter|sampler|agent)(?:name)?");

  static boolean isHeader(Row row) {
    // The details of an export have a "from" and a "to" too, beside dates.
    return !sources(row).isEmpty()
        && row.cells().stream().noneMatch(Timestamps::isDate)
        && !Table.columns(row, ColumnHeading::namesDestination).isEmpty()
        && row.cells().stream()
            .anyMatch(cell -> cell.length() > 1 && namesEnd(ColumnHeading.of(cell)));
  }

  private static boolean namesEnd(ColumnHeading heading) {
    return heading.namesSource() || heading.namesDestination();
  }

  private static List<Integer> sources(Row header) {
    List<Integer> named = Table.columns(header, ColumnHeading::namesSource);
    return named.isEmpty() ? Table.columns(header, heading -> heading.is(EXPORTER)) : named;
  }

  static DemandColumns of(Table table, Demands demands) throws InputException {
    Row header = table.header();
    Row first = Objects.requireNonNullElse(table.rows().next(), header);
    int source = routerColumn(header, first, sources(header), "source", demands);
    int destination =
        routerColumn(
            header,
            first,
            Table.columns(header, ColumnHeading::namesDestination),
            "destination",
            demands);
    int unit = named(header, UNIT);
    Set<Integer> origin = new OriginColumns(header).indexes();
    List<Integer> free =
        Table.columns(header, heading -> !heading.words().isEmpty()).stream()
            .filter(
                column ->
                    !List.of(source, destination, unit).contains(column)
                        && !origin.contains(column))
            .toList();
    return new DemandColumns(
        source, destination, rateColumn(header, first, free, demands), unit, origin);
  }

  private static int named(Row header, Pattern name) {
    return Table.columns(header, heading -> heading.is(name)).stream().findFirst().orElse(NONE);
  }

  /** Among several, such as "src_id" and "src_name", the one that holds routers. */
  private static int routerColumn(
      Row header, Row first, List<Integer> named, String role, Demands demands)
      throws InputException {
    List<Integer> fitting =
        named.stream().filter(column -> demands.isRouter(first.cell(column))).toList();
    return fitting.isEmpty() ? named.get(0) : header.onlyOne(fitting, role);
  }

  private static int rateColumn(Row header, Row first, List<Integer> free, Demands demands)
      throws InputException {
    List<Integer> rates = likelyRates(header, first, free);
    Optional<String> chosen = demands.choices().column();
    List<Integer> fitting =
        chosen
            .map(
                name ->
                    free.stream()
                        .filter(column -> header.cell(column).equalsIgnoreCase(name.strip()))
                        .toList())
            .orElse(rates);
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    demands.offer(OpenChoice.Kind.COLUMN, rates.stream().map(header::cell).toList());
    if (fitting.isEmpty()) {
      throw new InputException(
          header.place(),
          chosen
              .map(name -> "there is no column " + Excerpt.of(name))
              .orElse("no column holds rates; name one after its unit, such as 'mbps'"));
    }
    throw new InputException(
        header.place(),
        "several columns could hold the rate: "
            + Prose.allOf(fitting.stream().map(header::cell).map(Excerpt::of).toList(), 5));
  }

  /** Those that name a unit; else those that name a rate; else all that hold a number. */
  private static List<Integer> likelyRates(Row header, Row first, List<Integer> free) {
    List<Integer> possible =
        free.stream()
            .filter(column -> !ColumnHeading.of(header.cell(column)).hasAnyOf(OTHER_QUANTITIES))
            .filter(
                column ->
                    !Timestamps.isDate(first.cell(column))
                        && !Timestamps.isClock(first.cell(column)))
            .toList();
    return Stream.<Predicate<Integer>>of(
            column -> RateUnit.mentionedIn(header.cell(column)).isPresent(),
            column -> ColumnHeading.of(header.cell(column)).hasAnyOf(RATE_WORDS),
            column ->
                possible.size() == 1
                    || (NumberStyle.endOfNumber(first.cell(column)) > 0
                        && !TimeColumn.isNamedIn(ColumnHeading.of(header.cell(column)))))
        .map(test -> possible.stream().filter(test).toList())
        .filter(columns -> !columns.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  Set<Integer> all() {
    return Stream.concat(Stream.of(source, destination, rate, unit), origin.stream())
        .collect(Collectors.toSet());
  }
}
