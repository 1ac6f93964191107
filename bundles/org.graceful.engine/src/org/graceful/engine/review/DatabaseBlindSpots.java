package org.graceful.engine.review;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;

/** What a link-state database may be unable to show of the state after a step. */
public record DatabaseBlindSpots(NetworkState before, NetworkState after) {
  /** The links in service whose capacity the change has altered, or this step has given back. */
  public List<Link> capacities() {
    return after.network().links().stream()
        .filter(after::isUp)
        .filter(
            link ->
                DoubleStream.of(link.capacity(), before.capacity(link.forward()))
                    .anyMatch(other -> other != after.capacity(link.forward())))
        .toList();
  }

  /**
   * Those, and the altered links that a dump without addresses cannot tell from a parallel one, or
   * whose weight OSPF's maximum metric hides.
   */
  public List<Link> links() {
    Network network = after.network();
    NetworkState declared = new NetworkState(network);
    Stream<Link> unclear =
        network.links().stream()
            .flatMap(link -> network.weightedDirections(link).stream())
            .filter(out -> announced(after, out) != announced(declared, out))
            .filter(out -> hasUnlikeTwin(out) || isHidden(out))
            .map(Direction::link);
    return Stream.concat(unclear, capacities().stream()).distinct().toList();
  }

  private static int announced(NetworkState state, Direction out) {
    return state.isUp(out.link()) ? state.weight(out) : 0;
  }

  private boolean hasUnlikeTwin(Direction out) {
    Network network = after.network();
    return network.linksOf(network.router(out.from()).orElseThrow()).stream()
        .flatMap(link -> link.directions().stream())
        .filter(twin -> twin.from().equals(out.from()))
        .anyMatch(
            twin ->
                announced(after, twin) != announced(after, out)
                    && neighbours(twin).equals(neighbours(out)));
  }

  /** The routers that the direction leads to, directly or over a LAN, and its own. */
  private Set<String> neighbours(Direction out) {
    Network network = after.network();
    return network.isRouter(out.to())
        ? Set.of(out.from(), out.to())
        : network.routers().stream()
            .map(Router::name)
            .filter(router -> !network.linksBetween(router, out.to()).isEmpty())
            .collect(Collectors.toSet());
  }

  private boolean isHidden(Direction out) {
    Network network = after.network();
    return !network.protocol().isIsis()
        && after.isUp(out.link())
        && after.isOverloaded(network.nodeIndex(out.from()));
  }
}
