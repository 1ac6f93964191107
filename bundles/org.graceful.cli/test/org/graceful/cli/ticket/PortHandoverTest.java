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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A port changes between a link, a unit and a member: the old use ends, and the new one is up. */
class PortHandoverTest {
  private static final String ON_PORT = "link old p 'Te1' -- q 'Te1' capacity 10G weight 10";
  private static final String ON_UNIT =
      "link next p 'Te1.7' -- q 'Te1.7' capacity 10G weight 10 planned";
  private static final String BUNDLE =
      """
      link lag j 'ae3.0' -- p 'Po3' weight 10 {
        member m1 'xe-0/0/4' -- 'Te4' capacity 10G
        member m2 'xe-0/0/5' -- 'Te5' capacity 10G
      }
      """;
  private static final String ON_MEMBERS_PORT =
      "link next j 'xe-0/0/5.%d' -- q 'Te6' capacity 10G weight 10 planned";

  @TempDir Path folder;

  private Path plan(String links, String jobs) throws IOException {
    return Files.writeString(
        folder.resolve("plan.gnl"),
        """
        network lab {
          protocol ospf
          router j platform junos
          router p platform ios process 1
          router q platform ios process 1
          link jp j 'xe-0/0/0.0' -- p 'Te0' capacity 10G weight 10
          link jq j 'xe-0/0/1.0' -- q 'Te0' capacity 10G weight 10
          %s
        }
        traffic t for lab { p -> q 1G }
        change work on lab {
          traffic t
          %s
        }
        """
            .formatted(links, jobs)
            .replace('\'', '"'));
  }

  /** Of the only order that is possible. */
  private String ticket(String links, String first, String second) throws IOException {
    String jobs = "%s %s order { %s %s }";
    graceful("check", plan(links, jobs.formatted(first, second, second, first)))
        .assertStatus(1)
        .assertErr("must wait for '" + first + "'");
    Run run = graceful("ticket", plan(links, jobs.formatted(first, second, first, second)));
    assertFalse((run.out() + run.err()).matches("(?s).*(also an end of|also stops).*"), run.out());
    return run.assertStatus(0).out();
  }

