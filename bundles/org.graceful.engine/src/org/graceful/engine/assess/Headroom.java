package org.graceful.engine.assess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graceful.engine.Tolerance;
import org.graceful.engine.change.Limit;
import org.graceful.engine.network.Channel;
import org.graceful.engine.routing.Loads;
import org.graceful.engine.routing.Ticks;
import org.graceful.text.spelling.Units;
import org.jspecify.annotations.Nullable;

/**
 * By how much all traffic may grow before an order breaks a limit. Routing does not depend on load,
 * so every utilisation and every loss grows in proportion, and the answer is exact. A change
 * without a limit for all links is also held to their capacity.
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
    List<Limit> limits = assessment.change().limits();
    List<Headroom> all = new ArrayList<>();
    for (StepReport step : assessment.steps()) {
      for (Limit limit : limits) {
        limit
            .match(
                mlu -> below(mlu, step, assessment.initial()),
                onLink -> below(onLink, step, assessment.initial()),
                mlu ->
                    afterFailure(
                        mlu, mlu.utilisation(), step, WorstFailures::highestMlu, Failure::mlu),
                loss ->
                    afterFailure(
                        loss, loss.rate(), step, WorstFailures::largestLoss, Failure::cutOff))
            .ifPresent(all::add);
      }
      if (assessment.change().mluLimit().isEmpty()) {
        below(new Limit.Mlu(1), step, assessment.initial())
            .map(full -> new Headroom(full.growth, Optional.empty(), full.step, full.cause))
            .ifPresent(all::add);
      }
    }
    return all.stream().min(Comparator.comparingDouble(Headroom::growth));
  }

  private static Optional<Headroom> below(
      Limit.OnUtilisation limit, StepReport step, Loads initial) {
    // Inside the first step, a link may stay as full as it was before the change.
    Stream<Optional<Headroom>> inside =
        step.phases().stream()
            .map(PhaseReport::loads)
            .map(
                loads ->
                    in(
                        loads,
                        limit,
                        step,
                        channel ->
                            step.number() > 1
                                || Tolerance.exceeds(
                                    loads.utilisation(channel), initial.utilisation(channel))));
    return Stream.concat(Stream.of(in(step.loads(), limit, step, channel -> true)), inside)
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(Headroom::growth));
  }

  private static Optional<Headroom> in(
      Loads loads, Limit.OnUtilisation limit, StepReport step, Predicate<Channel> counts) {
    return loads
        .hottest(counts.and(limit::covers))
        .map(
            channel ->
                new Headroom(
                    limit.utilisation() / loads.utilisation(channel) - 1,
                    Optional.of(limit),
                    step.number(),
                    channel.label()));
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
    return Units.percent(Math.abs(Math.floor(growth * 1000 + 1e-6)) / 1000);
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
