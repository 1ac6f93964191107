package org.graceful.cli.benchmark;

import java.util.List;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Limit;
import org.graceful.engine.schedule.SchedulingException;
import org.graceful.engine.schedule.SearchOptions;

/** What the failure analysis adds to checking and planning on the largest reference network. */
record FailureCost(Bench bench) {
  private static final String CASE = "sprint/lwrs12_mean_mlu.gnl";
  private static final int ROUNDS = 3;
  private static final double FAILURE_LIMIT = 1.5;

  private interface Work {
    void on(Change change) throws SchedulingException;
  }

  void run() throws SchedulingException {
    if (bench.hasCases() && bench.wants("failures sprint")) {
      Change plain = bench.load(CASE);
      bench.heading(List.of(CASE), "sprint/lwrs12", "without failures", "with them", "ratio");
      row(
          "simulating, `report failures`",
          plain,
          plain.with(Change.REPORTS_FAILURES, true),
          change -> new Assessor(change, Progress.NONE).assess(change.listedOrder()));
      row(
          "searching, `limit failure mlu 150%`",
          plain,
          plain.with(Change.LIMITS, List.of(new Limit.FailureMlu(FAILURE_LIMIT))),
          change -> Bench.plan(change, SearchOptions.DEFAULT));
    }
  }

  private static void row(String name, Change plain, Change withFailures, Work work)
      throws SchedulingException {
    double without = quickest(plain, work);
    double with = quickest(withFailures, work);
    Bench.print("| %s | %.2f s | %.2f s | %.1f |", name, without, with, with / without);
  }

  private static double quickest(Change change, Work work) throws SchedulingException {
    double quickest = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      work.on(change);
      quickest = Math.min(quickest, Bench.secondsSince(start));
    }
    return quickest;
  }
}
