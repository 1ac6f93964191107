package org.graceful.cli.ticket;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.graceful.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What page 1 says about the customers and peers on a port that the ticket shuts. */
class OtherUnitsTest {
  private static final String IOS =
      """
      hostname a
      interface GigabitEthernet1
       ip address 10.0.0.1 255.255.255.252
       ip ospf 1 area 0
       service instance 30 ethernet
      interface GigabitEthernet1.10
       description CANARY
       encapsulation dot1Q 10
       vrf forwarding acme
      interface GigabitEthernet1.20
       encapsulation dot1Q 20
       shutdown
      interface GigabitEthernet2.10
       encapsulation dot1Q 10
      router ospf 1
      """;
  private static final String JUNOS =
      """
      set system host-name a
      set interfaces ae0 unit 0 family inet address 10.0.0.1/30
      set interfaces ae0 unit 10 description CANARY
      set interfaces ae0 unit 20 disable
      set interfaces ae0 unit 30 vlan-id 30
      deactivate interfaces ae0 unit 30
      set logical-systems peering interfaces ae0 unit 40 vlan-id 40
      set routing-instances acme interface ae0.10
      set protocols ospf area 0 interface ae0.0
      """;
  private static final String IOS_XR =
      """
      !! IOS XR Configuration 7.3.2
      hostname a
      interface Bundle-Ether1
       ipv4 address 10.0.0.1 255.255.255.252
      !
      interface Bundle-Ether1.10
       vrf acme
       description CANARY
      !
      interface Bundle-Ether1.20 l2transport
       encapsulation dot1q 20
      !
      interface Bundle-Ether1.30 l2transport
       shutdown
      !
      router ospf 1
       area 0
        interface Bundle-Ether1
      """;
  private static final String SR_OS =
      """
      /configure system name "a"
      /configure port 1/1/1 admin-state enable
      /configure router "Base" interface "core" port 1/1/1:1
      /configure router "Base" interface "core" ipv4 primary address 10.0.0.1
      /configure router "Base" interface "core" ipv4 primary prefix-length 30
      /configure router "Base" ospf 0 admin-state enable
      /configure router "Base" ospf 0 area 0.0.0.0 interface "core" admin-state enable
      /configure service epipe "CANARY" sap 1/1/1:10 description "CANARY"
      /configure service vprn "CANARY" interface "CANARY" sap 1/1/1:20 { }
      /configure service vpls "old" sap 1/1/1:30 admin-state disable
      """;
  private static final String SR_OS_CLASSIC =
      """
      # TiMOS-B-20.10.R3
      configure
          system
              name "a"
          exit
          port 1/1/1
              no shutdown
          exit
          router Base
              interface "core"
                  address 10.0.0.1/30
                  port 1/1/1:1
              exit
              ospf 0
                  area 0.0.0.0
                      interface "core"
                      exit
                  exit
                  no shutdown
              exit
          exit
          service
              epipe 10 name "CANARY" customer 1 create
                  sap 1/1/1:10 create
                      no description
                      no shutdown
                  exit
                  sap 1/1/1:30 create
                      shutdown
                  exit
              exit
              ies 20 customer 1 create
                  interface "acme" create
                      sap 1/1/1:20 create
                      exit
                  exit
                  no shutdown
              exit
          exit
      exit all
      """;
  private static final String PEER =
      """
      frr defaults traditional
      hostname b
      interface eth0
       ip address 10.0.0.2/30
       ip ospf area 0
      router ospf
      """;

  @TempDir Path folder;

  static Stream<Arguments> wholePorts() {
    return Stream.of(
        Arguments.of(
            IOS,
            "ios",
            "Gi1",
            "link ab",
            "GigabitEthernet1 (GigabitEthernet1 service instance 30 and GigabitEthernet1.10)"),
        Arguments.of(
            IOS_XR,
            "iosxr",
            "Bundle-Ether1",
            "link ab",
            "Bundle-Ether1 (Bundle-Ether1.10 and Bundle-Ether1.20)"),
        Arguments.of(
            SR_OS_CLASSIC, "sros-classic", "core", "port 1/1/1", "1/1/1 (acme and sap 1/1/1:10)"),
        Arguments.of(JUNOS, "junos", "ae0.0", "port ae0", "ae0 (ae0.10 and ae0.40)"),
        Arguments.of(SR_OS, "sros", "core", "port 1/1/1", "1/1/1 (sap 1/1/1:10 and sap 1/1/1:20)"));
  }

