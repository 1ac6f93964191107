package org.graceful.engine.assess;

import java.util.Optional;
import java.util.Set;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.network.NetworkState;
import org.graceful.engine.routing.Ticks;
import org.graceful.engine.routing.flow.FlowModel;

/**
 * How far the limits under failures are exceeded. In {@link Ticks}; zero exactly where the {@link
 * Assessor} finds no violation. Not thread-safe.
 */
public final class FailureLimitCheck {
  private final Change change;
  private final KnownFailures known;
  private final FailureAnalysis failures;
  private final double totalTraffic;

  /** Routes nothing until it meets a state that is not known. */
  public FailureLimitCheck(Change change, FlowModel model, KnownFailures known, Progress progress) {
    this.change = change;
    this.known = known;
    failures = new FailureAnalysis(model, progress);
    totalTraffic = change.totalTraffic();
  }

  /** The worst excess that one more failure would cause. Loss counts as a share of all traffic. */
  public double excess(Set<Job> inEffect, NetworkState state) {
    Optional<WorstFailures> worst = known.worst(inEffect, state, failures);
    double most = 0;
    for (Limit limit : change.limits()) {
      Failure failure = worst.flatMap(found -> found.breaking(limit)).orElse(null);
      if (failure != null && limit instanceof Limit.FailureMlu bound) {
        most = Math.max(most, Ticks.excess(failure.mlu(), bound.utilisation()));
      } else if (failure != null && limit instanceof Limit.FailureLoss bound) {
        most =
            Math.max(most, Math.max(1, Ticks.of((failure.cutOff() - bound.rate()) / totalTraffic)));
      }
    }
    return most;
  }
}
