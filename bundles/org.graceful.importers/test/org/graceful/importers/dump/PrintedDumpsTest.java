package org.graceful.importers.dump;

import static org.graceful.importers.SampleDumps.lsa;
import static org.graceful.importers.SampleDumps.lsp;
import static org.graceful.importers.SampleDumps.routerLsa;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.importers.Repo;
import org.graceful.importers.SampleDumps;
import org.graceful.importers.database.Advertisement;
import org.graceful.importers.database.Database;
import org.graceful.importers.database.DatabaseComparison;
import org.graceful.importers.database.DatabaseNetworks;
import org.graceful.importers.database.Discrepancy;
import org.graceful.importers.database.Listing;
import org.graceful.importers.pipeline.ImportOptions;
import org.graceful.importers.pipeline.Importer;
import org.graceful.testing.Checkout;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dumps as routers, terminals and mail programs leave them. */
class PrintedDumpsTest {
  private static final String LEVEL_2 = "IS-IS Level-2 Link State Database:\n";
  private static final List<String> USUAL = List.of("a b 10/11 100G", "a b 20/21 ?");

  @TempDir Path folder;

  private Repo dump(String text) {
    return new Repo(folder).with("dump.txt", text);
  }

  private List<String> links(String text) throws InputException {
    return DumpsTest.links(dump(text).network());
  }

