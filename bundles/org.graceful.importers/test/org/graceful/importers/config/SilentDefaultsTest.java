package org.graceful.importers.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Network;
import org.graceful.importers.OneLinkConfig;
import org.graceful.importers.Repo;
import org.graceful.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What routers do where their configs are silent. In the texts, | starts a new line. */
class SilentDefaultsTest {
  private static final String IOS_OSPF =
      "| ip address 10.0.0.1 255.255.255.0| ip ospf 1 area 0|router ospf 1| auto-cost reference-bandwidth 100000";
  private static final String XR_OSPF =
      "| ipv4 address 10.0.0.1/24|router ospf 1| auto-cost reference-bandwidth 100000| area 0|  interface ";
  private static final String JUNOS_OSPF =
      " family inet address 10.0.0.1/24|set protocols ospf reference-bandwidth 100g|set protocols ospf area 0 interface ";

  @TempDir Path folder;

  private Repo repo(String a, String b) {
    return new Repo(folder).with("a.cfg", a.replace('|', '\n')).with("b.cfg", b.replace('|', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "version 17.3|interface Vlan7" + IOS_OSPF + ";100;false",
        "version 17.3|interface BDI7" + IOS_OSPF + ";100;false",
        "version 17.3|interface Vlan7| bandwidth 5000000" + IOS_OSPF + ";20;false",
        "version 17.3|interface Tunnel7" + IOS_OSPF + ";65535;false",
        "version 17.3|interface BVI7" + IOS_OSPF + ";10;true",
        "version 17.3|interface Te0/1| bandwidth inherit 2000000|interface Te0/1.7"
            + IOS_OSPF
            + ";50;false",
        "feature ospf|interface Vlan7| ip address 10.0.0.1/24| ip router ospf 1 area 0|router ospf 1;40;false",
        "no aaa root|interface Vlan7| ip address 10.0.0.1/24| ip ospf area 0|router ospf 1| auto-cost reference-bandwidth 100000;100;true",
        "!! IOS XR Configuration 7.9|interface BVI7" + XR_OSPF + "BVI7;10;false",
        "!! IOS XR Configuration 7.9|interface tunnel-ip7" + XR_OSPF + "tunnel-ip7;65535;true",
        "set interfaces irb unit 7" + JUNOS_OSPF + "irb.7;100;false",
        "set interfaces vlan unit 7" + JUNOS_OSPF + "vlan.7;100;false",
        "set interfaces gr-0/0/0 unit 7" + JUNOS_OSPF + "gr-0/0/0.7;10;true"
      })
  void aLogicalInterfaceHasABandwidthOfItsOwn(String config, int weight, boolean guessed)
      throws InputException {
    Repo repo = repo(config, OneLinkConfig.FRR.whole("b", "ospf"));
    End end = repo.network().links().get(0).first();
    assertEquals(weight, end.weight());
    assertEquals(0, end.referenceBandwidth());
    assertEquals(guessed, repo.headlines().toString().contains("follows from a guessed speed"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "EOS;interface Ethernet1| default switchport;false",
        "EOS;switchport default mode routed|interface Ethernet1| default switchport;true",
        "EOS;interface Ethernet1| switchport access vlan 7;true",
        "EOS;interface Ethernet1| channel-group 7 mode active;false",
        "NXOS;system default switchport;false",
        "NXOS;system default switchport|interface Ethernet1/1| no switchport;true",
        "NXOS;no system default switchport|system default switchport shutdown;true",
        "IOS;interface Te0/1| switchport;false"
      })
  void aSwitchedPortIsNoLink(OneLinkConfig platform, String more, boolean linked)
      throws InputException {
    Repo repo = repo(platform.whole("a", "ospf") + more, OneLinkConfig.FRR.whole("b", "ospf"));
    assertEquals(linked ? 1 : 0, repo.links().size());
    assertEquals(!linked, repo.headlines().toString().contains("is not a routed port"));
    assertEquals(!linked, repo.headlines().toString().contains("it is switched or in a bundle"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "version 17.3|interface BDI7" + IOS_OSPF + ";true",
        "version 17.3|interface BDI7| ip mtu 9000" + IOS_OSPF + ";false",
        "set interfaces irb mtu 4000|set interfaces irb unit 7" + JUNOS_OSPF + "irb.7;true",
        "set interfaces irb mtu 9014|set interfaces irb unit 7" + JUNOS_OSPF + "irb.7;false",
        "!! IOS XR Configuration 4.3|interface Te0/0/0/1.7| mtu 9018| dot1q vlan 7"
            + XR_OSPF
            + "Te0/0/0/1.7;false",
        "!! IOS XR Configuration 4.3|interface Te0/0/0/1.7| mtu 9022| dot1q vlan 7 8"
            + XR_OSPF
            + "Te0/0/0/1.7;false"
      })
  void aLogicalInterfaceHasAnMtuToo(String config, boolean doubtful) throws InputException {
    Repo repo = repo(config, OneLinkConfig.IOS.whole("b", "ospf", "mtu 9000", ""));
    assertEquals(1, repo.links().size());
    assertEquals(doubtful, repo.features().contains("an MTU that may keep an adjacency down"));
  }

  /** Router b is on IOS, with an MTU of 9000. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "IOS;ospf;interface Te0/1| mtu 1500;down",
        "IOS;ospf;interface Te0/1| mtu 1500| ip ospf mtu-ignore;up",
        "IOS;ospf;interface Te0/1| mtu 9100| ip ospf mtu-ignore;down",
        "IOS;ospf;interface Te0/1| mtu 9100| ip mtu 9000;up",
        "IOS;ospf;!;doubtful",
        "IOS;ospf;!|system mtu 9000;up",
        "IOS;isis;interface Te0/1| mtu 1500;down",
        "IOS;isis;interface Te0/1| mtu 9000| ip mtu 1500;up",
        "IOS;isis;interface Te0/1| mtu 9100;down",
        "IOS;isis;interface Te0/1| mtu 9004;doubtful",
        "IOS;isis;interface Te0/1| mtu 9100| clns mtu 8997;up",
        "IOS;isis;interface Te0/1| mtu 9100| no isis hello padding;doubtful",
        "IOS;isis;interface Te0/1| mtu 9100| no isis hello padding always;up",
        "IOS;isis;interface Te0/1| mtu 9100|router isis X| no hello padding;doubtful",
        "IOS;isis;interface Te0/1| mtu 9100|router isis X| no hello padding always;up",
        "IOS;isis;interface Te0/1| mtu 9100|router isis X| no hello padding point-to-point;down",
        "EOS;ospf;interface Ethernet1| mtu 9214;down",
        "EOS;ospf;interface defaults| mtu 9000;up",
        "EOS;isis;interface Ethernet1| mtu 9214|router isis X| hello padding disabled;up",
        "NXOS;ospf;interface Ethernet1/1| mtu 9216;down",
        "NXOS;isis;interface Ethernet1/1| mtu 9216| no isis hello-padding always;up",
        "NXOS;isis;interface Ethernet1/1| mtu 9216| no isis hello-padding;doubtful",
        "FRR;ospf;!;up",
        "FRR;ospf;iface eth1| mtu 1500;down",
        "IOSXR;ospf;interface Te0/0/0/1| mtu 9014;up",
        "IOSXR;ospf;interface Te0/0/0/1| mtu 9000;down",
        "IOSXR;ospf;interface Te0/0/0/1| mtu 9000|router ospf 1| mtu-ignore enable;up",
        "IOSXR;ospf;interface Te0/0/0/1| mtu 9216| ipv4 mtu 9000;up",
        "IOSXR;isis;interface Te0/0/0/1| mtu 9216;down",
        "IOSXR;isis;interface Te0/0/0/1| mtu 9216|router isis X| interface Te0/0/0/1|  hello-padding disable;up",
        "IOSXR;isis;interface Te0/0/0/1| mtu 9216|router isis X| interface Te0/0/0/1|  hello-padding adaptive;doubtful",
        "JUNOS;ospf;set interfaces xe-0/0/1 mtu 9014;up",
        "JUNOS;ospf;set interfaces xe-0/0/1 vlan-tagging mtu 9018;up",
        "JUNOS;ospf;set interfaces xe-0/0/1 flexible-vlan-tagging mtu 9018;down",
        "JUNOS;ospf;set interfaces xe-0/0/1 mtu 9192|set interfaces xe-0/0/1 unit 0 family inet mtu 9000;up",
        "JUNOS;isis;set interfaces xe-0/0/1 mtu 9192;up",
        "JUNOS;isis;set interfaces xe-0/0/1 mtu 4470;down",
        "SROS;ospf;/configure port 1/1/1 ethernet mtu 9014;up",
        "SROS;ospf;/configure port 1/1/1 ethernet encap-type dot1q mtu 9014;down",
        "SROS;ospf;/configure port 1/1/1 ethernet mtu 9212|/configure router ospf area 0.0.0.0 interface core mtu 9000;up",
        "SROS_CLASSIC;isis;/configure port 1/1/1 ethernet mtu 9212;up",
        "SROS_CLASSIC;isis;/configure port 1/1/1 ethernet mtu 9212|/configure router isis hello-padding strict;down"
      })
  void unequalMtusKeepAnAdjacencyDown(
      OneLinkConfig platform, String protocol, String more, String state) throws InputException {
    Repo repo =
        repo(
            platform.whole("a", protocol) + more,
            OneLinkConfig.IOS.whole("b", protocol, "mtu 9000", ""));
    if (state.equals("down")) {
      assertEquals(List.of(), repo.links());
      assertTrue(repo.headlines().toString().contains("the MTUs differ"));
    } else {
      assertEquals(1, repo.links().size());
      assertEquals(
          state.equals("up") ? List.of() : List.of("an MTU that may keep an adjacency down"),
          repo.features());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "NXOS,'',1",
    "EOS,'',0",
    "SROS,'',1",
    "SROS,ignore-narrow-metric true,0",
    "JUNOS,'',1"
  })
  void someWideRoutersReadNarrowMetrics(OneLinkConfig platform, String process, int links)
      throws InputException {
    Repo repo =
        repo(
            platform.whole("a", "isis", "", process),
            OneLinkConfig.IOS.whole("b", "isis", "", "metric-style narrow transition"));
    assertEquals(links, repo.links().size());
  }

  /** Router a is in area 0 with b, and in area 1 with c. */
  private Network withArea(String a, String c) throws InputException {
    return repo(a, OneLinkConfig.FRR.whole("b", "ospf"))
        .with("c.cfg", c.replace('|', '\n'))
        .network();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "SROS;area 1 area-range 10.7.0.0/16;LOWEST",
        "SROS;area 1 area-range 10.7.0.0/16|/configure router ospf compatible-rfc1583 false;HIGHEST",
        "SROS_CLASSIC;area 1 area-range 10.7.0.0 255.255.0.0|/configure router ospf no compatible-rfc1583;HIGHEST"
      })
  void anSrOsRangeCoversALoopbackWithoutAPort(
      OneLinkConfig platform, String range, AddressRange.Announcement cost) throws InputException {
    String down =
        "/configure port 1/1/2 admin-state enable|/configure router interface down port 1/1/2|/configure router interface down address 10.1.0.%s/24|/configure router ospf area 1 interface down|";
    String a = platform.whole("a", "ospf") + down.formatted(1) + "/configure router ospf " + range;
    String c =
        "/configure system name c|/configure router ospf admin-state enable|"
            + down.formatted(3)
            + "/configure router interface system ipv4 primary address 10.7.0.3 prefix-length 32|/configure router ospf area 1 interface system";
    AddressRange found =
        withArea(
                platform == OneLinkConfig.SROS ? a : a.replace("admin-state enable", "no shutdown"),
                c)
            .igp()
            .ranges()
            .get(0);
    assertEquals(List.of("c"), found.covered());
    assertEquals(cost, found.borders().get(0).announcement());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "IOS;area 1 nssa default-information-originate metric 100 no-summary;1",
        "IOS;area 1 nssa default-information-originate metric 100 no-summary| area 1 default-cost 7;7",
        "IOS;area 1 nssa default-information-originate metric 100;100",
        "IOSXR;area 1|  nssa default-information-originate metric 100 no-summary;1",
        "IOSXR;area 1|  nssa default-information-originate metric 100;100"
      })
  void theDefaultOfAnNssaWithoutSummariesHasTheAreasCost(
      OneLinkConfig platform, String nssa, int cost) throws InputException {
    String down =
        platform == OneLinkConfig.IOS
            ? "interface Te0/2| ip address 10.1.0.1 255.255.255.0| ip ospf 1 area 1"
            : "interface Te0/0/0/2| ipv4 address 10.1.0.1/24|router ospf 1| area 1|  interface Te0/0/0/2";
    String c =
        "version 15.2|interface Te0/1| ip address 10.1.0.3 255.255.255.0| ip ospf 1 area 1|router ospf 1| area 1 nssa";
    assertEquals(
        cost,
        withArea(platform.whole("a", "ospf", "", nssa) + down, c)
            .igp()
            .stubAreas()
            .get(0)
            .defaultCost());
  }

  @Test
  void aPassiveLoopbackOfIosIsItsAddressInIsis() throws InputException {
    String border =
        OneLinkConfig.IOS.whole(
                "a",
                "isis",
                "",
                "is-type level-1-2| net 49.0001.0000.0000.0001.00| summary-address 10.7.0.0 255.255.0.0")
            + "interface Te0/2| ip address 10.1.0.1 255.255.255.0| ip router isis X";
    String c =
        "version 15.2|interface Loopback0| ip address 10.7.0.3 255.255.255.255|interface Te0/1| ip address 10.1.0.3 255.255.255.0| ip router isis|router isis| is-type level-1| metric-style wide| passive-interface Loopback0";
    Network network =
        repo(border, OneLinkConfig.FRR.whole("b", "isis"))
            .with("c.cfg", c.replace('|', '\n'))
            .network();
    assertEquals(List.of("c"), network.igp().ranges().get(0).covered());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "mpls ldp|no interface Ethernet1;1",
        "mpls ldp|interface Ethernet2|no interface Ethernet1;1",
        "mpls ldp|exit|no interface Ethernet1;0",
        "mpls ldp|!|no interface Ethernet1;0"
      })
  void anUnindentedBlockOfLdpRemovesNoInterface(String more, int links) throws InputException {
    String flat = OneLinkConfig.EOS.whole("a", "ospf").replace("\n ", "\n");
    assertEquals(links, repo(flat + more, OneLinkConfig.FRR.whole("b", "ospf")).links().size());
  }

  @Test
  void aLevelsMetricFromAGroupHidesTheInterfacesOwn() throws InputException {
    String group =
        "group G| router isis '.*'|  interface '.*'|   address-family ipv4 unicast|    metric 22 level 2|end-group|apply-group G";
    Repo repo =
        repo(
            OneLinkConfig.IOSXR.whole("a", "isis", " metric 5", "") + group,
            OneLinkConfig.FRR.whole("b", "isis"));
    assertEquals(List.of("TenGigE0/0/0/1 10G 22*"), repo.ends());
  }

  @Test
  void aLanWhoseRoutersDoNotAllAgreeIsADoubt() throws InputException {
    String ios =
        "version 17.3|interface Te0/1| ip address 10.0.0.%s 255.255.255.0| ip ospf 1 area 0| %s|router ospf 1";
    Network network =
        repo(ios.formatted(1, "mtu 9000"), ios.formatted(2, "mtu 1600"))
            .with("c.cfg", ios.formatted(3, "mtu 1600| ip ospf mtu-ignore").replace('|', '\n'))
            .network();
    assertEquals(3, network.links().size());
    assertEquals(
        List.of(1, 1, 0),
        network.routers().stream().map(router -> router.unmodelled().size()).toList());
  }
}
