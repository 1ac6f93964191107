package org.graceful.engine.search.timed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graceful.engine.assess.HiddenLoad;
import org.graceful.engine.change.StepClock;
import org.graceful.engine.rules.OrderPrefix;
import org.graceful.engine.rules.Ordering;
import org.graceful.engine.search.RunningScore;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.Score;
import org.graceful.engine.search.WorkModel;

/**
 * Tries every order depth first. It leaves out a beginning whose lower bound cannot beat the best
 * order, and one that another dominates: the same steps done, the same work outstanding, and no
 * figure worse.
 */
final class BranchAndBound {
  private static final double WORK_PER_COMPARISON = 20;

  private final SchedulingProblem problem;
  private final Ordering ordering;
  private final StepReadings readings;
  private final TimeBound bound;
  private final double floorPeak;
  private final OrderPrefix done;
  private final int[] order;
  private final int[] preferred;
  private final Map<Position, List<Label>> labels = new HashMap<>();
  private TimedOrder best;
  private double mostUsed;

  private record Position(long done, List<Long> outlook) {}

  private record Label(TimedScore atLeast, long now) {}

  /**
   * Prepares a search of at most 64 steps.
   *
   * @param floorPeak the peak of the best order regardless of time, if that is proven; else 0
   */
  BranchAndBound(
      SchedulingProblem problem, StepReadings readings, TimedOrder known, double floorPeak) {
    this.problem = problem;
    this.readings = readings;
    this.floorPeak = floorPeak;
    ordering = problem.ordering();
    bound = new TimeBound(problem);
    done = new OrderPrefix(ordering);
    order = new int[ordering.size()];
    preferred = known.order();
    best = known;
  }

  TimedOrder best() {
    return best;
  }

  /**
   * Whether it has finished within that share of the budget, so that no order beats {@link #best}.
   */
  boolean run(double share) {
    mostUsed = readings.used() + share;
    return extend(0, 0, new RunningScore(problem), new StepClock(problem.change()));
  }

  private boolean extend(int length, long doneMask, RunningScore score, StepClock clock) {
    problem.progress().checkCancelled();
    readings.charge(WorkModel.PER_NODE);
    if (length == order.length) {
      TimedScore rank = TimedScore.of(problem.change(), score.score(), clock.now(), clock.outage());
      best = best.orBetter(new TimedOrder(order.clone(), rank));
      return true;
    }
    Label label = new Label(atLeast(score.score(), clock), clock.now());
    if (label.atLeast().compareTo(best.rank()) >= 0
        || !isUndominated(new Position(doneMask, clock.outlook()), label)) {
      return true;
    }
    for (int operation : preferred) {
      if (done.allows(operation)
          && (readings.used() > mostUsed || !step(length, doneMask, operation, score, clock))) {
        return false;
      }
    }
    return true;
  }

  private boolean step(
      int length, long doneMask, int operation, RunningScore before, StepClock clockBefore) {
    done.toggle(operation);
    order[length] = operation;
    HiddenLoad hidden = readings.hidden(ordering.jobOf(operation), done.inEffect());
    RunningScore score = before.copy();
    score.add(operation, readings.state(done.inEffect()), hidden);
    StepClock clock = clockBefore.copy();
    clock.advance(ordering.timing(operation), hidden.actions());
    boolean finished = extend(length + 1, doneMask | 1L << operation, score, clock);
    done.toggle(operation);
    return finished;
  }

  /** No order that begins like this ranks ahead of the result. */
  private TimedScore atLeast(Score sofar, StepClock clock) {
    // An order below that peak is faulty or loses traffic, and so cannot beat one that does
    // neither.
    boolean held = best.rank().passes() && best.rank().score().losesNothing();
    Score score =
        new Score(
            sofar.faulty(),
            sofar.stranded(),
            sofar.excess(),
            sofar.interrupted(),
            Math.max(sofar.peak(), held ? floorPeak : 0),
            problem.minimisesRisk() ? sofar.outage() + bound.serialOutageLeft(done) : 0,
            sofar.singleHomed(),
            sofar.sum(),
            sofar.mostDown(),
            sofar.downSteps(),
            sofar.exactPeak());
    return TimedScore.of(
        problem.change(), score, bound.end(done, clock), bound.outage(done, clock));
  }

  /** Keeps the label if so. */
  private boolean isUndominated(Position position, Label label) {
    List<Label> known = labels.computeIfAbsent(position, unused -> new ArrayList<>(1));
    readings.charge(WORK_PER_COMPARISON * known.size());
    if (known.stream().anyMatch(other -> dominates(other, label))) {
      return false;
    }
    known.removeIf(other -> dominates(label, other));
    known.add(label);
    return true;
  }

  /** Whether no way of going on ends worse for the first than for the second. */
  private boolean dominates(Label one, Label other) {
    Score own = one.atLeast().score();
    Score others = other.atLeast().score();
    return (one.now() <= other.now() || problem.change().timeAllowed().isEmpty())
        && (!own.faulty() || others.faulty())
        && own.stranded() <= others.stranded()
        && own.excess() <= others.excess()
        && own.interrupted() <= others.interrupted()
        && own.peak() <= others.peak()
        && hasNoHigherSums(one.atLeast(), other.atLeast());
  }

  /** These sums follow one another in the ranking, so the first that differs decides. */
  private static boolean hasNoHigherSums(TimedScore one, TimedScore other) {
    int rank =
        Comparator.comparingLong(TimedScore::outage)
            .thenComparingDouble(timed -> timed.score().outage())
            .thenComparingDouble(timed -> timed.score().singleHomed())
            .thenComparingDouble(timed -> timed.score().sum())
            .compare(one, other);
    return rank < 0
        || rank == 0
            && one.score().mostDown() <= other.score().mostDown()
            && one.score().downSteps() <= other.score().downSteps();
  }
}
