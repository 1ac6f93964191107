package org.graceful.engine.tuning.weights;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.graceful.engine.Progress;
import org.graceful.engine.SplitMix64;
import org.graceful.engine.change.Metric;

/**
 * The local search of Fortz and Thorup (INFOCOM 2000): sample the neighbourhood, skip settings that
 * a hash table has seen, and perturb the weights when nothing helps any more.
 *
 * <p>It departs from them in taking the first move that helps, and in what guides it for the MLU.
 * Most moves leave the MLU as it is, so it follows a norm of all utilisations, which comes closer
 * to their maximum with each stage.
 */
final class LocalSearch {
  /** The norm's exponent in each stage is two to the power of this. */
  private static final int[] SHARPNESS = {3, 4, 5, 7};

  /** With fewer moves, only the last and most promising start is searched from. */
  private static final int AMPLE_MOVES_PER_WEIGHT = 2000;

  private static final int PATIENCE_PER_WEIGHT = 12;
  private static final int SEEN_BITS = 20;
  private static final int MOVES_PER_REPORT = 256;

  /** What a changed weight adds to the guide, so that changes without an effect do not pile up. */
  private static final double PRICE_OF_CHANGE = 1e-6;

  private final WeightSpace space;
  private final WeightProbe probe;
  private final Neighbourhood neighbourhood;
  private final Metric metric;
  private final double priceOfChange;
  private final Progress progress;
  private final BitSet seen = new BitSet(1 << SEEN_BITS);
  private final List<int[]> starts;
  private long totalMoves;
  private long movesDone;
  private long hash;
  private int changes;
  private int sharpness;
  private double guide;
  private Setting best;

  /** What the declared weights strand. Areas and narrow metrics let other weights strand more. */
  private final double strandedAnyway;

  private record Setting(int[] weights, double value, int changes) {
    boolean beats(Setting other) {
      return other.losesTo(value, changes);
    }

    boolean losesTo(double otherValue, int otherChanges) {
      return otherValue < value || otherValue == value && otherChanges < changes;
    }
  }

  /** The probe must have the declared weights. */
  LocalSearch(WeightSpace space, WeightProbe probe, TuningOptions options, Progress progress) {
    this.space = space;
    this.probe = probe;
    this.progress = progress;
    metric = options.metric();
    strandedAnyway = probe.loads().stranded();
    priceOfChange = options.start() == StartWeights.CURRENT ? PRICE_OF_CHANGE : 0;
    Random random = SplitMix64.random(options.seed(), 0);
    neighbourhood = new Neighbourhood(space, probe, random);
    starts = space.starts(random);
    jumpTo(starts.get(0));
    best = snapshot(cost());
  }

  /** Tries that many moves, and leaves the probe with the best weights. */
  void run(long moves) {
    totalMoves = moves;
    Setting winner = best;
    boolean ample = moves >= (long) AMPLE_MOVES_PER_WEIGHT * space.tunables().length;
    List<int[]> used = ample ? starts : starts.subList(starts.size() - 1, starts.size());
    for (int[] start : used) {
      runFrom(start, moves / used.size());
      winner = best.beats(winner) ? best : winner;
    }
    jumpTo(winner.weights());
  }

  private void runFrom(int[] start, long moves) {
    jumpTo(start);
    best = snapshot(cost());
    for (int stage = 0; stage < SHARPNESS.length; stage++) {
      sharpness = SHARPNESS[stage];
      if (stage == SHARPNESS.length - 1) {
        jumpTo(best.weights());
      }
      runStage(moves / SHARPNESS.length);
    }
  }

  private void runStage(long moves) {
    guide = guide(changes);
    Setting home = snapshot(guide);
    seen.clear();
    int failures = 0;
    for (long move = 0; move < moves; move++) {
      if (movesDone++ % MOVES_PER_REPORT == 0) {
        progress.checkCancelled();
        progress.report("Searching weights", (double) movesDone / totalMoves);
      }
      if (improves(neighbourhood.draw(changes))) {
        failures = 0;
        home = guide < home.value() ? snapshot(guide) : home;
      } else if (++failures > PATIENCE_PER_WEIGHT * space.tunables().length) {
        failures = 0;
        jumpTo(home.weights());
        force(neighbourhood.kick(changes));
        seen.clear();
      }
    }
    jumpTo(home.weights());
  }

  /** Makes the move if it leads to an unseen setting that is no worse; true if it is better. */
  private boolean improves(WeightMove move) {
    long nextHash = hash ^ move.hashChange();
    int slot = (int) (nextHash >>> Long.SIZE - SEEN_BITS);
    if (move.isEmpty() || seen.get(slot)) {
      return false;
    }
    seen.set(slot);
    int nextChanges = changes + move.addedChanges();
    move.attempt();
    double cost = cost();
    if (best.losesTo(cost, nextChanges)) {
      best = new Setting(weights(), cost, nextChanges);
    }
    double nextGuide = metric == Metric.MLU ? guide(nextChanges) : priced(cost, nextChanges);
    if (nextGuide > guide) {
      probe.drop();
      return false;
    }
    boolean better = nextGuide < guide;
    settle(nextHash, nextChanges, nextGuide);
    return better;
  }

  private void jumpTo(int[] weights) {
    WeightMove move = new WeightMove(space, probe);
    move.reach(weights);
    force(move);
  }

  private void force(WeightMove move) {
    long nextHash = hash ^ move.hashChange();
    int nextChanges = changes + move.addedChanges();
    move.attempt();
    settle(nextHash, nextChanges, guide(nextChanges));
  }

  private void settle(long nextHash, int nextChanges, double nextGuide) {
    probe.keep();
    hash = nextHash;
    changes = nextChanges;
    guide = nextGuide;
    neighbourhood.refresh();
  }

  /** Lost traffic must not look cheap. */
  private double cost() {
    return probe.loads().stranded() > strandedAnyway
        ? Double.POSITIVE_INFINITY
        : probe.loads().cost(metric);
  }

  private double guide(int changeCount) {
    double cost = cost();
    return priced(
        metric == Metric.MLU && cost > 0 && Double.isFinite(cost) ? norm(cost) : cost, changeCount);
  }

  private double priced(double cost, int changeCount) {
    return cost * (1 + priceOfChange * changeCount);
  }

  /** Squares and square roots are rounded alike on every machine, which powers are not. */
  private double norm(double mlu) {
    double sum = 0;
    for (int channel = 0; channel < probe.channelCount(); channel++) {
      double term = probe.loads().utilisation(channel) / mlu;
      for (int i = 0; i < sharpness && term > 1e-10; i++) {
        term *= term;
      }
      sum += term > 1e-10 ? term : 0;
    }
    for (int i = 0; i < sharpness; i++) {
      sum = Math.sqrt(sum);
    }
    return mlu * sum;
  }

  private Setting snapshot(double value) {
    return new Setting(weights(), value, changes);
  }

  private int[] weights() {
    int[] weights = space.declared();
    Arrays.setAll(weights, probe::weight);
    return weights;
  }
}
