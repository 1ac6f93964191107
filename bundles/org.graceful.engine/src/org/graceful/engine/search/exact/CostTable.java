package org.graceful.engine.search.exact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Resize;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.change.TemporaryWeight;
import org.graceful.engine.routing.cache.CachedEvaluator;
import org.graceful.engine.routing.cache.JobSet;
import org.graceful.engine.routing.flow.LoadVector;
import org.graceful.engine.routing.routes.Shortcut;
import org.graceful.engine.search.SchedulerRun;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.StateScorer;

/**
 * The reading for every set of jobs in effect, by mask. There are 2^jobs of them, although a
 * maintenance has three states. Filled in Gray code order, so that each state differs from the last
 * in one job, and most often in the one that matters least.
 */
final class CostTable {
  private static final int MOST_CHUNK_BITS = 13;
  private static final int LEAST_CHUNK_COUNT_BITS = 5;

  private final StateSpace space;
  private final int chunkBits;
  private final int withinChunk;
  private final boolean canStrand;
  private final SingleHomedTable singleHomed;
  private final double[][] costs;

  /** A chunk of these two stays empty while all its values are zero. */
  private final float[][] excesses;

  /** Negative where some of the loss is not accepted. */
  private final double[][] losses;

  CostTable(SchedulerRun search, StateSpace space) {
    this.space = space;
    int bits = space.jobOfBit.length;
    chunkBits = Math.max(0, Math.min(MOST_CHUNK_BITS, bits - LEAST_CHUNK_COUNT_BITS));
    withinChunk = (1 << chunkBits) - 1;
    canStrand = canStrand(search.problem());
    singleHomed = new SingleHomedTable(search.problem(), space);
    int chunks = 1 << bits - chunkBits;
    costs = new double[chunks][];
    excesses = new float[chunks][0];
    losses = new double[chunks][0];
    Progress progress = search.problem().progress();
    List<CachedEvaluator> evaluators =
        Stream.generate(search.problem()::newCachedEvaluator)
            .limit(search.workers().count())
            .toList();
    search
        .workers()
        .run(
            chunks,
            (worker, task) -> {
              if (worker == 0) {
                progress.report("Routing every state", (double) task / chunks);
              }
              fill(task ^ task >> 1, evaluators.get(worker), search.problem());
            });
  }

  /**
   * On plain shortest paths, weights and capacities cut nothing off: what is stranded then is so in
   * every order.
   */
  static boolean canStrand(SchedulingProblem problem) {
    return !problem.model().needs().allows(Shortcut.CONNECTED_IS_REACHABLE)
        || !problem.change().jobs().stream()
            .allMatch(
                job ->
                    job instanceof SetWeight
                        || job instanceof TemporaryWeight
                        || job instanceof Resize
                        || job instanceof RouterJob.Reference);
  }

  private void fill(int chunk, CachedEvaluator evaluator, SchedulingProblem problem) {
    int size = withinChunk + 1;
    costs[chunk] = new double[size];
    JobSet state = space.jobs(chunk << chunkBits);
    StateScorer scorer = problem.scorer();
    double cost = 0;
    for (int count = 0; count < size; count++) {
      problem.progress().checkCancelled();
      if (count > 0) {
        state.toggle(space.jobOfBit[Integer.numberOfTrailingZeros(count)]);
      }
      LoadVector loads = evaluator.moveTo(state);
      cost = count > 0 && !evaluator.changedLoads() ? cost : scorer.cost(loads);
      store(chunk, count ^ count >> 1, cost, scorer.excess(loads, cost), loads);
    }
  }

  private void store(int chunk, int at, double cost, double excess, LoadVector loads) {
    int size = withinChunk + 1;
    costs[chunk][at] = StateScorer.ticks(cost);
    if (excess > 0) {
      excesses[chunk] = excesses[chunk].length == 0 ? new float[size] : excesses[chunk];
      excesses[chunk][at] = (float) excess;
    }
    double stranded = canStrand ? loads.stranded() : 0;
    if (stranded > 0) {
      losses[chunk] = losses[chunk].length == 0 ? new double[size] : losses[chunk];
      losses[chunk][at] = loads.unacceptedStranded() > 0 ? -stranded : stranded;
    }
  }

  SingleHomedTable singleHomed() {
    return singleHomed;
  }

  double cost(int mask) {
    return costs[mask >>> chunkBits][mask & withinChunk];
  }

  float excess(int mask) {
    float[] chunk = excesses[mask >>> chunkBits];
    return chunk.length == 0 ? 0 : chunk[mask & withinChunk];
  }

  /** The stranded traffic, negated if some of it is not accepted. */
  double signedLoss(int mask) {
    double[] chunk = losses[mask >>> chunkBits];
    return chunk.length == 0 ? 0 : chunk[mask & withinChunk];
  }

  /** Whether any state strands traffic that the change accepts, or with {@code any}, any at all. */
  boolean hasLoss(boolean any) {
    return Arrays.stream(losses)
        .flatMapToDouble(Arrays::stream)
        .anyMatch(loss -> loss > 0 || any && loss < 0);
  }
}
