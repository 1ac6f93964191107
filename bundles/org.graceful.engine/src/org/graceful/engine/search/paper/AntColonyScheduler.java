package org.graceful.engine.search.paper;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import org.graceful.engine.routing.Ticks;
import org.graceful.engine.routing.cache.JobSet;
import org.graceful.engine.search.Candidate;
import org.graceful.engine.search.Scheduler;
import org.graceful.engine.search.SchedulerResult;
import org.graceful.engine.search.SchedulerRun;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.StateScore;

/**
 * AOS: the paper's Algorithm 1, with {@link Ant} as Algorithm 2.
 *
 * <p>The paper leaves the first pheromone value open. It is 1 / (steps x the start order's cost),
 * as is usual for ant colony systems. Eq. 12 is applied to the pairs in the iteration's best order.
 */
public record AntColonyScheduler(AntColonyParameters parameters) implements Scheduler {

  @Override
  public SchedulerResult run(SchedulerRun search) {
    SchedulingProblem problem = search.problem();
    int size = problem.ordering().size();
    double[][] pheromone = new double[size][size];
    for (double[] row : pheromone) {
      Arrays.fill(row, deposit(problem, search.start()) / size);
    }
    VisitedStates visited = new VisitedStates();
    for (int iteration = 0; iteration < parameters.iterations(); iteration++) {
      problem
          .progress()
          .report("Running the ant colony", (double) iteration / parameters.iterations());
      Candidate best = search.offer(explore(search, pheromone, visited, iteration));
      int[] order = best.order();
      for (int step = 1; step < size; step++) {
        double[] row = pheromone[order[step - 1]];
        row[order[step]] =
            row[order[step]] * (1 - parameters.evaporation())
                + deposit(problem, best) * parameters.evaporation();
      }
    }
    return SchedulerResult.unproven("aco");
  }

  private Candidate explore(
      SchedulerRun search, double[][] pheromone, VisitedStates visited, int iteration) {
    Candidate[] found = new Candidate[parameters.ants()];
    search
        .workers()
        .run(
            found.length,
            (worker, ant) -> {
              Random random = search.random((long) iteration * found.length + ant);
              Function<JobSet, StateScore> reader =
                  state -> visited.read(state, search.probe(worker));
              int[] order = new Ant(search, reader, parameters, random).explore(pheromone);
              found[ant] = search.problem().evaluate(order, search.problem().read(order, reader));
            });
    return Arrays.stream(found).reduce(Candidate::orBetter).orElseThrow();
  }

  private static double deposit(SchedulingProblem problem, Candidate candidate) {
    return 1 / Math.max(problem.cost(candidate.score()), 1 / Ticks.PER_UNIT);
  }
}
