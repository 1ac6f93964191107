package org.graceful.engine.assess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graceful.engine.change.Limit;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Ticks;
import org.graceful.text.spelling.Percent;
import org.jspecify.annotations.Nullable;

/**
 * By how much all traffic may grow before an order breaks a limit. Routing does not depend on load,
 * so every utilisation and every loss grows in proportion, and the answer is exact. A link without
 * a stated limit is held to its capacity, however full it was before.
 *
 * @param growth 0.25 if traffic may grow by a quarter; negative if it would have to shrink
 * @param limit the first to break; empty if a link is full before any does
 * @param step where that happens, counted from 1
 * @param cause the link or the failure that does it, for people
 */
public record Headroom(double growth, Optional<Limit> limit, int step, String cause) {

  /** Empty if the order carries nothing, or strands traffic that no change in volume would save. */
  public static Optional<Headroom> of(Assessment assessment) {
    if (assessment.steps().stream().anyMatch(step -> step.loads().unacceptedStranded() > 0)) {
      return Optional.empty();
    }
    LinkLimits limits = LinkLimits.withoutAllowance(assessment.change());
    List<Headroom> all = new ArrayList<>();
    for (StepReport step : assessment.steps()) {
      Loads start = step.number() == 1 ? assessment.initial() : null;
      Stream.concat(
              limits.closest(step.loads(), channel -> true).stream(),
              step.phases().stream()
                  .flatMap(phase -> limits.closestInside(phase.loads(), start).stream()))
          .forEach(reading -> all.add(below(reading, step)));
      for (Limit limit : assessment.change().limits()) {
        limit
            .<Optional<Headroom>>match(
                mlu -> Optional.empty(),
                onLink -> Optional.empty(),
                mlu ->
                    afterFailure(
                        mlu, mlu.utilisation(), step, WorstFailures::highestMlu, Failure::mlu),
                loss ->
                    afterFailure(
                        loss, loss.rate(), step, WorstFailures::largestLoss, Failure::cutOff))
            .ifPresent(all::add);
      }
    }
    return all.stream().min(Comparator.comparingDouble(Headroom::growth));
  }

  private static Headroom below(LinkLimits.Reading reading, StepReport step) {
    return new Headroom(
        reading.bound().utilisation() / reading.utilisation() - 1,
        Optional.ofNullable(reading.bound().stated()),
        step.number(),
        reading.channel().label());
  }

  private static Optional<Headroom> afterFailure(
      Limit limit,
      double bound,
      StepReport step,
      Function<WorstFailures, @Nullable Failure> worst,
      ToDoubleFunction<Failure> measure) {
    return Optional.ofNullable(step.failures())
        .map(worst)
        .filter(failure -> measure.applyAsDouble(failure) > 0)
        .map(
            failure ->
                new Headroom(
                    bound / measure.applyAsDouble(failure) - 1,
                    Optional.of(limit),
                    step.number(),
                    "a failure of " + failure.failed().label()));
  }

  /** The growth, rounded down to a tenth of a percent so that it never promises too much. */
  public String percent() {
    return (growth < 0 ? Percent.UP : Percent.DOWN).spell(Math.abs(growth), 1);
  }

  /** One sentence for people. */
  public String message() {
    String bound = limit.map(Limit::label).orElse("its capacity");
    return Ticks.excess(0, growth) > 0
        ? "There is no headroom: all traffic must fall by %s for %s to keep within %s at step %s."
            .formatted(percent(), cause, bound, step)
        : "All traffic may grow by %s before %s exceeds %s at step %s."
            .formatted(percent(), cause, bound, step);
  }
}
