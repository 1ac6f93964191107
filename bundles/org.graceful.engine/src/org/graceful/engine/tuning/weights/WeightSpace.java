package org.graceful.engine.tuning.weights;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Protocol;

/** The weight settings that the options allow. Link directions go by their channel index. */
final class WeightSpace {
  /** Fortz and Thorup's range. A narrow range makes equal-cost paths likely. */
  private static final int CLASSIC_RANGE = 20;

  private static final int SPREAD = 5;

  private final int[] declared;
  private final boolean[] tunable;
  private final int[] tunables;
  private final int maxWeight;
  private final int[] maxWeights;
  private final TuningOptions options;

  WeightSpace(Network network, TuningOptions options) {
    this.options = options;
    NetworkState state = new NetworkState(network);
    declared = IntStream.range(0, 2 * network.links().size()).map(state::weight).toArray();
    tunables =
        network.links().stream()
            .filter(link -> state.isUp(link) && !options.frozen().contains(link.name()))
            .filter(link -> !isDrained(network, link))
            .filter(
                link ->
                    link.directions().stream().allMatch(network.weightStatements()::canBeSetAlone))
            .flatMap(link -> network.weightedDirections(link).stream())
            .mapToInt(network::channelIndex)
            .toArray();
    tunable = new boolean[declared.length];
    Arrays.stream(tunables).forEach(direction -> tunable[direction] = true);
    int ceiling = ceiling(network.protocol());
    int highest = Arrays.stream(tunables).map(direction -> declared[direction]).max().orElse(1);
    maxWeight = Math.min(ceiling, options.maxWeight().orElse(Math.max(CLASSIC_RANGE, 2 * highest)));
    maxWeights =
        network.links().stream()
            .flatMap(link -> link.directions().stream())
            .mapToInt(way -> Math.min(maxWeight, ceiling(network.protocolAt(way.from()))))
            .toArray();
  }

  /** The highest weight that does not read as a drained link. Narrow metrics have none to spare. */
  private static int ceiling(Protocol protocol) {
    return protocol == Protocol.ISIS_NARROW ? protocol.maxWeight() : protocol.drainWeight() - 1;
  }

  /** Whether somebody has costed the link out, which the optimiser must not undo. */
  static boolean isDrained(Network network, Link link) {
    return link.ends().stream()
        .anyMatch(end -> end.weight() > ceiling(network.protocolAt(end.node())));
  }

  /** The directions that may change. Do not change the array. */
  int[] tunables() {
    return tunables;
  }

  boolean isTunable(int direction) {
    return tunable[direction];
  }

  int declared(int direction) {
    return declared[direction];
  }

  int[] declared() {
    return declared.clone();
  }

  int maxWeight() {
    return maxWeight;
  }

  /** Lower than {@link #maxWeight()} where the direction or its twin leaves a narrow router. */
  int maxWeight(int direction) {
    return Math.min(maxWeights[direction], maxWeights[twin(direction)]);
  }

  int maxChanges() {
    return options.maxChanges().orElse(Integer.MAX_VALUE);
  }

  /** The direction that must have the same weight; the direction itself if there is none. */
  int twin(int direction) {
    return options.symmetric() && tunable[direction ^ 1] ? direction ^ 1 : direction;
  }

  /** Whether the direction and its twin may go back to their declared weights. */
  boolean mayRestore(int direction) {
    return !options.evensAllLinks() || declared[direction] == declared[twin(direction)];
  }

  /** Whether leaving everything as declared meets the options. */
  boolean allowsDeclared() {
    return Arrays.stream(tunables).allMatch(this::mayRestore);
  }

  /**
   * The weights to set out from. Weights near 1 leave no room to make a path shorter, so those are
   * also tried multiplied, which changes many more of them.
   */
  List<int[]> starts(Random random) {
    int[] start = start(random);
    int highest = Arrays.stream(tunables).map(direction -> start[direction]).max().orElse(1);
    int factor = Math.min(SPREAD, maxWeight / 2 / highest);
    if (factor < 2 || highest > SPREAD || options.maxChanges().isPresent()) {
      return List.of(start);
    }
    int[] spread = start.clone();
    Arrays.stream(tunables).forEach(direction -> spread[direction] *= factor);
    return List.of(start, spread);
  }

  private int[] start(Random random) {
    int[] weights = declared();
    for (int direction : tunables) {
      int twin = twin(direction);
      if (options.start() != StartWeights.CURRENT || !mayRestore(direction)) {
        weights[direction] =
            switch (options.start()) {
              case CURRENT ->
                  Math.min(maxWeight(direction), Math.max(declared[direction], declared[twin]));
              case UNIT -> 1;
              case RANDOM -> 1 + random.nextInt(Math.min(maxWeight, CLASSIC_RANGE));
            };
        weights[twin] = weights[direction];
      }
    }
    return weights;
  }
}
