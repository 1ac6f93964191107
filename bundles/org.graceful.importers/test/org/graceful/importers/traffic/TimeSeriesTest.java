package org.graceful.importers.traffic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.network.TrafficSeries;
import org.graceful.engine.network.WeeklySpan;
import org.graceful.importers.table.DamagedCopies;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeSeriesTest {
  private static final Network NETWORK =
      new Network(
          "n",
          Igp.of(Protocol.OSPF),
          List.of(Router.named("a"), Router.named("b")),
          List.of(),
          List.of());
  private static final Instant FIRST = Instant.parse("2027-01-13T13:00:00Z");

  private final List<InputProblem> warnings = new ArrayList<>();

  private TrafficMatrix read(byte[] bytes) throws InputException {
    return TrafficTable.read(
        Path.of("t.csv"), bytes, TrafficTable.Request.plain("t", NETWORK, warnings::add));
  }

  private TrafficMatrix read(String text) throws InputException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private static String table(String first, String second) {
    return "%s,src,dst,mbps\n%s,a,b,10\n%2$s,b,a,1\n%s,a,b,30\n%3$s,b,a,2\n"
        .formatted(first.contains(",") ? "x,y" : "x", first, second);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2027-01-13 13:00|2027-01-13 13:05",
        "2027-01-13T14:00:00+01:00|2027-01-13T13:05:00.000Z",
        "2027/01/13 13:00:00 UTC|2027/01/13 13:05:00 UTC",
        "13.01.2027 13:00|13.01.2027 13:05",
        "13/01/2027 13:00|13/01/2027 13:05",
        "1/13/27 1:00 PM|1/13/27 1:05 PM",
        "2027-01-13,13:00|2027-01-13,13:05",
        "13 Jan 2027 13:00|13-JAN-27 13:05",
        "January 13 2027 1:00 PM|Wed Jan 13 2027 13:05",
        "1799845200|1799845500",
        "1799845200000|1799845500000"
      })
  void knowsTheTimeColumnByItsValues(String first, String second) throws InputException {
    TrafficMatrix peak = read(table(first, second));
    TrafficSeries series = peak.series().orElseThrow();

    assertEquals(32e6, peak.total());
    assertEquals(11e6, series.at(FIRST).orElseThrow().total());
    assertEquals(FIRST.plusSeconds(300), series.peakTime());
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "01/02/2027 13:00|01/02/2027 13:05|whether the day or the month",
        "13:00|13:05|time column",
        "Jan 13|Jan 14|time column",
        "Mon|Tue|time column",
        "1.79985E+12|1.79985E+12|time column",
        "46400.541667|46400.545139|time column",
        "2027-01-13 13:00|2027-02-30 13:05|not a time that exists",
        "2027-01-13 13:00|soon|not a time such as"
      })
  void neverAddsUpSamplesWhoseTimesItCannotRead(String first, String second, String cause) {
    String message =
        assertThrows(InputException.class, () -> read(table(first, second))).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void rowsOfOnePollAreOneSample() throws InputException {
    TrafficMatrix peak =
        read(
            "t,src,dst,mbps\n1799845201,a,b,10\n1799845207,b,a,1\n1799845503,a,b,30\n1799845502,b,a,2\n");

    assertEquals(2, peak.series().orElseThrow().size());
    assertEquals(32e6, peak.total());
  }

  @Test
  void classesAddUpButTheHourThatComesTwiceDoesNot() throws InputException {
    String rows =
        "t,src,dst,class,mbps\n2027-10-31 00:00,a,b,ef,1\n2027-10-31 01:00,a,b,ef,5\n2027-10-31 01:00,a,b,";

    assertEquals(12e6, read(rows + "be,7\n").total());
    assertEquals(7e6, read(rows + "ef,7\n").total());
    assertEquals(2, warnings.size());
  }

  @Test
  void aSpanWrapsRoundTheEndOfTheWeekAndTakesEveryWeek() throws InputException {
    StringBuilder table = new StringBuilder("t,src,dst,mbps\n");
    Instant monday = Instant.parse("2027-01-04T00:00:00Z");
    IntStream.range(0, 2 * 168)
        .forEach(hour -> table.append(monday.plusSeconds(3600L * hour) + ",a,b," + hour + "\n"));
    ZonedDateTime start = ZonedDateTime.parse("2027-02-08T00:30+01:00");

    List<TrafficMatrix> samples =
        read(table.toString())
            .series()
            .orElseThrow()
            .during(WeeklySpan.between(start, start.plusMinutes(90)));

    assertEquals(
        List.of(0.0, 167e6, 168e6, 335e6), samples.stream().map(TrafficMatrix::total).toList());
  }

  @Test
  void aDamagedSeriesIsReadOrRefusedButNeverCrashes() {
    int refused = 0;
    for (String time : List.of("2027-01-13 13:0", "179984520", "13/01/2027,13:0")) {
      for (byte[] damaged :
          DamagedCopies.of(table(time + 0, time + 5).getBytes(StandardCharsets.UTF_8), 300)) {
        try {
          assertTrue(Double.isFinite(read(damaged).total()));
        } catch (InputException clear) {
          refused++;
        }
      }
    }
    assertTrue(refused > 300);
  }

  private String extent(String table) throws InputException {
    return read(table).series().orElseThrow().extent();
  }

  @ParameterizedTest
  @CsvSource({
    "Interval End (UTC),12:45,13:30",
    "Hour ending,12:45,13:30",
    "end_time_utc,12:45,13:30",
    "PERIODEND,12:45,13:30",
    "Until,12:45,13:30",
    "Interval Start,13:00,13:45",
    "Weekend time,13:00,13:45",
    "Time converted to UTC,13:00,13:45"
  })
  void aSampleLiesBeforeATimeThatIsItsEnd(String heading, String first, String last)
      throws InputException {
    String rows =
        ",src,dst,mbps\n2027-01-13 13:00,a,b,1\n2027-01-13 13:15,a,b,2\n2027-01-13 13:45,a,b,3\n";
    assertEquals(
        "3 samples from 2027-01-13 %s to 2027-01-13 %s".formatted(first, last),
        extent(heading + rows));
  }

  @Test
  void aTitleOrAColumnOfHoursMayTellOfEndsAndAStartComesFirst() throws InputException {
    String expected = "2 samples from 2027-01-13 22:00 to 2027-01-13 23:00";
    assertEquals(
        expected,
        extent(
            "Times mark the end of each hour\ntime,src,dst,mbps\n2027-01-13 23:00,a,b,1\n2027-01-14 00:00,a,b,2\n"));
    assertEquals(
        expected,
        extent("date,hour ending,src,dst,mbps\n2027-01-13,23:00,a,b,1\n2027-01-14,00:00,a,b,2\n"));
    assertEquals(
        expected,
        extent(
            "date,end,start,src,dst,mbps\n2027-01-13,23:00,22:00,a,b,1\n2027-01-13,00:00,23:00,a,b,2\n"));
  }
}
