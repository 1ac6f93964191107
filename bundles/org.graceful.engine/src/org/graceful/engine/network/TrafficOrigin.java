package org.graceful.engine.network;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Where a matrix comes from, if it was not measured.
 *
 * @param fit for an estimate: how well it fits the counters, in whole sentences
 * @param counters for an estimate: those that were measured. Empty if its file does not say.
 * @param linkError for an estimate without them: the share by which its loads may differ from those
 *     of all links. Empty if some were not measured.
 * @param recipe for synthetic traffic: how it was made, as a phrase that may be empty
 */
public record TrafficOrigin(
    Optional<String> fit,
    List<CounterRange> counters,
    OptionalDouble linkError,
    Optional<String> recipe) {
  public static final TrafficOrigin MEASURED =
      new TrafficOrigin(Optional.empty(), List.of(), OptionalDouble.empty(), Optional.empty());

  public TrafficOrigin {
    counters = List.copyOf(counters);
  }

  public static TrafficOrigin estimated(String fit, List<CounterRange> counters) {
    return new TrafficOrigin(Optional.of(fit), counters, OptionalDouble.empty(), Optional.empty());
  }

  /** An estimate whose counters were not kept. */
  public static TrafficOrigin estimated(String fit, OptionalDouble linkError) {
    return new TrafficOrigin(Optional.of(fit), List.of(), linkError, Optional.empty());
  }

  /** Made-up demands fit no counters, even if they started from an estimate. */
  public static TrafficOrigin synthetic(String recipe) {
    return new TrafficOrigin(
        Optional.empty(), List.of(), OptionalDouble.empty(), Optional.of(recipe));
  }

  public boolean isEstimate() {
    return fit.isPresent();
  }

  public boolean isSynthetic() {
    return recipe.isPresent();
  }
}
