package org.graceful.importers.counters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.estimation.Measurements;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.importers.table.DamagedCopies;
import org.graceful.importers.table.Notation;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.spelling.RateUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountersTest {
  private static final Link LINK =
      Link.between(
          "C1",
          End.at("lon1", 1).with(End.INTERFACE, "HundredGigE0/0/0/1"),
          End.at("ams1", 1).with(End.INTERFACE, "et-0/0/1.0"),
          100e9);
  private static final Link BUNDLE =
      Link.between(
              "B1",
              End.at("lon1", 1).with(End.INTERFACE, "Bundle-Ether1"),
              End.at("ams1", 1).with(End.INTERFACE, "ae0.0"),
              20e9)
          .with(
              Link.MEMBERS,
              List.of(
                  new Member("m1", "B1", "TenGigE0/0/0/4", null, 10e9),
                  new Member("m2", "B1", "TenGigE0/0/0/5", null, 10e9)));
  private static final Link VLAN =
      Link.between(
          "V1",
          End.at("lon1", 1).with(End.INTERFACE, "TenGigE0/0/0/7.100"),
          End.at("ams1", 1).with(End.INTERFACE, "xe-0/0/7.100"),
          10e9);
  private static final Network NETWORK =
      new Network(
          "n",
          Igp.of(Protocol.OSPF),
          List.of(Router.named("lon1"), Router.named("ams1")),
          List.of(LINK, BUNDLE, VLAN),
          List.of());
  private static final String HEADER = "router,interface,in_mbps,out_mbps\n";

  @TempDir private Path folder;
  private final List<InputProblem> warnings = new ArrayList<>();
  private CounterOptions options = CounterOptions.NONE;

  /** In each, lon1 receives 800 Mbit/s on link C1 and sends 1,600. */
  static List<String> sources() {
    return Stream.of(tables(), monitoringAnswers(), captures()).flatMap(List::stream).toList();
  }

  private static List<String> tables() {
    return List.of(
        HEADER + "lon1,Hu0/0/0/1,800,1600\n",
        "Rates\nDevice;Port;Rx (Gbit/s);Tx (Gbit/s);In errors\nLON1.example.net;hundredgige 0/0/0/1;0,8;1,6;7\n",
        "router,interface,in_bytes_per_second,out MB/s\nams1,et-0/0/1,200000000,100\n",
        "router,interface,direction,mbps\nlon1,Hu0/0/0/1,in,800\nlon1,Hu0/0/0/1,out,1600\n",
        "link,from,to,mbps,capacity_mbps\nC1,lon1,ams1,1600,100000\nC1,ams1,lon1,800,100000\n",
        """
        time,router,interface,ifHCInOctets,ifHCOutOctets
        2027-01-05 01:00,lon1,Hu0/0/0/1,18446744072635809792,7
        2027-01-05 01:05,lon1,Hu0/0/0/1,28926258176,60000000007
        """,
        """
        sep=;
        Series;Time;Value
        "lon1 Hu0/0/0/1 in (bps)";2027-01-05T01:00:00+01:00;800000000
        "lon1 Hu0/0/0/1 out (bps)";2027-01-05T01:00:00+01:00;1600000000
        "lon1 Hu0/0/0/1 out (bps)";2027-01-05T01:05:00+01:00;null
        """,
        """
        "Time","lon1: Hu0/0/0/1 In","lon1:Hu0/0/0/1 - Out"
        2027-01-05 01:00:00,900 Mb/s,1 Gb/s
        2027-01-05 01:05:00,100 MB/s,1.60 Gb/s
        """,
        """
        "Time","rate(ifHCInOctets{ifAlias=""to ams1, out"", ifName=""Hu0/0/0/1"", instance=""lon1:9116""}[5m])","rate(ifHCOutOctets{ifName=""Hu0/0/0/1"",instance=""lon1""}[5m]) * 8"
        1799110800000,100000000,1600000000
        """,
        """
        #group,false,false,true,true,false,false,true,true,true,true,true
        #datatype,string,long,dateTime:RFC3339,dateTime:RFC3339,dateTime:RFC3339,double,string,string,string,string,string
        #default,_result,,,,,,,,,,
        ,result,table,_start,_stop,_time,_value,_field,_measurement,agent_host,host,ifName
        ,,0,2027-01-05T00:00:00Z,2027-01-06T00:00:00Z,2027-01-05T01:00:00Z,5,ifHCInOctets,snmp,lon1,ams1,Hu0/0/0/1
        ,,0,2027-01-05T00:00:00Z,2027-01-06T00:00:00Z,2027-01-05T01:01:00Z,6000000005,ifHCInOctets,snmp,lon1,ams1,Hu0/0/0/1
        ,,1,2027-01-05T00:00:00Z,2027-01-06T00:00:00Z,2027-01-05T01:00:00Z,9,ifHCInUcastPkts,snmp,lon1,ams1,Hu0/0/0/1

        #datatype,string,long,dateTime:RFC3339,dateTime:RFC3339,dateTime:RFC3339,double,string,string,string,string,string
        ,result,table,_start,_stop,_time,_value,_field,_measurement,agent_host,host,ifName
        ,,2,2027-01-05T00:00:00Z,2027-01-06T00:00:00Z,2027-01-05T01:00:00Z,3,ifHCOutOctets,snmp,lon1,ams1,Hu0/0/0/1
        ,,2,2027-01-05T00:00:00Z,2027-01-06T00:00:00Z,2027-01-05T01:01:00Z,12000000003,ifHCOutOctets,snmp,lon1,ams1,Hu0/0/0/1
        """,
        """
        name,tags,time,in_bps,out_bps
        snmp,"hostname=lon1,ifName=Hu0/0/0/1",1799110800000000000,800000000,1600000000
        """);
  }

  private static List<String> monitoringAnswers() {
    return List.of(
        """
        {"status": "success", "data": {"resultType": "matrix", "result": [
          {"metric": {"__name__": "ifHCInOctets", "instance": "lon1", "ifName": "Hu0/0/0/1"},
           "values": [[1799110800.5, "1e9"], [1799110860.5, "7e9"]]},
          {"metric": {"__name__": "port:ifHCOutOctets:rate5m", "instance": "lon1", "ifName": "Hu0/0/0/1"},
           "value": [1799110860, "200000000"]}]}}
        """,
        """
        # TYPE ifHCInOctets counter
        ifHCInOctets{ifAlias="a \\"b\\" {c}",ifDescr="HundredGigE0/0/0/1",ifIndex="7",ifName="Hu0/0/0/1"} 1e+09
        ifHCOutOctets{ifName="Hu0/0/0/1"} 1e+09
        ifInOctets{ifName="Hu0/0/0/1"} 7
        sysUpTime 1.2e+07
        ifHCInOctets{ifAlias="a \\"b\\" {c}",ifDescr="HundredGigE0/0/0/1",ifIndex="7",ifName="Hu0/0/0/1"} 7e+09
        ifHCOutOctets{ifName="Hu0/0/0/1"} 1.3e+10
        ifInOctets{ifName="Hu0/0/0/1"} 8
        sysUpTime 1.2006e+07
        """,
        """
        ifHCInOctets{instance="ams1",ifName="et-0/0/1.0"} 4 1799110800000
        ifHCOutOctets{instance="ams1",ifName="et-0/0/1.0"} 4 1799110800000
        ifHCInOctets{instance="ams1",ifName="et-0/0/1.0"} 2100000004 1799110810500
        ifHCOutOctets{instance="ams1",ifName="et-0/0/1.0"} 1050000004 1799110810500
        """,
        """
        {"status": "ok", "ports": [
          {"device_id": 3, "ifName": "Hu0/0/0/1", "ifInOctets_rate": "100000000", "ifOutOctets_rate": 200000000},
          {"device_id": 3, "ifName": "Hu0/0/0/2", "deleted": 1, "ifInOctets_rate": 5, "ifOutOctets_rate": 5}]}
        """);
  }

  private static List<String> captures() {
    return List.of(
        """
        RP/0/RSP0/CPU0:lon1#show interfaces
        HundredGigE0/0/0/1 is up, line protocol is up
          30 second input rate 800000000 bits/sec, 9 packets/sec
         --More--   30 second output rate 1600000000 bits/sec, 9 packets/sec
        Loopback0 is up, line protocol is up
          5 minute input rate 1000 bits/sec, 0 packets/sec
          5 minute output rate 1000 bits/sec, 0 packets/sec
        """,
        """
        Hu0/0/0/1 is up, line protocol is up (connected)
          5 minutes input rate 800 Mbps (0.8% with framing overhead), 9 packets/sec
          5 minutes output rate 1.60 Gbps (1.6% with framing overhead), 9 packets/sec
        """,
        """
        lon1# show interface
        Hu0/0/0/1 is up
          30 seconds input rate 12024 bits/sec, 15 packets/sec
          30 seconds output rate 560 bits/sec, 0 packets/sec
          Load-Interval #2: 5 minute (300 seconds)
            input rate 800.00 Mbps, 6.42 Kpps; output rate 1.60 Gbps, 14.60 Kpps
        """,
        """
        noc@ams1-re0> show interfaces
        Physical interface: et-0/0/1, Enabled, Physical link is Up
          Input rate     : 1600000000 bps (9 pps)
          Output rate    : 800000000 bps (9 pps)
          Logical interface et-0/0/1.0 (Index 70) (SNMP ifIndex 520)
            Input packets : 12
        """,
        """
        noc@ams1> show interfaces detail
        Physical interface: et-0/0/1, Enabled, Physical link is Up
          Traffic statistics:
           Input  bytes  :          91234567890           1600000000 bps
           Output bytes  :          81234567890            800000000 bps
           IPv6 transit statistics:
            Input  bytes  :                   0                    0 bps
        """);
  }

  private Measurements read(String name, byte[] bytes) throws IOException, InputException {
    return Counters.read(
            List.of(Files.write(folder.resolve(name), bytes)),
            NETWORK,
            options,
            warnings::add,
            Progress.NONE)
        .measurements();
  }

  private Measurements read(String text) throws IOException, InputException {
    return read("lon1-now.txt", text.getBytes(StandardCharsets.UTF_8));
  }

  private void assertRefused(String text, String cause) {
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private void assertWarned(String cause) {
    assertTrue(
        warnings.stream().anyMatch(warning -> warning.message().contains(cause)),
        warnings::toString);
  }

  @ParameterizedTest
  @MethodSource("sources")
  void readsEverySourceAlikeHoweverItIsSaved(String text) throws IOException, InputException {
    for (byte[] saved :
        List.of(
            text.getBytes(StandardCharsets.UTF_8),
            text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16))) {
      Measurements rates = read("lon1-now.txt", saved);

      assertEquals(List.of(), warnings);
      assertEquals(
          Map.of(LINK.backward(), List.of(800e6), LINK.forward(), List.of(1600e6)), rates.links());
      assertEquals(Map.of(), rates.entering());
    }
  }

  @Test
  void aDamagedSourceIsReadOrRefusedButNeverCrashes() throws IOException {
    int refused = 0;
    int withContent = 0;
    for (String source : sources()) {
      for (byte[] damaged : DamagedCopies.of(source.getBytes(StandardCharsets.UTF_8), 100)) {
        try {
          Measurements rates = read("lon1.txt", damaged);
          withContent += rates.links().isEmpty() ? 0 : 1;
          assertTrue(
              rates.links().values().stream()
                  .flatMap(List::stream)
                  .allMatch(rate -> rate >= 0 && rate <= 110e9));
        } catch (InputException clear) {
          refused++;
        }
      }
    }
    assertTrue(refused > 500);
    assertTrue(withContent > 0);
  }

  @Test
  void countsNoTrafficTwice() throws IOException, InputException {
    Measurements rates =
        read(
            HEADER
                + """
            lon1,Te0/0/0/4,100,10
            lon1,Te0/0/0/5,300,30
            lon1,Te0/0/0/7,57,57
            lon1,Te0/0/0/7.200,7,7
            lon1,Te0/0/0/9,1000,2000
            lon1,Te0/0/0/9.5,1000,2000
            lon1,tunnel-te1,500,500
            lon1,MgmtEth0/RSP0/CPU0/0,1,1
            ams1,ae0,40,400
            ams1,ae0.0,40,400
            ams1,xe-0/0/4,19,210
            ams1,xe-0/0/5,21,190
            ams1,xe-0/0/8,70,90
            ams1,fxp0,1,1
            """);

    assertEquals(List.of(400e6, 400e6), rates.links().get(BUNDLE.backward()));
    assertEquals(List.of(50e6), rates.links().get(VLAN.forward()));
    assertEquals(Map.of("lon1", 1007e6, "ams1", 70e6), rates.entering());
    assertWarned("the rate of xe-0/0/4 and xe-0/0/5 adds up to that of ae0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Members in this channel: Gi0/1 Gi0/2",
        "Member 0 : GigabitEthernet0/1 , Full-duplex, 1000Mb/s\n  Member 1 : GigabitEthernet0/2 , Full-duplex, 1000Mb/s",
        "GigabitEthernet0/1  Full-duplex  1000Mb/s  Active\n  GigabitEthernet0/2  Full-duplex  1000Mb/s  Active"
      })
  void aCaptureTellsTheMembersOfAnEdgeBundle(String members) throws IOException, InputException {
    String rate = "  5 minute input rate %s bits/sec\n  5 minute output rate 0 bits/sec\n";
    Measurements rates =
        read(
            "Port-channel9 is up\n  "
                + members
                + "\n"
                + rate.formatted(900)
                + "GigabitEthernet0/1 is up\n"
                + rate.formatted(100)
                + "GigabitEthernet0/2 is up\n"
                + rate.formatted(800)
                + "HundredGigE0/0/0/1 is up\n"
                + rate.formatted(5));

    assertEquals(Map.of("lon1", 900.0), rates.entering());
  }

  @Test
  void aGapIsNeverAZero() throws IOException, InputException {
    Measurements rates =
        read(HEADER + "lon1,Te0/0/0/4,100,10\nlon1,Te0/1,5,5\nlon1,Te0/2,,6\nlon1,Hu0/0/0/1,-,7\n");

    assertEquals(Map.of(LINK.forward(), List.of(7e6)), rates.links());
    assertEquals(Map.of(), rates.entering());
    assertEquals(Map.of("lon1", 11e6), rates.leaving());
    assertWarned("has no rate");
  }

  @Test
  void aNarrowCounterIsTooSlowAndAWideOneIsCleared() throws IOException, InputException {
    String rows = "\n1799110800,lon1,Hu0/0/0/1,4294967000\n1799110810,lon1,Hu0/0/0/1,704\n";

    assertRefused("time,router,interface,ifInOctets" + rows, "32 bits");
    assertRefused("time,router,interface,ifHCInOctets" + rows, "no link has a rate");
    assertWarned("was cleared");
  }

  @Test
  void aQueryWithoutAMetricsNameTakesItsWayFromTheFileAndItsUnitFromTheUser()
      throws IOException, InputException {
    byte[] answer =
        "{\"data\":{\"result\":[{\"metric\":{\"instance\":\"10.0.0.1\",\"ifName\":\"Hu0/0/0/1\"},\"values\":[[1799110800,\"5\"],[1799111100,\"9\"]]}]}}"
            .getBytes(StandardCharsets.UTF_8);
    Map<String, String> aliases = Map.of("10.0.0.1", "lon1");

    assertThrows(InputException.class, () -> read("out.json", answer));
    assertWarned("no router '10.0.0.1'");
    options = new CounterOptions(Optional.empty(), Optional.empty(), Notation.NONE, aliases);
    assertTrue(
        assertThrows(InputException.class, () -> read("out.json", answer))
            .reason()
            .contains("bits or bytes"));
    options =
        new CounterOptions(RateUnit.parse("bytes/s"), Optional.empty(), Notation.NONE, aliases);
    assertEquals(Map.of(LINK.forward(), List.of(72.0)), read("out.json", answer).links());
    options =
        new CounterOptions(
            RateUnit.parse("bit/s"),
            Optional.of(Instant.ofEpochSecond(1799110830)),
            Notation.NONE,
            aliases);
    assertEquals(Map.of(LINK.backward(), List.of(5.0)), read("in.json", answer).links());
  }

  @Test
  void refusesWhatItCouldOnlyGuess() {
    assertRefused("router,interface,in,out\nlon1,Hu0/0/0/1,8,16\n", "bits or bytes");
    assertRefused(
        "router,interface,in_octets,out_octets\nlon1,Hu0/0/0/1,8,16\n", "without its time");
    assertRefused("ifHCInOctets{ifName=\"Hu0/0/0/1\"} 5\nsysUpTime 100\n", "give a second one");
    assertRefused("ifHCInOctets{ifName=\"Hu0/0/0/1\"} 5\n", "has no time");
    assertRefused(
        "router,interface,avg_in_mbps,max_in_mbps\nlon1,Hu0/0/0/1,8,16\n", "several columns");
    assertRefused(
        HEADER + "lon1,Hu0/0/0/1,8,16\nlon1,HundredGigE0/0/0/1,9,16\n", "another rate on line 2");
    assertRefused(HEADER + "lon1,Hu0/0/0/1,800000000,1600000000\n", "check the unit");
    assertRefused("{\"ports\": [{\"ifName\": \"a\"", "not valid JSON");
    assertRefused(
        "time,router,interface,in_octets\n1799110800,lon1,Hu0/0/0/1,1.23457E+14\n",
        "rounded count");
    assertRefused("user,password\nadmin,secret\n", "is not a table with a header");
  }
}
