package org.graceful.importers.counters;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.importers.table.Notation;
import org.graceful.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Unless a test says otherwise, the link carries a steady 8 Gbit/s: a gigabyte a second. */
class CountsOverTimeTest {
  private static final String HEADER = "time,router,interface,ifHCInOctets\n";
  private static final long START = 1_799_110_800;
  private static final long BASE = 900_000;
  private static final List<Double> STEADY = List.of(8e9);

  private final CounterFiles files;

  /** On this link, 32 bits last for more than a minute. */
  private final CounterFiles slow;

  CountsOverTimeTest(@TempDir Path folder) {
    files = new CounterFiles(folder, "et-0/0/1");
    slow = new CounterFiles(folder, "et-0/0/1", 500e6);
  }

  /** A row each minute. */
  private static String polls(String gigabytes) {
    String[] counts = gigabytes.split(" ");
    return IntStream.range(0, counts.length)
        .mapToObj(
            i ->
                (START + 60 * i)
                    + ",a,et-0/0/1,"
                    + counts[i]
                    + (counts[i].matches("[1-9]\\d*") ? "000000000" : "")
                    + "\n")
        .collect(Collectors.joining("", HEADER, ""));
  }

  /** Each reading is a local time, and the minutes that have really passed. */
  private static String local(String day, String readings) {
    return Stream.of(readings.split(" "))
        .map(reading -> reading.split("="))
        .map(
            each ->
                "%s %s,a,et-0/0/1,%s000000000\n"
                    .formatted(day, each[0], BASE + 60 * Long.parseLong(each[1])))
        .collect(Collectors.joining("", HEADER, ""));
  }

  /** At each step, the count of the last scrape before it. */
  private static String stepped(String format, int step, int scrape, int steps) {
    return IntStream.range(0, steps)
        .mapToObj(
            i ->
                format.formatted(START + (long) i * step, BASE + (i * step + 7L) / scrape * scrape))
        .collect(Collectors.joining());
  }

  private static String rangeQuery(int step, int scrape, int steps) {
    return "{\"data\":{\"result\":[{\"metric\":{\"__name__\":\"ifHCInOctets\",\"instance\":\"a\",\"ifName\":\"et-0/0/1\"},\"values\":[%s]}]}}"
        .formatted(stepped(",[%s,\"%se9\"]", step, scrape, steps).substring(1));
  }

