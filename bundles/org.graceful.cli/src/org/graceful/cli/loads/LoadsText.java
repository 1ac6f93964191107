package org.graceful.cli.loads;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.graceful.cli.console.Output;
import org.graceful.cli.console.Style;
import org.graceful.cli.console.TextTable;
import org.graceful.cli.console.TextTable.Column;
import org.graceful.cli.report.ColumnNumbers;
import org.graceful.engine.Tolerance;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Loads;
import org.graceful.text.spelling.Units;

/** The link directions and shared ports, fullest first. */
final class LoadsText {
  private static final int BAR_WIDTH = 20;

  private LoadsText() {}

  static void print(Loads loads, String when, Output output) {
    NetworkState state = loads.state();
    String traffic =
        loads.traffic().stream().map(TrafficMatrix::name).collect(Collectors.joining(", "));
    output.line(
        Style.HEADING,
        "%s with traffic %s, %s: MLU %s"
            .formatted(state.network().name(), traffic, when, ColumnNumbers.percent(loads.mlu())));
    output.line();
    TextTable table =
        new TextTable(
            List.of(
                Column.text("link"),
                Column.number("weight"),
                Column.number("load"),
                Column.number("capacity"),
                Column.number("used"),
                Column.text("")));
    state.network().channels().stream()
        .sorted(Comparator.comparingDouble(channel -> -loads.utilisation(channel)))
        .forEach(channel -> addRow(table, channel, loads));
    table.print(output);
    if (loads.dependsOnChoice()) {
      output.line();
      output.line(
          Style.NOTE,
          "\"up to\": routers with a path limit choose among equal paths. Each link shows the worst choice.");
    }
  }

  private static void addRow(TextTable table, Channel channel, Loads loads) {
    NetworkState state = loads.state();
    double used = loads.utilisation(channel);
    boolean overloaded = Tolerance.exceeds(used, 1);
    boolean down = channel instanceof Direction direction && !state.isUp(direction.link());
    String bar = "#".repeat((int) Math.round(Math.min(1, used) * BAR_WIDTH));
    table.row(
        overloaded ? Style.ERROR : down ? Style.NOTE : Style.PLAIN,
        List.of(
            channel.label(),
            channel instanceof Direction direction ? Integer.toString(state.weight(direction)) : "",
            (loads.dependsOnChoice(channel) ? "up to " : "") + Units.rate(loads.load(channel)),
            Units.rate(state.capacity(channel)),
            down ? "down" : ColumnNumbers.percent(used),
            overloaded ? bar + " overloaded" : bar));
  }
}
