package org.graceful.ide.navigation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graceful.dsl.source.Location;
import org.graceful.engine.Progress;
import org.graceful.ide.PlanFolder;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NavigationTest {
  @TempDir private Path root;

  private Optional<String> jump(String marked) {
    PlanFolder folder = new PlanFolder(root);
    PlanFolder.Place place = folder.mark(marked);
    return DeclarationTarget.at(
            folder.plans().understand(place.file(), place.text()), place.offset())
        .map(NavigationTest::describe);
  }

  private static String describe(Location place) {
    return place.file().getFileName() + ":" + place.line() + ":" + place.column();
  }

  @Test
  void aNameLeadsToItsDeclarationInAnImportedFileDespiteABrokenLine() {
    assertEquals(Optional.of("paper.gnl:5:8"), jump(PlanFolder.change("limit\nmaintain link bc|")));
  }

  @Test
  void anImportLeadsToItsFile() {
    assertEquals(Optional.of("paper.gnl:1:1"), jump("import \"pa|per.gnl\""));
  }

  @Test
  void keywordsUnknownNamesAndMissingFilesLeadNowhere() {
    assertEquals(Optional.empty(), jump(PlanFolder.change("main|tain link bc")));
    assertEquals(Optional.empty(), jump(PlanFolder.change("maintain link z|z")));
    assertEquals(Optional.empty(), jump("import \"gone|.gnl\""));
    assertEquals(Optional.empty(), jump("|"));
  }

  @Test
  void usesAreFoundInEveryPlanButNotForANamesake() throws IOException {
    PlanFolder folder = new PlanFolder(root);
    PlanFolder.Place place = folder.mark(PlanFolder.change("maintain link b|c"));
    folder.write(
        "sub/other.gnl", PlanFolder.change("maintain link bc").replace("paper", "../paper"));
    folder.write("twin.gnl", PlanFolder.PAPER);
    folder.write(
        ".hidden/old.gnl", PlanFolder.change("maintain link bc").replace("paper", "../paper"));
    Mention subject = Mention.at(folder.check(place).document(), place.offset()).orElseThrow();
    assertEquals(
        List.of("paper.gnl:5:8", "plan.gnl:4:17", "other.gnl:4:17"),
        new Uses(folder.plans(), subject, PlanFiles.below(root, Assertions::fail, Progress.NONE))
            .locations().stream().map(NavigationTest::describe).toList());
  }
}
