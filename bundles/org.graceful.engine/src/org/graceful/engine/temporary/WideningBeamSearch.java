package org.graceful.engine.temporary;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.TemporaryWeight;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.routing.Ticks;
import org.graceful.engine.tuning.weights.WeightOptimizer;

/**
 * Looks for the fewest temporary weights that bring an order within its limits, or else for those
 * that give it the lowest peak. It proves nothing.
 *
 * <p>This is a beam search that is repeated with twice the width until its work is used up (Zhang,
 * "Complete Anytime Beam Search", AAAI 1998). An order grows by one weight: a {@link WeightScan}
 * finds those that relieve its fullest state, and a {@link Placement} puts each into the order. Two
 * more moves undo early choices. The best orders give up one of their weights to get another, and
 * the planner reorders them. On a small network, work is left for trying every first weight.
 */
final class WideningBeamSearch {
  /** A weight is not worth its two steps for less than this, unless it meets the limits. */
  private static final double LEAST_GAIN = 0.001;

  private static final int WIDEST = 128;

  /**
   * For trying every first weight: the most of the work, and the width of the scans for a second.
   */
  private static final double FIRST_WEIGHT_SHARE = 0.15;

  private static final int AFTER_FIRST_WEIGHT = 2;

  private static final int FEWEST_DIRECTIONS = 60;

  /**
   * The first round is to take about a third of the work, at about three trials for a direction.
   */
  private static final double TRIALS_PER_DIRECTION = 3 * 3;

  private final Change change;
  private final StepEvaluator evaluator;
  private final PeakPlanner planner;
  private final Progress progress;
  private final List<Direction> allowed;
  private final double budget;

  /** By number of added weights: the best order that is known for each set of them. */
  private final List<Map<Set<TemporaryWeight>, MeasuredOrder>> known = new ArrayList<>();

  /** The width at which an order was last given another weight. */
  private final Map<List<Operation>, Integer> grown = new HashMap<>();

  private final Set<Set<TemporaryWeight>> reordered = new HashSet<>();

  /** A level that no order gets below. */
  private double floor;

  /** The most weights that are still of interest. */
  private int most;

  WideningBeamSearch(
      Change change,
      StepEvaluator evaluator,
      PeakPlanner planner,
      int most,
      double budget,
      Progress progress) {
    this.change = change;
    this.evaluator = evaluator;
    this.planner = planner;
    this.most = most;
    this.budget = budget;
    this.progress = progress;
    Network network = change.network();
    Set<Object> taken =
        change.jobs().stream()
            .filter(TemporaryWeight.class::isInstance)
            .map(Job::object)
            .collect(Collectors.toSet());
    // A link that its operator has drained stays so.
    List<Link> drained = WeightOptimizer.drainedLinks(network);
    allowed =
        network.links().stream()
            .filter(link -> !change.barsTemporaryWeights(link) && !drained.contains(link))
            .flatMap(link -> network.weightedDirections(link).stream())
            .filter(way -> !taken.contains(way) && network.weightStatements().canBeSetAlone(way))
            .toList();
    IntStream.rangeClosed(0, most).forEach(size -> known.add(new LinkedHashMap<>()));
  }

  /**
   * The best order that is found, which is one without new weights if none help.
   *
   * @param lowest a level that no order gets below
   */
  MeasuredOrder run(MeasuredOrder start, double lowest) {
    floor = lowest;
    note(start);
    int directions =
        (int)
            Math.min(
                allowed.size(),
                budget
                    / (TRIALS_PER_DIRECTION
                        * Math.max(1, most)
                        * evaluator.prices().perSimulation()));
    for (BeamWidth width = new BeamWidth(1, Math.max(FEWEST_DIRECTIONS, directions));
        width.orders() <= WIDEST && hasWork(width);
        width = width.doubled()) {
      for (int size = 1; size <= most; size++) {
        fill(size, width);
      }
    }
    tryEveryFirstWeight(start, new BeamWidth(AFTER_FIRST_WEIGHT, allowed.size()));
    return choice();
  }

  /**
   * Two weights may help only together, while each alone does nothing or does harm. No scan finds
   * the first of those, so work that is left goes to trying each, nearest first.
   */
  private void tryEveryFirstWeight(MeasuredOrder start, BeamWidth width) {
    NetworkState state = start.steps().get(start.worstStep()).worst();
    long longestPath =
        (long) change.network().routers().size()
            * allowed.stream().mapToInt(state::weight).max().orElse(0);
    double end = Math.min(budget, evaluator.work() + FIRST_WEIGHT_SHARE * budget);
    for (int gap = 1; gap <= longestPath && most > 1 && evaluator.work() < end; gap++) {
      progress.checkCancelled();
      for (TemporaryWeight job : weightsAt(gap, state)) {
        if (evaluator.work() < end) {
          new Placement(change, evaluator, start, job)
              .throughout()
              .ifPresent(order -> grow(order, width));
        }
      }
    }
  }

