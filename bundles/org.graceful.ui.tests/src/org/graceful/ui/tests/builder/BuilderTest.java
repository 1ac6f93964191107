package org.graceful.ui.tests.builder;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.ui.Ids;
import org.graceful.ui.plugin.GracefulPlugin;
import org.graceful.ui.tests.harness.TestProject;
import org.graceful.ui.tests.harness.Texts;
import org.graceful.ui.tests.harness.Ui;
import org.graceful.ui.tests.harness.ViewProbe;
import org.graceful.ui.tests.harness.WorkbenchExtension;
import org.graceful.ui.workbench.PlanEditor;
import org.graceful.ui.workspace.PlanNature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(WorkbenchExtension.class)
class BuilderTest {
  private static final String NETWORK =
      """
      network pair {
        protocol ospf
        router a
        router b
        link one a -- b capacity 10G weight 1
        link two a -- b capacity 10G weight 1
      }
      traffic day for pair from "day.csv"
      """;

  private static String plan(String imported) {
    return """
        import "%s"
        change work on pair {
          traffic day
          maintain link one
          limit mlu 80%%
        }
        """
        .formatted(imported);
  }

  private static String table(int gigabits) {
    return "from,to,rate\na,b," + gigabits + "G\n";
  }

  private static void addPair(TestProject project, String folder) {
    project.write(folder + "network.gnl", NETWORK);
    project.write(folder + "day.csv", table(4));
  }

  private static double bestCost(TestProject project, String plan) {
    return project.result(plan).changes().get(0).best().orElseThrow().mean();
  }

  @Test
  void markersSitOnTheTokenAndCarryTheDiagnosticsCode(TestProject project) {
    addPair(project, "");
    String text = plan("network.gnl").replace("link one", "link onw");
    project.write("work.gnl", text);
    project.settle();

    IMarker marker = project.markers("work.gnl").get(0);
    assertEquals(
        "onw",
        text.substring(
            marker.getAttribute(IMarker.CHAR_START, 0), marker.getAttribute(IMarker.CHAR_END, 0)));
    assertEquals(4, marker.getAttribute(IMarker.LINE_NUMBER, 0));
    assertEquals(IMarker.SEVERITY_ERROR, marker.getAttribute(IMarker.SEVERITY, 0));
    assertEquals(Code.UNKNOWN_NAME.id(), marker.getAttribute(Ids.MARKER_CODE, ""));
  }

  @Test
  void aChangedTrafficTableOrImportSolvesTheClosedPlanAgain(TestProject project) {
    addPair(project, "");
    project.write("work.gnl", plan("network.gnl"));
    project.settle();
    assertEquals(List.of(), project.markers("work.gnl"));

    project.write("day.csv", table(9));
    project.settle();
    assertFalse(project.markers("work.gnl").isEmpty());
    assertEquals((0.9 + 0.45) / 2, bestCost(project, "work.gnl"), 1e-9);

    project.write("network.gnl", NETWORK.replace("10G", "20G"));
    project.settle();
    assertEquals(List.of(), project.markers("work.gnl"));
    assertEquals((0.45 + 0.225) / 2, bestCost(project, "work.gnl"), 1e-9);
  }

  @Test
  void anImportThatAppearsOrVanishesIsNoticed(TestProject project) throws CoreException {
    project.write("work.gnl", plan("net/network.gnl"));
    project.settle();
    assertFalse(project.markers("work.gnl").isEmpty());

    addPair(project, "net/");
    project.settle();
    assertEquals(List.of(), project.markers("work.gnl"));

    project.project().getFolder("net").delete(true, null);
    project.settle();
    assertFalse(project.markers("work.gnl").isEmpty());
    assertEquals(
        Optional.empty(), GracefulPlugin.get().session().saved(project.path("net/network.gnl")));
  }

  @Test
  void anInputInAnotherProjectIsFollowed(TestProject topology, TestProject changes) {
    addPair(topology, "");
    changes.write("work.gnl", plan("../" + topology.project().getName() + "/network.gnl"));
    changes.settle();
    assertEquals(List.of(), changes.markers("work.gnl"));

    topology.write("day.csv", table(9));
    changes.settle();
    assertFalse(changes.markers("work.gnl").isEmpty());
  }

  @Test
  void anInputOutsideTheWorkspaceIsCaughtUpWith(TestProject project, @TempDir Path outside)
      throws IOException {
    Files.writeString(outside.resolve("network.gnl"), NETWORK);
    Files.writeString(outside.resolve("day.csv"), table(4));
    project.write(
        "work.gnl",
        plan(
            IPath.fromPath(project.path("").relativize(outside))
                .append("network.gnl")
                .toPortableString()));
    project.settle();
    assertEquals(List.of(), project.markers("work.gnl"));

    Files.writeString(outside.resolve("day.csv"), table(12));
    GracefulPlugin.get().analysis().catchUp();
    project.settle();
    assertFalse(project.markers("work.gnl").isEmpty());
  }

