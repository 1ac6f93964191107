package org.graceful.cli.ticket;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graceful.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Branches whose commands depend on how and where the configs state a setting. */
class BranchStatementsTest {
  private static final String FRR =
      """
      frr defaults traditional
      hostname %1$s
      interface eth0
       bandwidth 10000
       ipv6 address 2001:db8::%2$s/64
       ipv6 ospf6 area 0
      router ospf6
       %3$s
      """;

  private static final String IOS_XR =
      """
      !! IOS XR Configuration 7.5.2
      hostname %1$s
      interface TenGigE0/0/0/0
       ipv4 address 10.0.0.%2$s 255.255.255.252
      !
      router isis C
       is-type level-2-only
       net 49.0001.0000.0000.000%2$s.00
       address-family ipv4 unicast
        metric-style wide
       !
       interface TenGigE0/0/0/0
        address-family ipv4 unicast
         metric 10
        !
       !
      !
      """;

  private static final String JUNOS =
      """
      set system host-name %1$s
      set interfaces xe-0/0/0 unit 0 family inet address 10.0.0.%2$s/30
      set interfaces xe-0/0/0 unit 0 family iso
      set protocols isis interface xe-0/0/0.0 point-to-point
      set protocols isis level 1 disable
      set protocols isis level 2 wide-metrics-only
      %3$s
      """;

  @TempDir Path folder;

