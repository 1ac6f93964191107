package org.graceful.engine.search.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.routing.cache.JobSet;
import org.graceful.engine.routing.flow.LoadVector;
import org.graceful.engine.rules.OrderPrefix;
import org.graceful.engine.search.SchedulerRun;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.StateScorer;

/**
 * A chain that estimates most states, and so gets far with few routed ones.
 *
 * <p>A round's moves are drawn side by side against the same order. Their most promising
 * reorderings that do not overlap are then routed, side by side too, and accepted by the Metropolis
 * rule. So one chain uses many threads.
 */
final class EstimatingChain implements MarkovChain {
  private static final int GUESSED_MOVES = 16;
  private static final int ROUTED_MOVES = 4;
  private static final int SHIFTS = 2;

  private static final double WORK_OF_FORGETTING = 50_000;

  /** Routed moves alone can find steps that help each other. They get this share of the work. */
  private static final double ROUTED_SHARE = 0.35;

  private final SchedulerRun search;
  private final SchedulingProblem problem;
  private final Random random;
  private final ScoreCache memory = new ScoreCache();
  private final EvaluatedOrder start;
  private StateScorer scorer;
  private EvaluatedOrder current;
  private double work;
  private double routedWork;
  private double shiftWork;

  /** One of a round's tasks. */
  private interface Task<I, O> {
    O run(I input, MoveEvaluator evaluator);
  }

  private record Move(StepSelection selection, long seed) {}

  EstimatingChain(SchedulerRun search, int[] order, Random random, boolean deferred) {
    this.search = search;
    problem = search.problem();
    this.random = random;
    scorer = problem.scorer();
    LoadVector initial = search.probe(0).loads(new JobSet(problem.ordering().jobCount())).copy();
    current = new EvaluatedOrder(problem, initial, List.of());
    Reordering whole = Reordering.of(order);
    List<EvaluatedStep> steps =
        inParallel(
                List.of(whole),
                (proposal, evaluator) ->
                    route(proposal, evaluator, deferred, (step, index) -> true))
            .get(0);
    current = current.with(steps);
    start = current;
    work = 0;
  }

  @Override
  public EvaluatedOrder start() {
    return start;
  }

  @Override
  public EvaluatedOrder betterOr(EvaluatedOrder known) {
    return known.orBetter(current);
  }

  @Override
  public List<LoadVector> overloadedStates() {
    return Arrays.stream(overloadedSteps())
        .mapToObj(step -> current.steps().get(step).loads())
        .toList();
  }

  @Override
  public void returnTo(EvaluatedOrder earlier) {
    current = earlier.with(earlier.steps().stream().map(step -> step.scoredBy(scorer)).toList());
  }

  @Override
  public void scoreBy(StateScorer other) {
    scorer = other;
    memory.forgetScores();
    work += WORK_OF_FORGETTING;
    returnTo(current);
  }

  @Override
  public double work() {
    return work;
  }

  @Override
  public int round(RoundParameters parameters) {
    if (shiftWork >= parameters.shiftShare() * work) {
      return interleave(parameters);
    }
    double before = work;
    shift(parameters);
    shiftWork += work - before;
    return SHIFTS;
  }

  /**
   * All across one state, so that a thread's evaluator has not far to go. The best that do not
   * overlap are made.
   */
  private void shift(RoundParameters parameters) {
    int[] overloaded = overloadedSteps();
    int focus =
        overloaded.length > 0
            ? overloaded[random.nextInt(overloaded.length)]
            : random.nextInt(current.steps().size());
    List<Optional<Shift.Result>> results =
        inParallel(
            random.longs(SHIFTS).boxed().toList(),
            (seed, evaluator) ->
                new Shift(current, evaluator, parameters, new Random(seed)).across(focus));
    List<EvaluatedStep> steps = new ArrayList<>(current.steps());
    BitSet covered = new BitSet();
    for (Shift.Result result :
        results.stream()
            .flatMap(Optional::stream)
            .sorted(Comparator.comparingDouble(each -> -each.gain()))
            .toList()) {
      if (covered.get(result.from(), result.to()).isEmpty()) {
        covered.set(result.from(), result.to());
        Collections.copy(steps.subList(result.from(), result.to()), result.steps());
      }
    }
    current = covered.isEmpty() ? current : current.with(steps);
  }

  private int[] overloadedSteps() {
    return IntStream.range(0, current.steps().size())
        .filter(step -> current.steps().get(step).stateScore().overload() > 0)
        .toArray();
  }

