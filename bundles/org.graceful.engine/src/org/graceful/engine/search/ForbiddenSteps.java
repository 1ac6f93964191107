package org.graceful.engine.search;

import org.graceful.engine.change.Job;
import org.graceful.engine.network.NetworkState;

/** Steps that are unacceptable for a reason outside the change. Several threads may ask at once. */
@FunctionalInterface
public interface ForbiddenSteps {
  ForbiddenSteps NONE = (without, job) -> false;

  /**
   * Whether the job may neither be put into effect in that state, nor undone on the way back to it.
   */
  boolean forbids(NetworkState without, Job job);
}
