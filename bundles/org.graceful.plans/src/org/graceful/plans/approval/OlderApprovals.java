package org.graceful.plans.approval;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.graceful.dsl.diagnostics.Doubt;
import org.graceful.engine.Progress;
import org.graceful.plans.check.Approval;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;

/**
 * Judges approvals of versions 1 and 2, which were given for one exact network and its traffic.
 * That was the network as declared. If earlier changes alter it, such an approval holds as one of
 * version 3 would that was given on the declared network.
 */
final class OlderApprovals {
  private final CheckedChange change;
  private final Evaluation now;
  private final Function<CheckedChange, Evaluation> evaluations;
  private final Supplier<Optional<CheckedChange>> onDeclared;
  private final Supplier<Optional<Fingerprint>> fingerprint;
  private final Supplier<List<String>> laterObjections =
      Suppliers.memoize(this::sinceEarlierChanges);

  OlderApprovals(
      CheckedFile file,
      CheckedChange change,
      Evaluation now,
      Function<CheckedChange, Evaluation> evaluations,
      Progress progress) {
    this.change = change;
    this.now = now;
    this.evaluations = evaluations;
    boolean first =
        file.network(change.declaration().getNetwork())
            .equals(Optional.of(change.change().network()));
    onDeclared =
        Suppliers.memoize(() -> first ? Optional.of(change) : file.alone(change, progress));
    fingerprint =
        Suppliers.memoize(
            () -> onDeclared.get().flatMap(each -> Fingerprint.ofWritten(each, progress)));
  }

  /** For people, why the approval is stale; nothing if it is not. */
  List<String> objectionsTo(Approval approval) {
    if (!isForThisPlan(approval.planFingerprint())) {
      return List.of("the change, its network or its traffic is not as it was");
    } else if (isOutgrown(approval)) {
      return List.of("the doubts that the change accepts are not as they were");
    }
    return laterObjections.get();
  }

  /** Whether a ticket with that fingerprint still holds. */
  boolean matches(String stored) {
    return isForThisPlan(stored.split(Pattern.quote(Approval.BEFORE_EVIDENCE), -1)[0])
        && stored.endsWith(evidence())
        && laterObjections.get().isEmpty();
  }

  boolean isOutgrown(Approval approval) {
    return isForThisPlan(approval.planFingerprint())
        && !approval.fingerprint().endsWith(evidence());
  }

  private boolean isForThisPlan(String stored) {
    return fingerprint.get().filter(own -> own.matches(stored)).isPresent();
  }

  private List<String> sinceEarlierChanges() {
    CheckedChange alone = onDeclared.get().orElseThrow();
    if (alone == change) {
      return List.of();
    }
    Evaluation then = evaluations.apply(alone);
    Agreement agreed = then.agreement().orElseThrow();
    List<String> reasons =
        now.agreement().filter(agreed::equals).isPresent()
            ? then.outcome().exceededBy(now.outcome())
            : List.of(
                Agreement.describe(
                    now.agreement()
                        .map(own -> own.changedSince(agreed.hints()))
                        .orElse(List.of())));
    return reasons.stream().map(reason -> reason + " with the changes before it").toList();
  }

  /**
   * The end of the fingerprint, for what accepted doubts rest on outside the plan. Mostly empty.
   */
  private String evidence() {
    List<Doubt> outside =
        change.doubts().stream()
            .filter(doubt -> change.acceptanceOf(doubt).isPresent() && !doubt.evidence().isEmpty())
            .toList();
    CanonicalDigest digest = new CanonicalDigest();
    outside.forEach(doubt -> doubt.evidence().forEach(fact -> digest.add(doubt.code().id(), fact)));
    return outside.isEmpty() ? "" : Approval.BEFORE_EVIDENCE + digest.digest();
  }
}
