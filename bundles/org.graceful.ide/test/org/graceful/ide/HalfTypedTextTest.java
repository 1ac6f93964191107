package org.graceful.ide;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.ide.completion.Completion;
import org.graceful.ide.completion.Proposal;
import org.graceful.ide.fixes.QuickFixes;
import org.graceful.ide.hover.Explanations;
import org.graceful.ide.hover.Hint;
import org.graceful.ide.navigation.DeclarationTarget;
import org.graceful.ide.statements.StatementTree;
import org.graceful.ide.text.Fold;
import org.graceful.ide.text.FormattingEdits;
import org.graceful.ide.text.Indentation;
import org.graceful.ide.text.Outline;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever the text and wherever the caret, each service answers, and within the text. */
class HalfTypedTextTest {
  private static final String PLAN =
      PlanFolder.METRO
          + """
          change work "All of it" on metro { /* a note */
            traffic night
            window "2027-01-12 01:00" to "2027-01-12 05:00" zone "Europe/London"
            migrate to tuned
            maintain member m1 of B1 takes 30min
            maintain srlg duct7
            add link N1  add router new1
            limit link C1 60%
            require apart srlg duct7, member m1 of B1
            require migrate before add link N1
            accept loss lon-core1 -> par1
            order {
              set lon-core1 -> par1 via C1
              down srlg duct7 // first
              up srlg duct7
            }
          }
          """;

  @Test
  void noServiceFailsOnADamagedPlan(@TempDir Path root) {
    PlanSnapshot plans = new PlanFolder(root).plans();
    Path file = root.resolve("plan.gnl");
    Random random = new Random(Long.getLong("seed", 5));
    for (int round = 0; round < Integer.getInteger("rounds", 120); round++) {
      int caret = random.nextInt(PLAN.length());
      String text = PLAN.substring(0, caret) + damage(random, PLAN.substring(caret));
      assertDoesNotThrow(
          () -> askEverything(plans.with(file, text), file, text, caret),
          () -> new StringBuilder(text).insert(caret, "|").toString());
    }
  }

  private static String damage(Random random, String rest) {
    List<String> debris =
        List.of("{", "}", "\"", "/*", "\n", " link ", " order ", " -> ", ",", "-", "\u00e9", " ");
    return switch (random.nextInt(5)) {
      case 0 -> "";
      case 1 -> rest;
      case 2 -> rest.substring(rest.indexOf('\n'));
      case 3 -> rest.substring(Math.min(rest.length(), random.nextInt(60)));
      default -> debris.get(random.nextInt(debris.size())) + rest;
    };
  }

  private static void askEverything(PlanSnapshot plans, Path file, String text, int caret) {
    for (Proposal proposal : Completion.at(plans, file, text, caret)) {
      assertTrue(
          proposal.edit().offset() <= caret
              && caret <= proposal.edit().offset() + proposal.edit().length());
      TextEdit.apply(text, List.of(proposal.edit()));
    }
    StatementTree reading = StatementTree.of(text);
    Outline.of(reading).forEach(item -> assertTrue(item.range().touches(item.anchor().end())));
    Fold.allIn(reading);
    FormattingEdits.of(text);
    Indentation.lineBreak(reading.source(), caret);
    CheckedFile understood = plans.understand(file, text);
    DeclarationTarget.at(understood, caret);
    Explanations.at(understood, caret, Progress.NONE);
    CheckedFile checked = plans.check(file, Depth.FULL);
    Explanations.at(checked, caret, Progress.NONE);
    Hint.allIn(checked, change -> Optional.empty());
    new QuickFixes(plans, checked, change -> Optional.empty())
        .at(caret)
        .forEach(fix -> fix.preview(checked.source()));
  }
}
