package org.graceful.importers.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Router;
import org.graceful.engine.review.OtherUnits;
import org.graceful.importers.device.Device;
import org.graceful.importers.naming.InterfaceName;

/** Finds the units in the configs that are no links of a network. Only their names are taken. */
public final class PortInventory {
  private PortInventory() {}

  /** For each of the network's routers that has a config. */
  public static OtherUnits of(Network network, Configs configs) {
    Map<String, List<OtherUnits.OnPort>> ports = new HashMap<>();
    for (Device device : configs.devices()) {
      network
          .router(device.name())
          .ifPresent(router -> ports.put(router.name(), portsOf(device, router, network)));
    }
    return new OtherUnits(true, ports);
  }

  private static List<OtherUnits.OnPort> portsOf(Device device, Router router, Network network) {
    List<String> ofLinks = interfacesOf(network.linksOf(router).stream(), router);
    List<String> ofPorts =
        network.ports().stream()
            .filter(port -> port.router().equals(router.name()))
            .map(Port::interfaceName)
            .filter(Objects::nonNull)
            .toList();
    Map<InterfaceName, List<String>> spellings =
        Stream.concat(ofLinks.stream(), ofPorts.stream())
            .collect(Collectors.groupingBy(InterfaceName::of));
    Set<InterfaceName> simulated =
        interfacesOf(network.linksOf(router).stream().filter(link -> !link.planned()), router)
            .stream()
            .map(InterfaceName::of)
            // Where addresses are on units, a name without one stands for unit 0.
            .flatMap(name -> name.isUnit() ? Stream.of(name) : Stream.of(name, name.unitZero()))
            .collect(Collectors.toSet());

    List<OtherUnits.OnPort> ports = new ArrayList<>();
    device
        .unitsByPort()
        .forEach(
            (port, units) -> {
              Set<String> namesInPlan = new HashSet<>();
              Stream.concat(Stream.of(port), units.stream())
                  .map(name -> spellings.getOrDefault(InterfaceName.of(name), List.of()))
                  .forEach(namesInPlan::addAll);
              List<String> others =
                  units.stream()
                      .filter(unit -> !simulated.contains(InterfaceName.of(unit)))
                      .toList();
              ports.add(new OtherUnits.OnPort(router.name(), port, namesInPlan, others));
            });
    return List.copyOf(ports);
  }

  private static List<String> interfacesOf(Stream<Link> links, Router router) {
    return links
        .flatMap(link -> Stream.of(link.first(), link.second()))
        .filter(end -> end.node().equals(router.name()))
        .map(End::interfaceName)
        .filter(Objects::nonNull)
        .toList();
  }
}
