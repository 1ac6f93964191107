package org.graceful.cli.ticket;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** FRR's cost for one address, from the config to the ticket. In the texts, | starts a new line. */
class AddressCostTest {
  private static final String CONFIG =
      """
      frr defaults traditional
      hostname r%1$s
      interface eth1
       bandwidth 10000
       ip address 192.0.2.%1$s/30
       ip ospf area 0
       %2$s
      interface eth2
       bandwidth 10000
       ip address 198.51.100.%1$s/30
       ip ospf area 0
       ip ospf cost 40
      router ospf
      """;

  @TempDir Path folder;

  private String imported(String statements) throws IOException {
    Path configs = Files.createDirectory(folder.resolve("configs"));
    Files.writeString(
        configs.resolve("r1.conf"), CONFIG.formatted(1, statements.replace("|", "\n ")));
    Files.writeString(configs.resolve("r2.conf"), CONFIG.formatted(2, "ip ospf cost 5"));
    graceful("import", configs, "--name", "n", "-o", folder.resolve("n.gnl")).assertStatus(0);
    return Files.readString(folder.resolve("n.gnl"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "ip ospf cost 7 192.0.2.1;65534 192.0.2.1;7 192.0.2.1",
        "ip ospf cost 7 192.0.2.1|ip ospf cost 9;65534 192.0.2.1;7 192.0.2.1",
        "ip ospf cost 9|ip ospf cost 7 192.0.2.77;65534;9",
        "ip ospf cost 9|ip ospf cost 7 192.0.2.1|no ip ospf cost 192.0.2.1;65534;9"
      })
  void theTicketSetsTheCostThatCounts(String statements, String drain, String restore)
      throws IOException {
    imported(statements);
    Path plan =
        Files.writeString(
            folder.resolve("plan.gnl"),
            """
            import "n.gnl"
            traffic t for n { r1 -> r2 1G }
            change c on n { traffic t maintain link r1_r2_eth1 }
            """);

    assertEquals(
        List.of(drain, "65534", "5", restore),
        graceful("ticket", plan)
            .assertStatus(0)
            .out()
            .lines()
            .filter(line -> line.startsWith(" ip ospf cost "))
            .map(line -> line.substring(" ip ospf cost ".length()))
            .limit(4)
            .toList());
  }

  @Test
  void aCostForOneOfSeveralAddressesIsADoubt() throws IOException {
    assertTrue(
        imported("ip address 203.0.113.1/24|ip ospf cost 7 192.0.2.1")
            .contains("unmodelled \"a cost for one of an interface's several addresses\""));
  }
}
