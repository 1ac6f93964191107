package org.graceful.cli.ticket;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Junos's protection, from the config to the ticket. */
class ProtectedConfigTest {
  private static final String JUNOS =
      """
      system {
          host-name j;
      }
      @1interfaces {
          @2xe-0/0/1 {
              unit 0 {
                  @3family inet {
                      address 192.0.2.1/30;
                  }
              }
          }
          @4xe-0/0/2 {
              unit 0 {
                  family inet {
                      address 198.51.100.1/30;
                  }
              }
          }
      }
      protocols {
          @5ospf {
              @6overload timeout 60;
              area 0.0.0.0 {
                  @7interface xe-0/0/1.0 {
                      @8metric 7;
                  }
                  interface xe-0/0/2.0 {
                      metric 40;
                  }
              }
          }
      }
      """;
  private static final String FRR =
      """
      frr defaults traditional
      hostname x
      interface eth1
       ip address 192.0.2.2/30
       ip ospf area 0
       ip ospf cost 7
      interface eth2
       ip address 198.51.100.2/30
       ip ospf area 0
       ip ospf cost 40
      router ospf
      """;
  private static final String LINK = "maintain link j_x_xe-0-0-1.0";
  private static final String STANZA = "protocols ospf area 0.0.0.0 interface xe-0/0/1.0";
  private static final String DRAIN = "set " + STANZA + " metric 65534";
  private static final String SHUT = "set interfaces xe-0/0/1 disable";

  @TempDir Path folder;

  /** With the tag at that mark, and further lines at the end. */
  private List<String> ticket(int mark, String more, String job) throws IOException {
    Path configs = Files.createDirectory(folder.resolve("configs"));
    Files.writeString(
        configs.resolve("j.conf"),
        JUNOS.replace("@" + mark, "protect: ").replaceAll("@\\d", "") + more);
    Files.writeString(configs.resolve("x.conf"), FRR);
    graceful("import", configs, "--name", "n", "-o", folder.resolve("n.gnl")).assertStatus(0);
    Path plan =
        Files.writeString(
            folder.resolve("plan.gnl"),
            """
            import "n.gnl"
            traffic t for n { j -> x 1G }
            change c on n { traffic t accept own loss %s }
            """
                .formatted(job));
    return graceful("ticket", plan).assertStatus(0).out().lines().toList();
  }

  @ParameterizedTest
  @CsvSource({
    "1,'',interfaces," + SHUT,
    "2,'',interfaces xe-0/0/1," + SHUT,
    "5,'',protocols ospf," + DRAIN,
    "7,''," + STANZA + "," + DRAIN,
    "8,''," + STANZA + " metric," + DRAIN,
    "0,protect protocols,protocols," + DRAIN,
    "0,protect protocols ospf area 0,protocols ospf area 0," + DRAIN
  })
  void aCommandStandsBetweenUnprotectAndProtect(int mark, String more, String path, String command)
      throws IOException {
    List<String> lines = ticket(mark, more, LINK);

    int at = lines.indexOf(command);
    assertEquals(
        List.of("unprotect " + path, command, "protect " + path), lines.subList(at - 1, at + 2));
  }

  @ParameterizedTest
  @CsvSource({"3,''", "4,''", "6,''", "5,unprotect protocols ospf"})
  void whatNoCommandEditsStaysProtected(int mark, String more) throws IOException {
    assertFalse(ticket(mark, more, LINK).stream().anyMatch(line -> line.startsWith("unprotect")));
  }

  @Test
  void anOverloadThatADrainReplacesIsProtectedAgain() throws IOException {
    List<String> lines = ticket(6, "", "maintain router j");

    int at = lines.indexOf("set protocols ospf overload timeout 60");
    assertEquals(
        List.of(
            "unprotect protocols ospf overload",
            "delete protocols ospf overload",
            "set protocols ospf overload timeout 60",
            "protect protocols ospf overload"),
        lines.subList(at - 2, at + 2));
  }
}
