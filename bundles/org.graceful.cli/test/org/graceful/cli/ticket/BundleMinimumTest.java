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

/** A bundle that needs more than one member, from the configs to the ticket. */
class BundleMinimumTest {
  private static final String PLAN =
      """
      network n {
        protocol isis level 2
        router a platform iosxr process CORE router b platform junos router c
        link ab a "Bundle-Ether1" -- b "ae0.0" weight 10 %s {
          member m1 "Hu0/0/0/1" -- "et-0/0/1" capacity 100G
          member m2 "Hu0/0/0/2" -- "et-0/0/2" capacity 100G
          member m3 "Hu0/0/0/3" -- "et-0/0/3" capacity 100G
        }
        link ac a -- c capacity 100G weight 10
        link cb c -- b capacity 100G weight 10
      }
      traffic t for n { a -> b %s }
      change CHG1 on n {
        traffic t
        maintain member m1 of ab
        maintain member m2 of ab
        order { down member m1 of ab down member m2 of ab up member m1 of ab up member m2 of ab }
      }
      """;

  @TempDir Path folder;

  private Path plan(String minimum, String rate) throws IOException {
    return Files.writeString(folder.resolve("plan.gnl"), PLAN.formatted(minimum, rate));
  }

  @ParameterizedTest
  @CsvSource({"minimum members 2, 2 members", "minimum capacity 150G, 150G"})
  void theMemberThatTakesItBelowIsDrainedFirstAndTheTicketSaysWhy(String minimum, String label)
      throws IOException {
    String ticket =
        Run.graceful("ticket", plan(minimum, "60G"))
            .assertStatus(0)
            .assertOut("This takes bundle ab below its minimum of " + label)
            .assertOut("This brings bundle ab back to its minimum of " + label)
            .out();

    assertFalse(ticket.contains("follows the bandwidth"), ticket);
    int drain = ticket.indexOf("metric 16777214");
    assertTrue(ticket.indexOf("set interfaces et-0/0/1 disable") < drain, ticket);
    assertTrue(drain < ticket.indexOf("set interfaces et-0/0/2 disable"), ticket);
  }

  @Test
  void itsTrafficTakesTheDetourMeanwhile() throws IOException {
    Run.graceful(
            "loads",
            plan("minimum members 2", "60G"),
            "--change",
            "CHG1",
            "--step",
            2,
            "--format",
            "csv")
        .assertOut("ac,a,c,60000,")
        .assertOut("ab,a,b,0,");
    Run.graceful("loads", plan("", "60G"), "--change", "CHG1", "--step", 2, "--format", "csv")
        .assertOut("ac,a,c,0,");
  }

