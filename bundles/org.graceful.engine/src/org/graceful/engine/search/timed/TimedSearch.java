package org.graceful.engine.search.timed;

import java.util.stream.IntStream;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.StepClock;
import org.graceful.engine.rules.OrderPrefix;
import org.graceful.engine.search.SchedulerResult;
import org.graceful.engine.search.SchedulerRun;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.Score;
import org.graceful.engine.search.anneal.Budget;

/**
 * Brings the clock into a search that has left it out. Mostly there is nothing to do: the best
 * order fits its window, and nothing in it waits for other work. Otherwise it climbs from that
 * order, and on a small change tries all others.
 */
public final class TimedSearch {
  private static final String TASK = "Fitting the steps into their time";

  /** Beyond so many steps, trying every order does not finish. */
  private static final int MOST_STEPS_TO_PROVE = 24;

  /** Shares of the budget. */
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

  /** False if no order of the change can leave this search anything to do. */
  public static boolean mayBeNeeded(Change change) {
    return change.window() != null || !change.workTimes().isEmpty();
  }

  /** The scheduler's own order, timed but not improved. */
  public Outcome skip() {
    return outcome(untimedBest, isBestInTimeToo() && untimed.optimal());
  }

  /** Searches within the budget, if there is anything to gain. */
  public Outcome run(Budget budget) {
    if (isBestInTimeToo()) {
      return mayShortenSingleHoming()
          ? outcome(
              new LateAcceptance(problem, new StepReadings(problem, budget), search.random(-1))
                  .climb(untimedBest, false, 1),
              false)
          : skip();
    }
    problem.progress().report(TASK, 0);
    StepReadings readings = new StepReadings(problem, budget);
    LateAcceptance climber = new LateAcceptance(problem, readings, search.random(-1));
    TimedOrder best = untimedBest.orBetter(TimedOrder.of(problem, search.start()));
    if (problem.ordering().size() <= MOST_STEPS_TO_PROVE) {
      BranchAndBound all =
          new BranchAndBound(
              problem,
              readings,
              climber.climb(best, problem.minimisesPeak(), FIRST_CLIMB),
              untimed.optimal() ? search.best().score().peak() : 0);
      if (all.run(PROOF)) {
        return outcome(all.best(), true);
      }
      best = all.best();
    }
    for (int climb = 0; readings.used() < 1 - POLISHING && isHeldBackByWindow(best); climb++) {
      problem.progress().report(TASK, readings.used());
      TimedOrder from = climb % 2 == 0 ? best : untimedBest;
      best = best.orBetter(climber.climb(from, problem.minimisesPeak(), 1 - POLISHING));
    }
    return outcome(climber.climb(best, false, 1), false);
  }

  /** The annealing does not weigh it. Among maintenances alone, it goes with the outage. */
  private boolean mayShortenSingleHoming() {
    return !untimed.optimal()
        && untimedBest.rank().score().singleHomed() > 0
        && IntStream.range(0, problem.ordering().jobCount())
            .anyMatch(
                job ->
                    problem.singleHomed().dependOn(job)
                        && problem.ordering().operationCount(job) == 1);
  }

  private boolean isBestInTimeToo() {
    Change change = problem.change();
    // Without waiting, the outage is the serial one, by which the scheduler has ranked.
    boolean waits =
        !change.workTimes().isEmpty() || change.window() != null && change.timeAllowed().isEmpty();
    return untimedBest.rank().overrun() == least.overrun()
        && (!waits || untimedBest.rank().outage() == least.outage());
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
