package org.graceful.engine.calendar;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.procedure.Procedure;
import org.graceful.engine.routing.Simulator;

/** Lists the states of one change's orders, those inside steps included. Not thread-safe. */
final class OrderStates {
  private final Change change;
  private final Procedure procedure;
  private final Map<Setting, Double> declared = new LinkedHashMap<>();

  OrderStates(Change change, Progress progress) {
    this.change = change;
    procedure = new Procedure(change, new Simulator(change, progress));
    NetworkState start = new NetworkState(change.network());
    change.jobs().stream()
        .flatMap(job -> Setting.of(job, change.network()))
        .forEach(setting -> declared.put(setting, setting.valueIn(start)));
  }

  boolean existIn(Network network) {
    return declared.keySet().stream().allMatch(setting -> setting.existsIn(network));
  }

  /** Each state once, the initial one first. */
  List<OrderState> of(List<Operation> order) {
    Map<Map<Setting, Double>, OrderState> states = new LinkedHashMap<>();
    states.put(Map.of(), OrderState.INITIAL);
    NetworkState state = new NetworkState(change.network());
    for (int step = 1; step <= order.size(); step++) {
      for (OrderState each : ofStep(state, order.get(step - 1), step)) {
        states.merge(
            each.values(),
            each,
            (first, later) -> first.betweenSteps() || !later.betweenSteps() ? first : later);
      }
      order.get(step - 1).perform(state);
    }
    return List.copyOf(states.values());
  }

  /** Those inside the step, and then the one after it. */
  List<OrderState> ofStep(NetworkState before, Operation operation, int step) {
    NetworkState after = before.copy();
    operation.perform(after);
    return Stream.concat(
            procedure.expand(before, operation).stream()
                .map(phase -> read(phase.state(), step, false)),
            Stream.of(read(after, step, true)))
        .toList();
  }

  /** The state that the order leaves behind. */
  OrderState after(List<Operation> order) {
    return read(change.stateAfter(order), order.size(), true);
  }

  OrderState read(NetworkState state, int step, boolean betweenSteps) {
    Map<Setting, Double> values = new LinkedHashMap<>();
    declared.forEach(
        (setting, usual) -> {
          if (setting.valueIn(state) != usual && setting.countsIn(state)) {
            values.put(setting, setting.valueIn(state));
          }
        });
    return new OrderState(values, step, betweenSteps);
  }

  /** The settings that the order alters and then puts back as declared. */
  Set<Setting> restoredBy(List<Operation> order) {
    Set<Setting> restored = new HashSet<>();
    of(order).forEach(state -> restored.addAll(state.values().keySet()));
    restored.removeAll(after(order).values().keySet());
    return restored;
  }
}
