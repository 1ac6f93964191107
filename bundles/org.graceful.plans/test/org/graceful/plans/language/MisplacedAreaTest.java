package org.graceful.plans.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.format.GnlFormatter;
import org.graceful.plans.InlinePlans;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MisplacedAreaTest {
  private static final String LINK = "link x a -- b capacity 1G weight 1";

  @ParameterizedTest
  @ValueSource(
      strings = {
        LINK + " «area 1»",
        "area 0\n  " + LINK + " «area 1»",
        LINK + "\n      «area 1»",
        "link x a -- b weight 1 {\n    member m capacity 1G\n  } «area 1»",
        LINK + " in area 1\n  router d «area 1»"
      })
  void anAreaThatReadsLikeAnOptionIsAnErrorThatInMends(String statements) {
    String marked = InlinePlans.network(statements);
    Diagnostic error = InlinePlans.assertFinds(Code.AREA_OF_NETWORK, marked, "write 'in area'");

    assertEquals(
        InlinePlans.unmarked(marked.replace("«", "in ")), InlinePlans.fixed(marked, error));
    InlinePlans.valid(InlinePlans.fixed(marked, error));
    assertTrue(InlinePlans.check(GnlFormatter.format(InlinePlans.unmarked(marked))).hasErrors());
  }

  @ParameterizedTest
  @ValueSource(strings = {"router d «level 1»", "router d\n    «level 1»"})
  void aLevelAfterARouterCanOnlyBeTheNetworks(String statements) {
    String marked = InlinePlans.network(statements).replace("ospf", "isis");
    Diagnostic error = InlinePlans.assertFinds(Code.AREA_OF_NETWORK, marked, "whole network");

    assertEquals(
        InlinePlans.network("router d\n  level 1").replace("ospf", "isis"),
        InlinePlans.fixed(marked, error));
  }

  @Test
  void theNetworksOwnAreaMayStandAnywhereElse() {
    InlinePlans.valid(InlinePlans.network(LINK + "\n  area 1"));
    InlinePlans.valid("network n { protocol ospf area 1 router a router b " + LINK + " }");
  }
}
