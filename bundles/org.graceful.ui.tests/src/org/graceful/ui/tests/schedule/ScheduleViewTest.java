package org.graceful.ui.tests.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.graceful.engine.Progress;
import org.graceful.importers.pipeline.ImportOptions;
import org.graceful.importers.pipeline.Importer;
import org.graceful.plans.imported.ImportPrinter;
import org.graceful.testing.Checkout;
import org.graceful.text.InputException;
import org.graceful.ui.Ids;
import org.graceful.ui.tests.harness.TestProject;
import org.graceful.ui.tests.harness.Texts;
import org.graceful.ui.tests.harness.Ui;
import org.graceful.ui.tests.harness.ViewProbe;
import org.graceful.ui.tests.harness.WorkbenchExtension;
import org.graceful.ui.workbench.PlanEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(WorkbenchExtension.class)
class ScheduleViewTest {
  private static final int WRITTEN = 1;
  private static final int WEIGHT = 2;
  private static final int COST = 3;
  private static final int MLU = 4;
  private static final int PEAK = 5;
  private static final int HOTTEST = 6;
  private static final int WARNINGS = 7;
  private static final int BEST = 8;
  private static final int BEST_COST = 9;
  private static final int WRITTEN_COLOUR = 0xE08A1E;
  private static final int BEST_COLOUR = 0x1565B0;
  private static final List<String> AS_WRITTEN =
      List.of("down link bc", "up link bc", "down link cf", "up link cf");

  private static PlanEditor openTable2(TestProject project) {
    project.addPaperExample();
    PlanEditor editor = project.open("table2.gnl");
    project.settle();
    return editor;
  }

  private static ViewProbe view() {
    return ViewProbe.activate(Ids.SCHEDULE_VIEW);
  }

  private static void pressAlt(ViewProbe view, int key) {
    Event event = new Event();
    event.stateMask = SWT.ALT;
    event.keyCode = key;
    view.table().notifyListeners(SWT.KeyDown, event);
  }

  private static List<String> stepsIn(PlanEditor editor) {
    return editor
        .document()
        .get()
        .lines()
        .map(String::strip)
        .filter(line -> line.matches("(down|up) link .*"))
        .toList();
  }

  @Test
  void showsTheWrittenOrderBesideTheBest(TestProject project) {
    openTable2(project);
    ViewProbe view = view();

    assertEquals(
        "splice, mean mlu: written 62.5% (breaks a limit) \u00b7 peak MLU 100% \u00b7 best 50% \u00b7 gain 20% \u00b7 proven \u00b7 not approved",
        view.banner().lines().findFirst().orElseThrow());
    assertTrue(view.banner().contains("keeps link bc down longer"), view.banner());
    assertEquals(AS_WRITTEN, view.column(WRITTEN));
    assertEquals(List.of("50%", "50%", "100%", "50%"), view.column(COST));
    assertEquals("e -> g", view.column(HOTTEST).get(2));
    assertEquals("over limit mlu 80%", view.column(WARNINGS).get(2).split(",")[0]);
    Event hover = new Event();
    Rectangle row = view.table().getItem(3).getBounds(WRITTEN);
    hover.x = row.x + 2;
    hover.y = row.y + 2;
    view.table().notifyListeners(SWT.MouseMove, hover);
    assertTrue(
        view.table().getToolTipText().contains("e -> g (eg) is at 100%, over limit mlu 80%"),
        view.table().getToolTipText());
    assertEquals(Set.copyOf(AS_WRITTEN), Set.copyOf(view.column(BEST)));
    assertEquals(List.of("50%", "50%", "50%", "50%"), view.column(BEST_COST));
  }

  @Test
  void showsTheMluBesideAnotherCost(TestProject project) {
    PlanEditor editor = openTable2(project);
    Texts.replace(editor, "mean mlu", "mean ft");
    project.save(editor);
    ViewProbe view = view();

    assertEquals(List.of("50%", "50%", "100%", "50%"), view.column(MLU));
    assertTrue(view.table().getColumn(MLU).getWidth() > 0);
    assertTrue(view.column(COST).stream().allMatch(cost -> Double.parseDouble(cost) >= 1));
  }

