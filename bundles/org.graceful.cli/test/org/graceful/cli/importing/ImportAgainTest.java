package org.graceful.cli.importing;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.cli.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Imports onto a network file that the user has edited. */
class ImportAgainTest {
  private static final String CIRCUIT = " srlg duct7 carrier \"Fibre\" circuit \"FC-1\"";

  @TempDir Path folder;
  private Path configs;
  private Path network;

  @BeforeEach
  void importATriangle() throws IOException {
    configs = Files.createDirectory(folder.resolve("configs"));
    network = folder.resolve("network.gnl");
    router("a", "1 1 10 0", "3 2 10 0");
    router("b", "1 2 10 0", "2 1 10 0");
    router("c", "2 2 10 0", "3 1 10 0");
    again().assertStatus(0);
  }

  /** Each interface is given as its subnet, host, cost and area. */
  private void router(String name, String... interfaces) throws IOException {
    StringBuilder text = new StringBuilder("frr defaults traditional\nhostname " + name + "\n");
    for (String each : interfaces) {
      text.append(
          "interface eth%1$s\n ip address 10.0.%1$s.%2$s/24\n ip ospf cost %3$s\n ip ospf area %4$s\n"
              .formatted((Object[]) each.split(" ")));
    }
    Files.writeString(configs.resolve(name + ".conf"), text + "router ospf\n");
  }

  private Run again(Object... more) {
    return graceful(
        Stream.concat(Stream.of("import", configs, "-o", network), Stream.of(more)).toArray());
  }

  private String text() throws IOException {
    return Files.readString(network);
  }

  private void edit(Path file, String old, String replacement) throws IOException {
    String text = Files.readString(file);
    assertTrue(text.contains(old), text);
    Files.writeString(file, text.replaceFirst(Pattern.quote(old), replacement));
  }

  private void addEverything() throws IOException {
    edit(network, "network backbone {", "// mine\nnetwork core {");
    edit(network, "router a platform frr", "router a platform frr at 52.3, 4.9");
    edit(network, "link a_b", "link west");
    edit(network, "10G guessed weight 10", "40G /* measured */ weight 10" + CIRCUIT + " // leased");
    edit(
        network,
        "\n}",
        """

          router d planned
          link c_d c -- d capacity 10G weight 5 planned
          destination transit at a, c
        }
        traffic t for core { a -> transit 1G }
        change x on core { traffic t add router d add link c_d }""");
  }

  private void assertAgreesWithConfigs() {
    String said = graceful("check", network).assertStatus(0).err();
    assertFalse(said.contains("config-drift") || said.contains("incomplete-network"), said);
  }

  @Test
  void changesOnlyWhatTheConfigsOwnAndSaysSo() throws IOException {
    addEverything();
    String edited = text();
    again().assertStatus(0).assertErr("up to date").assertErr("Network core: OSPF");
    assertEquals(edited, text());

    router("b", "1 2 25 0", "2 1 10 0");
    again().assertStatus(0).assertErr("changed link west: 'weight 10' is now 'weight 10 / 25'");
    assertEquals(edited.replace("weight 10" + CIRCUIT, "weight 10 / 25" + CIRCUIT), text());

    router("a", "1 1 25 0", "3 2 7 0");
    again().assertStatus(0).assertErr("changed link a_c: 'weight 10' is now 'weight 7 / 10'");
  }

  private void iosRouter(String name, int host, String port) throws IOException {
    Files.writeString(
        configs.resolve(name + ".conf"),
        "version 17.3\nhostname %s\ninterface %s\n ip address 10.0.9.%s 255.255.255.0\n ip ospf cost 5\n ip ospf 1 area 0\nrouter ospf 1\nend\n"
            .formatted(name, port, host));
  }

