package org.graceful.plans.drift;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Network;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.compare.NetworkDifference;
import org.graceful.plans.timeline.StartingPoint;

/**
 * How far the configs have come along a change's sequence. They show a change if they agree with
 * the network after it in all that has been altered so far, and agree better than before it.
 *
 * @param drift from the network after the last change that they show
 * @param own whether that is the change itself
 */
record ShownChanges(Drift drift, boolean own) {
  static ShownChanges of(
      CheckedChange change, Network declared, Drift ofDeclared, ConfigComparison configs) {
    ShownChanges best = new ShownChanges(ofDeclared, false);
    if (ofDeclared.differences().isEmpty()) {
      return best;
    }
    List<Network> stages =
        Stream.concat(
                change.start().earlier().stream().map(StartingPoint.Stage::result),
                Stream.of(change.change().result()))
            .toList();
    for (int stage = 0;
        stage < stages.size() && stages.get(stage).parts().size() == declared.parts().size();
        stage++) {
      Drift drift = configs.with(stages.get(stage));
      Set<String> altered =
          NetworkDifference.between(declared, stages.get(stage)).stream()
              .map(NetworkDifference::subject)
              .collect(Collectors.toSet());
      if (drift.differences().size() < best.drift.differences().size()
          && drift.differences().stream()
              .flatMap(each -> Stream.ofNullable(each.part()))
              .map(Equipment::label)
              .noneMatch(altered::contains)) {
        best = new ShownChanges(drift, stage == stages.size() - 1);
      }
    }
    return best;
  }
}
