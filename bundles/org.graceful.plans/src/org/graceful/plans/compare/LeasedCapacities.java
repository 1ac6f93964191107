package org.graceful.plans.compare;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.Interface;

/**
 * A leased circuit may carry less than its ports, and configs tell that only if they state a
 * bandwidth. Without one, the lower capacity that the user has written is the better knowledge.
 */
public record LeasedCapacities(List<Device> devices) {
  /** Whether the user's capacity stands against that of the same link in the configs. */
  public boolean keeps(Link own, Link configured) {
    if (own.carrier() == null && own.circuit() == null
        || own.guessed()
        || own.capacity() >= configured.capacity()
        || !own.members().isEmpty()
        || !configured.members().isEmpty()) {
      return false;
    }
    List<Interface> ends =
        configured.ends().stream()
            .flatMap(
                end ->
                    devices.stream()
                        .filter(device -> device.name().equals(end.node()))
                        .flatMap(device -> device.interfaces().stream())
                        .filter(each -> each.name().equals(end.interfaceName())))
            .toList();
    return !ends.isEmpty() && ends.stream().allMatch(end -> end.bandwidth().isEmpty());
  }

  /** The imported network with such capacities as guesses, which give way to the user's. */
  public Network leftOpen(Network imported, List<Network> own) {
    Set<String> open =
        own.stream()
            .map(network -> new Comparison(network, imported))
            .flatMap(
                comparison ->
                    comparison.pairs().stream()
                        .filter(pair -> keeps(pair.ours(), pair.theirs()))
                        .flatMap(pair -> comparison.theirNameOf(pair.ours()).stream()))
            .collect(Collectors.toSet());
    return imported.withLinks(
        imported.links().stream()
            .map(link -> open.contains(link.name()) ? link.with(Link.GUESSED, true) : link)
            .toList());
  }
}
