package org.graceful.engine.search.anneal;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.assess.HiddenLoad;
import org.graceful.engine.routing.flow.LoadVector;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.Score;
import org.graceful.engine.search.StateScore;
import org.graceful.engine.search.StateScorer;
import org.jspecify.annotations.Nullable;

/**
 * The part of a {@link RoutingChain}'s order that one thread changes in a round. Its first and last
 * state stay as they are.
 */
final class Stretch {
  private static final double BLOCK_CHANCE = 0.6;
  private static final int LONGEST_BLOCK = 6;
  private static final double FOCUS_CHANCE = 0.97;

  /** Blocks take more work, and help less towards a target. */
  private static final double FOCUSED_BLOCK_CHANCE = 0.4;

  private static final double WORK_PER_MOVE = 500;

  private final SchedulingProblem problem;
  private final ScoredStates known;
  private final Random random;
  private final BlockMove move;
  private final RoutedOrder order;

  private int from;
  private int to;
  private int[] overloaded = {};
  private long moves;

  /** The best that this round has seen: operations, and the state after each. */
  private int[] bestOperations = {};

  private int[] bestStates = {};
  private StateScore[] bestScores = {};
  private @Nullable Score best;

  Stretch(SchedulingProblem problem, long seed) {
    this.problem = problem;
    known = new ScoredStates(problem);
    random = new Random(seed);
    order = new RoutedOrder(problem.ordering(), known);
    move = new BlockMove(order, known, random);
  }

  /** Takes over these positions of the whole order. */
  void cover(int[] operations, int first, int end) {
    order.replace(operations);
    from = first;
    to = end;
  }

  void route() {
    known.makeRoom();
    order.route(from, to);
    best = null;
    review();
  }

  /** Makes moves for that much work, and returns their number. */
  int anneal(RoundParameters parameters, double work) {
    route();
    double end = work() + work;
    long before = moves;
    while (to - from > 1 && work() < end) {
      problem.progress().checkCancelled();
      moves++;
      if (tryMove(parameters)) {
        review();
      }
    }
    return (int) (moves - before);
  }

  /** Most moves head for a state above the target, if there is one. */
  private boolean tryMove(RoundParameters parameters) {
    int size = to - from;
    double blockChance = overloaded.length > 0 ? FOCUSED_BLOCK_CHANCE : BLOCK_CHANCE;
    int length = random.nextDouble() < blockChance ? 2 + random.nextInt(LONGEST_BLOCK - 1) : 1;
    length = Math.min(length, size - 1);
    int first;
    boolean later;
    if (overloaded.length > 0 && random.nextDouble() < FOCUS_CHANCE) {
      int focus = overloaded[random.nextInt(overloaded.length)];
      int position = StepSelection.near(focus, size, random);
      later = position <= focus;
      first = Math.max(0, Math.min(size - length, later ? position + 1 - length : position));
    } else {
      first = random.nextInt(size - length + 1);
      later = random.nextBoolean();
    }
    return later
        ? move.make(from + first, from + first + length, to, parameters)
        : move.make(from + first + length, from + first, from, parameters);
  }

  private void review() {
    int[] operations = order.operations(from, to);
    StateScore[] scores = new StateScore[to - from];
    int[] above = new int[scores.length];
    int count = 0;
    for (int step = 0; step < scores.length; step++) {
      scores[step] = known.score(order.state(from + step + 1));
      if (scores[step].overload() > 0) {
        above[count++] = step;
      }
    }
    overloaded = Arrays.copyOf(above, count);
    Score score = problem.score(operations, scores);
    if (best == null || score.compareTo(best) < 0) {
      best = score;
      bestOperations = operations;
      bestScores = scores;
      bestStates = order.statesAfter(from, to);
    }
  }

  void copyInto(int[] operations) {
    System.arraycopy(order.operations(from, to), 0, operations, from, to - from);
  }

  void copyBestInto(int[] operations, StateScore[] scores) {
    System.arraycopy(bestOperations, 0, operations, from, to - from);
    System.arraycopy(bestScores, 0, scores, from, to - from);
  }

  Stream<EvaluatedStep> bestSteps() {
    return IntStream.range(0, to - from)
        .mapToObj(
            step ->
                new EvaluatedStep(
                    bestOperations[step],
                    problem.ordering().down(known.inEffect(bestStates[step])),
                    known.loads(bestStates[step]),
                    bestScores[step],
                    HiddenLoad.NONE));
  }

  LoadVector firstLoads() {
    return known.loads(order.state(from));
  }

  Stream<LoadVector> overloadedStates() {
    return Arrays.stream(overloaded).mapToObj(step -> known.loads(order.state(from + step + 1)));
  }

  void scoreBy(StateScorer scorer) {
    known.scoreBy(scorer);
  }

  double work() {
    return known.work() + moves * WORK_PER_MOVE;
  }
}
