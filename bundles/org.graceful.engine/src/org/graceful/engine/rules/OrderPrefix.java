package org.graceful.engine.rules;

import org.graceful.engine.routing.cache.JobSet;

/** The operations done so far in an order under construction. */
public final class OrderPrefix {
  private final Ordering ordering;
  private final boolean[] done;
  private final JobSet inEffect;
  private int openPairs;

  /** Nothing done yet. */
  public OrderPrefix(Ordering ordering) {
    this.ordering = ordering;
    done = new boolean[ordering.size()];
    inEffect = new JobSet(ordering.jobCount());
  }

  /** Whether the operation is still to do and may come next. */
  public boolean allows(int operation) {
    if (done[operation]) {
      return false;
    }
    for (Guard guard : ordering.guards(operation)) {
      if (!guard.allows(this)) {
        return false;
      }
    }
    return true;
  }

  /** Does the operation or, if it is done, takes it back. No rule is checked. */
  public void toggle(int operation) {
    done[operation] = !done[operation];
    inEffect.toggle(ordering.jobOf(operation));
    int partner = ordering.partner(operation);
    if (partner >= 0) {
      openPairs += done[partner] == done[operation] ? -1 : 1;
    }
  }

  /** How many pairs of weights have one step done and the other not. */
  int openPairs() {
    return openPairs;
  }

  public boolean isDone(int operation) {
    return done[operation];
  }

  /** A live view, not to be changed. */
  public JobSet inEffect() {
    return inEffect;
  }
}
