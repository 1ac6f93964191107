package org.graceful.engine.search;

import java.util.BitSet;
import org.graceful.engine.assess.HiddenLoad;
import org.graceful.engine.change.SingleHomedRouters;

/** Adds up the {@link Score} of an order, step by step. Mutable. */
public final class RunningScore {
  private final SchedulingProblem problem;
  private boolean unaccepted;
  private double stranded;
  private double excess;
  private double interrupted;
  private double peak;
  private double outage;
  private final BitSet inEffect = new BitSet();
  private int singleHomed;
  private double singleHomedSeconds;
  private double sum;
  private int down;
  private int mostDown;
  private int downSteps;

  /** Before the first step. */
  public RunningScore(SchedulingProblem problem) {
    this.problem = problem;
  }

  public RunningScore copy() {
    RunningScore copy = new RunningScore(problem);
    copy.unaccepted = unaccepted;
    copy.stranded = stranded;
    copy.excess = excess;
    copy.interrupted = interrupted;
    copy.peak = peak;
    copy.outage = outage;
    copy.inEffect.or(inEffect);
    copy.singleHomed = singleHomed;
    copy.singleHomedSeconds = singleHomedSeconds;
    copy.sum = sum;
    copy.down = down;
    copy.mostDown = mostDown;
    copy.downSteps = downSteps;
    return copy;
  }

  /** Adds the step that leads to that state. */
  public void add(int operation, StateScore state, HiddenLoad hidden) {
    unaccepted |= state.unaccepted();
    stranded += state.stranded();
    excess = Math.max(excess, Math.max(state.excess(), hidden.excess()));
    interrupted += hidden.interrupted();
    peak = Math.max(peak, Math.max(state.cost(), hidden.peak()));
    sum += state.cost();
    down += problem.ordering().downChange(operation);
    mostDown = Math.max(mostDown, down);
    downSteps += down;
    outage += problem.ordering().outage(operation, hidden.actions(), down);
    int job = problem.ordering().jobOf(operation);
    int before = singleHomed;
    inEffect.flip(job);
    singleHomed =
        problem.singleHomed().dependOn(job) ? problem.singleHomed().count(inEffect::get) : before;
    singleHomedSeconds +=
        SingleHomedRouters.secondsIn(problem.ordering().timing(operation), before, singleHomed);
  }

  /** That of the steps so far. No further step lowers any of its figures. */
  public Score score() {
    return new Score(
        unaccepted || excess > 0,
        stranded,
        excess,
        interrupted,
        problem.minimisesPeak() ? problem.ranked(peak) : 0,
        problem.minimisesRisk() ? outage : 0,
        singleHomedSeconds,
        sum,
        mostDown,
        downSteps,
        peak);
  }
}
