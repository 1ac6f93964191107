package org.graceful.importers.sros;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.graceful.importers.device.Cost;
import org.graceful.importers.device.InterfaceDraft;
import org.graceful.importers.device.Speed;
import org.graceful.importers.syntax.ConfigNode;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputProblem;

/** How a LAG's state and default cost depend on which of its ports are up. */
final class SrosLag {
  /**
   * A port of the LAG.
   *
   * @param hashWeight as stated: a number, "port-speed" or nothing
   */
  record Port(Speed speed, boolean up, String hashWeight) {}

  private final ConfigNode lag;
  private final List<Port> ports;
  private final List<Port> up;
  private final List<LagThreshold> thresholds;
  private final Consumer<InputProblem> warnings;

  SrosLag(ConfigNode lag, List<Port> ports, Consumer<InputProblem> warnings) {
    this.lag = lag;
    this.ports = List.copyOf(ports);
    this.warnings = warnings;
    up = ports.stream().filter(Port::up).toList();
    thresholds = up.isEmpty() ? List.of() : LagThreshold.of(lag, warnings);
  }

  /** Gives the LAG its minimum, and reports the thresholds that the network cannot follow. */
  void applyThresholds(InterfaceDraft draft) {
    long fewest = 1;
    for (LagThreshold threshold : thresholds) {
      List<Long> weights = weights(threshold);
      boolean exact = areWeightsKnown(threshold);
      if (threshold.action() == LagThreshold.Action.STATIC_COST && canBeReached(threshold)) {
        warnings.accept(Feature.DYNAMIC_METRICS.at(threshold.place()));
      } else if (threshold.action() == LagThreshold.Action.DOWN) {
        long ofHeaviest =
            needed(threshold, weights.stream().sorted(Comparator.reverseOrder()).toList());
        if (ofHeaviest != needed(threshold, weights)) {
          exact &= setLeastCapacity(threshold, draft);
        }
        // On weights that are only guessed, the link is not left out as down.
        fewest = Math.max(fewest, exact ? ofHeaviest : Math.min(ofHeaviest, up.size()));
      }
      if (!exact) {
        warnings.accept(Feature.WEIGHTED_THRESHOLD.at(threshold.place()));
      }
    }
    draft.setFewestMembers(fewest);
  }

  /** Whether the weights go by the speeds, so that a capacity stands for the threshold. */
  private boolean setLeastCapacity(LagThreshold threshold, InterfaceDraft draft) {
    List<Double> rates =
        up.stream().map(port -> port.speed().rate() / weight(threshold, port)).distinct().toList();
    if (rates.size() > 1 || up.stream().anyMatch(port -> port.speed().guessed())) {
      return false;
    }
    draft.setLeastCapacity((threshold.value() + 1) * rates.get(0));
    return true;
  }

  /** How many ports, taken in that order, are over the threshold; one more if all are not. */
  private static long needed(LagThreshold threshold, List<Long> weights) {
    long sum = 0;
    int count = 0;
    while (count < weights.size() && sum + weights.get(count) <= threshold.value()) {
      sum += weights.get(count++);
    }
    return count + 1L;
  }

  /**
   * The default cost. Unless it is dynamic, it is that of all configured ports, shut or not.
   *
   * @param ofUpPorts the speed of those that are not shut
   */
  Cost cost(double reference, Speed ofUpPorts) {
    boolean dynamic = SrosTree.isOn(lag.at("dynamic-cost"));
    for (LagThreshold threshold : thresholds) {
      List<Long> weights = weights(threshold);
      long sum = weights.stream().mapToLong(Long::longValue).sum();
      boolean reached = sum <= threshold.value();
      OptionalLong stated = threshold.cost();
      if (threshold.action() == LagThreshold.Action.STATIC_COST && reached && stated.isPresent()) {
        return new Cost.Implied(stated.getAsLong());
      }
      if (threshold.action() == LagThreshold.Action.DYNAMIC_COST && canBeReached(threshold)) {
        // If the loss of any port reaches it, the cost is always that of the ports that are up.
        dynamic |=
            reached || (up.size() == ports.size() && sum - weights.get(0) <= threshold.value());
        if (!dynamic) {
          warnings.accept(Feature.DYNAMIC_METRICS.at(threshold.place()));
        }
      }
    }
    Cost cost = new Cost.ByBandwidth(reference, false);
    if (dynamic || up.isEmpty()) {
      return cost;
    }
    if (ofUpPorts.guessed()) {
      return new Cost.ByBandwidth(reference * up.size() / ports.size(), false, true);
    }
    double usual = ofUpPorts.rate() / up.size();
    return new Cost.Implied(
        cost.at(
            ports.stream()
                .mapToDouble(port -> port.speed().guessed() ? usual : port.speed().rate())
                .sum()));
  }

  private boolean canBeReached(LagThreshold threshold) {
    return weights(threshold).get(0) <= threshold.value();
  }

  /** Of the ports that are up, the lightest first. */
  private List<Long> weights(LagThreshold threshold) {
    return up.stream().map(port -> weight(threshold, port)).sorted().toList();
  }

  private long weight(LagThreshold threshold, Port port) {
    long gigabits = Math.round(port.speed().rate() / 1e9);
    return Math.max(
        1,
        switch (threshold.measure()) {
          case PORTS -> 1;
          case WEIGHT -> gigabits / weightSpeed().orElse(Long.MAX_VALUE);
          case HASH_WEIGHT ->
              hasHashWeights() && hasNumber(port) ? Long.parseLong(port.hashWeight()) : gigabits;
        });
  }

  private boolean areWeightsKnown(LagThreshold threshold) {
    return switch (threshold.measure()) {
      case PORTS -> true;
      case WEIGHT ->
          weightSpeed().isEmpty() || up.stream().noneMatch(port -> port.speed().guessed());
      case HASH_WEIGHT ->
          hasHashWeights()
              && up.stream().allMatch(port -> hasNumber(port) || !port.speed().guessed());
    };
  }

  /** The speed in Gbit/s that weighs 1. */
  private OptionalLong weightSpeed() {
    return lag.at("port-weight-speed").text().equals("0")
        ? OptionalLong.empty()
        : lag.at("port-weight-speed").number(1, Integer.MAX_VALUE);
  }

  /** The router ignores them until every port has one. */
  private boolean hasHashWeights() {
    return ports.stream()
        .allMatch(port -> hasNumber(port) || port.hashWeight().equals("port-speed"));
  }

  private static boolean hasNumber(Port port) {
    return port.hashWeight().matches("\\d{1,6}");
  }
}
