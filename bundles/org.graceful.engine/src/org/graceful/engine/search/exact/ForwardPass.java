package org.graceful.engine.search.exact;

import java.util.Optional;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.HiddenLoad;
import org.graceful.engine.change.SingleHomedRouters;
import org.graceful.engine.rules.MaskedGuards;
import org.graceful.engine.rules.Ordering;
import org.graceful.engine.search.SchedulerRun;
import org.jspecify.annotations.Nullable;

/**
 * One forward pass over all states: the best way to reach each is the best way to reach one of its
 * predecessors, plus a step. This gives the same optimum as the paper's Eq. 10.
 *
 * <p>All that is compared is packed into one long, the key: the value, the most things down, their
 * sum, and the last step. Keys are dropped a level after use; each state keeps its last step.
 * Stranded traffic, interrupted traffic and, for risk, the outage rank ahead of the key and have
 * arrays of their own.
 */
final class ForwardPass {
  private static final int STEP_BITS = 6;
  private static final int STEP_MASK = (1 << STEP_BITS) - 1;
  private static final int MOST_DOWN_SHIFT = STEP_BITS + 9;
  private static final int SUM_SHIFT = MOST_DOWN_SHIFT + 5;
  private static final long MOST_DOWN_MASK = (1L << SUM_SHIFT) - (1L << MOST_DOWN_SHIFT);

  /**
   * One double holds the outage and, below it, the time single-homed. Whole numbers stay exact in
   * it.
   */
  private static final double PER_OUTAGE_SECOND = 1 << 26;

  private static final long UNREACHED = 1L << 62;
  private static final long FULL_SUM = (UNREACHED >> SUM_SHIFT) - 1;

  private final SchedulerRun search;
  private final Ordering ordering;
  private final StateSpace space;
  private final CostTable table;
  private final @Nullable DeferredLimitTable deferred;
  private final @Nullable MaskedGuards guards;
  private final PassGoal goal;
  private final boolean ranksLoss;
  private final boolean ranksInterruption;
  private final boolean ranksOutage;
  private final int maintenanceBits;

  /** By 2 x bit + (1 if the job is in effect after the step). */
  private final int[] operationOf;

  /**
   * Indexed likewise. Lower for operations that the start order has later, so that ties follow it.
   */
  private final int[] stepCode;

  private final long[][] keys;
  private final double[][] losses;
  private final double[][] interruptions;
  private final double[][] outages;
  private final byte[][] lastSteps;

  /** An optimal order and its value, which for a sum may have overflowed its field. */
  record Optimum(int[] order, double value, boolean overflowed) {}

  ForwardPass(
      SchedulerRun search,
      StateSpace space,
      CostTable table,
      @Nullable DeferredLimitTable deferred,
      PassGoal goal) {
    this.search = search;
    this.space = space;
    this.table = table;
    this.deferred = deferred;
    this.goal = goal;
    ordering = search.problem().ordering();
    guards = ordering.hasRules() ? ordering.masked(space.bitOfJob) : null;
    ranksLoss = table.hasLoss(goal.mayStrand());
    ranksInterruption = deferred != null && goal.measure() != PassGoal.Measure.EXCESS;
    operationOf = new int[2 * ordering.jobCount()];
    stepCode = new int[operationOf.length];
    int pairs = 0;
    int[] start = search.start().order();
    for (int position = 0; position < start.length; position++) {
      int bit = space.bitOfJob[ordering.jobOf(start[position])];
      boolean up = ordering.reverts(start[position]);
      operationOf[2 * bit + (up ? 0 : 1)] = start[position];
      stepCode[2 * bit + (up ? 0 : 1)] = start.length - 1 - position;
      pairs |= ordering.downChange(start[position]) < 0 ? 1 << bit : 0;
    }
    maintenanceBits = pairs;
    ranksOutage =
        search.problem().minimisesRisk()
            && goal.measure() == PassGoal.Measure.SUM
            && (pairs != 0 || !table.singleHomed().isEmpty());
    keys = new long[space.high.size()][0];
    losses = new double[keys.length][0];
    interruptions = new double[keys.length][0];
    outages = new double[keys.length][0];
    lastSteps = new byte[keys.length][];
  }

