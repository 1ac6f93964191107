package org.graceful.plans.check;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.importers.traffic.OpenChoice;
import org.graceful.importers.traffic.TableChoices;
import org.graceful.importers.traffic.TrafficTable;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;

/** Parses a traffic file again only when it, the plan's choices or the network's routers change. */
final class TableCache {
  private final Cache<Slot, Entry> tables = CacheBuilder.newBuilder().softValues().build();

  private record Slot(Path file, String traffic, String network) {}

  private record Entry(byte[] bytes, TableChoices choices, Network network, Table table) {}

  /** A traffic file as read for one network. It has a matrix unless a problem is an error. */
  record Table(
      Optional<TrafficMatrix> matrix, List<InputProblem> problems, List<OpenChoice> openChoices) {}

  Table read(Path file, byte[] bytes, String name, Network network, TableChoices choices) {
    Slot slot = new Slot(file, name, network.name());
    Table table =
        Optional.ofNullable(tables.getIfPresent(slot))
            .filter(
                known ->
                    known.network().nodes().equals(network.nodes())
                        && known.network().destinations().equals(network.destinations())
                        && known.choices().equals(choices)
                        && Arrays.equals(known.bytes(), bytes))
            .map(
                known -> known.network() == network ? known.table() : moved(known.table(), network))
            .orElseGet(() -> parse(file, bytes, name, network, choices));
    tables.put(slot, new Entry(bytes, choices, network, table));
    return table;
  }

  private static Table parse(
      Path file, byte[] bytes, String name, Network network, TableChoices choices) {
    List<InputProblem> warnings = new ArrayList<>();
    Set<OpenChoice> open = new LinkedHashSet<>();
    try {
      TrafficMatrix matrix =
          TrafficTable.read(
              file,
              bytes,
              new TrafficTable.Request(name, network, choices, warnings::add, open::add));
      return new Table(Optional.of(matrix), List.copyOf(warnings), List.of());
    } catch (InputException faulty) {
      return new Table(Optional.empty(), faulty.problems(), List.copyOf(open));
    }
  }

  /** The same demands on a network with the same nodes, as after an edit to a link. */
  private static Table moved(Table table, Network network) {
    return new Table(
        table.matrix().map(matrix -> matrix.on(network)), table.problems(), table.openChoices());
  }
}
