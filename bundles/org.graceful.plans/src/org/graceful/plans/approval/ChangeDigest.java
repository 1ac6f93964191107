package org.graceful.plans.approval;

import static org.graceful.plans.approval.CanonicalDigest.term;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graceful.engine.change.Change;
import org.graceful.engine.change.Job;
import org.graceful.engine.change.Limit;
import org.graceful.engine.change.Maintain;
import org.graceful.engine.change.Objective;
import org.graceful.engine.change.Operation;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.change.Rule;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Member;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.RiskGroup;
import org.graceful.engine.review.ChangeDetails;
import org.graceful.engine.review.Window;

/** The part of a fingerprint that is about the work, its rules and its order. */
final class ChangeDigest {
  private ChangeDigest() {}

  static void state(
      Change change, List<Operation> order, ChangeDetails details, CanonicalDigest digest) {
    change.jobs().forEach(job -> digest.add("job", job(job)));
    stateOrder(order, digest);
    // Stored fingerprints spell a missing "minimize" as the mean. The default only chooses
    // an order, and the order itself is covered.
    Objective objective = change.objective().stated() ? change.objective() : Objective.MEAN_MLU;
    digest.add("minimize", objective.isPeak(), objective.metric().keyword());
    if (objective.isRisk()) {
      digest.add("risk", true);
    }
    change
        .pairs()
        .forEach(
            pair ->
                digest.add(
                    "pair", CanonicalDigest.set(Stream.of(job(pair.one()), job(pair.other())))));
    change.barred().forEach(barred -> digest.add("barred", barred.kind(), barred.name()));
    digest.add("options", change.avoidsMicroLoops(), change.reportsFailures());
    stateConditions(change, digest);
    stateTimes(details, digest);
    stateShutdownOrder(change, digest);
  }

  static void stateOrder(List<Operation> order, CanonicalDigest digest) {
    digest.add("order", CanonicalDigest.sequence(order.stream().map(ChangeDigest::operation)));
  }

  static void stateConditions(Change change, CanonicalDigest digest) {
    change.limits().forEach(limit -> digest.add("limit", limit(limit)));
    change.rules().forEach(rule -> digest.add("require", rule(rule)));
    change.acceptedLosses().forEach(loss -> digest.add("accept", loss.from(), loss.to()));
    if (change.acceptsOwnLoss()) {
      digest.add("accept own loss", true);
    }
  }

  static void stateTimes(ChangeDetails details, CanonicalDigest digest) {
    Window window = details.window();
    if (window != null) {
      // As written, not as instants: a new time-zone database must not undo an approval.
      digest.add(
          "window",
          window.start().toLocalDateTime(),
          window.end().toLocalDateTime(),
          window.start().getZone().getId());
    }
    details.durations().forEach((job, time) -> digest.add("takes", job(job), time.toSeconds()));
  }

  /** The links of a group or a port are drained and shut in the order of their declarations. */
  private static void stateShutdownOrder(Change change, CanonicalDigest digest) {
    for (Job job : change.jobs()) {
      if (job.target() instanceof RiskGroup || job.target() instanceof Port) {
        digest.add(
            "links",
            job(job),
            CanonicalDigest.sequence(
                change.network().linksOf(job.target()).stream().map(Link::name)));
      }
    }
  }

  private static String operation(Operation operation) {
    return term(job(operation.job()), operation.applies());
  }

  private static String job(Job job) {
    Equipment target = job.target();
    String name =
        term(target.kind(), target.name(), target instanceof Member member ? member.link() : null);
    return job.match(
        set ->
            set.uncovers() == null
                ? term("set", name, set.direction().from(), set.weight())
                : term(
                    "set default",
                    name,
                    set.direction().from(),
                    set.weight(),
                    set.uncovers().reference()),
        maintain -> term("down", name, null),
        add -> term("add", name, null),
        retire -> term("retire", name, null),
        resize -> term("resize", name, resize.capacity()),
        temporary -> term("temporary", name, temporary.direction().from(), temporary.weight()),
        ChangeDigest::setting);
  }

  static String setting(RouterJob job) {
    String name = job.target().name();
    return job.matchSetting(
        overload ->
            term(
                "overload",
                name,
                overload.on(),
                overload.passing().kind().name(),
                overload.passing().cost()),
        reference ->
            term(
                "reference",
                name,
                reference.before(),
                reference.after(),
                weights(reference.weights())),
        transition -> term("transition", name),
        wide -> term("wide", name, weights(wide.weights())),
        move -> term("move", name, move.successor().name()));
  }

  private static String weights(Map<String, Integer> byLink) {
    return CanonicalDigest.set(
        byLink.entrySet().stream().map(each -> term(each.getKey(), each.getValue())));
  }

  private static String limit(Limit limit) {
    return limit.match(
        mlu -> term("mlu", mlu.utilisation()),
        onLink -> term("link", onLink.link().name(), onLink.utilisation()),
        failure -> term("failure mlu", failure.utilisation()),
        loss -> term("failure loss", loss.rate()));
  }

  private static String rule(Rule rule) {
    return rule.match(
        before -> term("before", operations(before.first()), operations(before.second())),
        atMost -> term("at most", atMost.count()),
        apart -> term("apart", jobs(apart.jobs())),
        together -> term("together", jobs(together.jobs())));
  }

  private static String operations(List<Operation> operations) {
    return CanonicalDigest.set(operations.stream().map(ChangeDigest::operation));
  }

  private static String jobs(List<Maintain> jobs) {
    return CanonicalDigest.set(jobs.stream().map(ChangeDigest::job));
  }
}
