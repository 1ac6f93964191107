package org.graceful.engine.search.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graceful.engine.change.Limit;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.WorkModel;

/** What solving a change exactly would take, known before any of it is done. */
public final class ExactSize {
  /** The most memory that the tables may take, chosen to fit a heap of 2 GB. */
  public static final double MOST_BYTES = 1.3e9;

  private static final double MOST_WORK = 2 * 3600 * WorkModel.SECOND;
  private static final double WORK_PER_TRANSITION = 1.5;

  /** The most that the two levels of blocks alive at once hold of a large problem's states. */
  private static final double LIVE_SHARE = 0.42;

  private static final double HEAP_SHARE = 0.7;

  private final SchedulingProblem problem;
  private final List<BitSet> influence;
  private final int singles;
  private final boolean canStrand;
  private final int maintenances;

  /** Looks at the first and the last state only. */
  public ExactSize(SchedulingProblem problem) {
    this.problem = problem;
    int jobs = problem.ordering().jobCount();
    maintenances = problem.ordering().size() - jobs;
    singles = jobs - maintenances;
    influence = problem.influence();
    canStrand = CostTable.canStrand(problem);
  }

  /** The jobs, from the one that matters to the fewest destinations. */
  int[] jobsByInfluence() {
    return IntStream.range(0, influence.size())
        .boxed()
        .sorted(Comparator.comparingInt(job -> influence.get(job).cardinality()))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /**
   * The memory for the tables; with {@code deferred}, also for the checks inside steps and of
   * failures.
   */
  public double bytes(boolean deferred) {
    return bytes(singles, maintenances, canStrand, deferred);
  }

  private double bytes(int singleJobs, int pairs, boolean strands, boolean deferred) {
    double routings = Math.scalb(1.0, singleJobs + pairs);
    double perValue = strands ? 2 * Double.BYTES : Double.BYTES;
    double perState =
        perValue + (problem.minimisesRisk() ? Double.BYTES : 0) + (deferred ? Double.BYTES : 0);
    double perRouting =
        perValue + (problem.change().limits().contains(Limit.Mlu.NONE) ? 0 : Float.BYTES);
    if (deferred) {
      int inside = problem.change().avoidsMicroLoops() ? singleJobs + pairs : pairs;
      perRouting +=
          DeferredLimitTable.BYTES_PER_SLOT
              * (inside + (problem.change().limitsFailures() ? 1 : 0));
    }
    return routings * perRouting + states(singleJobs, pairs) * (1 + LIVE_SHARE * perState);
  }

  private static double states(int singleJobs, int pairs) {
    return Math.scalb(StrictMath.pow(3, pairs), singleJobs);
  }

  /** The work in {@link WorkModel} units, without the deferred checks. */
  public double work() {
    WorkModel prices = problem.work();
    double routings = Math.scalb(1.0, influence.size());
    double swaps = 0;
    int[] order = jobsByInfluence();
    int[] relevantJobs = new int[problem.change().network().targetCount()];
    for (int bit = 0; bit < order.length; bit++) {
      // In Gray code order, bit b flips in one of 2^(b + 1) moves.
      swaps += Math.scalb(routings, -bit - 1) * influence.get(order[bit]).cardinality();
      influence.get(order[bit]).stream().forEach(destination -> relevantJobs[destination]++);
    }
    double distinct =
        Arrays.stream(relevantJobs).mapToDouble(count -> Math.scalb(2.0, count)).sum();
    // A sweep that adds up outages takes about three times as long as a plain one.
    double sweeps =
        problem.minimisesRisk() && maintenances > 0 ? 4 : problem.minimisesPeak() ? 2 : 1;
    return routings * prices.perScan()
        + swaps * prices.perSwap()
        + Math.min(swaps, distinct) * prices.perRouting()
        + states(singles, maintenances) * influence.size() * WORK_PER_TRANSITION * sweeps;
  }

  /** The most work that the deferred checks can add. */
  public double deferredWork() {
    double inside = IntStream.range(0, influence.size()).mapToDouble(problem.work()::inside).sum();
    return Math.scalb(inside / 2 + problem.work().underFailure(), influence.size());
  }

  /** Whether this Java process has room for that much. */
  public static boolean fitsHeap(double bytes) {
    return bytes <= HEAP_SHARE * Runtime.getRuntime().maxMemory();
  }

  /** Why the exact scheduler will not take the change, with the deferred checks or without. */
  public Optional<String> refusal(boolean deferred) {
    String task =
        "this change has " + singles + " one-step jobs and " + maintenances + " maintenances";
    if (!fits(bytes(deferred))) {
      return Optional.of(
          "%s; the exact solver can do %s weight changes or %s maintenances, and fewer of each in a mixture"
                  .formatted(
                      task,
                      largest(count -> bytes(count, 0, false, deferred)),
                      largest(count -> bytes(0, count, true, deferred)))
              + (fitsHeap(MOST_BYTES) ? "" : " (more with a heap of 2 GB)")
              + "; use the auto solver");
    }
    double work = work() + (deferred ? deferredWork() : 0);
    if (work > MOST_WORK) {
      int fewer = Math.getExponent(work / MOST_WORK) + 1;
      return Optional.of(
          "%s; on this network and with these limits the exact solver can do about %s jobs; use the auto solver"
              .formatted(task, Math.max(0, influence.size() - fewer)));
    }
    return Optional.empty();
  }

  private static boolean fits(double bytes) {
    return bytes <= MOST_BYTES && fitsHeap(bytes);
  }

  private static long largest(IntToDoubleFunction bytesOf) {
    return IntStream.iterate(1, count -> fits(bytesOf.applyAsDouble(count)), count -> count + 1)
        .count();
  }
}