  @ParameterizedTest
  @MethodSource("wholePorts")
  void theUnitsThatGoDownWithAPortAreNamed(
      String config, String platform, String name, String work, String units) throws IOException {
    Path plan = plan(config, platform, name, work);

    String ticket = ticket(plan, "markdown").out();

    assertTrue(impact(ticket).contains("an outage of 2 other units of a " + units), ticket);
    assertTrue(ticket.contains("a port that carries other units is shut"), ticket);
    assertTrue(ticket.contains("This step cuts off 2 other units"), ticket);
    assertFalse(ticket.contains("none expected") || ticket.contains("CANARY"), ticket);
    assertEquals("1", ticket(plan, "servicenow").json().get("impact").getAsString());
  }

  @Test
  void junosShutsOnlyUnitZeroOfAPortThatHasOthers() throws IOException {
    Run run = ticket(plan(JUNOS, "junos", "ae0.0", "link ab"), "markdown");

    run.assertOut("set interfaces ae0 unit 0 disable")
        .assertOut("The ticket leaves 2 other units of a ae0 (ae0.10 and ae0.40) up.");
    assertFalse(impact(run.out()).contains("outage"), run.out());
  }

  @Test
  void aRouterTakesItsOtherInterfacesAlong() throws IOException {
    String ticket = ticket(plan(JUNOS, "junos", "ae0.0", "router a"), "markdown").out();

    assertTrue(
        impact(ticket).contains("2 other interfaces of router a (ae0.10 and ae0.40)"), ticket);
  }

  @Test
  void withoutConfigsTheImpactOfShuttingASharedPortIsNotKnown() throws IOException {
    Path plan = plan(JUNOS, "junos", "ae0.0", "port ae0");
    Files.writeString(plan, Files.readString(plan).replace("configs \"configs\"", ""));

    assertEquals(
        "not known for whatever else uses port P, since the network names no configs",
        impact(ticket(plan, "markdown").out()));
    assertEquals("2", ticket(plan, "servicenow").json().get("impact").getAsString());
  }

  @Test
  void norIsThatOfAnInterfaceWhichTheConfigsLack() throws IOException {
    String impact = impact(ticket(plan(IOS, "ios", "Gi7", "link ab"), "markdown").out());

    assertTrue(impact.contains("not known for whatever else uses interface Gi7 on a"), impact);
  }

  private Path plan(String config, String platform, String name, String work) throws IOException {
    Path configs = Files.createDirectory(folder.resolve("configs"));
    Files.writeString(configs.resolve("a.cfg"), config);
    Files.writeString(configs.resolve("b.cfg"), PEER);
    boolean onPort = work.startsWith("port ");
    return Files.writeString(
        folder.resolve("plan.gnl"),
        """
        network n {
          protocol ospf area 0 configs "configs"
          router a platform %s process 1
          router b platform frr
          %s
          link ab a "%s" -- b "eth0" capacity 10G weight 1 %s
          link spare a "spare" -- b "eth1" capacity 10G weight 5
        }
        traffic t for n { a -> b 1G }
        change C on n { traffic t maintain %s }
        """
            .formatted(
                platform,
                onPort ? "port P on a \"" + work.substring(5) + "\" capacity 10G" : "",
                name,
                onPort ? "port P" : "",
                onPort ? "port P" : work));
  }

  private static Run ticket(Path plan, String format) {
    return Run.graceful("ticket", plan, "--force", "--format", format).assertStatus(0);
  }

  private static String impact(String ticket) {
    return ticket.split("\\*\\*Customer impact:\\*\\* ")[1].lines().findFirst().orElseThrow();
  }
}
