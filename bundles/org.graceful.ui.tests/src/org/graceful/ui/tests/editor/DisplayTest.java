package org.graceful.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.inlined.LineContentAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.PageBookView;
import org.graceful.dsl.source.SourceText;
import org.graceful.ui.editor.display.StepFigures;
import org.graceful.ui.tests.harness.TestProject;
import org.graceful.ui.tests.harness.Ui;
import org.graceful.ui.tests.harness.WorkbenchExtension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(WorkbenchExtension.class)
class DisplayTest {
  private static final List<String> ROLES =
      List.of("keyword", "declaration", "reference", "number", "string", "comment");

  private static RGB colour(String role) {
    return JFaceResources.getColorRegistry().getRGB("org.graceful.ui.colour." + role);
  }

  private static void awaitColour(Typist typist, String words, String role) {
    Ui.waitUntil(
        words + " as a " + role,
        () -> {
          StyleRange style =
              typist.viewer().getTextWidget().getStyleRangeAtOffset(typist.after(words) - 1);
          return style != null
              && style.foreground != null
              && style.foreground.getRGB().equals(colour(role));
        });
  }

  /** Each inline figure, after the text of its line. */
  private static List<String> figures(Typist typist) {
    SourceText source = new SourceText(typist.plan().path(), typist.text());
    SortedMap<Integer, String> found = new TreeMap<>();
    Consumer<ICodeMining> note =
        mining ->
            found.put(
                mining.getPosition().offset,
                source.text(source.locateLine(source.lineOf(mining.getPosition().offset))).strip()
                    + ": "
                    + mining.getLabel().strip());
    new StepFigures()
        .provideCodeMinings(typist.viewer(), new NullProgressMonitor())
        .join()
        .forEach(note);
    return List.copyOf(found.values());
  }

  private static long drawnFigures(Typist typist) {
    List<Annotation> all = new ArrayList<>();
    typist.viewer().getAnnotationModel().getAnnotationIterator().forEachRemaining(all::add);
    return all.stream()
        .filter(each -> each instanceof LineContentAnnotation && !each.isMarkedDeleted())
        .count();
  }

  private static List<String> rows(TreeItem... items) {
    return Arrays.stream(items).map(TreeItem::getText).toList();
  }

  @Test
  void wordsAreColouredByTheirRoleAlsoAfterAnEdit(TestProject project) {
    Typist typist = Typist.open(project, Typist.PLAN.replace("splice", "order"));
    awaitColour(typist, "change", "keyword");
    awaitColour(typist, "change order", "declaration");
    awaitColour(typist, "  order", "keyword");
    awaitColour(typist, "link bc", "reference");
    awaitColour(typist, "80", "number");
    awaitColour(typist, "network.gnl", "string");

    typist.replace("maintain link bc", "/* maintain link bc");
    awaitColour(typist, "up link cf", "comment");
  }

  @Test
  void bothThemesHaveReadableColours(TestProject project) {
    Typist typist = Typist.open(project, Typist.PLAN);
    IThemeEngine themes = PlatformUI.getWorkbench().getService(IThemeEngine.class);
    ITheme before = themes.getActiveTheme();
    RGB light = colour("keyword");
    ROLES.forEach(role -> assertTrue(contrast(colour(role), new RGB(255, 255, 255)) >= 4.5, role));
    try {
      themes.setTheme("org.eclipse.e4.ui.css.theme.e4_dark", false);
      Ui.waitUntil("the dark colours", () -> !colour("keyword").equals(light));
      awaitColour(typist, "change", "keyword");
      RGB background = typist.viewer().getTextWidget().getBackground().getRGB();
      ROLES.forEach(
          role ->
              assertTrue(contrast(colour(role), background) >= 4.5, role + " on " + background));
    } finally {
      themes.setTheme(before, false);
      Ui.flush();
    }
  }

  /** As the Web Content Accessibility Guidelines define it. */
  private static double contrast(RGB one, RGB other) {
    IntToDoubleFunction linear =
        value ->
            value <= 10 ? value / 255.0 / 12.92 : Math.pow((value / 255.0 + 0.055) / 1.055, 2.4);
    ToDoubleFunction<RGB> light =
        rgb ->
            0.05
                + 0.2126 * linear.applyAsDouble(rgb.red)
                + 0.7152 * linear.applyAsDouble(rgb.green)
                + 0.0722 * linear.applyAsDouble(rgb.blue);
    double ratio = light.applyAsDouble(one) / light.applyAsDouble(other);
    return Math.max(ratio, 1 / ratio);
  }

