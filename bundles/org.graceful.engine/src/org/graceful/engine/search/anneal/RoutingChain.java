package org.graceful.engine.search.anneal;

import java.util.List;
import java.util.Random;
import org.graceful.engine.routing.cache.RoutingMemo;
import org.graceful.engine.routing.flow.LoadVector;
import org.graceful.engine.search.SchedulerRun;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.StateScore;
import org.graceful.engine.search.StateScorer;

/**
 * A chain of {@link BlockMove}s, which route every state that they price. Being exact, it can be
 * run far warmer than an {@link EstimatingChain}, and so gets over much higher barriers. It has two
 * {@link Stretch}es, which two threads can change side by side.
 */
abstract sealed class RoutingChain implements MarkovChain permits SplitChain, ReplicatedChain {
  private static final double STATES_PER_ROUND = 250;

  /** With fewer, a cut would leave nothing to move. */
  private static final int FEWEST_STEPS = 3;

  /** The share of the steps that may take something down or bring it up. */
  private static final double MOST_MAINTENANCE = 0.25;

  final SchedulingProblem problem;
  final List<Stretch> stretches;

  private final SchedulerRun search;
  private final EvaluatedOrder start;

  RoutingChain(SchedulerRun search, int[] order, Random random) {
    this.search = search;
    problem = search.problem();
    stretches =
        List.of(new Stretch(problem, random.nextLong()), new Stretch(problem, random.nextLong()));
    Stretch whole = stretches.get(0);
    whole.cover(order, 0, order.length);
    whole.route();
    start = bestOf(List.of(whole));
  }

  /**
   * Whether it does better on the problem than an {@link EstimatingChain}. It cannot move both
   * halves of a maintenance at once, and knows nothing of the deferred limits or the time out of
   * service.
   */
  static boolean suits(SchedulingProblem problem, boolean deferred) {
    int steps = problem.ordering().size();
    int maintenances = problem.ordering().maintenanceCount();
    return !deferred
        && steps >= FEWEST_STEPS
        && RoutingMemo.canHold(problem.model(), steps)
        && 2 * maintenances <= (problem.minimisesRisk() ? 0 : MOST_MAINTENANCE * steps);
  }

  @Override
  public final EvaluatedOrder start() {
    return start;
  }

  /** That order, unless the best that these stretches have seen make up a better one. */
  final EvaluatedOrder betterOf(EvaluatedOrder known, List<Stretch> parts) {
    int[] operations = new int[known.steps().size()];
    StateScore[] scores = new StateScore[operations.length];
    parts.forEach(part -> part.copyBestInto(operations, scores));
    return problem.score(operations, scores).compareTo(known.score()) < 0 ? bestOf(parts) : known;
  }

  private EvaluatedOrder bestOf(List<Stretch> parts) {
    return new EvaluatedOrder(
        problem, parts.get(0).firstLoads(), parts.stream().flatMap(Stretch::bestSteps).toList());
  }

  @Override
  public final List<LoadVector> overloadedStates() {
    return stretches.stream().flatMap(Stretch::overloadedStates).toList();
  }

  @Override
  public final void scoreBy(StateScorer scorer) {
    stretches.forEach(stretch -> stretch.scoreBy(scorer));
  }

  @Override
  public final double work() {
    return stretches.get(0).work() + stretches.get(1).work();
  }

  /** Returns the number of moves made. */
  final int annealStretches(RoundParameters parameters) {
    double work = STATES_PER_ROUND * problem.work().perMemoisedState();
    int[] moves = new int[stretches.size()];
    search
        .workers()
        .run(moves.length, (worker, i) -> moves[i] = stretches.get(i).anneal(parameters, work));
    return moves[0] + moves[1];
  }
}
