package org.graceful.plans.check;

import static org.graceful.plans.InlinePlans.change;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.plans.InlinePlans;
import org.junit.jupiter.api.Test;

/** On the square, 4G go from a to d over b (40%), or else over the 5G link to c (80%). */
class SimulationTest {
  private static Diagnostic assertFinds(Code code, String marked, String inMessage) {
    return InlinePlans.assertFinds(code, marked, inMessage, Depth.FULL);
  }

  @Test
  void aBrokenLimitSitsOnItsStepWithTheCause() {
    String text = change("maintain link ab limit mlu 70% order { «down link ab» up link ab }");

    Diagnostic error =
        assertFinds(
            Code.LIMIT_EXCEEDED,
            text,
            "Step 1 (down link ab): a -> c (ac) is at 80%, over limit mlu 70%");

    assertTrue(
        error.message().contains("a -> d moves 4G from [a, b, d] to [a, c, d]"), error::message);
    assertEquals(1, InlinePlans.check(InlinePlans.unmarked(text), Depth.FULL).changes().size());
  }

  @Test
  void withoutAnOrderBlockItSitsOnTheJob() {
    assertFinds(
        Code.LIMIT_EXCEEDED, change("«retire link bd» limit link ac 50%"), "limit link ac 50%");
  }

  @Test
  void insideTheFirstStepALinkMayStayAsFullAsItWas() {
    // While c is drained, its own 4G still fill cb. They go only with the router.
    String text =
        InlinePlans.network(
                """
            link ab a -- b capacity 10G weight 5
            link ac a -- c capacity 10G weight 1
            link cb c -- b capacity 5G weight 1""")
            + "traffic t for net { c -> b 4G }\n"
            + "change x on net { traffic t limit mlu 50% accept loss of c retire router c }";

    CheckedChange change = InlinePlans.check(text, Depth.FULL).changes().get(0);
    assertFalse(change.hasErrors());
    assertEquals(0.8, change.assessment().orElseThrow().peakMlu(), 1e-9);
  }

  @Test
  void aQuickCheckDoesNotSimulate() {
    String text = change("maintain link ab limit mlu 70%");

    assertTrue(InlinePlans.valid(text).changes().get(0).assessment().isEmpty());
    assertEquals(
        0.6,
        InlinePlans.check(text, Depth.FULL).changes().get(0).assessment().orElseThrow().mean(),
        1e-9);
  }

  @Test
  void strandedTrafficIsAnErrorUnlessItIsAccepted() {
    String jobs = "maintain router d order { «down router d» up router d }";

    assertFinds(Code.STRANDED_TRAFFIC, change(jobs), "4G of traffic has no path: a -> d 4G");
    assertFinds(Code.STRANDED_TRAFFIC, change(jobs + " accept loss from d"), "accept own loss");
    assertFinds(Code.ACCEPTED_LOSS, change(jobs + " accept loss of d"), "4G");
  }

  @Test
  void aRoutersOwnLossHasAFixThatAcceptsOnlyThat() {
    String marked = change("maintain router d order { «down router d» up router d }");

    String fixed = InlinePlans.fixed(marked, assertFinds(Code.STRANDED_TRAFFIC, marked, "4G"));

    assertTrue(fixed.contains("accept own loss"), fixed);
    assertFalse(InlinePlans.check(fixed, Depth.FULL).hasErrors());
  }

  @Test
  void saysWhenTheTroubleIsOlderThanTheChange() {
    assertFinds(
        Code.LIMIT_EXCEEDED,
        change("«resize link ac to 1G» limit link ab 30%"),
        "(40% before the change)");
    assertFinds(
        Code.STRANDED_TRAFFIC,
        change("«resize link ac to 1G»").replace("d 4G", "e 4G"),
        "4G has none before the change either");
  }

  @Test
  void aBrokenRuleSitsOnTheStepThatBreaksIt() {
    String order = " order { down link cd1 «down link cd2» up link cd1 up link cd2 }";

    assertFinds(
        Code.BROKEN_RULE,
        change("maintain link cd1 maintain link cd2 require at most 1 down" + order),
        "at most 1 down");
    InlinePlans.assertFinds(
        Code.BROKEN_RULE,
        change("maintain link cd1 maintain link cd2 require apart link cd1, link cd2" + order),
        "apart");
  }

