package org.graceful.importers.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Levels;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Protocol;
import org.graceful.importers.Repo;
import org.graceful.importers.pipeline.ImportOptions;
import org.graceful.importers.pipeline.Importer;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigsTest {
  @TempDir Path folder;
  private Repo repo;

  @BeforeEach
  void start() {
    repo = new Repo(folder);
  }

  /** An IOS router in OSPF area 0; each interface is an address and any further statements. */
  private void router(String name, String... interfaces) {
    StringBuilder text = new StringBuilder("version 15.2\nhostname " + name + "\n");
    for (int i = 0; i < interfaces.length; i++) {
      text.append("interface Gi0/" + i + "\n ip " + interfaces[i].replace("; ", "\n ") + "\n");
    }
    repo.with(
        name + ".cfg",
        text
            + "interface Loopback0\n ip address 9.9.9.9/32\nrouter ospf 1\n network 0.0.0.0 255.255.255.255 area 0\n");
  }

  private List<String> links() throws InputException {
    return repo.network().links().stream().map(Link::name).toList();
  }

  @Test
  void twoRoutersOnASubnetMakeALinkAndThreeALan() throws InputException {
    router("r10", "address 10.0.0.0/31", "address 10.1.0.1/24", "address 10.0.0.2/31");
    router(
        "r2",
        "address 10.0.0.1/31",
        "address 10.1.0.2/24",
        "address 10.0.0.3/31",
        "address 10.2.0.1/24");
    router("r3", "address 10.1.0.3/24", "address 10.2.0.2/24");
    assertEquals(
        List.of(
            "r2_r3",
            "r2_r10_GigabitEthernet0-0",
            "r2_r10_GigabitEthernet0-2",
            "r2_lan_10.1.0.0",
            "r3_lan_10.1.0.0",
            "r10_lan_10.1.0.0"),
        links());
    assertEquals(List.of(), repo.imported().warnings());
  }

  @Test
  void theLikeliestCauseDoesNotDependOnWhatARouterIsCalled() throws InputException {
    router("router", "address 10.0.0.1/30");
    String alarm = repo.imported().report().alarm().orElseThrow().message();
    assertTrue(alarm.endsWith("cause: the neighbours' configs are not among the inputs"), alarm);
  }

  @Test
  void saysWhyAnInterfaceHasNoNeighbour() throws InputException {
    router(
        "a",
        "address 10.0.0.1/30",
        "address 10.0.1.1/30",
        "address 10.0.2.1/30",
        "address 10.0.3.1/30");
    router(
        "b",
        "address 10.0.0.2/30",
        "address 10.0.1.2/30; shutdown",
        "address 10.0.2.2/30; ip ospf 1 area 5");
    assertEquals(
        List.of(
            "a.cfg:5: a GigabitEthernet0/1 has no OSPF neighbour: b GigabitEthernet0/1 is shut down",
            "a.cfg:7: a GigabitEthernet0/2 has no OSPF neighbour: b GigabitEthernet0/2 is in OSPF area 0.0.0.5",
            "a.cfg:9: a GigabitEthernet0/3 has no OSPF neighbour: no other config has an address in 10.0.3.0/30",
            "b.cfg:8: b GigabitEthernet0/2 has no OSPF neighbour: a GigabitEthernet0/2 is in OSPF area 0.0.0.0"),
        repo.warnings(InputProblem.Kind.NO_NEIGHBOUR));
  }

  @Test
  void pairsUnnumberedInterfacesOnlyWhereDescriptionsLeaveNoDoubt() throws InputException {
    String unnumbered = "unnumbered Lo0; description ";
    router(
        "a",
        unnumbered + "to b Gi0/1",
        unnumbered + "to b Gi0/0",
        unnumbered + "to c",
        unnumbered + "to d",
        unnumbered + "to d");
    router("b", unnumbered + "P2P_a_GigabitEthernet0/1", unnumbered + "P2P_a_GigabitEthernet0/0");
    router("c", unnumbered + "A.example.net");
    router("d", unnumbered + "to a", unnumbered + "to a");
    assertEquals(List.of("a_b_GigabitEthernet0-0", "a_b_GigabitEthernet0-1", "a_c"), links());
    assertEquals("GigabitEthernet0/1", repo.network().links().get(0).second().interfaceName());
    assertEquals(4, repo.warnings(InputProblem.Kind.NO_NEIGHBOUR).size());
  }

  @Test
  void aSubnetThatIsUsedTwiceMakesNoLan() throws InputException {
    router("a", "address 10.0.0.1/30", "address 10.1.0.1/30");
    router("b", "address 10.0.0.2/30", "address 10.1.0.2/30");
    router("c", "address 10.1.0.1/30");
    assertEquals(List.of("a_b"), links());
    assertTrue(
        repo.warnings(InputProblem.Kind.LEFT_OUT)
            .toString()
            .contains("has the same address as a GigabitEthernet0/1"));
  }

  @Test
  void areasAreJoinedAndEachIslandIsANetworkOfItsOwn() throws InputException {
    router("a", "address 10.0.0.1/30", "address 10.1.0.1/30; ip ospf 1 area 1");
    router("b", "address 10.0.0.2/30");
    router("c", "address 10.1.0.2/30; ip ospf 1 area 0.0.0.1");
    router("x", "address 10.2.0.1/30");
    router("y", "address 10.2.0.2/30");
    Importer importer = Importer.open(List.of(folder), Progress.NONE);
    assertEquals(List.of("n_ospf", "n_area0"), names(importer, ImportOptions.named("n")));
    assertEquals(List.of("n"), names(importer, new ImportOptions("n", null, null, null, "a")));
    assertEquals(
        List.of("n"),
        names(importer, new ImportOptions("n", Protocol.OSPF, "0.0.0.1", null, null)));
    InputException none =
        assertThrows(
            InputException.class,
            () -> importer.run(new ImportOptions(null, null, "7", null, null)));
    assertTrue(none.reason().contains("OSPF area 0.0.0.1 around a (2 routers, 1 link)"));
  }

  private static List<String> names(Importer importer, ImportOptions options)
      throws InputException {
    return importer.run(options).networks().stream().map(Network::name).toList();
  }

  private void isisRouter(String name, int host, String area) {
    repo.with(
        name + ".cfg",
        "hostname "
            + name
            + "\ninterface Gi0/0\n ip address 10.0.0."
            + host
            + " 255.255.255.252\n ip router isis\nrouter isis\n net "
            + area
            + ".0000.0000.000"
            + host
            + ".00\n");
  }

  private List<String> featuresAtLevel(int level) throws InputException {
    return Importer.open(List.of(folder), Progress.NONE)
        .run(new ImportOptions(null, null, null, level, null))
        .networks()
        .get(0)
        .routers()
        .get(0)
        .unmodelled();
  }

  @Test
  void levelsAreJoinedButLevelOneNeedsACommonArea() throws InputException {
    isisRouter("a", 1, "49.0001");
    isisRouter("b", 2, "49.0001");
    assertEquals(Levels.BOTH, repo.network().links().get(0).levels());
    assertEquals(List.of(), featuresAtLevel(1), "level 2 only repeats it");
    assertEquals(List.of("links in other areas or levels"), featuresAtLevel(2));

    isisRouter("b", 2, "49.0002");
    assertEquals(2, repo.network().igp().level());
    assertEquals(List.of(), repo.imported().warnings());
  }

  @Test
  void namesBothEndsOfAMemberOnlyIfTheCablingIsKnown() throws InputException {
    String bundle =
        "hostname %s\ninterface Po1\n ip address 10.0.0.%s 255.255.255.252\n ip ospf 1 area 0\nrouter ospf 1\n";
    String member = "interface Te1/%s\n channel-group 1 mode on\n description %s\n";
    repo.with(
        "a.cfg",
        bundle.formatted("a", "1") + member.formatted("1", "b Te1/2") + member.formatted("2", "b"));
    repo.with(
        "b.cfg",
        bundle.formatted("b", "2") + member.formatted("1", "a") + member.formatted("2", "a Te1/1"));
    List<Member> members = repo.network().links().get(0).members();
    assertEquals("TenGigabitEthernet1/2", members.get(0).secondInterface());
    assertNull(members.get(1).secondInterface());
  }

  @Test
  void aBundleHasNoMoreMembersThanItsEndOfUnknownSpeed() throws InputException {
    String member = "interface Hu1/%s\n channel-group 1 mode on\n";
    repo.with(
        "a.cfg",
        "hostname a\ninterface Po1\n ip address 10.0.0.1 255.255.255.252\n ip ospf 1 area 0\nrouter ospf 1\n"
            + member.formatted(1)
            + member.formatted(2)
            + member.formatted(3));
    repo.with(
        "b.conf",
        """
        set system host-name b
        set interfaces et-0/0/0 gigether-options 802.3ad ae0
        set interfaces et-0/0/1 gigether-options 802.3ad ae0
        set interfaces ae0 unit 0 family inet address 10.0.0.2/30
        set protocols ospf reference-bandwidth 1000g
        set protocols ospf area 0 interface ae0.0
        """);
    Link link = repo.network().links().get(0);
    assertEquals(List.of(100e9, 100e9), link.members().stream().map(Member::capacity).toList());
    assertEquals(200e9, link.capacity());
    assertEquals(5, link.second().weight());
  }

  @Test
  void saysWhichFilesItSkips() throws InputException {
    router("a", "address 10.0.0.1/30");
    router("b", "address 10.0.0.2/30");
    repo.with(
            "huawei.cfg",
            "sysname n\ninterface GigabitEthernet0/0/1\n ip address 10.0.0.3 255.255.255.0\n")
        .with("notes.txt", "call the NOC")
        .with("README.md", "x")
        .with(".git/config", "x");
    List<String> skipped = repo.warnings(InputProblem.Kind.FILE_SKIPPED);
    assertEquals(2, skipped.size());
    assertTrue(
        skipped
            .get(0)
            .startsWith("huawei.cfg:0: skipped: is for a platform that is not supported"));
  }

  @Test
  void refusesTwoConfigsOfOneRouter() {
    router("a", "address 10.0.0.1/30");
    repo.with("copy/a.cfg", "version 15.2\nhostname a\ninterface Gi0/0\n ip address 10.0.0.1/30\n");
    assertTrue(repo.error().contains("router 'a' is also in a.cfg"));
  }

  @Test
  void canBeCancelled() {
    router("a", "address 10.0.0.1/30");
    assertThrows(CancellationException.class, () -> Configs.read(List.of(folder), () -> true));
  }
}
