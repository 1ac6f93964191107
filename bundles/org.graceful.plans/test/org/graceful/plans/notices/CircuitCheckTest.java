package org.graceful.plans.notices;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.source.TextEdit;
import org.graceful.plans.InlinePlans;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CircuitCheckTest {
  private static final String PLAN =
      """
      network n {
        protocol ospf  router a  router b
        link L1 a -- b capacity 10G weight 1 carrier "Fibre" circuit "FC-12-3"
        link L2 a -- b capacity 10G weight 1 carrier "Fibre" %s
        link L3 a -- b capacity 10G weight 1 carrier "Other" circuit "FC-9"
      }
      traffic t for n { a -> b 6G }
      change M7 on n {
        carrier "Fibre"
        %s
        window "2027-01-12 01:00" to "2027-01-12 05:00" zone "UTC"
        traffic t
        maintain link L1 takes 4h
        order {
          down link L1
          up link L1
        }
      }
      """;

  private static CheckedFile check(String text) {
    CheckedFile file = InlinePlans.check(text, Depth.FULL);
    assertFalse(file.hasErrors(), file.diagnostics()::toString);
    return file;
  }

  private static List<String> doubts(CheckedFile file) {
    return file.changes().get(0).doubts().stream().map(Doubt::unknown).toList();
  }

  private static CheckedFile fixed(CheckedFile file) {
    Fix fix = file.changes().get(0).doubts().get(0).fixes().get(0);
    return check(TextEdit.apply(file.source().text(), fix.edits()));
  }

  @Test
  void itIsSettledOnceALinkHasTheIdAndGoesDownWithTheOthers() {
    CheckedFile unknown = check(PLAN.formatted("", "circuit \"FC-12-3\", \"FC-7\""));
    assertEquals(
        List.of("The carrier takes down circuit FC-7, which no link has."), doubts(unknown));

    CheckedFile named = fixed(unknown);
    assertEquals(
        List.of("The carrier takes down circuit FC-7, but link L2 stays up in the simulation."),
        doubts(named));

    CheckedFile settled = fixed(named);
    assertEquals(List.of(), doubts(settled));
    assertEquals(0.6, settled.changes().get(0).assessment().orElseThrow().peakMlu(), 1e-9);
    assertTrue(settled.source().text().contains("require together link L1, link L2"));
  }

  @Test
  void aLinkThatGoesDownAtAnotherTimeDoesNotSettleIt() {
    CheckedFile apart =
        check(
            PLAN.formatted("circuit \"FC-7\"", "circuit \"FC-7\" maintain link L2")
                .replace("up link L1", "up link L1 down link L2 up link L2")
                .replace("  carrier \"Fibre\"\n", "")
                .replace(" takes 4h", ""));

    assertEquals(1, doubts(apart).size());
    assertEquals(List.of(), doubts(fixed(apart)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "                 | 'fc 123'            | 0",
        "                 | 'FC-12-3', 'FC-1-23' | 1",
        "circuit 'FC-1-23' | 'FC123'             | 1",
        "                 | 'FC9'               | 1"
      },
      quoteCharacter = '`')
  void punctuationDoesNotCountUnlessThatMakesTwoCircuitsOne(
      @Nullable String second, String ids, int unknown) {
    String plan = PLAN.formatted(Objects.requireNonNullElse(second, ""), "circuit " + ids);

    assertEquals(
        unknown,
        doubts(check(plan.replace('\'', '"'))).stream()
            .filter(each -> each.contains("no link has"))
            .count());
  }

  @Test
  void theFilesOfAnEarlierReleaseKeepTheirUnknownCircuits() {
    String reason =
        "reason \"Maintenance M7 by Fibre, on circuit FC-12-3. It also affects FC7 and FC-8, which no link has as its circuit\"";
    String alone =
        """
        // Notice M8, sequence 1: Fibre, confirmed, window "2027-01-13 01:00" to "2027-01-13 05:00" zone "UTC"
        //   circuit FC-5 (outage): no link has this id
        //   circuit FC-6 (no impact): no link has this id

        // Notice M9, sequence 1: Fibre, cancelled
        //   circuit FC-4 (outage): no link has this id
        """;
    CheckedFile file = check(PLAN.formatted("circuit \"FC-7\"", reason) + alone);

    assertEquals(
        List.of(
            "The carrier takes down circuit FC7, but link L2 stays up in the simulation.",
            "The carrier takes down circuit FC-8, which no link has."),
        doubts(file));
    assertEquals(
        List.of("FC-5"),
        file.diagnostics().stream()
            .filter(each -> each.code() == Code.UNKNOWN_CIRCUIT && each.change().isEmpty())
            .map(each -> file.source().text(each.location()))
            .toList());
  }
}
