package org.graceful.engine.network;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What jobs can change in the config of a router as a whole, at one moment.
 *
 * @param overloaded whether the config has an overload, which a drain's does not count for
 * @param reference the bandwidth that a job has given it, or 0
 * @param weights by link: what has taken the place of the declared weights along with a setting
 * @param successor the router that its traffic has moved to
 */
public record RouterSettings(
    boolean overloaded,
    Passing passing,
    Protocol style,
    boolean transition,
    double reference,
    Map<String, Integer> weights,
    @Nullable String successor) {

  static RouterSettings of(Router router, Protocol style) {
    return new RouterSettings(
        router.overloaded(), router.passing(), style, router.transition(), 0, Map.of(), null);
  }

  public RouterSettings withOverload(boolean on, Passing kind) {
    return new RouterSettings(on, kind, style, transition, reference, weights, successor);
  }

  public RouterSettings withStyle(Protocol value, Map<String, Integer> moved) {
    return new RouterSettings(overloaded, passing, value, transition, reference, moved, successor);
  }

  public RouterSettings withTransition(boolean value) {
    return new RouterSettings(overloaded, passing, style, value, reference, weights, successor);
  }

  public RouterSettings withReference(double value, Map<String, Integer> moved) {
    return new RouterSettings(overloaded, passing, style, transition, value, moved, successor);
  }

  public RouterSettings withSuccessor(@Nullable String value) {
    return new RouterSettings(overloaded, passing, style, transition, reference, weights, value);
  }
}
