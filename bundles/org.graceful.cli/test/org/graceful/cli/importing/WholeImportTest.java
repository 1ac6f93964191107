package org.graceful.cli.importing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.cli.Run;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole networks from each platform's configs, with their drift and their differences. */
class WholeImportTest {
  /** Router b joins a, which is in the backbone, to c. The marks take the statements under test. */
  private static final Map<String, String> OSPF_BORDERS =
      Map.of(
          "ios",
              """
          version 17.3
          interface Te0/1
           ip address 10.0.0.2 255.255.255.0
          interface Te0/2
           ip address 10.1.0.2 255.255.255.0
          router ospf 1
           network 10.0.0.0 0.0.255.255 area 0
           network 10.1.0.0 0.0.255.255 area 1
           MARK
          """,
          "eos",
              iosLike(
                  "switchport default mode routed\nno aaa root",
                  "Ethernet",
                  "ip ospf area %s",
                  "router ospf 1"),
          "nxos",
              iosLike("feature ospf", "Ethernet1/", "ip router ospf 1 area %s", "router ospf 1"),
          "frr", iosLike("frr defaults traditional", "eth", "ip ospf area %s", "router ospf"),
          "iosxr",
              """
          !! IOS XR Configuration 7.9
          interface Te0/0/0/1
           ipv4 address 10.0.0.2/24
          interface Te0/0/0/2
           ipv4 address 10.1.0.2/24
          router ospf 1
           area 0
            interface Te0/0/0/1
           area 1
            MARK
            interface Te0/0/0/2
          """,
          "junos",
              """
          set interfaces xe-0/0/1 unit 0 family inet address 10.0.0.2/24
          set interfaces xe-0/0/2 unit 0 family inet address 10.1.0.2/24
          set protocols ospf area 0 interface xe-0/0/1.0
          set protocols ospf area 1 interface xe-0/0/2.0
          set protocols ospf area 1 MARK
          """,
          "sros",
              """
          /configure router "Base" interface "a" ipv4 primary address 10.0.0.2 prefix-length 24
          /configure router "Base" interface "a" port 1/1/1
          /configure router "Base" interface "c" ipv4 primary address 10.1.0.2 prefix-length 24
          /configure router "Base" interface "c" port 1/1/2
          /configure router "Base" ospf 0 admin-state enable
          /configure router "Base" ospf 0 area 0.0.0.0 interface "a"
          /configure router "Base" ospf 0 area 0.0.0.1 interface "c"
          /configure router "Base" ospf 0 area 0.0.0.1 MARK
          """,
          "classic",
              """
          # TiMOS-B-20.10
          exit all
          /configure router interface "a" address 10.0.0.2/24
          /configure router interface "a" port 1/1/1
          /configure router interface "c" address 10.1.0.2/24
          /configure router interface "c" port 1/1/2
          /configure router ospf 0 area 0.0.0.0 interface "a"
          /configure router ospf 0 area 0.0.0.1 interface "c"
          /configure router ospf 0 area 0.0.0.1 MARK
          """);

  private static final Map<String, String> ISIS_BORDERS =
      Map.of(
          "ios",
              iosLike(
                      "version 17.3",
                      "Te0/",
                      "ip router isis X",
                      "router isis X\n metric-style wide")
                  .replace("/24", " 255.255.255.0"),
          "eos",
              iosLike(
                  "switchport default mode routed\nno aaa root",
                  "Ethernet",
                  "isis enable X",
                  "router isis X"),
          "nxos", iosLike("feature isis", "Ethernet1/", "ip router isis X", "router isis X"),
          "frr", iosLike("frr defaults traditional", "eth", "ip router isis X", "router isis X"),
          "iosxr",
              """
          !! IOS XR Configuration 7.9
          interface Te0/0/0/1
           ipv4 address 10.0.0.2/24
          interface Te0/0/0/2
           ipv4 address 10.1.0.2/24
          router isis X
           address-family ipv4 unicast
            metric-style wide
            MARK
           interface Te0/0/0/1
            address-family ipv4 unicast
           interface Te0/0/0/2
            address-family ipv4 unicast
          """,
          "junos",
              """
          set interfaces xe-0/0/1 unit 0 family inet address 10.0.0.2/24
          set interfaces xe-0/0/2 unit 0 family inet address 10.1.0.2/24
          set interfaces xe-0/0/1 unit 0 family iso
          set interfaces xe-0/0/2 unit 0 family iso
          set protocols isis level 1 wide-metrics-only
          set protocols isis level 2 wide-metrics-only
          set protocols isis interface xe-0/0/1.0
          set protocols isis interface xe-0/0/2.0
          set protocols isis export P
          set policy-options policy-statement P term T MARK
          """,
          "sros",
              Objects.requireNonNull(OSPF_BORDERS.get("sros"))
                      .replaceAll("ospf 0( area \\S+)?", "isis 0")
                  + "/configure router isis 0 level 1 wide-metrics-only true\n/configure router isis 0 level 2 wide-metrics-only true\n");

