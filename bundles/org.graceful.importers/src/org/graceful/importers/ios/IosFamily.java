package org.graceful.importers.ios;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Router;
import org.graceful.importers.device.BorderPolicy;
import org.graceful.importers.device.Cost;
import org.graceful.importers.device.Device;
import org.graceful.importers.device.MetricStyle;
import org.graceful.importers.device.MtuCheck;
import org.graceful.importers.device.RoutingStatement;
import org.graceful.importers.device.Speed;
import org.graceful.importers.platform.ConfigPlatform;
import org.graceful.importers.syntax.ConfigStatement;
import org.graceful.importers.syntax.ConfigText;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;

/** The platforms that share the grammar of IOS, and what each does when its config is silent. */
public enum IosFamily implements ConfigPlatform {
  IOS(
      Platform.IOS,
      new Cost.ByBandwidth(100e6, false),
      4,
      new InterfaceNaming(InterfaceNaming.Tells.KIND_AND_SPEED, Map.of()),
      List.of(
          Certainty.UNIQUE.sign(
              "boot-start-marker|version 1\\d\\.\\d+|ip(?:v6)? cef(?: distributed)?"),
          Certainty.TYPICAL.sign(
              "ip add(?:ress|r)? [\\d.]+ 255\\.[\\d.]+.*|int(?:erface)? (?:(?:Gi|Te|Fa|Hu|Se)[A-Za-z]* ?\\d|Ethernet0/).*")),
      "ip add(?:ress|r)? [\\d.]+/\\d+.*|undo .*|nameif .*|(?:ospf|isis) enable.*|ip ospf area .*"
          + "|interface (?:\\d.*|ve \\d+|(?:[cx]?gei|ge|xe|ce|eth-|Eth-Trunk|Vlanif|Ten-)[-_]?[\\dG].*)"),

  /** Arista calls every port Ethernet, whatever its speed. */
  EOS(
      Platform.EOS,
      new Cost.Implied(10),
      Router.ALL_PATHS,
      new InterfaceNaming(
          InterfaceNaming.Tells.KIND, Map.of(InterfaceType.PORT_CHANNEL, "Port-Channel")),
      List.of(
          Certainty.UNIQUE.sign(
              "! device: .*EOS.*|!RANCID-CONTENT-TYPE: arista|transceiver qsfp .*|service routing protocols model .*"
                  + "|no aaa root|management api .*|vrf instance \\S+|!? ?boot system flash:.*\\.swi"),
          Certainty.TYPICAL.sign(
              "isis enable \\S+|no switchport|ip routing|max-lsa \\d+|interface Management\\d.*"),
          Certainty.LIKELY.sign("interface (?:Ethernet|Port-Channel)\\d.*")),
      "ip add(?:ress|r)? [\\d.]+ 255\\..*|ip(?:v6)? router (?:isis|ospf\\S* \\S+ area).*|ip ospf \\d+ area .*|router ospf|undo .*"
          + "|interface (?:Ethernet0.*|ethernet ?\\d+/\\d+/.*|(?!(?i:et|po|lo|ma|vl|vx|tu|de|pr|re|fa(?!st)|dps|sw(?!p)|ap)).*)"),

  /** NX-OS, too, calls every port Ethernet. */
  NXOS(
      Platform.NXOS,
      new Cost.ByBandwidth(40e9, false),
      8,
      new InterfaceNaming(
          InterfaceNaming.Tells.KIND,
          Map.of(InterfaceType.PORT_CHANNEL, "port-channel", InterfaceType.LOOPBACK, "loopback")),
      List.of(
          Certainty.UNIQUE.sign(
              "feature (?:ospf|ospfv3|isis|bgp|lacp|interface-vlan)|version \\S+ Bios:.*|boot nxos .*|vdc \\S+ id \\d+"
                  + "|!RANCID-CONTENT-TYPE: cisco-nx"),
          Certainty.TYPICAL.sign(
              "vrf (?:context|member) \\S+|ip(?:v6)? router ospf(?:v3)? \\S+ area .*"),
          Certainty.POSSIBLE.sign("interface Ethernet[1-9]\\d*/\\d.*")),
      "ip ospf (?:\\d+ )?area .*|isis enable.*|router (?:ospf|isis)|undo .*|interface (?!(?i:et|po|lo|mg|vl|nve|tu|br)).*"),

  FRR(
      Platform.FRR,
      new Cost.ByBandwidth(100e9, true),
      Router.ALL_PATHS,
      new InterfaceNaming(InterfaceNaming.Tells.NOTHING, Map.of()),
      List.of(
          Certainty.UNIQUE.sign(
              "frr (?:version|defaults) .*|(?:no )?service integrated-vtysh-config|! Zebra configuration.*"),
          Certainty.TYPICAL.sign(
              "ip(?:v6)? forwarding|ospf6? router-id .*|router ospf6?|log (?:file|stdout|syslog).*|int(?:erface)? lo|ipv6 ospf6 .*"),
          Certainty.POSSIBLE.sign(
              "ip add(?:ress|r)? [\\d.]+/\\d+.*|ip(?:v6)? router isis \\S+|ip ospf area \\S+")),
      "ip add(?:ress|r)? [\\d.]+ 255\\..*|(?:no )?(?:switchport|spanning-tree|snmp-server|aaa|ntp|feature|undo|lldp|logging|load-interval)\\b.*"
          + "|ip vrf (?:forwarding )?management|interface (?:\\d+/.*|\\S*[Ee]thernet ?\\d+/.*|\\S+ \\d.*)");

