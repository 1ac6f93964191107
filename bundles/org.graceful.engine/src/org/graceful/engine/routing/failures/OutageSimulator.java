package org.graceful.engine.routing.failures;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Metric;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.routing.Simulator;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.routing.flow.Forwarding;
import org.graceful.engine.routing.flow.HopByHopForwarding;
import org.graceful.engine.routing.flow.LoadVector;
import org.graceful.engine.routing.graph.ArcGraph;
import org.graceful.engine.routing.routes.Shortcut;
import org.graceful.engine.routing.routes.WeightVectors;
import org.jspecify.annotations.Nullable;

/**
 * The loads under each of a fixed list of outages, in one state after another.
 *
 * <p>An outage matters only to the targets whose traffic uses its links, and there only to a few
 * routers. So its effect on each target is kept along with those routers. It is worked out again
 * only when a new state has changed one of them, and if the {@link OutageBound} cannot do without
 * it. The loads are the same to the bit as the {@link Simulator}'s, except that a failed router's
 * own traffic does not add to what is stranded: no plan could save it. Not thread-safe, and not to
 * be used after a cancellation.
 */
public final class OutageSimulator {
  private static final long MOST_BYTES = 256L << 20;

  private final FlowModel model;

  private final List<History> outages;
  private final Progress progress;
  private final OutageTrials trials;
  private final OutageBound bound;
  private final long budget;

  /** The targets whose effect is still to be worked out, and by target the units that can move. */
  private final int[] pending;

  private final double[] movable;

  /** The targets that the {@link OutageBound} serves, and the others. */
  private final int[] bounded;

  private final int[] others;

  private int pendingCount;
  private long bytes;

  /** The outage that cut most off in the last state. */
  private int largestLossIndex;

  /** Is told the loads under one outage after another. */
  public interface Listener {
    /** The vectors are valid only during the call. */
    void accept(int outage, LoadVector intact, LoadVector failed);
  }

  /** An outage, and what is known of it from earlier states. */
  private static final class History {
    private final Outage outage;
    private final OutageArcs failed;

    /** By target. Empty until there is something to keep. */
    private @Nullable OutageEffect[] effects = new OutageEffect[0];

    /** The conditions that it changed when those were worked out: slots and values by turns. */
    private int[] conditions = new int[0];

    /** Its MLU in the last state, or 0 if it was left out. */
    private double latestMlu;

    History(Outage outage, ArcGraph graph) {
      this.outage = outage;
      failed = OutageArcs.of(outage, graph);
    }
  }

  /** An outage on top of the current state: the weight vector, and the slots that it changes. */
  private record Case(History outage, int[] weights, int[] changedSlots) {}

  /** Routes the network as declared. That many simulators share the memory for effects. */
  OutageSimulator(FlowModel model, List<Outage> outages, int sharing, Progress progress) {
    budget = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 12) / sharing;
    this.model = model;
    this.progress = progress;

