package org.graceful.ui.tests.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.graceful.engine.routing.Loads;
import org.graceful.figures.UtilisationBand;
import org.graceful.testing.Checkout;
import org.graceful.text.spelling.Units;
import org.graceful.ui.Ids;
import org.graceful.ui.tests.harness.TestProject;
import org.graceful.ui.tests.harness.Texts;
import org.graceful.ui.tests.harness.Ui;
import org.graceful.ui.tests.harness.ViewProbe;
import org.graceful.ui.tests.harness.WorkbenchExtension;
import org.graceful.ui.workbench.PlanEditor;
import org.graceful.ui.workbench.PlanSelection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What the views show while files are broken, other editors are in front, or room is short. */
@ExtendWith(WorkbenchExtension.class)
class MapSteadinessTest {
  private static final String PLAN =
      """
      network net {
        protocol ospf
        router a
        router b
        link one a -- b capacity 10G weight 1
        link two a -- b capacity 10G weight 2
      }
      traffic busy for net from "busy.csv"
      traffic calm for net { a -> b 1G }
      change work on net {
        traffic busy
        maintain link one
      }
      """;

  private static PlanEditor open(TestProject project) {
    project.write("busy.csv", "from,to,mbps\na,b,4000\n");
    project.write("plan.gnl", PLAN);
    PlanEditor editor = project.open("plan.gnl");
    project.settle();
    return editor;
  }

