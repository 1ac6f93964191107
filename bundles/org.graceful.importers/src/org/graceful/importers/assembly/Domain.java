package org.graceful.importers.assembly;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkSize;
import org.graceful.engine.network.Node;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Router;
import org.graceful.importers.device.Area;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;

/**
 * Routers that are connected within one OSPF area or IS-IS level, or across several.
 *
 * @param areas the backbone first
 * @param warnings those that concern only this domain
 */
public record Domain(List<Area> areas, Network network, List<InputProblem> warnings) {
  public static final Comparator<Domain> LARGEST_FIRST =
      Comparator.comparing((Domain domain) -> -domain.network().routers().size())
          .thenComparing(Domain::area);

  public Domain {
    areas = List.copyOf(areas);
    warnings = List.copyOf(warnings);
  }

  /** Its network, under that name. */
  public Network named(String name) {
    return new Network(name, network.igp(), network.nodes(), network.links(), network.ports());
  }

  /** Its only area or level, or the first of them. */
  public Area area() {
    return areas.get(0);
  }

  /** The same, with the gaps that these warnings leave at its routers. */
  public Domain recording(List<InputProblem> problems) {
    return new Domain(areas, Feature.recordedIn(network, problems), warnings);
  }

  /** The parts of one area that has fallen apart, as one. */
  public static Domain union(List<Domain> parts) {
    Domain widest =
        parts.stream()
            .max(Comparator.comparingInt(part -> part.network.protocol().maxWeight()))
            .orElseThrow();
    Map<String, Node> nodes = new LinkedHashMap<>();
    Map<String, Link> links = new LinkedHashMap<>();
    Map<String, Port> ports = new LinkedHashMap<>();
    for (Domain part : parts) {
      boolean narrower = part.network.protocol() != widest.network.protocol();
      for (Node node : part.network.nodes()) {
        nodes.putIfAbsent(
            node.name(),
            narrower && node instanceof Router router
                ? router.with(Router.METRIC_STYLE, part.network.protocol())
                : node);
      }
      part.network.links().forEach(link -> links.putIfAbsent(link.name(), link));
      part.network.ports().forEach(port -> ports.putIfAbsent(port.name(), port));
    }
    Network whole =
        new Network(
            widest.network.name(),
            widest.network.igp(),
            List.copyOf(nodes.values()),
            List.copyOf(links.values()),
            List.copyOf(ports.values()));
    return new Domain(
        widest.areas, whole, parts.stream().flatMap(part -> part.warnings.stream()).toList());
  }

  /** For people: "OSPF area 0.0.0.1 around r1 (6 routers, 8 links)". */
  public String label() {
    String several =
        area().isis()
            ? "IS-IS levels 1 and 2" + (area().ipv6() ? " for IPv6" : "")
            : area().protocol() + " with " + areas.size() + " areas";
    return "%s around %s (%s)"
        .formatted(
            areas.size() > 1 ? several : area().label(),
            network.routers().get(0).name(),
            NetworkSize.of(network).label());
  }

  /** How many of its routers another network has too. */
  public long routersSharedWith(Network other) {
    return network.routers().stream().filter(router -> other.isRouter(router.name())).count();
  }

  /** The warning for a router that is in no domain. */
  public static InputProblem routerLeftOut(String router, Place place, String why) {
    return InputProblem.Kind.ROUTER_LEFT_OUT
        .at(place, "router " + router + " is left out: " + why)
        .withCause("a router is left out: " + why);
  }

  /** The warning for a link, as people would call it, that has the unusable IS-IS metric. */
  public static InputProblem linkBarred(String link, Place place) {
    return InputProblem.Kind.LEFT_OUT
        .at(
            place,
            link
                + " is left out in both directions: its metric takes it out of the path computation")
        .withCause("a metric takes a link out of the path computation");
  }
}
