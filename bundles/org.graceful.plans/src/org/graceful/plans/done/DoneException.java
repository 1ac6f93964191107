package org.graceful.plans.done;

/** A change cannot be marked done. The message is whole sentences, for the user. */
public final class DoneException extends Exception {
  private static final long serialVersionUID = 1L;

  private final boolean needsChoice;

  DoneException(String message, boolean needsChoice) {
    super(message);
    this.needsChoice = needsChoice;
  }

  /** Whether it can be marked once the user says what is to become of the network. */
  public boolean needsChoice() {
    return needsChoice;
  }
}
