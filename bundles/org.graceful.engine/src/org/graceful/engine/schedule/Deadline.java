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
  private volatile boolean armed;

  /** The time counts from now. */
  Deadline(Progress user, @Nullable Duration limit) {
    this.user = user;
    limited = limit != null;
    end =
        System.nanoTime()
            + (limit == null || limit.compareTo(LONGEST) > 0 ? LONGEST : limit).toNanos();
  }

  /** Called once there is an order to fall back on. */
  void arm() {
    armed = limited;
  }

  /** From now on only the user cancels. */
  void disarm() {
    armed = false;
  }

  /** The time that is left, if there is a limit. */
  Optional<Budget.Time> remaining() {
    return limited ? Optional.of(new Budget.Time(System.nanoTime(), end)) : Optional.empty();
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
