package org.graceful.engine.search.timed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.graceful.engine.assess.HiddenLoad;
import org.graceful.engine.change.StepClock;
import org.graceful.engine.routing.cache.JobSet;
import org.graceful.engine.rules.Ordering;
import org.graceful.engine.search.RunningScore;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.Score;
import org.graceful.engine.search.StateScore;

/**
 * Late acceptance hill climbing (Burke and Bykov, EJOR 2017): it takes a changed order that is no
 * worse than the present one, or than that of some moves ago. It only ever compares two orders, so
 * it needs no weights between seconds, percent and lost traffic. It proves nothing.
 */
final class LateAcceptance {
  private static final int HISTORY = 40;

  /** A climb ends after so many moves for each step without a gain. */
  private static final int PATIENCE = 150;

  private static final double MEAN_DISTANCE = 3;
  private static final double WORK_PER_STEP = 40;

  private final SchedulingProblem problem;
  private final Ordering ordering;
  private final StepReadings readings;
  private final Random random;
  private final int[] downs;

  /**
   * An order as the climb sees it.
   *
   * @param atPeak how many steps reach the peak. It falls before the peak can.
   */
  private record Point(TimedOrder timed, int atPeak) implements Comparable<Point> {
    @Override
    public int compareTo(Point other) {
      TimedScore own = timed.rank();
      TimedScore others = other.timed.rank();
      if (own.score().faulty() != others.score().faulty() || own.overrun() != others.overrun()) {
        return own.compareTo(others);
      }
      // Making an order shorter takes more overlap, which all further figures would resist.
      if (own.overrun() > 0) {
        return 0;
      }
      boolean samePeak = Score.BY_TRAFFIC.compare(own.score(), others.score()) == 0;
      return samePeak && atPeak != other.atPeak ? atPeak - other.atPeak : own.compareTo(others);
    }
  }

  LateAcceptance(SchedulingProblem problem, StepReadings readings, Random random) {
    this.problem = problem;
    this.readings = readings;
    this.random = random;
    ordering = problem.ordering();
    downs = IntStream.range(0, ordering.size()).filter(op -> ordering.downChange(op) > 0).toArray();
  }

  /**
   * The best order that one climb meets before that share of the budget is used up.
   *
   * @param lowersPeak whether to press on the peak, or to keep it and improve the rest
   */
  TimedOrder climb(TimedOrder start, boolean lowersPeak, double mostUsed) {
    Point current = measure(start.order(), true, lowersPeak);
    Point top = current;
    TimedOrder best = start;
    Point[] history = new Point[HISTORY];
    Arrays.fill(history, current);
    long lastGain = 0;
    for (long move = 0;
        move - lastGain < (long) PATIENCE * ordering.size() && readings.used() < mostUsed;
        move++) {
      problem.progress().checkCancelled();
      readings.charge(WORK_PER_STEP * ordering.size());
      int slot = (int) (move % HISTORY);
      Point worstTaken = Collections.max(List.of(current, history[slot]));
      int[] order = neighbour(current.timed().order());
      // The states inside steps take most of the work, and only ever make an order worse.
      if (ordering.allows(order) && measure(order, false, false).compareTo(worstTaken) <= 0) {
        Point next = measure(order, true, lowersPeak);
        current = next.compareTo(worstTaken) <= 0 ? next : current;
        best = best.orBetter(next.timed());
      }
      history[slot] = current;
      if (current.compareTo(top) < 0) {
        top = current;
        lastGain = move;
      }
    }
    return best;
  }

  private Point measure(int[] order, boolean inDepth, boolean countsPeaks) {
    RunningScore score = new RunningScore(problem);
    StepClock clock = new StepClock(problem.change());
    JobSet state = new JobSet(ordering.jobCount());
    double[] peaks = new double[order.length];
    for (int step = 0; step < order.length; step++) {
      int job = ordering.jobOf(order[step]);
      state.toggle(job);
      StateScore reading = readings.state(state);
      HiddenLoad hidden = inDepth ? readings.hidden(job, state) : HiddenLoad.NONE;
      score.add(order[step], reading, hidden);
      clock.advance(ordering.timing(order[step]), hidden.actions());
      peaks[step] = problem.ranked(Math.max(reading.cost(), hidden.peak()));
    }
    TimedScore rank = TimedScore.of(problem.change(), score.score(), clock.now(), clock.outage());
    long atPeak =
        countsPeaks ? Arrays.stream(peaks).filter(peak -> peak == rank.score().peak()).count() : 0;
    return new Point(new TimedOrder(order, rank), (int) atPeak);
  }

  private int[] neighbour(int[] order) {
    List<Integer> steps = new ArrayList<>(Arrays.stream(order).boxed().toList());
    int kind = downs.length < 2 ? 0 : random.nextInt(6);
    if (kind < 3) {
      shift(steps);
    } else if (kind < 5) {
      swapMaintenances(steps);
    } else {
      moveMaintenance(steps);
    }
    return steps.stream().mapToInt(Integer::intValue).toArray();
  }

  /** One step or two neighbours, mostly by a short way. */
  private void shift(List<Integer> steps) {
    int length = Math.min(steps.size() - 1, random.nextInt(4) == 0 ? 2 : 1);
    int from = random.nextInt(steps.size() - length + 1);
    int distance = 1 + (int) (-MEAN_DISTANCE * StrictMath.log(1 - random.nextDouble()));
    if (random.nextBoolean()) {
      Collections.rotate(
          steps.subList(from, Math.min(steps.size(), from + length + distance)), -length);
    } else {
      Collections.rotate(steps.subList(Math.max(0, from - distance), from + length), length);
    }
  }

  private void swapMaintenances(List<Integer> steps) {
    int one = downs[random.nextInt(downs.length)];
    int other = downs[random.nextInt(downs.length)];
    Collections.swap(steps, steps.indexOf(one), steps.indexOf(other));
    Collections.swap(steps, steps.indexOf(one + 1), steps.indexOf(other + 1));
  }

  /** One maintenance goes down and comes up beside another. */
  private void moveMaintenance(List<Integer> steps) {
    int moved = downs[random.nextInt(downs.length)];
    int beside = downs[random.nextInt(downs.length)];
    if (moved != beside) {
      steps.removeAll(List.of(moved, moved + 1));
      steps.add(steps.indexOf(beside) + random.nextInt(2), moved);
      steps.add(steps.indexOf(beside + 1) + random.nextInt(2), moved + 1);
    }
  }
}
