package org.graceful.plans.timeline;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graceful.engine.network.Network;

/**
 * Where a change stands among the pending ones of its network.
 *
 * @param network as the earlier ones leave it; empty if that is not known
 * @param earlier those that it relies on, in their sequence: they alter the network, or "after"
 *     names them
 * @param preceding the names of all that come before it
 */
public record StartingPoint(Optional<Network> network, List<Stage> earlier, Set<String> preceding) {
  /** An earlier change, and the later one's copy of the network after it. */
  public record Stage(ListedChange change, Network result) {}

  /** Of a change that follows no other. */
  public static StartingPoint first(Optional<Network> declared) {
    return new StartingPoint(declared, List.of(), Set.of());
  }

  public List<String> earlierNames() {
    return earlier.stream().map(stage -> stage.change().name()).distinct().toList();
  }
}