  @Test
  void aStepCannotUseARouterThatIsGone() {
    assertFinds(
        Code.ROUTER_UNAVAILABLE,
        change("«retire router c» resize link ac to 1G"),
        "must wait for 'resize link ac'");
  }

  @Test
  void contradictoryRulesAreNamedOnTheRules() {
    CheckedFile file =
        InlinePlans.check(
            change(
                """
                maintain link cd1 maintain link cd2 add link ad
                require together link cd1, link cd2
                require down link cd1 before add link ad
                require at most 1 down"""),
            Depth.FULL);

    assertEquals(
        List.of(
            "contradictory-rules require together link cd1, link cd2",
            "contradictory-rules require at most 1 down"),
        file.diagnostics().stream()
            .map(each -> each.code().id() + " " + file.source().text(each.location()))
            .toList());
    assertEquals(List.of(), file.changes());
  }

  @Test
  void failuresAreReportedOrHeldToTheirLimit() {
    assertFinds(Code.WORST_FAILURE, change("«resize link ac to 8G» report failures"), "MLU is 50%");
    assertFinds(
        Code.FAILURE_LIMIT_EXCEEDED,
        change("«resize link ac to 2G» limit failure mlu 100%"),
        "MLU is 200%");
    assertFinds(
        Code.FAILURE_LIMIT_EXCEEDED,
        change("«retire link ac» limit failure loss 1G"),
        "4G is cut off");
  }

  @Test
  void microLoopsAreNotedAndWarnedOfWhereTheyCannotBeAvoided() {
    // Once b -> d is gone, b sends back to a, which may still send to b.
    String looping = change("«retire link bd»");
    String fixed =
        InlinePlans.fixed(
            looping, assertFinds(Code.MICRO_LOOP, looping, "micro-loops are possible"));
    assertEquals(change("retire link bd\n  avoid microloops"), fixed);
    assertEquals(List.of(), InlinePlans.check(fixed, Depth.FULL).diagnostics());
    String chain =
        InlinePlans.network(
            """
            router d
            link ab a -- b capacity 1G weight 1
            link bc b -- c capacity 1G weight 1
            link cd c -- d capacity 1G weight 1
            link ad a -- d capacity 1G weight 9""");
    assertFinds(
        Code.UNAVOIDED_MICRO_LOOP,
        chain
            + "traffic t for net { a -> d 1M } change x on net { traffic t «retire router c» avoid microloops }",
        "router-wide");
  }

  @Test
  void aStepWithoutASafeWayBackIsAnError() {
    // Either weight alone sends the traffic over just one link.
    String plan =
        InlinePlans.network(
                """
                link one a -- b capacity 10G weight 1
                link two a -- b capacity 10G weight 1""")
            + """
            traffic t for net { a -> b 8G }
            weights w for net { a -> b via one weight 2  a -> b via two weight 2 }
            change x on net { traffic t migrate to w limit mlu 50% }
            """;

    assertEquals(
        List.of(Code.LIMIT_EXCEEDED, Code.UNSAFE_BACK_OUT),
        InlinePlans.check(plan, Depth.FULL).diagnostics().stream()
            .filter(Diagnostic::isError)
            .map(Diagnostic::code)
            .toList());
  }

  @Test
  void warnsWhereAPathLimitDecidesTheLoads() {
    assertFinds(
        Code.PATH_CHOICE,
        change("«retire link ab»").replace("router c", "router c paths 1"),
        "uses 1 of 2");
  }

  @Test
  void knowsTheStatementOfEachRuleAndApproval() {
    CheckedFile file = InlinePlans.valid(InlinePlans.TOUR);
    CheckedChange change = file.changes().get(0);

    assertEquals(
        "require at most 2 down",
        file.source().text(change.locationOf(change.change().rules().get(2))));

    assertTrue(
        file.source()
            .text(change.approvals().get(0).location())
            .matches("approved by .*\"v1:00\""));
  }
}