  /** The usable weights that are that far below or above those in the state. */
  private List<TemporaryWeight> weightsAt(int gap, NetworkState state) {
    List<TemporaryWeight> jobs = new ArrayList<>();
    for (Direction direction : allowed) {
      int drain = change.protocolAt(direction.from()).drainWeight();
      for (int weight : new int[] {state.weight(direction) - gap, state.weight(direction) + gap}) {
        if (state.isUp(direction.link()) && weight >= 1 && weight < drain) {
          jobs.add(new TemporaryWeight(direction, weight));
        }
      }
    }
    return jobs;
  }

  private void fill(int size, BeamWidth width) {
    for (MeasuredOrder parent : beam(size - 1, width.orders())) {
      grow(parent, width);
    }
    for (MeasuredOrder order : beam(size, width.orders())) {
      if (hasWork(width)
          && size <= most
          && planner.canHelp(size)
          && reordered.add(Set.copyOf(order.added()))) {
        note(planner.improve(order));
      }
    }
    for (MeasuredOrder order : beam(size, width.orders() / 2)) {
      for (TemporaryWeight job : order.added()) {
        if (hasWork(width)) {
          MeasuredOrder smaller = order.without(job, evaluator);
          note(smaller);
          grow(smaller, width);
        }
      }
    }
  }

  /** The first round is always finished. */
  private boolean hasWork(BeamWidth width) {
    return width.orders() == 1 || evaluator.work() < budget;
  }

  private void grow(MeasuredOrder parent, BeamWidth width) {
    progress.checkCancelled();
    progress.report("Choosing temporary weights", Math.min(1, evaluator.work() / budget));
    // Scanning again pays only when it is much wider.
    if (!hasWork(width)
        || parent.added().size() >= most
        || 4 * grown.getOrDefault(parent.order(), 0) > width.orders()) {
      return;
    }
    grown.put(parent.order(), width.orders());
    List<Direction> free =
        allowed.stream()
            .filter(way -> parent.added().stream().noneMatch(job -> job.direction().equals(way)))
            .toList();
    for (TemporaryWeight job :
        new WeightScan(change, evaluator, parent.steps().get(parent.worstStep()), width)
            .among(free)) {
      new Placement(change, evaluator, parent, job).best().ifPresent(this::note);
    }
  }

  private void note(MeasuredOrder order) {
    int size = order.added().size();
    known
        .get(size)
        .merge(
            Set.copyOf(order.added()),
            order,
            (old, fresh) ->
                Congestion.BY_PEAK.compare(fresh.congestion(), old.congestion()) < 0 ? fresh : old);
    // Among as many weights as it takes, a lower peak is still welcome.
    if (meetsGoal(order)) {
      most = Math.min(most, Ticks.excess(order.peak(), floor) == 0 ? size - 1 : size);
    }
  }

  private boolean meetsGoal(MeasuredOrder order) {
    return Ticks.excess(order.peak(), Math.max(evaluator.ceiling(), floor)) == 0;
  }

  /** By turns the lowest peak and the lowest potential, which promises a low peak later. */
  private List<MeasuredOrder> beam(int size, int width) {
    Collection<MeasuredOrder> all = known.get(size).values();
    List<MeasuredOrder> byPeak =
        all.stream()
            .sorted(Comparator.comparing(MeasuredOrder::congestion, Congestion.BY_PEAK))
            .limit(width)
            .toList();
    List<MeasuredOrder> byPotential =
        all.stream()
            .sorted(Comparator.comparingDouble(order -> order.congestion().potential()))
            .limit(width)
            .toList();
    Map<List<Operation>, MeasuredOrder> chosen = new LinkedHashMap<>();
    IntStream.range(0, byPeak.size())
        .boxed()
        .flatMap(rank -> Stream.of(byPeak.get(rank), byPotential.get(rank)))
        .forEach(order -> chosen.putIfAbsent(order.order(), order));
    return chosen.values().stream().limit(width).toList();
  }

  private MeasuredOrder choice() {
    MeasuredOrder choice = beam(0, 1).get(0);
    for (int size = 1; size < known.size() && !meetsGoal(choice); size++) {
      for (MeasuredOrder best : beam(size, 1)) {
        boolean fits = Ticks.excess(best.peak(), evaluator.ceiling()) == 0;
        choice = fits || best.peak() <= choice.peak() - LEAST_GAIN ? best : choice;
      }
    }
    return choice;
  }
}
