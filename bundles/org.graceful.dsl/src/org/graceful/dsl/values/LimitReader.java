package org.graceful.dsl.values;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.LimitDecl;
import org.graceful.dsl.gnl.LinkLimit;
import org.graceful.dsl.validation.Reporter;
import org.graceful.engine.change.Limit;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;

/** The limits of one change. */
final class LimitReader {
  private final Reporter reporter;
  private final NumberReader values;
  private final EquipmentLookup targets;

  LimitReader(Reporter reporter, Network network) {
    this.reporter = reporter;
    values = new NumberReader(reporter);
    targets = new EquipmentLookup(network);
  }

  /** The limits without errors. */
  List<Limit> read(List<LimitDecl> statements) {
    Map<Limit, LimitDecl> limits = new LinkedHashMap<>();
    Map<Object, LimitDecl> bounded = new HashMap<>();
    for (LimitDecl statement : statements) {
      Optional<? extends Limit> limit = limit(statement);
      if (limit.isEmpty()) {
        continue;
      }
      Object what = limit.get() instanceof Limit.OnLink onLink ? onLink.link() : statement.eClass();
      LimitDecl earlier = bounded.putIfAbsent(what, statement);
      if (earlier == null) {
        limits.put(limit.get(), statement);
      } else {
        int line = reporter.document().locate(earlier).line();
        reporter.report(
            reporter.at(statement),
            Code.REPEATED_SETTING,
            "This limit is already given on line " + line + ". Keep one.");
      }
    }
    for (Limit limit : limits.keySet()) {
      if (limit instanceof Limit.Mlu overall) {
        limits.forEach((other, statement) -> warnIfLooser(other, statement, overall));
      }
    }
    return List.copyOf(limits.keySet());
  }

  private Optional<? extends Limit> limit(LimitDecl statement) {
    return Statements.<Optional<? extends Limit>>match(
        statement,
        mlu -> values.fraction(mlu, Literals.MLU_LIMIT__PERCENT).map(Limit.Mlu::new),
        this::onLink,
        mlu -> values.fraction(mlu, Literals.FAILURE_MLU_LIMIT__PERCENT).map(Limit.FailureMlu::new),
        loss -> values.rate(loss, Literals.FAILURE_LOSS_LIMIT__RATE).map(Limit.FailureLoss::new));
  }

  private Optional<Limit> onLink(LinkLimit statement) {
    Optional<Link> link = targets.link(statement.getTarget().getLink());
    return values
        .fraction(statement, Literals.LINK_LIMIT__PERCENT)
        .flatMap(most -> link.map(known -> new Limit.OnLink(known, most)));
  }

  private void warnIfLooser(Limit limit, LimitDecl statement, Limit.Mlu overall) {
    if (limit instanceof Limit.OnLink onLink && onLink.utilisation() > overall.utilisation()) {
      reporter.report(
          reporter.at(statement),
          Code.LOOSE_LIMIT,
          "This has no effect: '"
              + overall.label()
              + "' holds for this link too. A link's limit can only be stricter.");
    }
  }
}
