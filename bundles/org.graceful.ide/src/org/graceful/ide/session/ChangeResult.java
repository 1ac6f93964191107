package org.graceful.ide.session;

import java.util.List;
import java.util.Optional;
import org.graceful.engine.assess.Assessment;
import org.graceful.ide.fixes.BestOrder;
import org.graceful.ide.fixes.OrderComparison;
import org.graceful.ide.fixes.QuickFix;
import org.graceful.plans.check.CheckedChange;

/** A change's written order beside the best one known. */
public record ChangeResult(CheckedChange checked, SearchState search) {
  /** The written order's costs; empty if steps are missing, surplus or misplaced. */
  public Optional<Assessment> written() {
    return checked.assessment();
  }

  /** The best order known. It is the written one unless the search has beaten that. */
  public Optional<Assessment> best() {
    return search.best().flatMap(found -> better().or(this::written));
  }

  /** The search's order, if it should replace the written one. */
  public Optional<Assessment> better() {
    return search
        .best()
        .filter(found -> new BestOrder(found, true, Optional.empty()).improves(checked));
  }

  /** What applying the better order would do, such as "mean 62.5% -> 50%"; empty without one. */
  public String effect() {
    return better().map(order -> OrderComparison.of(written(), order)).orElse("");
  }

  /** The fix that adds temporary weights, if no order fits without them and one does with them. */
  public Optional<QuickFix> temporaryWeights() {
    return search.relief().map(relief -> QuickFix.adding(relief, checked, List.of()));
  }
}
