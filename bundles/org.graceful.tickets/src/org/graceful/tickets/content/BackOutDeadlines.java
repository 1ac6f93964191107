package org.graceful.tickets.content;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graceful.engine.review.Window;
import org.graceful.text.spelling.Units;
import org.graceful.tickets.runbook.Runbook;

/**
 * By when each back-out must start. It has to be over as the window closes, or as a carrier's
 * outage begins. Where the timetable leaves no time for that, the operator is told what to do
 * instead.
 */
final class BackOutDeadlines {
  private final Runbook runbook;
  private final WallClock clock;
  private final Optional<Window> outage;

  BackOutDeadlines(Runbook runbook) {
    this.runbook = runbook;
    clock = new WallClock(runbook);
    outage = runbook.changeRecord().details().outage();
  }

  /** For the row of the back-out after that step. Empty without a window. */
  String startBy(int step) {
    if (clock.window().isEmpty()) {
      return "";
    } else if (fits(step)) {
      return WallClock.time(latestStart(step));
    } else if (outage.isEmpty()) {
      return "at once, and ask for more time";
    }
    return startsAfterTheOutage(step) ? "no deadline" : "wait until the outage is over";
  }

  /** For page 1. */
  String summary() {
    List<Integer> steps =
        IntStream.rangeClosed(1, runbook.steps().size())
            .filter(step -> !length(step).isZero())
            .boxed()
            .toList();
    Optional<Integer> longest = longest(steps);
    if (longest.isEmpty()) {
      return "No step leaves anything to enter.";
    }
    String takes =
        " The longest, after step %s, takes %s once the equipment is fit for service."
            .formatted(longest.get(), Units.duration(length(longest.get())));
    if (clock.window().isEmpty()) {
      return "Start it %s before the window closes.%s"
          .formatted(Units.duration(length(longest.get())), takes);
    }

    List<Integer> timely = steps.stream().filter(this::fits).toList();
    List<Integer> late = steps.stream().filter(step -> !fits(step)).toList();
    String start =
        longest(timely)
            .map(
                step ->
                    "%s it by %s."
                        .formatted(
                            late.isEmpty()
                                ? "Start"
                                : "After " + StepsSection.numbered(timely) + ", start",
                            WallClock.localAndUtc(latestStart(step))))
            .orElse("");
    return (start + advice(timely, late) + takes).strip();
  }

  private String advice(List<Integer> timely, List<Integer> late) {
    if (outage.isPresent()) {
      return (timely.isEmpty()
              ? " By the timetable, none would end before the carrier's outage begins."
              : " No other would end before the carrier's outage begins.")
          + " Leave down what is down until the carrier has finished. After that there is no deadline.";
    }
    return late.isEmpty()
        ? ""
        : " By the timetable, a back-out after %s would end after the window. Agree on more time before starting step %s."
            .formatted(StepsSection.numbered(late), late.get(0));
  }

  private Optional<Integer> longest(List<Integer> steps) {
    return steps.stream().max(Comparator.comparing(this::length));
  }

  /** Whether, by the timetable, the step is done before its back-out must start. */
  private boolean fits(int step) {
    Duration allowance = runbook.steps().get(step - 1).report().allowance(runbook.change());
    return !startOf(step).plus(allowance).isAfter(latestStart(step));
  }

  private boolean startsAfterTheOutage(int step) {
    return !startOf(step).isBefore(outage.orElseThrow().end());
  }

  private ZonedDateTime startOf(int step) {
    return clock.at(runbook.timetable().start(step)).orElseThrow();
  }

  private ZonedDateTime latestStart(int step) {
    ZonedDateTime overBy = outage.map(Window::start).orElse(clock.window().orElseThrow().end());
    return overBy.minus(length(step));
  }

  private Duration length(int step) {
    return runbook.backOuts().after(step).duration();
  }
}