    this.outages = outages.stream().map(outage -> new History(outage, model.graph())).toList();
    trials = new OutageTrials(model, progress);
    bound = new OutageBound(model);
    pending = new int[trials.intact.length];
    movable = new double[pending.length];
    IntPredicate hasBound =
        target ->
            model.needs().allows(Shortcut.OUTAGE_BOUND)
                && !(trials.intact[target] instanceof HopByHopForwarding);
    bounded = IntStream.range(0, pending.length).filter(hasBound).toArray();
    others = IntStream.range(0, pending.length).filter(hasBound.negate()).toArray();
  }

  /**
   * Simulates the chosen outages on top of the state, in any order.
   *
   * @param highest the highest MLU that any simulator has found in this state
   */
  void simulate(
      NetworkState state,
      IntPredicate chosen,
      OutageScope scope,
      DoubleAccumulator highest,
      Listener listener) {
    trials.moveTo(state);
    outages.forEach(outage -> forget(outage, false));
    AreaOutageBound areaBound = new AreaOutageBound(model, trials.weights);
    LoadVector before = new LoadVector(model, trials.intactLoads, model.capacities(state));
    LoadVector after = before.copy();
    NetworkState scratch = state.copy();

    double largestLoss = 0;
    for (int index : mostHarmfulFirst(chosen)) {
      progress.checkCancelled();
      History outage = outages.get(index);
      Case failed = caseOf(outage, scratch);
      System.arraycopy(before.units(), 0, after.units(), 0, model.slotCount());
      pendingCount = 0;
      addOthers(failed, areaBound, after.units());
      double lost = after.strandedBeyond(before);
      boolean mayLeaveOut =
          scope == OutageScope.WORST && bound.losesLess(lost, carried(outage), largestLoss)
              || scope != OutageScope.ALL
                  && lost == 0
                  && bound.cutsNothing(outage.failed, trials.weights, failed.weights());
      double floor = scope == OutageScope.WORST ? highest.get() : Math.min(highest.get(), 1);
      outage.latestMlu = 0;
      if (addTheRest(failed, after, mayLeaveOut ? floor : 0)) {
        outage.latestMlu = after.cost(Metric.MLU);
        highest.accumulate(outage.latestMlu);
        largestLossIndex = after.strandedBeyond(before) > largestLoss ? index : largestLossIndex;
        largestLoss = Math.max(largestLoss, after.strandedBeyond(before));
        listener.accept(index, before, after);
      }
    }
  }

  /**
   * A guess, from the last state and from what each carries. The better it is, the more are left
   * out.
   */
  private List<Integer> mostHarmfulFirst(IntPredicate chosen) {
    double[] carried = outages.stream().mapToDouble(this::carried).toArray();
    return IntStream.range(0, outages.size())
        .filter(chosen)
        .boxed()
        .sorted(
            Comparator.comparing((Integer index) -> index != largestLossIndex)
                .thenComparingDouble(index -> -outages.get(index).latestMlu)
                .thenComparingDouble(index -> -carried[index]))
        .toList();
  }

  private double carried(History outage) {
    return bound.carried(trials.intactLoads, outage.failed);
  }

  /** Drops the outage's effects that the last move has made useless, or all. */
  private void forget(History outage, boolean all) {
    for (int target = 0; target < outage.effects.length; target++) {
      OutageEffect effect = outage.effects[target];
      if (effect != null && (all || !effect.survives(trials.outdated[target]))) {
        bytes -= effect.bytes();
        outage.effects[target] = null;
      }
    }
  }

  private Case caseOf(History history, NetworkState scratch) {
    WeightVectors vectors = model.vectors();
    int[] weights = trials.weights.clone();
    history.outage.begin(scratch);
    vectors.updateArcs(scratch, history.failed.arcs(), weights);
    vectors.updateConditions(scratch, weights);
    history.outage.end(scratch);
    if (vectors.selection() == null) {
      return new Case(history, weights, history.failed.arcs());
    }
    int[] changed = WeightVectors.differences(trials.weights, weights);
    int[] conditions =
        Arrays.stream(changed)
            .filter(vectors::isCondition)
            .flatMap(slot -> IntStream.of(slot, weights[slot]))
            .toArray();
    if (!Arrays.equals(conditions, history.conditions)) {
      forget(history, true);
      history.conditions = conditions;
    }
    return new Case(history, weights, changed);
  }

  /** Adds the effects on the other targets, but puts off those that have a bound by area. */
  private void addOthers(Case failed, AreaOutageBound areaBound, double[] loads) {
    ToDoubleFunction<Forwarding> diverted =
        areaBound.under(failed.outage().failed, failed.weights(), failed.changedSlots());
    for (int target : others) {
      Forwarding forwarding = trials.intact[target];
      if (!addKnown(failed, target, loads)
          && forwarding.isAffectedBy(failed.weights(), failed.changedSlots())) {
        double units = diverted.applyAsDouble(forwarding);
        if (units == AreaOutageBound.UNBOUNDED) {
          addAfresh(failed, target, loads);
        } else {
          putOff(target, units + bound.crossing(forwarding, failed.outage().failed.arcs()));
        }
      }
    }
  }

  /** Adds all remaining effects, unless it turns out that the MLU stays below the floor. */
  private boolean addTheRest(Case failed, LoadVector vector, double floor) {
    if (bounded.length > 0
        && OutageBound.staysBelow(vector, carried(failed.outage()) + pendingUnits(), floor)) {
      return false;
    }
    for (int target : bounded) {
      if (!addKnown(failed, target, vector.units())) {
        putOff(target, bound.movable(trials.intact[target], failed.outage().failed));
      }
    }
    while (pendingCount > 0) {
      double rest = pendingUnits();
      if (OutageBound.staysBelow(vector, rest, floor)) {
        return false;
      }
      int count = pendingCount;
      pendingCount = 0;
      for (int i = 0; i < count; i++) {
        // The larger ones first, since the bound may then hold for the others.
        if (movable[pending[i]] * count < rest / 2) {
          pending[pendingCount++] = pending[i];
        } else {
          addAfresh(failed, pending[i], vector.units());
        }
      }
    }
    return true;
  }

  private void putOff(int target, double units) {
    if (units > 0) {
      movable[target] = units;
      pending[pendingCount++] = target;
    }
  }

  private double pendingUnits() {
    double sum = 0;
    for (int i = 0; i < pendingCount; i++) {
      sum += movable[pending[i]];
    }
    return sum;
  }

  private static boolean addKnown(Case failed, int target, double[] loads) {
    @Nullable OutageEffect[] effects = failed.outage().effects;
    OutageEffect known = effects.length == 0 ? null : effects[target];
    if (known != null) {
      known.loads().addTo(loads);
    }
    return known != null;
  }

  /** Once the budget is spent, effects are no longer kept. */
  private void addAfresh(Case failed, int target, double[] loads) {
    History outage = failed.outage();
    OutageEffect effect =
        trials.effectOn(target, outage.failed, failed.weights(), failed.changedSlots());
    effect.loads().addTo(loads);
    if (bytes < budget) {
      if (outage.effects.length == 0) {
        outage.effects = new OutageEffect[pending.length];
        bytes += (long) Integer.BYTES * pending.length;
      }
      outage.effects[target] = effect;
      bytes += effect.bytes();
    }
  }
}
