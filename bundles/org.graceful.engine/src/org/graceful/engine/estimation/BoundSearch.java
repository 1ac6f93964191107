package org.graceful.engine.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.Tolerance;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.Forwarding;

/**
 * Finds an {@link EstimateBound}. A channel carries at most what its counter showed, plus the
 * traffic that moves onto it. A set cover bounds that for every state and channel, and linear
 * programs then tighten the highest of these bounds, for as long as a budget of work lasts.
 */
final class BoundSearch {
  /** In cells of a tableau: for one linear program, and for all. */
  private static final long LARGEST_PROGRAM = 400_000;

  private static final long MOST_WORK = 4_000_000;

  /** With more, a program over all demands is too large to be worth setting up. */
  private static final int MOST_ROUTERS_IN_FULL = 40;

  private static final double FAR_BELOW = 0.5;

  private final Assessment order;
  private final TrafficMatrix estimate;
  private final Progress progress;
  private final Network network;
  private final int[] routers;
  private final PossibleTraffic possible;
  private final Simulator simulator;

  /** By router, as a target: its paths in the current state, if they are not as declared. */
  private final Map<Integer, PathShares[]> rerouted = new HashMap<>();

  /** The same by the node at which traffic enters, which a job may have moved it to. */
  private final Map<Integer, PathShares[]> paths = new HashMap<>();

  /** By channel and then by {@link #demand}: the traffic that has moved onto the channel. */
  private final List<Map<Integer, PossibleTraffic.Term>> gains = new ArrayList<>();

  /** By channel: the gains that have been noted since its last bound. */
  private final Map<Integer, List<PossibleTraffic.Term>> latest = new HashMap<>();

  /** By channel: its last bound on the traffic that has moved onto it. */
  private final double[] mostGained;

  private double highestCover;
  private long work;

  private record Candidate(
      double utilisation, int channel, int step, NetworkState state, boolean tightened) {}

  BoundSearch(Assessment order, TrafficMatrix estimate, Progress progress) {
    this.order = order;
    this.estimate = estimate;
    this.progress = progress;
    network = order.change().network();
    routers = network.routers().stream().map(Router::name).mapToInt(network::nodeIndex).toArray();
    possible = new PossibleTraffic(estimate, network);
    mostGained = new double[network.channels().size()];
    simulator =
        new Simulator(network, List.of(estimate), order.states().map(Loads::state).toList());
    network.channels().forEach(channel -> gains.add(new TreeMap<>()));
  }

  Optional<EstimateBound> highest() {
    PriorityQueue<Candidate> highest =
        new PriorityQueue<>(
            Comparator.comparingDouble(Candidate::utilisation)
                .reversed()
                .thenComparingInt(Candidate::step)
                .thenComparingInt(Candidate::channel));
    highest.addAll(byCover());
    while (!highest.isEmpty() && !highest.element().tightened()) {
      highest.add(tightened(highest.remove()));
    }
    return Optional.ofNullable(highest.peek())
        .map(
            top ->
                new EstimateBound(
                    estimate.declaredName(),
                    top.utilisation(),
                    network.channels().get(top.channel()),
                    top.step()));
  }

  private List<Candidate> byCover() {
    List<Candidate> candidates = new ArrayList<>();
    NetworkState declared = order.initial().state();
    NetworkState before = declared;
    for (StepReport step : order.steps()) {
      progress.report("Bounding the estimate", (double) step.number() / order.steps().size());
      for (NetworkState state : step.states().map(Loads::state).toList()) {
        BitSet altered = moveTo(state);
        for (int channel = 0; channel < gains.size(); channel++) {
          double capacity = state.capacity(channel);
          if ((altered.get(channel) || capacity != before.capacity(channel))
              && capacity > 0
              && (!gains.get(channel).isEmpty() || capacity < declared.capacity(channel))) {
            progress.checkCancelled();
            candidates.add(
                new Candidate(cover(channel, capacity), channel, step.number(), state, false));
          }
        }
        before = state;
      }
    }
    return candidates;
  }

  /** Adding the latest gains to the last bound is quick, and will do far below the highest. */
  private double cover(int channel, double capacity) {
    double before = possible.mostBefore(channel);
    mostGained[channel] +=
        possible.mostByCover(Objects.requireNonNullElse(latest.remove(channel), List.of()));
    if ((before + mostGained[channel]) / capacity > FAR_BELOW * highestCover) {
      mostGained[channel] = possible.mostByCover(gainsOf(channel));
      highestCover = Math.max(highestCover, (before + mostGained[channel]) / capacity);
    }
    return (before + mostGained[channel]) / capacity;
  }

