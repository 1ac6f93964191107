package org.graceful.engine.assess;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.graceful.engine.change.Limit;
import org.graceful.engine.routing.Ticks;
import org.jspecify.annotations.Nullable;

/**
 * The worst single failures in one state. There are two, because a failure that cuts traffic off
 * lowers the MLU.
 *
 * @param largestLoss null if no failure cuts anything off
 */
public record WorstFailures(Failure highestMlu, @Nullable Failure largestLoss) {
  /** The first of equals each time; empty if there are no failures. */
  public static Optional<WorstFailures> among(List<Failure> failures) {
    Optional<Failure> largestLoss =
        failures.stream()
            .filter(failure -> failure.cutOff() > 0)
            .reduce(BinaryOperator.maxBy(Comparator.comparingDouble(Failure::cutOff)));
    return failures.stream()
        .reduce(BinaryOperator.maxBy(Comparator.comparingDouble(Failure::mlu)))
        .map(highestMlu -> new WorstFailures(highestMlu, largestLoss.orElse(null)));
  }

  /** The failure that the limit is about, if it breaks the limit. */
  public Optional<Failure> breaking(Limit limit) {
    if (limit instanceof Limit.FailureMlu bound) {
      return Optional.of(highestMlu)
          .filter(worst -> Ticks.excess(worst.mlu(), bound.utilisation()) > 0);
    }
    return Optional.ofNullable(largestLoss)
        .filter(worst -> limit instanceof Limit.FailureLoss bound && worst.cutOff() > bound.rate());
  }

  /**
   * For people: the failure with the highest MLU, then that with the largest loss if it is another.
   */
  public List<String> messages() {
    return Stream.of(highestMlu, largestLoss)
        .filter(Objects::nonNull)
        .distinct()
        .map(Failure::message)
        .toList();
  }
}