  /** Empty if no order stays within the goal's bounds. */
  Optional<Optimum> run() {
    Progress progress = search.problem().progress();
    int[] previous = {};
    int finished = 0;
    for (int[] level : space.levels()) {
      progress.report("Comparing every order", (double) finished / keys.length);
      search.workers().run(level.length, (worker, task) -> new Block(level[task]).fill());
      for (int block : previous) {
        keys[block] = new long[0];
        losses[block] = new double[0];
        interruptions[block] = new double[0];
        outages[block] = new double[0];
      }
      previous = level;
      finished += level.length;
    }
    long key = keys[keys.length - 1][space.low.size() - 1];
    if (key >= UNREACHED) {
      return Optional.empty();
    }
    boolean sum = goal.measure() == PassGoal.Measure.SUM;
    long value = key >> (sum ? SUM_SHIFT : STEP_BITS);
    return Optional.of(new Optimum(traceBack(), value, sum && value == FULL_SUM));
  }

  private int[] traceBack() {
    int[] start = search.start().order();
    int[] order = new int[start.length];
    int block = keys.length - 1;
    int state = space.low.size() - 1;
    for (int step = order.length - 1; step >= 0; step--) {
      order[step] = start[start.length - 1 - lastSteps[block][state]];
      int bit = space.bitOfJob[ordering.jobOf(order[step])];
      block -= space.high.stride[bit];
      state -= space.low.stride[bit];
    }
    return order;
  }

  /** The key after a step into the state with that mask. */
  private long extend(long key, int mask) {
    return switch (goal.measure()) {
      case EXCESS -> Math.max(key, asKey(table.excess(mask)));
      case PEAK -> Math.max(key, asKey(table.cost(mask)));
      case SUM -> {
        long cost = Math.min((long) table.cost(mask) >> goal.coarseness(), FULL_SUM);
        long down = Integer.bitCount(mask & maintenanceBits);
        yield Math.min((key >> SUM_SHIFT) + cost, FULL_SUM) << SUM_SHIFT
            | Math.max(key & MOST_DOWN_MASK, down << MOST_DOWN_SHIFT)
            | (key & (1 << MOST_DOWN_SHIFT) - 1) + (down << STEP_BITS);
      }
    };
  }

  private static long asKey(double ticks) {
    return Math.min((long) ticks, (UNREACHED >> STEP_BITS) - 1) << STEP_BITS;
  }

  /** The states that share their high digits. */
  private final class Block {
    private final int number;
    private final long[] ownKeys = new long[space.low.size()];
    private final double[] ownLosses = new double[ranksLoss ? ownKeys.length : 0];
    private final double[] ownInterruptions = new double[ranksInterruption ? ownKeys.length : 0];
    private final double[] ownOutages = new double[ranksOutage ? ownKeys.length : 0];

    /** By bit: the block that holds the state before that job's last step. */
    private final long[][] keysBefore = new long[space.jobOfBit.length][];

    private final double[][] lossesBefore = new double[space.jobOfBit.length][];
    private final double[][] interruptionsBefore = new double[space.jobOfBit.length][];
    private final double[][] outagesBefore = new double[space.jobOfBit.length][];

    /** Of the best way so far into the state that is being filled. */
    private long bestKey;

    private double bestLoss;
    private double bestInterruption;
    private double bestOutage;

    Block(int number) {
      this.number = number;
      keys[number] = ownKeys;
      losses[number] = ownLosses;
      interruptions[number] = ownInterruptions;
      outages[number] = ownOutages;
      for (int bit = 0; bit < keysBefore.length; bit++) {
        int before = Math.max(0, number - space.high.stride[bit]);
        keysBefore[bit] = keys[before];
        lossesBefore[bit] = losses[before];
        interruptionsBefore[bit] = interruptions[before];
        outagesBefore[bit] = outages[before];
      }
    }

    void fill() {
      search.problem().progress().checkCancelled();
      byte[] steps = new byte[ownKeys.length];
      boolean plain = !ranksLoss && !ranksOutage && guards == null && deferred == null;
      // The very first state is where every order starts, with a key of zero.
      for (int state = number == 0 ? 1 : 0; state < ownKeys.length; state++) {
        int mask = space.high.inEffect[number] | space.low.inEffect[state];
        long best = UNREACHED;
        if (admits(mask)) {
          best = plain ? lowestKeyBefore(state, mask) : bestAllowedBefore(state, mask);
        }
        steps[state] = (byte) (best & STEP_MASK);
        ownKeys[state] = best >= UNREACHED ? UNREACHED : extend(best & ~STEP_MASK, mask);
      }
      lastSteps[number] = steps;
    }

