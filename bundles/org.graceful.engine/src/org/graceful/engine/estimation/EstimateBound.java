package org.graceful.engine.estimation;

import java.util.Comparator;
import java.util.Optional;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.network.Channel;
import org.graceful.text.spelling.Percent;

/**
 * The highest utilisation that an order can cause under any traffic that gives the same counters as
 * an estimate. It is about the channels that can gain load or lose capacity, in all states, also
 * those inside steps. No such traffic goes higher; on a large network, none may get that high.
 *
 * @param traffic the estimate's name
 * @param step counted from 1
 */
public record EstimateBound(String traffic, double utilisation, Channel channel, int step) {
  private static final double SOLVER_SLACK = 1e-4;

  /** The highest for any of the change's estimates; empty without one, or if nothing can move. */
  public static Optional<EstimateBound> of(Assessment order, Progress progress) {
    return order.change().traffic().stream()
        .filter(matrix -> matrix.origin().isEstimate())
        .flatMap(estimate -> new BoundSearch(order, estimate, progress).highest().stream())
        .max(Comparator.comparingDouble(EstimateBound::utilisation));
  }

  public boolean allowsOverload() {
    return percent() > 100;
  }

  /** Rounded up, though not for the solver's own slack. */
  private long percent() {
    return Percent.UP.points(utilisation - SOLVER_SLACK, 0).longValue();
  }

  /** For people, as a sentence. */
  public String describe() {
    return allowsOverload()
        ? "The counters behind traffic %s do not rule out that %s reaches %s%% in step %s."
            .formatted(traffic, channel.label(), percent(), step)
        : "Whatever traffic gives the same counters, the change takes no link above %s%% (%s in step %s)."
            .formatted(percent(), channel.label(), step);
  }
}
