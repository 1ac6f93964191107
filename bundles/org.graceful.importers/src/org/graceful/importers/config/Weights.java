package org.graceful.importers.config;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.graceful.engine.network.Protocol;
import org.graceful.importers.device.Cost;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.Interface;
import org.graceful.importers.device.Speed;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputProblem;
import org.graceful.text.spelling.Rates;

/** Turns the costs of a domain's interfaces into weights within its protocol's range. */
final class Weights {
  /** A guess of the speed matters for a cost unless the cost is 1 even at this speed. */
  private static final double SLOWEST_PLAUSIBLE = 1e9;

  private final Consumer<InputProblem> warnings;
  private final List<Endpoint> weighed = new ArrayList<>();

  Weights(Consumer<InputProblem> warnings) {
    this.warnings = warnings;
  }

  /** The weight at an end of a link. The far end's speed stands in where this one's is a guess. */
  int of(Endpoint end, Speed farSpeed) {
    weighed.add(end);
    if (end.instance.settings().transit() == Instance.Transit.HIGH_METRICS) {
      return protocolOf(end.instance).maxWeight();
    }
    Speed bandwidth = end.via().bandwidthForCost(farSpeed);
    Cost cost = end.attachment.cost();
    long stated = cost.at(bandwidth.rate());
    Protocol own = protocolOf(end.instance);
    int weight = (int) Math.max(1, Math.min(stated, own.maxWeight()));
    if (cost instanceof Cost.ByBandwidth) {
      if (bandwidth.guessed() && cost.at(Math.min(SLOWEST_PLAUSIBLE, bandwidth.rate())) > 1) {
        warn(
            end,
            "the weight %s of %s follows from a guessed speed of %s"
                .formatted(weight, end.label(), Rates.format(bandwidth.rate())),
            "a weight follows from a guessed speed");
      }
    } else if (weight != stated) {
      String why =
          own == Protocol.ISIS_NARROW && stated > weight
              ? "the router does not have wide metrics only"
              : "that is the nearest weight in range";
      warn(
          end,
          "the metric " + stated + " of " + end.label() + " counts as " + weight + ": " + why,
          why);
    }

    return weight;
  }

  static Protocol protocolOf(Instance instance) {
    if (!instance.area().isis()) {
      return Protocol.OSPF;
    }
    return instance.narrow() ? Protocol.ISIS_NARROW : Protocol.ISIS_WIDE;
  }

  /**
   * The rate from which the router derives that weight, if it is the link's capacity that it
   * divides by; else 0. A stated bandwidth does not change with the link, nor does a virtual
   * interface's.
   */
  static double reference(Endpoint end, int weight, double capacity) {
    return end.attachment.cost() instanceof Cost.ByBandwidth cost
            && !cost.fixed()
            && end.instance.settings().transit() != Instance.Transit.HIGH_METRICS
            && end.via().bandwidth().isEmpty()
            && end.via().kind() != Interface.Kind.VIRTUAL
            && (end.via().speed().guessed() || end.via().speed().rate() == capacity)
            && Math.min(cost.at(capacity), protocolOf(end.instance).maxWeight()) == weight
        ? Math.min(cost.reference(), Rates.HIGHEST)
        : 0;
  }

  /** Warns of each router with narrow metrics, if the weights so far include wide ones. */
  void warnOfMixedStyles() {
    List<Endpoint> wide = weighed.stream().filter(end -> !end.instance.narrow()).toList();
    Set<String> told = new HashSet<>();
    for (Endpoint end : weighed) {
      if (!wide.isEmpty() && end.instance.narrow() && told.add(end.device.name())) {
        warnings.accept(amongWide(end, wide));
      }
    }
  }

  private static InputProblem amongWide(Endpoint end, List<Endpoint> wide) {
    String name = end.device.name();
    String mixed = "router " + name + " has narrow metrics and others have wide ones; ";
    for (Endpoint other : wide) {
      if (!end.instance.style().isCompatibleWith(other.instance.style())) {
        return assumed(
                end,
                mixed
                    + "it and "
                    + other.device.name()
                    + " do not use each other's routes, though the network lets them",
                "routers cannot read each other's metrics")
            .leaving(Feature.METRIC_STYLES, List.of(name));
      }
    }
    return assumed(
        end,
        mixed + "its weights end at 63, so a drain may not empty its links",
        "metric styles are mixed");
  }

  private void warn(Endpoint end, String message, String cause) {
    warnings.accept(assumed(end, message, cause));
  }

  private static InputProblem assumed(Endpoint end, String message, String cause) {
    return InputProblem.Kind.ASSUMED.at(end.place(), message).withCause(cause);
  }
}