  @Test
  void errorsFollowTheTypingAndSimulationWaitsForTheSave(TestProject project) {
    Typist typist = Typist.open(project, Typist.PLAN);
    typist.awaitErrors("down link cf");
    assertTrue(typist.annotated("org.graceful.ui.savedProblem").contains("down link cf"));

    typist.replace("even", "evne");
    typist.awaitErrors("evne");
    Ui.waitUntil(
        "the underline",
        () -> typist.viewer().getTextWidget().getStyleRangeAtOffset(typist.after("evn")).underline);
    typist.replace("evne", "even");
    typist.replace("80%", "90%");
    typist.awaitErrors();
    project.save(typist.plan());
    typist.awaitErrors("down link cf");
  }

  @Test
  void eachStepShowsItsMluUntilTheTextOutrunsIt(TestProject project) {
    Typist typist = Typist.open(project, Typist.PLAN);
    Ui.waitUntil("the figures", () -> drawnFigures(typist) == 5);
    assertEquals(
        List.of(
            "order {: peak 100%, best 50%",
            "down link bc: MLU 50%",
            "up link bc: MLU 50%",
            "down link cf: MLU 100%",
            "up link cf: MLU 50%"),
        figures(typist));

    typist.replace("up link bc\n    down link cf", "down link cf\n    up link bc");
    Ui.waitUntil(
        "the new figures",
        () ->
            figures(typist).containsAll(List.of("down link cf: MLU 50%", "up link bc: MLU 100%")));
    typist.replace("even", "shifted");
    Ui.waitUntil("no figures", () -> drawnFigures(typist) == 0);
  }

  @Test
  void theOutlineFollowsTextAndCaretAndLeadsBack(TestProject project) throws PartInitException {
    Typist typist = Typist.open(project, Typist.PLAN);
    PageBookView view =
        (PageBookView)
            Ui.page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
    Tree tree = (Tree) view.getCurrentPage().getControl();
    Ui.waitUntil("the outline", () -> tree.getItemCount() == 2);
    assertEquals("splice  on example", tree.getItem(1).getText());
    assertEquals(
        List.of("maintain link bc", "maintain link cf", "limit mlu 80%", "order"),
        rows(tree.getItem(1).getItems()));

    typist.moveAfter("up link b");
    Ui.waitUntil(
        "the step at the caret", () -> rows(tree.getSelection()).equals(List.of("up link bc")));
    typist.replace("  limit", "  retire link df\n  limit");
    Ui.waitUntil("the new job", () -> tree.getItem(1).getItemCount() == 5);
    Event click = new Event();
    click.item = tree.getItem(1).getItem(3);
    tree.setSelection((TreeItem) click.item);
    tree.notifyListeners(SWT.Selection, click);
    Ui.waitUntil("the chosen line", () -> typist.selection().equals("limit mlu 80%"));
  }

  @Test
  void aFoldedBlockStaysFoldedWhileTheTextChanges(TestProject project) {
    Typist typist = Typist.open(project, Typist.PLAN);
    ProjectionAnnotationModel folds = typist.viewer().getProjectionAnnotationModel();
    Ui.waitUntil("the folds", () -> typist.annotated(ProjectionAnnotation.TYPE).size() == 2);
    folds
        .getAnnotationIterator(typist.after("  order") - "  order".length(), 1, false, true)
        .forEachRemaining(folds::collapse);
    assertFalse(typist.viewer().getTextWidget().getText().contains("down link"));

    typist.replace("// Two fibres.", "// Two\n// fibres.");
    Ui.waitUntil(
        "the comment's fold", () -> typist.annotated(ProjectionAnnotation.TYPE).size() == 3);
    assertFalse(typist.viewer().getTextWidget().getText().contains("down link"));
    assertTrue(typist.viewer().getTextWidget().getText().contains("limit mlu"));
  }

  @Test
  void theOtherMentionsOfANameAreMarked(TestProject project) {
    Typist typist = Typist.open(project, Typist.PLAN);
    typist.moveAfter("up link c");
    Ui.waitUntil(
        "the marks",
        () -> typist.annotated("org.eclipse.ui.genericeditor.text").equals(List.of("cf")));
  }
}
