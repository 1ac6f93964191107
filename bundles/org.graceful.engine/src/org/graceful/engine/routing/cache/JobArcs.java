package org.graceful.engine.routing.cache;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graceful.engine.change.Add;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.routing.flow.Capacities;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.graph.Digraph;
import org.graceful.engine.routing.routes.Shortcut;
import org.graceful.engine.routing.routes.WeightVectors;
import org.jspecify.annotations.Nullable;

/** Which slots of the weight vector each job of a change can alter, and how low each can be. */
final class JobArcs {
  final int[][] arcsOfJob;

  /** Every pair of a job and one of its slots, in parallel arrays. */
  final int[] job;

  final int[] slot;
  final int[] lowestWeight;

  /** The pairs of job j are firstPair[j] up to firstPair[j + 1]. */
  final int[] firstPair;

  /** The slots of all jobs, each once. */
  final int[] distinctSlots;

  /** The jobs that alter the {@link Capacities}. */
  private final JobSet resizing;

  /**
   * By job: the weights of its arcs while it is in effect, if nothing else has a say in them and it
   * does nothing else.
   */
  final int[] @Nullable [] ownWeights;

  JobArcs(FlowModel model, List<Job> jobs) {
    ArcGraph graph = model.graph();
    WeightVectors vectors = model.vectors();
    Network network = graph.network();
    NetworkState initial = new NetworkState(network);
    NetworkState state = initial.copy();
    int[] lowest = vectors.declared();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      lowest[vectors.levelOneSlot(arc)] = initial.levelOneWeight(graph.direction(arc));
      lowest[arc] = initial.weight(graph.leavesBy(arc));
    }
    int[][] slotsOfJob = new int[jobs.size()][];
    arcsOfJob = new int[jobs.size()][];
    resizing = new JobSet(jobs.size());
    ownWeights = new int[jobs.size()][];
    for (int i = 0; i < jobs.size(); i++) {
      List<Direction> footprint = jobs.get(i).footprint(network);
      arcsOfJob[i] = graph.arcsOver(footprint);
      slotsOfJob[i] = vectors.slotsOf(jobs.get(i), arcsOfJob[i]);
      // A weight is one job's or the declared one, which only falls if a resize raises the
      // capacity. So each job alone shows how low it can be, unless several jobs move one default.
      jobs.get(i).apply(state);
      for (int each : arcsOfJob[i]) {
        Direction way = (Direction) network.channels().get(graph.leavesBy(each));
        boolean addsUp = state.reference(way) > 0 && raisesOrRederives(jobs.get(i));
        lowest[each] = Math.min(lowest[each], addsUp ? 1 : state.weight(way));
      }
      if (model.losses().includesOwnLoss() && jobs.get(i).target() instanceof Router
          || footprint.stream().anyMatch(way -> state.capacity(way) != initial.capacity(way))) {
        resizing.toggle(i);
      }
      if (model.needs().allows(Shortcut.JOB_WEIGHTS) && !resizing.contains(i)) {
        int[] weights = new int[lowest.length];
        vectors.updateArcs(state, arcsOfJob[i], weights);
        ownWeights[i] = Arrays.stream(arcsOfJob[i]).map(arc -> weights[arc]).toArray();
      }
      jobs.get(i).revert(state);
    }
    slot = Arrays.stream(slotsOfJob).flatMapToInt(Arrays::stream).toArray();
    job =
        IntStream.range(0, jobs.size())
            .flatMap(i -> Arrays.stream(slotsOfJob[i]).map(each -> i))
            .toArray();
    firstPair = Digraph.firstIndexes(jobs.size(), job);
    lowestWeight = Arrays.stream(slot).map(each -> lowest[each]).toArray();
    distinctSlots = Arrays.stream(slot).distinct().toArray();
    int[] jobsOfSlot = new int[lowest.length];
    Arrays.stream(slot).forEach(each -> jobsOfSlot[each]++);
    for (int pair = 0; pair < slot.length; pair++) {
      if (jobsOfSlot[slot[pair]] > 1) {
        ownWeights[job[pair]] = null;
      }
    }
  }

  private static boolean raisesOrRederives(Job job) {
    return job instanceof RouterJob
        || job instanceof Add && job.target() instanceof Member
        || job instanceof SetWeight set && set.uncovers() != null;
  }

  /** Whether one of the jobs in the set with these words alters the {@link Capacities}. */
  boolean resizesAny(long[] jobs) {
    long common = 0;
    for (int word = 0; word < jobs.length; word++) {
      common |= resizing.words[word] & jobs[word];
    }
    return common != 0;
  }

  /** The arcs of the jobs in the set with these words. */
  int[] arcsOf(long[] jobs) {
    int[] arcs = {};
    for (int word = 0; word < jobs.length; word++) {
      for (long rest = jobs[word]; rest != 0; rest &= rest - 1) {
        int[] more = arcsOfJob[word * Long.SIZE + Long.numberOfTrailingZeros(rest)];
        arcs = Arrays.copyOf(arcs, arcs.length + more.length);
        System.arraycopy(more, 0, arcs, arcs.length - more.length, more.length);
      }
    }
    return arcs;
  }

  /**
   * When building this forwarding would read each pair's slot: distinct keys in the order of
   * reading, or -1 if the slot makes no difference.
   */
  long[] readTimes(Forwarding forwarding) {
    long[] keys = new long[slot.length];
    for (int pair = 0; pair < slot.length; pair++) {
      long time = forwarding.readTime(slot[pair], lowestWeight[pair]);
      keys[pair] = time < 0 ? -1 : time * slot.length + pair;
    }
    return keys;
  }
}
