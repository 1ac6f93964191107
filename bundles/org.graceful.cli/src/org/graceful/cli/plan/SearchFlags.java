package org.graceful.cli.plan;

import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.graceful.cli.console.CommandException;
import org.graceful.engine.schedule.AntColonyOverrides;
import org.graceful.engine.schedule.SearchOptions;
import org.graceful.engine.schedule.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that steer the search. */
final class SearchFlags {
  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      completionCandidates = SolverNames.class,
      description = {
        "${COMPLETION-CANDIDATES}. The default, auto, proves the best order where it can and"
            + " searches where it cannot."
      })
  private String solver = Solver.AUTO.keyword();

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the random searches.")
  private @Nullable Long seed;

  @Option(
      names = "--effort",
      paramLabel = "X",
      description = "Let auto do X times its usual work, such as 0.1 or 10.")
  private double effort = 1;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Search for up to this long, such as 30s. The result may then vary.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads for the search; all cores by default. The result is the same.")
  private @Nullable Integer threads;

  @Option(names = "--ants", paramLabel = "N", description = "aco: ants in each iteration.")
  private @Nullable Integer ants;

  @Option(names = "--iterations", paramLabel = "N", description = "aco: iterations (l_max).")
  private @Nullable Integer iterations;

  @Option(
      names = "--beta",
      paramLabel = "X",
      description = "aco: weight of a step's own cost against the pheromone.")
  private @Nullable Double beta;

  @Option(
      names = "--evaporation",
      paramLabel = "X",
      description = "aco: evaporation factor (e_f), 0 to 1.")
  private @Nullable Double evaporation;

  @Option(
      names = "--greediness",
      paramLabel = "X",
      description = "aco: chance of taking the best-looking step (q0), 0 to 1.")
  private @Nullable Double greediness;

  static final class SolverNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Solver.values()).map(Solver::keyword).iterator();
    }
  }

  SearchOptions options() throws CommandException {
    Solver chosen =
        Solver.byKeyword(solver.toLowerCase(Locale.ROOT))
            .orElseThrow(
                () ->
                    CommandException.badCall(
                        "--solver is one of %s, not '%s'"
                            .formatted(String.join(", ", new SolverNames()), solver)));
    require(effort > 0 && Double.isFinite(effort), "--effort must be a number above 0");
    SearchOptions options =
        SearchOptions.DEFAULT.withSolver(chosen).withEffort(effort).withAntColony(colony(chosen));
    if (seed != null) {
      options = options.withSeed(seed);
    }
    if (timeLimit != null) {
      options = options.withTimeLimit(timeLimit);
    }
    if (threads != null) {
      require(threads >= 1 && threads <= MOST_THREADS, "--threads must be 1 to " + MOST_THREADS);
      options = options.withThreads(threads);
    }
    return options;
  }

  private AntColonyOverrides colony(Solver chosen) throws CommandException {
    require(
        chosen == Solver.ACO
            || Stream.<@Nullable Number>of(ants, iterations, beta, evaporation, greediness)
                .allMatch(Objects::isNull),
        "--ants, --iterations, --beta, --evaporation and --greediness need --solver aco");
    require(ants == null || ants >= 1, "--ants must be at least 1");
    require(iterations == null || iterations >= 1, "--iterations must be at least 1");
    require(beta == null || beta >= 0 && Double.isFinite(beta), "--beta must be 0 or more");
    require(isShare(evaporation), "--evaporation must be 0 to 1");
    require(isShare(greediness), "--greediness must be 0 to 1");
    return new AntColonyOverrides(ants, beta, evaporation, greediness, iterations);
  }

  private static boolean isShare(@Nullable Double value) {
    return value == null || value >= 0 && value <= 1;
  }

  private static void require(boolean holds, String message) throws CommandException {
    if (!holds) {
      throw CommandException.badCall(message);
    }
  }
}
