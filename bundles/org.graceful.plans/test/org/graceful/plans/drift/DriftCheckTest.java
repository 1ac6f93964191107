package org.graceful.plans.drift;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DriftCheckTest {
  private static final String NETWORK =
      """
      network n {
        protocol ospf
        configs "configs"
        router a paths 4 at 51, 0
        router b paths 4 // the hub
        router c paths 4
        link C1 b "Gi0/0" -- a capacity 1G weight 1 srlg duct // leased
        link C2 b -- c capacity 1G weight 1
      }
      """;

  @TempDir Path folder;
  private final PlanChecker checker = new PlanChecker();

  @BeforeEach
  void start() throws IOException {
    Files.createDirectory(folder.resolve("configs"));
    router("a", "0 1.1/30");
    router("b", "0 1.2/30", "1 2.1/30");
    router("c", "0 2.2/30");
    write(NETWORK);
  }

  /** Each interface is its number, the end of its address, and any further statements. */
  private void router(String name, String... interfaces) throws IOException {
    StringBuilder text = new StringBuilder("version 15.2\nhostname " + name + "\n");
    for (String each : interfaces) {
      text.append(
          "interface Gi0/"
              + each.replaceFirst(" ", "\n ip address 10.0.").replace("; ", "\n ")
              + "\n");
    }
    Files.writeString(
        folder.resolve("configs/" + name + ".cfg"),
        text + "router ospf 1\n network 10.0.0.0 0.0.255.255 area 0\n");
  }

  private void write(String text) throws IOException {
    Files.writeString(folder.resolve("network.gnl"), text);
  }

  private CheckedFile check(String name) {
    return checker.check(folder.resolve(name), Sources.DISK, Depth.FULL, Progress.NONE);
  }

  private List<String> messages() {
    return check("network.gnl").diagnostics().stream().map(Diagnostic::message).toList();
  }

  /** Applies the last fix of the first warning, which must leave none, and returns the text. */
  private String fix() throws IOException {
    CheckedFile file = check("network.gnl");
    List<Fix> fixes = file.diagnostics().get(0).fixes();
    String text = TextEdit.apply(file.source().text(), fixes.get(fixes.size() - 1).edits());
    write(text);
    assertEquals(List.of(), messages(), text);
    return text;
  }

  @Test
  void namesAbbreviationsAndTheOrderOfEndsAreNoDrift() {
    assertEquals(List.of(), messages());
    assertTrue(check("network.gnl").dependencies().contains(folder.resolve("configs")));
  }

  @Test
  void aWeightIsFlaggedAndOnlyItIsReplaced() throws IOException {
    router("a", "0 1.1/30; ip ospf cost 25");
    assertEquals(List.of("In the configs, link C1 has the weight 25 at a, not 1."), messages());
    assertEquals(
        NETWORK.replace("weight 1 srlg", "weight 1 default reference 100M / 25 srlg"), fix());
  }

  @Test
  void aShutLinkIsRemoved() throws IOException {
    router("c", "0 2.2/30; shutdown");
    assertEquals(List.of("In the configs, link C2 is missing, shut down or passive."), messages());
    assertEquals(NETWORK.replace("  link C2 b -- c capacity 1G weight 1\n", ""), fix());
  }

  @Test
  void aNewLinkBringsItsRouterAndKeepsTheLineEndings() throws IOException {
    write(NETWORK.replace("\n", "\r\n"));
    router("c", "0 2.2/30", "1 3.1/30");
    router("d", "0 3.2/30");
    assertEquals(
        List.of(
            "The configs have a link that the network lacks: c GigabitEthernet0/1 -- d GigabitEthernet0/0."),
        messages());
    assertTrue(
        fix().contains("  router c paths 4\r\n  router d platform ios process 1 paths 4\r\n"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void oneFixTakesOverEverything(boolean onOneLine) throws IOException {
    String text = NETWORK.replace("router a paths 4", "router a");
    write(onOneLine ? text.replaceAll("//.*", "").replace('\n', ' ') : text);
    Files.delete(folder.resolve("configs/c.cfg"));
    router("a", "0 1.1/30; bandwidth 500000", "1.1 4.1/24", "1.2 5.1/30");
    router("b", "0 1.2/30", "2 4.2/24");
    router("d", "0 4.3/24", "1 5.2/30");
    assertEquals(7, messages().size(), messages().toString());
    String mended = fix();
    assertTrue(mended.contains("capacity 500M weight 1 default srlg duct"), mended);
    assertTrue(mended.contains("router a platform ios at 51, 0 process 1 paths 4"), mended);
  }

  @Test
  void plannedEquipmentDriftsOnlyOnceItIsInService() throws IOException {
    write(NETWORK.replace("}", "  link C3 a -- c capacity 1G weight 1 planned\n}"));
    assertEquals(List.of(), messages());
    router("a", "0 1.1/30", "1 3.1/30");
    router("c", "0 2.2/30", "1 3.2/30");
    assertEquals(List.of("In the configs, link C3 is in service."), messages());
    assertFalse(fix().contains("planned"));
  }

  @Test
  void aChangeInAnotherFileIsWarned() throws IOException {
    router("a", "0 1.1/30; ip ospf cost 25");
    Files.writeString(
        folder.resolve("change.gnl"),
        "import \"network.gnl\" traffic t for n { a -> b 1M } change c on n { traffic t maintain link C2 }");
    CheckedFile file = check("change.gnl");
    assertEquals(
        List.of(
            "This network differs from its configs in 1 place. That does not alter this change's loads or commands. See network.gnl, line 7."),
        file.diagnostics().stream().map(Diagnostic::message).toList());
    assertEquals(1, file.changes().size());
  }

  @Test
  void seesAnEditToConfigsThatItHasCached() throws IOException {
    for (String router : List.of("a", "b", "c")) {
      Files.setLastModifiedTime(
          folder.resolve("configs/" + router + ".cfg"), FileTime.fromMillis(0));
    }
    assertEquals(List.of(), messages());
    router("a", "0 1.1/30; ip ospf cost 5");
    assertEquals(1, messages().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"absent", "network.gnl", "private", "https://example.net/configs"})
  void saysWhyItCannotCompareAndQuotesNothing(String path) throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("private")).resolve("key"), "CANARY");
    write(NETWORK.replace("\"configs\"", "\"" + path + "\""));
    assertEquals(
        List.of(Code.UNREADABLE_CONFIGS),
        check("network.gnl").diagnostics().stream().map(Diagnostic::code).toList());
    assertFalse(messages().toString().contains("CANARY"));
  }

  private List<Code> codes() {
    return check("network.gnl").diagnostics().stream().map(Diagnostic::code).toList();
  }

  @Test
  void whatAnEarlierImportLeftOutIsNoDriftButCanBeAdded() throws IOException {
    router("c", "0 2.2/30; ip policy route-map M; mpls traffic-eng srlg 7");
    assertEquals(List.of(Code.INCOMPLETE_NETWORK), codes());
    String text = fix();
    assertTrue(text.contains("router c paths 4 unmodelled \"policy routing\"\n"), text);
    assertTrue(text.contains("weight 1 srlg 7\n"), text);
  }

  @Test
  void aFeatureThatIsGoneIsDriftAndOneOfTheUsersOwnIsNot() throws IOException {
    write(
        NETWORK.replace(
            "router c paths 4", "router c paths 4 unmodelled \"SR policies\", \"a scrubber\""));
    assertEquals(List.of("In the configs, router c no longer has SR policies."), messages());
    assertTrue(fix().contains("paths 4 unmodelled \"a scrubber\"\n"));
  }

  @Test
  void aReferenceThatTheRouterDoesNotUseIsDrift() throws IOException {
    write(
        NETWORK.replace(
            "-- c capacity 1G weight 1", "-- c capacity 1G weight 1 default reference 1G"));
    assertEquals(List.of(Code.CONFIG_DRIFT), codes());
    assertTrue(fix().contains("weight 1 default reference 100M\n"));
  }

  /** Three routers with IPv6 on link-local addresses, which only the network file pairs. */
  private void linkLocal(String style, String network) throws IOException {
    for (String name : List.of("a", "b", "c")) {
      Files.writeString(
          folder.resolve("configs/" + name + ".cfg"),
          "frr defaults traditional\nhostname %s\ninterface eth1\n ipv6 router isis 1\n%srouter isis 1\n is-type level-2-only\n%s"
              .formatted(
                  name,
                  name.equals("b") ? "interface eth2\n ipv6 router isis 1\n" : "",
                  name.equals("a") ? style : ""));
    }
    write(
        "network n {\n"
            + network
            + "\nrouter b\nrouter c\nconfigs \"configs\"\n"
            + "link C1 a \"eth1\" -- b \"eth2\" capacity 1G weight 10\nlink C2 b \"eth1\" -- c \"eth1\" capacity 1G weight 10\n}\n");
  }

  @Test
  void linksFromACablingFileThatIsElsewhereAreNoDrift() throws IOException {
    linkLocal("", "protocol isis ipv6\nrouter a");
    assertEquals(List.of(), messages());
    linkLocal("", "protocol isis\nrouter a");
    assertEquals(List.of(Code.UNREADABLE_CONFIGS), codes());
  }

  @Test
  void aRoutersMetricStyleIsCompared() throws IOException {
    linkLocal(" metric-style transition\n", "protocol isis narrow ipv6\nrouter a");
    assertEquals(List.of(), messages());
    linkLocal(" metric-style transition\n", "protocol isis ipv6\nrouter a");
    assertEquals(List.of(Code.INCOMPLETE_NETWORK), codes());
    assertTrue(fix().contains("router a narrow\n"));
    linkLocal("", "protocol isis ipv6\nrouter a narrow");
    assertEquals(List.of("In the configs, router a has wide metrics."), messages());
    assertTrue(fix().contains("router a platform frr process 1 topology single\n"));
  }

  @Test
  void aNetworkThatLacksMostOfItsInterfacesIsDoubted() throws IOException {
    router("c", "0 2.2/30", "1 3.1/30", "2 4.1/30", "3 5.1/30", "4 6.1/30", "5 7.1/30");
    assertEquals(
        List.of(
            "This is probably not the whole network: in its configs, 5 of 9 IGP interfaces have no link. Import it again to see why.",
            "The configs tell what the network leaves out: links to routers whose configs are missing on c."),
        messages());
  }
}
