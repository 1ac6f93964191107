package org.graceful.engine.search.anneal;

import org.graceful.engine.assess.HiddenLoad;
import org.graceful.engine.change.Timetable;
import org.graceful.engine.routing.Ticks;
import org.graceful.engine.rules.Ordering;
import org.graceful.engine.search.Score;
import org.graceful.engine.search.StateScore;

/**
 * The cost and, for risk, the outage, plus a penalty for going above the limits or the best peak so
 * far.
 */
final class CostEnergy implements Energy {
  private static final double FIRST_FAULT_WEIGHT = 3;
  private static final double FAULT_WEIGHT_GROWTH = 300;

  /** Even the slightest excess counts as this much. */
  private static final double LEAST_EXCESS = 0.002;

  private final Ordering ordering;
  private final double mostPeak;
  private final double mostExcess;
  private final double perOutageSecond;
  private final double perLostBit;
  private final double perFault;

  /**
   * The penalties for one round.
   *
   * @param phase from 0 to 1 over the search; limits start soft, so that it can pass through them.
   *     A peak does not, as the chain would not find back below it.
   */
  CostEnergy(EnergyScales scales, Score best, double phase) {
    ordering = scales.problem().ordering();
    mostPeak = scales.problem().minimisesPeak() ? best.peak() : Double.POSITIVE_INFINITY;
    mostExcess = best.excess();
    double cost = scales.typicalCost(best);
    // Keeping one thing down for one more action costs as much as a whole state.
    perOutageSecond =
        scales.problem().minimisesRisk() && best.mostDown() > 0
            ? cost / Timetable.PER_ACTION.toSeconds()
            : 0;
    double scale = cost + perOutageSecond * best.outage();
    perLostBit = scales.perLostBit(scale);
    // No accepted loss that is saved makes up for a broken limit.
    perFault =
        FIRST_FAULT_WEIGHT
                * StrictMath.pow(FAULT_WEIGHT_GROWTH, scales.problem().minimisesPeak() ? 1 : phase)
                * scale
            + perLostBit * (best.stranded() + best.interrupted()) / LEAST_EXCESS;
  }

  @Override
  public double ofState(StateScore state) {
    return state.cost()
        + penalty(state.excess(), state.cost())
        + perLostBit * state.stranded()
        + (state.unaccepted() ? perFault * LEAST_EXCESS : 0);
  }

  @Override
  public double ofStep(int operation, int down, HiddenLoad hidden) {
    return perOutageSecond * ordering.outage(operation, hidden.actions(), down)
        + perLostBit * hidden.interrupted()
        + penalty(hidden.excess(), hidden.peak());
  }

  private double penalty(double excess, double peak) {
    double above = Math.max(excess - mostExcess, peak - mostPeak);
    return above > 0 ? perFault * (LEAST_EXCESS + above / Ticks.PER_UNIT) : 0;
  }
}