  private static String scrape(long gigabytes, long uptimeSeconds) {
    return "ifHCInOctets{ifName=\"et-0/0/1\"} %se9\nsysUpTime %s00\n"
        .formatted(gigabytes, uptimeSeconds);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1000 1060 0 1180 1240",
        "1000 0 1120",
        "1000 0 0 1180",
        "0 1060 1120",
        "1000 1060 0",
        "1000 -1 1120",
        "1000 - U 1180",
        "1000 1060 4 1180 1240",
        "1000 1060 4 4 1240 1300",
        "1000 1060 3000 1180 1240",
        "1000 1060 1060 1180 1240",
        "1000 1060 30 90",
        "1000 1060 0 60 120"
      })
  void neitherAFailedPollNorARestartBecomesThePeak(String gigabytes)
      throws IOException, InputException {
    assertEquals(STEADY, files.rates(polls(gigabytes)));
  }

  @Test
  void theTimeOfAFailedPollHasTheRateAroundIt() throws IOException, InputException {
    files.moment = Optional.of(Instant.ofEpochSecond(START + 120));
    assertEquals(STEADY, files.rates(polls("1000 1030 0 1150 1180")));
    files.assertWarned("failed poll");
  }

  @Test
  void aRealPeakAndARealOutageStay() throws IOException, InputException {
    assertEquals(List.of(24e9), files.rates(polls("1000 1060 1240 1300 1360")));
    files.moment = Optional.of(Instant.ofEpochSecond(START + 180));
    assertEquals(List.of(0.0), files.rates(polls("1000 1060 1120 1120 1120 1180 1240")));
  }

  @Test
  void aNarrowCounterThatRestartsHasNotWrapped() throws IOException, InputException {
    String rows = polls("1 2 3 1 2").replace("ifHC", "if").replace("000000000\n", "000000\n");
    assertEquals(8e6 / 60, slow.rates("cumulative\n" + rows).get(0), 1e-6);
    slow.assertWarned("was cleared");
  }

  @Test
  void uptimesShowARestart() throws IOException, InputException {
    files.assertRefused("no link has a rate", scrape(2_000_000, 8_640_000), scrape(1500, 300));
    files.assertWarned("was restarted");
    files.assertRefused("no link has a rate", scrape(2000, 7200), scrape(1500, 300));
    assertEquals(
        STEADY, files.rates(scrape(2_000_000, 8_640_000), scrape(1500, 300), scrape(1560, 360)));
    assertEquals(STEADY, files.rates(scrape(2060, 7260), scrape(2000, 7200)));
  }

  @ParameterizedTest
  @CsvSource({"60,60", "300,60", "15,60", "60,300"})
  void repeatedCountsAreOneReading(int step, int scrape) throws IOException, InputException {
    assertEquals(STEADY, files.rates(rangeQuery(step, scrape, 40)));
    assertEquals(
        STEADY,
        files.rates("Time,a et-0/0/1 ifHCInOctets\n" + stepped("%s,%se9\n", step, scrape, 40)));
  }

  @ParameterizedTest
  @CsvSource({"90,60", "45,60", "135,60", "100,30", "120,300"})
  void stepsThatHoldAVaryingNumberOfScrapesAreRefused(int step, int scrape) {
    files.assertRefused("query rate(", rangeQuery(step, scrape, 40));
    files.assertRefused(
        "leap at regular steps", HEADER + stepped("%s,a,et-0/0/1,%se9\n", step, scrape, 40));
  }

  @Test
  void fractionsOfASecondCount() throws IOException, InputException {
    assertEquals(
        STEADY,
        files.rates(
            HEADER
                + "2027-01-05T01:00:00.900Z,a,et-0/0/1,5e9\n2027-01-05T01:00:10.100Z,a,et-0/0/1,14.2e9\n"));
    files.assertRefused("two counts for one time", local("2027-01-05", "01:00=0 01:00=1 01:01=2"));
  }

  @ParameterizedTest
  @CsvSource({
    "Europe/London,2027-03-28,00:55=0 02:00=5",
    "America/New_York,2027-03-14,01:50=0 01:55=5 03:00=10",
    "Europe/London,2027-10-31,00:30=0 01:00=30 01:30=60 01:00=90 01:30=120 02:00=150",
    "Europe/London,2027-10-31,02:00=150 01:30=120 01:30=60 01:00=90 01:00=30 00:30=0",
    "Europe/Berlin,2027-10-31,02:55=0 02:00=5",
    "Europe/London,2027-10-31,00:00=0 00:30=30 01:00=120 01:30=150 02:00=180 02:30=210"
  })
  void aClockChangeNeedsTheZone(String zone, String day, String readings)
      throws IOException, InputException {
    files.assertRefused("or add --zone", local(day, readings));
    assertEquals(
        STEADY, files.rates(local(day, readings).replace("time,", "time (" + zone + "),")));
    files.notation = new Notation(Optional.of(ZoneId.of(zone)), Set.of());
    assertEquals(STEADY, files.rates(local(day, readings)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2027-03-28", "2027-10-31"})
  void timesThatRunThroughAChangeAreUtc(String day) throws IOException, InputException {
    assertEquals(
        STEADY, files.rates(local(day, "00:30=0 01:00=30 01:30=60 02:00=90 02:30=120 03:00=150")));
  }

  @Test
  void aShortRangeQueryCannotShowThatItsStepsAreScrapes() {
    files.assertRefused("query rate(", rangeQuery(90, 60, 2));
  }

  /** Two polls a minute apart, each with the counts in and out. */
  private static String twoPolls(String metric, String first, String second) {
    return "time,router,interface,%sInOctets,%1$sOutOctets\n%s,a,et-0/0/1,%s\n%s,a,et-0/0/1,%s\n"
        .formatted(metric, START, first, START + 60, second);
  }

  @Test
  void aLeapFromZeroThatNothingConfirmsIsNoRate() throws IOException, InputException {
    assertEquals(STEADY, files.rates(twoPolls("ifHC", "0,900e9", "500e9,960e9")));
    files.assertWarned("starts at 0");
    assertEquals(List.of(0.0, 8e9), files.rates(twoPolls("ifHC", "0,900e9", "0,960e9")));
  }

  @Test
  void ofTwoNarrowCountsTheRoutersOthersTellAWrapFromARestart() throws IOException, InputException {
    assertEquals(
        List.of(200e6, 8e6),
        slow.rates("cumulative\n" + twoPolls("if", "3000000000,900000000", "205032704,960000000")));
    slow.assertRefused("no link has a rate", twoPolls("if", "3000000000,900000000", "5000,7000"));
    slow.assertRefused("no link has a rate", twoPolls("if", "900000000,2000", "5000,7000"));
    slow.assertWarned("was cleared");
  }

  @Test
  void aCountThatMayHavePassedItsOldValueSinceAClearingIsNoRate()
      throws IOException, InputException {
    files.assertRefused("no link has a rate", twoPolls("ifHC", "90e9,50e9", "20e9,56e9"));
    files.assertWarned("may have been restarted");
    assertEquals(STEADY, files.rates(twoPolls("ifHC", "90e9,9000e9", "20e9,9060e9")));
  }

  @Test
  void anUptimeTellsOfARestartThatTheCountsHide() throws IOException, InputException {
    String table =
        "time,router,interface,ifHCInOctets,sysUpTime\n%s,a,et-0/0/1,30e9,3000\n%s,a,et-0/0/1,%s\n";
    assertEquals(STEADY, files.rates(table.formatted(START, START + 60, "90e9,9000")));
    files.assertRefused("no link has a rate", table.formatted(START, START + 60, "45e9,4500"));

    String scrape = "ifHCInOctets{ifName=\"et-0/0/1\"} %s %s000\n%s\n";
    String first = scrape.formatted("30e9", START, "sysUpTime 3000");
    assertEquals(
        STEADY, files.rates(first, scrape.formatted("90e9", START + 60, "sysUpTime 9000")));
    for (String sign : List.of("sysUpTime 4500", "node_boot_time_seconds " + (START + 15))) {
      files.assertRefused("no link has a rate", first, scrape.formatted("45e9", START + 60, sign));
    }
  }

  @Test
  void narrowCountsGiveNoRateWhereTheyCanGoRoundUnseen(@TempDir Path folder)
      throws IOException, InputException {
    String polls = twoPolls("if", "100000000,200000000", "700000000,500000000");
    files.assertRefused("at most 572.7M, and interface 'et-0/0/1' of a can carry 100G", polls);
    files.assertRefused("32 bits", twoPolls("if", "700000000,500000000", "100000000,200000000"));
    assertEquals(List.of(), files.warnings);
    // 2^32 bytes in a minute are 572.7 Mbit/s.
    new CounterFiles(folder, "et-0/0/1.0", 573e6).assertRefused("32 bits", polls);
    assertEquals(List.of(80e6, 40e6), new CounterFiles(folder, "et-0/0/1.0", 572e6).rates(polls));
  }

  @Test
  void aRouterWithWideCountsDoesNotVouchForAnother() throws IOException, InputException {
    String narrow = twoPolls("if", "100000000,200000000", "700000000,500000000");
    String wide =
        twoPolls("if", "9000e9,9000e9", "9060e9,9060e9").replace("a,et-0/0/1", "b,et-0/0/9");
    assertEquals(List.of(8e9, 8e9), files.rates(narrow, wide));
    files.assertWarned("32 bits");
  }

  @Test
  void narrowCountsAtTheEdgeGiveNoRateSinceItsCapacityIsUnknown()
      throws IOException, InputException {
    String link = twoPolls("if", "100000000,200000000", "700000000,500000000");
    assertEquals(Map.of(), slow.read(link, link.replace("0/0/1", "0/0/5")).entering());
    slow.assertWarned("no known capacity");
  }

  @ParameterizedTest
  @ValueSource(strings = {"30 40", "5 6 7 8", "300 306 312 318", "300 310 320 315 330 340 350"})
  void risingRatesOrVolumesAreNotTakenForCounts(String gigabytes) {
    files.assertRefused("low enough to be rates", unnamed(polls(gigabytes)));
    files.assertRefused(
        "low enough to be rates",
        polls(gigabytes).replace(HEADER, "Time,a et-0/0/1 in_bytes\n").replace(",a,et-0/0/1", ""));
  }

  @Test
  void lowCountsAreReadIfTheyHaveTheMibsNameOrAreCalledCumulative()
      throws IOException, InputException {
    assertEquals(STEADY, files.rates(polls("300 360 420")));
    assertEquals(STEADY, files.rates("cumulative\n" + unnamed(polls("300 360 420"))));
    files.assertRefused("low enough", "Non-cumulative\n" + unnamed(polls("300 360 420")));
  }

  private static String unnamed(String polls) {
    return polls.replace("ifHCInOctets", "in_bytes");
  }
}
