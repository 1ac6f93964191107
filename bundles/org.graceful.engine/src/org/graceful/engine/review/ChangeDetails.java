package org.graceful.engine.review;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.WindowLength;
import org.jspecify.annotations.Nullable;

/**
 * What a plan says about a change without affecting its simulation.
 *
 * @param contact whom to call when it goes wrong
 * @param durations how long the work takes, for the jobs that state it
 * @param notified whom the operator tells before the work and after it
 * @param confirmWithin the whole minutes after which a commit rolls back unless it is confirmed
 * @param carrier who announced the window, if it is a carrier's outage and not the time for the
 *     steps
 */
public record ChangeDetails(
    @Nullable String title,
    @Nullable String owner,
    @Nullable String reason,
    @Nullable String contact,
    @Nullable Window window,
    Map<Job, Duration> durations,
    List<String> notified,
    @Nullable Duration confirmWithin,
    @Nullable String carrier) {
  /** A change that states none of it. */
  public static final ChangeDetails NONE =
      new ChangeDetails(null, null, null, null, null, Map.of(), List.of(), null, null);

  public ChangeDetails {
    durations = Map.copyOf(durations);
    notified = List.copyOf(notified);
  }

  /** The same with these descriptions. */
  public ChangeDetails describedAs(
      @Nullable String newTitle,
      @Nullable String newOwner,
      @Nullable String newReason,
      @Nullable String newContact) {
    return new ChangeDetails(
        newTitle,
        newOwner,
        newReason,
        newContact,
        window,
        durations,
        notified,
        confirmWithin,
        carrier);
  }

  /** The same in that window, with work of those durations. */
  public ChangeDetails scheduled(@Nullable Window newWindow, Map<Job, Duration> work) {
    return new ChangeDetails(
        title, owner, reason, contact, newWindow, work, notified, confirmWithin, carrier);
  }

  /** The same with these parties to notify. */
  public ChangeDetails notifying(List<String> parties) {
    return new ChangeDetails(
        title, owner, reason, contact, window, durations, parties, confirmWithin, carrier);
  }

  /** The same with commits that must be confirmed in that time. */
  public ChangeDetails confirmingWithin(@Nullable Duration time) {
    return new ChangeDetails(
        title, owner, reason, contact, window, durations, notified, time, carrier);
  }

  /** The same with a window that is that carrier's outage. */
  public ChangeDetails announcedBy(@Nullable String name) {
    return new ChangeDetails(
        title, owner, reason, contact, window, durations, notified, confirmWithin, name);
  }

  /** What the window means for the timetable. */
  public Optional<WindowLength> windowLength() {
    return Optional.ofNullable(window)
        .map(each -> new WindowLength(each.length(), carrier != null));
  }

  /**
   * The window, if it is a carrier's outage: equipment goes down before it and returns after it.
   */
  public Optional<Window> outage() {
    return carrier == null ? Optional.empty() : Optional.ofNullable(window);
  }
}
