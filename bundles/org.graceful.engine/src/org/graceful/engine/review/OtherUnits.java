package org.graceful.engine.review;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the routers' ports carry besides the network's links, such as customers and peers, according
 * to the configs.
 *
 * @param hasConfigs whether the network names configs at all
 * @param portsByRouter for the routers whose config could be read
 */
public record OtherUnits(boolean hasConfigs, Map<String, List<OnPort>> portsByRouter) {
  /** For a network that names no configs. */
  public static final OtherUnits WITHOUT_CONFIGS = new OtherUnits(false, Map.of());

  /** For one whose configs cannot be read. */
  public static final OtherUnits UNREADABLE = new OtherUnits(true, Map.of());

  /**
   * One port or bundle.
   *
   * @param port as the config spells it
   * @param namesInPlan how the plan spells the port and its links' interfaces on it
   * @param units the names of the others that are not shut
   */
  public record OnPort(String router, String port, Set<String> namesInPlan, List<String> units) {
    public OnPort {
      namesInPlan = Set.copyOf(namesInPlan);
      units = List.copyOf(units);
    }
  }

  public OtherUnits {
    portsByRouter = Map.copyOf(portsByRouter);
  }

  /** The router's ports; empty if its config is not known. */
  public Optional<List<OnPort>> on(String router) {
    return Optional.ofNullable(portsByRouter.get(router));
  }

  /** The port that an interface of the plan is, or is on; empty if the configs do not have it. */
  public Optional<OnPort> beside(String router, @Nullable String interfaceName) {
    return on(router).stream()
        .flatMap(List::stream)
        .filter(port -> interfaceName != null && port.namesInPlan().contains(interfaceName))
        .findFirst();
  }
}
