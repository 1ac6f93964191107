package org.graceful.plans.approval;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Assessment;
import org.graceful.engine.review.ChangeRecord;
import org.graceful.engine.review.ReviewFigures;
import org.graceful.plans.check.Approval;
import org.graceful.plans.check.CheckedChange;
import org.graceful.tickets.runbook.Runbook;

/** A simulated change as an approval sees it. Each half is worked out on first use. */
final class Evaluation {
  private final Progress progress;
  private final List<Doubt> doubts;
  private final Optional<Assessment> written;
  private final Supplier<Optional<Agreement>> agreement;
  private final Supplier<ReviewFigures> figures;

  /**
   * The first is the change as it is simulated, and the second the same after a full check, perhaps
   * on another network.
   */
  Evaluation(
      CheckedChange change,
      CheckedChange checked,
      Function<Assessment, ChangeRecord> draft,
      Progress progress) {
    this.progress = progress;
    doubts = checked.doubts();
    agreement =
        Suppliers.memoize(
            () ->
                change
                    .assessment()
                    .map(written -> Agreement.of(change, checked.otherUnits(), progress)));
    figures =
        Suppliers.memoize(
            () ->
                change
                    .figures()
                    .orElseGet(
                        () ->
                            Runbook.of(draft.apply(change.assessment().orElseThrow()), progress)
                                .figures()));
    written = change.assessment();
  }

  /** Empty while the order is incomplete: nobody can have approved that. */
  Optional<Agreement> agreement() {
    return agreement.get();
  }

  ReviewFigures figures() {
    return figures.get();
  }

  ReviewedOutcome outcome() {
    return ReviewedOutcome.of(figures(), written.orElseThrow(), doubts);
  }

  /** Why the back-outs of an approval of this order will not do, if so. */
  Optional<String> faultOfBackOuts(Approval approval) {
    return ReviewedBackOuts.in(approval, written.orElseThrow().order())
        .map(reviewed -> reviewed.fault(written.get(), progress))
        .orElse(Optional.of("the back-outs in it were edited"));
  }

  Optional<String> spellBackOuts() {
    return ReviewedBackOuts.spell(written.orElseThrow(), progress);
  }
}
