package org.graceful.importers.iosxr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Router;
import org.graceful.importers.Repo;
import org.graceful.importers.SampleConfigs;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XrReaderTest {
  private static final List<String> ENDS =
      List.of(
          "Bundle-Ether1 200G 500*", "TenGigE0/0/0/2.100 10G 30", "TenGigE0/0/0/2.200 2G 1000*");

  @TempDir Path folder;

  private Repo repo(String config) {
    return new Repo(folder).withFarEnd(SampleConfigs.FAR_END).with("a.cfg", config);
  }

  @Test
  void readsIsisWithGroupsBundlesAndUnits() throws InputException {
    Repo repo = repo(SampleConfigs.IOS_XR);
    assertEquals(ENDS, repo.ends());
    Network network = repo.network();
    assertEquals(
        Router.named("a")
            .with(Router.PLATFORM, Platform.IOSXR)
            .with(Router.PROCESS, "CORE")
            .with(Router.MAX_PATHS, 8)
            .with(Router.UNMODELLED, List.of("a separate IPv6 topology")),
        Repo.withoutSetup(network.routers().get(0)));
    assertEquals(
        List.of(new Port("a_TenGigE0-0-0-2", "a", "TenGigE0/0/0/2", 10e9)), network.ports());
    assertEquals(2, network.linksOf(network.ports().get(0)).size());
    assertEquals(
        List.of("HundredGigE0/0/0/0", "HundredGigE0/0/0/1"),
        network.links().get(0).members().stream().map(Member::firstInterface).toList());
    assertEquals(List.of(), repo.warnings(InputProblem.Kind.NOT_UNDERSTOOD));
  }

  @Test
  void readsAConfigThatHasLostItsIndentation() throws InputException {
    assertEquals(ENDS, repo(SampleConfigs.IOS_XR.replaceAll("(?m)^ +", "")).ends());
  }

  @Test
  void ospfInterfacesInheritFromAreaAndProcess() throws InputException {
    Repo repo =
        repo(
            """
            hostname a
            interface Gi0/0/0/0 ipv4 address 10.0.0.1 255.255.255.252
            interface Gi0/0/0/1 ipv4 address 10.0.1.1 255.255.255.252
            interface Gi0/0/0/2 ipv4 address 10.0.2.1 255.255.255.252
            router ospf 1 passive enable
            router ospf 1 cost 50
            router ospf 1 max-metric router-lsa
            router ospf 1 max-metric router-lsa on-startup 300

            router ospf 1 area 0 cost 60
            router ospf 1 area 0 interface GigabitEthernet0/0/0/0 passive disable
            router ospf 1 area 0 interface GigabitEthernet0/0/0/1 passive disable
            router ospf 1 area 0 interface GigabitEthernet0/0/0/1 cost 70
            router ospf 1 area 0 interface GigabitEthernet0/0/0/2
            router ospf 1 vrf RED area 0 interface GigabitEthernet0/0/0/2 passive disable
            """);
    assertEquals(
        List.of("GigabitEthernet0/0/0/0 1G 60*", "GigabitEthernet0/0/0/1 1G 70"), repo.ends());
    assertTrue(repo.network().routers().get(0).overloaded());
  }

  @Test
  void theAddressFamilyOfOspfOpensNoBlock() throws InputException {
    String config =
        "hostname a\ninterface Gi0/0/0/0\nipv4 address 10.0.0.1/30\n!\nrouter ospf 1\naddress-family ipv4 unicast\narea 0\ninterface Gi0/0/0/0\ncost 5\n";
    assertEquals(List.of("GigabitEthernet0/0/0/0 1G 5"), repo(config).ends());
  }

  private Repo withBundleSetting(String setting) {
    return repo(SampleConfigs.IOS_XR + "interface Bundle-Ether1\n bundle " + setting + "\n");
  }

  @Test
  void aLimitOnActiveMembersMattersOnlyBelowTheirNumber() throws InputException {
    assertFalse(withBundleSetting("maximum-active links 2").features().contains("standby members"));
    assertTrue(
        withBundleSetting("maximum-active links 1 hot-standby")
            .features()
            .contains("standby members"));
  }

  @Test
  void aBundleWhoseMembersAreKeptIdleIsNoLink() throws InputException {
    assertEquals(ENDS.subList(1, 3), withBundleSetting("shutdown").ends());
  }

  @Test
  void aMeshOfTunnelsIsOneWarning() throws InputException {
    StringBuilder config = new StringBuilder(SampleConfigs.IOS_XR);
    for (int i = 1; i <= 40; i++) {
      config.append("interface tunnel-te" + i + "\n autoroute announce\n !\n!\n");
    }
    List<String> warnings =
        repo(config.toString()).headlines().stream()
            .filter(line -> line.contains("tunnels"))
            .toList();
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).endsWith("(and 39 more like it)"), warnings.get(0));
  }

  @Test
  void aShortNameIsNoAbbreviation() throws InputException {
    assertEquals(
        "des",
        repo(SampleConfigs.IOS_XR.replace("hostname a", "hostname des"))
            .network()
            .routers()
            .get(0)
            .name());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'(.*)*(.*)*(.*)*(.*)*x|Bundle-Ether.*'",
        "'Bundle-Ether[[:digit:]]{1,5}'",
        "'Bundle-Ether[0-9]{1,5}|Gi[0-9]{1,4}/[0-9]{1,4}/[0-9]{1,4}/[0-9]{1,4}'"
      })
  void aPatternMatchesAsOnTheRouterHoweverItIsWritten(String pattern) throws InputException {
    List<String> expected = repo(SampleConfigs.IOS_XR).ends();
    Repo repo = repo(SampleConfigs.IOS_XR.replace("'Bundle-Ether.*'", pattern));
    assertEquals(expected, repo.ends());
    assertEquals(List.of(), repo.warnings(InputProblem.Kind.NOT_UNDERSTOOD));
  }

  @ParameterizedTest
  @ValueSource(strings = {"'(.*)*\\1x'", "'(?!Gig).*'", "'Bundle['", "'((.{1000}){1000}){1000}'"})
  void aPatternThatCannotBeMatchedQuicklyIsAWarning(String pattern) throws InputException {
    Repo repo = repo(SampleConfigs.IOS_XR.replace("'Bundle-Ether.*'", pattern));
    assertEquals(
        List.of("a.cfg:5: this pattern is not understood; nothing is inherited through it"),
        repo.warnings(InputProblem.Kind.NOT_UNDERSTOOD));
  }

  @Test
  void aGroupThatIsNoLongerAppliedGivesNothing() throws InputException {
    String config =
        """
        hostname a
        group G router ospf '.*' cost 50
        apply-group G
        interface Gi0/0/0/0 ipv4 address 10.0.0.1 255.255.255.252
        router ospf 1 area 0 interface GigabitEthernet0/0/0/0
        """;
    assertEquals(List.of("GigabitEthernet0/0/0/0 1G 50*"), repo(config).ends());
    assertEquals(List.of("GigabitEthernet0/0/0/0 1G 1*"), repo(config + "no apply-group\n").ends());
  }
}
