package org.graceful.engine.routing.cache;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Job;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.flow.LoadDifference;
import org.graceful.engine.routing.flow.LoadVector;
import org.graceful.engine.routing.flow.Rerouter;
import org.graceful.engine.routing.routes.Shortcut;

/**
 * The per-destination routings of one change, each computed once and shared by all threads.
 *
 * <p>A destination sees few of the jobs, so far fewer routings exist than states. When the cache
 * outgrows its budget it starts again. What it holds affects only speed, never a result. It rests
 * on {@link Shortcut#KEPT_ROUTES}: without that, every job matters to every routing.
 */
public final class RoutingCache {
  private static final long MOST_BYTES = 512L << 20;

  final FlowModel model;
  final List<Job> jobs;
  final JobArcs jobArcs;
  final int[] initialWeights;
  final double[] initialLoads;

  /** One for each destination that gets traffic, like the two arrays below. */
  final Forwarding[] initialForwardings;

  final RoutingTree.Leaf[] initialLeaves;
  final RoutingTree[] trees;

  private final long budget = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 6);
  private final AtomicLong bytes = new AtomicLong();

  /** Most routings differ only in distances. They share their loads, and a swap moves nothing. */
  private final Map<LoadDifference, LoadDifference> distinctLoads = new ConcurrentHashMap<>();

  /** Routes the network as declared. */
  public RoutingCache(FlowModel model, List<Job> jobs, Progress progress) {
    this.model = model;
    this.jobs = jobs;
    jobArcs = new JobArcs(model, jobs);
    initialWeights = model.vectors().declared();
    initialLoads = new double[model.slotCount()];
    initialForwardings =
        new Rerouter(model, progress)
            .routeAll(model.targetsWithTraffic(), initialWeights, initialLoads);
    trees =
        Stream.generate(RoutingTree::new)
            .limit(initialForwardings.length)
            .toArray(RoutingTree[]::new);
    initialLeaves = new RoutingTree.Leaf[trees.length];
    JobSet none = new JobSet(jobs.size());
    Arrays.setAll(initialLeaves, i -> store(i, none, initialForwardings[i], LoadDifference.NONE));
  }

  public FlowModel model() {
    return model;
  }

  /** The loads before the first step. */
  public LoadVector initialLoads() {
    return new LoadVector(
        model, initialLoads.clone(), model.capacities(new NetworkState(model.graph().network())));
  }

  /** Keeps a destination's routing in a state, as its differences from the initial loads. */
  RoutingTree.Leaf store(
      int destination, JobSet state, Forwarding forwarding, LoadDifference loads) {
    long[] readTimes = jobArcs.readTimes(forwarding);
    JobSet relevant = new JobSet(jobs.size());
    for (int pair = 0; pair < readTimes.length; pair++) {
      if (readTimes[pair] >= 0 && !relevant.contains(jobArcs.job[pair])) {
        relevant.toggle(jobArcs.job[pair]);
      }
    }
    RoutingTree.Leaf leaf =
        new RoutingTree.Leaf(
            relevant,
            state,
            Objects.requireNonNullElse(distinctLoads.putIfAbsent(loads, loads), loads));
    if (bytes.addAndGet(leaf.bytes()) > budget) {
      bytes.set(0);
      distinctLoads.clear();
      Arrays.stream(trees).forEach(RoutingTree::clear);
    }
    trees[destination].add(leaf, state, readTimes, jobArcs.job);
    return leaf;
  }
}
