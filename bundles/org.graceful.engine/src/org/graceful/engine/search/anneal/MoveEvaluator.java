package org.graceful.engine.search.anneal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.graceful.engine.SplitMix64;
import org.graceful.engine.assess.HiddenLoad;
import org.graceful.engine.routing.cache.JobSet;
import org.graceful.engine.routing.flow.LoadVector;
import org.graceful.engine.search.DeferredLimits;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.StateEvaluator;
import org.graceful.engine.search.StateScore;
import org.graceful.engine.search.StateScorer;

/**
 * Scores the states of one annealing move that the {@link ScoreCache} lacks, by routing them or by
 * estimating their loads, and counts the work.
 */
final class MoveEvaluator {
  private static final double WORK_PER_LOOK = 250;

  /** What reaching the move's first state is taken to cost, in readings of a neighbouring state. */
  private static final double READINGS_PER_JUMP = 5;

  private final SchedulingProblem problem;
  private final StateScorer scorer;
  private final ScoreCache memory;
  private final StateEvaluator probe;
  private final Map<Long, StateScore> scores = new LinkedHashMap<>();
  private final Map<Long, HiddenLoad> hiddenLoads = new HashMap<>();
  private int routed;
  private double routingWork;
  private double otherWork;

  MoveEvaluator(
      SchedulingProblem problem, StateScorer scorer, ScoreCache memory, StateEvaluator probe) {
    this.scorer = scorer;
    this.problem = problem;
    this.memory = memory;
    this.probe = probe;
  }

  /** The state's reading, from memory or by routing it. */
  StateScore read(JobSet state) {
    otherWork += WORK_PER_LOOK;
    StateScore known = memory.stateScore(state.fingerprint());
    return known != null ? known : remember(state, route(state));
  }

  /** The state's reading from memory, or else that of a guess at its loads. */
  StateScore guess(JobSet state, LoadVector guess) {
    otherWork += WORK_PER_LOOK + 2 * problem.work().perScan();
    StateScore known = memory.stateScore(state.fingerprint());
    return known != null ? known : scorer.read(guess);
  }

  /** Routes the state that the operation has led to, and checks the step in depth if asked. */
  EvaluatedStep step(int operation, JobSet after, boolean deferred) {
    LoadVector loads = route(after).copy();
    HiddenLoad hidden =
        deferred ? hidden(problem.ordering().jobOf(operation), after) : HiddenLoad.NONE;
    return new EvaluatedStep(
        operation, problem.ordering().down(after), loads, remember(after, loads), hidden);
  }

  /** The step of another operation into a state that has been routed. */
  EvaluatedStep stepInto(EvaluatedStep known, int operation, JobSet after, boolean deferred) {
    otherWork += WORK_PER_LOOK;
    return new EvaluatedStep(
        operation,
        known.down(),
        known.loads(),
        known.stateScore(),
        deferred ? hidden(problem.ordering().jobOf(operation), after) : HiddenLoad.NONE);
  }

  private LoadVector route(JobSet state) {
    long before = probe.work();
    LoadVector loads = probe.loads(state);
    // Where the thread's probe comes from depends on timing, so its first move is not metered.
    routingWork += routed++ == 0 ? 0 : probe.work() - before;
    return loads;
  }

  private StateScore remember(JobSet state, LoadVector loads) {
    StateScore stateScore = scorer.read(loads);
    scores.put(state.fingerprint(), stateScore);
    return stateScore;
  }

  private HiddenLoad hidden(int job, JobSet after) {
    DeferredLimits limits = problem.deferredLimits();
    return check(stepKey(job, after), problem.work().inside(job), () -> limits.inside(job, after))
        .max(
            check(
                after.fingerprint(),
                problem.work().underFailure(),
                () -> limits.underFailure(after)));
  }

  private HiddenLoad check(long key, double work, Supplier<HiddenLoad> measure) {
    HiddenLoad known = memory.hidden(key);
    if (known != null) {
      return known;
    }
    otherWork += work;
    return hiddenLoads.computeIfAbsent(key, unused -> measure.get());
  }

  /** What is hidden in the step that toggles the job, as far as earlier rounds have checked it. */
  HiddenLoad knownHidden(int job, JobSet after) {
    otherWork += WORK_PER_LOOK;
    return Objects.requireNonNullElse(memory.hidden(stepKey(job, after)), HiddenLoad.NONE)
        .max(Objects.requireNonNullElse(memory.hidden(after.fingerprint()), HiddenLoad.NONE));
  }

  private static long stepKey(int job, JobSet after) {
    return SplitMix64.mix(after.fingerprint() + job);
  }

  /** Passes on what was measured, and returns the work. Only between rounds. */
  double finish() {
    memory.learn(scores, hiddenLoads);
    return otherWork + routingWork * (1 + READINGS_PER_JUMP / Math.max(1, routed - 1));
  }
}
