package org.graceful.plans.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.change.Change;
import org.graceful.engine.network.Exit;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.plans.InlinePlans;
import org.junit.jupiter.api.Test;

/**
 * Routes and findings on small networks with areas, levels and exits, worked out from the rules.
 */
class AreaRoutingTest {
  /** The routes on this network and the next are those that FRR 8.4.4 chose. */
  private static final String OSPF =
      """
      protocol ospf
      router a1 router a2 router a3 router a4 router a5 router a6
      link l12 a1 -- a2 @ 10
      link l13 a1 -- a3 @ 30
      link l23 a2 -- a3 @ 5
      link l24 a2 -- a4 @ 10 in area 1
      link l35 a3 -- a5 @ 10 in area 1
      link l45 a4 -- a5 @ 100 in area 1
      link l16 a1 -- a6 @ 10 in area 2
      link l36 a3 -- a6 @ 12 in area 2
      stub area 2 no summaries
      """;

  private static final String ISIS =
      """
      protocol isis
      router a1 router a2 leaks none router a3 leaks none router a4 router a5 router a6
      link l12 a1 -- a2 @ 10
      link l13 a1 -- a3 @ 30
      link l23 a2 -- a3 @ 5
      link l24 a2 -- a4 @ 10 in level 1
      link l35 a3 -- a5 @ 10 in level 1
      link l45 a4 -- a5 @ 100 in level 1
      link l16 a1 -- a6 @ 10
      link l36 a3 -- a6 @ 12
      """;

  private static final String EXITS =
      """
      protocol isis
      router a router b router c router d
      link ab a -- b @ 1
      link ac a -- c @ 2
      link bd b -- d @ 1
      link cd c -- d @ 1
      destination out at b, c capacity 8G
      """;

  private static String network(String statements) {
    return "network net {\n%s}\n".formatted(statements.replace("@", "capacity 10G weight"));
  }

  private static String plan(String network, String traffic, String change) {
    return network(network)
        + "traffic t for net { %s }\nchange job on net { traffic t %s }\n"
            .formatted(traffic, change);
  }

  /** One router's routes to the others, as "next hops/metric", or "-" without one. */
  private static String routes(String text, String from, String... linksDown) {
    Network network = InlinePlans.valid(network(text)).networks().get(0);
    NetworkState state = new NetworkState(network);
    Stream.of(linksDown).forEach(name -> state.takeOut(network.link(name).orElseThrow()));
    Simulator simulator = new Simulator(network, List.of());
    simulator.moveTo(state);
    int node = network.nodeIndex(from);
    List<String> routes = new ArrayList<>();
    for (Forwarding forwarding : simulator.forwardings()) {
      StringJoiner hops = new StringJoiner("+");
      for (int arc = forwarding.firstHop(node); arc >= 0; arc = forwarding.hopAfter(arc)) {
        hops.add(forwarding.graph().name(forwarding.graph().head(arc)));
      }
      routes.add(
          forwarding.delivers(node)
              ? "."
              : forwarding.reaches(node) ? hops + "/" + forwarding.metric(node) : "-");
    }
    return String.join(" ", routes);
  }

  private static List<String> findings(Code code, String plan) {
    return InlinePlans.check(plan, Depth.FULL).diagnostics().stream()
        .filter(each -> each.code() == code)
        .map(Diagnostic::message)
        .toList();
  }

  private static void assertFinds(Code code, String plan, String start) {
    List<String> found = findings(code, plan);
    assertTrue(!found.isEmpty() && found.get(0).startsWith(start), found::toString);
  }

  @Test
  void ospfPrefersItsOwnAreaAtAnyCost() {
    assertEquals(". a2/10 a2/15 a2/20 a2/25 a6/10", routes(OSPF, "a1"));
    assertEquals("a1/10 . a3/5 a4/10 a4/110 a3/17", routes(OSPF, "a2"));
    assertEquals("a2/15 a2/5 . a5/110 a5/10 a6/12", routes(OSPF, "a3"));
    assertEquals("a2/20 a2/10 a2/15 . a5/100 a2/27", routes(OSPF, "a4"));
    assertEquals("a3/25 a3/15 a3/10 a4/100 . a3/22", routes(OSPF, "a5"));
    assertEquals("a1/11 a1/11 a1/11 a1/11 a1/11 .", routes(OSPF, "a6"));
  }

