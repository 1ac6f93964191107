package org.graceful.engine.temporary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.TemporaryWeight;
import org.graceful.engine.network.Channel;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Exit;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkGraph;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Port;
import org.graceful.engine.routing.Loads;
import org.jspecify.annotations.Nullable;

/**
 * Finds the single new weights that relieve one state most.
 *
 * <p>As one weight rises or falls, loads change at a few thresholds only, and most channels move
 * one way. So each direction's range is bisected, and a part is dropped when its ends have the same
 * loads, or when even the lower of their loads on every channel would not be among the best. Only
 * loads are looked at, so this holds for any kind of routing. On a large network, only the
 * directions nearest to the hottest channel are tried.
 */
final class WeightScan {
  private final Change change;
  private final StepEvaluator evaluator;
  private final NetworkState state;
  private final boolean underFailure;
  private final BeamWidth width;
  private final Loads loads;
  private final Trial unchanged;
  private final List<Trial> best = new ArrayList<>();

  /** The best trials of the direction at hand. */
  private final List<Trial> own = new ArrayList<>();

  private record Trial(
      @Nullable TemporaryWeight job, int weight, double[] levels, double potential) {}

  WeightScan(Change change, StepEvaluator evaluator, StepEvaluator.StepLoad step, BeamWidth width) {
    this.change = change;
    this.evaluator = evaluator;
    this.width = width;
    state = step.worst();
    underFailure = step.underFailure();
    loads = evaluator.simulate(state);
    double[] levels = evaluator.levels(loads, underFailure);
    unchanged = new Trial(null, 0, levels, Congestion.of(levels).potential());
  }

  /** The best weights for some of these directions, best first. */
  List<TemporaryWeight> among(List<Direction> allowed) {
    for (Direction direction : nearestFirst(allowed)) {
      int weight = state.weight(direction);
      int highest = change.protocolAt(direction.from()).drainWeight() - 1;
      Trial start = new Trial(null, weight, unchanged.levels(), unchanged.potential());
      own.clear();
      if (weight < highest && (loads.load(direction) > 0 || width.triesIdleWeights())) {
        bisect(direction, start, start, attempt(direction, highest));
      }
      if (weight > 1) {
        bisect(direction, start, start, attempt(direction, 1));
      }
      own.forEach(trial -> keep(best, trial, width.weights()));
    }
    return best.stream().flatMap(trial -> Stream.ofNullable(trial.job())).toList();
  }

  private List<Direction> nearestFirst(List<Direction> allowed) {
    Network network = state.network();
    double[] levels = unchanged.levels();
    int hottest =
        IntStream.range(0, levels.length)
            .reduce((one, other) -> levels[other] > levels[one] ? other : one)
            .orElseThrow();
    Channel channel = network.channels().get(hottest);
    NetworkGraph graph = new NetworkGraph(network, state::isUp);
    List<int[]> hops = routersAt(channel).map(network::nodeIndex).map(graph::hopsFrom).toList();
    ToIntFunction<String> distance =
        node ->
            hops.stream()
                .mapToInt(from -> from[network.nodeIndex(node)])
                .filter(count -> count >= 0)
                .min()
                .orElse(network.nodes().size());
    Map<Direction, Integer> distances = new HashMap<>();
    allowed.forEach(
        way -> distances.put(way, distance.applyAsInt(way.from()) + distance.applyAsInt(way.to())));
    return allowed.stream()
        .filter(way -> state.isUp(way.link()))
        .sorted(
            Comparator.<Direction>comparingInt(way -> distances.getOrDefault(way, 0))
                .thenComparingDouble(way -> -loads.load(way)))
        .limit(width.directions())
        .toList();
  }

  private Stream<String> routersAt(Channel channel) {
    if (channel instanceof Direction direction) {
      return Stream.of(direction.from(), direction.to());
    }
    return channel instanceof Exit exit
        ? Stream.of(exit.router())
        : state.network().port(channel.name()).map(Port::router).stream();
  }

  /** Tries the weights between the two, of which the first is nearer to the present one. */
  private void bisect(Direction direction, Trial start, Trial near, Trial far) {
    int gap = Math.abs(far.weight() - near.weight());
    if (gap > 1
        && !Arrays.equals(near.levels(), far.levels())
        && lowestBetween(near, far) <= potentialToBeat()) {
      // Thresholds lie close to the present weight, so the search starts by doubling.
      int stride =
          Math.min(gap / 2, Math.max(start.weight(), Math.abs(near.weight() - start.weight())));
      Trial middle =
          attempt(direction, near.weight() + Integer.signum(far.weight() - near.weight()) * stride);
      bisect(direction, start, near, middle);
      bisect(direction, start, middle, far);
    }
  }

  private static double lowestBetween(Trial one, Trial other) {
    double sum = 0;
    for (int channel = 0; channel < one.levels().length; channel++) {
      sum += Congestion.power(Math.min(one.levels()[channel], other.levels()[channel]));
    }
    return sum;
  }

  private double potentialToBeat() {
    double most =
        width.triesIdleWeights() ? Double.POSITIVE_INFINITY : Math.nextDown(unchanged.potential());
    if (best.size() == width.weights()) {
      most = Math.min(most, best.get(best.size() - 1).potential());
    }
    return own.size() == width.weightsPerDirection()
        ? Math.min(most, own.get(own.size() - 1).potential())
        : most;
  }

  private Trial attempt(Direction direction, int weight) {
    TemporaryWeight job = new TemporaryWeight(direction, weight);
    NetworkState changed = state.copy();
    job.apply(changed);
    Loads result = evaluator.simulate(changed);
    double[] levels = evaluator.levels(result, underFailure);
    Trial trial = new Trial(job, weight, levels, Congestion.of(levels).potential());
    if (result.stranded() <= loads.stranded() && trial.potential() <= potentialToBeat()) {
      noteOwn(trial, state.weight(direction));
    }
    return trial;
  }

  /**
   * Of weights with the same effect, the one nearest to the present stays. One without any effect
   * counts only if it is the farthest, which may act together with another.
   */
  private void noteOwn(Trial trial, int present) {
    boolean idle = Arrays.equals(trial.levels(), unchanged.levels());
    for (int i = 0; i < own.size(); i++) {
      Trial twin = own.get(i);
      if (Arrays.equals(twin.levels(), trial.levels())
          && twin.weight() > present == trial.weight() > present) {
        if (Math.abs(trial.weight() - present) < Math.abs(twin.weight() - present) != idle) {
          own.set(i, trial);
        }
        return;
      }
    }
    keep(own, trial, width.weightsPerDirection());
  }

  private static void keep(List<Trial> trials, Trial trial, int most) {
    trials.add(trial);
    trials.sort(Comparator.comparingDouble(Trial::potential));
    trials.subList(Math.min(most, trials.size()), trials.size()).clear();
  }
}
