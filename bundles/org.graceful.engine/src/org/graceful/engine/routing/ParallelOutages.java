package org.graceful.engine.routing;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.NetworkState;

/**
 * Deals a list of outages out to several {@link OutageSimulator}s, which work side by side.
 * Listeners are called from several threads. Not thread-safe itself, and not to be used after a
 * cancellation.
 */
public final class ParallelOutages {
  /** Each simulator routes the whole network first, which fewer outages would not repay. */
  private static final int OUTAGES_PER_THREAD = 200;

  private static final int MOST_THREADS = 4;

  /** The simulators' routings may take one in so many parts of the heap. */
  private static final long HEAP_PARTS = 16;

  private final List<OutageSimulator> simulators;

  /** Routes the network as declared. An outage is the links that it takes down. */
  public ParallelOutages(
      FlowModel model, List<? extends Collection<Link>> outages, Progress progress) {
    this(model, outages, threadsFor(model, outages.size()), progress);
  }

  ParallelOutages(
      FlowModel model, List<? extends Collection<Link>> outages, int threads, Progress progress) {
    simulators =
        IntStream.range(0, threads)
            .parallel()
            .mapToObj(unused -> new OutageSimulator(model, outages, threads, progress))
            .toList();
  }

  private static int threadsFor(FlowModel model, int outages) {
    Runtime runtime = Runtime.getRuntime();
    long fitting = runtime.maxMemory() / HEAP_PARTS / Math.max(1, 2 * model.routingBytes());
    int useful =
        Math.min(
            MOST_THREADS, Math.min(runtime.availableProcessors(), outages / OUTAGES_PER_THREAD));
    return (int) Math.max(1, Math.min(useful, fitting));
  }

  /** Simulates the chosen outages on top of the state, in any order. */
  public void simulateAll(
      NetworkState state, IntPredicate chosen, OutageSimulator.Listener listener) {
    numbers().forEach(i -> simulators.get(i).simulateAll(state, chosen.and(shareOf(i)), listener));
  }

  /** The same, but may leave out those that neither have the highest MLU nor cut off the most. */
  public void simulateWorst(
      NetworkState state, IntPredicate chosen, OutageSimulator.Listener listener) {
    DoubleAccumulator highest = new DoubleAccumulator(Math::max, 0);
    numbers()
        .forEach(
            i -> simulators.get(i).simulateWorst(state, chosen.and(shareOf(i)), highest, listener));
  }

  private IntStream numbers() {
    return IntStream.range(0, simulators.size()).parallel();
  }

  private IntPredicate shareOf(int simulator) {
    return outage -> outage % simulators.size() == simulator;
  }
}
