package org.graceful.importers.counters;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.importers.table.ColumnHeading;
import org.graceful.importers.table.NumberStyle;
import org.graceful.importers.table.RateCells;
import org.graceful.importers.table.RouterNames;
import org.graceful.importers.table.Row;
import org.graceful.importers.table.ScaleWords;
import org.graceful.importers.table.Table;
import org.graceful.importers.table.Totals;
import org.graceful.text.InputException;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.RateUnit;

/** A row for each direction of a link, as {@code graceful loads} writes it. */
final class LinkLoadTable {
  private static final int RATE = 3;

  private LinkLoadTable() {}

  static boolean isHeader(Row row) {
    return row.width() > RATE
        && row.cell(0).equalsIgnoreCase("link")
        && ColumnHeading.of(row.cell(1)).namesSource()
        && ColumnHeading.of(row.cell(2)).namesDestination();
  }

  static void read(Table table, CounterCollector collector) throws InputException {
    Network network = collector.network;
    String heading = table.header().cell(RATE);
    if (ColumnHeading.of(heading).hasAnyOf(Set.of("capacity", "speed", "bandwidth", "weight"))) {
      throw new InputException(
          table.header().place(),
          "the fourth column must hold each link's load, as in 'link,from,to,mbps'");
    }
    ScaleWords.refuseInHeading(heading, table.header().place());
    Optional<RateUnit> unit =
        RateUnit.mentionedIn(heading).or(collector.options::unit).or(table::unitInTitle);
    RateCells rates = new RateCells(NumberStyle.of(table, List.of(RATE), collector.context));
    RouterNames nodes =
        new RouterNames(
            network,
            network.nodes().stream().map(Node::name).toList(),
            collector.options.aliases());
    Set<Direction> seen = new HashSet<>();
    table.forEachRow(
        row -> {
          if (Totals.isLabel(row.cell(0)) && row.cell(1).isEmpty()) {
            return;
          }
          table.requireNoSurplus(row, 0);
          String from = nodes.require(row.cell(1), row.place());
          String to = nodes.require(row.cell(2), row.place());
          Direction direction =
              network
                  .link(row.cell(0))
                  .or(() -> network.link(row.cell(0).replaceFirst("^'", "")))
                  .stream()
                  .flatMap(link -> link.directions().stream())
                  .filter(each -> each.from().equals(from) && each.to().equals(to))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          new InputException(
                              row.place(),
                              "there is no link %s from %s to %s"
                                  .formatted(Excerpt.of(row.cell(0)), from, to)));
          if (!seen.add(direction)) {
            throw new InputException(row.place(), direction.label() + " has a row already");
          }
          if (!NumberStyle.isGap(row.cell(RATE))) {
            collector
                .linkRates
                .computeIfAbsent(direction, key -> new ArrayList<>())
                .add(rates.read(row.cell(RATE), unit, row.place()));
          }
        });
  }
}
