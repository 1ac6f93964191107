package org.graceful.engine.search.anneal;

import org.graceful.engine.search.Score;

/**
 * Lowers the mean, and for risk the outage, within the limits and the peak of the best order so
 * far.
 */
final class MeanCooling implements CoolingSchedule {
  /** Errors in the estimates of a mean often cancel out further on, so its patience has no end. */
  private static final Tuning ESTIMATING =
      Tuning.manyStarts(0.025, 0.0015, Double.POSITIVE_INFINITY, 30);

  /** A routing chain's temperatures are shares of the roughness, which counts as at least this. */
  private static final double LEAST_ROUGHNESS = 0.03;

  /** For a mean, they did no better than the estimated moves whose work they would take. */
  private static final double SHIFT_SHARE = 0;

  private final EnergyScales scales;
  private final Tuning tuning;
  private final boolean deferred;

  MeanCooling(EnergyScales scales, MarkovChain chain, boolean deferred) {
    this.scales = scales;
    this.deferred = deferred;
    tuning = chain instanceof RoutingChain ? routing(scales.problem().roughness()) : ESTIMATING;
  }

  private static Tuning routing(double roughness) {
    double scale = Math.max(LEAST_ROUGHNESS, roughness);
    return Tuning.oneStart(0.9 * scale, 0.07 * scale, 12, 3);
  }

  @Override
  public String task() {
    return "Searching for a better order";
  }

  @Override
  public Tuning tuning() {
    return tuning;
  }

  @Override
  public void restart() {}

  @Override
  public RoundParameters next(Score best, double phase, double moves) {
    return new RoundParameters(
        new CostEnergy(scales, best, phase),
        scales.typicalCost(best) * tuning.temperature(phase),
        deferred,
        SHIFT_SHARE,
        tuning.patience());
  }
}