  @Test
  void chartsBothOrdersAndSelectsTheClickedStep(TestProject project) {
    openTable2(project);
    ViewProbe view = view();
    int belowKey = 2 * view.canvas().getFont().getFontData()[0].getHeight() + 6;
    List<Point> written =
        view.pixels(WRITTEN_COLOUR).stream().filter(at -> at.y > belowKey).toList();
    Point peak = Collections.min(written, Comparator.comparingInt(at -> at.y));
    List<Point> best = view.pixels(BEST_COLOUR).stream().filter(at -> at.y > belowKey).toList();

    assertFalse(best.isEmpty());
    assertTrue(
        best.stream().allMatch(at -> at.y > peak.y + 20), "the best order stays below the peak");
    view.mouse(SWT.MouseDown, peak);
    assertEquals(3, view.table().getSelectionIndex());
  }

  @Test
  void followsTheActiveEditorAndTheCaret(TestProject project) {
    PlanEditor table2 = openTable2(project);
    ViewProbe view = ViewProbe.show(Ids.SCHEDULE_VIEW);
    Texts.moveCaretTo(table2, "down link cf");
    assertEquals(3, view.table().getSelectionIndex());

    project.write(
        "both.gnl",
        project.read("table1.gnl")
            + project.read("table2.gnl").replace("import \"network.gnl\"", ""));
    PlanEditor both = project.open("both.gnl");
    view.waitForBanner("reweight, mean mlu: written 52.08%");
    Texts.moveCaretTo(both, "up link bc");
    view.waitForBanner("splice");
    assertEquals(2, view.table().getSelectionIndex());

    project.open("network.gnl");
    view.waitForBanner("holds no change");
    Ui.page().closeAllEditors(false);
    view.waitForBanner("Open a plan");
    assertEquals(0, view.table().getItemCount());
  }

  @Test
  void aDoubleClickGoesToTheLine(TestProject project) {
    PlanEditor editor = openTable2(project);
    ViewProbe view = view();
    view.select(4);
    view.table().notifyListeners(SWT.DefaultSelection, new Event());
    Ui.flush();

    assertEquals(Texts.offsetOf(editor, "up link cf"), editor.caret());
    assertSame(editor.editor(), Ui.page().getActivePart());
  }

  @Test
  void aKeyMovesTheStepInTheTextAndCostsFollowWithoutASave(TestProject project) {
    project.addPaperExample();
    PlanEditor editor = project.open("table1.gnl");
    project.settle();
    String original = editor.document().get();
    ViewProbe view = view();
    view.select(2);
    pressAlt(view, SWT.ARROW_UP);

    view.waitForBanner("written 47.92%");
    assertTrue(Texts.offsetOf(editor, "set d -> f") < Texts.offsetOf(editor, "set c -> e"));
    assertEquals(List.of("50%", "45.83%"), view.column(COST));
    assertEquals(1, view.table().getSelectionIndex());
    assertTrue(editor.editor().isDirty());
    assertFalse(view.banner().contains("Stale"));

    Ui.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(original, editor.document().get());
    view.waitForBanner("written 52.08%");
  }

  @Test
  void keysPressedFasterThanTheSimulationAreNotLost(TestProject project) {
    PlanEditor editor = openTable2(project);
    ViewProbe view = view();
    view.select(3);
    pressAlt(view, SWT.ARROW_UP);
    pressAlt(view, SWT.ARROW_UP);

    Ui.waitUntil("both moves", () -> view.column(WRITTEN).get(0).equals("down link cf"));
    assertEquals(
        List.of("down link cf", "down link bc", "up link bc", "up link cf"), stepsIn(editor));
    assertEquals(1, view.table().getSelectionIndex());
  }

  @Test
  void aLinkCannotBeMovedUpBeforeItIsDown(TestProject project) {
    PlanEditor editor = openTable2(project);
    ViewProbe view = view();
    view.select(2);
    view.press("Move Step Up");

    assertFalse(editor.editor().isDirty());
  }

  @Test
  void aDraggedStepTakesThePlaceThatItIsDroppedOn(TestProject project)
      throws ReflectiveOperationException {
    PlanEditor editor = openTable2(project);
    ViewProbe view = view();
    view.select(2);
    ((Widget) view.table().getData(DND.DRAG_SOURCE_KEY))
        .notifyListeners(DND.DragStart, dragEvent());
    Event drop = dragEvent();
    drop.item = view.table().getItem(4);
    ((Widget) view.table().getData(DND.DROP_TARGET_KEY)).notifyListeners(DND.Drop, drop);

    assertEquals(
        List.of("down link bc", "down link cf", "up link cf", "up link bc"), stepsIn(editor));
    view.waitForBanner("written 50%");
  }

