package org.graceful.engine.routing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.network.NetworkState;

/**
 * The per-destination routings of one change, each computed once and shared by all threads.
 *
 * <p>A destination sees few of the jobs, so far fewer routings exist than states. When the cache
 * outgrows its budget it starts again. What it holds affects only speed, never a result.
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

  /** Routes the change's initial state. */
  public RoutingCache(Change change, Progress progress) {
    model = new FlowModel(change);
    jobs = change.jobs();
    jobArcs = new JobArcs(model, jobs);
    initialWeights = model.graph.weights(new NetworkState(change.network()));
    initialLoads = new double[model.slotCount()];
    int[] destinations = model.targetsWithTraffic();
    initialForwardings = new Forwarding[destinations.length];
    initialLeaves = new RoutingTree.Leaf[destinations.length];
    trees = new RoutingTree[destinations.length];
    Rerouter repair = new Rerouter(model);
    JobSet none = new JobSet(jobs.size());
    for (int i = 0; i < destinations.length; i++) {
      progress.checkCancelled();
      initialForwardings[i] = repair.route(destinations[i], initialWeights, initialLoads);
      trees[i] = new RoutingTree();
      initialLeaves[i] =
          store(i, none, initialForwardings[i], new LoadDifference(new int[0], new double[0]));
    }
  }

  public FlowModel model() {
    return model;
  }

  /** The loads before the first step. */
  public LoadVector initialLoads() {
    return new LoadVector(
        model, initialLoads.clone(), model.capacities(new NetworkState(model.graph.network())));
  }

  /** Keeps a destination's routing in a state, as its differences from the initial loads. */
  RoutingTree.Leaf store(
      int destination, JobSet state, Forwarding forwarding, LoadDifference loads) {
    long[] questions = jobArcs.questions(forwarding);
    JobSet relevant = new JobSet(jobs.size());
    for (int pair = 0; pair < questions.length; pair++) {
      if (questions[pair] >= 0 && !relevant.contains(jobArcs.job[pair])) {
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
      Arrays.stream(trees).filter(Objects::nonNull).forEach(RoutingTree::clear);
    }
    trees[destination].add(leaf, state, questions, jobArcs.job);
    return leaf;
  }
}
