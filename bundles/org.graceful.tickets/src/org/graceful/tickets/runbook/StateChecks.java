package org.graceful.tickets.runbook;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.tickets.platform.Dialect;
import org.graceful.tickets.runbook.Expectation.Adjacencies;
import org.graceful.tickets.runbook.Expectation.Neighbour;
import org.graceful.tickets.runbook.Expectation.Weights;

/** The checks that show the touched routers to be in the state that the simulation has. */
public final class StateChecks {
  private final Runbook runbook;
  private final LinkEnds interfaces;

  private final Set<Direction> touched = new HashSet<>();

  /** Prepares the checks for a change. */
  public StateChecks(Runbook runbook) {
    this.runbook = runbook;
    interfaces = runbook.interfaces();
    runbook.change().jobs().forEach(job -> touched.addAll(job.footprint(runbook.network())));
  }

  /** Before the first step. */
  public List<Instruction> before() {
    return inspect(runbook.written().initial().state());
  }

  /** After the last step. */
  public List<Instruction> after() {
    return inspect(runbook.result().state());
  }

  /** How to dump the link-state database on the first touched router whose dump can be read. */
  public Optional<Instruction> database() {
    return inService(runbook.written().initial().state())
        .filter(router -> runbook.result().state().isUp(router) && !runbook.network().igp().ipv6())
        .map(router -> interfaces.on(router).showAll(Dialect::showDatabase).expect(List.of()))
        .filter(dump -> !dump.checks().isEmpty())
        .findFirst();
  }

  /** Saves the configuration, on the routers where a commit has not done so. */
  public List<Instruction> save() {
    return inService(runbook.result().state())
        .flatMap(router -> interfaces.on(router).save().stream())
        .toList();
  }

  private List<Instruction> inspect(NetworkState state) {
    return inService(state).map(router -> inspect(router, state)).toList();
  }

  private Stream<Router> inService(NetworkState state) {
    return runbook.routers().stream().filter(state::isUp);
  }

  private Instruction inspect(Router router, NetworkState state) {
    Instruction.Builder instruction = interfaces.on(router).show(Dialect::showNeighbours);
    Set<Neighbour> neighbours = new LinkedHashSet<>();
    List<Weights.AtEnd> weights = new ArrayList<>();
    for (Direction end : interfaces.inServiceFrom(router, state)) {
      neighbours.add(Neighbour.of(end, runbook.network()));
      if (touched.contains(end)) {
        instruction.show(dialect -> dialect.showMetric(interfaces.attachment(end)));
        weights.add(new Weights.AtEnd(end, state.weight(end), state.levelOneWeight(end)));
      }
    }
    Adjacencies adjacencies = new Adjacencies(List.copyOf(neighbours));
    return instruction.expect(
        weights.isEmpty()
            ? List.of(adjacencies)
            : List.of(
                adjacencies, new Weights(runbook.network().protocol(), List.copyOf(weights))));
  }
}