  @TempDir Path folder;

  private static String iosLike(String head, String port, String enable, String process) {
    return "%s\ninterface %s1\n ip address 10.0.0.2/24\n %s\ninterface %2$s2\n ip address 10.1.0.2/24\n %s\n%s\n MARK\n"
        .formatted(head, port, enable.formatted(0), enable.formatted(1), process);
  }

  /** Repeats the line with the mark for each of the statements, which semicolons separate. */
  private static String marked(@Nullable String config, String statements) {
    return Objects.requireNonNull(config)
        .lines()
        .flatMap(
            line ->
                line.contains("MARK")
                    ? Stream.of(statements.split("; ")).map(each -> line.replace("MARK", each))
                    : Stream.of(line))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }

  private static String edge(String name, int subnet, String enable, String process) {
    return "frr defaults traditional\nhostname %s\ninterface lo\n ip address 10.%s.9.9/32\n %s\ninterface eth0\n bandwidth 10000\n ip address 10.%2$s.0.1/24\n %3$s\n%s\n"
        .formatted(name, subnet, enable, process);
  }

  private void ospf(String into, String platform, String statements) throws IOException {
    String type =
        statements.contains("nssa")
            ? "\n area 1 nssa"
            : statements.contains("stub") ? "\n area 1 stub" : "";
    write(into + "/a.conf", edge("a", 0, "ip ospf area 0", "router ospf"));
    write(into + "/b.cfg", marked(OSPF_BORDERS.get(platform), statements));
    write(into + "/c.conf", edge("c", 1, "ip ospf area 1", "router ospf" + type));
  }

  private void isis(String platform, String statements, String typeOfC) throws IOException {
    write(
        "configs/a.conf", edge("a", 0, "ip router isis X", "router isis X\n is-type level-2-only"));
    write("configs/b.cfg", marked(ISIS_BORDERS.get(platform), statements));
    write("configs/c.conf", edge("c", 1, "ip router isis X", "router isis X\n is-type " + typeOfC));
  }

  /** The network file, which must agree with its configs, and the import's warnings. */
  private String imported() throws IOException {
    Run run =
        Run.graceful("import", folder.resolve("configs"), "--force", "-o", network())
            .assertStatus(0);
    assertEquals(List.of(), drift());
    return Files.readString(network()) + run.err();
  }

  private Path network() {
    return folder.resolve("network.gnl");
  }

  private CheckedFile checked() {
    return new PlanChecker().check(network(), Sources.DISK, Depth.FULL, Progress.NONE);
  }

  private List<Diagnostic> drift() {
    return checked().diagnostics().stream()
        .filter(found -> found.code() != Code.GUESSED_CAPACITY)
        .toList();
  }

  private static void assertHas(String expected, String text) {
    Stream.of(expected.split("; "))
        .forEach(
            part ->
                assertTrue(
                    text.contains(part.replace('$', '\n')), () -> "no '" + part + "' in\n" + text));
  }

