package org.graceful.tickets.runbook;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.change.SingleHomedRouters;
import org.graceful.engine.change.Timetable;
import org.graceful.engine.network.Router;

/**
 * A stretch of the change in which a router is down to one link, or to one neighbour, although it
 * had more before.
 *
 * @param from the step that begins it
 * @param until the step that ends it; 0 if it outlasts the change
 * @param duration from the start of the one step to the end of the other, or of the change
 */
public record SingleHoming(Router router, int from, int until, Duration duration) {
  /** Every such stretch, by router. */
  public static List<SingleHoming> in(Runbook runbook) {
    List<SingleHoming> found = new ArrayList<>();
    Timetable timetable = runbook.timetable();
    for (Router router : runbook.network().routers()) {
      int from = 0;
      for (StepReport step : runbook.written().steps()) {
        boolean single =
            SingleHomedRouters.isSingleHomed(
                router, step.loads().state(), runbook.written().initial().state());
        if (single && from == 0) {
          from = step.number();
        } else if (!single && from > 0) {
          Duration end = timetable.end(step.number());
          found.add(
              new SingleHoming(router, from, step.number(), end.minus(timetable.start(from))));
          from = 0;
        }
      }
      if (from > 0) {
        found.add(
            new SingleHoming(router, from, 0, timetable.total().minus(timetable.start(from))));
      }
    }
    return List.copyOf(found);
  }
}