  private static void assertInOrder(String text, String... parts) {
    int from = 0;
    for (String part : parts) {
      from = text.indexOf(part, from);
      assertTrue(from >= 0, () -> "no '" + part + "' at its place in:\n" + text);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, xe-0/0/5 disable", "7, xe-0/0/5 unit 7 disable"})
  void aMembersPortBecomesALinkOnItsUnit(int unit, String enabled) throws IOException {
    assertInOrder(
        ticket(
            BUNDLE + ON_MEMBERS_PORT.formatted(unit), "retire member m2 of lag", "add link next"),
        "set interfaces xe-0/0/5 disable",
        "Take xe-0/0/5 out of interface ae3.0.",
        "drain j -> q (next)",
        "delete interfaces xe-0/0/5 disable",
        "delete interfaces " + enabled,
        "test link next");
  }

  @Test
  void aUnitOfAMemberThatStaysIsRefused() throws IOException {
    graceful("check", plan(BUNDLE + ON_MEMBERS_PORT.formatted(0), "add link next"))
        .assertStatus(1)
        .assertErr("Add 'retire member m2 of lag'");
  }

  @Test
  void aLinkMovesToAUnitOfItsPort() throws IOException {
    assertInOrder(
        ticket(ON_PORT + " " + ON_UNIT, "retire link old", "add link next"),
        "interface Te1\n shutdown",
        "give Te1.7 the addresses",
        "drain q -> p (next)",
        "interface Te1\n no shutdown",
        "interface Te1.7\n no shutdown",
        "undo add link next",
        "shut interface Te1 of p",
        "move interface Te1.7 of p",
        "drain p -> q (old)",
        "enable link old");
  }

  @Test
  void aLinkMovesFromAUnitToItsPort() throws IOException {
    assertInOrder(
        ticket(
            ON_PORT.replace("Te1", "Te1.7") + " " + ON_UNIT.replace(".7", ""),
            "retire link old",
            "add link next"),
        "shut interface Te1 of p",
        "move interface Te1.7 of p",
        "enable link next",
        "undo add link next",
        "interface Te1\n shutdown",
        "drain p -> q (old)",
        "interface Te1\n no shutdown",
        "interface Te1.7\n no shutdown");
  }

  @Test
  void aUnitIsAddedBesideALinkThatStaysOnItsPort() throws IOException {
    Path plan = plan(ON_PORT + " " + ON_UNIT, "add link next");
    assertFalse(graceful("ticket", plan).assertStatus(0).out().contains("move interface"));
    graceful(
            "check",
            plan(
                ON_PORT + " " + ON_UNIT,
                "add link next maintain link old order { add link next down link old up link old }"))
        .assertStatus(1)
        .assertErr("must wait for 'up link old'");
  }

  @Test
  void portsThatMoveIntoANewBundleAreEnabled() throws IOException {
    String bundle =
        " link next p 'Po1' -- q 'Po1' weight 10 planned { member m 'Te1' -- 'Te1' capacity 10G }";
    assertInOrder(
        ticket(ON_PORT + bundle, "retire link old", "add link next"),
        "make Te1 a member of interface Po1",
        "enable interface Te1 of p",
        "enable interface Te1 of q",
        "interface Te1\n no shutdown",
        "test link next",
        "undo add link next",
        "shut interface Te1 of p",
        "Take Te1 out of interface Po1.",
        "drain p -> q (old)",
        "enable link old");
  }

  @Test
  void aPortOfARetiredBundleIsShutAndEnabledAgainInTheBackOut() throws IOException {
    assertInOrder(
        ticket(BUNDLE + ON_MEMBERS_PORT.formatted(0), "retire link lag", "add link next"),
        "shut interface xe-0/0/5 of j",
        "move interface xe-0/0/5 of j",
        "undo add link next",
        "make xe-0/0/5 a member of interface ae3.0",
        "delete interfaces xe-0/0/5 disable",
        "enable link lag");
  }

  @Test
  void aRecabledLinkIsDrainedAgainInTheBackOut() throws IOException {
    String next = " link next p 'Te1' -- j 'xe-0/0/8.0' capacity 10G weight 10 planned";
    assertInOrder(
        ticket(ON_PORT + next, "retire link old", "add link next"),
        "move interface Te1 of p from link next to link old",
        "interface Te1\n ip ospf cost 65534",
        "enable link old",
        "test link old",
        "restore p -> q (old)");
  }

  @Test
  void aMemberMovesToAnotherBundleWithoutAWarning() throws IOException {
    String other =
        """
        link next p 'Po4' -- q 'Po4' weight 10 {
          member n1 'Te7' -- 'Te7' capacity 10G
          member n2 'Te5' -- 'Te8' capacity 10G planned
        }
        """;
    assertInOrder(
        ticket(BUNDLE + other, "retire member m2 of lag", "add member n2 of next"),
        "interface Te5\n shutdown",
        "join member n2 of next",
        "interface Te5\n no shutdown");
  }

  @ParameterizedTest
  @CsvSource({"single, bundled", "bundled, single"})
  void diffRefusesAReusedMemberPortThatItCannotName(String today, String branch)
      throws IOException {
    config("single", "p", 1, "TenGigabitEthernet1/1");
    config("single", "q", 2, "TenGigabitEthernet1/1");
    config("bundled", "p", 1, "Port-channel1", "TenGigabitEthernet1/5", "TenGigabitEthernet1/6");
    config("bundled", "q", 2, "Port-channel1", "TenGigabitEthernet1/1", "TenGigabitEthernet1/6");
    graceful(
            "diff",
            folder.resolve(today),
            folder.resolve(branch),
            "--traffic",
            Files.writeString(folder.resolve("t.csv"), "from,to,mbps\np,q,1\n"),
            "-o",
            folder.resolve("plan.gnl"))
        .assertStatus(1)
        .assertErr("TenGigabitEthernet1/1 of q changes between");
  }

  private void config(String configs, String router, int host, String routed, String... members)
      throws IOException {
    StringBuilder text = new StringBuilder("version 17.9\nhostname " + router + "\n!\n");
    for (String member : members) {
      text.append("interface %s\n channel-group 1 mode active\n!\n".formatted(member));
    }
    text.append(
        """
        interface %s
         ip address 10.1.1.%d 255.255.255.252
         ip ospf network point-to-point
         ip ospf 1 area 0
        !
        router ospf 1
        !
        end
        """
            .formatted(routed, host));
    Files.writeString(
        Files.createDirectories(folder.resolve(configs)).resolve(router + ".cfg"), text);
  }
}