  @Test
  void aLeasedLinkKeepsACapacityBelowItsPortsUntilAConfigStatesOne() throws IOException {
    Files.delete(network);
    Files.delete(configs.resolve("c.conf"));
    iosRouter("a", 1, "HundredGigE1/0/1");
    iosRouter("b", 2, "HundredGigE1/0/1");
    again().assertStatus(0);
    edit(network, "100G weight 5", "40G weight 5" + CIRCUIT);
    assertAgreesWithConfigs();
    again().assertStatus(0).assertErr("up to date");

    Path next = Files.createDirectory(folder.resolve("next"));
    Files.copy(configs.resolve("a.conf"), next.resolve("a.conf"));
    edit(Files.copy(configs.resolve("b.conf"), next.resolve("b.conf")), "cost 5", "cost 6");
    String change = graceful("diff", configs, next, "--network", network).assertStatus(0).out();
    assertTrue(change.contains("capacity 40G weight") && !change.contains("resize"), change);

    iosRouter("a", 1, "HundredGigE1/0/7");
    again().assertStatus(0);
    assertTrue(text().contains("1/0/7") && text().contains("capacity 40G"), text());

    edit(configs.resolve("a.conf"), " ip ospf cost", " bandwidth 60000000\n ip ospf cost");
    again().assertStatus(0).assertErr("'capacity 40G' is now 'capacity 60G'");

    iosRouter("a", 1, "FourHundredGigE1/0/2");
    iosRouter("b", 2, "FourHundredGigE1/0/2");
    again().assertStatus(0);
    assertTrue(text().contains("capacity 400G"), text());
  }

  @Test
  void aConfirmedCapacityIsAGuessAgainOnceBothPortsAreOthers() throws IOException {
    addEverything();
    edit(configs.resolve("a.conf"), "interface eth1", "interface eth7");
    edit(configs.resolve("b.conf"), "interface eth1", "interface eth7");
    again().assertStatus(0);
    assertTrue(text().contains("-- b \"eth7\" capacity 10G guessed"), text());
  }

  @Test
  void keepsTheEncodingAndTheLineEndings() throws IOException {
    Files.writeString(
        network,
        ("\uFEFF// Z\u00FCrich\n" + text()).replace("\n", "\r\n"),
        StandardCharsets.UTF_16LE);
    router("c", "2 2 10 0", "3 1 10 0", "4 1 10 0");
    router("e", "4 2 10 0");
    again().assertStatus(0).assertErr("added link c_e");
    String text = Files.readString(network, StandardCharsets.UTF_16LE);
    assertTrue(text.startsWith("\uFEFF// Z\u00FCrich\r\n") && text.contains("router e"), text);
    assertFalse(text.replace("\r\n", "").contains("\n"));
  }

  @Test
  void aLinkThatMovesKeepsItsCircuitAndOneThatGoesLeavesItAsAComment() throws IOException {
    addEverything();
    edit(configs.resolve("a.conf"), "interface eth1", "interface eth7");
    again().assertStatus(0);
    assertTrue(
        text()
            .contains(
                "link west a \"eth7\" -- b \"eth1\" capacity 40G weight 10"
                    + CIRCUIT
                    + " // leased"),
        text());
    assertTrue(text().contains("/* measured */"), text());

    router("a", "3 2 10 0");
    again().assertStatus(0).assertErr("removed link west");
    assertTrue(text().contains("  // link west a") && text().contains(CIRCUIT), text());
    assertAgreesWithConfigs();
  }

  @Test
  void aNewAreaJoinsAndItsRangeGoesWithItsLink() throws IOException {
    addEverything();
    router("c", "2 2 10 0", "3 1 10 0", "4 1 10 1", "5 1 10 1");
    edit(configs.resolve("c.conf"), "router ospf", "router ospf\n area 1 range 10.0.4.0/23");
    router("e", "4 2 10 1");
    router("f", "5 2 10 1");
    again().assertStatus(0).assertErr("added range");
    assertAgreesWithConfigs();
    again("--area", 0).assertStatus(2).assertErr("router c is also in area 1");

    Files.delete(configs.resolve("f.conf"));
    again().assertStatus(0).assertErr("removed router f");
    assertAgreesWithConfigs();
  }

