package org.graceful.importers.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Router;
import org.graceful.importers.OneLinkConfig;
import org.graceful.importers.Repo;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold whichever platform a config is for. */
class EveryPlatformTest {
  private static final List<String> PROTOCOLS = List.of("ospf", "isis");

  @TempDir Path folder;

  private Repo repo(String a, String b) {
    return new Repo(folder).with("a.cfg", a).with("b.cfg", b);
  }

  /** Router a as given, facing a plain FRR router. */
  private Repo facingFrr(String a, String protocol) {
    return repo(a, OneLinkConfig.FRR.whole("b", protocol));
  }

  @ParameterizedTest
  @CsvSource({
    "IOS,1,10,4",
    "EOS,10,10,",
    "NXOS,4,4,8",
    "FRR,10,10,",
    "IOSXR,1,10,",
    "JUNOS,1,10,1",
    "SROS,10,10,1",
    "SROS_CLASSIC,10,10,1"
  })
  void isRecognisedAndHasItsDefaults(
      OneLinkConfig platform, int ospf, int isis, @Nullable Integer paths) throws InputException {
    for (String protocol : PROTOCOLS) {
      Repo repo = facingFrr(platform.whole("a", protocol), protocol);
      Network network = repo.network();
      assertEquals(List.of(), repo.headlines());
      assertEquals(Platform.valueOf(platform.name()), network.routers().get(0).platform());
      assertEquals(paths == null ? Router.ALL_PATHS : paths, network.routers().get(0).maxPaths());
      assertEquals(protocol.equals("ospf") ? ospf : isis, network.links().get(0).first().weight());
    }
  }

  @ParameterizedTest
  @EnumSource
  void aConfigInPartsIsOneRouter(OneLinkConfig platform) throws InputException {
    int layout = 0;
    for (String names :
        List.of(
            "X.base.cfg X.igp.cfg",
            "X.cfg X-isis.cfg",
            "X/system.cfg X/routing.cfg",
            "initial/X.cfg isis/X.cfg")) {
      Repo repo = new Repo(folder.resolve("layout" + layout++));
      for (String router : List.of("a", "b")) {
        String[] files = names.replace("X", router).split(" ");
        // A part of a classic config has the outer block again.
        String start = platform == OneLinkConfig.SROS_CLASSIC ? "configure\n" : "";
        repo.with(files[0], platform.base(router))
            .with(files[1], start + platform.igp(router, "isis", "", ""));
      }
      assertEquals(
          List.of("a", "b"), repo.network().routers().stream().map(Router::name).toList(), names);
      assertEquals(
          List.of("read as a part of the config of a (and 1 more like it)"),
          repo.headlines(),
          names);
    }
  }

  @ParameterizedTest
  @EnumSource
  void twoVersionsOfAConfigAreNotMerged(OneLinkConfig platform) {
    Repo repo =
        facingFrr(platform.whole("a", "ospf"), "ospf")
            .with("a.saved.cfg", platform.whole("a", "isis"));
    assertTrue(repo.error().contains("router 'a' is also in"));
  }

  @ParameterizedTest
  @EnumSource
  void ipv6AloneMakesANetwork(OneLinkConfig platform) throws InputException {
    for (String protocol : PROTOCOLS) {
      Repo repo = repo(platform.ipv6Only("a", protocol), platform.ipv6Only("b", protocol));
      Network network = repo.network();
      assertEquals(List.of(), repo.headlines());
      assertTrue(network.igp().ipv6());
      assertEquals(protocol.equals("isis"), network.protocol().isIsis());
      assertEquals(33, network.links().get(0).first().weight());
    }
  }

