package org.graceful.cli.loads;

import java.util.List;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.routing.Loads;
import org.graceful.text.spelling.Csv;
import org.graceful.text.spelling.Units;

/** One row for each link direction, in the order of the network file. */
final class LoadsCsv {
  private static final int DECIMALS = 9;

  private LoadsCsv() {}

  static String document(Loads loads) {
    return Csv.table(
        List.of("link", "from", "to", "mbps", "capacity_mbps", "utilisation", "weight", "up"),
        loads.state().network().links().stream()
            .flatMap(link -> link.directions().stream().map(way -> row(loads, link, way))));
  }

  private static List<Object> row(Loads loads, Link link, Direction direction) {
    NetworkState state = loads.state();
    return List.of(
        link.name(),
        direction.from(),
        direction.to(),
        Units.decimal(loads.load(direction) / 1e6, DECIMALS),
        Units.decimal(state.capacity(direction) / 1e6, DECIMALS),
        Units.decimal(loads.utilisation(direction), DECIMALS),
        state.weight(direction),
        state.isUp(link));
  }
}