    private boolean admits(int mask) {
      return table.cost(mask) <= goal.mostCost()
          && table.excess(mask) <= goal.mostExcess()
          && (goal.mayStrand() || table.signedLoss(mask) >= 0);
    }

    /** The common case, where the time goes. */
    private long lowestKeyBefore(int state, int mask) {
      int[] stride = space.low.stride;
      long best = UNREACHED;
      for (int rest = space.high.begun[number] | space.low.begun[state];
          rest != 0;
          rest &= rest - 1) {
        int bit = Integer.numberOfTrailingZeros(rest);
        best =
            Math.min(
                best, keysBefore[bit][state - stride[bit]] | stepCode[2 * bit + (mask >> bit & 1)]);
      }
      return best;
    }

    /** With loss, outages, rules or deferred limits. Also records the state's sums. */
    private long bestAllowedBefore(int state, int mask) {
      long done = space.high.done[number] | space.low.done[state];
      int down = Integer.bitCount(mask & maintenanceBits);
      bestKey = UNREACHED;
      for (int rest = space.high.begun[number] | space.low.begun[state];
          rest != 0;
          rest &= rest - 1) {
        int bit = Integer.numberOfTrailingZeros(rest);
        tryStep(bit, state - space.low.stride[bit], done, mask, down);
      }
      if (ranksLoss) {
        ownLosses[state] = bestLoss + Math.abs(table.signedLoss(mask));
      }
      if (ranksInterruption) {
        ownInterruptions[state] = bestInterruption;
      }
      if (ranksOutage) {
        ownOutages[state] = bestOutage;
      }
      return bestKey;
    }

    /** Keeps the way through that job's step if it is allowed, and the best so far. */
    private void tryStep(int bit, int before, long done, int mask, int down) {
      int step = 2 * bit + (mask >> bit & 1);
      int operation = operationOf[step];
      long key = keysBefore[bit][before] | stepCode[step];
      double loss = ranksLoss ? lossesBefore[bit][before] : 0;
      double interruption = ranksInterruption ? interruptionsBefore[bit][before] : 0;
      double outage = outage(bit, before, operation, 0, mask, down);
      // What is hidden in the step only adds to these, and is dear to find.
      if (!isBest(loss, interruption, outage, key)
          || guards != null && !guards.allows(operation, done ^ 1L << operation, mask ^ 1 << bit)) {
        return;
      }
      if (deferred != null) {
        HiddenLoad inside = deferred.inside(bit, mask);
        double excess = Math.max(inside.excess(), deferred.excessUnderFailure(mask));
        key = with(key, stepCode[step], excess, inside.peak());
        interruption += ranksInterruption ? inside.interrupted() : 0;
        outage = outage(bit, before, operation, inside.actions(), mask, down);
      }
      if (isBest(loss, interruption, outage, key)) {
        bestLoss = loss;
        bestInterruption = interruption;
        bestOutage = outage;
        bestKey = key;
      }
    }

    private double outage(int bit, int before, int operation, int actions, int mask, int down) {
      SingleHomedTable singleHomed = table.singleHomed();
      return !ranksOutage
          ? 0
          : outagesBefore[bit][before]
              + PER_OUTAGE_SECOND * ordering.outage(operation, actions, down)
              + SingleHomedRouters.secondsIn(
                  ordering.timing(operation),
                  singleHomed.count(mask ^ 1 << bit),
                  singleHomed.count(mask));
    }

    private boolean isBest(double loss, double interruption, double outage, long key) {
      if (key >= UNREACHED || bestKey >= UNREACHED) {
        return key < UNREACHED;
      }
      if (loss != bestLoss) {
        return loss < bestLoss;
      }
      if (interruption != bestInterruption) {
        return interruption < bestInterruption;
      }
      return outage != bestOutage ? outage < bestOutage : key < bestKey;
    }

    /** The key with what is hidden in the step, or {@link #UNREACHED} if that is too much. */
    private long with(long key, int code, double excess, double peak) {
      if (goal.measure() == PassGoal.Measure.EXCESS) {
        return Math.max(key, asKey(excess) | code);
      }
      if (excess > goal.mostExcess() || peak > goal.mostCost()) {
        return UNREACHED;
      }
      return goal.measure() == PassGoal.Measure.PEAK ? Math.max(key, asKey(peak) | code) : key;
    }
  }
}
