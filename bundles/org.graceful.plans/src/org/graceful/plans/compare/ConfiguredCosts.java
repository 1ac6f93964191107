package org.graceful.plans.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.importers.device.Cost;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.IgpInterface;
import org.graceful.importers.device.Instance;
import org.graceful.importers.device.MetricStyle;
import org.graceful.importers.device.Speed;

/** What the configs of a network's routers say about their weights, beyond what a network holds. */
record ConfiguredCosts(Network network, List<Device> devices) {

  /** The router's process in each of its areas or levels. */
  private Stream<Instance> instances(String router) {
    String process = network.router(router).map(Router::process).orElse("");
    return devices.stream()
        .filter(device -> device.name().equals(router))
        .flatMap(device -> device.instances().stream())
        .filter(
            each ->
                each.area().isis() == network.protocol().isIsis()
                    && each.area().ipv6() == network.igp().ipv6()
                    && each.settings().process().equals(process));
  }

  private Stream<IgpInterface> attachments(String router) {
    return instances(router).flatMap(each -> each.attachments().stream());
  }

  /** Those of the areas or levels that the router has links of the network in. */
  private Stream<Instance> simulated(String router) {
    List<Link> links = network.router(router).map(network::linksOf).orElse(List.of());
    return instances(router).filter(each -> links.stream().anyMatch(link -> isIn(each, link)));
  }

  private boolean isIn(Instance instance, Link link) {
    Hierarchy hierarchy = network.hierarchy();
    return network.protocol().isIsis()
        ? hierarchy.levelsOf(link).include(instance.area().number())
        : Integer.toUnsignedLong(instance.area().number()) == hierarchy.areaOf(link);
  }

  Set<MetricStyle> styles(String router) {
    return simulated(router).map(Instance::style).collect(Collectors.toSet());
  }

  boolean hasHighMetrics(String router) {
    return simulated(router)
        .anyMatch(each -> each.settings().transit() == Instance.Transit.HIGH_METRICS);
  }

  boolean isOverloadedByGroup(String router) {
    return simulated(router).anyMatch(each -> each.settings().overloadedByGroup());
  }

  /** Known only if some interface derives its cost from it. */
  Optional<Double> reference(String router) {
    return attachments(router)
        .map(IgpInterface::cost)
        .flatMap(
            cost ->
                cost instanceof Cost.ByBandwidth derived
                    ? Stream.of(derived.reference())
                    : Stream.empty())
        .findFirst();
  }

  /** Whether some interface of the router has that cost, which shows that its default does. */
  boolean hasCost(String router, Cost cost) {
    return attachments(router).map(IgpInterface::cost).anyMatch(cost::equals);
  }

  /** On a link of both IS-IS levels, that of level 2. */
  Optional<IgpInterface> attachment(Direction end) {
    return instances(end.from())
        .filter(
            each ->
                network.hierarchy().isFlat()
                    ? simulated(end.from()).anyMatch(own -> own == each)
                    : isIn(each, end.link()))
        .sorted(Comparator.comparing((Instance each) -> -each.area().number()))
        .flatMap(each -> each.attachments().stream())
        .filter(each -> each.via().name().equals(end.source().interfaceName()))
        .findFirst();
  }

  /** The end's weight in that style, and with that reference bandwidth if it follows one. */
  int weight(Direction end, Protocol style, OptionalDouble reference) {
    return attachment(end)
        .map(
            each -> {
              Cost cost =
                  each.cost() instanceof Cost.ByBandwidth derived && reference.isPresent()
                      ? new Cost.ByBandwidth(reference.getAsDouble(), derived.rounded())
                      : each.cost();
              long weight =
                  cost.at(each.via().bandwidthForCost(Speed.known(end.link().capacity())).rate());
              return (int) Math.max(1, Math.min(weight, style.maxWeight()));
            })
        .orElse(end.source().weight());
  }
}