  private List<PossibleTraffic.Term> gainsOf(int channel) {
    return List.copyOf(gains.get(channel).values());
  }

  private int demand(int source, int target) {
    return target * network.nodes().size() + source;
  }

  /** Returns the channels of which some demand's share has changed. */
  private BitSet moveTo(NetworkState state) {
    Simulator.Preview next = simulator.preview(state);
    int[] affected =
        IntStream.range(0, routers.length)
            .filter(i -> next.affects(simulator.forwardings().get(i)))
            .toArray();
    simulator.moveTo(state);
    BitSet altered = new BitSet();
    for (int index : affected) {
      progress.checkCancelled();
      int target = routers[index];
      PathShares[] old = sharesTo(target);
      Forwarding forwarding = simulator.forwardings().get(index);
      PathShares[] fromNodes = PathShares.towards(forwarding, paths.getOrDefault(target, old));
      paths.put(target, fromNodes);
      PathShares[] now = new PathShares[fromNodes.length];
      Arrays.setAll(now, source -> fromNodes[forwarding.placeOf(source)]);
      rerouted.put(target, now);
      for (int source : routers) {
        if (now[source] != old[source] && possible.wasCarried(source, index)) {
          for (int channel : old[source].channels()) {
            gains.get(channel).remove(demand(source, target));
          }
          markDifferences(old[source], now[source], altered);
          markDifferences(now[source], old[source], altered);
          noteGains(source, target, old[source], now[source]);
        }
      }
    }
    return altered;
  }

  private static void markDifferences(PathShares one, PathShares other, BitSet altered) {
    for (int at = 0; at < one.channels().length; at++) {
      if (one.most()[at] != other.mostOn(one.channels()[at])) {
        altered.set(one.channels()[at]);
      }
    }
  }

  private void noteGains(int source, int target, PathShares old, PathShares now) {
    PathShares declared = possible.sharesTo(target)[source];
    for (int at = 0; at < now.channels().length; at++) {
      double gain = now.most()[at] - declared.leastOn(now.channels()[at]);
      if (gain > Tolerance.SHARE) {
        PossibleTraffic.Term term = new PossibleTraffic.Term(source, target, gain);
        gains.get(now.channels()[at]).put(demand(source, target), term);
        if (now.most()[at] > old.mostOn(now.channels()[at])
            || old.mostOn(now.channels()[at]) > old.leastOn(now.channels()[at])) {
          latest.computeIfAbsent(now.channels()[at], key -> new ArrayList<>()).add(term);
        }
      }
    }
  }

  private PathShares[] sharesTo(int target) {
    return Objects.requireNonNullElseGet(rerouted.get(target), () -> possible.sharesTo(target));
  }

  /** Exact where the whole matrix fits into a program, and else over the traffic that moves. */
  private Candidate tightened(Candidate loose) {
    int channel = loose.channel();
    double load = Double.POSITIVE_INFINITY;
    if (work < MOST_WORK) {
      moveTo(loose.state());
      boolean small = routers.length <= MOST_ROUTERS_IN_FULL;
      List<PossibleTraffic.Term> all = small ? everyDemandOn(channel) : List.of();
      if (small && affords(all, true)) {
        load = possible.mostByProgram(all, true);
      }
      List<PossibleTraffic.Term> moved = gainsOf(channel);
      if (Double.isInfinite(load) && !moved.isEmpty() && affords(moved, false)) {
        load = possible.mostBefore(channel) + possible.mostByProgram(moved, false);
      }
    }
    return new Candidate(
        Math.min(loose.utilisation(), load / loose.state().capacity(channel)),
        channel,
        loose.step(),
        loose.state(),
        true);
  }

  private boolean affords(List<PossibleTraffic.Term> terms, boolean complete) {
    long size = possible.programSize(terms, complete);
    work += size <= LARGEST_PROGRAM ? size : 0;
    return size <= LARGEST_PROGRAM;
  }

  private List<PossibleTraffic.Term> everyDemandOn(int channel) {
    List<PossibleTraffic.Term> terms = new ArrayList<>();
    for (int index = 0; index < routers.length; index++) {
      int target = routers[index];
      for (int source : routers) {
        if (source != target && possible.wasCarried(source, index)) {
          terms.add(
              new PossibleTraffic.Term(source, target, sharesTo(target)[source].mostOn(channel)));
        }
      }
    }
    return terms;
  }
}
