package org.graceful.tickets.platform;

import java.util.List;
import java.util.Optional;
import org.graceful.engine.network.Link;

/** FRRouting, at the prompt of vtysh. It has one IS-IS metric for all topologies. */
final class Frr extends ModalDialect {
  Frr(IgpWords igpWords) {
    super(igpWords);
  }

  @Override
  List<String> isisMetric(int metric) {
    return igpWords().levelsIfKnown(" level-").stream()
        .map(level -> "isis metric" + level + " " + metric)
        .toList();
  }

  @Override
  List<String> noIsisMetric(int current) {
    return igpWords().levelsIfKnown(" level-").stream()
        .map(level -> "no isis metric" + level)
        .toList();
  }

  @Override
  String ospf() {
    return igpWords().isIpv6() ? "ipv6 ospf6" : "ip ospf";
  }

  /** A cost for the interface would lose to the one for its address. */
  @Override
  String afterCost() {
    return igpWords().costAddress().map(address -> " " + address).orElse("");
  }

  /** OSPFv3's only switch, "stub-router administrative", makes FRR 8.4 drop all its own routes. */
  @Override
  public boolean drainsLinkByLink() {
    return igpWords().isOspfv3();
  }

  /** OSPF has a number only where several instances run. */
  @Override
  String process() {
    if (igpWords().isOspfv3()) {
      return "router ospf6";
    }
    return igpWords().isIsis() || igpWords().hasProcess() ? super.process() : "router ospf";
  }

  @Override
  String drainOption() {
    return igpWords().isIsis() ? "" : " administrative";
  }

  @Override
  public boolean overloadsEachTopology() {
    return true;
  }

  @Override
  public ConfigLines overload(boolean on) {
    return igpWords().hasSeparateTopology()
        ? new ConfigLines(
            overloadModes(), List.of("topology ipv6-unicast" + (on ? " overload" : "")))
        : super.overload(on);
  }

  @Override
  public String showInterface(RouterInterface attachment) {
    return "show interface " + attachment.word();
  }

  @Override
  public String shutState(RouterInterface attachment) {
    return "is down";
  }

  @Override
  public Optional<String> countersInShell(RouterInterface attachment) {
    return Optional.of("ip -s link show dev " + attachment.word());
  }

  @Override
  public String showNeighbours() {
    return show("neighbor");
  }

  @Override
  public String showOverload() {
    return igpWords().isOspfv3() ? show("interface") : super.showOverload();
  }

  /**
   * FRRouting/frr issue 19470: metrics are paired with adjacencies by the order of their arrival.
   */
  @Override
  public Optional<String> parallelLinkFault(Link other) {
    return Optional.of(
            "FRR's IS-IS can confuse parallel links and apply this metric to "
                + other.label()
                + " instead. Check the routes' outgoing interface.")
        .filter(fault -> igpWords().isIsis());
  }

  /** OSPFv2 raises its summaries by itself. */
  @Override
  String borderOption() {
    return "";
  }

  @Override
  public List<String> showDatabase() {
    return igpWords().isIsis()
        ? List.of(show("hostname"), show("database detail"))
        : super.showDatabase();
  }

  /** The summary does not tell the style, but the entries of the router's own LSP do. */
  @Override
  public String showProcess() {
    return igpWords().isIsis() ? show("database detail") : super.showProcess();
  }
}
