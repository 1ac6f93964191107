package org.graceful.ide.problems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.ide.PlanFolder;
import org.graceful.plans.check.Depth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VisibleProblemsTest {
  @TempDir private Path root;

  private List<String> codes(PlanFolder folder, String text) {
    return VisibleProblems.of(folder.plans(), folder.check(folder.mark(text)), Depth.FULL).stream()
        .filter(Diagnostic::isError)
        .map(problem -> problem.code().id())
        .toList();
  }

  @Test
  void whatABrokenStatementDeclaresOrDoesIsNotMissed() {
    PlanFolder folder = new PlanFolder(root);
    assertEquals(
        List.of("syntax-error"),
        codes(folder, PlanFolder.METRO.replace("link C1 lon-core1 --", "link C1 lon-core1 ?")));
    assertEquals(
        List.of("syntax-error"),
        codes(
            folder, PlanFolder.change("maintain ? bc\norder {\n  down link bc\n  up link bc\n}")));
    assertEquals(
        List.of("syntax-error"),
        codes(
            folder,
            "import \"metro.gnl\"\n"
                + PlanFolder.change("maintain link bc").replace("import", "imprt")));
  }

  @Test
  void anotherChangeKeepsItsSimulatedErrors() {
    assertEquals(
        List.of("limit-exceeded", "syntax-error"),
        codes(
                new PlanFolder(root),
                PlanFolder.change("maintain link cf\nlimit mlu 80%")
                    + "change other on example {\n  traffic ?\n}\n")
            .stream()
            .distinct()
            .toList());
  }

  @Test
  void aSyntaxErrorInAnImportHidesNoErrorOfTheImporter() {
    PlanFolder folder = new PlanFolder(root);
    folder.write("paper.gnl", PlanFolder.PAPER.replace("link df d --", "link df d ?"));
    assertEquals(
        List.of("broken-import", "unknown-name"),
        codes(folder, PlanFolder.change("maintain link df\nmaintain link zz")));
  }

  @Test
  void aLimitErrorHasOneLineAndItsPathsApart() {
    PlanFolder folder = new PlanFolder(root);
    Diagnostic error =
        folder
            .check(folder.mark(PlanFolder.change("maintain link cf\nlimit mlu 80%")))
            .diagnostics()
            .get(0);
    assertEquals(
        "Step 1 (down link cf): e -> g (eg) is at 100%, over limit mlu 80%.", error.headline());
    assertEquals(List.of("b -> g moves 3G from [b, c, f, g] to [b, c, e, g]."), error.details());
  }

  @Test
  void aNameThatReadsLikeAMessageDoesNotCutTheHeadline() {
    PlanFolder folder = new PlanFolder(root);
    Diagnostic error =
        folder
            .check(folder.mark(PlanFolder.change("maintain link \"x. Cause: y\"")))
            .diagnostics()
            .get(0);
    assertTrue(error.headline().contains("x. Cause: y"), error.headline());
  }
}
