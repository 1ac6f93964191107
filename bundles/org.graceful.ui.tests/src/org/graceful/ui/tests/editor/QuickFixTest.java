package org.graceful.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRulerExtension;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.graceful.engine.assess.Severity;
import org.graceful.ui.Ids;
import org.graceful.ui.editor.display.ProblemAnnotation;
import org.graceful.ui.tests.harness.TestProject;
import org.graceful.ui.tests.harness.Ui;
import org.graceful.ui.tests.harness.WorkbenchExtension;
import org.graceful.ui.workbench.PlanEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(WorkbenchExtension.class)
class QuickFixTest {
  private static final String EFFECT =
      ": peak 100% -> 50%, out of service 24 min -> 36 min, mean 62.5% -> 50%";
  private static final String BEST =
      Typist.PLAN.replace(
          "up link bc\n    down link cf\n    up link cf",
          "down link cf\n    up link cf\n    up link bc");

  /** Presses Ctrl+1 after the words, and takes the fix with that label. */
  private static List<String> fix(Typist typist, String words, String label) {
    typist.moveAfter(words);
    Table list = typist.popUp(ISourceViewer.QUICK_ASSIST, "");
    List<String> labels = Typist.entries(list);
    assertTrue(labels.contains(label), labels.toString());
    Typist.choose(list, labels.indexOf(label));
    return labels;
  }

  @Test
  void theBestOrderIsOfferedOnceAndUndoneInOneStep(TestProject project) {
    Typist typist = Typist.open(project, Typist.PLAN);
    List<String> labels = fix(typist, "down link c", "Apply the best order" + EFFECT);
    assertEquals(labels.stream().distinct().toList(), labels);
    assertEquals(BEST, typist.text());
    typist.awaitErrors();
    typist.viewer().doOperation(ITextOperationTarget.UNDO);
    assertEquals(Typist.PLAN, typist.text());
  }

  @Test
  void aClickOnTheLightBulbListsTheFixes(TestProject project) {
    Typist typist = Typist.open(project, Typist.PLAN);
    typist.awaitErrors("down link cf");
    typist.viewer().getTextWidget().notifyListeners(SWT.FocusIn, new Event());
    Ui.flush();
    ITextEditor editor = typist.plan().editor();
    int y = typist.viewer().getTextWidget().getLocationAtOffset(typist.after("down link c")).y;
    ((IVerticalRulerExtension) editor.getAdapter(IVerticalRulerInfo.class))
        .setLocationOfLastMouseButtonActivity(0, y + 1);
    editor.getAction(ITextEditorActionConstants.RULER_CLICK).run();
    Typist.choose(Typist.listWith("Apply the best order"), 0);
    assertEquals(BEST, typist.text());
  }

  @Test
  void oneStepMovesToItsBestPlace(TestProject project) {
    Typist typist = Typist.open(project, Typist.PLAN);
    fix(typist, "up link bc", "Move 'up link bc' to step 4" + EFFECT);
    assertEquals(BEST, typist.text());
  }

  @Test
  void aMissingStepIsAddedToUnsavedText(TestProject project) {
    Typist typist = Typist.open(project, Typist.PLAN);
    typist.replace("    up link cf\n", "");
    fix(typist, "  order", "Add 'up link cf': peak 100%, mean 62.5% (errors remain)");
    assertEquals(Typist.PLAN, typist.text());
  }

  @Test
  void aSurplusStepIsDropped(TestProject project) {
    Typist typist =
        Typist.open(
            project, BEST.replace("    up link cf\n", "    up link cf\n    down link fg\n"));
    fix(typist, "link fg", "Drop the surplus step: peak 50%, mean 50%");
    assertEquals(BEST, typist.text());
  }

  @Test
  void aMisspeltNameIsCorrected(TestProject project) {
    Typist typist = Typist.open(project, BEST);
    typist.replace("even", "evne");
    fix(typist, "evne", "Change to even: peak 50%, mean 50%");
    assertEquals(BEST, typist.text());
  }

  @Test
  void viaIsAdded(TestProject project) {
    String text =
        """
        network n {
          protocol ospf
          router a  router b
          link one a -- b capacity 1G weight 1
          link two a -- b capacity 1G weight 1
        }
        weights w for n { a -> b weight 2 }
        """;
    Typist typist = Typist.open(project, text);
    fix(typist, "a -> ", "Add via two: errors 1 -> 0");
    assertEquals(text.replace("-> b", "-> b via two"), typist.text());
  }

  @Test
  void theProblemsViewFixesAPlanThatIsNotOpen(TestProject project) {
    project.addPaperExample();
    project.write("plan.gnl", Typist.PLAN);
    project.settle();
    IMarker error =
        project.markers("plan.gnl").stream()
            .filter(marker -> marker.getAttribute(Ids.MARKER_CODE, "").equals("limit-exceeded"))
            .findFirst()
            .orElseThrow();
    assertTrue(IDE.getMarkerHelpRegistry().hasResolutions(error));
    IMarkerResolution best = IDE.getMarkerHelpRegistry().getResolutions(error)[0];
    assertEquals("Apply the best order" + EFFECT, best.getLabel());

    best.run(error);
    project.save(PlanEditor.active().orElseThrow());
    assertEquals(BEST, project.read("plan.gnl"));
    assertFalse(error.exists());
  }

  @Test
  void aFixForAnOlderTextChangesNothing(TestProject project) {
    Typist typist = Typist.open(project, Typist.PLAN);
    IMarker error =
        project.markers("plan.gnl").stream()
            .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
            .findFirst()
            .orElseThrow();
    IMarkerResolution best = IDE.getMarkerHelpRegistry().getResolutions(error)[0];
    typist.replace("Two", "Both");
    best.run(error);
    assertEquals(Typist.PLAN.replace("Two", "Both"), typist.text());
  }

  @Test
  void anErrorThatNoOrderCuresHasNoLightBulbAndTakesOneLine(TestProject project) {
    Typist typist =
        Typist.open(
            project,
            "import \"network.gnl\"\nchange c on example {\n  traffic even\n  maintain link cf\n  limit mlu 80%\n  report failures\n  avoid temporary weights on router b, router c, router d, router e, router f\n}\n");
    typist.awaitErrors("maintain link cf");

    assertTrue(
        project.result("plan.gnl").checked().diagnostics().stream()
            .anyMatch(note -> note.severity() == Severity.INFO));
    assertEquals(
        List.of("Step 1 (down link cf): e -> g (eg) is at 100%, over limit mlu 80%."),
        project.markers("plan.gnl").stream()
            .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
            .toList());
    assertFalse(IDE.getMarkerHelpRegistry().hasResolutions(project.markers("plan.gnl").get(0)));
    typist
        .viewer()
        .getAnnotationModel()
        .getAnnotationIterator()
        .forEachRemaining(
            each ->
                assertFalse(each instanceof ProblemAnnotation problem && problem.isQuickFixable()));
  }
}
