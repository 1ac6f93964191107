package org.graceful.dsl.values;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.gnl.GnlPackage.Literals;
import org.graceful.dsl.gnl.SettingJob;
import org.graceful.dsl.gnl.WeightEntry;
import org.graceful.dsl.scoping.LinkedFile;
import org.graceful.dsl.validation.Reporter;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.change.RouterJobLimits;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Units;

/** Reads "set router ..." into its jobs. */
record SettingJobReader(Reporter reporter, Network network) {

  /** The router must be in service. Nothing after an error. */
  Optional<List<RouterJob>> read(SettingJob statement, Router router) {
    if (!network.protocol().isIsis() && isOfStyle(statement)) {
      reporter.report(
          reporter.at(statement),
          Code.WRONG_PROTOCOL,
          "A style of metrics is for IS-IS. Drop the job.");
      return Optional.empty();
    } else if (isShown(statement, router)) {
      return refuse(statement, "The router has this setting already. Drop the job.");
    }
    int errors = reporter.errors();
    Optional<List<RouterJob>> jobs =
        switch (statement.getSetting()) {
          case "overloaded" -> overload(statement, router);
          case "transition" -> transition(statement, router);
          case "wide" -> Optional.of(wide(statement, router));
          default -> reference(statement, router);
        };
    return jobs.filter(any -> reporter.errors() == errors);
  }

  private static boolean isOfStyle(SettingJob statement) {
    return Set.of("transition", "wide").contains(statement.getSetting());
  }

  /** Whether the network shows the statement's result. */
  boolean isShown(SettingJob statement, Router router) {
    boolean wide = network.protocolAt(router.name()) == Protocol.ISIS_WIDE;
    return switch (statement.getSetting()) {
      case "overloaded" ->
          statement.isCleared() ? !router.overloaded() : showsOverload(statement, router);
      case "transition" -> wide || router.transition();
      case "wide" -> wide;
      default ->
          new SettingJobReader(new Reporter(LinkedFile.of(statement)), network)
              .showsReference(statement, router);
    };
  }

  private boolean showsOverload(SettingJob statement, Router router) {
    Passing wanted =
        new HierarchyReader(new Reporter(LinkedFile.of(statement)), network.protocol())
            .passing(statement.getPassing());
    return router.overloaded()
        && (!network.hierarchy().isBorder(router) || router.passing().equals(wanted));
  }

  private boolean showsReference(SettingJob statement, Router router) {
    Optional<Double> rate =
        new NumberReader(reporter).capacity(statement, Literals.SETTING_JOB__RATE);
    Set<Double> known = references(router);
    Map<String, Integer> weights =
        weights(statement, router, network.protocolAt(router.name()), any -> true, "");
    return known.isEmpty()
        ? !weights.isEmpty()
            && weights.entrySet().stream()
                .allMatch(
                    each ->
                        network
                                .link(each.getKey())
                                .orElseThrow()
                                .leaving(router.name())
                                .source()
                                .weight()
                            == each.getValue())
        : rate.filter(each -> known.equals(Set.of(each))).isPresent();
  }

  private Optional<List<RouterJob>> overload(SettingJob statement, Router router) {
    Passing passing =
        new HierarchyReader(reporter, network.protocol()).passing(statement.getPassing());
    if (router.overloaded() && !statement.isCleared()) {
      return refuse(
          statement,
          "The router has an overload of another kind, which passes other routes between areas or levels. Clear that in an earlier change.");
    } else if (passing.equals(Passing.NOTHING)) {
      return refuse(
          statement,
          "An overload passes nothing between the levels unless it says otherwise. Leave 'passes' out.");
    } else if (statement.getPassing() != null && !network.hierarchy().isBorder(router)) {
      return refuse(
          statement, "Only a router between areas or levels passes routes. Leave 'passes' out.");
    }
    return Optional.of(List.of(new RouterJob.Overload(router, !statement.isCleared(), passing)));
  }