  @Test
  void areasThatWereStoredApartStayPartsBesideTheJoinedNetwork() throws IOException {
    router("c", "2 2 10 0", "3 1 10 0", "4 1 10 1");
    router("e", "4 2 10 1");
    String parts = "";
    for (int area = 0; area < 2; area++) {
      parts += graceful("import", configs, "--area", area, "--name", "area" + area).out();
    }
    Files.writeString(network, parts.replaceAll(" unmodelled \".*\"|configs \".*\"|// .*", ""));
    edit(network, "weight 10", "weight 10" + CIRCUIT);

    again().assertStatus(0).assertErr("Added network backbone, which joins area0 and area1");
    assertEquals(3, text().split(CIRCUIT).length, text());
    assertEquals(3, text().split("links in other areas").length, text());
    again().assertStatus(0).assertErr("up to date");
  }

  @Test
  void whatCannotBeMergedIsRefusedWithItsReason() throws IOException {
    addEverything();
    String edited = text();
    Files.move(configs.resolve("a.conf"), folder.resolve("a.conf"));
    again().assertStatus(2).assertErr("'destination transit at a, c' would then have an error");
    assertEquals(edited, text());

    Files.move(folder.resolve("a.conf"), configs.resolve("a.conf"));
    edit(network, "weight 5", "weight");
    again().assertStatus(2).assertErr("has an error");
    again("--force").assertStatus(0);
    assertFalse(text().contains("mine"));
  }

  @Test
  void anotherNetworkReplacesOnlyAnUneditedImport() throws IOException {
    Path table =
        Files.writeString(folder.resolve("links.csv"), "from,to,capacity,weight\nx,y,10G,1\n");
    router("b", "1 2 25 0", "2 1 10 0");
    again().assertStatus(0);
    graceful("import", table, "-o", network).assertStatus(0).assertErr("Replaced the whole file");
    edit(network, "weight 1", "weight 1 srlg duct");
    again().assertStatus(2).assertErr("--force").assertErr("would lose your edits");
  }

  @Test
  void aTopologyFileChangesOnlyWhatItStates() throws IOException {
    addEverything();
    String edited = text();
    Path table =
        Files.writeString(folder.resolve("links.csv"), "from,to,capacity\na,b,\nb,c,\na,c,100G\n");
    graceful("import", table, "-o", network).assertStatus(0);
    assertEquals(
        edited.replace("c \"eth3\" capacity 10G guessed", "c \"eth3\" capacity 100G"), text());
  }

  @Test
  void aDumpChangesWeightsAndKeepsWhatOnlyConfigsTell() throws IOException {
    String own =
        """
        network n {
          protocol isis
          level 2
          router a platform junos paths 1 keeps overload "timeout 300"
          router b platform iosxr process CORE unmodelled "SR policies"
          link west a "ae0.0" -- b "BE1" weight 10 srlg duct { member m capacity 10G }
        }
        """;
    Files.writeString(network, own);
    Path dump =
        Files.writeString(
            folder.resolve("dump.txt"),
            """
            IS-IS Level-2 Link State Database:
            LSPID                 LSP Seq Num  LSP Checksum  LSP Holdtime/Rcvd      ATT/P/OL
            a.00-00             * 0x00000007   0x8A6D                 403/*         0/0/0
              Hostname: a
              Metric: 10         IS-Extended b.00
            b.00-00               0x00000007   0x8A6D                 403/1200      0/0/0
              Hostname: b
              Metric: 30         IS-Extended a.00
            """);
    graceful("import", dump, "-o", network).assertStatus(0);
    assertEquals(own.replace("weight 10", "weight 10 / 30"), text());
  }

  @Test
  void aTrafficTableIsDeclaredOnce() throws IOException {
    addEverything();
    Path table = Files.writeString(folder.resolve("t.csv"), "from,to,mbps\na,b,5\n");
    again(table).assertStatus(0).assertErr("Added traffic t_2");
    again(table).assertStatus(0).assertErr("up to date");
    assertTrue(text().contains("traffic t_2 for core from \"t.csv\""), text());
  }

  @Test
  void membersThatNoConfigShowsStayThoughOneIsAGuess() throws IOException {
    edit(
        network,
        "capacity 10G guessed weight 10",
        "weight 10 minimum members 2 { member m1 capacity 40G member m2 capacity 40G guessed }");
    String edited = text();

    again().assertStatus(0).assertErr("up to date");
    assertEquals(edited, text());
  }

