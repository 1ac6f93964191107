package org.graceful.ide.session;

import java.util.Optional;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Ranking;
import org.graceful.engine.temporary.Relief;
import org.graceful.plans.search.PlannedChange;

/**
 * How far the search for a change's best order has come.
 *
 * @param best the best order so far
 * @param outcome all that the search has found, once it has finished
 * @param refusal why there is no search, if the status is {@code REFUSED}; otherwise empty
 */
public record SearchState(
    SearchState.Status status,
    Optional<Assessment> best,
    Optional<PlannedChange> outcome,
    String refusal) {
  static final SearchState NOT_RUN =
      new SearchState(Status.NOT_RUN, Optional.empty(), Optional.empty(), "");

  /** A search that waits for its turn counts as running. */
  public enum Status {
    NOT_RUN,
    RUNNING,
    DONE,
    STOPPED,
    REFUSED
  }

  /** Whether no better order exists. */
  public boolean proven() {
    return outcome.filter(PlannedChange::proven).isPresent();
  }

  /** Temporary weights with which the change fits, if no order does without them. */
  public Optional<Relief> relief() {
    return outcome.flatMap(PlannedChange::offered).filter(weights -> weights.order().feasible());
  }

  SearchState with(Status newStatus) {
    return new SearchState(newStatus, best, outcome, refusal);
  }

  static SearchState refused(String reason) {
    return new SearchState(Status.REFUSED, Optional.empty(), Optional.empty(), reason);
  }

  SearchState done(PlannedChange planned) {
    return new SearchState(Status.DONE, offer(planned.found()).best, Optional.of(planned), "");
  }

  /** Takes the order as the best one, unless a better one is known. */
  SearchState offer(Assessment found) {
    boolean keep = best.filter(known -> Ranking.beats(known, found)).isPresent();
    return keep ? this : new SearchState(status, Optional.of(found), outcome, refusal);
  }
}
