package org.graceful.engine.procedure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.routes.Shortcut;

/**
 * The fewest intermediate weights that take one link direction to a new weight without a micro-loop
 * for any destination (Francois, Shand and Bonaventure, INFOCOM 2007).
 *
 * <p>As the weight rises, each router leaves its paths over the link at one threshold. So the union
 * of two forwardings only grows with the distance between their weights, a step of one never loops,
 * and always going as far as is safe gives a shortest series. Falling is rising in reverse.
 *
 * <p>That argument needs shortest paths in one area. Otherwise every stop is checked against all
 * destinations, the series need not be shortest, and where a step of one loops it is taken all the
 * same. The assessment reports that loop.
 */
record LoopFreeSeries(Simulator simulator) {

  /** The weights to set between the state's and the target, without either. */
  List<Integer> between(NetworkState start, WeightSetting setting, int target) {
    int low = Math.min(setting.valueIn(start), target);
    int high = Math.max(setting.valueIn(start), target);
    NetworkState state = start.copy();
    List<Integer> stops = new ArrayList<>();
    List<Forwarding> loopProne = simulator.forwardings();
    int weight = low;
    while (weight < high) {
      setting.override(state, weight);
      simulator.moveTo(state);
      loopProne = looping(stillSuspect(loopProne), state, setting, high);
      weight = loopProne.isEmpty() ? high : farthestSafe(loopProne, state, setting, weight, high);
      if (weight < high) {
        stops.add(weight);
      }
    }
    if (target == low) {
      Collections.reverse(stops);
    }
    return stops;
  }

  private int farthestSafe(
      List<Forwarding> loopProne, NetworkState state, WeightSetting setting, int from, int high) {
    int safe = from + 1;
    int unsafe = high;
    List<Forwarding> suspects = loopProne;
    while (unsafe - safe > 1) {
      // Thresholds lie near the low end of a drain's range, so the search starts by doubling.
      int probe = safe + Math.min(safe - from, (unsafe - safe) / 2);
      List<Forwarding> looping = looping(stillSuspect(suspects), state, setting, probe);
      if (looping.isEmpty()) {
        safe = probe;
      } else {
        unsafe = probe;
        suspects = looping;
      }
    }
    return safe;
  }

  /** Those that can still loop, given those that did over a longer way. */
  private List<Forwarding> stillSuspect(List<Forwarding> looped) {
    return simulator.model().needs().allows(Shortcut.LOOP_THRESHOLDS)
        ? looped
        : simulator.forwardings();
  }

  /** Those that can loop on the way from the simulator's state to that weight. */
  private List<Forwarding> looping(
      List<Forwarding> candidates, NetworkState state, WeightSetting setting, int weight) {
    setting.override(state, weight);
    Simulator.Preview next = simulator.preview(state);
    return candidates.stream()
        .filter(now -> next.affects(now) && new ForwardingLoops(now, next.of(now)).exist())
        .toList();
  }
}
