package org.graceful.ide.hover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graceful.engine.Progress;
import org.graceful.ide.PlanFolder;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplanationsTest {
  private static final String TABLE_TWO =
      "maintain link bc\nmaintain link cf\norder {\n  down link bc\n  up link bc\n  down link cf\n  up link cf\n}";

  private PlanFolder folder;

  @BeforeEach
  void makeFolder(@TempDir Path root) {
    folder = new PlanFolder(root);
  }

  private List<Explanation> at(String marked) {
    PlanFolder.Place place = folder.mark(marked);
    return Explanations.at(folder.check(place), place.offset(), Progress.NONE);
  }

  private List<Hint> hints(String text) {
    return Hint.allIn(folder.check(folder.mark(text)), change -> Optional.empty());
  }

  @Test
  void aLinkShowsCapacityWeightsAndLoad() {
    assertEquals(
        List.of(
            "Capacity 10G each way",
            "lon-core1 -> par1: weight 10, load 2G (20%)",
            "par1 -> lon-core1: weight 12, load 0M (0%)",
            "Loads before any step, under night",
            "Shared risk: duct7"),
        at(PlanFolder.METRO.replace("link C2", "link C|2")).get(0).lines());
  }

  @Test
  void aLinkWithoutTrafficInSightSaysSo() {
    List<String> lines =
        at("network n { protocol ospf router a router b link |l a -- b capacity 1G weight 1 }")
            .get(0)
            .lines();
    assertEquals(
        List.of(
            "a -> b: weight 1",
            "b -> a: weight 1",
            "No loads: this file sees no traffic for the network"),
        lines.subList(1, 4));
  }

  @Test
  void aStepShowsItsMluAndALinkInItAlsoItsOwnFigures() {
    List<Explanation> found =
        at(PlanFolder.change(TABLE_TWO.replace("down link cf", "down link c|f")));
    assertEquals(
        List.of("Step 3 of 4: down link cf", "link cf"),
        found.stream().map(Explanation::title).toList());
    assertEquals("MLU 50% -> 100%, hottest e -> g (eg)", found.get(0).lines().get(0));
    assertTrue(
        found.get(1).lines().contains("Highest in this order: 50% after step 2"),
        found.get(1).text());
  }

  @Test
  void aStepThatIsNotSimulatedShowsNoFigure() {
    PlanFolder.Place place =
        folder.mark(PlanFolder.change(TABLE_TWO.replace("up link cf", "u|p link cf")));
    CheckedFile quick = folder.plans().check(place.file(), Depth.QUICK);
    assertEquals(
        List.of("Save to simulate this step."),
        Explanations.at(quick, place.offset(), Progress.NONE).get(0).lines());
  }

  @Test
  void routersTrafficAndGroupsAreExplained() {
    assertEquals(
        "router lon-core1\nLinked to par1 and ams 1\nPlatform junos\nSends 4G and receives 0M under night",
        at(PlanFolder.METRO.replace("{ lon-core1 -> par1 4G", "{ lon|-core1 -> par1 4G"))
            .get(0)
            .text());
    assertEquals(
        "1 demand, 4G in all",
        at(PlanFolder.METRO.replace("night", "ni|ght")).get(0).lines().get(0));
    assertEquals(
        "srlg duct7\nLinks C1 and C2",
        at(PlanFolder.METRO.replaceFirst("duct7", "du|ct7")).get(0).text());
  }

  @Test
  void eachStepsLineGetsItsMlu() {
    assertEquals(
        List.of(
            new Hint(6, "peak 100%"),
            new Hint(7, "MLU 50%"),
            new Hint(8, "MLU 50%"),
            new Hint(9, "MLU 100%"),
            new Hint(10, "MLU 50%")),
        hints(PlanFolder.change(TABLE_TWO)));
  }

  @Test
  void withoutAnOrderTheJobsGetTheFiguresAndLostTrafficIsNamed() {
    assertEquals(
        List.of(
            new Hint(2, "peak 100% with traffic stranded"),
            new Hint(4, "MLU 100%, then 50%"),
            new Hint(5, "MLU 50%, then 50%, 3G stranded")),
        hints(PlanFolder.change("maintain link cf\nmaintain link ae")));
  }

  @Test
  void aDestinationAndATemporaryWeightAreExplained() {
    assertEquals(
        "destination out\nLeaves at a, up to 10G\nLeaves at b",
        at("network n { protocol ospf router a router b link l a -- b capacity 1G weight 1 destination o|ut at a capacity 10G, b }")
            .get(0)
            .text());
    assertEquals(
        "Weight 9 -> 1",
        at(PlanFolder.change(
                "temporary c -> f weight 9\norder {\n  set c -> f\n  re|store c -> f\n}"))
            .get(0)
            .lines()
            .get(0));
  }

  @Test
  void anOverloadedRouterSaysWhatItStillPasses() {
    String network =
        "network n { protocol isis router a router |b overloaded %s router c link ab a -- b capacity 1G weight 1 link bc b -- c capacity 1G weight 1 in level 1 }";
    assertEquals(
        "Overloaded: turns transit traffic away", at(network.formatted("")).get(0).lines().get(1));
    assertEquals(
        "Overloaded: still passes routes between areas or levels",
        at(network.formatted("passes routes")).get(0).lines().get(1));
  }

  @Test
  void aMemberShowsItsCircuitAndItsOwnCarrierOrElseItsBundles() {
    String plan =
        """
        network n { protocol ospf router a router b
          link l a -- b weight 1 carrier "Fibre Co" {
            member m1 capacity 1G circuit "FC-1"
            member m2 capacity 1G carrier "Wave" circuit "W-2"
          }
        }
        """;
    String capacity = "Capacity 1G of the 2G of bundle l";
    assertEquals(
        List.of(capacity, "Carrier Fibre Co", "Circuit FC-1"),
        at(plan.replace("m1", "m|1")).get(0).lines());
    assertEquals(
        List.of(capacity, "Carrier Wave", "Circuit W-2"),
        at(plan.replace("m2", "m|2")).get(0).lines());
    assertEquals(
        "Planned: a change can add its 1G to the 1G of bundle l",
        at(plan.replace("m2 capacity 1G", "m|2 capacity 1G planned")).get(0).lines().get(0));
  }
}
