package org.graceful.importers.traffic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graceful.engine.network.Demand;
import org.graceful.engine.network.Destination;
import org.graceful.engine.network.Exit;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.file.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrafficTableTest {
  private static final Network NETWORK =
      new Network(
              "n",
              Igp.of(Protocol.OSPF),
              Stream.of("lon", "ams", "K\u00F6ln", "=x").map(Router::named).toList(),
              List.of(),
              List.of())
          .withDestinations(
              List.of(new Destination("transit", List.of(new Exit("transit", "ams", 0)))));
  private static final List<Demand> EXPECTED =
      List.of(new Demand("lon", "ams", 1234.5e6), new Demand("ams", "lon", 20e6));

  private final List<InputProblem> warnings = new ArrayList<>();

  private List<Demand> read(String text) throws InputException {
    TextFile file = TextFile.decode(Path.of("t.csv"), text.getBytes(StandardCharsets.UTF_8));
    return TrafficTable.read(file, TrafficTable.Request.plain("t", NETWORK, warnings::add))
        .demands()
        .toList();
  }

  private String error(String text) {
    return assertThrows(InputException.class, () -> read(text)).getMessage();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,destination,mbps\nlon,ams,1234.5\nams,lon,20\n",
        "\uFEFFSRC , DST , MBPS \r\n\r\n lon , \"ams\" , 1234.5\r\n,,\r\nams,lon,2e1",
        "from\tto\trate\rlon\tams\t1.2345G\rams\tlon\t20 Mbit/s\r",
        "sep=;\nIngress Router;Egress Router;Traffic (Gbit/s)\nlon;ams;1,2345\nams;lon;0,02\n",
        "src;dst;mbps\nlon;ams;1.234,5\nams;lon;20\n",
        "src;dst;mbps\nlon;ams;1\u00A0234,5\nams;lon;20\n",
        "src,dst,mbps\nlon,ams,\"1,234.5\"\nams,lon,20\n",
        "Busy hour, in Mbit/s\n\nsrc,dst,rate\nlon,ams,1234.5\nams,lon,20\nTotal,,1254.5\n",
        "src,dst,rate\n,,kbps\nlon,ams,1234500\nams,lon,20000\n",
        "src,dst,value,unit\nlon,ams,1.2345,Gbps\nams,lon,2.5,MB/s\n",
        "note,avgMbps,capacity_gbps,dst_name,src_id,src_name\n\"a\nb\",1234.5,10,ams,7,lon\n,20,10,lon,8,ams\n",
        "lon,ams,1234.5M\nams,lon,20M\n# end\n",
        "Mbit/s,lon,ams,Total\nlon,,1234.5,1234.5\nams,20,-,20\nTotal,20,1234.5,1254.5\n",
        "to\\from (Mbps);lon;ams\nlon;0;20\nams;1234,5;0\n",
        "Demands in Mbps\n,,ams,lon\n,lon,1234.5,0\n,ams,0,20\n",
        "AMS,LON,Mbps,Remarks\n-,-,,\n1234.5,0,lon,busy\n0,20,ams,\n",
        "lon,ams\nlon,0,1234.5M\nams,20M,0\n",
        "src,dst,mbps\nlon.bb.example.net,AMS.bb.example.net,1234.5\nams.bb.example.net,lon,20\n",
        "Source Device,Ultimate Exit Device,Max Mbits/s\nlon,ams,1234.5\nams,lon,20\n",
        "Device,Ultimate Exit Device,Max Mbits/s\nlon,ams,1234.5\nams,lon,20\n",
        "Sum of Mbps,Column Labels,,,\nRow Labels,ams,lon,=x,Grand Total\nams,,20,,20\nlon,1234.5,,,1234.5\n(blank),,,,\nGrand Total,1234.5,20,,1254.5\n",
        "src,dst,Sum of Mbps\nlon,=x,0\n,ams,1234.5\nlon Total,,1234.5\nams,lon,20\nGrand Total,,1254.5\n",
        "src,dst,mbps,peak at\nlon,ams,1234.5,2027-01-04 10:00\nams,lon,20,2027-01-05 21:00\n",
        "DEMANDS 3\nlabel src dest bw\nd0 0 1 1234000\nd1 1 0 20000\nd2 0 1 500\n"
      })
  void readsEveryLayoutAlike(String text) throws InputException {
    assertEquals(EXPECTED, read(text));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "lon,amss,1|network n has no router 'amss'. Did you mean 'ams'?",
        "lon,amsterdam,1|network n has no router 'amsterdam'. The nearest name is 'ams'.",
        "lon,,1|the name of a router is missing",
        "lon,ams,-1|'-1' is negative",
        "lon,ams,NaN|'NaN' is not a number",
        "lon,ams,|the rate is empty",
        "lon,ams,1e400|'1e400' is too large",
        "lon,ams,5 furlongs|'5 furlongs' has an unknown unit",
        "lon,ams,2K|'2K' and its header name different units",
        "lon,ams,1,5|this row has more cells than the header",
        "lon,ams,\"1,500\"|the comma in '1,500' may be",
        "lon,\"ams,1|a quotation mark in this row is never closed"
      })
  void namesTheLineAndTheCause(String row, String cause) {
    String message = error("src,dst,mbps\nams,lon,1\n\n" + row + "\n");
    assertTrue(message.startsWith("t.csv:4: " + cause), message);
  }

  @Test
  void refusesWhatIsOpenToTwoReadings() {
    assertTrue(error("src,dst,rate\nlon,ams,5\n").contains("has no unit"));
    assertTrue(
        error("src,dst,avg_mbps,max_mbps\nlon,ams,5,6\n").contains("'avg_mbps' and 'max_mbps'"));
    assertTrue(error("src;dst;mbps\nlon;ams;1,5\nams;lon;1.5\n").contains("decimal comma"));
    assertTrue(error("time,src,dst,mbps\n1,lon,ams,5\n2,lon,ams,6\n").contains("time column"));
    assertTrue(error("mbps,lon,ams\nlon,0\nams,1,\n").contains("in column ams, the rate is empty"));
    assertTrue(error("lno,ams,1M\nams,lon,2M\n").startsWith("t.csv:1: this row is neither"));
    assertTrue(error("src,dst,mbps\n").contains("no demands"));
  }

  @Test
  void addsUpRepeatedPairsAndSaysSo() throws InputException {
    assertEquals(
        List.of(new Demand("lon", "ams", 3e6)), read("src,dst,mbps\nlon,ams,1\nlon,ams,2\n"));
    assertEquals(3, warnings.get(0).place().line());
  }

  @Test
  void readsAPointThatMayGroupThousandsOnlyWithEvidence() throws InputException {
    assertThrows(InputException.class, () -> read("src;dst;mbps\nlon;ams;1.250\n"));
    assertEquals(1.25e6, read("src;dst;mbps\nlon;ams;1.250\nams;lon;0.5\n").get(0).rate());
    assertEquals(1250e6, read("src;dst;mbps\nlon;ams;1.250\nams;lon;0,5\n").get(0).rate());
    assertEquals(1, warnings.size());
  }

  @Test
  void matchesAccentsHoweverTheyAreStored() throws InputException {
    assertEquals("K\u00F6ln", read("src,dst,mbps\nlon,Ko\u0308ln,1\n").get(0).to());
  }

  @Test
  void readsANameThatIsGuardedAgainstSpreadsheets() throws InputException {
    assertEquals("=x", read("src,dst,mbps\nlon,'=x,1\n").get(0).to());
  }

  @Test
  void reportsSeveralFaultyRowsAtOnce() {
    InputException e =
        assertThrows(InputException.class, () -> read("src,dst,mbps\nx,ams,1\nlon,ams,?\n"));
    assertEquals(List.of(2, 3), e.problems().stream().map(each -> each.place().line()).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "root:CANARY:0:0\n",
        "user,password\nadmin,CANARY\n",
        "\"CANARY\n",
        "DEMANDS 1\nCANARY\n",
        "a,b\nCANARY,x\n"
      })
  void quotesNothingFromAFileThatIsNoTrafficTable(String text) {
    assertFalse(error(text).contains("CANARY"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Flows above 100 kbps - busy hour",
        "Backbone 100 Gbps ring",
        "Gbps links",
        "Ring (100Gbps)"
      })
  void takesNoUnitFromATitleThatOnlyMentionsOne(String title) {
    assertTrue(error(title + "\nsrc,dst,rate\nlon,ams,5\n").contains("has no unit"));
    assertTrue(error(title + ",lon,ams\nlon,0,5\nams,5,0\n").contains("has no unit"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Flows above 100 kbps in Mbit/s",
        "Unit: Mbps",
        "Traffic [Mbit/s] of the ring",
        "Mbps per pair",
        "p95 Mbps"
      })
  void takesTheUnitThatATitleDeclares(String title) throws InputException {
    assertEquals(5e6, read(title + "\nsrc,dst,rate\nlon,ams,5\n").get(0).rate());
  }

  @Test
  void saysThatBlankCellsOfAPlainMatrixCountAsZero() throws InputException {
    assertEquals(List.of(new Demand("ams", "lon", 1e6)), read("mbps,lon,ams\nlon,,\nams,1,\n"));
    assertEquals(1, warnings.size());
  }

  @Test
  void refusesTwoDomainsForOneRouterAndAPivotTableThatCounts() {
    assertTrue(
        error("src,dst,mbps\nlon.a.net,ams,1\nams,lon.b.net,1\n")
            .contains("would both be router lon"));
    assertTrue(error("Count of Mbps,lon,ams\nlon,,3\nams,2,\n").contains("counts rates"));
  }

  @Test
  void aDestinationReceivesButNeverSends() throws InputException {
    List<Demand> expected = List.of(new Demand("lon", "transit", 5e6));

    assertEquals(expected, read("src,dst,mbps\nlon,transit,5\n"));
    assertEquals(expected, read("mbps,lon,transit\nlon,0,5\n"));
    assertEquals(List.of(), warnings);
    assertTrue(error("src,dst,mbps\ntransit,lon,5\n").contains("sends nothing"));
    assertTrue(error("mbps,lon,transit\ntransit,5,0\n").contains("sends nothing"));
  }
}