  @Test
  void trafficIsFollowedHopByHop() {
    Change change = InlinePlans.plannable(plan(OSPF, "a1 -> a5 1G", "maintain link l13")).change();
    Network network = change.network();

    Loads loads = new Simulator(network, change.traffic()).simulate(new NetworkState(network));

    assertEquals(
        List.of("l12", "l24", "l45"),
        network.links().stream()
            .filter(link -> loads.load(link.forward()) > 0)
            .map(Link::name)
            .toList());
  }

  @Test
  void aBorderRouterWithoutTheBackboneFollowsItsRule() {
    String standard = OSPF.replace("router a2", "router a2 platform junos");

    assertEquals("a4/150 . a4/120 a4/10 a4/110 a4/132", routes(OSPF, "a2", "l12", "l23"));
    assertEquals("- . - a4/10 a4/110 -", routes(standard, "a2", "l12", "l23"));
  }

  @Test
  void aRangeCostsItsFarthestOrNearestPart() {
    String range = "range r at a2%s, a3%s covers a4, a5\n";

    assertEquals(". a2/10 a2/15 a2/120 a2/120 a6/10", routes(OSPF + range.formatted("", ""), "a1"));
    assertEquals(
        ". a2/10 a2/15 a2/20 a2/20 a6/10",
        routes(OSPF + range.formatted(" cost lowest", " cost lowest"), "a1"));
    assertEquals(
        ". a2/10 a2/15 a2/16 a2/16 a6/10",
        routes(OSPF + range.formatted(" suppressed", " cost 1"), "a1"));
  }

  @Test
  void isisPrefersLevelOneAndSendsTheRestToTheNearestAttachedRouter() {
    assertEquals(". a2/10 a2/15 - - a6/10", routes(ISIS, "a1"));
    assertEquals("a1/10 . a4/120 a4/10 a4/110 a3/17", routes(ISIS, "a2"));
    assertEquals("a2/10 a2/10 a5/110 . a5/100 a2/10", routes(ISIS, "a4"));
    assertEquals("a5/110 a2/10 a5/110 . a5/100 a5/110", routes(ISIS, "a4", "l12", "l23"));
  }

  @Test
  void levelOneIsCarriedUpAndLevelTwoLeakedDownOnRequest() {
    assertEquals(". a2/10 a2/15 a2/20 a2/25 a6/10", routes(ISIS.replace(" leaks none", ""), "a1"));
    assertEquals(
        "a5/125 a2/10 a5/110 . a5/100 a5/122",
        routes(ISIS.replace("a3 leaks none", "a3 leaks both"), "a4"));
  }

  @Test
  void aDrainCannotMoveTrafficOutOfItsArea() {
    String plan = plan(OSPF, "a4 -> a5 1G", "maintain link l45");

    assertFinds(
        Code.INEFFECTIVE_DRAIN,
        plan,
        "Step 1 (down link l45): the drain does not empty link l45: 1G stays on it");
    assertFinds(
        Code.SPLIT_AREA,
        plan,
        "Step 1 (down link l45): area 1 is split: no path inside it joins a3 and a5 to the rest");
    assertEquals(List.of(), findings(Code.STRANDED_TRAFFIC, plan));
  }

  @Test
  void aRangeOverASplitAreaDropsWhatItsBorderRouterCannotReach() {
    String plan =
        plan(OSPF + "range r at a2, a3 covers a4, a5\n", "a1 -> a5 1G", "maintain link l45");

    assertFinds(
        Code.STRANDED_TRAFFIC,
        plan,
        "Step 1 (down link l45): 1G of traffic has no path: a1 -> a5 1G");
  }

  @Test
  void aBorderRouterCutFromTheBackboneStillAttractsItsStubArea() {
    String plan =
        plan(
            OSPF,
            "a6 -> a4 1G",
            "maintain link l12 maintain link l13 order { down link l12 down link l13 up link l13 up link l12 }");

    assertFinds(
        Code.SPLIT_AREA, plan, "Step 2 (down link l13): border router a1 is cut from the backbone");
    assertFinds(Code.STRANDED_TRAFFIC, plan, "Step 2 (down link l13): 1G of traffic has no path");
  }

  @Test
  void aBorderRouterThatLeavesAnOuterAreaSplitsNothing() {
    assertEquals(
        List.of(), findings(Code.SPLIT_AREA, plan(OSPF, "a6 -> a4 1G", "maintain link l16")));
  }

