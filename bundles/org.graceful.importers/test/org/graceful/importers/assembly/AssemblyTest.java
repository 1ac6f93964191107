package org.graceful.importers.assembly;

import static org.graceful.importers.SampleDumps.lsa;
import static org.graceful.importers.SampleDumps.lsp;
import static org.graceful.importers.SampleDumps.routerLsa;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.StubArea;
import org.graceful.importers.Repo;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules that hold whichever source a network comes from. */
class AssemblyTest {
  private static final String HOST = " 255.255.255.255 1";

  @TempDir Path folder;

  private Network dumped(String text) throws InputException {
    return new Repo(folder).with("dump.txt", text).network();
  }

  private static String summary(String border, String address, int length, int cost) {
    return lsa("Summary Links(Network)", address, border)
        + "Network Mask: /%s\nMTID: 0  Metric: %s\n".formatted(length, cost);
  }

  private static String borderLsa(String router, String... links) {
    return routerLsa(router, links).replace("  Number of", "  Area Border Router\n  Number of");
  }

  @Test
  void theLongerOfTwoRangesOverTheSameRoutersComesFirst() throws InputException {
    Network network =
        dumped(
            "Router Link States (Area 0)\n"
                + routerLsa("1.1.1.1", "2.2.2.2 0.0.0.1 1")
                + routerLsa("2.2.2.2", "1.1.1.1 0.0.0.1 1")
                + "Summary Net Link States (Area 0)\n"
                + summary("1.1.1.1", "3.0.0.0", 8, 50)
                + summary("2.2.2.2", "3.3.0.0", 16, 90)
                + "Router Link States (Area 7)\n"
                + routerLsa("1.1.1.1", "3.3.3.3 0.0.0.2 10")
                + routerLsa("2.2.2.2", "3.3.3.3 0.0.0.2 10")
                + routerLsa(
                    "3.3.3.3", "1.1.1.1 0.0.0.1 10", "2.2.2.2 0.0.0.2 10", "3.3.3.3" + HOST));
    assertEquals(
        List.of("range_3.3.0.0-16", "range_3.0.0.0-8"),
        network.igp().ranges().stream().map(AddressRange::name).toList());
  }

  @Test
  void aStubAreaNamesNoRouterWhoseOtherAreaIsNotInTheNetwork() throws InputException {
    Network network =
        dumped(
            "Router Link States (Area 0)\n"
                + routerLsa("1.1.1.1", "2.2.2.2 0.0.0.1 1")
                + borderLsa("2.2.2.2", "1.1.1.1 0.0.0.1 1")
                + "Router Link States (Area 7)\n"
                + borderLsa("2.2.2.2", "3.3.3.3 0.0.0.2 10")
                + borderLsa("3.3.3.3", "2.2.2.2 0.0.0.1 10")
                + "Summary Net Link States (Area 7)\n"
                + summary("2.2.2.2", "0.0.0.0", 0, 5)
                + summary("3.3.3.3", "0.0.0.0", 0, 9));
    assertEquals(
        List.of(new StubArea("0.0.0.7", false, List.of(), 5, false)), network.igp().stubAreas());
  }

  @Test
  void aRangeHoldsNoLinkOfAnotherLevelOneArea() throws InputException {
    Network network =
        dumped(
            "IS-IS Level-1 Link State Database:\n"
                + lsp("a.00-00", "0/0/0", "9.0.0.1/32 0", "b.00 1")
                + "    Interface IP Address: 9.1.0.1\n"
                + lsp("b.00-00", "0/0/0", "a.00 1")
                + lsp("c.00-00", "0/0/0", "d.00 1")
                + "    Interface IP Address: 9.2.0.1\n"
                + lsp("d.00-00", "0/0/0", "c.00 1")
                + "IS-IS Level-2 Link State Database:\n"
                + lsp("b.00-00", "0/0/0", "c.00 1", "9.0.0.0/8 1")
                + lsp("c.00-00", "0/0/0", "b.00 1"));
    assertEquals(
        List.of(List.of("a_b")), network.igp().ranges().stream().map(AddressRange::links).toList());
  }

  @Test
  void aRouterThatIsWideOnlyInLevelOneIsWideAsItsWarningSays() throws InputException {
    String config =
        """
        set system host-name %s
        set interfaces ge-0/0/0 unit 0 family inet address 10.0.0.%s/30
        set interfaces ge-0/0/0 unit 0 family iso
        set protocols isis level 1 wide-metrics-only
        set protocols isis interface ge-0/0/0.0 level 1 metric 100
        """;
    Repo repo =
        new Repo(folder)
            .with("a.conf", config.formatted("a", 1))
            .with("b.conf", config.formatted("b", 2));
    assertEquals(Protocol.ISIS_WIDE, repo.network().protocolAt("a"));
    assertTrue(
        repo.warnings(InputProblem.Kind.NOT_MODELLED)
            .get(0)
            .contains("taken to be wide in both levels"));
  }

  @Test
  void aPortGivesWayToALinkOfItsNameAndOwnsTheMembers() throws InputException {
    NetworkAssembler assembler = new NetworkAssembler();
    Stream.of("a", "b").forEach(name -> assembler.addRouter(Router.named(name), Protocol.OSPF));
    Link link =
        Link.between("", End.at("a", 1), End.at("b", 1), 1e9)
            .with(Link.MEMBERS, List.of(new Member("m", "", null, null, 1e9)));
    KnownLink.SharedPort port =
        new KnownLink.SharedPort(new Port("", "a", "b", 1e9, false), Optional.empty());
    assembler.addLink(
        new KnownLink(link, "_unused", "", List.of(port), Optional.empty(), List.of()));
    Link named = assembler.toNetwork("n", Place.of(folder)).link("a_b").orElseThrow();
    assertEquals("a_b_2", named.first().port());
    assertEquals(List.of(), named.members());
  }
}