  /** SWT keeps the class of these events to itself. */
  private static Event dragEvent() throws ReflectiveOperationException {
    Constructor<?> constructor =
        DND.class
            .getClassLoader()
            .loadClass("org.eclipse.swt.dnd.DNDEvent")
            .getDeclaredConstructor();
    constructor.setAccessible(true);
    return (Event) constructor.newInstance();
  }

  @Test
  void movingAStepWritesTheOrderBlockThatWasMissing(TestProject project) {
    project.addPaperExample();
    project.write("bare.gnl", project.read("table2.gnl").replaceAll("(?s)\n  order \\{.*?}\n", ""));
    PlanEditor editor = project.open("bare.gnl");
    project.settle();
    ViewProbe view = view();
    view.select(2);
    view.press("Move Step Down");

    assertEquals(
        List.of("down link bc", "down link cf", "up link bc", "up link cf"), stepsIn(editor));
    Ui.waitUntil("the new rows", () -> view.column(WRITTEN).equals(stepsIn(editor)));
  }

  @Test
  void applyingTheBestOrderIsOneStepOfTheUndoHistory(TestProject project) {
    PlanEditor editor = openTable2(project);
    String original = editor.document().get();
    ViewProbe view = view();
    assertEquals(
        "Apply Best Order: mean 62.5% -> 50%, peak 100% -> 50%",
        view.button("Apply Best Order").getToolTipText());

    view.press("Apply Best Order");
    view.waitForBanner("written 50%");
    assertFalse(view.button("Apply Best Order").isEnabled());

    Ui.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(original, editor.document().get());
  }

  @Test
  void aResultOlderThanTheTextIsStaleAndCannotEditIt(TestProject project) {
    PlanEditor editor = openTable2(project);
    ViewProbe view = view();
    Texts.replace(editor, "traffic even", "traffic shifted");
    String typed = editor.document().get();
    project.settle();

    assertTrue(view.banner().startsWith("Stale: the text has changed."), view.banner());
    assertFalse(view.button("Apply Best Order").isEnabled());
    view.select(3);
    pressAlt(view, SWT.ARROW_UP);
    Ui.run("org.graceful.ui.applyBestOrder");
    assertEquals(typed, editor.document().get());

    project.save(editor);
    assertFalse(view.banner().contains("Stale"));
    assertEquals("83.33%", view.column(COST).get(2));
  }

  @Test
  void anUnsavedImportMakesTheResultStale(TestProject project) {
    openTable2(project);
    PlanEditor network = project.open("network.gnl");
    Texts.replace(network, "a -> g 3G", "a -> g 1G");
    project.open("table2.gnl");
    ViewProbe view = view();
    view.waitForBanner("Stale: network.gnl has changed.");

    project.save(network);
    assertFalse(view.banner().contains("Stale"));
    assertEquals("66.67%", view.column(COST).get(2));
  }

  @Test
  void anIncompleteOrderHasNoCostsButABestOrder(TestProject project) {
    PlanEditor editor = openTable2(project);
    Texts.replace(editor, "    up link cf\n", "");
    project.save(editor);
    ViewProbe view = view();

    assertEquals(List.of("", "", "", ""), view.column(COST));
    view.press("Apply Best Order");
    view.waitForBanner("written 50%");
  }

  @Test
  void aBrokenChangeShowsItsErrorAndNotItsNeighboursCosts(TestProject project) {
    project.addPaperExample();
    String broken =
        project
            .read("table2.gnl")
            .replace("import \"network.gnl\"", "")
            .replace("traffic even", "traffic evn");
    project.write("both.gnl", project.read("table1.gnl") + broken);
    PlanEditor editor = project.open("both.gnl");
    project.settle();
    Texts.moveCaretTo(editor, "down link cf");
    ViewProbe view = view();

    assertTrue(view.banner().startsWith("Cannot be planned."), view.banner());
    assertEquals(0, view.table().getItemCount());
  }