  @Test
  void aMultiAreaInterfaceTakesAllItsLinksDown() {
    String network =
        OSPF.replace(
                "link l23 a2 -- a3 @ 5",
"""
link l23 a2 "e1" -- a3 @ 5 port p
link m23 a2 "e1" -- a3 @ 5 port p in area 1""")
            .replace("router a6", "router a6 port p on a2 capacity 10G");

    assertEquals("a1/10 . a3/5 a4/10 a3/15 a3/17", routes(network, "a2"));
    assertEquals("a1/10 . a1/40 a4/10 a4/110 a1/20", routes(network, "a2", "l23"));
    assertEquals(
        List.of(), findings(Code.REUSED_INTERFACE, plan(network, "", "maintain link l23")));
  }

  @Test
  void aLoopIsAnErrorThatNoChangeCanAccept() {
    String network =
        """
        protocol isis
        router o router y router x narrow router z router d
        link oy o -- y @ 1
        link yx y -- x @ 5 in level 1
        link xz x -- z @ 5 in level 1
        link zd z -- d @ 5 in level 1
        """;
    String plan = plan(network, "o -> d 1G", "temporary z -> d weight 1020 accept loss to d");

    assertFinds(Code.FORWARDING_LOOP, plan, "Step 1 (set z -> d): 1G to d loops between y and x");
    assertEquals(List.of(), findings(Code.STRANDED_TRAFFIC, plan));
  }

  @Test
  void aDrainThatMakesAPathTooLongIsLossInsideTheStep() {
    String network =
        ISIS.replace(" leaks none", "")
            .replace("router a4", "router a4 narrow")
            .replace("@ 100", "@ 10");

    assertEquals(
        List.of(),
        findings(Code.LOSS_INSIDE_STEP, plan(network, "a4 -> a3 1G", "maintain link l24")));
    assertFinds(
        Code.LOSS_INSIDE_STEP,
        plan(network, "a4 -> a3 1G", "maintain link l35"),
        "Step 1 (down link l35): inside the step, after 'drain a5 -> a3 (l35) to weight 16777214', 1G does not arrive");
  }

  @Test
  void bothLevelsAreDrainedAndEachGetsItsOwnWeightBack() {
    String network = ISIS.replace("a3 @ 5", "a3 @ 5 in level 1-2 with level 1 weight 7");
    Change change =
        InlinePlans.plannable(plan(network, "a2 -> a3 1G", "maintain link l23")).change();

    List<StepReport> steps =
        new Assessor(change, Progress.NONE).assess(change.listedOrder()).steps();

    assertEquals(
        List.of(
            "enable link l23",
            "restore a3 -> a2 (l23) in level 1 to weight 7",
            "restore a3 -> a2 (l23) to weight 5",
            "restore a2 -> a3 (l23) in level 1 to weight 7",
            "restore a2 -> a3 (l23) to weight 5"),
        steps.get(1).phases().stream().map(phase -> phase.action().label()).toList());
  }

  @Test
  void freedomFromMicroLoopsIsNotClaimedAcrossAreas() {
    List<String> found =
        findings(Code.MICRO_LOOP, plan(OSPF, "a6 -> a4 1G", "maintain link l12 avoid microloops"));

    assertTrue(
        found.stream().anyMatch(message -> message.contains("does not rule out loops")),
        found::toString);
  }

  @Test
  void aNewWeightMovesTrafficToAnotherExitAndATieSplitsIt() {
    assertFinds(
        Code.CHANGED_EXIT,
        plan(EXITS, "a -> out 4G", "temporary a -> b weight 2"),
        "Step 1 (set a -> b): 2G changes exit: 2G to out leaves at c instead of b");
  }

  @Test
  void aDrainedExitLosesItsTrafficBeforeItGoesDown() {
    Change change =
        InlinePlans.plannable(plan(EXITS, "a -> out 4G c -> out 2G", "maintain router b")).change();
    Exit atC = change.network().destinations().get(0).exits().get(1);

    Assessment assessment = new Assessor(change, Progress.NONE).assess(change.listedOrder());

    assertEquals(0.25, assessment.initial().utilisation(atC));
    Loads drained = assessment.steps().get(0).phases().get(0).loads();
    assertEquals(0.75, drained.mlu());
    assertEquals(Optional.of(atC), drained.hottest());
    assertEquals(0, assessment.stranded());
  }

  @Test
  void aDestinationCarriesNoTransit() {
    String plan =
        plan(
            EXITS,
            "b -> c 1G",
            "maintain router a maintain router d require together router a, router d order { down router a down router d up router d up router a }");

    assertFinds(
        Code.STRANDED_TRAFFIC,
        plan,
        "Step 2 (down router d): 1G of traffic has no path: b -> c 1G");
  }
}
