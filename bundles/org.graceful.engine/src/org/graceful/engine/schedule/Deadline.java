package org.graceful.engine.schedule;

import java.time.Duration;
import java.util.Optional;
import org.graceful.engine.Progress;
import org.graceful.engine.search.anneal.Budget;
import org.jspecify.annotations.Nullable;

/** The user's progress, which also cancels once a time limit has been armed and has passed. */
final class Deadline implements Progress {
  private static final Duration LONGEST = Duration.ofDays(365);

  private final Progress user;
  private final boolean limited;
  private final long end;
  private final long lastEnd;
  private volatile boolean armed;

  /**
   * The time counts from now.
   *
   * @param share of the limit, after which it cancels; the rest is left for a later search
   */
  Deadline(Progress user, @Nullable Duration limit, double share) {
    this.user = user;
    limited = limit != null;
    long start = System.nanoTime();
    long length = (limit == null || limit.compareTo(LONGEST) > 0 ? LONGEST : limit).toNanos();
    end = start + (long) (share * length);
    lastEnd = start + length;
  }

  /** Called once there is an order to fall back on. */
  void arm() {
    armed = limited;
  }

  /** From now on only the user cancels. */
  void disarm() {
    armed = false;
  }

  /** The time until it cancels, if there is a limit. */
  Optional<Budget.Time> remaining() {
    return limited ? Optional.of(new Budget.Time(System.nanoTime(), end)) : Optional.empty();
  }

  /** The time that is left of the whole limit, if there is one. */
  Optional<Budget> rest() {
    return limited ? Optional.of(new Budget.Time(System.nanoTime(), lastEnd)) : Optional.empty();
  }

  @Override
  public boolean isCancelled() {
    return user.isCancelled() || armed && System.nanoTime() - end >= 0;
  }

  @Override
  public void report(String task, double fraction) {
    user.report(task, fraction);
  }
}
