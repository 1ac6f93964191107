package org.graceful.plans.approval;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.graceful.dsl.values.Acceptance;
import org.graceful.engine.Progress;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Operation;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.TrafficMatrix;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.plans.check.CheckedChange;

/**
 * The digests of a change in versions 1 and 2, which plans still store. Version 3 is an {@link
 * Agreement}.
 *
 * <p>Version 1 covers what the change means: its name, network, traffic, jobs, rules, order, window
 * and durations. Version 2 adds all other text of the plan that a ticket prints. Comments, layout,
 * the order of declarations, the units of a rate and coordinates are part of neither.
 *
 * <p>Each version must give the same value for ever. A new feature of the language adds a fact only
 * where it is used; any other change needs a new version beside these.
 */
public record Fingerprint(String versionOne, String versionTwo) {
  private static final Pattern LATER_VERSION = Pattern.compile("v(?![123]:)[1-9][0-9]*:.*");

  private static Fingerprint inAllVersions(
      Change change,
      List<Operation> order,
      ChangeDetails details,
      List<Acceptance> acceptances,
      Progress progress) {
    CanonicalDigest meaning = new CanonicalDigest();
    CanonicalDigest wording = new CanonicalDigest();
    meaning.add("change", change.name());
    NetworkDigest.state(change.network(), meaning);
    for (TrafficMatrix matrix : change.traffic()) {
      String demands = NetworkDigest.digest(matrix);
      meaning.add("traffic", demands);
      wording.add("traffic", matrix.name(), demands);
    }
    ChangeDigest.state(change, order, details, meaning);
    RoutingDigest.state(change, order, meaning, progress);
    details.notified().forEach(party -> meaning.add("notify", party));
    if (details.carrier() != null) {
      meaning.add("carrier", details.carrier());
    }
    Duration confirmWithin = details.confirmWithin();
    if (confirmWithin != null) {
      meaning.add("confirm within", confirmWithin.toSeconds());
    }
    acceptances.forEach(each -> meaning.add("accept doubt", each.code().id(), each.reason()));
    String meant = meaning.digest();
    wording.add("meaning", meant);
    wording.add("texts", details.title(), details.owner(), details.reason(), details.contact());
    wording.add("network", change.network().name());
    change.network().links().stream()
        .filter(Link::guessed)
        .forEach(link -> wording.add("guessed", link.name()));
    return new Fingerprint("v1:" + meant, "v2:" + wording.digest());
  }

  /** Those of the order that is written down. Empty if it is incomplete. */
  public static Optional<Fingerprint> ofWritten(CheckedChange change) {
    return ofWritten(change, Progress.NONE);
  }

  /** The same, and it can be cancelled: where routers limit their paths, it simulates the order. */
  static Optional<Fingerprint> ofWritten(CheckedChange change, Progress progress) {
    return change
        .writtenOrder()
        .map(
            order ->
                inAllVersions(
                    change.change(), order, change.details(), change.acceptances(), progress));
  }

  /** Whether the stored fingerprint is this one, in any version. */
  public boolean matches(String stored) {
    return stored.equals(versionOne) || stored.equals(versionTwo);
  }

  /** Whether a newer release wrote the fingerprint, so that this one cannot judge it. */
  static boolean isFromLaterRelease(String fingerprint) {
    return LATER_VERSION.matcher(fingerprint).matches();
  }
}