  @ParameterizedTest
  @EnumSource
  void anIpv6TopologyBesideIpv4IsReported(OneLinkConfig platform) throws InputException {
    for (String protocol : PROTOCOLS) {
      Repo repo = repo(platform.dualStack("a", protocol), platform.dualStack("b", protocol));
      assertFalse(repo.network().igp().ipv6());
      assertEquals(List.of("a separate IPv6 topology"), repo.features());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "IOS;isis;isis network point-to-point;;network types differ",
        "IOS;ospf;ip ospf net point-to-p;;network types differ",
        "EOS;isis;isis network point-to-point;;network types differ",
        "NXOS;ospf;medium p2p;;network types differ",
        "FRR;ospf;ospf network point-to-point;;network types differ",
        "IOSXR;isis;point-to-point;;network types differ",
        "IOSXR;ospf;;network point-to-point;network types differ",
        "JUNOS;isis;point-to-point;;network types differ",
        "JUNOS;ospf;interface-type p2p;;network types differ",
        "SROS;isis;interface-type point-to-point;;network types differ",
        "SROS_CLASSIC;ospf;interface-type point-to-point;;network types differ",
        "IOS;isis;;no metric-style;do not use each other's routes",
        "FRR;isis;;metric-style narrow;do not use each other's routes",
        "IOS;ospf;ip ospf hello-interval 3;;hello intervals differ",
        "IOSXR;ospf;;hello-interval 3;hello intervals differ",
        "JUNOS;ospf;hello-interval 3;;hello intervals differ",
        "SROS;ospf;hello-interval 3;;hello intervals differ",
        "NXOS;ospf;;area 0 nssa;area types differ",
        "JUNOS;ospf;;area 0 stub;area types differ",
        "NXOS;ospf;ip ospf passive-interface;;is passive or disabled",
        "NXOS;isis;isis passive-interface level-1-2;;is passive or disabled",
        "NXOS;isis;;passive-interface default level-1-2;is passive or disabled",
        "IOSXR;ospf;pass;;is passive or disabled",
        "SROS;isis;admin-state disable;;is passive or disabled",
        "SROS;ospf;passive true;;is passive or disabled",
        "SROS_CLASSIC;isis;shutdown;;is passive or disabled"
      })
  void thereIsNoLinkWhereNoneWouldWork(
      OneLinkConfig platform,
      String protocol,
      @Nullable String link,
      @Nullable String process,
      String why)
      throws InputException {
    Repo repo =
        facingFrr(
            platform.whole(
                "a", protocol, Objects.toString(link, ""), Objects.toString(process, "")),
            protocol);
    assertEquals(List.of(), repo.links());
    assertTrue(
        repo.imported().report().alarm().orElseThrow().message().contains(why),
        repo.headlines().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "isis;net 49.0001.0000.0000.0007.00;one system ID",
        "ospf;ospf router-id 1.1.1.1;one router ID"
      })
  void routersWithOneIdAreNoNeighbours(String protocol, String id, String why)
      throws InputException {
    Repo repo =
        repo(
            OneLinkConfig.FRR.whole("a", protocol, "", id),
            OneLinkConfig.FRR.whole("b", protocol, "", id));
    assertEquals(List.of(), repo.links());
    assertTrue(repo.headlines().get(0).endsWith(why));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "FRR;ospf;ospf cost 37;;37",
        "FRR;isis;isis metric level-2 37;;37",
        "IOS;isis;ISIS METRIC 37 Level-2| isis metric 9 LEVEL-1;;37",
        "IOS;ospf;interface range Te0/1 - 2, Te0/5| ip ospf cost 37;;37",
        "EOS;ospf;interface Et1-3| ip ospf cost 37;;37",
        "NXOS;isis;isis metric 37 level-2|  isis metric 9 level-1;;37",
        "NXOS;isis;;reference-bandwidth 370 Gbps;37",
        "NXOS;ospf;;auto-cost reference-bandwidth 370000 Mbps|  vrf RED|    address-family ipv4 unicast|    auto-cost reference-bandwidth 1 Gbps;37",
        "IOSXR;ospf;cos 37;;37",
        "IOSXR;ospf;;auto ref 370000;37",
        "IOSXR;isis;' met 37';;37",
        "JUNOS;ospf;met 37;;37",
        "JUNOS;isis;;int xe-0/0/1.0 lev 2 met 37;37",
        "SROS;ospf;interface-type broadcast metric 37;;37",
        "SROS;isis;;level 2 default-metric 37;37",
        "SROS;isis;;reference-bandwidth 370000000;37",
        "SROS_CLASSIC;ospf;;reference-bandwidth gbps 370;37",
        "SROS_CLASSIC;isis;level 2 met 37;;37",
        "JUNOS;isis;;overload advertise-high-metrics;16777214",
        "FRR;isis;;advertise-high-metrics;16777214",
        "IOSXR;isis;;max-metric;16777214",
        "SROS;isis;;overload max-metric true;16777214",
        "SROS_CLASSIC;isis;;overload max-metric;16777214"
      })
  void everySpellingOfAMetricCounts(
      OneLinkConfig platform,
      String protocol,
      @Nullable String link,
      @Nullable String process,
      int weight)
      throws InputException {
    Network network =
        facingFrr(
                platform.whole(
                    "a", protocol, Objects.toString(link, ""), Objects.toString(process, "")),
                protocol)
            .network();
    assertEquals(weight, network.links().get(0).first().weight());
    assertFalse(network.routers().get(0).overloaded());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "NXOS;isis;set-overload-bit always;true", "NXOS;isis;set-overload-bit on-startup 60;false",
            "NXOS;ospf;max-metric router-lsa;true",
        "SROS;ospf;overload true;true", "SROS;ospf;overload false;false",
            "SROS;isis;overload { };true",
        "SROS_CLASSIC;isis;overload;true", "SROS_CLASSIC;isis;overload-on-boot timeout 60;false"
      })
  void onlyALastingOverloadCounts(
      OneLinkConfig platform, String protocol, String statement, boolean overloaded)
      throws InputException {
    assertEquals(
        overloaded,
        facingFrr(platform.whole("a", protocol, "", statement), protocol)
            .network()
            .routers()
            .get(0)
            .overloaded());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "IOS;interface Tunnel1| tunnel mode mpls traffic-eng;MPLS-TE tunnels",
        "IOS;mpls traffic-eng auto-tunnel mesh;MPLS-TE tunnels",
        "IOS;segment-routing traffic-eng| policy P|  color 1 end-point 1.1.1.1;SR policies",
        "IOS;router isis X| flex-algo 128|  advertise-definition;flex-algo",
        "IOS;interface Te0/1| ip policy route-map M;policy routing",
        "EOS;router traffic-engineering| rsvp|  tunnel T;MPLS-TE tunnels",
        "EOS;router traffic-engineering| segment-routing|  policy endpoint 1.1.1.1 color 7;SR policies",
        "EOS;router isis X| segment-routing mpls|  flex-algo LOW level-2;flex-algo",
        "NXOS;segment-routing|  traffic-engineering|    policy P;SR policies",
        "NXOS;interface tunnel-te1;MPLS-TE tunnels",
        "FRR;segment-routing| traffic-eng|  policy color 1 endpoint 1.1.1.1;SR policies",
        "FRR;router isis X| flex-algo 128;flex-algo",
        "IOSXR;interface tunnel-te1| destination 1.1.1.1;MPLS-TE tunnels",
        "IOSXR;mpls traffic-eng| named-tunnels|  tunnel-te T;MPLS-TE tunnels",
        "IOSXR;segment-routing| traffic-eng|  on-demand color 7;SR policies",
        "IOSXR;router isis X| flex-algo 128;flex-algo",
        "JUNOS;set protocols mpls container-label-switched-path C to 1.1.1.1;MPLS-TE tunnels",
        "JUNOS;set routing-options dynamic-tunnels D rsvp-te R;MPLS-TE tunnels",
        "JUNOS;set protocols source-packet-routing source-routing-path P to 1.1.1.1;SR policies",
        "JUNOS;set protocols isis source-packet-routing flex-algorithm 128;flex-algo",
        "SROS;/configure router mpls lsp L admin-state enable;MPLS-TE tunnels",
        "SROS;/configure router segment-routing sr-policies admin-state enable;SR policies",
        "SROS;/configure router isis 0 flexible-algorithms admin-state enable;flex-algo",
        "SROS_CLASSIC;/configure router mpls lsp L sr-te;SR policies",
        "SROS_CLASSIC;/configure router isis rsvp-shortcut;IGP shortcuts"
      })
  void whatSteersTrafficStaysWithItsRouter(
      OneLinkConfig platform, String statements, String feature) throws InputException {
    Repo repo =
        facingFrr(platform.whole("a", "isis") + statements.replace('|', '\n') + "\n", "isis");
    assertEquals(List.of(feature), repo.features());
    assertEquals(List.of(), repo.network().routers().get(1).unmodelled());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "IOS;interface Te0/1| mpls traffic-eng srlg 7",
        "EOS;interface Ethernet1| traffic-engineering srlg DUCT|router traffic-engineering| srlg DUCT 7",
        "IOSXR;srlg| interface Te0/0/0/1|  8 value 7",
        "IOSXR;srlg| group G|  1 value 7| interface Te0/0/0/1|  group|   1 G",
        "JUNOS;set routing-options srlg DUCT srlg-value 7|set protocols mpls interface xe-0/0/1.0 srlg DUCT",
        "SROS;/configure routing-options if-attribute srlg-group DUCT value 7|/configure router mpls interface core srlg-group DUCT { }",
        "SROS_CLASSIC;/configure router if-attribute srlg-group DUCT value 7|/configure router interface core if-attribute srlg-group DUCT"
      })
  void riskGroupsAreTakenOverByNumber(OneLinkConfig platform, String statements)
      throws InputException {
    Repo repo =
        facingFrr(platform.whole("a", "isis") + statements.replace('|', '\n') + "\n", "isis");
    assertEquals(List.of("7"), repo.network().links().get(0).riskGroups());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "IOS;ospf;area 3 range 10.1.0.0 255.255.0.0 cost 40", "FRR;isis;lsp-timers gen-interval 5",
        "NXOS;ospf;log-adjacency-changes detail", "SROS;isis;rsvp-shortcut false"
      })
  void harmlessStatementsDrawNoWarning(OneLinkConfig platform, String protocol, String statement)
      throws InputException {
    assertEquals(
        List.of(), facingFrr(platform.whole("a", protocol, "", statement), protocol).headlines());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "set system host-name c|set interfaces ethernet eth2 address '10.0.0.3/24'|set protocols ospf area 0 network '10.0.0.0/24'",
        "interfaces {|    bonding bond0 {|        address 10.0.0.3/24|    }|}",
        "system {|}|interface ethernet-1/1 {|}",
        "hostname c|interface ethernet1/1/1| no switchport| ip address 10.0.0.3/24| ip ospf 1 area 0|router ospf 1",
        "hostname c|interface 1/1/1| ip address 10.0.0.3/24| ip ospf 1 area 0|router ospf 1",
        "hostname c|interface TenGigabitEthernet 0/1| ip address 10.0.0.3/24|router ospf 1| network 10.0.0.0/24 area 0",
        "hostname c|interface lo|interface xe0| load-interval 30| ip address 10.0.0.3/24|router ospf 1",
        "hostname c|interface gei-0/1/0/1| ip address 10.0.0.3 255.255.255.0|router ospf 1",
        "hostname c|interface ve 10| ip address 10.0.0.3 255.255.255.0| ip ospf area 0|router ospf"
      })
  void anUnknownPlatformIsSkippedByName(String config) throws InputException {
    Repo repo =
        facingFrr(OneLinkConfig.FRR.whole("a", "ospf"), "ospf")
            .with("c.cfg", config.replace('|', '\n'));
    assertEquals(1, repo.headlines().size());
    assertTrue(
        repo.warnings(InputProblem.Kind.FILE_SKIPPED).get(0).startsWith("c.cfg:0: skipped: "),
        repo.headlines().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "JUNOS;set interfaces xe-0/0/1 unit 0 family iso;set interfaces lo0.0 family iso|set interfaces xe-0/0/1 apply-groups CORE;group 'CORE'",
        "IOSXR;'  address-family ipv4 unicast';'  apply-group CORE';group 'CORE'",
        "SROS;' admin-state enable| level-cap';' apply-groups [\"CORE\"]| level-cap';group 'CORE'",
        "FRR;router isis X| is-type level-2-only;!;the IS-IS process"
      })
  void aMissingPartIsAssumedAndNamedOnce(
      OneLinkConfig platform, String cut, String left, String part) throws InputException {
    String config =
        platform
            .whole("a", "isis")
            .replace("\n" + cut.replace('|', '\n'), "\n" + left.replace('|', '\n'));
    Repo repo = facingFrr(config, "isis");
    assertEquals(1, repo.links().size());
    assertEquals(1, repo.headlines().size(), repo.headlines().toString());
    assertTrue(repo.headlines().get(0).startsWith(part + " is not in the config; it is taken to"));
  }

  @Test
  void aMissingGroupMaySettleANetworkType() throws InputException {
    Repo repo =
        repo(
            OneLinkConfig.JUNOS.whole("a", "isis", "apply-groups P2P", ""),
            OneLinkConfig.JUNOS.whole("b", "isis", "point-to-point", ""));
    assertEquals(1, repo.links().size());
    assertTrue(
        repo.headlines()
            .get(0)
            .startsWith("group 'P2P' is not in the config; it is taken to make the ends"));
  }

  @Test
  void anInterfaceInTwoInstancesKeepsItsLink() throws InputException {
    String second = OneLinkConfig.IOSXR.igp("a", "isis", "", "").replace("isis X", "isis RING");
    Repo repo = facingFrr(second + OneLinkConfig.IOSXR.whole("a", "isis"), "isis");
    assertEquals("X", repo.network().routers().get(0).process());
    assertEquals(1, repo.links().size());
  }

  @ParameterizedTest
  @CsvSource({
    "IOS,'',1e8",
    "IOS,bandwidth 10000000,0",
    "IOS,ip ospf cost 1,0",
    "EOS,'',0",
    "NXOS,'',4e10",
    "SROS,'',1e11"
  })
  void onlyACostThatFollowsTheLinkHasAReference(
      OneLinkConfig platform, String statement, double reference) throws InputException {
    assertEquals(
        reference,
        facingFrr(platform.whole("a", "ospf", statement, ""), "ospf")
            .network()
            .links()
            .get(0)
            .first()
            .referenceBandwidth());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a/etc/network/interfaces;auto swp1|iface swp1 inet static|  address 10.0.0.1|  netmask 255.255.255.0|  link-speed 25000;swp1 25G 4*",
        "a/interfaces;iface swp1|address 10.0.0.1/24|bond-slaves glob swp2-3|iface swp2|link-speed 25000|iface swp3|link-speed 25000;swp1 50G 2*",
        "a.startup;ip address add 10.0.0.1/24 dev swp1|systemctl start frr;swp1 10G? 10*",
        "a.startup;/sbin/ifconfig swp1 10.0.0.1 netmask 255.255.255.0 up;swp1 10G? 10*"
      })
  void aLinuxRouterHasItsAddressesInAnotherFile(String file, String text, String end)
      throws InputException {
    Repo repo =
        new Repo(folder)
            .withFarEnd("10.0.0.2/24")
            .with(file, text.replace('|', '\n'))
            .with("a/etc/frr/frr.conf", "router ospf\n network 10.0.0.0/24 area 0\n");
    assertEquals(List.of(end), repo.ends());
    assertEquals("a", repo.network().routers().get(0).name());
  }

  @Test
  void aRouterOfAnotherSiteIsNoPart() throws InputException {
    Repo repo =
        facingFrr(OneLinkConfig.IOS.whole("a", "ospf"), "ospf")
            .with("a.lab.cfg", "interface Te0/1\n ip address 10.9.0.1 255.255.255.0\n");
    assertEquals(1, repo.links().size());
    assertEquals(
        List.of("router a.lab is left out: it runs neither OSPF nor IS-IS"), repo.headlines());
  }

  @Test
  void aRoutedPortOfNxosIsShutIfOthersHaveToBeEnabled() throws InputException {
    String config =
        OneLinkConfig.NXOS.whole("a", "isis").replace("  no shutdown\n", "")
            + "interface breakout module 1 port 1-4 map 10g-4x\n";
    assertEquals(List.of(), facingFrr(config, "isis").headlines());
    assertEquals(
        List.of(),
        facingFrr(config + "interface Ethernet1/2\n  ip router isis X\n  no shutdown\n", "isis")
            .links());
  }
}
