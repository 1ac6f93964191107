package org.graceful.engine.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Metric;
import org.graceful.engine.network.Channel;
import org.graceful.engine.routing.LoadVector;
import org.graceful.engine.routing.Ticks;

/** Computes from a state's loads what its change cares about: cost, excess and loss. Immutable. */
public final class StateScorer {
  /** Far beyond any real cost. Only a guess at the loads can get there, and must stay finite. */
  private static final double HIGHEST = 1e15;

  private final Metric metric;
  private final double mluLimit;
  private final int[] limitedChannels;
  private final double[] channelLimits;

  /** By channel: its lowest limit, or infinity. */
  private final double[] limits;

  private final double[] ceilings;
  private final double[] penalties;
  private final double lowestCeiling;

  StateScorer(Change change) {
    metric = change.objective().metric();
    List<Channel> channels = change.network().channels();
    limits = new double[channels.size()];
    Arrays.fill(limits, Double.POSITIVE_INFINITY);

    for (Limit limit : change.limits()) {
      if (limit instanceof Limit.OnLink some) {
        IntStream.range(0, limits.length)
            .filter(channel -> some.covers(channels.get(channel)))
            .forEach(channel -> limits[channel] = Math.min(limits[channel], some.utilisation()));
      }
    }
    mluLimit = change.mluLimit().orElse(Double.POSITIVE_INFINITY);
    limitedChannels =
        IntStream.range(0, limits.length).filter(i -> Double.isFinite(limits[i])).toArray();
    channelLimits = Arrays.stream(limitedChannels).mapToDouble(i -> limits[i]).toArray();
    Arrays.setAll(limits, channel -> Math.min(limits[channel], mluLimit));
    ceilings = limits;
    penalties = new double[0];
    lowestCeiling = Double.POSITIVE_INFINITY;
  }

  private StateScorer(StateScorer original, double[] ceilings, double[] penalties) {
    this.penalties = penalties.clone();
    metric = original.metric;
    mluLimit = original.mluLimit;
    limitedChannels = original.limitedChannels;
    channelLimits = original.channelLimits;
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
    double excess = 0;
    if (mluLimit < Double.POSITIVE_INFINITY) {
      excess = Ticks.excess(metric == Metric.MLU ? cost : loads.cost(Metric.MLU), mluLimit);
    }
    for (int i = 0; i < limitedChannels.length; i++) {
      excess =
          Math.max(excess, Ticks.excess(loads.utilisation(limitedChannels[i]), channelLimits[i]));
    }
    return Math.min(excess, HIGHEST * Ticks.PER_UNIT);
  }

  /** A cost in {@link Ticks}. */
  public static double ticks(double cost) {
    return Ticks.of(Math.min(cost, HIGHEST));
  }
}
