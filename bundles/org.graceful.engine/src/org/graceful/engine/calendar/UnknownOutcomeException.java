package org.graceful.engine.calendar;

/**
 * What overlapping changes do together cannot be worked out. The message is a phrase for people.
 */
public final class UnknownOutcomeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnknownOutcomeException(String reason) {
    super(reason);
  }
}
