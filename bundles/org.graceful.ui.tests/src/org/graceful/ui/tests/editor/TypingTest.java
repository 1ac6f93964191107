package org.graceful.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Table;
import org.graceful.ide.completion.Proposal;
import org.graceful.ide.fixes.QuickFix;
import org.graceful.ide.text.OutlineItem;
import org.graceful.testing.Checkout;
import org.graceful.ui.editor.EditorIcons;
import org.graceful.ui.editor.typing.WordSelection;
import org.graceful.ui.tests.harness.TestProject;
import org.graceful.ui.tests.harness.Ui;
import org.graceful.ui.tests.harness.WorkbenchExtension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(WorkbenchExtension.class)
class TypingTest {

  @Test
  void completionInAnOrderOffersOnlyTheMissingSteps(TestProject project) {
    Typist typist = Typist.open(project, Typist.PLAN);
    typist.replace("down link cf\n    up link cf", "");
    typist.moveAfter("up link bc\n    ");
    Table list = typist.popUp(ISourceViewer.CONTENTASSIST_PROPOSALS, "down");
    assertEquals(List.of("down link cf  c -- f", "up link cf  c -- f"), Typist.entries(list));

    typist.type("u");
    Ui.waitUntil("the narrower list", () -> list.getItemCount() == 1);
    Typist.choose(list, 0);
    assertEquals(Typist.PLAN.replace("    down link cf\n", ""), typist.text());
  }

  @Test
  void completionAfterAnArrowOffersOnlyNeighbours(TestProject project) {
    Typist typist =
        Typist.open(project, "import \"network.gnl\"\nweights w for example {\n  c -> ");
    typist.moveAfter("-> ");
    assertEquals(
        List.of("b", "e", "f"),
        Typist.entries(typist.popUp(ISourceViewer.CONTENTASSIST_PROPOSALS, "b")));
  }

  @Test
  void newBlocksAreIndented(TestProject project) {
    Typist typist = Typist.open(project, "change c on n ");
    typist.moveAfter("on n ");
    typist.type("{\norder {\ndown\nup\n}\n}");
    assertEquals("change c on n {\n  order {\n    down\n    up\n  }\n}", typist.text());
  }

  @Test
  void aClosingBraceMovesOutToItsBlock(TestProject project) {
    Typist typist = Typist.open(project, "change c on n {\n  traffic t");
    typist.moveAfter("traffic t");
    typist.type("\n}");
    assertEquals("change c on n {\n  traffic t\n}", typist.text());
  }

  @Test
  void aDoubleClickSelectsAWholeName(TestProject project) {
    Typist typist = Typist.open(project, "network n { router lon-core1.example }");
    typist.moveAfter("lon-co");
    new WordSelection().doubleClicked(typist.viewer());
    assertEquals("lon-core1.example", typist.selection());
  }

  @Test
  void everyKindOfEntryHasAPicture() {
    Stream.<Enum<?>[]>of(Proposal.Kind.values(), OutlineItem.Kind.values(), QuickFix.Kind.values())
        .flatMap(Arrays::stream)
        .forEach(kind -> assertNotNull(EditorIcons.of(kind), kind.name()));
  }

  @Test
  void commentsAreToggled(TestProject project) {
    Typist typist = Typist.open(project, Typist.PLAN);
    typist.plan().editor().selectAndReveal(typist.after("maintain link b"), 10);
    Ui.run("org.graceful.ui.toggleComment");
    assertEquals(Typist.PLAN.replace("maintain", "// maintain"), typist.text());
    Ui.run("org.graceful.ui.toggleComment");
    assertEquals(Typist.PLAN, typist.text());
  }

  @Test
  void formattingKeepsTheCaretOnItsWordAndIsOneUndoStep(TestProject project) {
    String untidy = Typist.PLAN.replace("\n  ", "\n").replace("link ", "link    ");
    Typist typist = Typist.open(project, untidy);
    typist.moveAfter("limit ml");
    Ui.run("org.graceful.ui.format");
    assertEquals(Typist.PLAN, typist.text());
    assertEquals(typist.after("limit ml"), typist.plan().caret());
    typist.viewer().doOperation(ITextOperationTarget.UNDO);
    assertEquals(untidy, typist.text());
  }

  @Test
  void typingTheTutorialsPlanKeyByKeyGivesThatPlan(TestProject project) throws IOException {
    String tutorial = Files.readString(Checkout.root().resolve("docs/guide/tutorial.md"));
    String plan = tutorial.split("```gnl\n")[1].split("```")[0];
    project.write(
        plan.split("\"")[1],
        "network backbone { protocol isis router par1 router mil1 router fra1 }");
    Typist typist = Typist.open(project, "");
    typist.moveAfter("");

    typist.typeWithPauses(plan);

    assertEquals(plan, typist.text());
    typist.popUp(ISourceViewer.CONTENTASSIST_PROPOSALS, "change");
  }

  @Test
  void enterAfterANameStartsANewLineWhateverTheIndentation(TestProject project) {
    Typist typist = Typist.open(project, "");
    String wide = Typist.PLAN.replace("  ", "    ").replace("limit mlu", "limit\n            mlu");
    for (String plan : List.of(wide, Typist.PLAN.replace("  ", " "))) {
      typist.plan().document().set("");
      typist.moveAfter("");
      typist.type(plan);
      assertEquals(plan, typist.text());
    }
  }

  @Test
  void aTemplateGivesAChangeWhoseBlanksAreTypedOver(TestProject project) {
    Typist typist = Typist.open(project, "import \"network.gnl\"\nch");
    typist.moveAfter("\nch");
    Table list = typist.popUp(ISourceViewer.CONTENTASSIST_PROPOSALS, "change ...");

    Typist.choose(list, 1);
    assertEquals("CHG0001", typist.selection());
    typist.type("splice\t");

    assertEquals("Title", typist.selection());
    assertTrue(
        typist
            .text()
            .contains(
                "change splice \"Title\" on example {\n  traffic even\n  maintain link ae takes 30min\n"),
        typist.text());
  }
}
