package org.graceful.engine.change;

/**
 * What an order costs: the mean or the peak of a metric over the states after each step, or its
 * risk.
 *
 * @param stated false only for the {@link #DEFAULT}
 */
public record Objective(Aggregate aggregate, Metric metric, boolean stated) {
  /** The lowest peak MLU, then the shortest outage, then the lowest mean. */
  public static final Objective RISK = new Objective(Aggregate.RISK, Metric.MLU);

  /** Risk, for a change that names no objective. */
  public static final Objective DEFAULT = new Objective(Aggregate.RISK, Metric.MLU, false);

  /** The paper's usual objective. */
  public static final Objective MEAN_MLU = new Objective(Aggregate.MEAN, Metric.MLU);

  /** How the costs of the steps combine. */
  public enum Aggregate {
    MEAN,
    PEAK,
    /**
     * The peak with the states inside steps, ranked by the whole percent and then by the time out
     * of service.
     */
    RISK
  }

  public Objective {
    if (aggregate == Aggregate.RISK && metric != Metric.MLU) {
      throw new IllegalArgumentException("risk is measured by the MLU");
    }
  }

  /** One that is asked for by name. */
  public Objective(Aggregate aggregate, Metric metric) {
    this(aggregate, metric, true);
  }

  /** Whether the highest state decides, as it does for risk too. */
  public boolean isPeak() {
    return aggregate != Aggregate.MEAN;
  }

  public boolean isRisk() {
    return aggregate == Aggregate.RISK;
  }

  /** As in a plan: "mean mlu". */
  public String label() {
    return isRisk() ? "risk" : (isPeak() ? "peak " : "mean ") + metric.keyword();
  }
}
