package org.graceful.plans.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.StepReport;
import org.graceful.engine.assess.WholePercent;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Timetable;
import org.graceful.text.spelling.Units;

/**
 * What a recommended order makes worse than the written one. It may have to, for a limit or the
 * window. And the paper's objectives see neither the states inside steps nor time.
 */
public record TradeOffs(Assessment written, Assessment best) {
  /** Sentences for people; none if nothing gets worse. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    boolean risk = best.change().objective().isRisk();
    boolean losesMore = best.stranded() > written.stranded();
    if (losesMore) {
      remarks.add(
          "This order loses more traffic than the written one: %s against %s, summed over the steps."
              .formatted(Units.rate(best.stranded()), Units.rate(written.stranded())));
    }
    String was = Units.percent(written.peakMlu());
    String now = Units.percent(best.peakMlu());
    // Risk does not tell peaks within one percent apart.
    boolean higher =
        risk
            ? WholePercent.roundUpFraction(best.peakMlu())
                > WholePercent.roundUpFraction(written.peakMlu())
            : best.peakMlu() > written.peakMlu() && !now.equals(was);
    if (higher) {
      remarks.add(
          "This order has a higher peak than the written one: %s against %s.".formatted(now, was));
    }
    Map<Job, Duration> before = timesDown(written);
    Map<Job, Duration> after = timesDown(best);
    Function<Job, Duration> added =
        job ->
            after.getOrDefault(job, Duration.ZERO).minus(before.getOrDefault(job, Duration.ZERO));
    List<Job> longer =
        after.keySet().stream()
            .filter(job -> added.apply(job).compareTo(Duration.ZERO) > 0)
            .sorted(Comparator.comparing(added).reversed())
            .toList();
    if (!longer.isEmpty() && (!risk || losesMore)) {
      Job worst = longer.get(0);
      remarks.add(
          "This order keeps %s down longer than the written one: %s against %s.%s"
              .formatted(
                  worst.subject(),
                  Units.duration(after.getOrDefault(worst, Duration.ZERO)),
                  Units.duration(before.getOrDefault(worst, Duration.ZERO)),
                  longer.size() == 1
                      ? ""
                      : " The same goes for "
                          + Units.count(longer.size() - 1, "other maintenance")
                          + "."));
    }
    if (!remarks.isEmpty() && !risk) {
      remarks.add("Leave out 'minimize' to put the peak first, and then the time out of service.");
    }
    return remarks;
  }

  /** From the start of each "down" to the end of its "up", by the ticket's timetable. */
  private Map<Job, Duration> timesDown(Assessment order) {
    Timetable timetable = order.timetable();
    Map<Job, Duration> times = new LinkedHashMap<>();
    for (StepReport step : order.steps()) {
      if (step.operation().job() instanceof Maintain job) {

        times.merge(
            job,
            step.operation().applies()
                ? timetable.start(step.number()).negated()
                : timetable.end(step.number()),
            Duration::plus);
      }
    }
    return times;
  }
}
