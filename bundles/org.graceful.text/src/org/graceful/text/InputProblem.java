package org.graceful.text;

import java.util.List;
import java.util.Optional;
import org.graceful.text.spelling.ControlCharacters;

/**
 * Something that the user should know about an input file. The message never holds a secret.
 *
 * @param cause the same words for all problems that have one cause, so that they can be told as one
 * @param gap what the network has to remember of it, if it can make the figures wrong
 */
public record InputProblem(
    Place place, Kind kind, String message, String cause, Optional<Gap> gap) {
  /** A kind of thing that a network can lack, or have on an assumption. Importers name them. */
  public interface Unmodelled {}

  /**
   * Where a network lacks something.
   *
   * @param routers none stands for all that the file describes
   */
  public record Gap(Unmodelled what, List<String> routers) {
    public Gap {
      routers = List.copyOf(routers);
    }
  }

  /** What sort of problem it is. All but {@link #ERROR} are warnings. */
  public enum Kind {
    /** The input cannot be used. */
    ERROR,
    /** A statement that may bear on routing was not read. */
    NOT_UNDERSTOOD,
    /** The routers do something that the engine does not simulate. */
    NOT_MODELLED,
    /** An interface runs the IGP, but no other router is on its subnet. */
    NO_NEIGHBOUR,
    /** The input gives no capacity for a link. */
    GUESSED_CAPACITY,
    /** The input left a choice open, and this is how it was taken. */
    ASSUMED,
    /** A file among the inputs was not used. */
    FILE_SKIPPED,
    /** A router is not in the result, since none of its links is. */
    ROUTER_LEFT_OUT,
    /** A link, a row or another part of a file is not in the result. */
    LEFT_OUT;

    /** A problem of this kind. */
    public InputProblem at(Place place, String message) {
      return new InputProblem(place, this, message, message, Optional.empty());
    }
  }

  /** Names from a file end up in messages, and must not steer the terminal that shows them. */
  public InputProblem {
    message = ControlCharacters.escape(message);
    cause = ControlCharacters.escape(cause);
  }

  /** The warning for a file that is not used, for a reason such as "is empty". */
  public static InputProblem skipped(Place place, String reason) {
    return Kind.FILE_SKIPPED.at(place, "skipped: " + reason);
  }

  /** The same problem, as one of those that have that cause. */
  public InputProblem withCause(String shared) {
    return new InputProblem(place, kind, message, shared, gap);
  }

  /** The same problem, as one that leaves a gap at these routers. */
  public InputProblem leaving(Unmodelled what, List<String> routers) {
    return new InputProblem(place, kind, message, cause, Optional.of(new Gap(what, routers)));
  }

  public boolean isError() {
    return kind == Kind.ERROR;
  }

  @Override
  public String toString() {
    return place + ": " + message;
  }
}
