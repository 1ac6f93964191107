package org.graceful.engine.rules;

import org.graceful.engine.change.Rule;
import org.graceful.engine.routing.cache.JobSet;
import org.jspecify.annotations.Nullable;

/** One condition for an operation to come next. */
interface Guard {
  /** The operator's rule behind it, or null. */
  @Nullable Rule rule();

  boolean allows(OrderPrefix sofar);

  /** Why the operation is not allowed yet. */
  String objection(OrderPrefix sofar);

  /** Whether it is about a router that cannot take commands. */
  default boolean needsRouter() {
    return false;
  }

  /**
   * Another operation must have been done.
   *
   * @param awaited that operation for people, with the reason unless it is a rule
   */
  record After(int earlier, String awaited, @Nullable Rule rule, boolean needsRouter)
      implements Guard {
    @Override
    public boolean allows(OrderPrefix sofar) {
      return sofar.isDone(earlier);
    }

    @Override
    public String objection(OrderPrefix sofar) {
      return "must wait for " + awaited;
    }
  }

  /** Fewer than that many of the jobs may be in effect already. */
  record Cap(JobSet jobs, int most, Rule rule) implements Guard {
    @Override
    public boolean allows(OrderPrefix sofar) {
      return sofar.inEffect().countCommon(jobs) < most;
    }

    @Override
    public String objection(OrderPrefix sofar) {
      return "makes " + (sofar.inEffect().countCommon(jobs) + 1) + " down at once";
    }
  }

  /** A router that has to take commands must not be under maintenance. */
  record RouterUp(int maintenance, String router) implements Guard {
    @Override
    public boolean needsRouter() {
      return true;
    }

    @Override
    public @Nullable Rule rule() {
      return null;
    }

    @Override
    public boolean allows(OrderPrefix sofar) {
      return !sofar.inEffect().contains(maintenance);
    }

    @Override
    public String objection(OrderPrefix sofar) {
      return "needs commands on router " + router + ", which is down";
    }
  }

  /**
   * No pair of weights may be half done, but for the operation's own.
   *
   * @param partner the other half of its own pair, or -1
   */
  record NoOpenPair(int partner) implements Guard {
    @Override
    public @Nullable Rule rule() {
      return null;
    }

    @Override
    public boolean allows(OrderPrefix sofar) {
      return sofar.openPairs() == (partner >= 0 && sofar.isDone(partner) ? 1 : 0);
    }

    @Override
    public String objection(OrderPrefix sofar) {
      return "stands between the two directions of a '<->', which stay next to each other";
    }
  }
}
