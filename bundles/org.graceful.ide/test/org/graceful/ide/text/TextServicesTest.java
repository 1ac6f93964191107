package org.graceful.ide.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graceful.dsl.format.GnlFormatter;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.source.TextEdit;
import org.graceful.ide.EveryWord;
import org.graceful.ide.PlanFolder;
import org.graceful.ide.statements.StatementTree;
import org.junit.jupiter.api.Test;

class TextServicesTest {
  private static final String PLAN =
      """
      // Two lines
      // of comment.
      change work "Splice" on metro {
        traffic night
        maintain link C1
        limit mlu 80%
        order {
          down link C1
          up link
        }
      }
      """;

  private static SourceText source(String text) {
    return new SourceText(Path.of("plan.gnl"), text);
  }

  private static String outline(List<OutlineItem> items) {
    return items.stream()
        .map(
            item ->
                item.name()
                    + (item.children().isEmpty() ? "" : " [" + outline(item.children()) + "]"))
        .collect(Collectors.joining("; "));
  }

  private static String toggle(String text, int offset, int length) {
    return TextEdit.apply(text, LineComments.toggle(source(text), offset, length));
  }

  @Test
  void theOutlineHasJobsRulesAndCompleteSteps() {
    List<OutlineItem> items = Outline.of(StatementTree.of(PLAN));
    assertEquals("work [maintain link C1; limit mlu 80%; order [down link C1]]", outline(items));
    assertEquals("\"Splice\" on metro", items.get(0).detail());
    assertEquals("work", source(PLAN).text(items.get(0).anchor()));
  }

  @Test
  void theOutlineOfANetworkHasItsEquipment() {
    assertEquals(
        "metro [lon-core1; ams 1; par1; order; new1; et3; C1; C2; B1 [m1; m2]; V1; V2; N1]; night; tuned",
        outline(Outline.of(StatementTree.of(PlanFolder.METRO))));
  }

  @Test
  void blocksAndRunsOfCommentsFold() {
    assertEquals(
        List.of(new Fold(1, 2, true), new Fold(3, 11, false), new Fold(7, 10, false)),
        Fold.allIn(StatementTree.of(PLAN)));
  }

  @Test
  void commentsAreToggledAtTheCommonIndentAndBack() {
    String text = "  order {\r\n\r\n    up\r\nrest";
    String commented = toggle(text, 3, text.indexOf("rest") - 3);
    assertEquals("  // order {\r\n\r\n  //   up\r\nrest", commented);
    assertEquals(text, toggle(commented, 0, commented.indexOf("rest")));
  }

  @Test
  void aMixOfCommentsAndCodeIsCommentedOut() {
    assertEquals("// // a\n// b", toggle("// a\nb", 0, 6));
  }

  @Test
  void formattingTouchesOnlyTheGaps() {
    String text = "network n{router   a // keep\n}";
    List<TextEdit> edits = FormattingEdits.of(text).orElseThrow();
    assertEquals(GnlFormatter.format(text), TextEdit.apply(text, edits));
    assertTrue(edits.stream().allMatch(edit -> edit.replacement().isBlank()));
    assertEquals(Optional.empty(), FormattingEdits.of("network n {"));
  }

  @Test
  void enterAfterABraceIndentsAndAddsNoBrace() {
    assertEquals(
        new Indentation.LineBreak("\n    ", ""),
        Indentation.lineBreak(source("c {\n  order {\n}"), 13));
    assertEquals(new Indentation.LineBreak("\n  ", "\n"), Indentation.lineBreak(source("c {}"), 3));
    assertEquals(new Indentation.LineBreak("\n  ", ""), Indentation.lineBreak(source("c {\n}"), 3));
    assertEquals(
        new Indentation.LineBreak("\n  ", ""), Indentation.lineBreak(source("  a // {"), 8));
  }

  @Test
  void aClosingBraceGoesUnderItsStatement() {
    String text = "c {\n  order {\n      ";
    assertEquals(Optional.of("  "), Indentation.ofClosingBrace(source(text), text.length()));
    assertEquals(Optional.empty(), Indentation.ofClosingBrace(source("c { a "), 6));
  }

  @Test
  void everyKindOfStatementKeepsItsLineAndTheNewerOnesAreInTheOutline() {
    assertEquals(Optional.of(List.of()), FormattingEdits.of(EveryWord.TEXT));
    List<String> names =
        Outline.of(StatementTree.of(EveryWord.TEXT)).stream()
            .flatMap(item -> item.children().stream())
            .map(OutlineItem::name)
            .toList();
    assertTrue(
        names.containsAll(List.of("d", "r", "nssa area 2 no default", "temporary a -> b weight 9")),
        names::toString);
  }
}
