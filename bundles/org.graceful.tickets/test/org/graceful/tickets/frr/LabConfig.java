package org.graceful.tickets.frr;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.network.Destination;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.network.Levels;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;

/**
 * Addresses and starting configurations for a network, with timers that let it converge quickly.
 * Interfaces are named after their links.
 */
public record LabConfig(Network network) {
  String daemon() {
    if (network.protocol().isIsis()) {
      return "isisd";
    }
    return isIpv6() ? "ospf6d" : "ospfd";
  }

  /** The routers, then the destinations. */
  List<String> targets() {
    return IntStream.range(0, network.targetCount())
        .mapToObj(network::targetName)
        .filter(network::isTarget)
        .toList();
  }

  /** The router itself, and the destinations that leave at it. */
  List<String> targetsAt(String router) {
    return Stream.concat(
            Stream.of(router),
            network.destinations().stream()
                .filter(each -> each.leavesAt(router))
                .map(Destination::name))
        .toList();
  }

  String loopback(String target) {
    return isIpv6() ? "2001:db8::" + (network.targetIndex(target) + 1) : routerId(target);
  }

  /** For IPv4 it is also the loopback address. */
  public String routerId(String router) {
    return "192.0.2." + (network.targetIndex(router) + 1);
  }

  /** The router's address on the link, or on the LAN that the link leads to. */
  String address(Link link, String router) {
    String far = link.second().node();
    int subnet = network.isRouter(far) ? network.linkIndex(link) : 200 + network.nodeIndex(far);
    int host = network.nodeIndex(router) + 1;
    return isIpv6() ? "fe80::" + (subnet + 1) + ":" + host : "10.0." + subnet + "." + host;
  }

  /** The directions that leave the router. */
  List<Direction> endsOf(Router router) {
    return network.linksOf(router).stream().map(link -> link.leaving(router.name())).toList();
  }

  String zebra(Router router) {
    StringJoiner text = new StringJoiner("\n", "", "\n");
    // With nexthop objects, FRR 8.4 leaves a link out of the kernel's routes once it has been shut.
    text.add("no zebra nexthop kernel enable").add("interface lo");
    for (String target : targetsAt(router.name())) {
      text.add(" " + ip() + " address " + loopback(target) + (isIpv6() ? "/128" : "/32"));
    }
    for (Link link : network.linksOf(router)) {
      text.add("interface " + link.name())
          .add(
              " " + ip() + " address " + address(link, router.name()) + (isIpv6() ? "/64" : "/24"));
      if (link.planned()) {
        text.add(" shutdown");
      }
    }
    return text.toString();
  }

  String protocol(Router router) {
    boolean isis = network.protocol().isIsis();
    StringBuilder text = new StringBuilder(isis ? isis(router) : ospf(router));
    for (Direction end : endsOf(router)) {
      text.append("interface " + end.name() + "\n").append(isis ? isis(end) : ospf(end));
      // Last: with this line first, FRR 8.4 often takes no default route once level 2 is shut.
      if (network.isRouter(end.to())) {
        text.append(isis ? " isis" : " " + ospf()).append(" network point-to-point\n");
      }
    }
    return text.toString();
  }

  private boolean isIpv6() {
    return network.igp().ipv6();
  }

  private String ip() {
    return isIpv6() ? "ipv6" : "ip";
  }

  private String ospf() {
    return isIpv6() ? "ipv6 ospf6" : "ip ospf";
  }

  private String ospf(Router router) {
    Hierarchy areas = network.hierarchy();
    String process =
        isIpv6()
            ? "router ospf6\n ospf6 router-id "
            : "router ospf\n timers throttle lsa all 0\n ospf router-id ";
    String stubs =
        areas.areasOf(router).stream()
            .filter(area -> areas.stubAreaAt(router, area).isPresent())
            .map(area -> " area " + area + " stub\n")
            .collect(Collectors.joining());
    return """
        %s%s
         timers throttle spf 0 50 200
         timers lsa min-arrival 0
        %sexit
        interface lo
         %s area %s
        """
        .formatted(process, routerId(router.name()), stubs, ospf(), areas.homeAreaOf(router));
  }

  private String ospf(Direction end) {
    String cost =
        end.source().defaultWeight() ? "" : " " + ospf() + " cost " + end.source().weight() + "\n";
    return """
         %1$s area %2$s
         %1$s hello-interval 1
         %1$s dead-interval 5
         %1$s retransmit-interval 1
        """
            .formatted(ospf(), network.hierarchy().areaOf(end.link()))
        + cost;
  }

  private String isis(Router router) {
    Hierarchy levels = network.hierarchy();
    return """
        hostname %s
        router isis core
         lsp-gen-interval 1
         spf-interval 1
         is-type %s
         net %s.0000.0000.000%s.00
        interface lo
         %s router isis core
         isis passive
        """
        .formatted(
            router.name(),
            type(
                levels.isBorder(router)
                    ? Levels.BOTH
                    : Levels.of(levels.isInLevel(router, 1) ? 1 : 2)),
            Objects.requireNonNullElse(router.area(), "49.0001"),
            network.nodeIndex(router.name()) + 1,
            ip());
  }

  private String isis(Direction end) {
    String metrics =
        " isis metric level-1 %s\n isis metric level-2 %s\n"
            .formatted(new NetworkState(network).levelOneWeight(end), end.source().weight());
    return """
         %s router isis core
         isis circuit-type %s
         isis hello-interval 1
         isis hello-multiplier 5
         isis csnp-interval 1
        """
            .formatted(ip(), type(network.hierarchy().levelsOf(end.link())))
        + (end.source().defaultWeight() ? "" : metrics);
  }

  private static String type(Levels levels) {
    return "level-" + levels.keyword() + (levels == Levels.TWO ? "-only" : "");
  }
}
