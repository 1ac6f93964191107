package org.graceful.engine.search;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.HiddenLoad;
import org.graceful.engine.assess.KnownFailures;
import org.graceful.engine.assess.LinkLimits;
import org.graceful.engine.assess.WholePercent;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.SingleHomedRouters;
import org.graceful.engine.routing.Ticks;
import org.graceful.engine.routing.cache.CachedEvaluator;
import org.graceful.engine.routing.cache.JobSet;
import org.graceful.engine.routing.cache.RepairingEvaluator;
import org.graceful.engine.routing.cache.RoutingCache;
import org.graceful.engine.routing.cache.RoutingMemo;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.rules.Ordering;

/**
 * The paper's general problem: operations, which of them may come next, and what a state costs.
 * Threads share it; each measures states with its own {@link StateEvaluator}.
 */
public final class SchedulingProblem {
  private final Change change;
  private final Ordering ordering;
  private final RoutingCache cache;
  private final DeferredLimits deferredLimits;
  private final WorkModel work;
  private final SingleHomedRouters singleHomed;
  private final StateScorer scorer;
  private final Progress progress;
  private double roughness = Double.NaN;

  /**
   * Routes the change's initial state. Some of its failures may have been analysed, and some steps
   * be forbidden.
   */
  public SchedulingProblem(
      Change change, KnownFailures known, ForbiddenSteps forbidden, Progress progress) {
    this.change = change;
    this.progress = progress;

    ordering = new Ordering(change);
    // Only risk ranks by them.
    singleHomed =
        new SingleHomedRouters(
            change.objective().isRisk() ? change : change.with(Change.JOBS, List.of()));
    cache = new RoutingCache(new FlowModel(change), change.jobs(), progress);
    scorer = new StateScorer(change, LinkLimits.of(change, cache.initialLoads()));
    deferredLimits = new DeferredLimits(change, cache.model(), known, forbidden, progress);
    work = new WorkModel(change, cache.model());
  }

  public Change change() {
    return change;
  }

  public Ordering ordering() {
    return ordering;
  }

  public FlowModel model() {
    return cache.model();
  }

  public DeferredLimits deferredLimits() {
    return deferredLimits;
  }

  public SingleHomedRouters singleHomed() {
    return singleHomed;
  }

  public WorkModel work() {
    return work;
  }

  public Progress progress() {
    return progress;
  }

  public boolean minimisesPeak() {
    return change.objective().isPeak();
  }

  public boolean minimisesRisk() {
    return change.objective().isRisk();
  }

  /** A peak in ticks, as the objective ranks it. */
  public double ranked(double peak) {
    return minimisesRisk() ? WholePercent.roundUp(peak) : peak;
  }

  public StateScorer scorer() {
    return scorer;
  }

  /** An evaluator for reading most of the states, which takes next to no memory of its own. */
  public CachedEvaluator newCachedEvaluator() {
    return new CachedEvaluator(cache, progress);
  }

  /** A probe for roaming among states, which keeps its own copy of all routings. */
  public StateEvaluator newEvaluator() {
    return new StateEvaluator(new RepairingEvaluator(cache, progress), scorer, work);
  }

  /** For one thread, where {@link RoutingMemo#canHold} says so. */
  public RoutingMemo newMemo() {
    return new RoutingMemo(cache, ordering.size());
  }

  /** The state that every order ends in. */
  public StateScore finalScore() {
    return scorer.read(newCachedEvaluator().moveTo(finalState()));
  }

  /**
   * By what share one job changes the cost of the first or the last state, on average. Only for the
   * thread that runs the scheduler.
   */
  public double roughness() {
    if (Double.isNaN(roughness)) {
      StateEvaluator evaluator = newEvaluator();
      roughness =
          (roughnessAt(new JobSet(ordering.jobCount()), evaluator)
                  + roughnessAt(finalState(), evaluator))
              / 2;
    }
    return roughness;
  }

  private double roughnessAt(JobSet state, StateEvaluator evaluator) {
    double cost = Math.max(1, evaluator.read(state).cost());
    double sum = 0;
    for (int job = 0; job < ordering.jobCount(); job++) {
      state.toggle(job);
      // The Fortz-Thorup cost of a single overload would drown all others.
      sum += Math.min(1, Math.abs(evaluator.read(state).cost() / cost - 1));
      state.toggle(job);
    }
    return sum / ordering.jobCount();
  }

  /** For each job, the destinations that it matters to in the first or the last state. */
  public List<BitSet> influence() {
    CachedEvaluator evaluator = newCachedEvaluator();
    List<BitSet> influence =
        IntStream.range(0, ordering.jobCount()).mapToObj(evaluator::influence).toList();
    evaluator.moveTo(finalState());
    for (int job = 0; job < influence.size(); job++) {
      influence.get(job).or(evaluator.influence(job));
    }
    return influence;
  }

  /** The jobs in effect once everything is done. */
  public JobSet finalState() {
    JobSet state = new JobSet(ordering.jobCount());
    for (int operation = 0; operation < ordering.size(); operation++) {
      state.toggle(ordering.jobOf(operation));
    }
    return state;
  }

  /** The state after each step. */
  public StateScore[] read(int[] order, Function<JobSet, StateScore> reader) {
    StateScore[] scores = new StateScore[order.length];
    JobSet state = new JobSet(ordering.jobCount());
    for (int step = 0; step < order.length; step++) {
      progress.checkCancelled();
      state.toggle(ordering.jobOf(order[step]));
      scores[step] = reader.apply(state);
    }
    return scores;
  }

  /** Scores an order in full, the insides of its steps and failures included. */
  public Candidate evaluate(int[] order, StateScore[] scores) {
    HiddenLoad[] hidden = hidden(order);
    return new Candidate(order, score(order, scores, step -> hidden[step]));
  }

  /** What is hidden in each step. */
  public HiddenLoad[] hidden(int[] order) {
    JobSet state = new JobSet(ordering.jobCount());
    HiddenLoad[] hidden = new HiddenLoad[order.length];
    for (int step = 0; step < order.length; step++) {
      int job = ordering.jobOf(order[step]);
      state.toggle(job);
      hidden[step] = deferredLimits.ofStep(job, state);
    }
    return hidden;
  }

  /** The score of an order whose states have been read, without the deferred limits. */
  public Score score(int[] order, StateScore[] scores) {
    return score(order, scores, step -> HiddenLoad.NONE);
  }

  /** The same with what is hidden in each step. */
  public Score score(int[] order, StateScore[] scores, IntFunction<HiddenLoad> hidden) {
    RunningScore running = new RunningScore(this);
    for (int step = 0; step < order.length; step++) {
      running.add(order[step], scores[step], hidden.apply(step));
    }
    return running.score();
  }

  /** The objective's value for a score of an order with steps. */
  public double cost(Score score) {
    return (minimisesPeak() ? score.exactPeak() : score.sum() / ordering.size()) / Ticks.PER_UNIT;
  }
}