  private Listing listing(String text) throws InputException {
    dump(text);
    return Dumps.read(Dumps.in(folder), note -> {}, Progress.NONE).get(0).listings().get(0);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("org.graceful.importers.SampleDumps#all")
  void anUnknownLineCostsNothingWhereverItStands(String text) throws InputException {
    List<String> expected = links(text);
    List<String> lines = text.startsWith("{") ? List.of() : text.lines().toList();
    String unknown =
        "Area Proxy:\nTag 7:\nOSPF is busy, code 0x80\n*Jan  2 03:00:01: %SYS-5-CONFIG_I: Configured";
    for (int i = 0; i < lines.size(); i++) {
      List<String> disturbed = new ArrayList<>(lines);
      disturbed.add(i + 1, unknown);
      assertEquals(expected, links(String.join("\n", disturbed)), lines.get(i));
    }
    assertEquals(expected, links(text + "\n"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("org.graceful.importers.SampleDumps#isis")
  void theFirstLineOfAnLspMayBeWrapped(String text) throws InputException {
    for (String wrap : List.of("$1 \\\\\n     ", "$1\n")) {
      assertEquals(USUAL, links(text.replaceAll("(?m)^( *(?:LSP ID +: )?[ab]\\.00-0\\d) ", wrap)));
    }
  }

  @Test
  void aNeighboursLineMayBeWrappedAtAWordOrInsideItsMetric() throws InputException {
    assertEquals(USUAL, links(SampleDumps.IOS_ISIS.replace("IS-Extended ", "IS-Extended\n")));
    assertEquals(USUAL, links(SampleDumps.EOS_ISIS.replaceAll("\\.00 +Metric", ".00\nMetric")));
    assertEquals(
        USUAL,
        links(
            SampleDumps.EOS_ISIS.replaceAll(
                "\\.00 +(Metric: \\d)(\\d)", ".00" + " ".repeat(50) + "$1\n$2")));
  }

  @Test
  void routersThatShareAnyAreaAddressAreInOneArea() throws InputException {
    String text =
        SampleDumps.EOS_ISIS
            .replace("Hostname: a", "Hostname: a\n  Area addresses:\n    49.0001\n    49.0002")
            .replace("Hostname: b", "Hostname: b\n  Area addresses: 49.0003 49.0002");

    assertEquals(USUAL, links(text));
    assertEquals(
        List.of("49.0001", "49.0001"),
        listing(text).advertisements().stream().map(Advertisement::areaAddress).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A:noc@a# /show router isis database detail",
        "*A:a>config>router# show router isis database detail",
        "B:a>show>router>isis# database detail",
        "[/show router]\nA:noc@a# isis database detail",
        "[2027-01-12 01:00:03] A:A.example.net#  SHOW router isis database detail",
        "a(config-router)#do sh isis da det",
        "noc@a# run show isis database"
      })
  void anyPromptNamesItsRouter(String prompt) throws InputException {
    assertEquals("a", listing(SampleDumps.SROS_ISIS.replaceFirst(".*", prompt)).viewer());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Physical LINK BW: 100000000 kbits/sec|100G",
        "Physical Bandwidth: 100,000,000 Kbit/s|100G",
        "Max link bandwidth : 100000 Mb/s|100G",
        "Maximum bandwidth (kbps): 100000000|100G",
        "Maximum Bandwidth: 1.25E10 (Bytes/sec)|100G",
        "Maximum bandwidth: 12500 MBps|100G",
        "Maximum bandwidth : 12500000000|100G",
        "Maximum bandwidth: 100G|100G",
        "Maximum reservable bandwidth: 100Gbps|?"
      })
  void aBandwidthIsTheSameInEverySpelling(String line, String capacity) throws InputException {
    assertEquals(
        "a b 10/11 " + capacity,
        links(SampleDumps.IOS_ISIS.replace("Physical BW: 100000000 kbits/sec", line)).get(0));
  }

  @Test
  void anOldLspUnderAReusedNameIsLeftOut() throws InputException {
    String a = lsp("a.00-00", "0/0/0", "b.00 1", "c.00 2");
    String b = lsp("b.00-00", "0/0/0", "a.00 1", "c.00 3");
    String current = lsp("c.00-00", "0/0/0", "a.00 2", "b.00 3") + "  Hostname: c\n";
    String old = lsp("c.00-00", "0/0/0", "a.00 9").replace("05 0x", "99 0x") + "  Hostname: c\n";
    List<String> expected = List.of("a b 1/1 ?", "a c 2/2 ?", "b c 3/3 ?");

    for (String both :
        List.of(
            old + current, current + old, old.replace("c.00-", "0000.0000.0003.00-") + current)) {
      assertEquals(expected, links(LEVEL_2 + a + b + both));
      assertTrue(
          dump(LEVEL_2 + a + b + both)
              .warnings(InputProblem.Kind.LEFT_OUT)
              .get(0)
              .contains("an old one"));
    }

    String aging = current.replace(" 900 ", " 300 ").replace("Metric: 2", "Metric: 7");
    assertEquals(expected, links(LEVEL_2 + a + b + aging + current));
    assertEquals(1, listing(LEVEL_2 + a + b + aging + current).gaps().size());
  }

  @Test
  void anOldIdInTheTableOfHostNamesDoesNotTakeTheName() throws InputException {
    assertEquals(
        List.of("a c 1/3 ?"),
        links(
            "2 0000.0000.0001 a\n2 0000.0000.0003 c\n2 0000.0000.0007 c\n"
                + LEVEL_2
                + lsp("a.00-00", "0/0/0", "0000.0000.0007.00 1")
                + lsp("c.00-00", "0/0/0", "0000.0000.0001.00 2").replace(" 900 ", " 300 ")
                + lsp("c.00-00", "0/0/0", "0000.0000.0001.00 3")));
  }

  @Test
  void twoRoutersInServiceWithOneNameAreRefused() {
    String twin = lsp("c.00-00", "0/0/0", "a.00 1");
    assertTrue(
        dump(LEVEL_2 + lsp("a.00-00", "0/0/0", "c.00 1", "c.00 1") + twin + twin)
            .error()
            .contains("both called 'c'"));
  }

  @Test
  void summariesOfNxosAndEosTellAStubAreaAndItsDefault() throws InputException {
    String routers =
        "Router Link States (Area 0)\n"
            + routerLsa("1.1.1.1", "2.2.2.2 0.0.0.1 1")
            + routerLsa("2.2.2.2", "1.1.1.1 0.0.0.1 1")
            + "Router Link States (Area 7)\n"
            + routerLsa("2.2.2.2", "3.3.3.3 0.0.0.2 10")
            + routerLsa("3.3.3.3", "2.2.2.2 0.0.0.1 10")
            + "Summary Link States (Area 7)\n";
    for (String summary :
        List.of(
            lsa("Network Summary", "0.0.0.0", "2.2.2.2")
                + "Network Mask: /0\n TOS:   0 Metric: 40\n",
            lsa("Summary Links", "0.0.0.0", "2.2.2.2") + "Mask: 0.0.0.0\n Metric: 40\n")) {
      dump(routers + summary);
      Network network =
          Importer.open(List.of(folder), Progress.NONE).run(ImportOptions.ALL).networks().get(0);
      assertEquals(40, network.igp().stubAreas().get(0).defaultCost());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "OSPFv3 Router with ID (1.1.1.1) (Process ID 1)|OSPFv3 database",
        "Rtr Base OSPFv2 Instance 0 Link State Database (type: All)|as SR OS prints it",
        "<isis-database-information>|as plain text"
      })
  void aDumpThatIsNotReadSaysSoAndSpoilsNoOther(String heading, String cause)
      throws InputException {
    assertTrue(dump(heading + "\n").error().contains(cause));

    String more =
        heading.contains("v3")
            ? "Router Link States (Area 0)\n" + routerLsa("1.1.1.1").replace("05", "09")
            : "";
    List<String> expected = links(SampleDumps.IOS_OSPF);
    String both = SampleDumps.IOS_OSPF + heading + "\n" + more;
    assertEquals(expected, links(both));
    assertTrue(dump(both).warnings(InputProblem.Kind.LEFT_OUT).get(0).contains(cause));
  }

  @Test
  void publishedDumpsOfIosXeHaveTheirCapacities() throws InputException, IOException {
    Path samples = Checkout.shared("samples/isis-iosxe-verbose");
    assertEquals(
        List.of("pireg-ultra3-10", "pireg-ultra3-11"),
        listing(Files.readString(samples.resolve("golden_output10.txt"))).advertisements().stream()
            .map(each -> each.origin().name())
            .distinct()
            .toList());
    for (List<Integer> sample : List.of(List.of(11, 2, 5, 11), List.of(12, 1, 6, 6))) {
      Network network =
          dump(Files.readString(samples.resolve("golden_output" + sample.get(0) + ".txt")))
              .network();
      assertEquals(
          sample.subList(1, 4),
          Arrays.asList(network.igp().level(), network.routers().size(), network.links().size()));
      assertTrue(DumpsTest.links(network).stream().allMatch(link -> link.endsWith(" 10/10 10M")));
    }
  }

  @Test
  void aPublishedDumpOfIosXrHidesTheCostsOfItsOverloadedRouter()
      throws InputException, IOException {
    Network network =
        dump(Files.readString(
                Checkout.shared("samples/ospf-iosxr-max-metric").resolve("golden1.txt")))
            .network();
    assertEquals(
        List.of(
            "25.97.1.1 95.95.95.95 65535/1 ?",
            "25.97.1.1 96.96.96.96 65535/1 ?",
            "95.95.95.95 96.96.96.96 10/10 ?"),
        DumpsTest.links(network));
    assertEquals(
        List.of(true, false, false), network.routers().stream().map(Router::overloaded).toList());
  }

  /** Router 2.2.2.2 joins the backbone to area 1, whose routers have these options. */
  private List<Database> twoAreas(String options) throws InputException {
    String heading = "Router Link States (Area %s)\n";
    String inside =
        SampleDumps.routerLsa("2.2.2.2", "3.3.3.3 10.0.1.0 1")
            + SampleDumps.routerLsa("3.3.3.3", "2.2.2.2 10.0.1.1 1");
    dump(
        "OSPF Router with ID (2.2.2.2) (Process ID 1)\n"
            + heading.formatted(0)
            + SampleDumps.routerLsa("1.1.1.1", "2.2.2.2 10.0.0.0 1")
            + SampleDumps.routerLsa("2.2.2.2", "1.1.1.1 10.0.0.1 1")
            + heading.formatted(1)
            + inside.replace("  LS Type", "  Options: " + options + "\n  LS Type"));
    return Dumps.read(Dumps.in(folder), note -> {}, Progress.NONE);
  }

  @Test
  void aDeclaredStubAreaDiffersFromOneThatTakesExternalRoutes() throws InputException {
    Network stub =
        new DatabaseNetworks(twoAreas("0x0").get(0), List.of(), List.of()).whole().get(0).network();
    List<String> differs =
        List.of(
            "OSPF area 0.0.0.1 takes external routes, but the network declares it as a stub area or NSSA.");
    Map<String, List<String>> expected =
        Map.of(
            "0x0",
            List.of(),
            "(No TOS-capability, DC)",
            List.of(),
            "0x2",
            differs,
            "(E DC)",
            differs);
    for (Map.Entry<String, List<String>> options : expected.entrySet()) {
      assertEquals(
          options.getValue(),
          new DatabaseComparison(stub, twoAreas(options.getKey()), List.of(), Map.of())
              .with(new NetworkState(stub)).stream().map(Discrepancy::message).toList());
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("org.graceful.importers.SampleDumps#all")
  void aLogWithATimeOnEachLineReadsAsTheCleanOne(String text) throws InputException {
    List<String> expected = links(text);
    for (String stamp :
        List.of(
            "[2027-03-09 17:45:02.481] ",
            "[Tue Mar 09 17:45:02.481 2027] ",
            "[0 00:00:02.481] ",
            "[3/9/2027 5:45:02 PM]",
            "17:45:02: ",
            "17:45:02.481 | ",
            "2027-03-09T17:45:02.481+01:00 ",
            "Mar  9 17:45:02 ",
            "09.03.2027 17:45:02\t")) {
      assertEquals(expected, links(text.replaceAll("(?m)^", stamp)), stamp);
    }
  }
}
