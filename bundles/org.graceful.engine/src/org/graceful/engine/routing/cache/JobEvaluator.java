package org.graceful.engine.routing.cache;

import org.graceful.engine.Progress;
import org.graceful.engine.routing.flow.LoadVector;
import org.graceful.engine.routing.flow.Rerouter;

/**
 * The schedulers' evaluator: the loads for any set of jobs in effect. Each thread needs its own.
 */
public abstract sealed class JobEvaluator permits CachedEvaluator, RepairingEvaluator {
  final RoutingCache cache;
  final Rerouter rerouter;
  final JobState jobState;
  final double[] loads;

  private final long[] position;
  private final long[] toggled;
  private final LoadVector vector;

  JobEvaluator(RoutingCache cache, Progress progress) {
    this.cache = cache;
    rerouter = new Rerouter(cache.model, progress);
    jobState = new JobState(cache);
    loads = cache.initialLoads.clone();
    position = new long[JobSet.wordsFor(cache.jobs.size())];
    toggled = new long[position.length];
    vector = new LoadVector(cache.model, loads, jobState.capacities());
  }

  /** The loads with these jobs in effect. The next call overwrites them. */
  public final LoadVector moveTo(JobSet state) {

    for (int word = 0; word < position.length; word++) {
      toggled[word] = position[word] ^ state.words[word];
      position[word] = state.words[word];
    }
    reroute(state, toggled);
    if (cache.jobArcs.resizesAny(toggled)) {
      jobState.moveTo(state);
      vector.setCapacities(jobState.capacities());
    }
    return vector;
  }

  /** Brings the loads up to date, given the words of the set of jobs that have changed. */
  abstract void reroute(JobSet state, long[] toggledJobs);
}