  @Test
  void aPlanOutsideTheWorkspaceIsSolvedToo(@TempDir Path folder) throws IOException, CoreException {
    for (String name : List.of("network.gnl", "table1.gnl")) {
      Files.copy(Checkout.root().resolve("examples/paper/" + name), folder.resolve(name));
    }
    PlanEditor.open(Ui.page(), folder.resolve("table1.gnl"));
    ViewProbe view = ViewProbe.show(Ids.SCHEDULE_VIEW);
    view.waitForBanner("best 47.92%");

    Ui.run("org.graceful.ui.applyBestOrder");
    view.waitForBanner("written 47.92%");
  }

  @Test
  void showsWeightsOverloadsAndTheWorstFindingFirst(TestProject project) {
    project.addPaperExample();
    project.write(
        "heavy.gnl",
        project
                .read("table1.gnl")
                .replace("traffic shifted", "traffic heavy")
                .replace("limit mlu 55%", "report failures")
            + "traffic heavy for example { a -> g 7G  b -> g 3G }\n");
    project.open("heavy.gnl");
    project.settle();
    ViewProbe view = view();

    assertTrue(
        view.column(WEIGHT).stream().allMatch(cell -> cell.matches("\\d+ \u2192 \\d+")),
        view.column(WEIGHT)::toString);
    assertTrue(
        view.column(WARNINGS)
            .get(0)
            .matches("over capacity, a failure cuts off 7G, a failure gives .*"),
        view.column(WARNINGS)::toString);
    TableItem step = view.table().getItem(1);
    assertNotEquals(step.getBackground(WRITTEN), step.getBackground(COST));
  }

  @Test
  void aPeakInsideAStepHasItsColumnAndItsMap(TestProject project) throws InputException {
    project.copy(Checkout.root().resolve("examples/config-repo"));
    project.write(
        "network.gnl",
        new ImportPrinter(project.path("."))
            .networks(
                Importer.open(
                        List.of(project.path("configs"), project.path("busy-hour.csv")),
                        Progress.NONE)
                    .run(ImportOptions.ALL)));
    project.write(
        "plan.gnl",
        "import \"network.gnl\"\nchange c on backbone { traffic busy-hour maintain link ams1_lon1 }");
    project.open("plan.gnl");
    project.settle();
    ViewProbe view = view();
    ViewProbe map = ViewProbe.show(Ids.NETWORK_VIEW);

    view.select(1);
    map.press("Show the Peak");
    String atPeak = map.banner();
    map.press("Show the Peak");

    assertEquals(List.of("116%", "116%"), view.column(PEAK));
    assertTrue(
        atPeak.startsWith("Written order, inside step 1: drain") && atPeak.contains("MLU 116%"),
        atPeak);
  }

  @Test
  void namesAreNotCutOffInASmallWindow(TestProject project) {
    project.copy(Checkout.root().resolve("examples/abilene"));
    project.open("migration.gnl");
    project.settle();
    Shell shell = Ui.page().getWorkbenchWindow().getShell();
    Point size = shell.getSize();
    Table table = view().table();
    try {
      shell.setSize(1024, 700);
      Ui.waitUntil("the smaller window", () -> table.getSize().x <= 1024);
      GC gc = new GC(table);
      for (int column : List.of(WRITTEN, HOTTEST, BEST)) {
        view()
            .column(column)
            .forEach(
                name ->
                    assertTrue(gc.stringExtent(name).x < table.getColumn(column).getWidth(), name));
      }
      gc.dispose();
    } finally {
      shell.setSize(size);
    }
  }

  @Test
  void temporaryWeightsAreOfferedWhereNoOrderFits(TestProject project) {
    project.addPaperExample();
    project.write(
        "plan.gnl",
        "import \"network.gnl\"\nchange c on example {\n  traffic even\n  maintain link cf\n  limit mlu 80%\n}\n");
    PlanEditor editor = project.open("plan.gnl");
    ViewProbe view = view();
    view.waitForBanner("Plan > Add Temporary Weights");

    view.press("Add Temporary Weights");
    project.save(editor);

    assertTrue(editor.document().get().contains("  temporary "), editor.document().get());
    assertEquals(
        List.of("micro-loop"),
        project.markers("plan.gnl").stream()
            .map(marker -> marker.getAttribute("code", ""))
            .distinct()
            .toList());
  }
}
