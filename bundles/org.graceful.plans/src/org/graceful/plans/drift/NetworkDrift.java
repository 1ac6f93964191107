package org.graceful.plans.drift;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.print.NetworkPrinter;
import org.graceful.dsl.source.Location;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.StubArea;
import org.graceful.importers.device.Device;
import org.graceful.plans.compare.BorderComparison;
import org.graceful.plans.compare.Comparison;
import org.graceful.plans.compare.UserAdditions;
import org.graceful.text.spelling.NearestName;

/**
 * Lists what the configs say otherwise than the network. What configs cannot know is no difference:
 * names of links, places, risk groups, planned equipment, and capacities that they only let one
 * guess. What the network merely leaves unsaid is for {@link MissingDetails}.
 */
final class NetworkDrift {
  private final NetworkText text;
  private final Network declared;
  private final Network actual;
  private final Set<String> withConfig;
  private final Comparison comparison;
  private final BorderComparison borders;
  private final PartDrift parts;
  private final List<Node> newNodes;

  private final List<DriftFinding> found = new ArrayList<>();

  /** Without devices, the actual network is all that is known. */
  NetworkDrift(NetworkText text, Network declared, Network actual, List<Device> devices) {
    this.text = text;
    this.declared = declared;
    this.actual = actual;
    this.withConfig =
        Stream.concat(
                devices.stream().map(Device::name), actual.routers().stream().map(Router::name))
            .collect(Collectors.toSet());
    this.comparison = new Comparison(declared, actual);
    this.borders = new BorderComparison(declared, actual, comparison);
    this.parts = new PartDrift(text, borders, devices);
    this.newNodes = comparison.nodesOnlyTheirs();
  }

  List<DriftFinding> all() {
    if (declared.protocol() != actual.protocol() && !isMixedAndWrittenNarrow()) {
      String style = actual.protocol() == Protocol.ISIS_NARROW ? "narrow" : "wide";
      TextEdit edit =
          TextEdit.replace(
              text.protocol(), "protocol isis " + style + (actual.igp().ipv6() ? " ipv6" : ""));
      found.add(
          new DriftFinding(
              text.protocol(),
              "The configs use " + style + " metrics.",
              "Change to " + style + " metrics",
              DriftEdits.of(List.of(edit)),
              null));
    }
    comparison.linksOnlyTheirs().forEach(this::reportNew);
    declared.routers().forEach(this::compare);
    for (Port port : declared.ports()) {
      comparison.counterpartOf(port).flatMap(other -> parts.of(port, other)).ifPresent(found::add);
    }
    comparison.pairs().forEach(pair -> parts.of(pair.ours(), pair.theirs()).ifPresent(found::add));
    comparison.linksOnlyOurs().stream().filter(this::isExpected).forEach(this::reportGone);
    if (borders.stubAreasDiffer()
        || declared.igp().stubAreas().stream().anyMatch(this::namesWhatIsGone)) {
      reportLines(
          "stub areas",
          text.stubAreas(),
          actual.igp().stubAreas().stream()
              .filter(this::isKnown)
              .map(NetworkPrinter::stubArea)
              .toList());
    }
    if (borders.rangesDiffer()
        || declared.igp().ranges().stream().anyMatch(this::namesWhatIsGone)) {
      reportLines(
          "ranges",
          text.ranges(),
          UserAdditions.ranges(declared, comparison.theirRanges()).stream()
              .map(NetworkPrinter::range)
              .toList());
    }
    return found;
  }

  /** Such a line would be an error once the router or its links are removed. */
  private boolean namesWhatIsGone(StubArea stub) {
    Hierarchy hierarchy = declared.hierarchy();
    return stub.borders().stream().anyMatch(this::isGone)
        || declared.links().stream()
            .filter(link -> hierarchy.areaOf(link) == Hierarchy.areaNumber(stub.area()))
            .allMatch(this::isGone);
  }

  private boolean namesWhatIsGone(AddressRange range) {
    return Stream.concat(
                range.borders().stream().map(AddressRange.Border::router), range.covered().stream())
            .anyMatch(this::isGone)
        || range.links().stream()
            .flatMap(name -> declared.link(name).stream())
            .anyMatch(this::isGone);
  }

  private boolean isGone(String name) {
    return declared.router(name).filter(router -> !router.planned()).isPresent()
        && !withConfig.contains(name);
  }

  private boolean isGone(Link link) {
    return !link.planned() && comparison.theirNameOf(link).isEmpty();
  }

  private boolean isKnown(StubArea stub) {
    return stub.borders().stream().allMatch(declared::isRouter)
        && declared.links().stream()
            .anyMatch(
                link -> declared.hierarchy().areaOf(link) == Hierarchy.areaNumber(stub.area()));
  }

  private void reportLines(String subject, List<Location> written, List<String> lines) {
    found.add(
        new DriftFinding(
            written.isEmpty() ? text.configs() : written.get(0),
            lines.isEmpty()
                ? "The configs have no " + subject + "."
                : "The configs have other " + subject + ": " + String.join("; ", lines) + ".",
            "Take the " + subject + " from the configs",
            DriftEdits.of(text.replaceAll(written, lines)),
            null));
  }

  /** With some narrow routers and no weight above 63, narrow for all is a safe way to write it. */
  private boolean isMixedAndWrittenNarrow() {
    return declared.protocol() == Protocol.ISIS_NARROW
        && actual.routers().stream()
            .anyMatch(router -> router.metricStyle() == Protocol.ISIS_NARROW)
        && actual.links().stream()
            .allMatch(
                link ->
                    Math.max(link.first().weight(), link.second().weight())
                        <= Protocol.ISIS_NARROW.maxWeight());
  }

  private boolean isExpected(Link link) {
    return !link.planned()
        && link.ends().stream()
            .flatMap(end -> declared.router(end.node()).stream())
            .allMatch(router -> !router.planned() && withConfig.contains(router.name()));
  }

  private void reportGone(Link link) {
    found.add(
        new DriftFinding(
            text.name(link),
            "In the configs, link " + link.name() + " is missing, shut down or passive.",
            "Remove link " + link.name(),
            DriftEdits.of(List.of(text.remove(link))),
            link));
  }

  private void reportNew(Link link) {
    List<Node> nodes = newNodes.stream().filter(node -> link.endsAt(node.name())).toList();
    found.add(
        new DriftFinding(
            text.configs(),
            "The configs have a link that the network lacks: %s -- %s."
                .formatted(label(link.first()), label(link.second())),
            "Add link " + link.name(),
            new DriftEdits(List.of(), nodes, comparison.newPortsOf(link), List.of(link)),
            link));
  }

  private static String label(End end) {
    return end.node() + (end.interfaceName() == null ? "" : " " + end.interfaceName());
  }

  private void compare(Router router) {
    if (!withConfig.contains(router.name()) && !router.planned()) {
      Stream<Equipment> ports =
          declared.ports().stream()
              .filter(port -> port.router().equals(router.name()))
              .map(Equipment.class::cast);
      List<TextEdit> edits =
          Stream.of(Stream.of(router), ports, declared.linksOf(router).stream())
              .flatMap(kind -> kind)
              .map(text::remove)
              .toList();
      found.add(
          new DriftFinding(
              text.name(router),
              "There is no config for router %s.%s"
                  .formatted(
                      router.name(),
                      NearestName.hint(router.name(), newNodes.stream().map(Node::name).toList())),
              "Remove router " + router.name() + " and its links",
              DriftEdits.of(edits),
              router));
    }
    actual.router(router.name()).flatMap(other -> parts.of(router, other)).ifPresent(found::add);
  }
}
