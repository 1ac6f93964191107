package org.graceful.ide.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.graceful.dsl.source.TextEdit;
import org.graceful.ide.PlanFolder;
import org.graceful.plans.check.CheckedChange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewMaintenanceTest {
  @TempDir Path root;

  private String withLinkDf(String body) {
    PlanFolder folder = new PlanFolder(root);
    PlanFolder.Place plan = folder.mark(PlanFolder.change(body));
    CheckedChange change = folder.check(plan).changes().get(0);
    return TextEdit.apply(
        plan.text(),
        NewMaintenance.edits(change, change.change().network().link("df").orElseThrow()));
  }

  @Test
  void theJobGoesBelowTheLastOneAndItsComment() {
    assertEquals(
        PlanFolder.change("maintain link cf // first\nmaintain link df\nlimit mlu 200%"),
        withLinkDf("maintain link cf // first\nlimit mlu 200%"));
  }

  @Test
  void theFirstJobGoesBelowTheTraffic() {
    assertEquals(
        PlanFolder.change("maintain link df\nlimit mlu 200%"), withLinkDf("limit mlu 200%"));
  }

  @Test
  void itsStepsEndAWrittenOrder() {
    assertEquals(
        PlanFolder.change(
            "maintain link cf\nmaintain link df\norder {\n  down link cf\n  up link cf\n  down link df\n  up link df\n}"),
        withLinkDf("maintain link cf\norder {\n  down link cf\n  up link cf\n}"));
  }
}