  @Test
  void theMarkForAMinimumThatWasNotModelledGoes() throws IOException {
    String plain = text();
    edit(network, "a platform frr", "a platform frr unmodelled \"a bundle's minimum of links\"");

    again().assertStatus(0);
    assertEquals(plain, text());
  }

  @Test
  void anUneditedFileIsNotReplacedIfThatWouldLoseItsTraffic() throws IOException {
    again(Files.writeString(folder.resolve("t.csv"), "from,to,mbps\na,c,5\n")).assertStatus(0);
    String before = text();
    Files.delete(configs.resolve("c.conf"));

    again().assertStatus(2).assertErr("would lose its traffic");
    assertEquals(before, text());
  }

  @Test
  void membersArePairedAsTheirDescriptionsNowSay() throws IOException {
    Files.delete(network);
    Files.delete(configs.resolve("c.conf"));
    bundle("uplink", "uplink");
    again().assertStatus(0);

    bundle("PEER Te0/1", "PEER Te0/2");
    again().assertStatus(0);
    assertTrue(text().contains("0/1\" -- \"TenGigabitEthernet0/1\""), text());

    bundle("PEER Te0/2", "PEER Te0/1");
    graceful("check", network)
        .assertErr("has TenGigabitEthernet0/2 at a cabled to TenGigabitEthernet0/1 at b");
    again().assertStatus(0);
    assertTrue(text().contains("0/1\" -- \"TenGigabitEthernet0/2\""), text());
    graceful("check", network, "--strict").assertStatus(0);
  }

  @Test
  void aMembersCircuitIsNoDriftAndOutlastsNewCabling() throws IOException {
    Files.delete(network);
    Files.delete(configs.resolve("c.conf"));
    bundle("PEER Te0/1", "PEER Te0/2");
    again().assertStatus(0);
    String lease = " carrier \"Fibre\" circuit \"F-1\"";
    Files.writeString(network, text().replaceFirst("member .*? capacity 10G", "$0" + lease));
    graceful("check", network, "--strict").assertStatus(0);
    again().assertStatus(0).assertErr("up to date");

    bundle("PEER Te0/2", "PEER Te0/1");
    again().assertStatus(0);
    assertTrue(text().contains("0/1\" -- \"TenGigabitEthernet0/2\" capacity 10G" + lease), text());
  }

  @Test
  void aPortThatIsNowCabledToAnotherMemberLeavesItsOldOne() throws IOException {
    Files.delete(network);
    Files.delete(configs.resolve("c.conf"));
    bundle("PEER Te0/1", "PEER Te0/2");
    again().assertStatus(0);
    Files.writeString(network, "// Edited.\n" + text());

    Path a = configs.resolve("a.conf");
    Path b = configs.resolve("b.conf");
    bundle("PEER Te0/2", "PEER Te0/1");
    Files.writeString(a, Files.readString(a).replace("b Te0/2", "uplink"));
    Files.writeString(b, Files.readString(b).replace("a Te0/1", "uplink"));
    again().assertStatus(0);

    assertTrue(
        text()
            .contains(
                "member TenGigabitEthernet0-2 \"TenGigabitEthernet0/2\" -- \"TenGigabitEthernet0/1\""),
        text());
    assertEquals(1, text().split("-- \"TenGigabitEthernet0/1\"", -1).length - 1, text());
    graceful("check", network, "--strict").assertStatus(0);
  }

  /**
   * Makes a and b IOS routers with a bundle between them, whose members have those descriptions.
   */
  private void bundle(String first, String second) throws IOException {
    String config =
        """
        hostname %s
        interface Port-channel1
         ip address 10.1.1.%s 255.255.255.252
        interface TenGigabitEthernet0/1
         description %s
         channel-group 1 mode active
        interface TenGigabitEthernet0/2
         description %s
         channel-group 1 mode active
        router ospf 1
         network 10.0.0.0 0.255.255.255 area 0
        """;
    Files.writeString(
        configs.resolve("a.conf"), config.formatted("a", 1, first, second).replace("PEER", "b"));
    Files.writeString(
        configs.resolve("b.conf"), config.formatted("b", 2, first, second).replace("PEER", "a"));
  }
}
