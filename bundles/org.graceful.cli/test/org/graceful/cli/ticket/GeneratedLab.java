package org.graceful.cli.ticket;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graceful.engine.network.Platform;

/**
 * Three routers of one platform in a triangle. The seed decides what their configs have that a
 * drain could miss or a restore could lose. In the statements, | separates a mode from what is
 * typed in it.
 */
final class GeneratedLab {
  /** What the routers run. */
  enum Igps {
    OSPF,
    OSPF_AND_V3,
    OSPFV3,
    ISIS,
    ISIS_BOTH_LEVELS,
    ISIS_AND_IPV6,
    ISIS_IPV6_SINGLE,
    ISIS_IPV6_SEPARATE
  }

  private final Platform platform;
  private final Random random;
  private final boolean isis;
  private final boolean ipv4;
  private final boolean ipv6;
  private final boolean separate;
  private final List<Integer> levels;
  private final boolean multiArea;
  private final boolean whole;

  /** Whether OSPFv3 is set up with the statements that begin with "ospfv3", on IOS and EOS. */
  private final boolean saysOspfv3;

  private final Map<String, RouterPrompt> routers = new TreeMap<>();
  private RouterPrompt router;

  /** One end of a link, by its interface's number and its addresses. */
  private record Wire(int number, int subnet, int host) {
    String ipv4() {
      return "10.0." + subnet + "." + host;
    }

    String ipv6() {
      return "2001:db8:" + subnet + "::" + host;
    }
  }

  GeneratedLab(Platform platform, Igps igps, Random random) {
    this.platform = platform;
    this.random = random;
    isis = igps.name().startsWith("ISIS");
    // IOS XR keeps the metrics of a single topology under IPv4.
    ipv4 =
        igps == Igps.ISIS_IPV6_SINGLE
            ? platform == Platform.IOSXR
            : igps != Igps.OSPFV3 && igps != Igps.ISIS_IPV6_SEPARATE;
    ipv6 = !Set.of(Igps.OSPF, Igps.ISIS, Igps.ISIS_BOTH_LEVELS).contains(igps);
    separate = igps == Igps.ISIS_AND_IPV6 || igps == Igps.ISIS_IPV6_SEPARATE;
    levels = igps == Igps.ISIS_BOTH_LEVELS ? List.of(1, 2) : List.of(2);
    multiArea =
        igps == Igps.OSPF && Set.of(Platform.IOS, Platform.IOSXR, Platform.NXOS).contains(platform);
    whole = random.nextBoolean();
    saysOspfv3 =
        Set.of(Platform.IOS, Platform.EOS).contains(platform)
            && ipv6
            && !isis
            && random.nextBoolean();
    router = RouterPrompt.of(platform);
    for (int host = 1; host <= 3; host++) {
      String name = "r" + host;
      List<Wire> wires = List.of(new Wire(1, host, host), new Wire(2, host % 3 + 1, host));
      switch (platform) {
        case JUNOS -> junos(name, wires);
        case SROS, SROS_CLASSIC -> sros(name, wires);
        case IOSXR -> iosXr(name, wires);
        default -> iosFamily(name, wires);
      }
      routers.put(name, router);
      router = RouterPrompt.of(platform);
    }
  }

  Map<String, RouterPrompt> routers() {
    return routers;
  }

  /** Whether to import it with all its areas or levels. */
  boolean isWhole() {
    return whole;
  }

  private void type(String statement) {
    router.enter(List.of(statement.split("\\|")));
  }

  private void typeIf(boolean condition, String statement) {
    if (condition) {
      type(statement);
    }
  }

  /** Types one of the statements or none, with a random number for #. */
  private void maybe(String before, String... statements) {
    int choice = random.nextInt(statements.length + 1);
    if (choice < statements.length) {
      type(before + statements[choice].replace("#", Integer.toString(11 + random.nextInt(40))));
    }
  }

