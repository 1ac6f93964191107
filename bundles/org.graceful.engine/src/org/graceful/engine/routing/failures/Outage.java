package org.graceful.engine.routing.failures;

import java.util.Collection;
import java.util.List;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.jspecify.annotations.Nullable;

/**
 * What one failure takes out of service.
 *
 * @param router null if only links fail
 */
public record Outage(List<Link> links, @Nullable Router router) {

  /** Of links that fail together. */
  public static Outage of(Collection<Link> links) {
    return new Outage(List.copyOf(links), null);
  }

  /** Of a router, and so of its links. */
  public static Outage of(Router router, Network network) {
    return new Outage(network.linksOf(router), router);
  }

  /** Makes it happen in the state. */
  public void begin(NetworkState state) {
    if (router == null) {
      links.forEach(state::takeOut);
    } else {
      state.takeOut(router);
    }
  }

  /** Undoes {@link #begin}. */
  void end(NetworkState state) {
    if (router == null) {
      links.forEach(state::putIn);
    } else {
      state.putIn(router);
    }
  }
}
