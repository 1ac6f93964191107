package org.graceful.engine.search.timed;

import org.graceful.engine.change.Change;
import org.graceful.engine.change.StepClock;
import org.graceful.engine.rules.OrderPrefix;
import org.graceful.engine.search.SchedulerResult;
import org.graceful.engine.search.SchedulerRun;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.Score;

/**
 * Brings the clock into a search that has left it out. Mostly there is nothing to do: the best
 * order fits its window, and nothing in it waits for other work. Otherwise it climbs from that
 * order, and on a small change tries all others.
 */
public final class TimedSearch {
  /** Beyond so many steps, trying every order does not finish. */
  private static final int MOST_STEPS_TO_PROVE = 24;

  /** Shares of the work. */
  private static final double FIRST_CLIMB = 0.1;

  private static final double PROOF = 0.5;
  private static final double POLISHING = 0.15;

  private final SchedulerRun search;
  private final SchedulingProblem problem;
  private final TimedOrder untimedBest;
  private final SchedulerResult untimed;

  /** What no order gets below. */
  private final TimedScore least;

  /** The best order, and what is known about it. */
  public record Outcome(TimedOrder best, SchedulerResult result) {}

  /** Takes over from a scheduler that has ended with that result. */
  public TimedSearch(SchedulerRun search, SchedulerResult untimed) {
    this.search = search;
    this.untimed = untimed;
    problem = search.problem();
    untimedBest = TimedOrder.of(problem, search.best());
    TimeBound bound = new TimeBound(problem);
    OrderPrefix nothing = new OrderPrefix(problem.ordering());
    StepClock start = new StepClock(problem.change());
    least =
        TimedScore.of(
            problem.change(),
            search.best().score(),
            bound.end(nothing, start),
            bound.outage(nothing, start));
  }

  /** Searches with that much work, in {@link WorkModel} units. */
  public Outcome run(double work) {
    Change change = problem.change();
    // Without waiting, the outage is the serial one, by which the scheduler has ranked.
    boolean waits =
        !change.workTimes().isEmpty() || change.window() != null && change.timeAllowed().isEmpty();
    if (untimedBest.rank().overrun() == least.overrun()
        && (!waits || untimedBest.rank().outage() == least.outage())) {
      return outcome(untimedBest, untimed.optimal());
    }
    problem.progress().report("Fitting the steps into their time", 0);
    StepReadings readings = new StepReadings(problem);
    LateAcceptance climber = new LateAcceptance(problem, readings, search.random(-1));
    TimedOrder best = untimedBest.orBetter(TimedOrder.of(problem, search.start()));
    if (work > 0 && problem.ordering().size() <= MOST_STEPS_TO_PROVE) {
      BranchAndBound all =
          new BranchAndBound(
              problem,
              readings,
              climber.climb(best, problem.minimisesPeak(), FIRST_CLIMB * work),
              untimed.optimal() ? search.best().score().peak() : 0);
      if (all.run(PROOF * work)) {
        return outcome(all.best(), true);
      }
      best = all.best();
    }
    double beforePolishing = (1 - POLISHING) * work;
    for (int climb = 0; readings.work() < beforePolishing && isHeldBackByWindow(best); climb++) {
      problem.progress().report("Fitting the steps into their time", readings.work() / work);
      TimedOrder from = climb % 2 == 0 ? best : untimedBest;
      best = best.orBetter(climber.climb(from, problem.minimisesPeak(), beforePolishing));
    }
    return outcome(work > 0 ? climber.climb(best, false, work) : best, false);
  }

  /** Whether the order overruns more than it must, or fits at a price in loss or load. */
  private boolean isHeldBackByWindow(TimedOrder order) {
    Score free = untimedBest.rank().score();
    Score score = order.rank().score();
    return order.rank().overrun() > least.overrun()
        || Score.BY_TRAFFIC.compare(score, free) > 0
        || !problem.minimisesPeak() && score.sum() > free.sum();
  }

  private Outcome outcome(TimedOrder best, boolean optimal) {
    Score score = best.rank().score();
    // An order that fits the window may lose more traffic than the best one, and so cost less.
    boolean boundHolds = best == untimedBest && best.rank().passes() || score.losesNothing();
    double bound = boundHolds ? untimed.lowerBound() : 0;
    return new Outcome(
        best,
        new SchedulerResult(
            untimed.method(),
            optimal,
            optimal ? problem.cost(score) : bound,
            untimed.impossible() || least.overrun() > 0 || optimal && !best.rank().passes()));
  }
}
