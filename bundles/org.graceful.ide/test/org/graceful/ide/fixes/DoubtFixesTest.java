package org.graceful.ide.fixes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graceful.dsl.source.TextEdit;
import org.graceful.ide.PlanFolder;
import org.graceful.ide.completion.Completion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoubtFixesTest {
  private static final String NETWORK =
      """
      network n {
        protocol ospf
        router a
        router b
        router c
        link ab a -- b capacity 10G guessed weight 1
        link ac a -- c capacity 10G guessed weight 1
        link cb c -- b capacity 10G weight 1
      }
      """;
  private static final String CHANGE =
      """
      import "n.gnl"
      traffic t for n { a -> b 1G }
      change |job on n {
        traffic t
        maintain link ab
      }
      """;

  @TempDir Path root;
  private PlanFolder.Place place;

  private List<QuickFix> fixes(String marked) throws IOException {
    PlanFolder folder = new PlanFolder(root);
    Files.writeString(root.resolve("n.gnl"), NETWORK);
    place = folder.mark(marked);
    return new QuickFixes(folder.plans(), folder.check(place), change -> Optional.empty())
        .at(place.offset());
  }

  @Test
  void aDoubtIsSettledInTheImportedFile() throws IOException {
    List<QuickFix> fixes = fixes(CHANGE);

    assertTrue(
        fixes.get(0).label().startsWith("Confirm 10G for link ac in n.gnl"), fixes.get(0).label());
    assertEquals(root.resolve("n.gnl"), fixes.get(0).elsewhere().orElseThrow().file());
    assertEquals(
        NETWORK.replace("c capacity 10G guessed", "c capacity 10G"),
        TextEdit.apply(NETWORK, fixes.get(0).edits()));
    assertEquals(NETWORK.replace(" guessed", ""), TextEdit.apply(NETWORK, fixes.get(1).edits()));
  }

  @Test
  void acceptingLeavesTheReasonToTheUserAndIsAnErrorUntilThen() throws IOException {
    QuickFix accept = fixes(CHANGE).get(2);
    String text = TextEdit.apply(place.text(), accept.edits());
    String typed = new StringBuilder(text).insert(accept.blank().orElseThrow(), "Asked").toString();
    PlanFolder folder = new PlanFolder(root);

    assertEquals("Accept guessed-capacity, and type the reason", accept.label());
    assertTrue(folder.check(folder.mark(text)).hasErrors());
    assertTrue(typed.contains("ab\n  accept guessed-capacity \"Asked\"\n}"), typed);
    assertFalse(folder.check(folder.mark(typed)).hasErrors());
  }

  @Test
  void theCodesOfDoubtsAreProposed() throws IOException {
    fixes(CHANGE.replace("|", "").replace("link ab", "link ab\n  accept gue|"));

    assertTrue(
        Completion.at(new PlanFolder(root).plans(), place.file(), place.text(), place.offset())
            .stream()
            .anyMatch(proposal -> proposal.label().equals("guessed-capacity")));
  }

  @Test
  void aDeclarationOffersToConfirmAllGuesses() throws IOException {
    QuickFix all = fixes(NETWORK.replaceFirst("guessed", "gue|ssed")).get(1);

    assertEquals("Confirm all 2 guessed capacities: warnings 2 -> 0", all.label());
    assertEquals(NETWORK.replace(" guessed", ""), TextEdit.apply(NETWORK, all.edits()));
  }
}
