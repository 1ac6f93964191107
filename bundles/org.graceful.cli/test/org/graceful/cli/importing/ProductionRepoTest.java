package org.graceful.cli.importing;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.graceful.cli.Run;
import org.graceful.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** From configs as they stand in a repository to what the operator reads. */
class ProductionRepoTest {
  @TempDir Path folder;

  private Run imported(Path configs, Object... more) {
    return graceful(
        Stream.concat(
                Stream.of(
                    "import", configs, "--name", "backbone", "-o", folder.resolve("network.gnl")),
                Stream.of(more))
            .toArray());
  }

  @Test
  void aJunosBackboneGoesThroughAPortMaintenanceToAnApprovedTicket() throws IOException {
    Path configs = Checkout.shared("samples/junos-backbone");
    Run run = imported(configs).assertStatus(0).assertErr("Understood: 5 routers and 22 links");
    assertTrue(run.err().lines().count() <= 25, run.err());
    assertFalse(run.err().contains("probably not"), run.err());

    Path plan =
        Files.writeString(
            folder.resolve("change.gnl"),
            """
            import "network.gnl"
            traffic busy for backbone { ATLA -> WASH 20G  WASH -> ATLA 15G  ATLA -> CHIC 10G }
            change CHG1 on backbone {
              traffic busy
              maintain port ATLA_et-5-0-0
              limit mlu 80%
            }
            """);
    graceful("plan", plan, "--write").assertStatus(0);
    graceful("check", plan)
        .assertStatus(0)
        .assertErr("MPLS-TE tunnels on ATLA, CHIC, HOUS, KANS and WASH. Settle this");
    graceful("approve", plan, "--by", "reviewer").assertStatus(1);
    Files.writeString(
        plan,
        Files.readString(plan)
            .replace(
                "limit mlu 80%",
                "limit mlu 80% accept unmodelled-feature \"No LSP is up\" accept guessed-capacity \"All are 100G\""));
    graceful("approve", plan, "--by", "reviewer").assertStatus(0);
    String ticket =
        graceful("ticket", plan)
            .assertStatus(0)
            .assertOut("Approved by reviewer")
            .assertOut("MPLS-TE tunnels on ATLA, CHIC, HOUS, KANS and WASH")
            .out();
    for (String unit : List.of("104 700", "304 701", "108 1044", "308 1045")) {
      String metric =
          "set protocols isis interface et-5/0/0." + unit.split(" ")[0] + " level 2 metric ";
      int drain = ticket.indexOf(metric + "16777214");
      int shut = ticket.indexOf("set interfaces et-5/0/0 ", drain);
      assertTrue(
          drain >= 0
              && shut > drain
              && ticket.indexOf(metric + unit.split(" ")[1] + "\n", shut) > shut,
          unit);
    }
  }

  @Test
  void verboseListsEveryPlace() {
    Path configs = Checkout.shared("faults/configs/sr-policy-silent/configs");
    assertFalse(
        imported(configs)
            .assertErr("(and 1 more like it)")
            .assertErr("Add --verbose")
            .err()
            .contains("birch.cfg"));
    imported(configs, "--verbose")
        .assertErr("alder.cfg:23:1: warning: SR policies")
        .assertErr("birch.cfg:9:1: warning: SR policies");
  }

  @Test
  void aResultThatIsNotTheNetworkLeadsWithThatAndFailsAStrictCheck() {
    Run run =
        imported(Checkout.shared("faults/configs/network-type-mismatch/configs")).assertStatus(0);
    assertTrue(
        run.err()
            .lines()
            .findFirst()
            .orElseThrow()
            .endsWith("have no link. Most likely cause: the network types differ"),
        run.err());
    graceful("check", "--strict", folder.resolve("network.gnl"))
        .assertStatus(1)
        .assertErr("[implausible-network]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "config-in-parts|link alder_birch |read as a part",
        "cumulus-addresses|capacity 25G weight 25|",
        "false-warnings|link cedar_damson |2 separate routing domains",
        "frr-short-ospf-cost|capacity 1G weight 370|",
        "high-metrics-as-overload|weight 10 default / 16777214|an override of all metrics",
        "ipv6-only-igp|link alder_birch |",
        "ipv6-only-igp/ospfv3|protocol ospf ipv6|guessed",
        "missing-group-family-iso|weight 420|group 'TRUNK-DEFAULTS'",
        "narrow-meets-wide|router birch|do not use each other's routes",
        "sr-policy-silent|paths 1 unmodelled \"SR policies\"|SR policies are not modelled",
        "srlg-dropped|srlg 71, 72|",
        "two-instances-self-conflict|link alder_birch |several IS-IS instances",
        "unnumbered-no-way-in|link alder_birch |only unnumbered interfaces left|guessed"
      })
  void knownFaultsAreMended(ArgumentsAccessor row) throws IOException {
    Run run =
        imported(Checkout.shared("faults/configs/" + row.getString(0) + "/configs"))
            .assertStatus(0);
    assertTrue(Files.readString(folder.resolve("network.gnl")).contains(row.getString(1)));
    List<String> expected =
        row.toList().stream().skip(2).filter(Objects::nonNull).map(Object::toString).toList();
    expected.forEach(run::assertErr);
    List<String> others =
        run.err()
            .lines()
            .filter(line -> line.contains("warning") && !line.contains("separate routing domains"))
            .filter(line -> expected.stream().noneMatch(line::contains))
            .toList();
    assertEquals(List.of(), others);
  }

  @ParameterizedTest
  @CsvSource({"a -> b,false", "a -> c,true", "c -> d,false"})
  void aFeatureIsNamedOnlyWhereTrafficMoves(String demand, boolean named) throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("change.gnl"),
            """
            network n {
              protocol ospf
              router a  router b  router c  router d unmodelled "SR policies"
              link ab a -- b capacity 1G weight 1
              link ab2 a -- b capacity 1G weight 4
              link ad a -- d capacity 1G weight 4
              link bc b -- c capacity 1G weight 2
              link cd c -- d capacity 1G weight 1
            }
            traffic t for n { %s 100M }
            change c on n { traffic t  maintain link ab }
            """
                .formatted(demand));
    assertEquals(named, graceful("check", plan).assertStatus(0).err().contains("SR policies on d"));
  }
}
