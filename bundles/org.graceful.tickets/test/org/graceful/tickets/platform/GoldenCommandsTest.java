package org.graceful.tickets.platform;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Retire;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.testing.Golden;
import org.graceful.tickets.Samples;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every command that a platform can be given, forward and back, as the ticket prints it. */
class GoldenCommandsTest {
  /** An interface, one without a configured metric, a VLAN unit, a bundle and its member. */
  private static final Map<Platform, List<String>> INTERFACES =
      Map.of(
          Platform.FRR,
          List.of("eth0", "eth1", "eth2.100", "bond0", "eth3"),
          Platform.IOS,
          List.of("TenGigabitEthernet0/0", "Te0/1", "Te0/2.100", "Port-channel1", "Te0/3"),
          Platform.IOSXR,
          List.of(
              "TenGigE0/0/0/0",
              "TenGigE0/0/0/1",
              "TenGigE0/0/0/2.100",
              "Bundle-Ether1",
              "TenGigE0/0/0/3"),
          Platform.JUNOS,
          List.of("xe-0/0/0.0", "xe-0/0/1.0", "xe-0/0/2.100", "ae0.0", "xe-0/0/3"),
          Platform.EOS,
          List.of("Ethernet1", "Ethernet2", "Ethernet3.100", "Port-Channel1", "Ethernet4"),
          Platform.NXOS,
          List.of("Ethernet1/1", "Ethernet1/2", "Ethernet1/3.100", "port-channel1", "Ethernet1/4"),
          Platform.SROS,
          List.of("to-a", "to-b", "to-c", "to-d", "1/1/c4/1"),
          Platform.SROS_CLASSIC,
          List.of("to-a", "to-b", "to-c", "to-d", "1/1/4"));

  @ParameterizedTest
  @EnumSource
  void ospf(Platform platform) throws IOException {
    assertGolden(
        platform, "ospf", change(platform, Samples.OSPF, platform == Platform.FRR ? null : "1"));
  }

  @ParameterizedTest
  @EnumSource
  void isis(Platform platform) throws IOException {
    assertGolden(platform, "isis", change(platform, Samples.ISIS, instance(platform)));
  }

  /** Each line once, since only the words differ from those for IPv4. */
  @ParameterizedTest
  @EnumSource
  void ipv6(Platform platform) throws IOException {
    Igp ospfv3 = new Igp(Protocol.OSPF, "0.0.0.0", null, true);
    Igp isis = new Igp(Protocol.ISIS_WIDE, null, 2, true);
    assertCurrent(
        platform,
        "ipv6",
        "# OSPFv3\n"
            + distinct(commands(change(platform, ospfv3, "1")))
            + "# IS-IS\n"
            + distinct(commands(change(platform, isis, instance(platform)))));
  }

  private static String distinct(String commands) {
    return commands
        .lines()
        .filter(line -> !line.startsWith("#"))
        .distinct()
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String instance(Platform platform) {
    return platform.keyword().startsWith("sros") ? "0" : "CORE";
  }

  private static void assertGolden(Platform platform, String protocol, Change change)
      throws IOException {
    assertCurrent(platform, protocol, commands(change));
  }

  private static String commands(Change change) {
    StringBuilder commands = new StringBuilder();
    boolean inBlock = false;
    for (String line :
        Samples.markdown(change)
            .lines()
            .dropWhile(line -> !line.equals("## Pre-checks"))
            .toList()) {
      if (line.startsWith("```")) {
        inBlock = !inBlock;
      } else if (inBlock) {
        commands.append("    ").append(line).append('\n');
      } else if (line.startsWith("#")
          && !line.contains("far -> dut")
          && !line.contains("assumes")) {
        commands.append(line).append('\n');
      }
    }
    return commands.toString();
  }

  private static void assertCurrent(Platform platform, String protocol, String commands)
      throws IOException {
    Golden.assertCurrent(
        "bundles/org.graceful.tickets/test/org/graceful/tickets/platform/"
            + platform.keyword()
            + "-"
            + protocol
            + ".txt",
        commands);
  }

  /** The far router has no platform, so all commands are the first one's. */
  private static Change change(Platform platform, Igp igp, @Nullable String process) {
    List<String> names = Objects.requireNonNull(INTERFACES.get(platform));
    Router router = Samples.router("dut", platform, process);
    End far = End.at("far", 10);
    Link plain = Samples.link("plain", Samples.end("dut", names.get(0), 10), far);
    Link implicit =
        Samples.link(
            "implicit",
            End.at("dut", 10).with(End.INTERFACE, names.get(1)).withWeight(10, true),
            far);
    Link unit =
        Samples.link(
            "unit",
            End.at("dut", 10).with(End.INTERFACE, names.get(2)).with(End.PORT, "trunk"),
            far);
    Member member = new Member("m1", "bundle", names.get(4), null, 1e10);
    List<Member> members = List.of(member, new Member("m2", "bundle", null, null, 1e10));
    Link bundle =
        Link.between("bundle", Samples.end("dut", names.get(3), 10), far, 2e10)
            .with(Link.MEMBERS, members);
    Network network =
        new Network(
            "lab",
            igp,
            List.of(router, Router.named("far")),
            List.of(plain, implicit, unit, bundle),
            List.of(new Port("trunk", "dut", null, 1e10)));
    return Samples.change(
        network,
        0,
        List.of(
            new Maintain(implicit),
            new Retire(unit),
            new Maintain(member),
            new Maintain(router),
            new SetWeight(plain.forward(), 25)));
  }
}
