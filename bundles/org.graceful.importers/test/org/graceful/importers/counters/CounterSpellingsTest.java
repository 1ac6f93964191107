package org.graceful.importers.counters;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graceful.engine.estimation.Measurements;
import org.graceful.importers.table.Convention;
import org.graceful.importers.table.Notation;
import org.graceful.testing.Checkout;
import org.graceful.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Router a receives 2 Gbit/s on its link and sends 4, however a source spells that. */
class CounterSpellingsTest {
  private static final String HEADER = "router,interface,in_mbps,out_mbps\n";
  private static final List<Double> RATES = List.of(2e9, 4e9);

  private final Path folder;
  private final CounterFiles files;

  CounterSpellingsTest(@TempDir Path folder) {
    this.folder = folder;
    files = new CounterFiles(folder, "HundredGigE0/0/0/1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Hu0/0/0/1 \u00B7 to b et-0/0/9",
        "HundredGigE 0/0/0/1 - uplink",
        "Hu0/0/0/1(to b)",
        "Interface Hu0/0/0/1(core)",
        "Hu0/0/0/1: to b",
        "Hu0/0/0/1-to-b",
        "(007) Hu0/0/0/1 Traffic",
        "a - Hu0/0/0/1",
        "\"Hu0/0/0/1, 100-Gig Ethernet, core\""
      })
  void aDescriptionMayFollowTheName(String label) throws IOException, InputException {
    assertEquals(RATES, files.rates(HEADER + "a," + label + ",2000,4000\n"));
    assertEquals(List.of(), files.warnings);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time,a Hu0/0/0/1 (to b2 in Paris) In,a Hu0/0/0/1 - 100Gbps to b et-0/0/9 - Out\n2027-01-05 01:00,2 Gb/s,4 Gb/s\n",
        "Date,Time (UTC),a Hu0/0/0/1 in,a Hu0/0/0/1 out\n2027-01-05,01:00,2 Gb/s,-4 Gb/s\n",
        "Time,\"rate(ifHCInOctets{instance=\"\"a\"\",ifName=\"\"Hu0/0/0/1\"\"}[5m]) * 8\",\"rate(ifHCOutOctets{instance=\"\"a\"\",ifName=\"\"Hu0/0/0/1\"\"}[5m]) * -8\"\n1799110800,2e9,-4e9\n",
        "Time,a Hu0/0/0/1 in,a Hu0/0/0/1 out\n1799110800,1G,1G\n1799110860,-90G,1G\n1799110920,2G,4G\n",
        "router,interface,in,out\n,,Gbit/s,Gbit/s\na,Hu0/0/0/1,2,4\n",
        HEADER
            + "a,Hu0/0/0/1,2000,4000\na,Hu0/0/0/1-mpls layer,1900,3900\na,Total,2000,4000\nSumme,,2000,4000\n",
        "name,time,host,interface,bytes_recv,bytes_sent,err_in,err_out,drop_in\nnet,1799110800,a,Hu0/0/0/1,9005e9,9005e9,0,0,0\nnet,1799110808,a,Hu0/0/0/1,9007e9,9009e9,0,0,0\n",
        "name,time,agent_host,ifDescr,ifHCInOctets,ifHCOutOctets,ifOutQLen\ninterface,1799110800,a,Hu0/0/0/1,9005e9,9005e9,3\ninterface,1799110808,a,Hu0/0/0/1,9007e9,9009e9,3\n",
        "_time,_value,_field,_measurement,source,name\n1799110800,9005e9,in_octets,interface,a,Hu0/0/0/1\n1799110808,9007e9,in_octets,interface,a,Hu0/0/0/1\n"
            + "1799110800,9005e9,out_octets,interface,a,Hu0/0/0/1\n1799110808,9009e9,out_octets,interface,a,Hu0/0/0/1\n1799110808,7,uptime,snmp,a,\n",
        "net_bytes_recv{host=\"a\",interface=\"Hu0/0/0/1\"} 5e9 1799110800000\nnet_bytes_sent{host=\"a\",interface=\"Hu0/0/0/1\"} 5e9 1799110800000\n"
            + "net_bytes_recv{host=\"a\",interface=\"Hu0/0/0/1\"} 7e9 1799110808000\nnet_bytes_sent{host=\"a\",interface=\"Hu0/0/0/1\"} 9e9 1799110808000\n"
      })
  void readsWhatCollectorsAndDashboardsWrite(String text) throws IOException, InputException {
    assertEquals(RATES, files.rates(text));
    assertEquals(Map.of(), files.read(text).entering());
  }

  @Test
  void binaryUnitsCountIn1024s() throws IOException, InputException {
    assertEquals(
        List.of(0x1p31, 0x1p32),
        files.rates("router,interface,in,out\na,Hu0/0/0/1,2 Gib/s,512 MiB/s\n"));
    assertEquals(
        List.of(2048.0, 32768.0),
        files.rates("router,interface,in (Kibit/s),out (KiB/s)\na,Hu0/0/0/1,2,4\n"));
  }

  @Test
  void thousandsNeedTheUsersWord() throws IOException, InputException {
    String table = "router;interface;in_mbps;out_mbps\na;Hu0/0/0/1;500;4,000\n";
    files.assertRefused("or add --decimal point or --decimal comma", table);
    files.notation = new Notation(Optional.empty(), Set.of(Convention.DECIMAL_POINT));
    assertEquals(List.of(5e8, 4e9), files.rates(table));
  }

  @Test
  void refusesWhatWouldGiveAMadeUpMatrix() {
    files.assertRefused(
        "the counters have '17' on a, and the plan has 'HundredGigE0/0/0/1' on a",
        HEADER + "a,17,1,2\n");
    files.assertRefused(
        "the router of this row is missing", HEADER + "a,Hu0/0/0/1,1,2\n,Hu0/0/0/2,1,2\n");
    files.assertRefused(
        "negative rate", HEADER + "a,Hu0/0/0/1,-1,2\na,Hu0/0/0/2,1,2\na,Hu0/0/0/3,1,2\n");
    files.assertRefused(
        "time of day", "date,hour,router,interface,in_mbps\n2027-01-05,1,a,Hu0/0/0/1,5\n");
  }

  @Test
  void aLinksInterfaceUnderAnotherNameIsNoEdge() throws IOException, InputException {
    assertEquals(
        Map.of(),
        files.read(HEADER + "a,17,2000,4000\na,18,4000,2000\nb,et-0/0/9,4000,2000\n").entering());
    files.assertWarned("'17' on a has the rates of link L");
  }

  @ParameterizedTest
  @CsvSource({
    "genie/junos-ShowInterfacesExtensive-golden_output4_output.txt,ae0,1952,2072",
    "genie/junos-ShowInterfacesExtensive-golden_output5_output.txt,ge-9/2/2,23189648,8692424",
    "genie/iosxr-ShowInterfaces-golden_output2_output.txt,Bundle-Ether1,1000,2000",
    "ntc/arista_eos_show_interfaces_portchannel.raw,Port-Channel2,18700,18500",
    "ntc/arista_eos_show_interfaces_portchannel.raw,Ethernet47,14300,6340",
    "ntc/arista_eos_show_interfaces_portchannel.raw,Ethernet48,4720,16900",
    "ntc/cisco_nxos_show_interface3.raw,Ethernet1/1,36.01e6,49.26e6",
    "ntc/cisco_nxos_show_interface3.raw,Ethernet1/2,22.42e6,39.75e6",
    "ntc/cisco_nxos_show_interface3.raw,Ethernet1/3,14.39e6,1.29e6",
    "ntc/juniper_junos_show_interfaces2.raw,xe-0/1/0,648,968"
  })
  void readsPublishedCaptures(String sample, String port, double in, double out)
      throws IOException, InputException {
    String capture = Files.readString(Checkout.shared("samples/show-interfaces-" + sample));
    assertEquals(List.of(in, out), new CounterFiles(folder, port).rates(capture));
  }

  private Measurements withCustomer(String description) throws IOException, InputException {
    String legends =
        "a Hu0/0/0/1 in,a Hu0/0/0/1 out,a Te0/1 in,a Te0/1 out,a Te0/2 (%s) in,a Te0/2 (%1$s) out";
    return files.read(
        "Time," + legends.formatted(description) + "\n2027-01-12 01:00,2G,4G,1G,0.5G,3G,1.5G\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Newcastle", "Speedy", "Utility Co", "Proton", "Prevost", "Apps", "Comcast"})
  void aCustomersNameIsNoOtherQuantity(String description) throws IOException, InputException {
    assertEquals(Map.of("a", 4e9), withCustomer(description).entering());
  }

  @Test
  void anInterfaceThatOnlySeemsToHaveOtherQuantitiesIsAGapAtTheEdge()
      throws IOException, InputException {
    assertEquals(Map.of(), withCustomer("City Broadcast").entering());
    files.assertWarned("has no rate");
  }
}