  @Test
  void amongTwoHundredPlansOnlyTheAffectedAreSolvedAgain(TestProject project) throws CoreException {
    addPair(project, "east/");
    addPair(project, "west/");
    List<String> plans =
        IntStream.range(0, 200)
            .mapToObj(i -> (i < 5 ? "east/" : "west/") + "plan" + i + ".gnl")
            .toList();
    ResourcesPlugin.getWorkspace()
        .run(monitor -> plans.forEach(name -> project.write(name, plan("network.gnl"))), null);
    project.settle();
    assertEquals(
        Set.of("west/plan77.gnl"),
        touchedBy(
            project,
            () -> project.write("west/plan77.gnl", plan("network.gnl").replace("80%", "70%"))));
    assertEquals(
        Set.of(), touchedBy(project, () -> project.write("west/notes.txt", "no plan needs this")));

    Set<String> east = new HashSet<>(plans.subList(0, 5));
    east.add("east/network.gnl");
    assertEquals(east, touchedBy(project, () -> project.write("east/day.csv", table(6))));
    assertEquals(0.45, bestCost(project, "east/plan4.gnl"), 1e-9);
  }

  /** The files for which any check or search reported. */
  private static Set<String> touchedBy(TestProject project, Runnable save) {
    Set<String> touched = ConcurrentHashMap.newKeySet();
    Consumer<Path> listener =
        plan -> touched.add(IPath.fromPath(project.path("").relativize(plan)).toPortableString());
    GracefulPlugin.get().session().addListener(listener);
    try {
      save.run();
      project.settle();
    } finally {
      GracefulPlugin.get().session().removeListener(listener);
    }
    return touched;
  }

  @Test
  void theNextBuildFinishesWhatACancelledOneLeft(TestProject project) throws CoreException {
    addPair(project, "");
    project.write("first.gnl", plan("network.gnl"));
    project.write("second.gnl", plan("network.gnl"));
    project.settle();
    IProgressMonitor cancelled = new NullProgressMonitor();
    Consumer<Path> cancelAfterFirst = plan -> cancelled.setCanceled(true);

    ResourcesPlugin.getWorkspace()
        .run(
            monitor -> {
              project.write("day.csv", table(9));
              GracefulPlugin.get().session().addListener(cancelAfterFirst);
              assertThrows(
                  OperationCanceledException.class,
                  () ->
                      project
                          .project()
                          .build(IncrementalProjectBuilder.INCREMENTAL_BUILD, cancelled));
              GracefulPlugin.get().session().removeListener(cancelAfterFirst);
              assertEquals(List.of(), project.markers("second.gnl"));
              project.project().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
              assertFalse(project.markers("second.gnl").isEmpty());
            },
            null);
  }

  @Test
  void theNatureBringsMarkersAndTakesThemAway(TestProject project) throws CoreException {
    project.addPaperExample();
    project.settle();
    assertFalse(project.markers("table2.gnl").isEmpty());

    PlanNature.set(project.project(), false);
    project.settle();
    assertEquals(List.of(), project.markers("table2.gnl"));
    assertEquals(0, project.project().getDescription().getBuildSpec().length);

    ViewProbe.activate(Ids.SCHEDULE_VIEW);
    Ui.page()
        .showView(IPageLayout.ID_PROJECT_EXPLORER)
        .getSite()
        .getSelectionProvider()
        .setSelection(new StructuredSelection(project.project()));
    Ui.run("org.graceful.ui.enableNature");
    Ui.waitUntil("the marker", () -> !project.markers("table2.gnl").isEmpty());
  }

  @Test
  void aPlanFromWindowsIsShownAndSavedWithoutLoss(TestProject project) throws IOException {
    addPair(project, "");
    String text = ("// Z\u00fcrich\n" + plan("network.gnl")).replace("\n", "\r\n");
    Map<String, Function<String, byte[]>> encodings =
        Map.of(
            "ansi.gnl",
            each -> each.getBytes(Charset.forName("windows-1252")),
            "marked.gnl",
            each -> ("\ufeff" + each).getBytes(StandardCharsets.UTF_8),
            "unicode.gnl",
            each -> ("\ufeff" + each).getBytes(StandardCharsets.UTF_16LE),
            "big-endian.gnl",
            each -> ("\ufeff" + each).getBytes(StandardCharsets.UTF_16BE),
            "widest.gnl",
            each -> ("\ufeff" + each).getBytes(Charset.forName("UTF-32LE")));
    for (Map.Entry<String, Function<String, byte[]>> encoding : encodings.entrySet()) {
      String name = encoding.getKey();
      project.write(name, encoding.getValue().apply(text));
      PlanEditor editor = project.open(name);
      assertEquals(text, editor.document().get(), name);

      Texts.replace(editor, "80%", "70%");
      project.save(editor);
      assertEquals(editor.document().get(), project.result(name).text(), name);
      // Eclipse keeps an encoding whose byte-order mark it knows, and otherwise saves as UTF-8.
      String edited = text.replace("80%", "70%");
      byte[] expected =
          Set.of("ansi.gnl", "widest.gnl").contains(name)
              ? edited.getBytes(StandardCharsets.UTF_8)
              : encoding.getValue().apply(edited);
      assertArrayEquals(expected, Files.readAllBytes(project.path(name)), name);
    }
  }
}
