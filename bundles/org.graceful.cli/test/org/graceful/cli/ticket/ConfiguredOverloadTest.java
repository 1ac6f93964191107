package org.graceful.cli.ticket;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graceful.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a configured overload does to traffic, drift and tickets. Router "near" is the better of two
 * border routers between "core" and "edge". In the texts, | starts a new line.
 */
class ConfiguredOverloadTest {
  private static final String MAINTENANCE =
      "change c on n { traffic t maintain router near order { down router near up router near } }";

  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text.replace('|', '\n') + "\n");
  }

  private void plan(String protocol, String options, String demand, String change)
      throws IOException {
    String inner = protocol.startsWith("ospf") ? "in area 1" : "in level 1";
    write(
        "plan.gnl",
        """
        network n {
          protocol %s
          router core router edge router far
          router near %s
          link up core -- near capacity 10G weight 10
          link down near -- edge capacity 10G weight 10 %3$s
          link core_far core -- far capacity 10G weight 20
          link far_edge far -- edge capacity 10G weight 20 %3$s
          %4$s
        }
        traffic t for n { %5$s 4G }
        %6$s
        """
            .formatted(
                protocol,
                options,
                inner,
                protocol.startsWith("ospf") ? "stub area 1 no summaries" : "",
                demand,
                change));
  }

  @ParameterizedTest
  @CsvSource({
    "isis, '', core -> edge, true",
    "isis, overloaded, core -> edge, false",
    "isis, overloaded passes routes, core -> edge, true",
    "isis, overloaded passes routes, edge -> core, false",
    "isis, passes routes, core -> edge, true",
    "isis, passes routes, edge -> core, false",
    "isis, passes nothing, core -> edge, false",
    "isis, passes nothing, edge -> core, false",
    "ospf, overloaded, edge -> core, false",
    "ospf, overloaded passes routes, edge -> core, true",
    "ospf, overloaded passes routes, core -> edge, false",
    "ospf, overloaded passes at 25, core -> edge, true",
    "ospf, overloaded passes at 35, core -> edge, false"
  })
  void trafficFollowsIt(String protocol, String options, String demand, boolean throughNear)
      throws IOException {
    plan(protocol, options, demand, "");
    String loads = Run.graceful("loads", folder.resolve("plan.gnl")).assertStatus(0).out();
    assertEquals(
        throughNear,
        loads.lines().anyMatch(line -> line.contains("(down)") && line.contains(" 4G ")),
        loads);
    assertEquals(
        !throughNear,
        loads.lines().anyMatch(line -> line.contains("(far_edge)") && line.contains(" 4G ")),
        loads);
  }

  @Test
  void whatItStillCarriesIsReportedBeforeItGoesDown() throws IOException {
    plan("isis", "overloaded passes routes", "core -> edge", MAINTENANCE);
    Run run = Run.graceful("check", folder.resolve("plan.gnl"));
    assertTrue((run.out() + run.err()).contains("does not stop it from passing routes"), run::out);
  }

  private static String border(String platform, boolean isis) {
    String cisco =
        "|interface %1$s1|no switchport|ip address 10.0.0.2/24|%2$s|interface %1$s2|no switchport|ip address 10.1.0.2/24|%3$s|"
            + (isis ? "router isis X|metric-style wide|" : "router ospf 1|");
    return switch (platform) {
      case "ios" ->
          "version 17.3"
              + cisco.formatted(
                  "Te0/",
                  isis ? "ip router isis X" : "ip ospf 1 area 0",
                  isis ? "ip router isis X" : "ip ospf 1 area 1");
      case "nxos" ->
          "feature ospf"
              + cisco.formatted(
                  "Ethernet1/",
                  isis ? "ip router isis X" : "ip router ospf 1 area 0",
                  isis ? "ip router isis X" : "ip router ospf 1 area 1");
      case "eos" ->
          "no aaa root"
              + cisco.formatted(
                  "Ethernet",
                  isis ? "isis enable X" : "ip ospf area 0",
                  isis ? "isis enable X" : "ip ospf area 1");
      case "frr" ->
          "frr defaults traditional"
              + cisco.formatted(
                  "eth",
                  isis ? "ip router isis X" : "ip ospf area 0",
                  isis ? "ip router isis X" : "ip ospf area 1");
      case "iosxr" ->
          "!! IOS XR Configuration 7.9|interface Te0/0/0/1| ipv4 address 10.0.0.2/24|interface Te0/0/0/2| ipv4 address 10.1.0.2/24|"
              + (isis
                  ? "router isis X| address-family ipv4 unicast|  metric-style wide| interface Te0/0/0/1|  address-family ipv4 unicast| interface Te0/0/0/2|  address-family ipv4 unicast| "
                  : "router ospf 1| area 0|  interface Te0/0/0/1| area 1|  interface Te0/0/0/2| ");
      case "junos" ->
          "set interfaces xe-0/0/1.0 family inet address 10.0.0.2/24|set interfaces xe-0/0/2.0 family inet address 10.1.0.2/24|"
              + (isis
                  ? "set protocols isis interface all|set protocols isis "
                  : "set protocols ospf area 0 interface xe-0/0/1|set protocols ospf area 1 interface xe-0/0/2|set protocols ospf ");
      default ->
          "/configure router interface a port 1/1/1|/configure router interface a address 10.0.0.2/24|/configure router interface c port 1/1/2|/configure router interface c address 10.1.0.2/24|/configure port 1/1/1 no shutdown|/configure port 1/1/2 no shutdown|"
              + (isis
                  ? "/configure router isis traffic-engineering|/configure router isis interface a|/configure router isis interface c|/configure router isis "
                  : "/configure router ospf area 0 interface a|/configure router ospf area 1 interface c|/configure router ospf ");
    };
  }

  /** Gives the line of the border router. */
  private String imported(String platform, String protocol, String statement) throws IOException {
    boolean isis = protocol.equals("isis");
    for (int area = 0; area <= 1; area++) {
      write(
          "configs/" + "ac".charAt(area) + ".conf",
          "frr defaults traditional|interface eth0| bandwidth 10000| ip address 10.%s.0.1/24| "
                  .formatted(area)
              + (isis
                  ? "ip router isis X|router isis X| is-type level-" + (2 - area)
                  : "ip ospf area " + area + "|router ospf"));
    }
    write("configs/b.cfg", border(platform, isis) + statement);
    Run.graceful("import", folder.resolve("configs"), "--force", "-o", folder.resolve("n.gnl"))
        .assertStatus(0);
    return Files.readString(folder.resolve("n.gnl"))
        .lines()
        .filter(line -> line.contains("router b "))
        .findAny()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "ios;isis;set-overload-bit;overloaded passes routes",
        "ios;isis;set-overload-bit suppress external;overloaded passes routes",
        "ios;isis;set-overload-bit suppress interlevel external;overloaded",
        "ios;isis;set-overload-bit on-startup 60;''",
        "ios;ospf;max-metric router-lsa include-stub;overloaded passes routes",
        "ios;ospf;max-metric router-lsa summary-lsa external-lsa 70;overloaded",
        "ios;ospf;max-metric router-lsa summary-lsa 5000;overloaded passes at 5000",
        "nxos;isis;set-overload-bit always|distribute level-1 into level-2 all;overloaded passes routes",
        "nxos;ospf;max-metric router-lsa summary-lsa 16711680;overloaded",
        "eos;isis;set-overload-bit;overloaded passes routes",
        "eos;ospf;max-metric router-lsa;overloaded passes routes",
        "frr;isis;set-overload-bit;overloaded",
        "frr;ospf;max-metric router-lsa administrative;overloaded",
        "iosxr;isis;set-overload-bit;overloaded",
        "iosxr;isis;set-overload-bit advertise external interlevel;overloaded passes routes",
        "iosxr;ospf;max-metric router-lsa| max-metric router-lsa on-startup 60 summary-lsa;overloaded passes routes",
        "iosxr;ospf;max-metric router-lsa summary-lsa;overloaded",
        "junos;isis;overload;overloaded",
        "junos;isis;overload allow-route-leaking;overloaded passes routes",
        "junos;isis;overload advertise-high-metrics;passes nothing",
        "junos;isis;overload allow-route-leaking advertise-high-metrics;passes routes",
        "junos;isis;overload advertise-high-metrics timeout 60;''",
        "junos;ospf;overload;overloaded passes routes",
        "classic;isis;overload;overloaded",
        "classic;isis;overload|/configure router isis overload-export-interlevel;overloaded passes routes",
        "classic;isis;overload-export-interlevel;''",
        "classic;isis;overload max-metric;passes nothing",
        "classic;ospf;overload;overloaded passes routes"
      })
  void itIsImportedAsConfigured(String platform, String protocol, String statement, String words)
      throws IOException {
    String line = imported(platform, protocol, statement).replaceFirst(" keeps .*", "");
    assertEquals(words, line.replaceFirst(".*? (?=overloaded|passes)|.*", ""), line);
    Run run = Run.graceful("check", folder.resolve("n.gnl")).assertStatus(0);
    assertFalse((run.out() + run.err()).contains("In the configs"), run::out);
  }

  @Test
  void anotherOptionIsDrift() throws IOException {
    imported("ios", "isis", "set-overload-bit suppress interlevel");
    write("configs/b.cfg", border("ios", true) + "set-overload-bit");
    Run run = Run.graceful("check", folder.resolve("n.gnl"));
    assertTrue(
        (run.out() + run.err()).contains("router b still passes routes between areas or levels"),
        run::out);
  }

  @Test
  void aMetricThatLosesItsLevelIsNoticed() throws IOException {
    String metric = "interface Te0/0/0/1|  address-family ipv4 unicast|   metric 4";
    imported("iosxr", "isis", metric + " level 2");
    write("configs/b.cfg", border("iosxr", true) + metric);
    write(
        "plan.gnl",
        "import \"n.gnl\" traffic t for backbone { b -> c 1M } change c on backbone { traffic t maintain link a_b }");
    Run run = Run.graceful("check", folder.resolve("plan.gnl"));
    assertTrue((run.out() + run.err()).contains("what a drain of a_b must know"), run::out);
  }

  @Test
  void aRestoreStartsNoTimerOfSrOs() throws IOException {
    plan(
        "isis",
        "platform sros-classic process 0 keeps overload \"timeout 1800\"",
        "core -> edge",
        MAINTENANCE);
    String ticket =
        Run.graceful("ticket", folder.resolve("plan.gnl"))
            .assertOut("is removed and not restored")
            .assertOut("isis 0 no overload")
            .out();
    assertFalse(ticket.contains("isis 0 overload timeout"), ticket);
  }

  /** Whether the drain that tickets write leaves the demand on the router. */
  @ParameterizedTest
  @CsvSource({
    "ospf, junos, edge -> core, true",
    "ospf, sros, edge -> core, true",
    "ospf, sros-classic, edge -> core, true",
    "ospf, junos, core -> edge, false",
    "ospf, ios, edge -> core, false",
    "ospf, iosxr, edge -> core, false",
    "ospf, frr, edge -> core, false",
    "ospf ipv6, iosxr, edge -> core, true",
    "ospf ipv6, frr, edge -> core, true",
    "ospf ipv6, nxos, edge -> core, false",
    "isis, eos, core -> edge, true",
    "isis, eos, edge -> core, false",
    "isis, junos, core -> edge, false",
    "isis, sros, core -> edge, false"
  })
  void aDrainDoesWhatItsPlatformDoes(String protocol, String platform, String demand, boolean stays)
      throws IOException {
    plan(protocol, "platform " + platform, demand, MAINTENANCE);
    Run run = Run.graceful("check", folder.resolve("plan.gnl")).assertStatus(0);
    String said = run.out() + run.err();
    assertEquals(stays, said.contains("does not empty router near: 4G"), said);
    assertEquals(stays, said.contains("still passes routes"), said);
  }

  @Test
  void drainingItsLinksFirstEmptiesIt() throws IOException {
    plan(
        "isis",
        "platform eos",
        "core -> edge",
        "change c on n { traffic t maintain router near maintain link down order { down link down down router near up router near up link down } }");
    Run run = Run.graceful("check", folder.resolve("plan.gnl")).assertStatus(0);
    assertFalse((run.out() + run.err()).contains("does not empty"), run::out);
  }

  @ParameterizedTest
  @CsvSource({"ios, inter-area-lsas", "nxos, inter-area-prefix-lsa", "eos, summary-lsa"})
  void aDrainInOspfv3RaisesTheSummaries(String platform, String option) throws IOException {
    plan("ospf ipv6", "platform " + platform + " process 1", "edge -> core", MAINTENANCE);
    Run.graceful("ticket", folder.resolve("plan.gnl"))
        .assertOut(" max-metric router-lsa " + option + "\n");
  }

  @Test
  void anOverloadedRouterIsStillDrainedInItsOtherIgp() throws IOException {
    plan(
        "isis",
        "platform ios process X also ospf ipv6 process 6 overloaded",
        "core -> edge",
        MAINTENANCE);
    String ticket =
        Run.graceful("ticket", folder.resolve("plan.gnl"))
            .assertOut("ipv6 router ospf 6\n max-metric router-lsa")
            .assertOut("ipv6 router ospf 6\n no max-metric router-lsa")
            .assertOut("the IS-IS overload bit still set")
            .out();
    assertFalse(ticket.contains("set-overload-bit"), ticket);
  }

  @ParameterizedTest
  @CsvSource({"sros-classic, no, ''", "sros, delete, ' true'"})
  void aDrainOfSrOsStopsTheExportBetweenLevels(String platform, String removal, String value)
      throws IOException {
    String option = "overload-export-interlevel";
    String kept = "keeps overload \"" + option + "\"";
    assertTrue(imported("classic", "isis", option).contains(kept));

    plan("isis", "platform " + platform + " process 0 " + kept, "core -> edge", MAINTENANCE);
    String ticket =
        Run.graceful("ticket", folder.resolve("plan.gnl"))
            .assertOut("isis 0 " + removal + " " + option + "\n")
            .assertOut("isis 0 " + option + value + "\n")
            .out();
    assertFalse(
        ticket.contains("overload " + option) || ticket.contains("After a restart"), ticket);
  }
}
