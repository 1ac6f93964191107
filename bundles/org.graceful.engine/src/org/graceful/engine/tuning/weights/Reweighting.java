package org.graceful.engine.tuning.weights;

import java.util.List;
import java.util.function.ToIntFunction;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;

/** Copies a network with other weights. Traffic matrices of the original fit the copy. */
public final class Reweighting {
  private Reweighting() {}

  /** The network after these changes. */
  public static Network after(Network network, List<SetWeight> changes) {
    NetworkState state = new NetworkState(network);
    changes.forEach(change -> change.apply(state));
    return copy(network, state::weight);
  }

  /** The network with weight 1 everywhere, so that traffic takes the fewest hops. */
  public static Network toUnitWeights(Network network) {
    return copy(network, direction -> network.isRouter(direction.from()) ? 1 : 0);
  }

  private static Network copy(Network network, ToIntFunction<Direction> weights) {
    List<Link> links = network.links().stream().map(link -> copy(link, weights)).toList();
    return network.withLinks(links);
  }

  private static Link copy(Link link, ToIntFunction<Direction> weights) {
    return link.with(Link.FIRST, copy(link.first(), weights.applyAsInt(link.forward())))
        .with(Link.SECOND, copy(link.second(), weights.applyAsInt(link.backward())));
  }

  private static End copy(End end, int weight) {
    return weight == end.weight() ? end : end.withWeight(weight, false);
  }
}
