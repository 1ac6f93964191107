package org.graceful.cli.ticket;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graceful.cli.Run;
import org.graceful.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From configs to commands, for cases that an earlier release got wrong. */
class TicketFaultsTest {
  @TempDir Path folder;

  private Run ticket(String fault, String change, String... options) throws IOException {
    Path source = Checkout.shared("faults/tickets/" + fault);
    Run.graceful(
            Stream.concat(
                    Stream.of(
                        "import", source.resolve("configs"), "-o", folder.resolve("network.gnl")),
                    Stream.of(options))
                .toArray())
        .assertStatus(0);
    Files.writeString(folder.resolve("change.gnl"), Files.readString(source.resolve("change.gnl")));
    Run run =
        Run.graceful("ticket", folder.resolve("change.gnl"), "--change", change, "--force")
            .assertStatus(0);
    assertFalse(run.err().contains("configs"), run.err());
    return run;
  }

  @Test
  void startUpTimersMakeWayForTheDrainAndReturn() throws IOException {
    ticket("three-vendors", "R")
        .assertOut("delete protocols isis overload\nset protocols isis overload\n")
        .assertOut("delete protocols isis overload\nset protocols isis overload timeout 300\n")
        .assertOut(
            "router isis CORE\n no set-overload-bit\n set-overload-bit on-startup wait-for-bgp\n")
        .assertOut("router isis\n no set-overload-bit\n set-overload-bit on-startup 300\n");
  }

  @Test
  void aDrainKeepsInheritedSettingsAndCoversIpv6() throws IOException {
    ticket("three-vendors", "L")
        .assertOut("set protocols isis interface xe-0/0/0.0 point-to-point\n")
        .assertOut("delete protocols isis interface xe-0/0/0.0\n")
        .assertOut("address-family ipv6 unicast\n   metric 16777214 level 2\n");
  }

  @Test
  void aMultiAreaInterfaceIsNamedAsOne() throws IOException {
    ticket("multi-area-interface", "L", "--area", "1")
        .assertOut(" area 1\n  multi-area-interface TenGigE0/0/0/0\n   cost 30\n")
        .assertOut("This leaves its OSPF cost in area 0 at 10.");
  }

  @Test
  void aNarrowRouterCannotEmptyItsLink() throws IOException {
    Run run =
        ticket("one-narrow-router", "L")
            .assertOut("level 2 metric 63\n")
            .assertOut("The drain does not empty link j1_x2");
    assertFalse(run.out().contains("none expected"), run.out());
  }

  @Test
  void aMetricFollowsItsBundle() throws IOException {
    ticket("metric-follows-bundle", "M").assertOut("follows the bandwidth: expect 100 (was 50)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      junos        | xe-0/0/3 | set interfaces xe-0/0/3 disable          | delete interfaces xe-0/0/3 disable
      iosxr        | Te0/0/3  | interface Te0/0/3~ shutdown              | interface Te0/0/3~ no shutdown
      sros         | lag-3    | /configure lag "lag-3" admin-state disable | /configure lag "lag-3" admin-state enable
      sros-classic | 1/1/3    | /configure port 1/1/3 shutdown           | /configure port 1/1/3 no shutdown
      """)
  void aPortIsShutAfterItsUnitsAndEnabledBeforeThem(
      String platform, String port, String shut, String enable) throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("port.gnl"),
            """
        network n {
          protocol ospf
          area 0
          router a platform %1$s process 0
          router b
          link direct a "other" -- b capacity 10G weight 50
          port p on a "%2$s" capacity 10G
          link v1 a "%2$s.1" -- b capacity 10G weight 10 port p
          link v2 a "%2$s.2" -- b capacity 10G weight 10 port p
        }
        traffic t for n { a -> b 1G }
        change c on n { traffic t maintain port p }
        """
                .formatted(platform, port));
    String ticket = Run.graceful("ticket", plan).assertStatus(0).out();
    List<Integer> places =
        Stream.of("shut link v2", shut, enable, "enable link v2")
            .map(text -> ticket.indexOf(text.replace('~', '\n')))
            .toList();
    assertTrue(places.get(0) > 0 && places.equals(places.stream().sorted().toList()), ticket);
  }
}
