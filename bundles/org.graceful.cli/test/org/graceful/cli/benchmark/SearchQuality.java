package org.graceful.cli.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graceful.engine.GeneratedMigration;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Assessor;
import org.graceful.engine.assess.Failure;
import org.graceful.engine.assess.FailureAnalysis;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.Objective;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.schedule.SchedulingException;
import org.graceful.engine.schedule.SearchOptions;
import org.graceful.engine.temporary.Relief;
import org.graceful.engine.temporary.ReliefPlanner;

/** The tables of docs/development/performance.md that say how good a search's answers are. */
final class SearchQuality {
  private static final int SEEDS = 8;
  private static final int MIGRATIONS = 20;
  private static final double LONG_EFFORT = 20;

  /** A peak within this factor of the best known counts as reached. */
  private static final double CLOSE = 1.01;

  private static final List<Objective> OBJECTIVES =
      List.of(
          Objective.MEAN_MLU,
          new Objective(Objective.Aggregate.MEAN, Metric.FT),
          new Objective(Objective.Aggregate.PEAK, Metric.FT),
          Objective.RISK);

  private final Bench bench;

  SearchQuality(Bench bench) {
    this.bench = bench;
  }

  void temporaryWeights() throws IOException, SchedulingException {
    List<String[]> rows =
        new ArrayList<>(bench.rows("relief.tsv", row -> "relief " + row[0] + " " + row[1]));
    bench.heading(rows, "maintained link", "no weight", "one", "two", "three", "time for three");
    for (String[] row : rows) {
      Change known = bench.firstCaseOn(row[0]);
      relieve(
          row[0] + " " + row[1],
          known,
          known.network().link(row[1]).orElseThrow(),
          most -> " (" + percent(Double.parseDouble(row[2 + most])) + ")");
    }
    if (bench.hasCases() && bench.wants("relief sprint")) {
      Change known = bench.firstCaseOn("sprint");
      Failure worst =
          FailureAnalysis.of(known, Progress.NONE).all(new NetworkState(known.network())).stream()
              .filter(failure -> failure.cutOff() == 0)
              .max(Comparator.comparingDouble(Failure::mlu))
              .orElseThrow();
      relieve("sprint " + worst.failed().name(), known, worst.failed(), most -> "");
    }
  }

  private void relieve(String name, Change known, Equipment target, IntFunction<String> baseline)
      throws SchedulingException {
    Change change =
        known
            .with(Change.JOBS, List.of(new Maintain(target)))
            .with(Change.OBJECTIVE, Objective.RISK)
            .with(Change.LIMITS, List.of());
    Assessment without = new Assessor(change, Progress.NONE).assess(change.listedOrder());
    List<String> cells = new ArrayList<>(List.of(name, percent(without.peakMlu())));
    long start = 0;
    for (int most = 1; most <= ReliefPlanner.OFFERED; most++) {
      start = System.nanoTime();
      cells.add(
          percent(
                  new ReliefPlanner(SearchOptions.DEFAULT, Progress.NONE)
                      .choose(without, most)
                      .map(Relief::order)
                      .orElse(without)
                      .peakMlu())
              + baseline.apply(most));
    }
    Bench.print("| %s | %.2f s |", String.join(" | ", cells), Bench.secondsSince(start));
  }

  void lowestPeaks() throws IOException, SchedulingException {
    List<String[]> rows = bench.rows("peaks.tsv", row -> "peaks " + row[0]);
    bench.heading(
        rows,
        "case",
        "best known",
        "first release",
        "seeds 1 to 8",
        "within 1%",
        "objectives that fit",
        "time");
    for (String[] row : rows) {
      Change change = bench.load(row[0]);
      double best = Double.parseDouble(row[2]);
      long start = System.nanoTime();
      double[] peaks = new double[SEEDS];
      for (int seed = 1; seed <= SEEDS; seed++) {
        peaks[seed - 1] = Bench.plan(change, SearchOptions.DEFAULT.withSeed(seed)).cost();
      }
      double seconds = Bench.secondsSince(start) / SEEDS;
      int fitting = 0;
      for (Objective objective : OBJECTIVES) {
        fitting +=
            Bench.plan(
                        change
                            .with(Change.OBJECTIVE, objective)
                            .with(Change.LIMITS, List.of(new Limit.Mlu(CLOSE * best))),
                        SearchOptions.DEFAULT)
                    .feasible()
                ? 1
                : 0;
      }
      Arrays.sort(peaks);
      Bench.print(
          "| %s | %s | %+.1f%% | %+.1f%% to %+.1f%% | %d of %d | %d of %d | %.1f s |",
          row[0].replace("_peak_mlu.gnl", ""),
          percent(best),
          above(Double.parseDouble(row[1]), best),
          above(peaks[0], best),
          above(peaks[SEEDS - 1], best),
          Arrays.stream(peaks).filter(peak -> peak <= CLOSE * best).count(),
          SEEDS,
          fitting,
          OBJECTIVES.size(),
          seconds);
    }
  }

  /** The search was tuned on seeds above 100. */
  void means() throws SchedulingException {
    List<Integer> seeds =
        IntStream.rangeClosed(1, MIGRATIONS)
            .filter(seed -> bench.wants("means %02d".formatted(seed)))
            .boxed()
            .toList();
    bench.heading(
        seeds, "migration", "weights", "listed", "default effort", "20 times", "above that");
    DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
    for (int seed : seeds) {
      Change change = GeneratedMigration.change(seed, Objective.MEAN_MLU);
      double usual = Bench.plan(change, SearchOptions.DEFAULT).cost();
      double thorough = Bench.plan(change, SearchOptions.DEFAULT.withEffort(LONG_EFFORT)).cost();
      gaps.accept(above(usual, thorough));
      Bench.print(
          "| %d | %d | %s | %s | %s | %+.2f%% |",
          seed,
          change.jobs().size(),
          percent(new Assessor(change, Progress.NONE).assess(change.listedOrder()).cost()),
          percent(usual),
          percent(thorough),
          above(usual, thorough));
    }
    if (!seeds.isEmpty()) {
      Bench.print("%nOn average %+.2f%%, and at worst %+.2f%%.", gaps.getAverage(), gaps.getMax());
    }
  }

  private static double above(double value, double reference) {
    return 100 * (value / reference - 1);
  }

  private static String percent(double fraction) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * fraction);
  }
}
