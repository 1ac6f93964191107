package org.graceful.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each input that is not Unicode draws one note, at the line that shows it. */
class CodePageTest {
  private static final Pattern NOTE =
      Pattern.compile("([\\w.]+:\\d+):.*the file is read as Windows-1252");
  private static final String NETWORK =
      """
      network n {
        protocol ospf
        router a
        router Z\u00FCrich
        link l a "eth0" -- Z\u00FCrich "eth0" capacity 1G weight 1
      }
      """;

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.write(folder.resolve(name), text.getBytes("windows-1252"));
  }

  private Path config(String name, int host, String description) throws IOException {
    return write(
        name + ".conf",
        """
        frr version 9.1
        hostname %s
        interface eth0
         description %s
         ip address 10.0.0.%s/30
         ip ospf area 0
        router ospf
        """
            .formatted(name, description, host));
  }

  private static List<String> notes(Object... arguments) {
    Run run = Run.graceful(arguments).assertStatus(0);
    return NOTE.matcher(run.err()).results().map(note -> note.group(1)).sorted().toList();
  }

  @Test
  void aPlanAndATableThatItReadsTwice() throws IOException {
    write("t.csv", "from,to,mbps\na,Z\u00FCrich,1\nZ\u00FCrich,a,1\n");
    Path plan =
        write("n.gnl", NETWORK + "traffic t for n from \"t.csv\"\ntraffic u for n from \"t.csv\"");

    assertEquals(List.of("n.gnl:4", "t.csv:2"), notes("check", plan));
    Run.graceful("check", plan)
        .assertErr("t.csv:2:1: warning")
        .assertErr("UTF-8. [doubtful-encoding]");
  }

  @Test
  void aConfig() throws IOException {
    assertEquals(
        List.of("a.conf:4"), notes("import", config("a", 1, "K\u00F6ln"), config("b", 2, "Bonn")));
  }

  @Test
  void aCablingTable() throws IOException {
    config("a", 1, "b");
    config("b", 2, "a");
    write("cabling.csv", "router,interface,router,interface\n# K\u00F6ln\na,eth0,b,eth0\n");

    assertEquals(List.of("cabling.csv:2"), notes("import", folder));
  }

  @Test
  void counters() throws IOException {
    Path plan = Files.writeString(folder.resolve("n.gnl"), NETWORK);
    Path counters =
        write("c.csv", "router,interface,in_mbps,out_mbps\na,eth0,1,2\nZ\u00FCrich,eth0,2,1\n");

    assertEquals(
        List.of("c.csv:3"),
        notes("traffic", plan, "--counters", counters, "-o", folder.resolve("t.gnl")));
  }
}