  @Test
  void theViewsStayOnThePlanWhileItsTableIsEditedAndABadCellIsMarkedThere(TestProject project)
      throws CoreException {
    open(project);
    ViewProbe map = ViewProbe.show(Ids.NETWORK_VIEW);
    IFile csv = project.project().getFile("busy.csv");
    ITextEditor table = (ITextEditor) IDE.openEditor(Ui.page(), csv);
    IDocument cells = table.getDocumentProvider().getDocument(table.getEditorInput());

    cells.set("from,to,mbps\na,b,6000\n");
    table.doSave(new NullProgressMonitor());
    map.waitForBanner("plan.gnl: Before the change\nMLU 60%");
    ViewProbe.show(Ids.SCHEDULE_VIEW).waitForBanner("plan.gnl: work, risk: written 60%");

    cells.set("from,to,mbps\na,b,lots\n");
    table.doSave(new NullProgressMonitor());
    project.settle();
    assertTrue(
        map.banner().startsWith("Stale: ") && map.banner().contains("MLU 60%"),
        "not the other traffic: " + map.banner());
    IMarker[] markers = csv.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
    assertEquals(
        List.of(2),
        Arrays.stream(markers).map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0)).toList());

    cells.set("from,to,mbps\na,b,5000\n");
    table.doSave(new NullProgressMonitor());
    project.settle();
    assertEquals(0, csv.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO).length);
  }

  @Test
  void aSyntaxErrorGreysTheLastGoodMapAndHidesNoOtherError(TestProject project) {
    PlanEditor editor = open(project);
    ViewProbe map = ViewProbe.show(Ids.NETWORK_VIEW);
    assertFalse(map.pixels(UtilisationBand.LIGHT.rgb()).isEmpty());

    Texts.replace(editor, "router b", "router b ?");
    Texts.replace(editor, "traffic busy\n", "traffic bussy\n");
    project.save(editor);

    assertTrue(
        map.banner().startsWith("Stale: line 4 has an error.") && map.banner().contains("MLU 40%"),
        map.banner());
    assertEquals(List.of(), map.pixels(UtilisationBand.LIGHT.rgb()));
    map.placeOf("link one");
    assertEquals(
        List.of("syntax-error", "unknown-name"),
        project.markers("plan.gnl").stream()
            .map(marker -> marker.getAttribute(Ids.MARKER_CODE, ""))
            .toList());
  }

  @Test
  void anotherPlansMapIsGoneAtOnce(TestProject project) {
    project.addPaperExample();
    open(project);
    ViewProbe map = ViewProbe.show(Ids.NETWORK_VIEW);
    List<String> captions = new ArrayList<>();
    PlanSelection selection = PlanSelection.of(Ui.page().getWorkbenchWindow());
    Shell owner = new Shell();
    selection.addListener(
        owner,
        () ->
            selection
                .focus()
                .filter(focus -> focus.editor().path().endsWith("network.gnl"))
                .ifPresent(focus -> captions.add(map.banner())));

    project.open("network.gnl");
    map.waitForBanner("Network example");
    owner.dispose();

    assertFalse(captions.isEmpty());
    assertTrue(
        captions.stream().noneMatch(caption -> caption.contains("MLU 40%")), captions::toString);
  }

  @Test
  void aMenuTakesTheTooltipAway(TestProject project) {
    open(project);
    ViewProbe map = ViewProbe.show(Ids.NETWORK_VIEW);
    map.mouse(SWT.MouseMove, map.placeOf("link one"));
    assertNotNull(map.canvas().getToolTipText());

    map.canvas()
        .getShell()
        .getMenuBar()
        .getItem(0)
        .getMenu()
        .notifyListeners(SWT.Show, new Event());

    assertNull(map.canvas().getToolTipText());
    MenuItem item = map.canvas().getShell().getMenuBar().getItem(0).getMenu().getItem(0);
    item.setToolTipText("What the label says");
    item.notifyListeners(SWT.Arm, new Event());
    assertNull(item.getToolTipText());
    map.canvas()
        .getShell()
        .getMenuBar()
        .getItem(0)
        .getMenu()
        .notifyListeners(SWT.Hide, new Event());
  }

  @Test
  void theFullestLinksGetTheirFiguresWhereThereIsNoRoomOnTheLine(TestProject project) {
    project.copy(Checkout.root().resolve("examples/abilene"));
    project.open("migration.gnl");
    ViewProbe map = ViewProbe.show(Ids.NETWORK_VIEW);
    project.settle();
    ViewProbe.show(Ids.SCHEDULE_VIEW).select(4);

    List<String> figures = map.spoken().lines().filter(label -> label.endsWith("%")).toList();

    Loads loads =
        project
            .result("migration.gnl")
            .changes()
            .get(0)
            .written()
            .orElseThrow()
            .steps()
            .get(3)
            .loads();
    List<String> fullest =
        loads.state().network().channels().stream()
            .map(loads::utilisation)
            .sorted(Comparator.reverseOrder())
            .limit(4)
            .map(share -> Units.decimal(100 * share, 0) + "%")
            .toList();
    assertEquals(
        fullest,
        figures.stream()
            .limit(4)
            .map(label -> label.substring(label.lastIndexOf(' ') + 1))
            .toList());
  }

  @Test
  void aLargeNetworkOpensOnWhatTheChangeTouches(TestProject project) {
    StringBuilder plan = new StringBuilder("network grid {\nprotocol ospf\n");
    for (int i = 0; i < 225; i++) {
      plan.append("router r%s at %s, %s\n".formatted(i, i / 15, i % 15));
      if (i > 0) {
        plan.append(
            "link l%1$s r%2$s -- r%1$s capacity 1G weight 1\n"
                .formatted(i, i % 15 == 0 ? i - 15 : i - 1));
      }
    }
    project.write(
        "grid.gnl",
        plan
            + "}\ntraffic t for grid { r0 -> r1 1M }\nchange c on grid { traffic t maintain link l200 }\n");
    project.open("grid.gnl");
    ViewProbe map = ViewProbe.show(Ids.NETWORK_VIEW);
    project.settle();

    List<String> names = map.spoken().lines().toList();
    assertTrue(
        names.containsAll(List.of("r199", "r200", "r185")) && !names.contains("r0"),
        names::toString);

    Ui.find(map.content(), Text.class).setText("r17");
    assertTrue(map.spoken().lines().anyMatch("r16"::equals), "the search moves the map");
    Ui.find(map.content(), Text.class).setText("");
  }

  @Test
  void trafficThatChangesExitShowsOnTheMapAndInTheSchedule(TestProject project) {
    project.write(
        "exits.gnl",
        """
      network n {
        protocol ospf
        router a  router near  router far
        link an a -- near capacity 10G weight 1
        link af a -- far capacity 10G weight 5
        link nf near -- far capacity 10G weight 9
        destination transit at near, far
      }
      traffic t for n { a -> transit 3G }
      change c on n { traffic t  maintain link an }
      """);
    project.open("exits.gnl");
    project.settle();
    ViewProbe schedule = ViewProbe.show(Ids.SCHEDULE_VIEW);
    schedule.select(1);
    project.settle();

    assertTrue(
        ViewProbe.show(Ids.NETWORK_VIEW)
            .spoken()
            .contains("3G to transit leaves at far instead of near"));
    assertTrue(
        Ui.rows(schedule.table()).get(1).contains("traffic changes exit"),
        Ui.rows(schedule.table())::toString);
  }
}
