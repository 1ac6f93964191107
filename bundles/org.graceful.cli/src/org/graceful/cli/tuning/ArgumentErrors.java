package org.graceful.cli.tuning;

import java.util.function.Supplier;
import org.graceful.cli.console.CommandException;

/** The engine refuses values with an exception whose message is meant for the user. */
public final class ArgumentErrors {
  private ArgumentErrors() {}

  /** The work's result; a refusal ends the command as a wrong call. */
  public static <T> T asBadCall(Supplier<T> work) throws CommandException {
    try {
      return work.get();
    } catch (IllegalArgumentException refusal) {
      throw CommandException.badCall(String.valueOf(refusal.getMessage()));
    }
  }
}
