package org.graceful.plans.doubts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.assess.Severity;
import org.graceful.plans.InlinePlans;
import org.graceful.plans.check.Depth;
import org.junit.jupiter.api.Test;

/**
 * A triangle a-b-c with a second triangle c-x-y that hangs off it. The change moves a -> b onto
 * a-c-b.
 */
class DoubtBearingTest {
  private static final String PLAN =
      """
      network n {
        protocol ospf
        router a
        router b
        router c
        router x
        router y
        router h
        port p on c capacity 10G
        link ab a -- b capacity 10G weight 1
        link ac a -- c capacity 10G weight 1
        link cb c -- b capacity 10G weight 1 port p
        link cx c -- x capacity 10G weight 1
        link cy c -- y capacity 10G weight 1
        link xy x -- y weight 1 { member m1 capacity 5G member m2 capacity 5G }
        link ha h -- a capacity 10G weight 1
      }
      traffic t for n { a -> b 1G  x -> y 1G }
      weights w for n { a -> b weight 9 }
      change job on n {
        traffic t
        migrate to w
      }
      """;

  private static String plan(String... replacements) {
    String text = PLAN;
    for (int i = 0; i < replacements.length; i += 2) {
      assertTrue(text.contains(replacements[i]), replacements[i]);
      text = text.replace(replacements[i], replacements[i + 1]);
    }
    return text;
  }

  private static List<Doubt> doubts(String text) {
    return InlinePlans.check(text, Depth.FULL).changes().get(0).doubts();
  }

  private static List<String> unknown(String... replacements) {
    return doubts(plan(replacements)).stream().map(Doubt::unknown).toList();
  }

  @Test
  void aGuessBearsOnlyWhereTheLoadRises() {
    assertEquals(
        List.of("The figures rest on a guessed capacity: 10G for link ac."),
        unknown("a -- c capacity 10G", "a -- c capacity 10G guessed"));
    assertEquals(List.of(), unknown("a -- b capacity 10G", "a -- b capacity 10G guessed"));
    assertEquals(List.of(), unknown("m1 capacity 5G", "m1 capacity 5G guessed"));
  }

  @Test
  void aGuessOnAFailuresDetourBearsUnderALimitForFailures() {
    String limited = "migrate to w limit failure mlu 100%";
    String detour = "c -- x capacity 10G";
    assertEquals(List.of(), unknown(detour, detour + " guessed"));
    assertEquals(
        List.of("The figures rest on a guessed capacity: 10G for link cx."),
        unknown(detour, detour + " guessed", "migrate to w", limited));
    String idle = "h -- a capacity 10G";
    assertEquals(List.of(), unknown(idle, idle + " guessed", "migrate to w", limited));
  }

  @Test
  void aGuessedPortBearsWhereItsUnitsGainLoad() {
    assertEquals(
        List.of("The figures rest on a guessed capacity: 10G for port p."),
        unknown("on c capacity 10G", "on c capacity 10G guessed"));
    assertEquals(
        List.of(),
        unknown(
            "on c capacity 10G", "on c capacity 10G guessed", "migrate to w", "maintain link cx"));
  }

  @Test
  void aGuessedMemberBearsWhenItHasToCarryTheOthersLoad() {
    assertEquals(
        1,
        unknown(
                "m1 capacity 5G",
                "m1 capacity 5G guessed",
                "migrate to w",
                "maintain member m2 of xy")
            .size());
  }

  @Test
  void aGuessThatAResizeReplacesDoesNotBear() {
    String guess = "a -- c capacity 10G guessed";
    assertEquals(
        List.of(),
        unknown(
            "a -- c capacity 10G", guess, "migrate to w", "resize link ac to 40G migrate to w"));
    assertEquals(
        1,
        unknown("a -- c capacity 10G", guess, "migrate to w", "migrate to w resize link ac to 40G")
            .size());
  }

  @Test
  void aWeightThatFollowsFromAGuessBearsWhereTrafficMoves() {
    String follows = " capacity 10G guessed weight 10 default reference 100G";
    assertEquals(1, unknown("h -- a capacity 10G weight 1", "a -- h" + follows).size());
    assertEquals(
        List.of(), unknown("link ha h -- a capacity 10G weight 1", "link hx h -- x" + follows));
  }

  @Test
  void oneFixConfirmsTheGuessesThatBearAndAnotherAll() {
    String text =
        plan("10G weight", "10G guessed weight", "m1 capacity 5G", "m1 capacity 5G guessed");
    List<Fix> fixes = doubts(text).get(0).fixes();

    String some = TextEdit.apply(text, fixes.get(0).edits());
    assertEquals(List.of(), doubts(some));
    assertTrue(some.contains("guessed"));
    assertEquals(PLAN, TextEdit.apply(text, fixes.get(1).edits()));
  }

  @Test
  void aFeatureOfOneRouterBearsWhereTrafficMovesOrTheChangeActs() {
    String feature = " unmodelled \"dynamic metrics\"";
    assertEquals(
        List.of("The simulation leaves out dynamic metrics on c."),
        unknown("router c", "router c" + feature));
    assertEquals(List.of(), unknown("router x", "router x" + feature));
    assertEquals(
        1, unknown("router x", "router x" + feature, "migrate to w", "maintain link cx").size());
  }

  @Test
  void aTunnelBearsWhereverItsHeadEndCanSendItsTraffic() {
    String head = "router x unmodelled \"MPLS-TE tunnels\"";
    assertEquals(1, unknown("router x", head, "x -> y 1G", "x -> a 1G").size());
    assertEquals(List.of(), unknown("router x", head));
    assertEquals(List.of(), unknown("router h", "router h unmodelled \"MPLS-TE tunnels\""));
  }

  @Test
  void aTunnelBearsOnALinkThatLooksIdle() {
    assertEquals(
        1,
        unknown(
                "router x",
                "router x unmodelled \"SR policies\"",
                "migrate to w",
                "maintain link cy")
            .size());
  }

  @Test
  void aTunnelBearsOnTrafficThatOnlyPassesItsHeadEnd() {
    assertEquals(
        1,
        unknown(
                "router x",
                "router x unmodelled \"SR policies\"",
                "h -- a",
                "h -- x",
                "x -> y 1G",
                "h -> a 1G")
            .size());
  }

  @Test
  void aPartOfARoutingDomainBearsOnEveryChange() {
    assertEquals(
        1, unknown("router h", "router h unmodelled \"links in other areas or levels\"").size());
  }

  @Test
  void theFixRemovesAFeatureFromAllRouters() {
    String text =
        plan(
            "router c",
            "router c unmodelled \"old LSPs\"",
            "router h",
            "router h unmodelled \"old LSPs\"");

    assertEquals(PLAN, TextEdit.apply(text, doubts(text).get(0).fixes().get(0).edits()));
  }

  @Test
  void acceptingAGuessAlsoQuietsItsDeclarations() {
    String text =
        plan(
            "10G weight",
            "10G guessed weight",
            "migrate to w",
            "migrate to w accept guessed-capacity \"Asked the carrier\"");

    assertEquals(
        List.of(),
        InlinePlans.check(text, Depth.FULL).diagnostics().stream()
            .filter(found -> found.severity() != Severity.INFO)
            .toList());
  }
}