  private void write(String side, String router, String config) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve(side)).resolve(router + ".cfg"), config);
  }

  private Run diff() throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), "from,to,gbps\na,b,0.1\n");
    return graceful(
        "diff",
        folder.resolve("today"),
        folder.resolve("branch"),
        "--traffic",
        table,
        "-o",
        plan());
  }

  /** Of the two routers, a changes. */
  private Run diff(String today, String branch, String unchanged) throws IOException {
    write("today", "a", today);
    write("branch", "a", branch);
    write("today", "b", unchanged);
    write("branch", "b", unchanged);
    return diff();
  }

  private Run diffOf(String template, String today, String branch) throws IOException {
    return diff(
        template.formatted("a", 1, today),
        template.formatted("a", 1, branch),
        template.formatted("b", 2, ""));
  }

  private Run diffOfIosXr(String usual, String today, String branch) throws IOException {
    String config = IOS_XR.formatted("a", 1);
    return diff(
        config.replace(usual, today), config.replace(usual, branch), IOS_XR.formatted("b", 2));
  }

  private Path plan() {
    return folder.resolve("change.gnl");
  }

  private Run ticket() {
    graceful("plan", plan(), "--write").assertStatus(0);
    return graceful("ticket", plan()).assertStatus(0);
  }

  @Test
  void frrSetsTheReferenceOfOspfv3InItsOwnProcess() throws IOException {
    diffOf(FRR, "", "auto-cost reference-bandwidth 400000").assertStatus(0);
    ticket()
        .assertOut("router ospf6\n auto-cost reference-bandwidth 400000\n")
        .assertOut("router ospf6\n auto-cost reference-bandwidth 100000\n");
  }

  @Test
  void iosXrLosesTheStyleOfASingleLevel() throws IOException {
    diffOfIosXr("style wide", "style transition level 2", "style wide level 2").assertStatus(0);
    ticket().assertOut("  no metric-style transition level 2\n  metric-style wide\n");
  }

  @Test
  void theBackOutOfWideExpectsWhatTheTransitionStyleSends() throws IOException {
    diffOfIosXr("style wide", "style transition", "style wide").assertStatus(0);
    String ticket = ticket().assertOut("Expect both styles of metrics sent and accepted.").out();
    assertFalse(ticket.contains("narrow metrics sent"), ticket);
  }

  @Test
  void iosXrLosesTheOverloadOfASingleLevel() throws IOException {
    diffOfIosXr(" net ", " set-overload-bit level 2\n net ", " net ").assertStatus(0);
    ticket().assertOut(" no set-overload-bit level 2\n no set-overload-bit\n");
  }

  @Test
  void aNewMetricMustNameTheLevelThatTheTicketTypes() throws IOException {
    diffOfIosXr("metric 10", "metric 10", "metric 50")
        .assertStatus(1)
        .assertErr("write 'metric 50 level 2' in its place");
    assertFalse(
        diffOfIosXr("metric 10", "metric 10", "metric 50 level 2")
            .assertStatus(0)
            .err()
            .contains("warning"));
    ticket().assertOut("metric 50 level 2");
  }

  @Test
  void anImportSaysWhyAMetricWithoutALevelIsNotTheResult() throws IOException {
    diffOfIosXr("metric 10", "metric 10", "metric 50 level 2").assertStatus(0);
    ticket();
    graceful("done", plan()).assertStatus(0);
    Path configs = folder.resolve("today");

    write("today", "a", IOS_XR.formatted("a", 1).replace("metric 10", "metric 50"));
    graceful("import", configs, "-o", plan())
        .assertErr("do not yet show")
        .assertErr("what a drain of a_b must know");

    write("today", "a", IOS_XR.formatted("a", 1).replace("metric 10", "metric 50 level 2"));
    graceful("import", configs, "-o", plan()).assertStatus(0);
  }

  @Test
  void junosReplacesADeactivatedStyleAndPutsItBack() throws IOException {
    String path = " protocols isis level 2 wide-metrics-only\n";
    diffOf(JUNOS, "deactivate" + path, "").assertStatus(0);
    ticket()
        .assertOut("delete" + path + "set" + path + "commit")
        .assertOut("set" + path + "deactivate" + path);
  }

  @Test
  void junosReplacesADeactivatedReference() throws IOException {
    String ospf =
        JUNOS.replaceAll("set protocols.*\n", "")
            + "set protocols ospf area 0 interface xe-0/0/0.0\n";
    String path = " protocols ospf reference-bandwidth";
    String set = "set" + path + " 400g\n";
    diffOf(ospf, set + "deactivate" + path, set).assertStatus(0);
    ticket().assertOut("delete" + path + "\n" + set);
  }

  @Test
  void theOverloadOfAGroupIsNotCleared() throws IOException {
    diffOf(JUNOS, "set groups G protocols isis overload\nset apply-groups G", "")
        .assertStatus(1)
        .assertErr("router a loses an overload that a configuration group sets");
    diffOf(JUNOS, "set protocols isis overload", "").assertStatus(0);
  }

  /** Each interface is given as "SUBNET.HOST AREA". */
  private static String ios(String name, String process, String... interfaces) {
    StringBuilder text = new StringBuilder("version 15.2\nhostname " + name + "\n");
    for (String each : interfaces) {
      String[] words = each.split(" ");
      text.append(
          "interface Gi0/%s\n ip address 10.0.%s/30\n ip ospf 1 area %s\n"
              .formatted(each.charAt(0), words[0], words[1]));
    }
    return text + "router ospf 1\n " + process + "\n";
  }

  @Test
  void aNetworkThatMovesToAnotherAreaIsRefused() throws IOException {
    write("today", "a", ios("a", "", "1.1 0"));
    write("today", "b", ios("b", "", "1.2 0"));
    write("branch", "a", ios("a", "", "1.1 5"));
    write("branch", "b", ios("b", "", "1.2 5"));
    diff().assertStatus(1).assertErr("the whole network moves to another area or level");
  }

  @Test
  void aNewBorderRouterSendsItsOwnRoutesIntoAStubArea() throws IOException {
    write("today", "a", ios("a", "", "1.1 0"));
    write("today", "b", ios("b", "area 1 stub", "1.2 0", "2.1 1"));
    write("today", "c", ios("c", "area 1 stub", "2.2 1"));
    write("branch", "a", ios("a", "", "1.1 0", "3.1 0"));
    write("branch", "b", ios("b", "area 1 stub", "1.2 0", "2.1 1"));
    write("branch", "c", ios("c", "area 1 stub", "2.2 1", "4.1 1"));
    write(
        "branch",
        "d",
        ios("d", "area 1 stub no-summary\n area 1 default-cost 500", "3.2 0", "4.2 1"));
    diff().assertStatus(0);
    String plan = Files.readString(plan());
    assertTrue(plan.matches("(?s).*stub area 1[^\n]* d [^\n]*500.*"), plan);
    ticket();
  }
}
