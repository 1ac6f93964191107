package org.graceful.plans.traffic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Demand;
import org.graceful.plans.InlinePlans;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableClausesTest {
  private static final String SERIES =
      """
      time,src,dst,mbps
      2027-01-05 00:00,a,d,100
      2027-01-05 01:00,a,d,200
      2027-01-05 02:00,a,d,300
      2027-01-05 03:00,a,d,900
      """;
  private static final String WINDOW =
      " window \"2027-02-02 02:00\" to \"2027-02-02 04:00\" zone \"Europe/Paris\"";

  @TempDir private Path folder;

  private CheckedFile check(String plan) {
    Path file = folder.resolve("plan.gnl");
    return new PlanChecker()
        .check(file, Sources.overlay(Map.of(file, plan)), Depth.QUICK, Progress.NONE);
  }

  private CheckedFile check(String table, String clauses, String use) throws IOException {
    Files.writeString(folder.resolve("t.csv"), table);
    return check(
        InlinePlans.SQUARE
            + "traffic t for net from \"t.csv\" "
            + clauses
            + "\nchange job on net { maintain link ab traffic t "
            + use
            + " }");
  }

  private CheckedFile fixed(CheckedFile file, int fix) {
    return check(
        TextEdit.apply(file.source().text(), file.diagnostics().get(0).fixes().get(fix).edits()));
  }

  private static List<Double> megabits(CheckedFile file) {
    assertEquals(List.of(), file.allDiagnostics());
    return file.changes().get(0).change().traffic().stream()
        .map(matrix -> matrix.total() / 1e6)
        .toList();
  }

  private static List<Code> codes(CheckedFile file) {
    return file.diagnostics().stream().map(Diagnostic::code).toList();
  }

  @Test
  void fixesLeadFromARawExportToItsRates() throws IOException {
    CheckedFile raw =
        check("Source Device,Ultimate Exit Device,Average,95th,Max\nrtr-a,d,8,10,12\n", "", "");

    assertTrue(
        raw.diagnostics()
            .get(0)
            .message()
            .endsWith("write column \"Average\", column \"95th\" or column \"Max\"."));
    CheckedFile done = fixed(fixed(fixed(raw, 1), 0), 1);

    assertTrue(
        done.source().text().contains("column \"95th\" alias \"rtr-a\" for a unit \"Gbit/s\""),
        done.source().text());
    assertEquals(List.of(10_000.0), megabits(done));
  }

  @Test
  void aFixReplacesAColumnThatIsNotThere() throws IOException {
    assertEquals(
        List.of(8.0), megabits(fixed(check("src,dst,mbps\na,d,8\n", "column \"old\"", ""), 0)));
  }

  @Test
  void refusesClausesThatAreWrongOrContradictTheTable() throws IOException {
    assertEquals(List.of(Code.BAD_TRAFFIC_FILE), codes(check(SERIES, "unit \"Gbit/s\"", "")));
    assertEquals(List.of(Code.BAD_TRAFFIC_FILE), codes(check(SERIES, "sheet \"S\"", "")));
    assertEquals(List.of(Code.BAD_RATE), codes(check(SERIES, "unit \"miles\"", "")));
    assertEquals(List.of(Code.BAD_TIME), codes(check(SERIES, "zone \"Mars\"", "")));
    assertEquals(List.of(Code.UNKNOWN_NAME), codes(check(SERIES, "alias \"x\" for nobody", "")));
    assertEquals(
        List.of(Code.DUPLICATE_NAME),
        codes(check(SERIES, "alias \"x\" for a alias \"X\" for b", "")));
  }

  @Test
  void aChangeTakesAMomentThePeakOrItsWindowsHours() throws IOException {
    assertEquals(List.of(200.0), megabits(check(SERIES, "", "at \"2027-01-05 01:30\"")));
    assertEquals(List.of(900.0), megabits(check(SERIES, "", "at peak")));
    assertEquals(
        List.of(200.0, 300.0), megabits(check(SERIES, "zone \"UTC\"", "during window" + WINDOW)));
    assertEquals(
        List.of(300.0, 900.0),
        megabits(check(SERIES, "zone \"Europe/Paris\"", "during window" + WINDOW)));
  }

  @Test
  void saysWhereTheSamplesDoNotCoverTheChoice() throws IOException {
    assertEquals(List.of(Code.NO_SAMPLES), codes(check(SERIES, "", "at \"2027-01-05 04:00\"")));
    assertEquals(List.of(Code.NO_SAMPLES), codes(check("src,dst,mbps\na,d,8\n", "", "at peak")));
    assertEquals(
        List.of(Code.NO_SAMPLES),
        codes(check(SERIES, "zone \"UTC\"", "during window" + WINDOW.replace("02-02", "02-03"))));
    assertEquals(List.of(Code.MISSING_SETTING), codes(check(SERIES, "", "during window")));
  }

  @Test
  void withoutAChoiceItTakesItsWindowOrElseAllSamples() throws IOException {
    assertEquals(List.of(200.0, 300.0), megabits(check(SERIES, "zone \"UTC\"", WINDOW)));
    assertEquals(List.of(100.0, 200.0, 300.0, 900.0), megabits(check(SERIES, "", "")));

    CheckedFile tooMany = check(everyFiveMinutes(501), "", "");
    assertEquals(List.of(Code.NO_SAMPLES), codes(tooMany));
    assertEquals(List.of(), tooMany.changes());
    assertEquals(List.of(501.0), megabits(fixed(tooMany, 0)));
  }

  /** From Tuesday 00:00 UTC on, each a few seconds late. */
  private static String everyFiveMinutes(int samples) {
    Instant start = Instant.parse("2027-01-05T00:00:00Z");
    return IntStream.range(0, samples)
        .mapToObj(i -> start.plusSeconds(300L * i + i % 7) + ",a,d," + (i + 1) + "\n")
        .collect(Collectors.joining("", "time,src,dst,mbps\n", ""));
  }

  @Test
  void aCarriersOutageAlsoTakesTheTimeForDrainingAndRestoring() throws IOException {
    assertEquals(
        List.of(100.0, 200.0, 300.0, 900.0),
        megabits(check(SERIES, "zone \"UTC\"", WINDOW + " carrier \"Fibre Co\"")));
  }

  @Test
  void timesWithoutAZoneBesideAWindowAreAnError() throws IOException {
    CheckedFile file = check(SERIES, "", WINDOW);
    assertEquals(List.of(Code.DOUBTFUL_SAMPLES), codes(file));
    assertEquals(List.of(), file.changes());
    assertEquals(List.of(300.0, 900.0), megabits(fixed(file, 0)));
    assertEquals(List.of(200.0, 300.0), megabits(fixed(file, 1)));
  }

  @Test
  void theZoneIsAddedInTheFileThatDeclaresTheTraffic() throws IOException {
    Files.writeString(folder.resolve("t.csv"), SERIES);
    Path network =
        Files.writeString(
            folder.resolve("n.gnl"), InlinePlans.SQUARE + "traffic t for net from \"t.csv\"");
    String plan = "import \"n.gnl\" change job on net { maintain link ab traffic t" + WINDOW + " }";

    Fix fix = check(plan).diagnostics().get(0).fixes().get(1);
    assertEquals(network, fix.elsewhere().orElseThrow().file());
    Files.writeString(network, TextEdit.apply(Files.readString(network), fix.edits()));
    assertEquals(List.of(200.0, 300.0), megabits(check(plan)));
  }

  @Test
  void aWindowThatIsOnlyPartlyCoveredIsAnError() throws IOException {
    CheckedFile late = check(SERIES, "zone \"UTC\"", WINDOW.replace("04:00", "05:20"));
    assertEquals(List.of(Code.DOUBTFUL_SAMPLES), codes(late));
    assertTrue(late.diagnostics().get(0).message().contains("none for 20 min from Tue 05:00"));

    String polls = everyFiveMinutes(48);
    assertEquals(List.of(), codes(check(polls, "", WINDOW)));
    assertEquals(
        List.of(Code.DOUBTFUL_SAMPLES),
        codes(check(polls.replaceAll(".*T01:[23].*\n", ""), "", WINDOW)));
  }

  @Test
  void aSampleThatLacksARegularSourceCoversNothing() throws IOException {
    String others = SERIES.replace("a,d", "c,d").replace("time,src,dst,mbps\n", "");
    String lacking = SERIES.replace("2027-01-05 02:00,a,d,300\n", "") + others;
    String utc = "zone \"UTC\"";

    CheckedFile file = check(lacking, utc, WINDOW);
    assertEquals(List.of(Code.DOUBTFUL_SAMPLES), codes(file));
    assertTrue(file.diagnostics().get(0).message().contains("Rates from a are missing then"));
    assertEquals(
        List.of(Code.DOUBTFUL_SAMPLES), codes(check(lacking, utc, "at \"2027-01-05 02:30\"")));

    assertEquals(List.of(), codes(check(lacking, utc, WINDOW.replace("04:00", "03:00"))));
    assertEquals(
        List.of(400.0, 300.0), megabits(check(lacking + "2027-01-05 02:00,a,d,0\n", utc, WINDOW)));
    String nextWeek = "2027-01-12 02:00,a,d,5\n2027-01-12 02:00,c,d,5\n";
    assertEquals(List.of(400.0, 300.0, 10.0), megabits(check(lacking + nextWeek, utc, WINDOW)));
  }

  @Test
  void anEmptyMatrixOrSampleIsAnErrorWhereAChangeTakesIt() throws IOException {
    assertEquals(List.of(Code.EMPTY_TRAFFIC), codes(check("src,dst,mbps\na,d,0\n", "", "")));
    assertEquals(List.of(), check("src,dst,mbps\na,a,5\n", "", "").changes());

    String failedPoll = SERIES.replace(",200", ",0");
    assertEquals(List.of(Code.EMPTY_TRAFFIC), codes(check(failedPoll, "zone \"UTC\"", WINDOW)));
    assertEquals(List.of(Code.EMPTY_TRAFFIC), codes(check(failedPoll, "", "")));
    assertEquals(List.of(), codes(check(failedPoll, "zone \"Europe/Paris\"", WINDOW)));
  }

  @Test
  void anEstimateStaysMarked() throws IOException {
    CheckedFile file =
        check("from,to,mbps,estimated_from_counters\nd,a,1,\na,d,8,It fits.\n", "", "");

    assertEquals(List.of(Code.ESTIMATED_TRAFFIC), codes(file));
    assertEquals(
        "Traffic t is an estimate from interface counters. It fits.",
        file.diagnostics().get(0).message());
  }

  @Test
  void aStoredEstimateWithoutCountersKeepsItsStatedFit() throws IOException {
    assertEquals(
        OptionalDouble.of(0.025),
        linkError("It differs from the rates of 12 of 12 link directions by 2.5% of their load."));
    assertEquals(
        OptionalDouble.empty(),
        linkError("It differs from the rates of 11 of 12 link directions by 2.5% of their load."));
    assertEquals(
        OptionalDouble.empty(),
        linkError("It rests on edge rates at 2 of 4 routers and on no link's rate."));
  }

  private OptionalDouble linkError(String fit) throws IOException {
    return check("from,to,mbps,estimated_from_counters\na,d,8," + fit + "\n", "", "")
        .changes()
        .get(0)
        .change()
        .traffic()
        .get(0)
        .origin()
        .linkError();
  }

  @Test
  void theReferenceExportsAreReadOrOfferTheirChoice() {
    Map<String, Double> totals = Map.of("fqdn", 1e9, "pivot", 1.9e9, "ts", 1e9, "x", 1e9);
    totals.forEach(
        (name, total) ->
            assertEquals(total, shared("real-exports-refused/" + name).traffic().get(0).total()));
    assertEquals(3, shared("real-exports-refused/kentik").diagnostics().get(0).fixes().size());
    assertTrue(
        shared("unit-taken-from-title/p")
            .diagnostics()
            .get(0)
            .message()
            .contains("the rate has no unit"));
  }

  private static CheckedFile shared(String plan) {
    return new PlanChecker()
        .check(
            Checkout.shared("faults/traffic/" + plan + ".gnl"),
            Sources.DISK,
            Depth.QUICK,
            Progress.NONE);
  }

  @Test
  void fixesSettleWhatATableLeavesOpen() throws IOException {
    assertEquals(List.of(3000.0), megabits(fixed(check("src;dst;mbps\na;d;3,000\n", "", ""), 0)));
    assertEquals(
        List.of(3.0),
        megabits(fixed(check("src;dst;mbps\na;d;3,000\n", "decimal \"dot\"", ""), 1)));

    CheckedFile dated =
        fixed(check(SERIES.replace("2027-01-05", "05/01/2027"), "", "at \"2027-01-05 01:00\""), 0);
    assertEquals(List.of(200.0), megabits(dated));

    CheckedFile turned = fixed(check("Traffic to peers,a,d\na,0,5M\nd,0,0\n", "", ""), 1);
    assertEquals(
        List.of(new Demand("d", "a", 5e6)),
        turned.changes().get(0).change().traffic().get(0).demands().toList());
  }
}
