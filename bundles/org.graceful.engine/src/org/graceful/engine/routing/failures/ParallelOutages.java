package org.graceful.engine.routing.failures;

import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.routing.flow.FlowModel;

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

  /** Routes the network as declared. */
  public ParallelOutages(FlowModel model, List<Outage> outages, Progress progress) {
    this(model, outages, threadsFor(model, outages.size()), progress);
  }

  ParallelOutages(FlowModel model, List<Outage> outages, int threads, Progress progress) {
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
  public void simulate(
      NetworkState state,
      IntPredicate chosen,
      OutageScope scope,
      OutageSimulator.Listener listener) {
    DoubleAccumulator highest = new DoubleAccumulator(Math::max, 0);
    IntStream.range(0, simulators.size())
        .parallel()
        .forEach(
            i ->
                simulators
                    .get(i)
                    .simulate(state, chosen.and(shareOf(i)), scope, highest, listener));
  }

  private IntPredicate shareOf(int simulator) {
    return outage -> outage % simulators.size() == simulator;
  }
}
