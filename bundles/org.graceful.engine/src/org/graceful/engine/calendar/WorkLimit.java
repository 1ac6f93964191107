package org.graceful.engine.calendar;

import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.network.Network;

/** Counts the work of combining states, in routers times channels for each simulation. */
final class WorkLimit {
  private final Progress progress;
  private double left;

  WorkLimit(double most, Progress progress) {
    this.progress = progress;
    left = most;
  }

  /** What it takes to hold one state to the change's requirements. */
  static long costOfState(Change change) {
    Network network = change.network();
    long routing = (long) network.targetCount() * network.channels().size();
    long failures = change.limitsFailures() ? 1 + network.links().size() / 8 : 1;
    return (10_000 + routing) * (3 + change.traffic().size()) / 4 * failures;
  }

  /** Throws {@link UnknownOutcomeException} unless that much is left. */
  void require(double amount) {
    if (amount > left) {
      throw new UnknownOutcomeException(
          "their steps can coincide in too many ways to try them all");
    }
  }

  void lowerTo(double most) {
    left = Math.min(left, most);
  }

  void spend(long amount) {
    progress.checkCancelled();
    require(amount);
    left -= amount;
  }
}
