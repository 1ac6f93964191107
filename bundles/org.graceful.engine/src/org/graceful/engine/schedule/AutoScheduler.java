package org.graceful.engine.schedule;

import java.util.function.Predicate;
import org.graceful.engine.routing.Ticks;
import org.graceful.engine.search.Scheduler;
import org.graceful.engine.search.SchedulerResult;
import org.graceful.engine.search.SchedulerRun;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.Score;
import org.graceful.engine.search.WorkModel;
import org.graceful.engine.search.anneal.Budget;
import org.graceful.engine.search.anneal.ExtraWork;
import org.graceful.engine.search.anneal.SimulatedAnnealing;
import org.graceful.engine.search.bound.LowerBounds;
import org.graceful.engine.search.exact.ExactScheduler;
import org.graceful.engine.search.exact.ExactSize;

/** Solves exactly where that fits a budget of work and memory; otherwise anneals and bounds. */
record AutoScheduler(double effort, Deadline deadline) implements Scheduler {
  static final String ANNEAL = "anneal";

  private static final double EXACT_WORK = 8 * WorkModel.SECOND;
  private static final double EXACT_BYTES = 500e6;

  /** An exact run longer than this is preceded by a short search, to have something to show. */
  private static final double LONG_WAIT = 2 * WorkModel.SECOND;

  private static final double FIRST_LOOK = 0.05 * WorkModel.SECOND;

  /**
   * Of the usual work: for the peak of a migration, which is the hardest search, and for that of
   * maintenance.
   */
  private static final double MIGRATION_PEAK_SHARE = 2;

  private static final double PEAK_SHARE = 0.6;

  /** For the mean where the peak or the excess decides, and where the outage does too. */
  private static final double MEAN_SHARE = 0.2;

  private static final double OUTAGE_SHARE = 0.6;

  /**
   * A search that ends this close to the limits has often just ended in the wrong local minimum.
   */
  private static final double NEAR_MISS = Ticks.of(0.05);

  private static final int RESTARTS = 3;

  @Override
  public SchedulerResult run(SchedulerRun search) {
    search.offer(search.start());
    ExactSize size = new ExactSize(search.problem());
    SchedulerResult known = SchedulerResult.unproven(ANNEAL);
    if (affords(size.work(), size.bytes(false))) {
      if (size.work() > LONG_WAIT) {
        SimulatedAnnealing.ofMean(search, new Budget.Work(FIRST_LOOK), false).run();
      }
      known =
          new ExactScheduler(size, affords(size.work() + size.deferredWork(), size.bytes(true)))
              .run(search);
      if (known.optimal()) {
        return known;
      }
    }
    return anneal(search, known);
  }

  private boolean affords(double work, double bytes) {
    // One unit of work takes about a nanosecond.
    double mostWork =
        deadline
            .remaining()
            .map(time -> (double) (time.end() - time.start()))
            .orElse(EXACT_WORK * effort);
    double mostBytes =
        Math.min(ExactSize.MOST_BYTES, EXACT_BYTES * Math.max(1, mostWork / EXACT_WORK));
    return work <= mostWork && bytes <= mostBytes && ExactSize.fitsHeap(bytes);
  }

  private SchedulerResult anneal(SchedulerRun search, SchedulerResult known) {
    SchedulingProblem problem = search.problem();
    LowerBounds bounds = new LowerBounds(problem, Math.min(1, effort));
    double peakBound =
        problem.minimisesPeak() ? Math.max(bounds.peak(), Ticks.of(known.lowerBound())) : 0;
    double lossFreeBound = bounds.costWithoutLoss();
    Predicate<Score> goodEnough =
        score ->
            !score.faulty()
                && (!problem.minimisesPeak()
                    || score.losesNothing() && score.peak() <= problem.ranked(peakBound));
    double share = problem.deferredLimits().areLikelyToBind() ? 0.5 : 1;
    // If the exact scheduler has run, the best order without the deferred limits is known to fail
    // them.
    boolean settled =
        known.method().equals(ANNEAL) && annealInStages(search, bounds, share, false, goodEnough);
    if (!settled) {
      annealInStages(search, bounds, 1, true, goodEnough);
    }
    Score best = search.best().score();
    double bound = Math.max(known.lowerBound(), peakBound / Ticks.PER_UNIT);
    return new SchedulerResult(
        ANNEAL,
        false,
        best.stranded() == 0 ? Math.max(bound, lossFreeBound) : bound,
        best.faulty() && (known.impossible() || bounds.showImpossible()));
  }

  /**
   * First the limits and the peak, then the mean. False if the result fails limits that were
   * ignored.
   */
  private boolean annealInStages(
      SchedulerRun search,
      LowerBounds bounds,
      double share,
      boolean deferred,
      Predicate<Score> goodEnough) {
    SchedulingProblem problem = search.problem();
    Score start = search.best().score();
    boolean maintains = start.mostDown() > 0;
    double forPeak = maintains ? PEAK_SHARE : MIGRATION_PEAK_SHARE;
    double forRest = maintains && problem.minimisesRisk() ? OUTAGE_SHARE : MEAN_SHARE;
    // A time limit is shared out, where work can be added.
    boolean timed = deadline.remaining().isPresent();
    Budget first =
        budget(
            problem,
            share
                * forPeak
                * (timed ? 1 / (forPeak + forRest) : ExtraWork.forPeak(problem, deferred)));
    if ((problem.minimisesPeak() || start.excess() > 0)
        && !goodEnough.test(start)
        && !SimulatedAnnealing.ofPeak(search, first, deferred, 0, goodEnough).run()) {
      return false;
    }
    boolean mayRestart = !timed && isNearMiss(search) && !bounds.showImpossible();
    for (int restart = 1; mayRestart && restart <= RESTARTS && isNearMiss(search); restart++) {
      if (!SimulatedAnnealing.ofPeak(search, first, deferred, restart, goodEnough).run()) {
        return false;
      }
    }
    boolean meanDecides = !problem.minimisesPeak() && search.best().score().excess() == 0;
    double forMean = meanDecides ? ExtraWork.forMean(problem, deferred) : forRest;
    return SimulatedAnnealing.ofMean(
            search, budget(problem, timed ? share : share * forMean), deferred)
        .run();
  }

  private static boolean isNearMiss(SchedulerRun search) {
    double excess = search.best().score().excess();
    return excess > 0 && excess <= NEAR_MISS;
  }

  private Budget budget(SchedulingProblem problem, double share) {
    Budget whole = new Budget.Work(effort * AutoBudget.annealing(problem.change().network()));
    return deadline.remaining().map(Budget.class::cast).orElse(whole).share(share);
  }
}
