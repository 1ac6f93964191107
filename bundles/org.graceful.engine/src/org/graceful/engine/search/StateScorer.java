package org.graceful.engine.search;

import java.util.Arrays;
import org.graceful.engine.assess.LinkLimits;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Metric;
import org.graceful.engine.routing.Ticks;
import org.graceful.engine.routing.flow.LoadVector;

/** Computes from a state's loads what its change cares about: cost, excess and loss. Immutable. */
public final class StateScorer {
  /** Far beyond any real cost. Only a guess at the loads can get there, and must stay finite. */
  private static final double HIGHEST = 1e15;

  private final Metric metric;
  private final LinkLimits linkLimits;

  /** By channel: its limit. */
  private final double[] limits;

  private final double[] ceilings;
  private final double[] penalties;
  private final double lowestCeiling;

  StateScorer(Change change, LinkLimits linkLimits) {
    metric = change.objective().metric();
    this.linkLimits = linkLimits;
    limits = new double[change.network().channels().size()];
    Arrays.setAll(limits, linkLimits::highest);
    ceilings = limits;
    penalties = new double[0];
    lowestCeiling = Double.POSITIVE_INFINITY;
  }

  private StateScorer(StateScorer original, double[] ceilings, double[] penalties) {
    this.penalties = penalties.clone();
    metric = original.metric;
    linkLimits = original.linkLimits;
    limits = original.limits;
    this.ceilings = ceilings;
    lowestCeiling = Arrays.stream(ceilings).min().orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * A scorer that also sums up the overload above each channel's limit plus that excess, or above
   * that utilisation if it is lower. Both are in ticks.
   *
   * @param penalties by channel: the factor on its overload
   */
  public StateScorer withCeiling(double excess, double utilisation, double[] penalties) {
    return new StateScorer(
        this,
        Arrays.stream(limits)
            .map(limit -> Math.min(limit + excess / Ticks.PER_UNIT, utilisation / Ticks.PER_UNIT))
            .toArray(),
        penalties);
  }

  /** Whether the channel with that index is above its ceiling. */
  public boolean isOverloaded(LoadVector loads, int channel) {
    return loads.utilisation(channel) > ceilings[channel];
  }

  private double overload(LoadVector loads) {
    double sum = 0;
    for (int channel = 0; channel < ceilings.length; channel++) {
      double above = loads.utilisation(channel) - ceilings[channel];
      if (above > 0) {
        sum += penalties[channel] * above;
      }
    }
    return ticks(sum);
  }

  /** Cost, excess and loss. */
  public StateScore read(LoadVector loads) {
    double cost = cost(loads);
    double excess = excess(loads, cost);
    double stranded = loads.stranded();
    return new StateScore(
        ticks(cost),
        excess,
        penalties.length > 0 && (metric == Metric.MLU ? cost > lowestCeiling : excess > 0)
            ? overload(loads)
            : 0,
        stranded,
        stranded > 0 && loads.unacceptedStranded() > 0);
  }

  /** The metric itself, not in ticks. With the next two, it spares a hot loop the record. */
  public double cost(LoadVector loads) {
    return loads.cost(metric);
  }

  /** In ticks, for loads with that {@link #cost}. */
  public double excess(LoadVector loads, double cost) {
    double mlu = metric == Metric.MLU ? cost : loads.cost(Metric.MLU);
    return Math.min(linkLimits.excess(loads, mlu), HIGHEST * Ticks.PER_UNIT);
  }

  /** A cost in {@link Ticks}. */
  public static double ticks(double cost) {
    return Ticks.of(Math.min(cost, HIGHEST));
  }
}