  final Platform platform;
  final Cost ospfCost;
  final int paths;
  final InterfaceNaming naming;
  private final List<Sign> signs;
  private final Pattern refused;

  IosFamily(
      Platform platform,
      Cost ospfCost,
      int paths,
      InterfaceNaming naming,
      List<Sign> signs,
      String refused) {
    this.platform = platform;
    this.ospfCost = ospfCost;
    this.paths = paths;
    this.naming = naming;
    this.signs = signs;
    this.refused = Pattern.compile(refused);
  }

  /** What one unit of the {@code bandwidth} statement is, in bit/s. */
  double bandwidthUnit() {
    return this == FRR ? 1e6 : 1e3;
  }

  MetricStyle metricStyle() {
    return switch (this) {
      case IOS -> MetricStyle.NARROW;
      case NXOS -> MetricStyle.WIDE_TRANSITION;
      case EOS, FRR -> MetricStyle.WIDE;
    };
  }

  /** What it takes for the bandwidth of a virtual interface that states none, if that is fixed. */
  Optional<Speed> nominalBandwidth(String name) {
    InterfaceType type = this == FRR ? InterfaceType.OTHER : InterfaceType.of(name);
    if (type == InterfaceType.VLAN || (this == IOS && name.matches("(?i)bdi\\d+"))) {
      return Optional.of(this == EOS ? Speed.guess(1e9) : Speed.known(1e9));
    }
    return Optional.of(this == IOS ? Speed.known(100e3) : Speed.guess(9e3))
        .filter(speed -> type == InterfaceType.TUNNEL && this != EOS);
  }

  /** NX-OS alone derives IS-IS metrics from the bandwidth, as it does OSPF costs. */
  Cost isisCost() {
    return this == NXOS ? ospfCost : Cost.ISIS_DEFAULT;
  }

  /** What the default route of a stub area costs. */
  long defaultRouteCost() {
    return this == EOS ? 10 : BorderPolicy.USUAL_DEFAULT_COST;
  }

  /** Whether a router of both IS-IS levels carries level 1 into level 2 without being told to. */
  boolean leaksUp() {
    return this == IOS || this == EOS;
  }

  /** What a lasting overload statement does at a border. FRR raises its summaries by itself. */
  Passing passingUnder(ConfigStatement overload, boolean isis) {
    if (isis) {
      return overload.hasOption("interlevel") ? Passing.USUAL : Passing.ROUTES;
    }
    return this == FRR ? Passing.USUAL : LevelKeywords.summariesUnder(overload);
  }

  /** The beginning of an OSPFv3 statement, unless tickets would choose it anyway. */
  List<String> unusual(String spelling) {
    boolean usual = spelling.isEmpty() || (this != IOS && spelling.equals("ospfv3"));
    return usual || this == NXOS || this == FRR ? List.of() : List.of(spelling);
  }

  /** What is left of the padding of hellos after the statement that turns it off. */
  MtuCheck unpadded(ConfigStatement statement) {
    return (this == IOS || this == NXOS) && !statement.hasOption("always")
        ? MtuCheck.AT_FIRST
        : MtuCheck.NEVER;
  }

  int ospfv3Paths() {
    return this == IOS ? 16 : paths;
  }

  @Override
  public Optional<Pattern> refusedLines() {
    return Optional.of(refused);
  }

  @Override
  public String labPort(int number) {
    return switch (this) {
      // The CSR and the Catalyst 8000V; IOSv; IOL, with four ports to a slot.
      case IOS ->
          "GigabitEthernet(?:%s|0/%s)|Ethernet%s/%s"
              .formatted(number + 1, number, number / 4, number % 4);
      case EOS -> "Ethernet" + number;
      case NXOS -> "Ethernet1/" + number;
      case FRR -> "(?:eth|swp)" + number;
    };
  }

  @Override
  public List<Sign> signs() {
    return signs;
  }

  @Override
  public Device read(List<ConfigText> files, Consumer<InputProblem> warnings)
      throws InputException {
    return IosReader.read(this, files, warnings);
  }

  @Override
  public List<RoutingStatement> routingStatements(List<ConfigText> files) throws InputException {
    return IosStatements.read(this, files);
  }

  @Override
  public boolean isSameInterface(String typed, String printed) {
    return naming.isSame(typed, printed);
  }

  @Override
  public boolean isPart(ConfigText file) {
    return this == FRR && file.isFrrPart();
  }

  @Override
  public boolean allowsUntaggedProcess() {
    return this == IOS;
  }

  @Override
  public boolean hasMetricPerTopology() {
    return this != FRR;
  }

  @Override
  public boolean statesBorderRule() {
    return this == FRR;
  }
}