  private String pick(String onIos, String onEos, String onNxOs, String onFrr) {
    return Objects.requireNonNull(
        Map.of(Platform.IOS, onIos, Platform.EOS, onEos, Platform.NXOS, onNxOs, Platform.FRR, onFrr)
            .get(platform));
  }

  private void iosFamily(String name, List<Wire> wires) {
    type("hostname " + name);
    String tag = platform == Platform.IOS && random.nextBoolean() ? "" : " CORE";
    for (Wire wire : wires) {
      String port =
          "interface "
              + pick("TenGigabitEthernet0/", "Ethernet", "Ethernet1/", "eth")
              + wire.number()
              + "|";
      typeIf(
          ipv4,
          port
              + "ip address "
              + wire.ipv4()
              + (platform == Platform.IOS ? " 255.255.255.0" : "/24"));
      typeIf(ipv6, port + "ipv6 address " + wire.ipv6() + "/64");
      typeIf(platform == Platform.EOS, port + "no switchport");
      if (isis) {
        iosIsisInterface(port, tag);
      } else {
        iosOspfInterface(port, wire);
      }
    }
    if (isis) {
      iosIsis("router isis" + tag + "|");
    }
    if (!isis && ipv4) {
      String process = pick("router ospf 1|", "router ospf 1|", "router ospf 1|", "router ospf|");
      type(process);
      maybe(process, "max-metric router-lsa on-startup #");
    }
    if (saysOspfv3) {
      String process = pick("router ospfv3 6|", "router ospfv3|", "", "");
      String family =
          process + pick("address-family ipv6 unicast|", "address-family ipv6|", "", "");
      type(family);
      maybe(random.nextBoolean() ? process : family, "max-metric router-lsa on-startup #");
    } else if (!isis && ipv6) {
      String process =
          pick("ipv6 router ospf 6|", "ipv6 router ospf 6|", "router ospfv3 6|", "router ospf6|");
      type(process);
      typeIf(
          platform != Platform.FRR && random.nextBoolean(),
          process + "max-metric router-lsa on-startup 90");
    }
  }

  private void iosOspfInterface(String port, Wire wire) {
    if (ipv4) {
      type(
          port
              + pick(
                  "ip ospf 1 area 0",
                  "ip ospf area 0",
                  "ip router ospf 1 area 0",
                  "ip ospf area 0"));
      maybe(port, "ip ospf cost #");
    }
    if (multiArea && wire.subnet() == 1) {
      type(
          port
              + (platform == Platform.NXOS
                  ? "ip router ospf 1 multi-area 1"
                  : "ip ospf multi-area 1"));
      typeIf(
          platform == Platform.IOS && random.nextInt(3) == 0, port + "ip ospf multi-area 1 cost 7");
    }
    if (saysOspfv3) {
      type(port + pick("ospfv3 6 ipv6 area 0", "ospfv3 ipv6 area 0", "", ""));
      maybe(port, "ospfv3 cost #");
      maybe(port, pick("ospfv3 6 ipv6 cost #", "ospfv3 ipv6 cost #", "", ""));
    } else if (ipv6) {
      type(
          port
              + pick(
                  "ipv6 ospf 6 area 0",
                  "ipv6 ospf 6 area 0",
                  "ipv6 router ospfv3 6 area 0",
                  "ipv6 ospf6 area 0"));
      maybe(port, pick("ipv6 ospf", "ipv6 ospf", "ospfv3", "ipv6 ospf6") + " cost #");
    }
  }

  private void iosIsisInterface(String port, String tag) {
    typeIf(ipv4, port + (platform == Platform.EOS ? "isis enable" : "ip router isis") + tag);
    typeIf(ipv6, port + (platform == Platform.EOS ? "isis enable" : "ipv6 router isis") + tag);
    maybe(port, pick("isis metric #", "isis metric #", "isis metric # level-1", "isis metric #"));
    maybe(
        port,
        pick(
            "isis metric # level-2",
            "isis metric #",
            "isis metric # level-2",
            "isis metric level-2 #"));
    if (separate && platform != Platform.FRR) {
      maybe(port, "isis ipv6 metric #" + (platform == Platform.NXOS ? " level-2" : ""));
    }
  }

