package org.graceful.importers.dump;

import static org.graceful.importers.SampleDumps.lsp;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Igp;
import org.graceful.engine.network.Leaking;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.importers.Repo;
import org.graceful.importers.database.DatabaseComparison;
import org.graceful.importers.database.Discrepancy;
import org.graceful.importers.pipeline.ImportOptions;
import org.graceful.importers.pipeline.Importer;
import org.graceful.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class Ipv6DumpsTest {
  private static final String LEVEL_2 = "IS-IS Level-2 Link State Database:\n";
  private static final String IOS = "NAME.00-00 0x00000005 0x1111 900 0/0/0\n";

  @TempDir Path folder;

  /**
   * An LSP with a separate topology, on each platform. What stands in angle brackets marks an
   * overload.
   */
  static Stream<String> separate() {
    return Stream.of(
        IOS + "  Topology: IPv4 (0x0)\n    IPv6 (0x<800>2)\n  Metric: COST IS (MT-IPv6) FAR.00\n",
        IOS
            + "  MT: IPv6 Unicast 0/0/BIT\n  Metric: COST MT (IPv6 Unicast) IS-Extended FAR.00\n"
            + "  Metric: 99 MT (IPv6 Multicast) IS-Extended FAR.00\n",
        "NAME.00-00 0x00000005 0x1111 900 0/0/0/3\n  MT TopoId : TopoId:2 Att: 0 Ol: BIT\n  TopoId: 2\n"
            + "  MtExtend IS : FAR.00 Metric : COST\n  TopoId: 4\n  MtExtend IS : FAR.00 Metric : 99\n",
        "NAME.00-00 120 0x00000005 0x1111 900 0/0/0\n  MT Router Info: ipv6-unicast< Overload>\n"
            + "  MT Reachability: FAR.00 (Metric: COST) ipv6-unicast\n",
        "NAME.00-00 5 4369 900 120 L2 [<DBOverload>]\n  Topology: 2 (IPv6)\n"
            + "  IS Neighbor (MT-IPv6): FAR.00 Metric: COST\n",
        "NAME.00-00 Sequence: 0x5, Checksum: 0x1, Lifetime: 900 secs\n  IPV6 Unicast IS neighbor: FAR.00 Metric: COST\n"
            + "  Checksum: 0x1, Sequence: 0x5, Attributes: 0x0<4> [L1 L2]\n  TLVs:\n",
        "LSP ID : NAME.00-00 Level : L2\nAttributes: L1L2< OV>\n  MT IS Nbrs :\n    MT ID : 2\n    Nbr : FAR.00\n"
            + "    Default Metric : COST\n");
  }

  private static String filled(String form, String name, String far, int cost, boolean overloaded) {
    return form.replaceAll("<(.*?)>", overloaded ? "$1" : "")
        .replace('[', '<')
        .replace(']', '>')
        .replace("NAME", name)
        .replace("FAR", far)
        .replace("COST", String.valueOf(cost))
        .replace("BIT", overloaded ? "1" : "0");
  }

  private List<Network> networks(String text) throws InputException {
    new Repo(folder).with("dump.txt", text);
    return Importer.open(List.of(folder), Progress.NONE).run(ImportOptions.ALL).networks();
  }

  private List<String> differences(Network network, String text) throws InputException {
    new Repo(folder).with("dump.txt", text);
    return new DatabaseComparison(
            network,
            Dumps.readAllFamilies(Dumps.in(folder), note -> {}, Progress.NONE),
            List.of(),
            Map.of())
        .with(new NetworkState(network)).stream().map(Discrepancy::message).toList();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("separate")
  void aSeparateTopologyIsImportedAndCheckedOnEveryPlatform(String form) throws InputException {
    String a = LEVEL_2 + filled(form, "a", "b", 5, false);
    String text = a + filled(form, "b", "a", 6, true);
    List<Network> networks = networks(text);
    Network network = networks.get(0);

    assertEquals(
        List.of(new Igp(Protocol.ISIS_WIDE, null, 2, true)),
        networks.stream().map(Network::igp).toList());
    assertEquals(List.of("a b 5/6 ?"), DumpsTest.links(network));
    assertEquals(List.of(false, true), network.routers().stream().map(Router::overloaded).toList());
    assertEquals(List.of(), differences(network, text));
    assertTrue(differences(network, a + filled(form, "b", "a", 7, true)).get(0).contains("is 7"));
    assertTrue(
        differences(network, a + filled(form, "b", "a", 6, false)).get(0).contains("overload bit"));
  }

  @Test
  void dualStackGivesIpv4ButAPlanForIpv6IsHeldAgainstItsOwnMetrics() throws InputException {
    String form = separate().findFirst().orElseThrow();
    String both = form + "  Metric: 10 IS-Extended FAR.00\n  Metric: 0 IP 10.0.0.COST/32\n";
    String dual = LEVEL_2 + filled(both, "a", "b", 5, false) + filled(both, "b", "a", 6, false);
    String alone = LEVEL_2 + filled(form, "a", "b", 5, false) + filled(form, "b", "a", 6, false);
    List<Network> ipv4 = networks(dual);

    assertEquals(List.of(List.of("a b 10/10 ?")), ipv4.stream().map(DumpsTest::links).toList());
    assertEquals(List.of("a separate IPv6 topology"), ipv4.get(0).routers().get(0).unmodelled());
    assertEquals(List.of(), differences(networks(alone).get(0), dual));
    assertTrue(differences(ipv4.get(0), alone).get(0).contains("all for IPv6"));
  }

  @Test
  void oneTopologyForIpv6AloneHasItsLansAndItsLeaking() throws InputException {
    String text =
        "IS-IS Level-1 Link State Database:\n"
            + lsp("a.00-00", "0/0/0", "b.00 1", "2001:db8::1/128 0")
            + lsp("b.00-00", "0/0/0", "a.00 1", "2001:db8::3/128 9")
            + LEVEL_2
            + lsp("b.00-00", "0/0/0", "b.01 2", "2001:db8::1/128 1")
            + lsp("b.01-00", "0/0/0", "b.00 0", "c.00 0")
            + lsp("c.00-00", "0/0/0", "b.01 3", "2001:db8::3/128 0");
    Network network = networks(text).get(0);

    assertTrue(network.igp().ipv6());
    assertEquals(List.of("a b 1/1 ?", "b c 2/3 ?"), DumpsTest.links(network));
    assertEquals(Leaking.BOTH, network.router("b").orElseThrow().leaking());
  }
}
