package org.graceful.ide.fixes;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.change.Operation;
import org.graceful.engine.schedule.PlanResult;
import org.graceful.engine.schedule.Planner;
import org.graceful.engine.schedule.SearchOptions;
import org.graceful.ide.PlanFolder;
import org.graceful.plans.check.CheckedChange;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuickFixesTest {
  private static final String JOBS = "maintain link bc\nmaintain link cf\nlimit mlu 80%\n";

  private PlanFolder folder;
  private PlanFolder.Place place;

  @BeforeEach
  void makeFolder(@TempDir Path root) {
    folder = new PlanFolder(root);
  }

  private static String order(String... steps) {
    return PlanFolder.change(JOBS + "order {\n" + String.join("\n", steps).indent(2) + "}");
  }

  private List<QuickFix> fixes(String marked) {
    place = folder.mark(marked);
    return new QuickFixes(folder.plans(), folder.check(place), QuickFixesTest::solve)
        .at(place.offset());
  }

  private static Optional<BestOrder> solve(CheckedChange change) {
    List<Operation> written = change.writtenOrder().orElse(change.change().listedOrder());
    PlanResult best =
        assertDoesNotThrow(
            () -> Planner.plan(change.change(), written, SearchOptions.DEFAULT, Progress.NONE));
    return Optional.of(
        new BestOrder(
            new Assessor(change.change(), Progress.NONE).assess(best.order()),
            true,
            Optional.empty()));
  }

  private static List<String> labels(List<QuickFix> fixes) {
    return fixes.stream().map(QuickFix::label).toList();
  }

  private String after(QuickFix fix) {
    return TextEdit.apply(place.text(), fix.edits());
  }

  @Test
  void aStepOverTheLimitGetsTheBestOrder() {
    List<QuickFix> fixes =
        fixes(order("down link bc", "up link bc", "down |link cf // the fibre", "up link cf"));
    assertEquals(
        List.of(
            "Apply the best order: peak 100% -> 50%, out of service 24 min -> 36 min, mean 62.5% -> 50%"),
        labels(fixes).subList(0, 1));
    assertFalse(folder.check(folder.mark(after(fixes.get(0)))).hasErrors());
  }

  @Test
  void oneStepMovesWithItsCommentAndTheOthersStay() {
    List<QuickFix> fixes =
        fixes(order("down link bc", "up |link bc // done", "down link cf", "up link cf"));
    assertEquals(
        "Move 'up link bc' to step 4: peak 100% -> 50%, out of service 24 min -> 36 min, mean 62.5% -> 50%",
        fixes.get(1).label());
    assertEquals(
        order("down link bc", "down link cf", "up link cf", "up link bc // done"),
        after(fixes.get(1)));
  }

  @Test
  void theBestOrderGetsNoFix() {
    assertEquals(
        List.of(), fixes(order("down link bc", "down |link cf", "up link cf", "up link bc")));
  }

  @Test
  void aChangeWithoutAnOrderGetsOne() {
    List<QuickFix> fixes = fixes(PlanFolder.change(JOBS).replace("traffic", "traf|fic"));
    assertEquals(1, fixes.size());
    assertEquals(
        order("down link bc", "down link cf", "up link cf", "up link bc").replaceAll("\\s+", " "),
        after(fixes.get(0)).replaceAll("\\s+", " "));
  }

  @Test
  void missingStepsAreAdded() {
    List<QuickFix> fixes =
        fixes(order("down link bc", "down link cf", "up link cf").replace("order", "or|der"));
    assertEquals(
        List.of(
            "Add 'up link bc': peak 100%, mean 62.5% (errors remain)",
            "Apply the best order: peak 50%, mean 50%"),
        labels(fixes));
    assertTrue(
        folder.check(folder.mark(after(fixes.get(0)))).changes().get(0).writtenOrder().isPresent());
  }

  @Test
  void aSurplusStepIsDropped() {
    List<QuickFix> fixes =
        fixes(order("down link bc", "down link cf", "down |link fg", "up link cf", "up link bc"));
    assertEquals("Drop the surplus step: peak 50%, mean 50%", fixes.get(0).label());
    assertEquals(
        order("down link bc", "down link cf", "up link cf", "up link bc"), after(fixes.get(0)));
  }

  @Test
  void aMisspeltNameIsCorrectedFromAnywhereOnItsLine() {
    List<QuickFix> fixes =
        fixes(PlanFolder.change("maintain link bc").replace("  traffic even", "|  traffic evne"));
    assertEquals(List.of("Change to even: peak 50%, mean 50%"), labels(fixes));
    assertEquals(PlanFolder.change("maintain link bc"), after(fixes.get(0)));
  }

  @Test
  void eachParallelLinkIsOfferedAsVia() {
    String text = "import \"metro.gnl\"\nweights w for metro { par1 -> lon|-core1 weight 3 }";
    List<QuickFix> fixes = fixes(text);
    assertEquals(List.of("Add via C1: errors 1 -> 0", "Add via C2: errors 1 -> 0"), labels(fixes));
    assertEquals(
        List.of("weights w for metro { par1 -> lon-core1 via C2 weight 3 }"),
        fixes.get(1).preview(folder.check(place).source()));
  }

  @Test
  void aLabelNamesStrandedTrafficAndErrorsThatRemain() {
    String jobs =
        "maintain link ae\nmaintain link bc\norder {\n down link ae\n down |link bc\n up link bc\n up link ae\n}";
    assertEquals(
        "Apply the best order: stranded 9G -> 3G, peak 50%, out of service 36 min -> 24 min (errors remain)",
        fixes(PlanFolder.change(jobs)).get(0).label());
  }

  @Test
  void aCureThatSavesNothingSaysWhyItIsOffered() {
    String jobs =
        "maintain link bc\nmaintain link df\nrequire apart link bc, link df\n"
            + "order {\n down link df\n down |link bc\n up link bc\n up link df\n}";
    assertTrue(fixes(PlanFolder.change(jobs)).get(0).label().endsWith("(no errors left)"));
  }
}
