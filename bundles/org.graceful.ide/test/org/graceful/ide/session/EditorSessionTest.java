package org.graceful.ide.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.search.bound.Cut;
import org.graceful.ide.PlanFolder;
import org.graceful.ide.fixes.QuickFix;
import org.graceful.ide.fixes.QuickFixes;
import org.graceful.plans.PlanChecker;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.search.PlannedChange;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorSessionTest {
  private static final String PLAN =
      PlanFolder.change("maintain link bc\nmaintain link cf\nlimit mlu 80%");
  private final List<SearchTask.Run> runs = new ArrayList<>();
  private final EditorSession session =
      new EditorSession(new PlanChecker(), (run, awaited) -> runs.add(run));
  private Path plan;

  @BeforeEach
  void openAndSolve(@TempDir Path folder) {
    plan = new PlanFolder(folder).write("plan.gnl", PLAN);
    session.checkSaved(plan, Sources.DISK, true, false, Progress.NONE);
    runs.remove(0).perform(Progress.NONE);
  }

  /** The best cost that an editor would show after these edits. */
  private Optional<Double> bestAfter(String text, String network) {
    Sources typed = Sources.overlay(Map.of(plan, text, plan.resolveSibling("paper.gnl"), network));
    session.checkEdited(plan, typed, Progress.NONE);
    return session
        .current(plan, text, typed)
        .flatMap(result -> result.changes().get(0).best())
        .map(Assessment::cost);
  }

  @Test
  void editsThatAskForTheSameSearchKeepTheFigures() {
    assertEquals(
        Optional.of(0.5),
        bestAfter(PLAN.replace("work on", "work \"Title\" on"), PlanFolder.PAPER));
    assertEquals(
        Optional.of(0.5),
        bestAfter(PLAN, "// A comment.\n" + PlanFolder.PAPER.replace("3G", "3000M")));
    assertEquals(List.of(), runs);
  }

  @Test
  void otherEditsHideThemAlsoInAnImport() {
    assertEquals(Optional.empty(), bestAfter(PLAN.replace("80%", "90%"), PlanFolder.PAPER));
    assertEquals(Optional.empty(), bestAfter(PLAN, PlanFolder.PAPER.replace("3G", "2G")));
  }

  @Test
  void savingAgainSearchesOnlyWhatHasChanged() throws IOException {
    session.checkSaved(plan, Sources.DISK, true, true, Progress.NONE);
    assertEquals(List.of(), runs);
    Files.writeString(plan, PLAN.replace("80%", "90%"));
    session.checkSaved(plan, Sources.DISK, true, true, Progress.NONE);
    assertEquals(1, runs.size());
  }

  @Test
  void whereNoOrderFitsAFixAddsTemporaryWeights(@TempDir Path folder) throws IOException {
    String text = PlanFolder.change("maintain link cf\nlimit mlu 80%");
    PlanFolder plans = new PlanFolder(folder);
    Path tight = plans.write("tight.gnl", text);
    CheckedFile checked = session.checkSaved(tight, Sources.DISK, true, false, Progress.NONE);
    runs.remove(0).perform(Progress.NONE);
    FileResult result = session.saved(tight).orElseThrow();

    QuickFix fix =
        new QuickFixes(plans.plans(), checked, result::bestOrder)
            .at(text.indexOf("maintain"))
            .get(0);

    assertEquals("Add 1 temporary weight: peak 100% -> 50%", fix.label());
    assertEquals(
        Optional.of(fix.edits()), result.changes().get(0).temporaryWeights().map(QuickFix::edits));
    Files.writeString(tight, TextEdit.apply(text, fix.edits()));
    assertFalse(session.checkSaved(tight, Sources.DISK, true, true, Progress.NONE).hasErrors());
  }

  @Test
  void aCutProvesThatNothingFitsAsOnTheCommandLine(@TempDir Path folder) {
    Path tight =
        new PlanFolder(folder)
            .write("tight.gnl", PlanFolder.change("maintain link eg\nlimit mlu 80%"));
    session.checkSaved(tight, Sources.DISK, true, false, Progress.NONE);
    runs.remove(0).perform(Progress.NONE);

    PlannedChange outcome =
        session.saved(tight).orElseThrow().changes().get(0).search().outcome().orElseThrow();
    assertEquals(Optional.of(1.0), outcome.cut().map(Cut::utilisation));
    assertTrue(outcome.impossible());
  }
}
