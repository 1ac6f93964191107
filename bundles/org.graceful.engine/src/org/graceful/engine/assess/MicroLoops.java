package org.graceful.engine.assess;

import java.util.List;
import org.graceful.text.spelling.Units;

/**
 * The micro-loops that remain possible in one step.
 *
 * @param loops one for each destination, the most exposed first
 * @param exposedTraffic their sum, under the matrix that makes it highest
 * @param expanded whether the step passes through intermediate weights to avoid others
 * @param routerWide whether the step drains a whole router, which is never expanded
 * @param acrossAreas whether the network has several areas or levels. Routers there pass through
 *     further routes while summaries are updated, which this analysis does not see.
 */
public record MicroLoops(
    List<MicroLoop> loops,
    double exposedTraffic,
    boolean expanded,
    boolean routerWide,
    boolean acrossAreas) {

  private static final String NOT_COVERED =
      "; loops while border routers update their summaries are not ruled out";

  /** For people. */
  public String message() {
    if (loops.isEmpty()) {
      return (expanded ? "intermediate weights avoid micro-loops" : "no micro-loops")
          + (acrossAreas ? " between the routes before and after" + NOT_COVERED : "");
    }
    MicroLoop worst = loops.get(0);
    return "micro-loops are possible towards %s, exposing %s (towards %s between %s)"
            .formatted(
                Units.count(loops.size(), "destination"),
                Units.rate(exposedTraffic),
                worst.destination(),
                String.join(" and ", worst.routers()))
        + (routerWide ? "; router-wide steps are reported, not expanded" : "")
        + (acrossAreas ? NOT_COVERED : "");
  }
}
