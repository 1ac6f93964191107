package org.graceful.cli.ticket;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeactivatedMetricTest {
  private static final String PLAN =
      """
      network n {
        protocol ospf  area "0"
        router j platform junos inactive "protocols ospf %s metric 99"
        router x platform frr
        link one j "xe-0/0/0.0" -- x "eth0" capacity 10G weight 1 default / 10
        link two j "xe-0/0/1.0" -- x "eth1" capacity 10G weight 10
      }
      traffic t for n { j -> x 1G }
      change c on n { traffic t maintain link one }
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "area 0 interface xe-0/0/0.0",
        "area 0.0.0.0 interface xe-0/0/0.0",
        "area 0 interface xe-0/0/0"
      })
  void aDrainReplacesItAndTheRestoreBringsItBackHoweverItsPathIsSpelt(
      String stanza, @TempDir Path folder) throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.gnl"), PLAN.formatted(stanza));
    String metric = " protocols ospf area 0 interface xe-0/0/0.0 metric";

    assertEquals(
        List.of(
            "delete" + metric,
            "set" + metric + " 65534",
            "delete" + metric,
            "set protocols ospf " + stanza + " metric 99",
            "deactivate" + metric),
        graceful("ticket", plan)
            .assertStatus(0)
            .out()
            .lines()
            .filter(line -> line.contains(" protocols ospf "))
            .limit(5)
            .toList());
  }

  @Test
  void soDoesTheDrainOfASecondIgp(@TempDir Path folder) throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("plan.gnl"),
            PLAN.replace("ospf %s", "ospf3 area 0 interface xe-0/0/0.0")
                .replace("default / 10", "default / 10 on j also ipv6 area 0 weight 3"));
    graceful("ticket", plan, "--force")
        .assertOut(
            "delete protocols ospf3 area 0 interface xe-0/0/0.0 metric\nset protocols ospf3");
  }
}