  private void iosIsis(String process) {
    type(process + "metric-style wide");
    typeIf(levels.size() == 1, process + "is-type level-2");
    maybe(process, "set-overload-bit on-startup #");
    String family =
        process
            + pick(
                "address-family ipv6|",
                "address-family ipv6 unicast|",
                "address-family ipv6 unicast|",
                "");
    typeIf(platform == Platform.EOS && ipv4, process + "address-family ipv4 unicast");
    typeIf(ipv6, family);
    typeIf(
        separate, family + (platform == Platform.FRR ? "topology ipv6-unicast" : "multi-topology"));
    typeIf(
        separate && platform == Platform.IOS && random.nextBoolean(),
        family + "set-overload-bit on-startup 60");
  }

  private void iosXr(String name, List<Wire> wires) {
    type("hostname " + name);
    for (Wire wire : wires) {
      String port = "interface TenGigE0/0/0/" + wire.number() + "|";
      typeIf(ipv4, port + "ipv4 address " + wire.ipv4() + "/24");
      typeIf(ipv6, port + "ipv6 address " + wire.ipv6() + "/64");
      for (String scope : xrScopes(port)) {
        type(scope);
        maybe(scope, isis ? "metric #" : "cost #");
        if (isis) {
          maybe(scope, "metric # level 1", "metric # level 2");
        }
      }
      if (multiArea && wire.subnet() == 1) {
        type("router ospf 1|area 1|multi-area-" + port);
        maybe("router ospf 1|area 1|multi-area-" + port, "cost #");
      }
    }
    if (isis) {
      String process = "router isis CORE|";
      typeIf(levels.size() == 1, process + "is-type level-2-only");
      typeIf(ipv4, process + "address-family ipv4 unicast|metric-style wide");
      typeIf(
          ipv6,
          process
              + "address-family ipv6 unicast|"
              + (separate ? "metric-style wide" : "single-topology"));
      maybe(
          process,
          "set-overload-bit on-startup wait-for-bgp",
          "set-overload-bit on-startup # level 2");
    }
    if (!isis && ipv4) {
      maybe("router ospf 1|", "max-metric router-lsa on-startup #", "area 0|cost #");
    }
    if (!isis && ipv6) {
      maybe("router ospfv3 6|", "stub-router router-lsa r-bit|on-startup #");
    }
  }

  private List<String> xrScopes(String port) {
    List<String> scopes = new ArrayList<>();
    if (ipv4) {
      scopes.add(
          isis
              ? "router isis CORE|" + port + "address-family ipv4 unicast|"
              : "router ospf 1|area 0|" + port);
    }
    if (ipv6) {
      scopes.add(
          isis
              ? "router isis CORE|" + port + "address-family ipv6 unicast|"
              : "router ospfv3 6|area 0|" + port);
    }
    return scopes;
  }

