package org.graceful.engine.review;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;

/** The time in which a change must be done. */
public record Window(ZonedDateTime start, ZonedDateTime end) {
  public Window {
    if (!end.isAfter(start)) {
      throw new IllegalArgumentException("a window must end after it starts");
    }
  }

  /** The time that really passes, also on a night when the clocks change. */
  public Duration length() {
    return Duration.between(start, end);
  }

  /** Whether it has closed by then. */
  public boolean isOver(Instant now) {
    return !end.toInstant().isAfter(now);
  }
}
