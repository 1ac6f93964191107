package org.graceful.engine.search.anneal;

import org.graceful.engine.assess.HiddenLoad;
import org.graceful.engine.assess.WholePercent;
import org.graceful.engine.change.Metric;
import org.graceful.engine.change.Timetable;
import org.graceful.engine.rules.Ordering;
import org.graceful.engine.search.SchedulingProblem;
import org.graceful.engine.search.Score;
import org.graceful.engine.search.StateScore;
import org.graceful.engine.search.StateScorer;

/**
 * The load above a target, summed over all channels. Unlike the peak itself, it falls with every
 * link that is relieved in any state.
 */
final class OverloadEnergy implements Energy {
  /** A little of the cost itself leads across the many orders that have the same overload. */
  private static final double COST_WEIGHT = 0.02;

  /**
   * For risk: what keeping one thing down for one more action costs, so that overlaps are not left
   * lying about.
   */
  private static final double OUTAGE_WEIGHT = 0.004;

  private final Ordering ordering;
  private final double perOutageSecond;
  private final double costWeight;
  private final double excessTarget;
  private final double peakTarget;
  private final boolean sumsPeak;
  private final double perLostBit;
  private final double perUnaccepted;
  private final double perExcess;
  private final StateScorer scorer;

  /**
   * Aims that share of a typical cost below the best order: below its excess while it has any, and
   * then below its peak.
   */
  OverloadEnergy(EnergyScales scales, Score best, double margin, double[] penalties) {
    SchedulingProblem problem = scales.problem();
    sumsPeak = problem.change().objective().metric() == Metric.MLU;
    double scale = scales.typicalOverload(best);
    costWeight = COST_WEIGHT * scale / scales.typicalCost(best);
    excessTarget = Math.max(0, best.excess() - margin * scale);
    // Risk gains nothing short of the next whole percent.
    double step = Math.max(margin * scale, problem.minimisesRisk() ? WholePercent.TICKS : 0);
    peakTarget =
        best.excess() > 0 || !problem.minimisesPeak()
            ? Double.POSITIVE_INFINITY
            : best.peak() - step;
    perLostBit = scales.perLostBit(scale);
    ordering = problem.ordering();
    perOutageSecond =
        problem.minimisesRisk() ? OUTAGE_WEIGHT * scale / Timetable.PER_ACTION.toSeconds() : 0;
    perUnaccepted = scale + perLostBit * (best.stranded() + best.interrupted());
    // No accepted loss that is saved makes up for a broken limit.
    perExcess = perLostBit * (best.stranded() + best.interrupted());
    scorer =
        problem
            .scorer()
            .withCeiling(excessTarget, sumsPeak ? peakTarget : Double.POSITIVE_INFINITY, penalties);
  }

  /** Measures the overload above this target. */
  StateScorer scorer() {
    return scorer;
  }

  @Override
  public double ofState(StateScore state) {
    return state.overload()
        + (sumsPeak ? 0 : Math.max(0, state.cost() - peakTarget))
        + costWeight * state.cost()
        + (state.excess() > excessTarget ? perExcess : 0)
        + perLostBit * state.stranded()
        + (state.unaccepted() ? perUnaccepted : 0);
  }

  @Override
  public double ofStep(int operation, int down, HiddenLoad hidden) {
    return perOutageSecond * ordering.outage(operation, hidden.actions(), down)
        + perLostBit * hidden.interrupted()
        + (hidden.excess() > excessTarget ? perExcess + hidden.excess() - excessTarget : 0)
        + Math.max(0, hidden.peak() - peakTarget);
  }
}
