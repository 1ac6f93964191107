package org.graceful.cli.benchmark;

import static org.graceful.cli.benchmark.Bench.print;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.graceful.engine.GeneratedBackbone;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.change.Change;
import org.graceful.engine.schedule.PlanResult;
import org.graceful.engine.schedule.Planner;
import org.graceful.engine.schedule.SchedulingException;
import org.graceful.engine.schedule.SearchOptions;
import org.graceful.engine.schedule.Solver;
import org.graceful.testing.Checkout;

/**
 * Times the solvers beside the paper's methods, and prints the tables of
 * docs/development/performance.md. Arguments: a pattern for the rows to run, and the folder of
 * cases with its expected.tsv.
 */
public final class SolverBenchmark {
  private static final double NANOS = 1e9;
  private static final int CANCELS = 5;
  private static final long CANCEL_SPACING_NANOS = 330_000_000;

  private final Bench bench;

  private record Timed(PlanResult result, double seconds) {}

  private interface Input {
    Change change();
  }

  private SolverBenchmark(Bench bench) {
    this.bench = bench;
  }

  public static void main(String[] args) throws IOException, SchedulingException {
    Path cases =
        args.length > 1 ? Path.of(args[1]) : Checkout.root().resolveSibling("shared/cases");
    Bench bench = new Bench(args.length > 0 ? args[0] : "", cases);
    SolverBenchmark benchmark = new SolverBenchmark(bench);
    print(
        "Java %s, %d cores, %d MB of heap%n",
        Runtime.version(), SearchOptions.DEFAULT.threads(), Runtime.getRuntime().maxMemory() >> 20);
    if (Files.isDirectory(cases)) {
      benchmark.knownCases();
    } else {
      print("No reference cases in %s: only generated networks are timed.%n", cases);
    }
    benchmark.generatedCases();
    benchmark.largestJobs();
    new FailureCost(bench).run();
    SearchQuality quality = new SearchQuality(bench);
    quality.temporaryWeights();
    quality.lowestPeaks();
    quality.means();
  }

  private void knownCases() throws IOException, SchedulingException {
    print(
        "| case | baseline | per state | baseline time | `auto` | ratio | cost | against best known |");
    print("| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: |");
    for (String[] row : bench.rows("expected.tsv", each -> each[0])) {
      Change change = bench.load(row[0]);
      Timed timed = solve(change, Solver.AUTO);
      Baseline baseline =
          "yes".equals(row[5]) ? Baseline.optimal(change) : Baseline.antColony(change);
      print(
          "| %s | %s | %.0f us | %,.1f s | %.2f s | %,.0f | %.6f | %+.2f%%%s |",
          row[0].replace(".gnl", "").replace("_mean_mlu", ""),
          baseline.method(),
          baseline.secondsPerState() * 1e6,
          baseline.seconds(),
          timed.seconds(),
          baseline.seconds() / timed.seconds(),
          timed.result().cost(),
          Math.round(1e4 * (timed.result().cost() / Double.parseDouble(row[4]) - 1)) / 100.0,
          timed.result().proven() ? ", proven" : "");
    }
    print("%nBaseline times are extrapolated from a sample of states.%n");
  }

  private void generatedCases() throws SchedulingException {
    print("| generated network | baseline | baseline time | `auto` | ratio | gain over listed |");
    print("| --- | --- | ---: | ---: | ---: | ---: |");
    for (int[] size : new int[][] {{25, 22, 0}, {25, 0, 13}, {80, 100, 0}}) {
      String name =
          String.format(
              Locale.ROOT, "%d routers, %d weights, %d maintenances", size[0], size[1], size[2]);
      if (bench.wants("generated " + name)) {
        Change change = GeneratedBackbone.change(size[0], size[1], size[2]);
        Timed timed = solve(change, Solver.AUTO);
        Baseline baseline =
            timed.result().proven() ? Baseline.optimal(change) : Baseline.antColony(change);
        double listed = new Assessor(change, Progress.NONE).assess(change.listedOrder()).cost();
        print(
            "| %s | %s | %,.1f s | %.2f s | %,.0f | %.1f%% |",
            name,
            baseline.method(),
            baseline.seconds(),
            timed.seconds(),
            baseline.seconds() / timed.seconds(),
            100 * (1 - timed.result().cost() / listed));
      }
    }
    print("");
  }

  private void largestJobs() throws SchedulingException {
    print("| job | solver | time | gain over listed | proven | simulating it | slowest cancel |");
    print("| --- | --- | ---: | ---: | --- | ---: | ---: |");
    if (bench.hasCases()) {
      large("att, 26 weight changes", Solver.EXACT, () -> firstJobs("att/lwrs50_mean_mlu.gnl", 26));
      large("att, 17 maintenances", Solver.EXACT, () -> firstJobs("att/lms22_mean_mlu.gnl", 17));
    }
    large("1,000 routers, 50 steps", Solver.AUTO, () -> GeneratedBackbone.change(1000, 40, 5));
  }

  private void large(String name, Solver solver, Input input) throws SchedulingException {
    if (!bench.wants(name)) {
      return;
    }
    Change change = input.change();
    Timed timed = solve(change, solver);
    long start = System.nanoTime();
    double listed = new Assessor(change, Progress.NONE).assess(change.listedOrder()).cost();
    double simulating = (System.nanoTime() - start) / NANOS;
    double slowestCancel = 0;
    for (int i = 0; i < CANCELS; i++) {
      slowestCancel =
          Math.max(slowestCancel, secondsToStop(change, solver, (i + 1) * CANCEL_SPACING_NANOS));
    }
    print(
        "| %s | `%s` | %.1f s | %.1f%% | %s | %.2f s | %.0f ms |",
        name,
        solver.keyword(),
        timed.seconds(),
        100 * (1 - timed.result().cost() / listed),
        timed.result().proven() ? "yes" : "no",
        simulating,
        1000 * slowestCancel);
  }

  private static double secondsToStop(Change change, Solver solver, long afterNanos)
      throws SchedulingException {
    long cancelAt = System.nanoTime() + afterNanos;
    try {
      Planner.plan(
          change,
          change.listedOrder(),
          SearchOptions.DEFAULT.withSolver(solver),
          () -> System.nanoTime() - cancelAt > 0);
    } catch (CancellationException expected) {
      return (System.nanoTime() - cancelAt) / NANOS;
    }
    return Math.max(0, System.nanoTime() - cancelAt) / NANOS;
  }

  private static Timed solve(Change change, Solver solver) throws SchedulingException {
    long start = System.nanoTime();
    PlanResult result = Bench.plan(change, SearchOptions.DEFAULT.withSolver(solver));
    return new Timed(result, (System.nanoTime() - start) / NANOS);
  }

  private Change firstJobs(String name, int count) {
    Change whole = bench.load(name);
    return Change.of(name, whole.network(), List.of(whole.traffic().get(0)))
        .with(Change.JOBS, whole.jobs().subList(0, count))
        .with(Change.OBJECTIVE, whole.objective());
  }
}