  private int interleave(RoundParameters parameters) {
    boolean guessing = routedWork >= ROUTED_SHARE * (work - shiftWork);
    int moves = guessing ? GUESSED_MOVES : ROUTED_MOVES;
    double before = work;
    List<Reordering> proposals = withoutOverlaps(propose(moves, guessing, parameters));
    List<List<EvaluatedStep>> routed =
        inParallel(
            proposals,
            (proposal, evaluator) -> routeWhilePromising(proposal, evaluator, parameters));
    List<EvaluatedStep> steps = new ArrayList<>(current.steps());
    for (int i = 0; i < proposals.size(); i++) {
      if (routed.get(i).isEmpty()) {
        continue;
      }
      List<EvaluatedStep> replaced = steps.subList(proposals.get(i).from(), proposals.get(i).to());
      double gain = parameters.energy().of(replaced) - parameters.energy().of(routed.get(i));
      // The draw has paid for an expected loss. Only a further one takes another throw of the dice.
      double shortfall = Math.min(0, proposals.get(i).expectedGain()) - gain;
      if (shortfall <= 0
          || random.nextDouble() < StrictMath.exp(-shortfall / parameters.temperature())) {
        Collections.copy(replaced, routed.get(i));
      }
    }
    current = current.with(steps);
    routedWork += guessing ? 0 : work - before;
    return moves;
  }

  private List<Reordering> propose(int count, boolean guessing, RoundParameters parameters) {
    int[] order = current.order();
    int[] overloaded = overloadedSteps();
    // The largest first, so that no thread is left with one at the end.
    List<Move> moves =
        Stream.generate(
                () ->
                    new Move(
                        StepSelection.random(
                            order, current.ordering(), overloaded, !guessing, random),
                        random.nextLong()))
            .limit(count)
            .sorted(Comparator.comparingInt(move -> -move.selection().cells()))
            .toList();
    Task<Move, List<Reordering>> draw =
        (move, evaluator) -> {
          Interleaving ways =
              new Interleaving(current, move.selection(), guessing, evaluator, parameters);
          return Reordering.departures(
              current,
              move.selection().from(),
              ways.draw(new Random(move.seed())),
              parameters.energy());
        };
    return inParallel(moves, draw).stream().flatMap(List::stream).toList();
  }

  /** The most promising ones, longest first. */
  private static List<Reordering> withoutOverlaps(List<Reordering> proposals) {
    List<Reordering> chosen = new ArrayList<>();
    BitSet covered = new BitSet();
    for (Reordering proposal :
        proposals.stream()
            .sorted(Comparator.comparingDouble(each -> -each.expectedGain()))
            .toList()) {
      if (covered.get(proposal.from(), proposal.to()).isEmpty()) {
        covered.set(proposal.from(), proposal.to());
        chosen.add(proposal);
      }
    }
    chosen.sort(Comparator.comparingInt(proposal -> -proposal.operations().size()));
    return chosen;
  }

  /**
   * Empty once the steps so far have turned out so much worse than expected that the rest will not
   * make up for it.
   */
  private List<EvaluatedStep> routeWhilePromising(
      Reordering proposal, MoveEvaluator evaluator, RoundParameters parameters) {
    double[] slack = {
      Math.max(0, proposal.expectedGain()) + parameters.patience() * parameters.temperature()
    };
    return route(
        proposal,
        evaluator,
        parameters.deferred(),
        (step, index) -> {
          slack[0] -= parameters.energy().of(step) - proposal.expected().get(index);
          return slack[0] >= 0;
        });
  }

  /** The proposal's steps, or none if one of them, with its index, is not wanted. */
  private List<EvaluatedStep> route(
      Reordering proposal,
      MoveEvaluator evaluator,
      boolean deferred,
      BiPredicate<EvaluatedStep, Integer> wanted) {
    int size = proposal.operations().size();
    OrderPrefix sofar =
        current.progressionBefore(proposal.backwards() ? proposal.to() : proposal.from());
    EvaluatedStep[] steps = new EvaluatedStep[size];
    for (int i = 0; i < size; i++) {
      int index = proposal.backwards() ? size - 1 - i : i;
      int operation = proposal.operations().get(index);
      if (!proposal.backwards()) {
        sofar.toggle(operation);
      }
      steps[index] = evaluator.step(operation, sofar.inEffect(), deferred);
      if (!wanted.test(steps[index], index)) {
        return List.of();
      }
      if (proposal.backwards()) {
        sofar.toggle(operation);
      }
    }
    return List.of(steps);
  }

  private <I, O> List<O> inParallel(List<I> inputs, Task<I, O> task) {
    AtomicReferenceArray<MoveEvaluator> evaluators = new AtomicReferenceArray<>(inputs.size());
    AtomicReferenceArray<O> outputs = new AtomicReferenceArray<>(inputs.size());
    search
        .workers()
        .run(
            inputs.size(),
            (worker, i) -> {
              problem.progress().checkCancelled();
              evaluators.set(i, new MoveEvaluator(problem, scorer, memory, search.probe(worker)));
              outputs.set(i, task.run(inputs.get(i), evaluators.get(i)));
            });
    for (int i = 0; i < inputs.size(); i++) {
      work += evaluators.get(i).finish();
    }
    return IntStream.range(0, inputs.size()).mapToObj(outputs::get).toList();
  }
}
