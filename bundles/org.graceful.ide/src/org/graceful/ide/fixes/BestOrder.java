package org.graceful.ide.fixes;

import java.util.Optional;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.assess.Ranking;
import org.graceful.engine.calendar.Overlaps;
import org.graceful.engine.temporary.Relief;
import org.graceful.plans.check.CheckedChange;

/**
 * The best order that a search has found for a change.
 *
 * @param settled false while the search goes on
 * @param relief temporary weights with which the change fits, if that order does not
 */
public record BestOrder(Assessment order, boolean settled, Optional<Relief> relief) {

  /**
   * Whether it should replace the written order, which it also does if that is incomplete. One that
   * conflicts with another change never should.
   */
  public boolean improves(CheckedChange change) {
    return Overlaps.objectionTo(order).isEmpty()
        && change.assessment().map(written -> Ranking.beats(order, written)).orElse(true);
  }
}
