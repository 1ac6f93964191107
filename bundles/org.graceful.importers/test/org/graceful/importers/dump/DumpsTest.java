package org.graceful.importers.dump;

import static org.graceful.importers.SampleDumps.lsa;
import static org.graceful.importers.SampleDumps.lsp;
import static org.graceful.importers.SampleDumps.routerLsa;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Leaking;
import org.graceful.engine.network.Levels;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Platform;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.importers.Repo;
import org.graceful.importers.SampleDumps;
import org.graceful.importers.pipeline.ImportOptions;
import org.graceful.importers.pipeline.Imported;
import org.graceful.importers.pipeline.Importer;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.spelling.Rates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DumpsTest {
  private static final String LEVEL_1 = "IS-IS Level-1 Link State Database:\n";
  private static final String LEVEL_2 = "IS-IS Level-2 Link State Database:\n";
  private static final String HOST = " 255.255.255.255 ";

  @TempDir Path folder;

  private Repo dump(String text) {
    return new Repo(folder).with("dump.txt", text);
  }

  private Network whole(String text) throws InputException {
    dump(text);
    return Importer.open(List.of(folder), Progress.NONE).run(ImportOptions.ALL).networks().get(0);
  }

  static List<String> links(Network network) {
    return network.links().stream()
        .map(
            link ->
                "%s %s %s/%s %s"
                    .formatted(
                        link.first().node(),
                        link.second().node(),
                        link.first().weight(),
                        link.second().weight(),
                        link.guessed() ? "?" : Rates.format(link.capacity())))
        .sorted()
        .toList();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("org.graceful.importers.SampleDumps#isis")
  void everyPlatformGivesTheSameIsisNetwork(String text) throws InputException {
    Network network = dump(text).network();

    assertEquals(List.of("a b 10/11 100G", "a b 20/21 ?"), links(network));
    assertEquals(List.of(false, true), network.routers().stream().map(Router::overloaded).toList());
    assertEquals(new Igp(Protocol.ISIS_WIDE, null, 2), network.igp());
    assertEquals(List.of(), dump(text).warnings(InputProblem.Kind.NOT_UNDERSTOOD));
    assertEquals(List.of(), dump(text).warnings(InputProblem.Kind.NO_NEIGHBOUR));
    assertEquals(
        "a",
        Dumps.read(Dumps.in(folder), note -> {}, Progress.NONE).get(0).listings().get(0).viewer());
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("org.graceful.importers.SampleDumps#isis")
  void tabsAndNoBreakSpacesChangeNothing(String text) throws InputException {
    List<String> expected = links(dump(text).network());

    assertEquals(expected, links(dump(text.replace(' ', '\u00A0')).network()));
    assertEquals(expected, links(dump(text.replace("  ", "\t")).network()));
  }

  @Test
  void everyPlatformGivesTheSameOspfNetwork() throws InputException {
    for (String text :
        List.of(
            SampleDumps.IOS_OSPF,
            SampleDumps.NXOS_OSPF,
            SampleDumps.EOS_OSPF,
            SampleDumps.JUNOS_OSPF)) {
      assertEquals(
          List.of(
              "1.1.1.1 2.2.2.2 10/11 100G",
              "1.1.1.1 2.2.2.2 20/21 ?",
              "1.1.1.1 lan_10.0.1.0-24 7/0 ?",
              "2.2.2.2 lan_10.0.1.0-24 8/0 ?",
              "3.3.3.3 lan_10.0.1.0-24 9/0 ?"),
          links(dump(text).network()));
    }
    assertEquals(List.of("1.1.1.1 2.2.2.2 10/11 ?"), links(dump(SampleDumps.FRR_JSON).network()));
  }

  @Test
  void addressesPairParallelLinksAgainstTheOrderOfTheirMetrics() throws InputException {
    Network network = dump(SampleDumps.JUNOS_OSPF.replace("metric: 11", "metric: 31")).network();

    assertEquals(
        List.of("1.1.1.1 2.2.2.2 10/31 100G", "1.1.1.1 2.2.2.2 20/21 ?"),
        links(network).subList(0, 2));
    assertEquals("1.1.1.1_2.2.2.2_10.0.0.1", network.links().get(0).name());
  }

  @Test
  void aRouterWithNarrowEntriesHasNarrowMetrics() throws InputException {
    assertEquals(Protocol.ISIS_NARROW, dump(SampleDumps.JUNOS_ISIS).network().protocolAt("a"));
    assertEquals(
        Protocol.ISIS_NARROW,
        dump(SampleDumps.IOS_ISIS.replace("IS-Extended", "IS")).network().protocol());
  }

  @Test
  void onlyTwoWayAndUsableAdjacenciesCount() throws InputException {
    Repo repo =
        dump(
            LEVEL_2
                + lsp("a.00-00", "0/0/0", "b.00 1", "d.00 16777215")
                + lsp("b.00-00", "0/0/0", "a.00 2")
                + lsp("c.00-00", "0/0/0", "a.00 3")
                + lsp("d.00-00", "0/0/0", "a.00 4"));

    assertEquals(List.of("a b 1/2 ?"), links(repo.network()));
    assertEquals(
        List.of("dump.txt:11: an adjacency of c with a is left out: the far end does not list it"),
        repo.warnings(InputProblem.Kind.NO_NEIGHBOUR));
  }

  @Test
  void theLaterVersionCountsAndAnAgedOutOneIsGone() throws InputException {
    String later =
        SampleDumps.JUNOS_OSPF
            .replace("0x80000005", "0x00000001")
            .replace("metric: 10", "metric: 15")
            .replace("100  0x22 0x3333", "3600  0x22 0x3333");

    assertEquals(
        List.of("1.1.1.1 2.2.2.2 15/11 100G", "1.1.1.1 2.2.2.2 20/21 ?", "1.1.1.1 2.2.2.2 7/8 ?"),
        links(dump(later).with("older.txt", SampleDumps.IOS_OSPF).network()));
  }

  @Test
  void namesThatAreCutShortGetTheirFullLength() throws InputException {
    String text =
        LEVEL_2
            + lsp("a.00-00", "0/0/0", "amsterdam-core.00 1", "b.00 9")
            + lsp("b.00-00", "0/0/0", "amsterdam-core.00 2", "a.00 9")
            + lsp("amsterdam-core.00-00", "0/0/0", "a.00 3")
            + "  Hostname: amsterdam-core1\n"
            + lsp("amsterdam-core.00-00", "0/0/0", "b.00 4")
            + "  Hostname: amsterdam-core2\n";

    assertEquals(
        List.of("a amsterdam-core1 1/3 ?", "a b 9/9 ?", "amsterdam-core2 b 4/2 ?"),
        links(dump(text).network()));
  }

  @Test
  void systemIdsThatCannotBeToldAskForTheTableOfHostNames() throws InputException {
    // Either b or c is down, and both last listed a.
    String text =
        LEVEL_2
            + lsp("a.00-00", "0/0/0", "0000.0000.0003.00 1")
            + lsp("b.00-00", "0/0/0", "0000.0000.0001.00 2")
            + lsp("c.00-00", "0/0/0", "0000.0000.0001.00 3");
    assertTrue(dump(text).error().contains("add the output of 'show isis hostname'"));

    Repo named =
        dump(text)
            .with(
                "names.txt",
                "Level  System ID      Dynamic Hostname\n2      0000.0000.0003 c\n     * 0000.0000.0001 a\n");
    assertEquals(List.of("a c 1/3 ?"), links(named.network()));
  }

  @Test
  void aDumpWithoutDetailIsRefused() {
    assertTrue(
        dump(LEVEL_2 + "a.00-00 * 0x00000005 0x1111 900 0/0/0\n")
            .error()
            .contains("with 'detail' or 'extensive'"));
  }

  @Test
  void tooManyParallelLinksAreRefused() {
    String[] entries = Collections.nCopies(65, "b.00 1").toArray(String[]::new);
    assertTrue(
        dump(LEVEL_2 + lsp("a.00-00", "0/0/0", entries)).error().contains("limit of 64 links"));
  }

  @Test
  void theMaximumMetricIsAnOverloadAndTheSubnetKeepsTheCost() throws InputException {
    Network network =
        dump("Router Link States (Area 0)\n"
                + routerLsa("1.1.1.1", "2.2.2.2 10.0.0.1 65535", "10.0.0.0 255.255.255.252 40")
                + routerLsa("2.2.2.2", "1.1.1.1 10.0.0.2 11"))
            .network();

    assertEquals(List.of("1.1.1.1 2.2.2.2 40/11 ?"), links(network));
    assertTrue(network.routers().get(0).overloaded());
  }

  @ParameterizedTest
  @CsvSource({"31, HIGHEST", "11, LOWEST", "500, FIXED"})
  void aSummaryThatStandsForRoutersIsARange(int cost, AddressRange.Announcement announcement)
      throws InputException {
    Network network =
        whole(
            "Router Link States (Area 0)\n"
                + routerLsa("1.1.1.1", "2.2.2.2 0.0.0.1 1")
                + routerLsa("2.2.2.2", "1.1.1.1 0.0.0.1 1")
                + "Summary Net Link States (Area 0)\n"
                + lsa("Summary Links(Network)", "3.3.0.0", "2.2.2.2")
                + "Network Mask: /16\nMTID: 0  Metric: "
                + cost
                + "\nRouter Link States (Area 7)\n"
                + routerLsa("2.2.2.2", "3.3.3.3 0.0.0.2 10", "2.2.2.2" + HOST + 1)
                + routerLsa(
                    "3.3.3.3", "2.2.2.2 0.0.0.1 10", "3.3.4.4 0.0.0.2 20", "3.3.3.3" + HOST + 1)
                + routerLsa("3.3.4.4", "3.3.3.3 0.0.0.1 20", "3.3.4.4" + HOST + 1));

    assertEquals(
        List.of(
            new AddressRange(
                "range_3.3.0.0-16",
                List.of(new AddressRange.Border("2.2.2.2", announcement, cost == 500 ? cost : 0)),
                List.of("3.3.3.3", "3.3.4.4"),
                List.of())),
        network.igp().ranges());
    assertEquals("0.0.0.7", network.router("2.2.2.2").orElseThrow().area());
  }

  @ParameterizedTest
  @CsvSource({
    "1.1.1.1/32, 9.9.9.9/32, UP",
    "9.9.9.9/32, 9.9.9.9/32, NONE",
    "1.1.1.1/32, 4.4.4.4/32, BOTH",
    "9.9.9.9/32, 4.4.4.4/32, DOWN"
  })
  void whatABorderRouterAnnouncesTellsHowItLeaks(String up, String down, Leaking leaking)
      throws InputException {
    Network network =
        whole(
            LEVEL_1
                + lsp("a.00-00", "0/0/0", "b.00 1", "1.1.1.1/32 0")
                + lsp("b.00-00", "0/0/0", "a.00 1", "c.00 5", down + " 9")
                + lsp("c.00-00", "0/0/0", "b.00 6")
                + LEVEL_2
                + lsp("b.00-00", "0/0/0", "c.00 50", up + " 1")
                + lsp("c.00-00", "0/0/0", "b.00 60", "d.00 1")
                + lsp("d.00-00", "0/0/0", "c.00 1", "4.4.4.4/32 0"));

    assertEquals(leaking, network.router("b").orElseThrow().leaking());
    Link both = network.link("b_c").orElseThrow();
    assertEquals(
        List.of(Levels.ONE, Levels.BOTH, Levels.TWO),
        network.links().stream().map(network.hierarchy()::levelsOf).toList());
    assertEquals(
        List.of(50, 5),
        List.of(both.first().weight(), new NetworkState(network).levelOneWeight(both.forward())));
  }

  @Test
  void configsBesideADumpGiveNamesInterfacesAndCapacities() throws InputException {
    String config =
        "frr defaults traditional\nhostname %s\ninterface e1\n bandwidth 40000\n ip address 10.0.0.%s/30\n ip ospf area 0\n"
            + "interface e2\n bandwidth 25000\n ip address 10.0.0.%s/30\n ip ospf area 0\nrouter ospf\n ospf router-id %s\n";
    Imported imported =
        dump(SampleDumps.IOS_OSPF)
            .with("configs/a.conf", config.formatted("a", 1, 5, "1.1.1.1"))
            .with("configs/b.conf", config.formatted("b", 2, 6, "2.2.2.2"))
            .imported("configs", "dump.txt");
    Network network = imported.networks().get(0);

    assertEquals(
        List.of("3.3.3.3 lan_10.0.1.0-24 9/0 ?", "a b 10/11 40G", "a b 20/21 25G"),
        links(network).subList(0, 3));
    assertEquals("e2", network.links().get(1).second().interfaceName());
    assertEquals(Platform.FRR, network.router("a").orElseThrow().platform());
    assertEquals(Optional.empty(), imported.configFolder(), "one router has no config");
  }

  @ParameterizedTest
  @CsvSource({
    "16711680, 16711680, ''",
    "65536, 10, passes routes",
    "90000, 90000, passes at 90000"
  })
  void theSummariesOfAnOverloadedBorderRouterTellWhatItPasses(int far, int near, String words)
      throws InputException {
    Network network =
        whole(
            "Router Link States (Area 0)\n"
                + routerLsa("1.1.1.1", "2.2.2.2 0.0.0.1 1")
                + routerLsa("2.2.2.2", "1.1.1.1 0.0.0.1 65535")
                + "Summary Net Link States (Area 0)\n"
                + lsa("Summary Links(Network)", "3.3.3.3", "2.2.2.2")
                + "Network Mask: /32\nMTID: 0  Metric: "
                + far
                + "\n"
                + lsa("Summary Links(Network)", "9.0.0.0", "2.2.2.2")
                + "Network Mask: /30\nMTID: 0  Metric: "
                + near
                + "\n"
                + "Router Link States (Area 7)\n"
                + routerLsa("2.2.2.2", "3.3.3.3 9.0.0.1 65535", "9.0.0.0 255.255.255.252 10")
                + routerLsa("3.3.3.3", "2.2.2.2 9.0.0.2 10", "3.3.3.3" + HOST + 1));
    assertEquals(words, network.router("2.2.2.2").orElseThrow().passing().words());
  }

  @ParameterizedTest
  @CsvSource({"1.1.1.1/32, passes routes", "9.9.9.9/32, ''"})
  void anOverloadedRouterOfBothLevelsPassesWhatItStillAnnounces(String up, String words)
      throws InputException {
    Router border =
        whole(
                LEVEL_1
                    + lsp("a.00-00", "0/0/0", "b.00 1", "1.1.1.1/32 0")
                    + lsp("b.00-00", "0/0/1", "a.00 1")
                    + LEVEL_2
                    + lsp("b.00-00", "0/0/1", "c.00 5", up + " 1")
                    + lsp("c.00-00", "0/0/0", "b.00 6"))
            .router("b")
            .orElseThrow();
    assertEquals(List.of(words, Leaking.UP), List.of(border.passing().words(), border.leaking()));
  }

  @Test
  void aDumpThatWouldTakeLongIsRefusedWithItsLimit() {
    IntFunction<String> reused = i -> lsp("r" + i / 2 + ".00-00", "0/0/0");
    IntFunction<String> process =
        i -> "Tag t" + i + ":\n" + LEVEL_2 + lsp("r" + i + ".00-00", "0/0/0");
    IntFunction<String> meshed =
        i ->
            lsp(
                "r" + i + ".00-00",
                "0/0/0",
                IntStream.range(0, 240).mapToObj(j -> "r" + j + ".00 1").toArray(String[]::new));
    IntFunction<String> chained =
        i -> lsp("r" + i + ".00-00", "0/0/0", "r" + (i - 1) + ".00 1", "r" + (i + 1) + ".00 1");

    assertTrue(dump(LEVEL_2 + repeated(reused, 240)).error().contains("limit of 100 host names"));
    assertTrue(dump(repeated(process, 240)).error().contains("limit of 200 processes"));
    assertTrue(dump(LEVEL_2 + repeated(meshed, 240)).error().contains("limit of 25000 links"));
    assertTrue(
        dump(LEVEL_1 + repeated(chained, 3_000) + LEVEL_2 + repeated(chained, 1_500))
            .error()
            .contains("limit of 2000000 pairs"));
  }

  private static String repeated(IntFunction<String> part, int count) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }
}
