package org.graceful.plans.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.print.NetworkPrinter;
import org.graceful.plans.InlinePlans;
import org.graceful.plans.approval.Fingerprint;
import org.graceful.plans.check.CheckedChange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Areas, levels and destinations: read, printed, fingerprinted and refused. */
class HierarchyLanguageTest {
  private static final String OSPF =
      """
      network net {
        protocol ospf

        router a in area 1
        router b border rfc2328
        router c
        router d

        link ab a -- b capacity 1G weight 1
        link ac a -- c capacity 1G weight 1 in area 1
        link bc b -- c capacity 1G weight 1 in area 0.0.0.1
        link bd b -- d capacity 1G weight 1 in area 2

        stub area 1 at a default 7
        stub area 1 no default
        nssa area 2 no summaries

        range r at a cost 5, b cost lowest covers c, out links ac
        range s at b suppressed covers d

        destination out at c capacity 2G, d
      }
      """;

  private static final String ISIS =
      """
      network net {
        protocol isis

        router a in area 49.0001 leaks both
        router b
        router c

        link ab a -- b capacity 1G weight 1 in level 1-2 with level 1 weight 10 default / 4
        link ac a -- c capacity 1G weight 1
      }
      """;

  private static final String CHANGE =
      "traffic t for net { a -> b 1M }\nchange job on net { traffic t maintain link ab }\n";

  @Test
  void whatIsReadIsPrintedAsItWasWritten() {
    for (String text : List.of(OSPF, ISIS)) {
      assertEquals(text, NetworkPrinter.network(InlinePlans.valid(text).networks().get(0)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          router a in area 1  | router a
          border rfc2328      | border rfc3509
          default 7           | default 8
          at a default        | at b default
          1 no default        | 1 default 1
          nssa area           | stub area
          no summaries        | default 1
          cost 5              | cost 6
          cost lowest         | cost highest
          b suppressed        | b
          covers c, out       | covers c
          out links ac        | out
          capacity 2G         | capacity 3G
          2G, d               | 2G, b
          a -> b 1M           | a -> b 1M a -> out 1M
          49.0001             | 49.0002
          leaks both          | leaks none
          10 default / 4      | 10 / 4
          10 default / 4      | 10 default / 5
          c capacity 1G weight 1 in area 1 | c capacity 1G weight 1 in area 0.0.0.1
          """)
  void theFingerprintCoversEachSetting(String written, String edited) {
    String plan = (OSPF + CHANGE).contains(written) ? OSPF + CHANGE : ISIS + CHANGE;

    assertNotEquals(fingerprint(plan), fingerprint(plan.replace(written, edited)));
  }

  private static String fingerprint(String plan) {
    CheckedChange change = InlinePlans.plannable(plan);
    return Fingerprint.ofWritten(change).orElseThrow().versionOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          DUPLICATE_NAME  | destination «a» at b                       | a router named 'a'
          BAD_EXIT        | destination x at a, «a»                    | already leaves at router 'a'
          BAD_RATE        | destination x at a capacity «0»            | at least 1 bit/s
          UNKNOWN_NAME    | destination x at «out»                     | the name of destination 'out'
          BAD_NUMBER      | router e in area «one»                     | such as 0 or 0.0.0.0
          BAD_AREA        | router e border «cisco»                    | rfc2328 or rfc3509
          WRONG_PROTOCOL  | router e leaks «up»                        | is for IS-IS
          WRONG_PROTOCOL  | link x a -- d capacity 1G weight 1 in level «1» | in area 1
          BAD_AREA        | stub area «0»                              | backbone cannot
          BAD_AREA        | stub area «9»                              | No link is in this area
          BAD_AREA        | stub area «2» at b                         | either a stub area or an NSSA
          BAD_AREA        | stub area «1»                              | An earlier line
          BAD_AREA        | stub area 1 at «c»                         | not a border router of area 1
          BAD_AREA        | stub area 1 at b default «3» no default    | Keep one
          BAD_AREA        | range x at «a» covers d                    | not a border router of area 2
          BAD_AREA        | range x at b covers d, «c»                 | not in area 2
          BAD_AREA        | range x at b covers d links «ab»           | not in area 2
          BAD_NUMBER      | range x at b cost «cheap» covers d         | 'lowest' or 'highest'
          BAD_AREA        | lan l link x a -- l capacity 1G weight 1 link «y» c -- l capacity 1G weight 1 in area 1 | same LAN is in area 0
          AREA_OF_NETWORK | link x a -- d capacity 1G weight 1 «area 0» | write 'in area'
          """)
  void ospfFaultsAreFoundInTheirPlace(Code code, String statement, String message) {
    InlinePlans.assertFinds(code, OSPF.replace("\n}", "\n  " + statement + "\n}"), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          WRONG_PROTOCOL | «stub» area 1                                    | is for OSPF
          WRONG_PROTOCOL | link x b -- c capacity 1G weight 1 in area «1»   | in level 1
          BAD_AREA       | link x b -- c capacity 1G weight 1 in level «3»  | 1, 2 or 1-2
          BAD_AREA       | link x b -- c capacity 1G weight 1 with level «1» weight 2 | Only an IS-IS link 'in level 1-2'
          BAD_AREA       | link x b -- c capacity 1G weight 1 in level 1-2 with level «2» weight 2 | that of level 2
          BAD_AREA       | router d in area «49.0002» link x a -- d capacity 1G weight 1 in level 1 | which is in area 49.0001
          BAD_AREA       | range x at «c» covers b                          | not a border router
          BAD_NUMBER     | router d in area «north»                         | such as 49.0001
          BAD_WEIGHT     | router d narrow link x d -- a capacity 1G weight «64» / 64 | from 1 to 63
          """)
  void isisFaultsAreFoundInTheirPlace(Code code, String statement, String message) {
    InlinePlans.assertFinds(code, ISIS.replace("\n}", "\n  " + statement + "\n}"), message);
  }
}
