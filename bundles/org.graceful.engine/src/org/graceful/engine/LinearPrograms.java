package org.graceful.engine;

import org.ojalgo.optimisation.ExpressionsBasedModel;

/** Starts linear programs for ojAlgo. */
public final class LinearPrograms {
  static {
    // ojAlgo otherwise greets on standard output, where results go.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private static final int MOST_PIVOTS = 5000;

  private LinearPrograms() {}

  /** An empty program. Its solver gives up after a number of pivots, and never by the clock. */
  public static ExpressionsBasedModel empty() {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    model.options.linear().primal();
    model.options.iterations_abort = MOST_PIVOTS;
    return model;
  }
}
