package org.graceful.importers.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.UnmodelledFeature;
import org.graceful.engine.network.Network;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an import warns of must still be known to whoever has only the network file. */
class RecordedGapsTest {
  private static final String IOS =
      """
      version 15.2
      hostname %s
      interface GigabitEthernet0/0
       ip address 10.0.0.%s 255.255.255.252
      router ospf 1
       network 10.0.0.0 0.0.255.255 area 0
      """;

  @TempDir Path folder;

  private Network imported(Path input) throws InputException {
    return Importer.open(List.of(input), Progress.NONE).run(ImportOptions.ALL).networks().get(0);
  }

  /** Router a's config is given, and b's is plain. */
  private Network withConfig(String a) throws IOException, InputException {
    Files.writeString(folder.resolve("a.cfg"), a);
    Files.writeString(folder.resolve("b.cfg"), IOS.formatted("b", 2));
    return imported(folder);
  }

  private static void assertOnlyAt(String router, Feature feature, Network network) {
    assertEquals(
        List.of(new UnmodelledFeature(feature.label(), List.of(router))),
        UnmodelledFeature.of(network.routers()));
  }

  @Test
  void aWholeConfigLeavesNoGap() throws IOException, InputException {
    assertEquals(
        List.of(),
        UnmodelledFeature.of(
            withConfig("Building configuration...\n" + IOS.formatted("a", 1) + "end\n").routers()));
  }

  @Test
  void aConfigThatIsCutOff() throws IOException, InputException {
    assertOnlyAt(
        "a",
        Feature.MISSING_CONFIG,
        withConfig("Building configuration...\n" + IOS.formatted("a", 1)));
  }

  @Test
  void aStatementThatIsNotUnderstood() throws IOException, InputException {
    assertOnlyAt(
        "a", Feature.UNREAD_STATEMENTS, withConfig(IOS.formatted("a", 1) + " steer-somehow on\n"));
  }

  @Test
  void aNeighbourWithoutAConfig() throws IOException, InputException {
    String port = "interface GigabitEthernet0/1\n ip address 10.0.1.1 255.255.255.252\n";

    assertOnlyAt("a", Feature.MISSING_NEIGHBOURS, withConfig(IOS.formatted("a", 1) + port));
    assertEquals(
        List.of(),
        UnmodelledFeature.of(withConfig(IOS.formatted("a", 1) + port + " shutdown\n").routers()));
  }

  @Test
  void aGroupThatIsNotInTheFile() throws IOException, InputException {
    assertOnlyAt(
        "a",
        Feature.MISSING_CONFIG,
        withConfig(
            """
            set system host-name a
            set interfaces ge-0/0/0 unit 0 family inet address 10.0.0.1/30
            set protocols ospf area 0 interface ge-0/0/0.0 apply-groups CORE
            """));
  }

  @Test
  void aBandwidthAboveTheSpeedIsAGuess() throws IOException, InputException {
    String faster = IOS.replace("router ospf", " bandwidth 10000000\nrouter ospf");
    assertFalse(withConfig(faster.formatted("a", 1)).links().get(0).guessed(), "b's speed counts");
    Files.writeString(folder.resolve("b.cfg"), faster.formatted("b", 2));

    assertTrue(imported(folder).links().get(0).guessed());
  }

  @Test
  void aLinkTableWithoutWeights() throws IOException, InputException {
    Network network =
        imported(Files.writeString(folder.resolve("links.csv"), "from,to,capacity\nb,c,10G\n"));

    assertEquals(
        List.of(new UnmodelledFeature(Feature.GUESSED_WEIGHTS.label(), List.of("b", "c"))),
        UnmodelledFeature.of(network.routers()));
  }
}
