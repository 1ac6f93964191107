package org.graceful.cli.ticket;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.graceful.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** "diff" refuses a branch with a statement that bears on routing and that no job types. */
class UnwrittenStatementsTest {
  private static final Map<String, String> CONFIGS =
      Map.of(
          "ios",
          """
          version 15.2
          hostname %1$s
          interface Loopback0
           ip address 10.9.9.%2$s 255.255.255.255
          interface GigabitEthernet0/1
           ip address 10.0.0.%2$s 255.255.255.252
          router ospf 1
           network 10.0.0.0 0.0.0.3 area 0
           network 10.9.9.0 0.0.0.255 area 0
          """,
          "xr",
          """
          !! IOS XR Configuration 7.5.2
          hostname %1$s
          interface TenGigE0/0/0/0
           ipv4 address 10.0.0.%2$s 255.255.255.252
          router ospf 1
           area 0
            interface TenGigE0/0/0/0
          """,
          "junos",
          """
          set system host-name %1$s
          set interfaces xe-0/0/0 unit 0 family inet address 10.0.0.%2$s/30
          set protocols ospf area 0 interface xe-0/0/0.0
          """,
          "sros",
          """
          /configure system name %1$s
          /configure port 1/1/1 admin-state enable
          /configure router "Base" interface "core" port 1/1/1
          /configure router "Base" interface "core" ipv4 primary address 10.0.0.%2$s prefix-length 30
          /configure router "Base" ospf 0 admin-state enable
          /configure router "Base" ospf 0 area 0.0.0.0 interface "core"
          """);

  @TempDir Path folder;

  /** Router a has these lines, with semicolons between them, after its config. */
  private Run diff(String platform, String today, String branch) throws IOException {
    String config = Objects.requireNonNull(CONFIGS.get(platform));
    for (Map.Entry<String, String> side : Map.of("today", today, "branch", branch).entrySet()) {
      Path configs = Files.createDirectories(folder.resolve(side.getKey()));
      Files.writeString(
          configs.resolve("a.cfg"),
          config.formatted("a", 1) + side.getValue().replace(';', '\n') + "\n");
      Files.writeString(configs.resolve("b.cfg"), config.formatted("b", 2));
    }
    return graceful("diff", folder.resolve("today"), folder.resolve("branch"));
  }

  private static String place(String side, int line) {
    return Path.of(side, "a.cfg") + ":" + line + ":";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ios   | 11 | interface Gi0/1; ip ospf message-digest-key 1 md5 SECRET
          ios   | 11 | interface Gi0/1; ip ospf database-filter all out
          ios   | 11 | interface Gi0/1; ip access-group EDGE in
          ios   | 11 | interface Loopback0; shutdown
          ios   | 11 | interface Loopback0; ip ospf cost 500
          ios   | 11 | router ospf 1; area 0 authentication message-digest
          ios   | 11 | router ospf 1; redistribute static
          ios   | 10 | ip route 10.9.9.2 255.255.255.255 Null0
          xr    |  8 | '   authentication-key clear SECRET'
          xr    | 10 | router static; address-family ipv4 unicast;  10.9.9.2/32 Null0
          junos |  4 | set protocols ospf area 0 interface xe-0/0/0.0 authentication simple-password SECRET
          junos |  4 | set groups G protocols ospf area <*> interface <*> authentication simple-password SECRET;set apply-groups G
          junos |  4 | set routing-options static route 10.9.9.2/32 discard
          junos |  4 | set protocols ospf export STATICS
          sros  |  7 | /configure router "Base" ospf 0 area 0.0.0.0 interface "core" authentication-key SECRET
          sros  |  7 | /configure router "Base" static-routes route 10.9.9.2/32 route-type unicast blackhole
          """)
  void aStatementThatComesOrGoesIsNamedByItsLine(String platform, int line, String lines)
      throws IOException {
    Run added = diff(platform, "", lines).assertStatus(1).assertErr(place("branch", line));
    Run removed = diff(platform, lines, "").assertStatus(1).assertErr(place("today", line));
    assertFalse((added.err() + added.out() + removed.err() + removed.out()).contains("SECRET"));
    diff(platform, lines, lines).assertStatus(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ios   | interface Gi0/1; description to b; load-interval 30; logging event link-status
          ios   | router ospf 1; ! a comment; log-adjacency-changes detail;logging host 10.1.1.1
          ios   | ip route vrf MGMT 0.0.0.0 0.0.0.0 10.1.1.1
          ios   | interface Gi0/7; ip address 10.7.0.1 255.255.255.0
          xr    | ' log adjacency changes detail;interface TenGigE0/0/0/0; description to b'
          junos | set protocols ospf traceoptions file ospf.log;set interfaces xe-0/0/0 unit 0 description b
          sros  | /configure router "Base" interface "core" description "to b"
          """)
  void whatMovesNoRouteMayDiffer(String platform, String lines) throws IOException {
    diff(platform, "", lines).assertStatus(0).assertErr("nothing to do");
  }

  @Test
  void aChangedKeyIsRefusedAndNotShown() throws IOException {
    String key = "interface Gi0/1; ip ospf authentication-key SECRET";
    assertFalse(diff("ios", key + 1, key + 2).assertStatus(1).err().contains("SECRET"));
  }

  @Test
  void aLoopbackThatLeavesTheIgpIsRefused() throws IOException {
    diff("ios", "", " no network 10.9.9.0 0.0.0.255 area 0")
        .assertStatus(1)
        .assertErr(place("today", 9))
        .assertErr("interface Loopback0 of router a leaves the IGP");
  }

  @Test
  void aJobAccountsForItsOwnStatementAlone() throws IOException {
    String cost = "interface Gi0/1; ip ospf cost 7";
    diff("ios", "", cost).assertStatus(0).assertErr("1 to set");
    diff("ios", "", cost + "; ip ospf bfd").assertStatus(1).assertErr(place("branch", 12));
  }

  @Test
  void aReferenceThatNoWeightFollowsIsNotDropped() throws IOException {
    String cost = "   cost 7";
    diff("xr", cost, cost + "; auto-cost reference-bandwidth 400000")
        .assertStatus(1)
        .assertErr("this reference bandwidth of router a is new in the branch");
  }

  @Test
  void theOptionsOfAnOverloadAreNotDropped() throws IOException {
    String plain = " max-metric router-lsa";
    String options = plain + " include-stub external-lsa";
    diff("ios", "", plain).assertStatus(0).assertErr("1 to set");
    diff("ios", options, "").assertStatus(0).assertErr("1 to set");
    diff("ios", "", options).assertStatus(1).assertErr(place("branch", 10));
    diff("ios", plain, options).assertStatus(1).assertErr("overload with options");
    diff("ios", "", plain + " summary-lsa").assertStatus(1).assertErr("overload with options");
  }
}
