package org.graceful.importers.traffic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graceful.engine.network.Demand;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.network.TrafficSeries;
import org.graceful.importers.table.Convention;
import org.graceful.importers.table.Notation;
import org.graceful.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A table is read as it is meant, or refused with the words that would settle it. */
class AmbiguousTablesTest {
  private static final Network NETWORK =
      new Network(
          "n",
          Igp.of(Protocol.OSPF),
          List.of(Router.named("lon"), Router.named("ams")),
          List.of(),
          List.of());
  private static final List<Demand> BY_ROWS =
      List.of(new Demand("lon", "ams", 1e6), new Demand("ams", "lon", 2e6));
  private static final List<Demand> BY_COLUMNS =
      List.of(new Demand("lon", "ams", 2e6), new Demand("ams", "lon", 1e6));
  private static final String GRID = ",lon,ams\nlon,-,1M\nams,2M,-\n";

  private final Set<OpenChoice.Kind> open = new HashSet<>();
  private Optional<ZoneId> zone = Optional.empty();

  private TrafficMatrix read(String text, Convention... conventions) throws InputException {
    TableChoices choices =
        new TableChoices(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            new Notation(zone, Set.of(conventions)),
            Map.of());
    return TrafficTable.read(
        Path.of("t.csv"),
        text.getBytes(StandardCharsets.UTF_8),
        new TrafficTable.Request(
            "t", NETWORK, choices, warning -> {}, choice -> open.add(choice.kind())));
  }

  private List<Demand> demands(String text, Convention... conventions) throws InputException {
    return read(text, conventions).demands().toList();
  }