  private Optional<List<RouterJob>> transition(SettingJob statement, Router router) {
    return router.readsWideMetrics()
        ? refuse(
            statement,
            "This platform reads both styles by itself, and has no transition style. Set the router wide, or drop the job.")
        : Optional.of(List.of(new RouterJob.Transition(router)));
  }

  private List<RouterJob> wide(SettingJob statement, Router router) {
    RouterJob wide =
        new RouterJob.Wide(
            router,
            weights(
                statement,
                router,
                Protocol.ISIS_WIDE,
                end -> RouterJobLimits.mayBeCapped(router, end),
                "Only a metric that the router sends as 63 for a higher one changes with the style. Set others with 'migrate to'."));
    return router.readsWideMetrics()
        ? List.of(wide)
        : List.of(new RouterJob.Transition(router), wide);
  }

  private Optional<List<RouterJob>> reference(SettingJob statement, Router router) {
    NumberReader numbers = new NumberReader(reporter);
    Optional<Double> after = numbers.capacity(statement, Literals.SETTING_JOB__RATE);
    Set<Double> before = new HashSet<>(references(router));
    if (statement.getBefore() != null) {
      numbers.capacity(statement, Literals.SETTING_JOB__BEFORE).ifPresent(before::add);
    } else if (before.isEmpty()) {
      return refuse(
          statement,
          "No weight of this router tells its present reference, which the back-out needs. Add 'from RATE' before 'to'.");
    }
    if (before.size() > 1) {
      return refuse(
          statement,
          "A router has one reference, but the plan gives this one %s. Correct that."
              .formatted(Prose.allOf(before.stream().sorted().map(Units::rate).toList())));
    }
    Map<String, Integer> weights =
        weights(
            statement,
            router,
            network.protocolAt(router.name()),
            RouterJobLimits::followsUnknown,
            "Only a default weight without a 'reference' is given here. The others follow by themselves, or stay.");
    return before.stream()
        .findAny()
        .flatMap(
            old -> after.map(next -> List.of(new RouterJob.Reference(router, old, next, weights))));
  }

  /** A planned link may be declared with the reference that it will have. */
  private Set<Double> references(Router router) {
    return network.linksOf(router).stream()
        .filter(link -> !link.planned())
        .map(link -> link.leaving(router.name()).source().referenceBandwidth())
        .filter(rate -> rate > 0)
        .collect(Collectors.toSet());
  }

  /** The weights in braces, by link. */
  private Map<String, Integer> weights(
      SettingJob statement,
      Router router,
      Protocol style,
      Predicate<Direction> fits,
      String otherwise) {
    Map<String, Integer> weights = new HashMap<>();
    for (WeightEntry entry : statement.getEntries()) {
      for (Direction end : new HopReader(reporter, network).read(entry.getHop())) {
        if (!end.from().equals(router.name())) {
          reporter.report(
              reporter.at(entry),
              Code.IMPOSSIBLE_JOB,
              "Only the weights of "
                  + router.label()
                  + " change with it. Write that router, and then '->'.");
        } else if (entry.isImplicit()) {
          reporter.report(
              reporter.at(entry),
              Code.IMPOSSIBLE_JOB,
              "Only the value is given here. Leave 'default' out.");
        } else if (!fits.test(end)) {
          reporter.report(reporter.at(entry), Code.IMPOSSIBLE_JOB, otherwise);
        } else if (weights.containsKey(end.name())) {
          reporter.report(
              reporter.at(entry), Code.REPEATED_SETTING, "This weight is already given. Keep one.");
        } else {
          new NumberReader(reporter)
              .weight(entry, Literals.WEIGHT_ENTRY__VALUE, style)
              .ifPresent(weight -> weights.put(end.name(), weight));
        }
      }
    }
    return weights;
  }

  private Optional<List<RouterJob>> refuse(SettingJob statement, String message) {
    reporter.report(reporter.at(statement), Code.IMPOSSIBLE_JOB, message);
    return Optional.empty();
  }
}
