package org.graceful.importers.ios;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.importers.Repo;
import org.graceful.importers.SampleConfigs;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IosReaderTest {
  private static final String TWO_LINKS =
      """
      hostname a
      interface Gi0/0
       ip address 10.0.0.1 255.255.255.252
      interface Gi0/1
       ip address 10.0.1.1 255.255.255.252
      router ospf 1
       network 10.0.0.0 0.255.255.255 area 0
      """;

  @TempDir Path folder;

  private Repo repo(String config) {
    return new Repo(folder).withFarEnd(SampleConfigs.FAR_END).with("a.cfg", config);
  }

  private static Router router(Platform platform, String process, int paths, boolean overloaded) {
    return Router.named("a")
        .with(Router.PLATFORM, platform)
        .with(Router.PROCESS, process)
        .with(Router.MAX_PATHS, paths)
        .with(Router.OVERLOADED, overloaded);
  }

  @Test
  void readsIos() throws InputException {
    Repo repo = repo(SampleConfigs.IOS);
    assertEquals(
        List.of("GigabitEthernet0/0 1G 10*", "GigabitEthernet0/1 300M 33*", "Port-channel1 20G 25"),
        repo.ends());
    assertEquals(
        router(Platform.IOS, "7", 4, false), Repo.withoutSetup(repo.network().routers().get(0)));
    assertEquals(List.of(), repo.warnings(InputProblem.Kind.NOT_UNDERSTOOD));
  }

  @Test
  void readsARouterWithThousandsOfSubscriberInterfaces() throws InputException {
    String unit = "interface Gi9/9.%s\n description" + " word".repeat(100) + "\n!\n";
    String units =
        IntStream.rangeClosed(1, 5000).mapToObj(unit::formatted).collect(Collectors.joining());
    assertEquals(repo(SampleConfigs.IOS).ends(), repo(units + SampleConfigs.IOS).ends());
  }

  @Test
  void theLastStatementCountsAcrossRangesAndRepeatedSections() throws InputException {
    Repo repo =
        repo(
            """
            hostname a
            interface range Gi0/0 - 1
             ip ospf cost 5
             shutdown
            interface Gi0/0
             ip address 10.0.0.1 255.255.255.252
             ip ospf cost 7
             no shutdown
            interface Gi0/1
             ip address 10.0.1.1 255.255.255.252
             no shutdown
             shutdown
            interface Gi0/0
             no ip ospf cost
             ip ospf cost 5
            router ospf 1
             network 10.0.0.0 0.255.255.255 area 0
            """);
    assertEquals(List.of("GigabitEthernet0/0 1G 5"), repo.ends());
  }

  @Test
  void readsEos() throws InputException {
    Repo repo = repo(SampleConfigs.EOS);
    assertEquals(List.of("Ethernet1 100G 10*", "Ethernet2 10G? 40"), repo.ends());
    assertEquals(router(Platform.EOS, "1", 8, false), repo.network().routers().get(0));
  }

  @Test
  void readsFrrWhoseCostsAreRounded() throws InputException {
    Repo repo = repo(SampleConfigs.FRR);
    assertEquals(List.of("eth0 10G? 10*", "eth1 40G 3*"), repo.ends());
    assertEquals(
        router(Platform.FRR, null, Router.ALL_PATHS, true), repo.network().routers().get(0));
    assertEquals(
        List.of("a.cfg:4: the weight 10 of a eth0 follows from a guessed speed of 10G"),
        repo.warnings(InputProblem.Kind.ASSUMED));
  }

  @Test
  void readsAConfigAsItIsTyped() throws InputException {
    Repo repo =
        repo(
            """
            host a
            int gi 0/0
            ip add 10.0.0.1 255.255.255.252
            duplex full
            ip ospf cost 5
            no shut
            int fa0/1
            ip add 10.0.1.1 255.255.255.252
            band 10000
            int Te0/2
            ip add 10.0.2.1 255.255.255.252
            shut
            router ospf 1
            net 10.0.0.0 255.255.0.0 area 0
            a(config)#int GigabitEthernet0/0
            a(config-if)#ip ospf cost 6
            """);
    assertEquals(List.of("FastEthernet0/1 10M 10*", "GigabitEthernet0/0 1G 6"), repo.ends());
  }

  @Test
  void readsIsisByLevelAndLeavesIpv6Alone() throws InputException {
    Repo repo =
        repo(
            """
            hostname a
            interface Gi0/0
             ip address 10.0.0.1 255.255.255.252
             ip router isis
             isis metric 11 level-1
             isis metric 22 level-2
             isis ipv6 metric 33
            interface Gi0/1
             ip address 10.0.1.1 255.255.255.252
             ip router isis
            interface Gi0/2
             ip address 10.0.2.1 255.255.255.252
             ip router isis
             isis metric maximum
            interface Gi0/3
             ip address 10.0.3.1 255.255.255.252
             ip router isis
             isis circuit-type level-1
            router isis
             metric-style wide
             metric 400 level-2
             address-family ipv6
              maximum-paths 1
              set-overload-bit
             exit-address-family
             maximum-paths 6
            """);
    assertEquals(List.of("GigabitEthernet0/0 1G 22", "GigabitEthernet0/1 1G 400*"), repo.ends());
    assertEquals(new Igp(Protocol.ISIS_WIDE, null, 2), repo.network().igp());
    assertEquals(
        router(Platform.IOS, null, 6, false), Repo.withoutSetup(repo.network().routers().get(0)));
    assertTrue(
        repo.warnings(InputProblem.Kind.LEFT_OUT)
            .get(0)
            .contains("GigabitEthernet0/2 is left out in both directions"));
  }

  @Test
  void warnsOfRoutingStatementsThatItCannotFollowWithoutQuotingThem() throws InputException {
    Repo repo =
        repo(
            """
            hostname a
            interface Gi0/0
             ip address 10.0.0.1 255.255.255.252
             ip ospf cost 70000
             ip ospf 1 area 0
            router ospf 1
             hunter2
             area 1 virtual-link 1.1.1.1 authentication-key hunter2
            """);
    String ignored = ": this OSPF statement is not understood and was ignored";
    assertEquals(
        List.of("a.cfg:4" + ignored, "a.cfg:7" + ignored),
        repo.warnings(InputProblem.Kind.NOT_UNDERSTOOD));
    assertTrue(
        repo.warnings(InputProblem.Kind.NOT_MODELLED)
            .get(0)
            .startsWith("a.cfg:8: virtual links are not modelled"));
  }

  @Test
  void joinsTheFilesOfFrrsDaemons() throws InputException {
    Repo repo =
        new Repo(folder)
            .withFarEnd(SampleConfigs.FAR_END)
            .with("a/zebra.conf", "hostname zebra\ninterface eth0\n ip address 10.0.0.1/30\n")
            .with(
                "a/ospfd.conf",
                "hostname ospfd\ninterface eth0\n ip ospf cost 4\nrouter ospf\n network 10.0.0.0/8 area 0\n");
    assertEquals(List.of("eth0 10G? 4"), repo.ends());
    assertEquals("a", repo.network().routers().get(0).name());
  }

  @Test
  void refusesTwoConfigsInOneFile() {
    assertTrue(repo(SampleConfigs.IOS + "hostname b\n").error().contains("second host name"));
  }

  @Test
  void aPortThatOffersOneSpeedHasThatSpeed() throws InputException {
    String config =
        """
        hostname a
        interface defaults
           mtu 9000
        interface Ethernet1/1
           speed auto 40gfull
           no switchport
           ip address 10.0.0.1/30
           ip ospf area 0.0.0.0
        router ospf 1
           graceful-restart-helper
        """;
    Repo repo = new Repo(folder).withFarEnd("10.0.0.2/30").with("a.cfg", "no aaa root\n" + config);
    assertEquals(List.of("Ethernet1/1 40G 10*"), repo.ends());
    assertEquals(List.of(), repo.warnings(InputProblem.Kind.NOT_UNDERSTOOD));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "no interface Gi0/1",
        "default interface range Gi0/1 - 2",
        "no router ospf 1\nrouter ospf 1\n network 10.0.0.0 0.0.0.3 area 0"
      })
  void aRemovedSectionIsGoneUntilItIsTypedAgain(String removal) throws InputException {
    assertEquals(List.of("GigabitEthernet0/0 1G 1*"), repo(TWO_LINKS + removal + "\n").ends());
    assertEquals(2, repo(TWO_LINKS + removal + "\n" + TWO_LINKS).ends().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"no interface Po1", "line vty 0 4\n!\n no interface Po1.10"})
  void aSubinterfaceGoesByItselfOrWithItsParent(String removal) throws InputException {
    String config = TWO_LINKS + "interface Po1.10\n ip address 10.0.2.1 255.255.255.252\n";
    assertEquals(3, repo(config).ends().size());
    assertEquals(2, repo(config + removal + "\n").ends().size());
  }

  @Test
  void aRemovedProcessIsNotAssumedForInterfacesThatStillNameIt() throws InputException {
    String config = TWO_LINKS + "interface Gi0/1\n ip router isis\nrouter isis\nno router isis\n";
    assertEquals(repo(TWO_LINKS).ends(), repo(config).ends());
    assertEquals(List.of(), repo(config).warnings(InputProblem.Kind.ASSUMED));
    assertEquals(1, repo(config).warnings(InputProblem.Kind.LEFT_OUT).size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "no router rip",
        "no feature isis",
        "no router-id",
        "mpls ldp\n no interface Gi0/1"
      })
  void turningOffSomethingElseChangesNothing(String lines) throws InputException {
    Repo repo = repo(TWO_LINKS + lines + "\n");
    assertEquals(2, repo.ends().size());
    assertEquals(List.of(), repo.warnings(InputProblem.Kind.NOT_UNDERSTOOD));
    assertEquals(List.of(), repo.warnings(InputProblem.Kind.NOT_MODELLED));
  }

  @ParameterizedTest
  @CsvSource({
    "no ip routing, ip routing",
    "a(config)#no ip routing, a(config)#ip routing",
    "' no ip  routing', ip routing",
    "no feature ospf, feature ospf",
    "system mode maintenance, no system mode maintenance"
  })
  void aStopOfRoutingIsReportedUnlessItIsTakenBack(String stop, String start)
      throws InputException {
    String stopped = TWO_LINKS + "exit\n" + stop + "\n";
    assertEquals(1, repo(stopped).warnings(InputProblem.Kind.NOT_UNDERSTOOD).size());
    assertEquals(
        List.of(), repo(stopped + start + "\n").warnings(InputProblem.Kind.NOT_UNDERSTOOD));
  }
}
