package org.graceful.engine.routing.failures;

/** The outages that a simulation must report. It may leave out the others. */
public enum OutageScope {
  ALL,
  /** The one with the highest MLU, and all that overload a link or cut traffic off. */
  HARMFUL,
  /** The one with the highest MLU, and the one that cuts off the most. */
  WORST
}
