package org.graceful.plans.approval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.print.NetworkPrinter;
import org.graceful.plans.InlinePlans;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.text.config.KeptClause;
import org.graceful.text.config.KeptConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What only drains and restores need is written by hand, printed back and covered by the
 * fingerprint.
 */
class SetupFingerprintTest {
  private static final String PLAN =
      """
      network n {
        protocol isis ipv6
        router a ROUTER
        router b
        link ab a -- b capacity 1G weight 10 default LINK
        port p on a capacity 1G
      }
      traffic t for n { a -> b 1M }
      change c on n { traffic t resize link ab to 2G }
      """;

  private static CheckedFile check(String router, String link) {
    return InlinePlans.check(PLAN.replace("ROUTER", router).replace("LINK", link), Depth.QUICK);
  }

  @Test
  void everyWordChangesTheFingerprintAndIsPrintedBack() {
    Set<Fingerprint> seen = new HashSet<>();
    for (String options :
        """
        on a levelless
        on b levelless
        on a service "1"
        on a service "2"
        on a spelt "ospfv3"
        on a also ipv6 area 1 weight 5
        on a also ipv6 area 1 weight 5 spelt "ospfv3 1 ipv6"
        on a inherits
        on a inherits all
        on a inherits "point-to-point"
        on a inherits "point-to-point", "level 2 metric 10"
        on a also level 1 weight 5
        on a also level 1 weight 6
        on a also level 2 weight 5
        on a also level 1 narrow weight 5
        on a also level 1 weight 5 default
        on a also level 1 weight 5 levelless
        on a also ipv6 level 1 weight 5
        on a also area 1 weight 5
        on a also area 2 weight 5
        on a also area 1 weight 5 secondary

        untagged
        topology single
        inactive "protocols isis overload"
        protected "protocols isis"
        protected "protocols isis", "interfaces"
        topology separate
        keeps overload "timeout 1"
        keeps overload "timeout 2"
        keeps overload "timeout 1" from "G"
        also isis
        also ospf
        also ospf ipv6
        also ospf ipv6 spelt "ospfv3"
        also ospf ipv6 spelt "ospfv3 ipv6"
        spelt "ospfv3"
        overloaded
        overloaded passes routes
        passes nothing
        also ospf process 1
        also ospf process 1 keeps overload "on-startup 5"
        """
            .lines()
            .toList()) {
      CheckedFile file = options.startsWith("on ") ? check("", options) : check(options, "");
      assertFalse(file.hasErrors(), () -> file.diagnostics().toString());
      CheckedChange change = file.changes().get(0);
      assertTrue(seen.add(Fingerprint.ofWritten(change).orElseThrow()), options);
      assertTrue(
          NetworkPrinter.network(change.change().network()).contains(options + "\n"), options);
    }
  }

  @Test
  void anApprovalStoredWithEveryClauseStaysCurrent() {
    CheckedChange change =
        InlinePlans.plannable(
            """
            network n {
              protocol isis ipv6
              router a untagged topology single inactive "protocols isis overload" keeps overload "timeout 1" from "G"
                also ospf process 1 keeps overload "on-startup 5"
              router b topology separate also ospf ipv6
              router c
              link ab a -- b capacity 1G weight 10 default on a levelless on b inherits "point-to-point"
              link bc b -- c capacity 1G weight 10 default on b inherits all on c inherits
              link ac a -- c capacity 1G weight 10 on a also area 1 weight 5 secondary
                on c also level 1 weight 5 default levelless
            }
            traffic t for n { a -> b 1M }
            change c on n { traffic t resize link ab to 2G }
            """);
    assertEquals(
        "v2:a8560ad549e03f37805e6a14c82b3f04",
        Fingerprint.ofWritten(change).orElseThrow().versionTwo());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      untagged process X  | ''                                    | REPEATED_SETTING
      also ospf also ospf | ''                                    | REPEATED_SETTING
      passes routes passes nothing | ''                           | REPEATED_SETTING
      passes at 5         | ''                                    | WRONG_PROTOCOL
      ''                  | on a secondary                        | WRONG_PROTOCOL
      ''                  | on a levelless on a inherits          | REPEATED_SETTING
      router c            | on c levelless                        | UNKNOWN_NAME
      ''                  | on a also area 1 weight 70000         | BAD_WEIGHT
      ''                  | on a also level 3 weight 7            | BAD_NUMBER
      ''                  | on a also level 1 weight 7 inherits   | MISSING_SETTING
      """)
  void mistakesAreErrors(String router, String link, Code code) {
    assertEquals(
        List.of(code), check(router, link).diagnostics().stream().map(Diagnostic::code).toList());
  }

  @Test
  void aSpellingThatIsNoneOfOspfv3IsReportedAndCountsForNothing() {
    assertEquals(
        Code.UNKNOWN_CONFIG_WORDS, check("", "on a spelt \"reload\"").diagnostics().get(0).code());
    assertEquals(KeptConfig.NONE, KeptConfig.NONE.with(KeptClause.SPELT, List.of("reload")));
  }
}
