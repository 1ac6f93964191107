package org.graceful.engine.tuning.weights;

import java.util.Arrays;
import java.util.List;
import org.graceful.engine.Progress;
import org.graceful.engine.Tolerance;
import org.graceful.engine.change.SetWeight;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;

/**
 * Finds weights under which the worst of some traffic matrices costs little. The result depends on
 * the seed and the effort alone. Failures and the states on the way there are not considered.
 */
public final class WeightOptimizer {
  private static final double MOVES_PER_WEIGHT = 3000;

  /** Caps moves times routers squared times matrices, which the time of a search follows. */
  private static final double MOST_WORK = 1.2e9;

  private final Network network;
  private final List<TrafficMatrix> traffic;
  private final TuningOptions options;
  private final WeightSpace space;

  /** Throws {@link IllegalArgumentException}, with a message for the user, if these do not fit. */
  public WeightOptimizer(Network network, List<TrafficMatrix> traffic, TuningOptions options) {
    options.checkFits(network, traffic);
    this.network = network;
    this.traffic = List.copyOf(traffic);
    this.options = options;
    space = new WeightSpace(network, options);
  }

  /** The links that are left alone because their weight says that they are drained. */
  public static List<Link> drainedLinks(Network network) {
    return network.links().stream().filter(link -> WeightSpace.isDrained(network, link)).toList();
  }

  /**
   * Searches, and drops the changes that do not help. The result costs no more than the declared
   * weights, unless those are uneven and the options forbid that.
   */
  public TuningResult optimize(Progress progress) {
    List<SetWeight> changes = withoutIdleChanges(search(progress), progress);
    Simulator simulator = new Simulator(network, traffic);
    NetworkState state = new NetworkState(network);
    Loads before = simulator.simulate(state);
    changes.forEach(change -> change.apply(state));
    Loads after = simulator.simulate(state);
    TuningResult found = new TuningResult(options.metric(), changes, before, after);
    boolean gains =
        after.stranded() <= before.stranded()
            && found.costAfter() < found.costBefore() * (1 - Tolerance.COST);
    return gains || !space.allowsDeclared()
        ? found
        : new TuningResult(options.metric(), List.of(), before, before);
  }

  /** The best setting that the local search comes across, as it differs from the declared one. */
  public List<SetWeight> search(Progress progress) {
    WeightProbe probe = new WeightProbe(network, traffic, progress);
    if (space.tunables().length > 0) {
      new LocalSearch(space, probe, options, progress).run(moves());
    }
    return changes(probe);
  }

  private long moves() {
    double routers = network.routers().size();
    double affordable = MOST_WORK / (routers * routers * traffic.size());
    double wanted = MOVES_PER_WEIGHT * space.tunables().length;
    return (long) (options.effort() * Math.min(wanted, affordable));
  }

  /** Takes changes from {@link #search} back one by one, for as long as the cost does not rise. */
  public List<SetWeight> withoutIdleChanges(List<SetWeight> changes, Progress progress) {
    WeightProbe probe = new WeightProbe(network, traffic, progress);
    probe.attempt(
        changes.stream().mapToInt(change -> network.channelIndex(change.direction())).toArray(),
        changes.stream().mapToInt(SetWeight::weight).toArray());
    probe.keep();
    double tolerated = probe.loads().cost(options.metric()) * (1 + Tolerance.COST);
    boolean shrinking = true;
    while (shrinking) {
      shrinking = false;
      for (int direction : space.tunables()) {
        progress.checkCancelled();
        shrinking |= restores(probe, direction, tolerated);
      }
    }
    return changes(probe);
  }

  private boolean restores(WeightProbe probe, int direction, double tolerated) {
    WeightMove move = new WeightMove(space, probe);
    move.restore(direction);
    if (move.isEmpty()) {
      return false;
    }
    double stranded = probe.loads().stranded();
    move.attempt();
    if (probe.loads().cost(options.metric()) > tolerated || probe.loads().stranded() > stranded) {
      probe.drop();
      return false;
    }
    probe.keep();
    return true;
  }

  private List<SetWeight> changes(WeightProbe probe) {
    return Arrays.stream(space.tunables())
        .filter(direction -> probe.weight(direction) != space.declared(direction))
        .mapToObj(at -> new SetWeight((Direction) network.channels().get(at), probe.weight(at)))
        .toList();
  }
}
