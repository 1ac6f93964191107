package org.graceful.importers.notices;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.graceful.engine.review.Window;
import org.graceful.text.InputException;
import org.graceful.text.Place;
import org.graceful.text.spelling.Excerpt;

/**
 * A carrier's announcement of one maintenance window.
 *
 * @param uid the same in every revision of it
 * @param id the carrier's number for the work
 * @param provider empty if the notice names none
 * @param sequence the number of the revision, if it has one
 * @param stamp when it was written, if it says so
 * @param status in lower case, such as "confirmed"; may be empty
 * @param window which only a cancelled or completed one may lack
 */
public record Notice(
    Place place,
    String uid,
    String id,
    String provider,
    String summary,
    OptionalInt sequence,
    Optional<Instant> stamp,
    String status,
    Optional<Window> window,
    List<Circuit> circuits) {
  static final String CANCELLED = "cancelled";

  private static final int MOST_CIRCUITS = 1_000;
  private static final int LONGEST_NAME = 200;

  /** Reads a notice's window from its file. */
  @FunctionalInterface
  interface WindowReader {
    Optional<Window> read() throws InputException;
  }

  /** A circuit, and what the work does to it. */
  public record Circuit(String id, Impact impact) {}

  /** The impacts of the MAINTNOTE standard, the mildest first. */
  public enum Impact {
    NO_IMPACT,
    REDUCED_REDUNDANCY,
    DEGRADED,
    OUTAGE;

    /** One that is not known counts as an outage. */
    static Impact of(String name) {
      String spelling = name.strip().replace('-', '_');
      return Stream.of(values())
          .filter(impact -> impact.name().equalsIgnoreCase(spelling))
          .findFirst()
          .orElse(OUTAGE);
    }

    /** For people: "reduced redundancy". */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  public Notice {
    status =
        status.toLowerCase(Locale.ROOT).replace("canceled", CANCELLED).replace("no-change", "");
    circuits = List.copyOf(circuits);
    uid = uid.isEmpty() ? id : uid;
    id = id.isEmpty() ? uid : id;
  }

  public boolean isCancelled() {
    return status.equals(CANCELLED);
  }

  public boolean isCompleted() {
    return status.equals("completed") || status.equals("complete");
  }

  /** Whether it tells what has become of work, and so need not list all its windows. */
  boolean reportsProgress() {
    return isCancelled() || isCompleted() || status.matches("in[-_ ]?pro(?:cess|gress)|started");
  }

  /** Whether it says that circuits are worked on in a window, even in one that is over. */
  public boolean announcesWork() {
    return !isCancelled() && window.isPresent() && !circuits.isEmpty();
  }

  /** This notice with its window. A cancellation holds whatever its times are. */
  Notice during(WindowReader times) throws InputException {
    try {
      return new Notice(
          place, uid, id, provider, summary, sequence, stamp, status, times.read(), circuits);
    } catch (InputException fault) {
      if (isCancelled()) {
        return this;
      }
      throw new InputException(
          place, (id.isEmpty() ? "" : "notice " + Excerpt.of(id) + ": ") + fault.reason());
    }
  }

  /** The time between two moments, unless one is missing. */
  static Optional<Window> between(Optional<Instant> start, Optional<Instant> end, Place place)
      throws InputException {
    if (start.isEmpty() || end.isEmpty()) {
      return Optional.empty();
    }
    if (!end.get().isAfter(start.get())) {
      throw new InputException(place, "the maintenance does not end after it starts");
    }
    if (start.get().isBefore(Instant.EPOCH)
        || Duration.between(start.get(), end.get()).toDays() > 366
        || end.get().isAfter(Instant.parse("9999-01-01T00:00:00Z"))) {
      throw new InputException(
          place,
          "the maintenance's times cannot be right: they are before 1970, or over a year apart");
    }
    ZoneId utc = ZoneId.of("UTC");
    return Optional.of(new Window(start.get().atZone(utc), end.get().atZone(utc)));
  }

  /**
   * This notice, unless it lacks what a change needs.
   *
   * @param times what its format calls its start and end
   * @param circuitNames what it calls the circuits
   */
  Notice complete(String times, String circuitNames) throws InputException {
    if (id.isEmpty()) {
      throw new InputException(
          place,
          "the notice has neither a maintenance id nor a UID, so no update could refer to it");
    }
    if (circuits.size() > MOST_CIRCUITS) {
      throw new InputException(
          place,
          "notice %s has more than the limit of %s circuits"
              .formatted(Excerpt.of(id), MOST_CIRCUITS));
    }
    if (Stream.concat(Stream.of(id, provider, status), circuits.stream().map(Circuit::id))
        .anyMatch(name -> name.length() > LONGEST_NAME)) {
      throw new InputException(
          place,
          "notice %s has an id, provider, status or circuit of more than the limit of %s characters"
              .formatted(Excerpt.of(id), LONGEST_NAME));
    }
    if (isCancelled() || isCompleted()) {
      return this;
    }
    if (window.isEmpty()) {
      throw new InputException(
          place, "notice " + Excerpt.of(id) + " has no window: it needs both " + times);
    }
    if (circuits.isEmpty()) {
      throw new InputException(
          place, "notice " + Excerpt.of(id) + " names no circuit: it needs " + circuitNames);
    }
    return this;
  }
}