  /** Applies one fix for each kind of warning, which must leave none. */
  private void assertDrifts(String message) throws IOException {
    List<Diagnostic> drift = drift();
    assertHas(message, drift.stream().map(Diagnostic::message).collect(Collectors.joining("\n")));
    for (long kinds = drift.stream().map(Diagnostic::code).distinct().count();
        kinds > 0 && !drift.isEmpty();
        kinds--) {
      List<Fix> fixes = drift.get(0).fixes();
      Files.writeString(
          network(),
          TextEdit.apply(Files.readString(network()), fixes.get(fixes.size() - 1).edits()));
      drift = drift();
    }
    assertEquals(List.of(), drift, Files.readString(network()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ios     | area 1 stub no-summary; area 1 default-cost 7 | stub area 1 default 7 no summaries$; in area 1
      ios     | area 1 nssa                                   | nssa area 1$
      ios     | area 1 nssa default-information-originate     | nssa area 1 default 1$
      ios     | area 1 range 10.1.0.0 255.255.0.0             | at b cost lowest covers c links b_c
      ios     | no compatible rfc1583; area 1 range 10.1.9.0 255.255.255.0 | at b covers c$
      ios     | area 1 range 10.1.0.0 255.255.0.0 not-advertise | at b suppressed covers c
      ios     | area 1 virtual-link 9.9.9.9                   | unmodelled "virtual links"
      ios     | area 1 filter-list prefix P in                | unmodelled "filters between areas or levels"; levels are not modelled
      ios     | redistribute static subnets                   | redistribution is not modelled
      ios     | redistribute ospf 2                           | unmodelled "redistribution between IGPs"; IGPs is not modelled
      eos     | area 1 stub; area 1 range 10.1.0.0/16 cost 9  | stub area 1 default 10$; at b cost 9 covers c
      nxos    | area 1 nssa no-summary; area 1 range 10.1.0.0/16 | nssa area 1 no summaries$; at b covers c
      frr     | area 1 nssa; ospf abr-type standard           | nssa area 1 default 1$; border rfc2328
      iosxr   | stub no-summary; default-cost 5; range 10.1.0.0/16 not-advertise | stub area 1 default 5 no summaries$; at b suppressed
      iosxr   | virtual-link 9.9.9.9                          | unmodelled "virtual links"
      junos   | stub; area-range 10.1.0.0/16 override-metric 4 | stub area 1 no default$; at b cost 4 covers c
      junos   | stub default-metric 6; stub no-summaries      | stub area 1 default 6 no summaries$
      junos   | nssa default-lsa default-metric 3; area-range 10.1.0.0/16 restrict | nssa area 1 default 3$; suppressed
      sros    | stub default-metric 8; stub summaries false; area-range 10.1.0.0/16 advertise false | default 8 no summaries$; suppressed
      classic | nssa no summaries; nssa originate-default-route; area-range 10.1.0.0/16 advertise | 1 no summaries$; at b cost lowest covers c
      """)
  void ospfBorders(String platform, String statements, String expected) throws IOException {
    ospf("configs", platform, statements);
    assertHas(expected, imported());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ios   | redistribute isis ip level-2 into level-1 route-map R | leaks both; filters between areas or levels; in level 1
      ios   | no redistribute isis ip level-1 into level-2  | leaks none
      ios   | summary-address 10.1.0.0 255.255.0.0 metric 30 | at b cost 30 covers c links b_c
      eos   | redistribute isis level-2 into level-1 route-map R | leaks both
      nxos  | distribute level-1 into level-2 all; distribute level-2 into level-1 all | leaks both
      frr   | attached-bit receive ignore                   | leaks none; an override of the attached bit
      iosxr | propagate level 2 into level 1 route-policy R; summary-prefix 10.1.0.0/16 | leaks both; at b cost lowest covers c
      junos | from level 2; to level 1; then accept         | leaks both
      junos | from level 1; to level 2; then reject         | leaks none
      junos | from protocol static; then accept             | paths 1$; redistribution is not modelled
      sros  | summary-address 10.1.0.0/16; export-policy P  | at b cost lowest covers c; export policies are not read
      """)
  void isisBorders(String platform, String statements, String expected) throws IOException {
    isis(platform, statements, "level-1");
    assertHas(expected, imported());
  }

  @Test
  void eachLevelKeepsItsOwnWeightThroughDriftAndTickets() throws IOException {
    isis("frr", "interface eth2; isis metric level-1 30", "level-1-2");
    assertHas("weight 10 default in level 1-2 with level 1 weight 30 / 10 default", imported());
    write(
        "change.gnl",
        "import \"network.gnl\" traffic t for backbone { a -> b 1M } change x on backbone { traffic t maintain link b_c }");
    Run.graceful("ticket", folder.resolve("change.gnl"))
        .assertStatus(0)
        .assertOut(" isis metric level-1 30\n")
        .assertOut(" no isis metric level-2\n");
    isis("frr", "interface eth2; isis metric level-1 31", "level-1-2");
    assertDrifts("has the level-1 weight 31 at b, not 30");
    isis("frr", "", "level-1");
    assertDrifts("link b_c is in level 1");
  }

  @Test
  void areasAreJoinedUnlessOneIsChosen() throws IOException {
    ospf("configs", "ios", "");
    Path configs = folder.resolve("configs");
    String whole = Run.graceful("import", configs).assertStatus(0).assertOut("in area 1").out();
    assertEquals(whole, Run.graceful("import", configs, "--whole").out());
    assertFalse(whole.contains("unmodelled"), whole);
    Run.graceful("import", configs, "--whole", "--area", 0).assertStatus(2);
  }

  @Test
  void aPartIsMarkedAtItsBorderAndSoIsOneStoredWithoutTheMark() throws IOException {
    String mark = " unmodelled \"links in other areas or levels\"";
    ospf("configs", "ios", "");
    Run.graceful("import", folder.resolve("configs"), "--area", 0, "-o", network())
        .assertStatus(0)
        .assertErr("Not modelled: links in other areas or levels on b");
    assertEquals(List.of(), drift());
    String part = Files.readString(network());
    Files.writeString(network(), part.replace(mark, ""));
    assertDrifts("links in other areas or levels on b");
    assertEquals(part, Files.readString(network()));
  }

  @Test
  void stubAreasRangesAndLeakingDrift() throws IOException {
    ospf("configs", "ios", "");
    imported();
    ospf("configs", "ios", "area 1 stub; area 1 range 10.1.0.0 255.255.0.0");
    assertDrifts("other stub areas: stub area 1.; other ranges");
    ospf("configs", "ios", "area 1 stub no-summary");
    assertDrifts("stub area 1 no summaries; have no ranges");
    isis("ios", "", "level-1");
    imported();
    isis("ios", "no redistribute isis ip level-1 into level-2", "level-1");
    assertDrifts("router b leaks none");
  }

  @Test
  void whatARestoreMustGiveBackDrifts() throws IOException {
    ospf("configs", "ios", "");
    imported();
    ospf("configs", "ios", "max-metric router-lsa on-startup 60");
    assertDrifts("leaves out: what a drain of b must know (keeps overload \"on-startup 60\")");
    ospf(
        "configs",
        "ios",
        "max-metric router-lsa on-startup 90; ipv6 router ospf 6; interface Te0/1; ipv6 ospf 6 area 0; ipv6 ospf cost 4");
    Files.writeString(
        network(),
        Files.readString(network())
            .replaceFirst("(link a_b .*)", "$1 on b also ipv6 area 0 weight 3"));
    assertDrifts(
        "keeps overload \"on-startup 90\" also ospf ipv6 process 6; on b also ipv6 area 0 weight 4");
  }

  @Test
  void aDiffKeepsAreasRangesAndDestinations() throws IOException {
    String border = "area 1 stub; area 1 range 10.1.0.0 255.255.0.0";
    ospf("configs", "ios", border);
    imported();
    write(
        "network.gnl",
        Files.readString(network())
            .replace("b_c", "metro")
            .replace("  stub area", "  destination transit at a, c\n  stub area"));
    write("traffic.csv", "from,to,mbps\nb,transit,100\na,c,10\n");
    Path change = folder.resolve("change.gnl");
    Object[] diff = {
      "diff",
      folder.resolve("configs"),
      folder.resolve("branch"),
      "--network",
      network(),
      "--traffic",
      folder.resolve("traffic.csv"),
      "-o",
      change
    };
    ospf("branch", "ios", border + "; area 1 default-cost 5; interface Te0/2; ip ospf cost 40");
    Run.graceful(diff).assertStatus(1).assertErr("a stub area changes");
    ospf("branch", "ios", border + "; interface Te0/2; ip ospf cost 40");
    Run.graceful(diff).assertStatus(0);
    assertHas(
        "destination transit at a, c; stub area 1$; covers c links metro; in area 1; b -> c weight 40",
        Files.readString(change));
    Run.graceful("check", change).assertStatus(0);
  }
}
