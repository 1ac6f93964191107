package org.graceful.importers.linktable;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.NetworkSize;
import org.graceful.importers.syntax.Feature;
import org.graceful.importers.table.ColumnHeading;
import org.graceful.importers.table.NumberStyle;
import org.graceful.importers.table.RateCells;
import org.graceful.importers.table.Row;
import org.graceful.importers.table.ScaleWords;
import org.graceful.importers.table.Table;
import org.graceful.importers.table.TableContext;
import org.graceful.importers.table.Totals;
import org.graceful.importers.topology.Edge;
import org.graceful.importers.topology.Topology;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.graceful.text.file.TextFile;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.RateUnit;

/** Reads a table with one link in each row. The routers are those that the rows name. */
public final class LinkTableReader {
  private final Table table;
  private final Map<LinkColumn, Integer> columns = new EnumMap<>(LinkColumn.class);
  private final int from;
  private final int to;
  private final List<Edge> edges = new ArrayList<>();
  private Optional<RateUnit> unit;

  private LinkTableReader(Table table) throws InputException {
    this.table = table;
    Row header = table.header();
    for (LinkColumn column : LinkColumn.values()) {
      columns.put(column, column.in(header));
    }
    from = header.onlyOne(Table.columns(header, ColumnHeading::namesSource), "first router");
    to = header.onlyOne(Table.columns(header, ColumnHeading::namesDestination), "second router");
    ScaleWords.refuseInTitles(table);
    ScaleWords.refuseInHeading(cell(header, LinkColumn.CAPACITY), header.place());
    unit = RateUnit.mentionedIn(cell(header, LinkColumn.CAPACITY)).or(table::unitInTitle);
  }

  private static boolean isHeader(Row row) {
    return !Table.columns(row, ColumnHeading::namesSource).isEmpty()
        && !Table.columns(row, ColumnHeading::namesDestination).isEmpty();
  }

  public static boolean recognises(TextFile file) throws InputException {
    return Table.find(file, LinkTableReader::isHeader).isPresent();
  }

  public static Topology read(TextFile file, Consumer<InputProblem> warnings)
      throws InputException {
    Table table =
        Table.find(file, LinkTableReader::isHeader)
            .orElseThrow(
                () ->
                    new InputException(
                        file.path(), "has no header such as 'from,to,capacity,weight'"));
    LinkTableReader reader = new LinkTableReader(table);
    reader.readRows(warnings);
    return reader.topology(file.path(), warnings);
  }

  private int column(LinkColumn column) {
    return columns.getOrDefault(column, LinkColumn.ABSENT);
  }

  private String cell(Row row, LinkColumn column) {
    return row.cell(column(column));
  }

  private void readRows(Consumer<InputProblem> warnings) throws InputException {
    if (column(LinkColumn.CAPACITY) == LinkColumn.ABSENT
        && column(LinkColumn.WEIGHT) == LinkColumn.ABSENT
        && table.header().width() > 2) {
      throw new InputException(
          table.header().place(),
          "a table of links needs a 'capacity' or a 'weight' column; if this is traffic, import it together with its network");
    }
    List<Integer> numeric =
        Stream.of(LinkColumn.CAPACITY, LinkColumn.WEIGHT, LinkColumn.REVERSE_WEIGHT)
            .map(this::column)
            .toList();
    NumberStyle numbers = NumberStyle.of(table, numeric, TableContext.withoutChoices(warnings));
    table.forEachRow(row -> readRow(row, numbers));
    if (edges.isEmpty()) {
      throw new InputException(table.header().place(), "has a header but no links");
    }
  }

