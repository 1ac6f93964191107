package org.graceful.engine.calendar;

import java.util.Comparator;
import java.util.Objects;
import org.graceful.engine.network.Channel;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a state is unacceptable to a change.
 *
 * @param channel the one that is over its limit, for that kind
 * @param amount a rate for a loss, and otherwise a utilisation
 * @param message a phrase for people
 */
record Harm(Kind kind, @Nullable Channel channel, double amount, String message) {
  static final Comparator<Harm> BY_GRAVITY =
      Comparator.comparing(Harm::kind).thenComparingDouble(Harm::amount);

  /** The gravest last. */
  enum Kind {
    FAILURE_LOAD,
    FAILURE_LOSS,
    LOAD,
    LOSS
  }

  boolean isLike(Harm other) {
    return kind == other.kind && Objects.equals(channel, other.channel);
  }
}
