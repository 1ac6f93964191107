package org.graceful.engine.routing.flow;

import java.util.Arrays;
import java.util.BitSet;
import org.graceful.engine.change.Change;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.jspecify.annotations.Nullable;

/** Which demands a change may strand. Sources go by node index, and targets by target index. */
public final class LossAcceptance {
  private final boolean[] from;
  private final boolean[] to;
  private final BitSet between = new BitSet();

  /** By target: the routers that the change takes down. */
  private final @Nullable Router[] takenDown;

  private final boolean ownLoss;

  /** None of the network's demands. */
  LossAcceptance(Network network) {
    this(network, false);
  }

  LossAcceptance(Change change) {
    this(change.network(), change.acceptsOwnLoss());
    Network network = change.network();
    change
        .routersTakenDown()
        .forEach(router -> takenDown[network.nodeIndex(router.name())] = router);
    change.acceptedLosses().forEach(loss -> accept(network, loss.from(), loss.to()));
  }

  private LossAcceptance(Network network, boolean ownLoss) {
    this.ownLoss = ownLoss;
    from = new boolean[network.nodes().size()];
    to = new boolean[network.targetCount()];
    takenDown = new Router[to.length];
  }

  private void accept(Network network, @Nullable String source, @Nullable String target) {
    if (source != null && target != null) {
      between.set(network.nodeIndex(source) * to.length + network.targetIndex(target));
    } else if (source != null) {
      from[network.nodeIndex(source)] = true;
    } else if (target != null) {
      to[network.targetIndex(target)] = true;
    } else {
      Arrays.fill(from, true);
    }
  }

  /** Whether a router's own traffic may be lost while it is down. */
  public boolean includesOwnLoss() {
    return ownLoss;
  }

  /** Whether the demand may be stranded in any state. */
  public boolean accepts(int source, int target) {
    return from[source] || to[target] || between.get(source * to.length + target);
  }

  /** Whether it may be stranded in that state. */
  public boolean accepts(NetworkState state, int source, int target) {
    return accepts(source, target) || ownLoss && isOwnLoss(state, source, target);
  }

  /** Whether the change has taken the demand's source or target down in that state. */
  public boolean isOwnLoss(NetworkState state, int source, int target) {
    return isTakenDown(state, source) || isTakenDown(state, target);
  }

  boolean isTakenDown(NetworkState state, int target) {
    Router router = takenDown[target];
    return router != null && !state.isUp(router);
  }

  /**
   * The share of a demand that goes into the slot of unaccepted loss. No change can accept a loop.
   * Own loss is taken off that slot in full, so a loop towards such a router is entered twice.
   */
  double unacceptedShare(int source, int target, double lost, double looped) {
    if (accepts(source, target)) {
      return looped;
    }
    return ownLoss && takenDown[target] != null ? lost + looped : lost;
  }
}
