package org.graceful.ui.tests.builder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.graceful.ide.session.ChangeResult;
import org.graceful.ide.session.SearchState;
import org.graceful.ui.Ids;
import org.graceful.ui.preferences.SearchPreferences;
import org.graceful.ui.results.PlanJob;
import org.graceful.ui.tests.harness.TestProject;
import org.graceful.ui.tests.harness.Texts;
import org.graceful.ui.tests.harness.Ui;
import org.graceful.ui.tests.harness.ViewProbe;
import org.graceful.ui.tests.harness.WorkbenchExtension;
import org.graceful.ui.workbench.PlanEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(WorkbenchExtension.class)
class BackgroundSearchTest {
  private static final int ROUTERS = 24;

  /** An effort that outlasts any test here, yet finds a first better order soon. */
  private static final int LONG = 400;

  /** A ring with chords and 48 new weights: too many to prove an order. */
  private static String largeChange() {
    Random random = new Random(1);
    StringBuilder network = new StringBuilder("network ring {\n  protocol ospf\n");
    StringBuilder traffic = new StringBuilder("traffic day for ring {\n");
    StringBuilder weights = new StringBuilder("weights next for ring {\n");
    for (int from = 0; from < ROUTERS; from++) {
      network.append("  router r" + from + "\n");
      for (int hop : List.of(1, 5)) {
        int to = (from + hop) % ROUTERS;
        network.append(
            "  link l"
                + from
                + "-"
                + to
                + " r"
                + from
                + " -- r"
                + to
                + " capacity 40G weight 10\n");
        weights.append("  r" + from + " -> r" + to + " weight " + (11 + random.nextInt(20)) + "\n");
      }
      for (int hop : List.of(3, 7, 11, 14)) {
        traffic.append(
            "  r"
                + from
                + " -> r"
                + (from + hop) % ROUTERS
                + " "
                + (100 + random.nextInt(3000))
                + "M\n");
      }
    }
    return "change large on ring {\n  traffic day\n  migrate to next\n  minimize mean mlu\n}\n"
        + String.join("}\n", network, traffic, weights, "");
  }

  private static PlanEditor openLargeChange(TestProject project, int effortPercent) {
    InstanceScope.INSTANCE
        .getNode(Ids.PLUGIN)
        .putInt(SearchPreferences.EFFORT_PERCENT, effortPercent);
    project.write("large.gnl", largeChange());
    return project.open("large.gnl");
  }

  private static Optional<Job> solve() {
    return Arrays.stream(Job.getJobManager().find(PlanJob.FAMILY))
        .filter(job -> job.getName().equals("Solving large") && job.getState() == Job.RUNNING)
        .findFirst();
  }

  private static ChangeResult result(TestProject project, String plan) {
    return project.result(plan).changes().get(0);
  }

  @Test
  void writtenCostsShowAtOnceAndTheBestOrderImprovesUntilStopped(TestProject project) {
    openLargeChange(project, LONG);
    ViewProbe view = ViewProbe.show(Ids.SCHEDULE_VIEW);
    view.waitForBanner("searching");
    assertEquals(2 * ROUTERS, view.column(3).stream().filter(cost -> cost.endsWith("%")).count());

    view.waitForBanner("gain ");
    Ui.waitUntil("a better order", () -> result(project, "large.gnl").better().isPresent());
    assertTrue(view.banner().contains("searching"), view.banner());

    view.press("Stop Search");
    project.settle();
    assertTrue(view.banner().contains("search stopped"), view.banner());
    assertTrue(view.button("Apply Best Order").isEnabled());
  }

  @Test
  void aSecondSaveCancelsTheFirstSolve(TestProject project) {
    PlanEditor editor = openLargeChange(project, LONG);
    ViewProbe view = ViewProbe.show(Ids.SCHEDULE_VIEW);
    view.waitForBanner("searching");
    Ui.waitUntil("the solve", () -> solve().isPresent());

    Job first = solve().orElseThrow();

    Texts.replace(editor, "migrate to next", "maintain link l0-1");
    project.save(editor);

    assertEquals(IStatus.CANCEL, first.getResult().getSeverity());
    assertEquals(List.of("down link l0-1", "up link l0-1"), view.column(8));
    assertTrue(result(project, "large.gnl").search().proven());
  }

  @Test
  void aLongSearchDoesNotHoldUpAnotherPlan(TestProject project) {
    openLargeChange(project, LONG);
    ViewProbe view = ViewProbe.show(Ids.SCHEDULE_VIEW);
    view.waitForBanner("searching");

    project.addPaperExample();
    project.open("table2.gnl");
    view.waitForBanner("best 50%");
    assertEquals(SearchState.Status.RUNNING, result(project, "large.gnl").search().status());
  }

  @Test
  void searchingLongerNeverLosesTheBestOrderSoFar(TestProject project) {
    openLargeChange(project, 1);
    ViewProbe view = ViewProbe.show(Ids.SCHEDULE_VIEW);
    project.settle();
    ChangeResult quick = result(project, "large.gnl");
    assertTrue(view.banner().contains("not proven"), view.banner());

    view.press("Search Longer");
    project.settle();

    ChangeResult longer = result(project, "large.gnl");
    assertNotSame(quick.search().outcome().orElseThrow(), longer.search().outcome().orElseThrow());
    assertTrue(longer.best().orElseThrow().cost() <= quick.best().orElseThrow().cost());
  }

  @Test
  void withoutSolvingOnSaveOnlyTheWrittenOrderIsChecked(TestProject project) {
    InstanceScope.INSTANCE.getNode(Ids.PLUGIN).putBoolean(SearchPreferences.SOLVE_ON_SAVE, false);
    project.addPaperExample();
    project.open("table2.gnl");
    ViewProbe view = ViewProbe.show(Ids.SCHEDULE_VIEW);
    project.settle();
    assertTrue(view.banner().contains("not searched"), view.banner());
    assertFalse(project.markers("table2.gnl").isEmpty());

    Ui.run("org.graceful.ui.searchLonger");
    view.waitForBanner("best 50%");
  }
}