  private void assertAsks(OpenChoice.Kind kind, String text) {
    open.clear();
    assertThrows(InputException.class, () -> read(text));
    assertEquals(Set.of(kind), open);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",From\n",
        ",,Source router\n",
        ",From (Mbit/s)\nTo",
        "To",
        "Nach\\Von",
        ",A-End\nZ-End",
        "B end\\A end",
        ",Site A\n",
        ",Tx\nRx",
        ",Head-end\nTail-end",
        ",Откуда\nКуда",
        "naar / van",
        "From \u2192 To \u2193",
        "Columns are sources\n",
        "Rows: destination; columns: source\n",
        "From\nTo"
      })
  void labelsMakeTheColumnsTheSources(String start) throws InputException {
    assertEquals(BY_COLUMNS, demands(start + GRID));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ",To\n",
        "From \u2192 To",
        "Van\\Naar",
        "Traffic out",
        "A-End\\Z-End",
        ",Rx\nTx",
        "Router",
        ",Traffic matrix (Mbit/s)\n",
        "Source: flow collector\n",
        "Source,Collector\n",
        "From,2027-01-04,To,2027-01-05\n",
        "Traffic from and to all routers\n"
      })
  void otherwiseTheRowsAre(String start) throws InputException {
    assertEquals(BY_ROWS, demands(start + GRID));
  }

  @Test
  void aLabelBesideTheRowsCountsToo() throws InputException {
    assertEquals(
        BY_COLUMNS,
        demands(",mbps\nsource,lon,ams,All\ndestination\nlon,,1,1\nams,2,,2\nAll,2,1,3\n"));
    assertEquals(BY_COLUMNS, demands(",,lon,ams\nTo,lon,-,1M\n,ams,2M,-\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",From\nFrom",
        "From\n",
        "Traffic to peers",
        ",Traffic from\n",
        ",Mistä\n",
        "Minne\\Mistä",
        "宛先",
        "Mbps,Skąd\n",
        "Z\\A",
        "Out\\In"
      })
  void unclearAxesNeedTheUsersWord(String start) throws InputException {
    assertAsks(OpenChoice.Kind.ROWS, start + GRID);
    assertEquals(BY_ROWS, demands(start + GRID, Convention.ROWS_ARE_SOURCES));
    assertEquals(BY_COLUMNS, demands(start + GRID, Convention.ROWS_ARE_DESTINATIONS));
  }

  @ParameterizedTest
  @ValueSource(strings = {";3,000", "\t3.000", "|3.000", ",3.000", ";3.000"})
  void threeDigitsAfterAMarkMayBeThousands(String cell) throws InputException {
    String separator = cell.substring(0, 1);
    String table =
        "src,dst,mbps\nlon,ams,X\nams,lon,500\n"
            .replace(",", separator)
            .replace("X", cell.substring(1));
    boolean point = cell.contains(".");
    assertAsks(OpenChoice.Kind.DECIMAL, table);
    assertEquals(point ? 503e6 : 3500e6, read(table, Convention.DECIMAL_POINT).total());
    assertEquals(point ? 3500e6 : 503e6, read(table, Convention.DECIMAL_COMMA).total());
  }

  @Test
  void whatProgramsWriteAmongCommasIsDecimal() throws InputException {
    assertEquals(503.125e6, read("src,dst,mbps\nlon,ams,3.125\nams,lon,500\n").total());
    assertEquals(503e6, read("src,dst,mbps\nlon,ams,3.000\nams,lon,500.000\n").total());
  }

  private static String series(String heading, String time) {
    return "%s,src,dst,mbps\n%s,lon,ams,1\n%s,lon,ams,2\n"
        .formatted(heading, time.replace("#", "2"), time.replace("#", "3"));
  }

  private Instant peak(String table, Convention... conventions) throws InputException {
    TrafficSeries series = read(table, conventions).series().orElseThrow();
    assertEquals(2, series.size());
    return series.peakTime();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Time (UTC+02:00)|2027-07-13 0#:00|1",
        "time_utc|2027-07-13 0#:00|3",
        "Time (UTC + 2)|2027-07-13 0#:00|1",
        "Time (UTC\u20135)|2027-07-13 0#:00|8",
        "Time (UTC+2.0)|2027-07-13 0#:00|1",
        "Time (UTC+2.5)|2027-07-13 0#:30|1",
        "Time (UTC+2.30)|2027-07-13 0#:30|1",
        "\"Time (UTC+2, CEST)\"|2027-07-13 0#:00|1",
        "Time (UTC) - 5 min|2027-07-13 0#:00|3",
        "Time UTC - 5 min|2027-07-13 0#:00|3",
        "Time [America/New_York]|2027-07-13 0#:00|7",
        "Time GMT-5|2027-07-13 0#:00|8",
        "Time (BST)|2027-07-13 0#:00|2",
        "Time (GMT Standard Time)|2027-07-13 0#:00|2",
        "Time (CET)|2027-07-13 0#:00|1",
        "Local time|2027-07-13 0#:00|2",
        "time,tz|2027-07-13 0#:00,-01:00|4",
        "time,UTC offset|2027-07-13 0#:00,2|1",
        "time,zone|2027-07-13 0#:00,Europe/Paris|1",
        "time,zone|2027-07-13 0#:00,core|2",
        "time|2027-07-13 0#:00 BST|2",
        "date,time (UTC)|2027-07-13 00:00:00,0#:00:00|3",
        "time,date|#:00 AM,2027-07-13T00:00:00Z|3",
        "date,time|2027-07-13,1899-12-30 0#:00:00|2",
        "start,duration|2027-07-13 0#:00,00:05:00|2"
      })
  void theTablesOwnZoneComesBeforeThePlans(String heading, String time, int hour)
      throws InputException {
    zone = Optional.of(ZoneId.of("Europe/London"));
    assertEquals(Instant.parse("2027-07-13T0" + hour + ":00:00Z"), peak(series(heading, time)));
  }

  @Test
  void aTitleMayGiveTheZone() throws InputException {
    String table = "Time zone:,Europe/Paris\n" + series("time", "2027-07-13 0#:00");
    assertEquals(Instant.parse("2027-07-13T01:00:00Z"), peak(table));
    assertFalse(read(table).series().orElseThrow().zoneAssumed());
  }

  @Test
  void anAbbreviationNeedsAZoneThatHasIt() {
    assertAsks(OpenChoice.Kind.ZONE, series("Time (IST)", "2027-07-13 0#:00"));
    zone = Optional.of(ZoneId.of("Europe/London"));
    assertAsks(OpenChoice.Kind.ZONE, series("Time (CST)", "2027-07-13 0#:00"));
  }

  @Test
  void theOrderOfADateMayBeStated() throws InputException {
    String table = series("time", "01/02/2027 0#:00");
    assertAsks(OpenChoice.Kind.DATES, table);
    assertEquals(Instant.parse("2027-02-01T03:00:00Z"), peak(table, Convention.DAY_FIRST));
    assertEquals(Instant.parse("2027-01-02T03:00:00Z"), peak(table, Convention.MONTH_FIRST));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Gesamtergebnis",
        "Total g\u00E9n\u00E9ral",
        "Totale complessivo",
        "Eindtotaal",
        "\u0418\u0442\u043E\u0433\u043E",
        "\u5408\u8BA1"
      })
  void totalsInOtherLanguagesArePassedOver(String total) throws InputException {
    assertEquals(
        BY_ROWS, demands("mbps,lon,ams,T\nlon,,1,1\nams,2,,2\nT,2,1,3\n".replace("T", total)));
    assertEquals(
        BY_ROWS,
        demands(
            "src,dst,mbps\nlon,ams,1\nlon Ergebnis,,1\nams,lon,2\nams,T,2\nT,,3\n"
                .replace("T", total)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-", "\u2013", "", "n/a"})
  void aGapMakesItsSampleIncomplete(String gap) throws InputException {
    TrafficSeries series =
        read("t,src,dst,mbps\n1799845200,lon,ams,1\n1799845200,ams,ams,G\n1799845500,lon,ams,G\n1799845800,lon,ams,3\n"
                .replace("G", gap))
            .series()
            .orElseThrow();
    assertEquals(List.of(), series.unreportedAt(Instant.ofEpochSecond(1799845200)));
    assertEquals(List.of("lon"), series.unreportedAt(Instant.ofEpochSecond(1799845500)));
    assertEquals(Instant.ofEpochSecond(1799845800), series.peakTime());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Times are in UTC+2.", "All times UTC+2", "Times: Europe/Paris"})
  void aTitlesZoneComesBeforeThePlans(String title) throws InputException {
    zone = Optional.of(ZoneId.of("Europe/London"));
    assertEquals(
        Instant.parse("2027-07-13T01:00:00Z"),
        peak(title + "\n" + series("time", "2027-07-13 0#:00")));
  }

  @Test
  void anOffsetThatCannotBeReadIsNotUtc() {
    InputException error =
        assertThrows(
            InputException.class, () -> read(series("Time (UTC+2.2)", "2027-07-13 0#:00")));
    assertTrue(error.reason().contains("has no offset"), error.reason());
  }

  @Test
  void anUnknownLabelBesideTheRowsIsNotGuessedButGroupsAreNoLabel() throws InputException {
    assertAsks(OpenChoice.Kind.ROWS, ",,lon,ams\nDokąd,lon,-,1M\n,ams,2M,-\n");
    assertEquals(BY_ROWS, demands(",,lon,ams\nUK,lon,-,1M\nNL,ams,2M,-\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Mbps (x1000)",
        "Mbps × 1,000",
        "Mbps*1e3",
        "000s Mbps",
        "Mbps ('000)",
        "Mbps (000's)",
        "Mbit/s in thousands",
        "thousand Mbps",
        "Mbps (millions)",
        "mbps_x1000",
        "10^3 Mbps",
        "Mbps/1000",
        "In thousands of kbps",
        "Mbps in multiples of 100",
        "Tsd. Mbit/s",
        "Mbps (1000x)"
      })
  void aFactorIsRefusedWhereverItStands(String words) {
    String numbers = ",lon,ams\nlon,0,7\nams,3,0\n";
    for (String form :
        List.of(
            "src,dst,%s\nlon,ams,7\n",
            "%s\nsrc,dst,mbps\nlon,ams,7\n", "%s" + numbers, "%s\nMbps" + numbers)) {
      String table = form.formatted('"' + words + '"');
      String message = assertThrows(InputException.class, () -> read(table), table).getMessage();
      assertTrue(message.contains("scales the numbers"), message);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "src,dst,mbps\n,,x1000\nlon,ams,7\n",
        "src,dst,rate (100 Mbps)\nlon,ams,7\n",
        ",lon,ams\n,Mbps x1000,\nlon,0,7\nams,3,0\n"
      })
  void aFactorBeforeOrBelowTheUnitIsRefused(String table) {
    String message = assertThrows(InputException.class, () -> read(table)).getMessage();
    assertTrue(message.contains("scales the numbers"), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Top 1000 flows",
        "Ring of 4x100G",
        "Ring of 4 x 100 Gbps",
        "Core (100 Gbps)",
        "Thousand Oaks",
        "PTX10000 and MX1000",
        "Sampled 1:1000"
      })
  void otherNumbersInATitleAreNoFactor(String title) throws InputException {
    assertEquals(BY_ROWS, demands(title + "\nsrc,dst,mbps\nlon,ams,1\nams,lon,2\n"));
  }
}