  @ParameterizedTest
  @CsvSource({
    "minimum members 4, never be up",
    "minimum capacity 400G, never be up",
    "minimum members 0, A minimum of members",
    "minimum members 2 minimum members 3, already given"
  })
  void aMinimumThatCannotHoldIsRefused(String minimum, String message) throws IOException {
    Run run = Run.graceful("check", plan(minimum, "1G")).assertStatus(1);
    assertTrue((run.out() + run.err()).contains(message), run::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bundle minimum-active links 2 | | minimum members 2
          bundle minimum-active bandwidth 150000000 | | minimum capacity 150G
          | minimum-links 2 | minimum members 2
          | minimum-bandwidth bw-value 200 bw-unit gbps | minimum capacity 200G
          | minimum-bandwidth bw-unit mbps;minimum-bandwidth bw-value 150000 | minimum capacity 150G
          | minimum-bandwidth 120g | minimum capacity 120G
          bundle minimum-active links 2 | minimum-links 3 | minimum members 3
          bundle minimum-active links 2 | minimum-bandwidth 250g | minimum members 2 minimum capacity 250G
          """)
  void importTakesTheHigherOfBothEnds(String onIosXr, String onJunos, String written)
      throws IOException {
    writeIosXr(onIosXr == null ? "" : onIosXr);
    writeJunos(onJunos == null ? new String[0] : onJunos.split(";"));

    assertTrue(imported().contains(written + " {"), imported());
  }

  @ParameterizedTest
  @CsvSource({
    "version 17.9, HundredGigE1/0/, port-channel min-links 2",
    "version 17.9, HundredGigE1/0/, lacp min-bundle 2",
    "no aaa root|switchport default mode routed, Ethernet, port-channel min-links 2",
    "feature isis, Ethernet1/, lacp min-links 2"
  })
  void importReadsItOnTheIosFamily(String sign, String port, String statement) throws IOException {
    writeIosXr("");
    StringBuilder config = new StringBuilder(sign.replace("|", "\n") + "\nhostname b\n");
    for (int member = 1; member <= 3; member++) {
      config.append("interface " + port + member + "\n channel-group 1 mode active\n");
    }
    write(
        "b.cfg",
        config
            + """
            interface Port-channel1
             %s
             ip address 10.0.0.2 255.255.255.252
             %s CORE
             isis network point-to-point
            router isis CORE
             is-type level-2
             metric-style wide
            """
                .formatted(statement, sign.contains("aaa") ? "isis enable" : "ip router isis"));

    assertTrue(imported().contains("minimum members 2 {"), imported());
  }

  @Test
  void aNetworkThatLacksTheMinimumOfItsConfigsHasDriftedUntilItIsImportedAgain()
      throws IOException {
    writeIosXr("");
    writeJunos();
    assertFalse(imported().contains("minimum"));
    Path plan =
        Files.writeString(
            folder.resolve("plan.gnl"),
            """
            import "network.gnl"
            traffic t for backbone { a -> b 1G }
            change CHG1 on backbone { traffic t maintain member HundredGigE0-0-0-1 of a_b }
            """);
    writeIosXr("bundle minimum-active links 2");

    Run.graceful("approve", plan, "--by", "ann")
        .assertStatus(1)
        .assertErr("goes down with less than 2 members");
    assertTrue(imported().contains("minimum members 2"));
    assertEquals(0, Run.graceful("approve", plan, "--by", "ann").status());
  }

  private String imported() throws IOException {
    Path network = folder.resolve("network.gnl");
    Run.graceful("import", folder.resolve("configs"), "-o", network).assertStatus(0);
    return Files.readString(network);
  }

  private void write(String name, String config) throws IOException {
    Files.writeString(Files.createDirectories(folder.resolve("configs")).resolve(name), config);
  }

  private void writeIosXr(String minimum) throws IOException {
    write(
        "a.cfg",
        """
        !! IOS XR Configuration
        hostname a
        interface Bundle-Ether1
         ipv4 address 10.0.0.1 255.255.255.252
         %s
        interface HundredGigE0/0/0/1
         bundle id 1 mode active
        interface HundredGigE0/0/0/2
         bundle id 1 mode active
        interface HundredGigE0/0/0/3
         bundle id 1 mode active
        router isis CORE
         is-type level-2-only
         address-family ipv4 unicast
          metric-style wide
         interface Bundle-Ether1
          point-to-point
          address-family ipv4 unicast
        """
            .formatted(minimum));
  }

  private void writeJunos(String... options) throws IOException {
    StringBuilder config =
        new StringBuilder(
            """
            set system host-name b
            set interfaces et-0/0/1 gigether-options 802.3ad ae0
            set interfaces et-0/0/2 gigether-options 802.3ad ae0
            set interfaces et-0/0/3 gigether-options 802.3ad ae0
            set interfaces ae0 aggregated-ether-options link-speed 100g
            set interfaces ae0 unit 0 family inet address 10.0.0.2/30
            set interfaces ae0 unit 0 family iso
            set protocols isis level 1 disable
            set protocols isis level 2 wide-metrics-only
            set protocols isis interface ae0.0 point-to-point
            """);
    for (String option : options) {
      config.append("set interfaces ae0 aggregated-ether-options " + option + "\n");
    }
    write("b.conf", config.toString());
  }
}
