package org.graceful.engine.procedure;

import java.util.ArrayList;
import java.util.List;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;

/** A weight that is configured on a router: a direction's main one, or IS-IS level 1's own. */
record WeightSetting(Direction direction, boolean levelOne) {
  /** All that a drain of the link must raise, the first end's first. */
  static List<WeightSetting> of(Network network, Link link) {
    List<WeightSetting> settings = new ArrayList<>();
    for (Direction direction : network.weightedDirections(link)) {
      settings.add(new WeightSetting(direction, false));
      if (network.weightStatements().hasOwnLevelOne(direction)) {
        settings.add(new WeightSetting(direction, true));
      }
    }
    return settings;
  }

  int valueIn(NetworkState state) {
    return levelOne ? state.levelOneWeight(direction) : state.weight(direction);
  }

  void override(NetworkState state, int weight) {
    if (levelOne) {
      state.setTemporaryLevelOneWeight(direction, weight);
    } else {
      state
          .network()
          .weightStatements()
          .setTogether(direction)
          .forEach(each -> state.setTemporaryWeight(each, weight));
    }
  }

  Action.SetMetric action(int before, int after, Action.Purpose purpose) {
    return new Action.SetMetric(direction, before, after, purpose, levelOne);
  }

  /** Whether the router would change it by itself along with the capacity. */
  boolean followsCapacityIn(NetworkState state) {
    return !levelOne && state.reference(direction) > 0 && state.hasDefaultWeight(direction);
  }
}
