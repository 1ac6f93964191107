package org.graceful.engine.routing.flow;

import org.graceful.engine.change.Metric;

/** Computes one {@link Metric}. */
interface CostFunction {
  /** The cost of one matrix, whose channel loads start at the offset. */
  double cost(int matrix, double[] loads, int offset, double[] capacities);
}
