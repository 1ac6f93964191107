package org.graceful.cli.counters;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.graceful.cli.PaperPlans;
import org.graceful.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CountersCommandTest {
  private static final String NETWORK =
      """
      network n {
        protocol ospf  router a  router b  router c
        link ab a "Gi0/1" -- b "Gi0/1" capacity 1G weight 1
        link bc b "Gi0/2" -- c "Gi0/1" capacity 1G weight 1
        link ac a "Gi0/2" -- c "Gi0/2" capacity 1G weight 5
      }
      """;
  private static final String RATES =
      "router,interface,in_mbps,out_mbps\na,Gi0/1,0,300\na,Gi0/2,0,0\na,Gi0/9,300,0\nc,Gi0/1,200,0\nc,Gi0/9,0,200\n";

  @TempDir private Path folder;

  private Run estimate(String rates, Object... more) throws IOException {
    Stream<Object> call =
        Stream.of(
            "traffic",
            Files.writeString(folder.resolve("n.gnl"), NETWORK),
            "--counters",
            Files.writeString(folder.resolve("rates.csv"), rates));
    return graceful(Stream.concat(call, Stream.of(more)).toArray());
  }

  @Test
  void theTableAloneGoesToStandardOutput() throws IOException {
    Run run =
        estimate(RATES)
            .assertStatus(0)
            .assertErr("a -> b (ab)")
            .assertErr("6 of 6 link directions");

    assertEquals(
        "from,to,mbps,estimated_from_counters,counter_ranges",
        run.out().lines().findFirst().orElseThrow());
    double toC =
        run.out()
            .lines()
            .filter(line -> line.matches("[ab],c,.*"))
            .mapToDouble(line -> Double.parseDouble(line.split(",")[2]))
            .sum();
    assertEquals(200, toC, 2);
  }

  @Test
  void theMarkAndTheUnexplainedLinkReachTheTicketAndWhatIsDerived() throws IOException {
    estimate(RATES.replace("a,Gi0/2,0,0", "a,Gi0/2,0,400"), "-o", folder.resolve("e.gnl"))
        .assertStatus(0)
        .assertOut("unexplained")
        .assertErr("wrong weight");
    Path change =
        Files.writeString(
            folder.resolve("c.gnl"),
            "import \"e.gnl\" change c on n { traffic estimated maintain link bc }");

    assertTrue(
        graceful("ticket", change)
            .assertStatus(0)
            .out()
            .contains("No matrix explains the rate of a "));
    graceful("traffic", change, "--from", "estimated", "--mlu", "50%").assertOut("mbps,synthetic");
  }

  @Test
  void neverWritesOverTheCountersAndRefusesOptionsThatDoNotFit() throws IOException {
    estimate(RATES, "-o", folder.resolve("rates.gnl"), "--force")
        .assertStatus(2)
        .assertErr("among the counters");
    estimate(RATES, "--mlu", "50%").assertStatus(2);
    estimate(RATES, "--alias", "x=nobody").assertStatus(2).assertErr("NAME=ROUTER");
    estimate(RATES, "--unit", "miles").assertStatus(2).assertErr("a unit is written like");
    graceful("traffic", folder.resolve("n.gnl"), "--unit", "bit/s")
        .assertStatus(2)
        .assertErr("need --counters");
  }

  @Test
  void theLoadsOfAMatrixAreFittedAlmostExactly() throws IOException {
    Path plan = PaperPlans.example("abilene/maintenance-night.gnl");
    Path loads =
        Files.writeString(
            folder.resolve("loads.csv"),
            graceful("loads", plan, "--traffic", "busy_hour", "--format", "csv")
                .assertStatus(0)
                .out());

    Run run =
        graceful("traffic", plan, "--counters", loads)
            .assertStatus(0)
            .assertErr("with no edge rates.\n");

    assertTrue(
        run.err().matches("(?s).* link directions by 0(\\.\\d)?% of their load.*"), run.err());
  }

  @Test
  void theOptionsThatAnErrorNamesSettleIt() throws IOException {
    String counts =
        "time,router,interface,ifHCOutOctets\n2027-03-28 00:55,a,Gi0/1,1e9\n2027-03-28 02:00,a,Gi0/1,4e9\n";
    estimate(counts).assertStatus(2).assertErr("add --zone Europe/London");
    estimate(counts, "--zone", "Europe/London").assertStatus(0).assertErr(" 80M ");
    estimate(counts, "--zone", "Mars").assertStatus(2).assertErr("a zone is written like");

    String rates =
        "time;router;interface;out_kbps\n01/07/2027 01:00;a;Gi0/1;3,000\n01/07/2027 02:00;a;Gi0/1;500\n";
    estimate(rates, "--decimal", "dot").assertStatus(2).assertErr("takes point or comma");
    estimate(
            rates,
            "--decimal",
            "point",
            "--dates",
            "day-first",
            "--zone",
            "Europe/Paris",
            "--at",
            "01/07/2027 01:00")
        .assertStatus(0)
        .assertErr(" 3M ")
        .assertErr("The rates are those of 2027-07-01 01:00.");
  }
}
