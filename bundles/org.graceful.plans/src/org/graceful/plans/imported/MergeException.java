package org.graceful.plans.imported;

/** An import cannot be merged into a file. The message is a sentence's end, for the user. */
final class MergeException extends Exception {
  private static final long serialVersionUID = 1L;

  MergeException(String reason) {
    super(reason);
  }
}
