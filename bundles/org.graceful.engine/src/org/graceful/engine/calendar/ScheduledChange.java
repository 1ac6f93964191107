package org.graceful.engine.calendar;

import java.time.Instant;
import java.util.List;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.review.Window;

/**
 * A change with its written order and its place in the calendar.
 *
 * @param active its {@link ActiveTime}
 * @param label for people: "change B in ../optical/b.gnl"
 */
public record ScheduledChange(Change change, List<Operation> order, Window active, String label) {
  public ScheduledChange {
    order = List.copyOf(order);
  }

  boolean isUnderWayAt(Instant time) {
    return !time.isBefore(active.start().toInstant()) && !isOverAt(time);
  }

  boolean isOverAt(Instant time) {
    return !time.isBefore(active.end().toInstant());
  }
}
