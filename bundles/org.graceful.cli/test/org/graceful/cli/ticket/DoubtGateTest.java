package org.graceful.cli.ticket;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.graceful.cli.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From the import of three routers to the ticket. No config states the speed of its ports. */
class DoubtGateTest {
  private static final String ACCEPT = "accept guessed-capacity \"Seen in the *inventory*\"";

  @TempDir Path folder;
  private Path plan;

  @BeforeEach
  void importConfigs() throws IOException {
    Path configs = Files.createDirectory(folder.resolve("configs"));
    Map.of("a", "1.1 2.1", "b", "1.2 3.1", "c", "2.2 3.2")
        .forEach(
            (name, addresses) -> {
              String[] ends = addresses.split(" ");
              String port =
                  "interface eth%s\n ip address 10.0.%s/30\n ip ospf area 0\n ip ospf cost 10\n";
              String text =
                  "frr version 9.1\nhostname "
                      + name
                      + "\n"
                      + port.formatted(0, ends[0])
                      + port.formatted(1, ends[1])
                      + "router ospf\n";
              assertDoesNotThrow(() -> Files.writeString(configs.resolve(name + ".conf"), text));
            });
    Run.graceful("import", configs, "-o", folder.resolve("network.gnl")).assertStatus(0);
    plan = folder.resolve("plan.gnl");
    write("");
  }

  private void write(String statement) throws IOException {
    Files.writeString(
        plan,
        """
        import "network.gnl"
        traffic t for backbone { a -> b 4G }
        weights w for backbone { a -> b weight 100 }
        change CHG1 on backbone {
          traffic t
          migrate to w
          %s
        }
        """
            .formatted(statement));
  }

  @Test
  void anOpenDoubtIsAWarningButStopsEveryStepTowardsTheNight() {
    Run.graceful("check", plan).assertStatus(0).assertErr("10G for link a_c and 10G for link b_c");
    Run.graceful("plan", plan).assertStatus(0).assertErr("10G for link a_c and 10G for link b_c");
    Run.graceful("approve", plan, "--by", "noc")
        .assertStatus(1)
        .assertErr("an open doubt (guessed-capacity)");
    Run.graceful("ticket", plan).assertStatus(1).assertErr("an open doubt (guessed-capacity)");
    Run.graceful("check", plan, "--require-approval").assertStatus(1).assertErr("[open-doubt]");
  }

  @Test
  void planWarnsOfTheDoubtsOfTheOrderThatItFinds() throws IOException {
    write("order { }");

    Run.graceful("plan", plan, "--write", "--format", "json")
        .assertErr("In the best order: The figures rest on guessed capacities")
        .assertOut("\"code\": \"guessed-capacity\"");
  }

  @Test
  void aForcedTicketListsItAtTheTop() {
    String top = Run.graceful("ticket", plan, "--force").assertStatus(0).out().split("\n## ")[0];

    assertTrue(
        top.contains("DRAFT") && top.contains("OPEN DOUBTS") && top.contains("guessed capacities"),
        top);
  }

  @ParameterizedTest
  @ValueSource(strings = {"markdown", "html", "servicenow", "jira"})
  void anAcceptedDoubtIsShownToTheReviewerAndOnTheTicket(String format) throws IOException {
    write(ACCEPT);

    Run.graceful("approve", plan, "--by", "noc")
        .assertStatus(0)
        .assertOut("Accepted because: Seen in the *inventory*");
    Run.graceful("check", plan, "--strict", "--require-approval").assertStatus(0);
    String ticket =
        Run.graceful("ticket", plan, "--format", format)
            .assertStatus(0)
            .assertOut("REVIEWED")
            .assertOut("MEDIUM")
            .assertOut("Accepted because: Seen in the ")
            .out();
    assertFalse(ticket.contains("none expected"), ticket);
  }
}