  private void junos(String name, List<Wire> wires) {
    type("set system host-name " + name);
    for (Wire wire : wires) {
      String unit = "set interfaces xe-0/0/" + wire.number() + " unit 0 family ";
      type(unit + "iso");
      maybeInactive("set interfaces xe-0/0/" + wire.number() + " disable", "");
      typeIf(ipv4, unit + "inet address " + wire.ipv4() + "/24");
      typeIf(ipv6, unit + "inet6 address " + wire.ipv6() + "/64");
    }
    for (String protocol : protocols()) {
      String process = "set protocols " + protocol + " ";
      List<String> units =
          random.nextBoolean()
              ? List.of("all")
              : wires.stream().map(wire -> "xe-0/0/" + wire.number() + ".0").toList();
      for (String unit : units) {
        String stanza = process + (isis ? "" : "area 0.0.0.0 ") + "interface " + unit + " ";
        type(stanza + (isis ? "point-to-point" : "interface-type p2p"));
        maybe(
            stanza,
            "bfd-liveness-detection minimum-interval #",
            isis ? "hello-authentication-key \"$9$SECRET\"" : "authentication md5 1 key SECRET");
        metrics(stanza);
        if (!unit.equals("all")) {
          maybeInactive(stanza + (isis ? "level 2 metric" : "metric"), " 500");
        }
      }
      int overload = random.nextInt(3);
      if (overload == 0) {
        maybeInactive(process + "overload", random.nextBoolean() ? "" : " timeout 600");
      }
      typeIf(overload == 1, process + "overload timeout 300");
      typeIf(
          overload == 2,
          "set groups G protocols "
              + protocol
              + " overload timeout 300|"
              + process
              + "apply-groups G");
    }
    levels.forEach(
        level -> typeIf(isis, "set protocols isis level " + level + " wide-metrics-only"));
    typeIf(isis && levels.size() == 1, "set protocols isis level 1 disable");
    typeIf(separate, "set protocols isis topologies ipv6-unicast");
  }

  private void maybeInactive(String statement, String value) {
    typeIf(
        random.nextInt(3) == 0,
        statement + value + "|" + statement.replaceFirst("set", "deactivate"));
  }

  private List<String> protocols() {
    return isis
        ? List.of("isis")
        : Stream.of("ospf", "ospf3").filter(each -> each.equals("ospf") ? ipv4 : ipv6).toList();
  }

  private void metrics(String stanza) {
    if (!isis) {
      maybe(stanza, "metric #");
      return;
    }
    levels.forEach(level -> maybe(stanza, "level " + level + " metric #"));
    if (separate) {
      maybe(stanza, "level 2 ipv6-unicast-metric #");
    }
  }

  private void sros(String name, List<Wire> wires) {
    boolean classic = platform == Platform.SROS_CLASSIC;
    String base = classic ? "/configure router " : "/configure router \"Base\" ";
    type("/configure system name \"" + name + "\"");
    for (Wire wire : wires) {
      String port = "interface \"core" + wire.number() + "\" ";
      String service = "/configure service ies " + (classic ? "7 " : "\"7\" ");
      String owner = random.nextInt(3) == 0 ? service : base;
      type(owner + port + (owner.equals(base) ? "port" : "sap") + " 1/1/" + wire.number());
      typeIf(!classic && owner.equals(service), service + "admin-state enable");
      typeIf(!classic, owner + port + "admin-state enable");
      typeIf(
          ipv4,
          owner
              + port
              + (classic
                  ? "address " + wire.ipv4() + "/24"
                  : "ipv4 primary address " + wire.ipv4() + " prefix-length 24"));
      typeIf(
          ipv6,
          owner + port + "ipv6 address " + wire.ipv6() + (classic ? "/64" : " prefix-length 64"));
      for (String protocol : protocols()) {
        String stanza = base + protocol + " 0 " + (isis ? "" : "area 0.0.0.0 ") + port;
        type(stanza + "interface-type point-to-point");
        metrics(stanza);
      }
    }
    for (String protocol : protocols()) {
      typeIf(!classic, base + protocol + " 0 admin-state enable");
      maybe(base + protocol + " 0 ", "overload-on-boot timeout #");
    }
    if (isis) {
      String process = base + "isis 0 ";
      maybe(process, "overload-export-interlevel" + (classic ? "" : " true"));
      levels.forEach(
          level ->
              type(process + "level " + level + " wide-metrics-only" + (classic ? "" : " true")));
      typeIf(levels.size() == 1, process + "level-capability " + (classic ? "level-2" : "2"));
      typeIf(ipv6, process + "ipv6-routing " + (separate ? "mt" : "native"));
    }
  }
}
