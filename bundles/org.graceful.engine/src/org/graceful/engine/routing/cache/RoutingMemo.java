package org.graceful.engine.routing.cache;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graceful.engine.routing.flow.Capacities;
import org.graceful.engine.routing.flow.FlowModel;
import org.graceful.engine.routing.flow.LoadVector;
import org.graceful.engine.routing.routes.Shortcut;

/**
 * The states that one thread has routed lately, numbered from 0. For a search that stays among
 * similar states, it is quicker than a {@link RepairingEvaluator}, with the same loads to the bit.
 *
 * <p>A new state mostly routes each target as some known state does, so it is put together from the
 * {@link DistanceMemo}'s entries, and their loads are the {@link LoadMemo}'s. All three keep their
 * entries in flat arrays: as objects, collecting them would take longer than computing them.
 */
public final class RoutingMemo {
  /** The number of the state with no job in effect. */
  public static final int INITIAL = 0;

  private static final int RECENT_STATES = 1 << 15;

  /** With few targets a state takes next to no room here, but its user keeps a score for it. */
  private static final int MOST_STATES = 200_000;

  /**
   * A memo holds the states of this many orders, within the bounds below. A larger one would be
   * asked less often than it keeps the processor waiting for memory.
   */
  private static final double ORDERS = 8;

  private static final double LEAST_BYTES = 8e6;
  private static final double MOST_BYTES = 40e6;
  private static final double FEWEST_ORDERS = 4;

  /** For each step, pair of nodes and matrix. */
  private static final double BYTES_PER_PAIR = 5;

  private static final double WORK_PER_LOOK = 100;
  private static final double WORK_PER_STATE = 150;
  private static final double WORK_PER_TARGET = 14;

  private final RoutingCache cache;
  private final double mostBytes;
  private final int targets;
  private final int words;
  private final JobState jobState;
  private final LoadMemo loadMemo;
  private final DistanceMemo distanceMemo;

  /** By state: the words of its jobs in effect, each target's routing, and the capacities. */
  private long[] inEffect;

  private int[] routings;
  private final List<Capacities> capacities = new ArrayList<>();

  /** By fingerprint: the latest such state. */
  private final int[] recent = new int[RECENT_STATES];

  private final long[] toggled;
  private final int[] summed;
  private final LoadVector sum;
  private double work;

  /** For orders of that many steps, which it must be able to {@link #canHold hold}. */
  public RoutingMemo(RoutingCache cache, int steps) {
    mostBytes =
        Math.max(LEAST_BYTES, Math.min(MOST_BYTES, ORDERS * bytesOfOrder(cache.model, steps)));
    this.cache = cache;
    targets = cache.initialForwardings.length;
    words = JobSet.wordsFor(cache.jobs.size());
    jobState = new JobState(cache);
    loadMemo = new LoadMemo(cache.model);
    distanceMemo = new DistanceMemo(cache, loadMemo);
    inEffect = new long[words];
    routings = new int[targets];
    toggled = new long[words];
    summed = new int[targets];
    sum = new LoadVector(cache.model, cache.initialLoads.clone(), jobState.capacities());
    clear();
  }

  /** Whether {@link Shortcut#ROUTING_MEMO} holds, and such orders are small enough. */
  public static boolean canHold(FlowModel model, int steps) {
    return model.needs().allows(Shortcut.ROUTING_MEMO)
        && FEWEST_ORDERS * bytesOfOrder(model, steps) <= MOST_BYTES;
  }

  private static double bytesOfOrder(FlowModel model, int steps) {
    return BYTES_PER_PAIR
        * steps
        * model.graph().nodeCount()
        * model.graph().nodeCount()
        * model.traffic().size();
  }

  /** Whether it is time to {@link #clear} it. It would go on growing otherwise. */
  public boolean isFull() {
    return capacities.size() > MOST_STATES
        || (long) Integer.BYTES * targets * capacities.size()
                + distanceMemo.bytes()
                + loadMemo.bytes()
            > mostBytes;
  }

  /** Forgets all states but the initial one. Their numbers will be given out again. */
  public void clear() {
    loadMemo.clear();
    distanceMemo.clear();
    Arrays.fill(recent, INITIAL);
    JobSet none = new JobSet(cache.jobs.size());
    jobState.moveTo(none);
    capacities.clear();
    capacities.add(jobState.capacities());
    for (int target = 0; target < targets; target++) {
      routings[target] = distanceMemo.initial(target, none);
      summed[target] = distanceMemo.loadsOf(routings[target]);
    }
    System.arraycopy(cache.initialLoads, 0, sum.units(), 0, sum.units().length);
  }

  /** The number of the state, given those of two that differ from it by few jobs. */
  public int route(JobSet state, int near, int alsoNear) {
    work += WORK_PER_LOOK;
    int slot = (int) state.fingerprint() & recent.length - 1;
    int known = recent[slot];
    if (!Arrays.equals(inEffect, known * words, (known + 1) * words, state.words, 0, words)) {
      recent[slot] = add(state, near, alsoNear);
    }
    return recent[slot];
  }

  private int add(JobSet state, int near, int alsoNear) {
    work += WORK_PER_STATE + WORK_PER_TARGET * targets;
    int number = capacities.size();
    if (inEffect.length == number * words) {
      inEffect = Arrays.copyOf(inEffect, 2 * inEffect.length);
      routings = Arrays.copyOf(routings, 2 * routings.length);
    }

    for (int word = 0; word < words; word++) {
      inEffect[number * words + word] = state.words[word];
      toggled[word] = inEffect[near * words + word] ^ state.words[word];
    }
    jobState.moveTo(state);
    int[] changedArcs = cache.jobArcs.arcsOf(toggled);
    for (int target = 0; target < targets; target++) {
      int routing = routings[near * targets + target];
      if (!distanceMemo.holdsFor(routing, state)) {
        int other = routings[alsoNear * targets + target];
        routing =
            distanceMemo.holdsFor(other, state)
                ? other
                : distanceMemo.find(target, routing, state, jobState.weights, changedArcs);
      }
      routings[number * targets + target] = routing;
    }
    capacities.add(
        cache.jobArcs.resizesAny(toggled) ? jobState.capacities() : capacities.get(near));
    return number;
  }

  /** The jobs in effect in the state with that number. */
  public JobSet inEffect(int state) {
    return new JobSet(Arrays.copyOfRange(inEffect, state * words, (state + 1) * words));
  }

  /** The loads in the state with that number. The next call overwrites them. */
  public LoadVector loads(int state) {
    for (int target = 0; target < targets; target++) {
      int entry = distanceMemo.loadsOf(routings[state * targets + target]);
      if (entry != summed[target]) {

        loadMemo.subtract(summed[target], sum.units());
        loadMemo.add(entry, sum.units());
        summed[target] = entry;
      }
    }
    sum.setCapacities(capacities.get(state));
    return sum;
  }

  /** The work so far, in about a nanosecond each. It depends on nothing but the calls made. */
  public double work() {
    return work + distanceMemo.work() + loadMemo.work();
  }
}
