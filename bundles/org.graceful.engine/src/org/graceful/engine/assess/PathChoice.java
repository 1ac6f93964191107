package org.graceful.engine.assess;

import org.graceful.engine.network.Router;

/**
 * A router that has more equal-cost next hops than it uses, for a destination that it carries
 * traffic to. Which ones it keeps is not known, so each link counts with the worst choice.
 *
 * @param step the first step after which this is so; 0 for the initial state
 */
public record PathChoice(Router router, int step, String destination, int available) {
  /** For people. */
  public String message() {
    return "router %s uses %s of %s equal-cost next hops towards %s"
            .formatted(router.name(), router.maxPaths(), available, destination)
        + (step == 0 ? "" : " after step " + step)
        + "; which is not known, so each link is given the most that any choice puts on it";
  }
}