  private void readRow(Row row, NumberStyle numbers) throws InputException {
    String capacity = cell(row, LinkColumn.CAPACITY);
    boolean noRouter = table.addsNothingToHeading(row, from) && table.addsNothingToHeading(row, to);
    if (noRouter && edges.isEmpty() && NumberStyle.endOfNumber(capacity) == 0) {
      ScaleWords.refuseInHeading(capacity, row.place());
      unit = RateUnit.mentionedIn(capacity).or(() -> unit);
      return;
    }
    if (row.cell(from).isEmpty() || row.cell(to).isEmpty()) {
      if (row.cells().stream().anyMatch(Totals::isLabel)) {
        return;
      }
      throw new InputException(row.place(), "the name of a router is missing");
    }
    table.requireNoSurplus(row, 0);
    double rate = capacity.isEmpty() ? 0 : new RateCells(numbers).read(capacity, unit, row.place());
    if (rate == 0 && !capacity.isEmpty()) {
      throw new InputException(
          row.place(), "the capacity is zero; remove the row, or leave the cell empty for a guess");
    }
    List<String> groups =
        Arrays.stream(cell(row, LinkColumn.RISK_GROUPS).split("[,;|]"))
            .map(String::strip)
            .filter(group -> !group.isEmpty())
            .toList();
    edges.add(
        new Edge(
            row.place(),
            cell(row, LinkColumn.NAME),
            new Edge.Side(
                row.cell(from),
                cell(row, LinkColumn.FROM_INTERFACE),
                weight(row, LinkColumn.WEIGHT, numbers)),
            new Edge.Side(
                row.cell(to),
                cell(row, LinkColumn.TO_INTERFACE),
                weight(row, LinkColumn.REVERSE_WEIGHT, numbers)),
            rate > 0 ? OptionalDouble.of(rate) : OptionalDouble.empty(),
            groups,
            false));
    new NetworkSize(0, 0, edges.size() / 2).requireWithinLimits(Place.of(row.place().file()));
  }

  private OptionalInt weight(Row row, LinkColumn column, NumberStyle numbers)
      throws InputException {
    String cell = cell(row, column);
    if (cell.isEmpty() && column == LinkColumn.WEIGHT && column(column) != LinkColumn.ABSENT) {
      throw new InputException(row.place(), "the weight is empty");
    }
    return cell.isEmpty()
        ? OptionalInt.empty()
        : OptionalInt.of(
            Edge.weight(
                numbers.parse(cell, row.place()).stripTrailingZeros().toPlainString(),
                row.place()));
  }

  /** Exports from a link-state database list each link twice, once from each end. */
  private boolean listsEachDirection() {
    Map<List<String>, Long> counts =
        edges.stream()
            .collect(
                Collectors.groupingBy(
                    edge -> List.of(edge.from().node(), edge.to().node()), Collectors.counting()));
    return column(LinkColumn.REVERSE_WEIGHT) == LinkColumn.ABSENT
        && counts.entrySet().stream()
            .allMatch(
                pair ->
                    pair.getValue()
                        .equals(counts.get(List.of(pair.getKey().get(1), pair.getKey().get(0)))));
  }

  private Topology topology(Path file, Consumer<InputProblem> warnings) throws InputException {
    boolean directed = listsEachDirection();
    if (directed) {
      warnings.accept(
          InputProblem.Kind.ASSUMED.at(
              Place.of(file),
              "every row has one for the way back; each such pair is read as one link"));
    }
    Topology topology = new Topology(file);
    Set<List<String>> seen = new HashSet<>();
    Map<String, String> spellings = new HashMap<>();
    for (Edge edge : edges) {
      for (String router : List.of(edge.from().node(), edge.to().node())) {
        if (!topology.hasNode(router)) {
          topology.addNode(edge.place(), router, router, null);
          Optional.ofNullable(spellings.putIfAbsent(router.toLowerCase(Locale.ROOT), router))
              .ifPresent(
                  other ->
                      warnings.accept(
                          InputProblem.Kind.ASSUMED
                              .at(
                                  edge.place(),
                                  "%s and %s are read as two routers"
                                      .formatted(Excerpt.of(router), Excerpt.of(other)))
                              .leaving(Feature.UNCONFIRMED_LINKS, List.of(router, other))));
        }
      }
      seen.add(List.of(edge.from().node(), edge.to().node()));
      if (!directed && seen.contains(List.of(edge.to().node(), edge.from().node()))) {
        warnings.accept(
            InputProblem.Kind.ASSUMED
                .at(
                    edge.place(),
                    "an earlier row has these routers the other way round; this one is read as a parallel link")
                .leaving(Feature.UNCONFIRMED_LINKS, List.of(edge.from().node(), edge.to().node())));
      }
      topology.addEdge(
          new Edge(
              edge.place(),
              edge.name(),
              edge.from(),
              edge.to(),
              edge.capacity(),
              edge.riskGroups(),
              directed));
    }
    return topology;
  }
}
