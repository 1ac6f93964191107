package org.graceful.plans.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.graceful.engine.change.RouterJob;
import org.graceful.engine.change.RouterJobLimits;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Passing;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.importers.device.Cost;
import org.graceful.importers.device.IgpInterface;
import org.graceful.importers.device.MetricStyle;
import org.graceful.importers.syntax.Feature;
import org.graceful.text.spelling.Prose;

/**
 * The jobs that give the routers that stay their new overloads, references and styles of metrics.
 */
record SettingChanges(ConfiguredCosts today, ConfiguredCosts branch) {

  /** For a router of the network that the change is on. */
  List<RouterJob> jobs(Network network, Router router, Router next) {
    List<RouterJob> jobs = new ArrayList<>();
    String name = router.name();
    if (network.protocolAt(name) == Protocol.ISIS_NARROW) {
      boolean widened = branch.network().protocolAt(name) == Protocol.ISIS_WIDE;
      if ((widened || next.transition()) && !router.readsWideMetrics()) {
        jobs.add(new RouterJob.Transition(router));
      }
      if (widened) {
        jobs.add(
            new RouterJob.Wide(
                router,
                weights(
                    network,
                    router,
                    end -> RouterJobLimits.mayBeCapped(router, end),
                    Protocol.ISIS_WIDE,
                    OptionalDouble.empty())));
      }
    }
    if (changesReference(name)) {
      double after = branch.reference(name).orElseThrow();
      jobs.add(
          new RouterJob.Reference(
              router,
              today.reference(name).orElseThrow(),
              after,
              weights(
                  network,
                  router,
                  RouterJobLimits::followsUnknown,
                  network.protocolAt(name),
                  OptionalDouble.of(after))));
    }
    if (router.overloaded() != next.overloaded()) {
      boolean passes =
          next.overloaded()
              && network.hierarchy().isBorder(router)
              && !next.passing().equals(Passing.NOTHING);
      jobs.add(
          new RouterJob.Overload(
              router, next.overloaded(), passes ? next.passing() : Passing.USUAL));
    }
    return jobs;
  }

  boolean changesReference(String router) {
    return today
        .reference(router)
        .flatMap(before -> branch.reference(router).filter(after -> !after.equals(before)))
        .isPresent();
  }

  private Map<String, Integer> weights(
      Network network,
      Router router,
      Predicate<Direction> stated,
      Protocol style,
      OptionalDouble reference) {
    return network.linksOf(router).stream()
        .map(link -> link.leaving(router.name()))
        .filter(stated)
        .collect(Collectors.toMap(Direction::name, end -> today.weight(end, style, reference)));
  }

  /**
   * Whether today's config is seen to give the end of the branch its weight without a statement.
   */
  boolean hasDefaultOf(Direction theirs) {
    return branch
        .attachment(theirs)
        .map(IgpInterface::cost)
        .filter(
            cost ->
                cost instanceof Cost.ByBandwidth
                    ? today.reference(theirs.from()).isPresent()
                    : today.hasCost(theirs.from(), cost))
        .isPresent();
  }

  /** What differs in the router's configs, although its network after the jobs does not show it. */
  List<String> omissions(Router router, List<RouterJob> jobs) {
    List<String> omissions = new ArrayList<>();
    String name = router.name();
    if (today.hasHighMetrics(name) != branch.hasHighMetrics(name)
        || today.hasHighMetrics(name) && !jobs.isEmpty()) {
      omissions.add(
          router.label()
              + " advertises the highest metric on all its links in "
              + (today.hasHighMetrics(name) ? "today's configs" : "the branch")
              + ", and its settings differ");
    }
    if (today.isOverloadedByGroup(name)
        && jobs.stream().anyMatch(RouterJob.Overload.class::isInstance)) {
      omissions.add(router.label() + " loses an overload that a configuration group sets");
    }
    styleOmission(router, jobs).ifPresent(omissions::add);
    return omissions;
  }

  private Optional<String> styleOmission(Router router, List<RouterJob> jobs) {
    String name = router.name();
    boolean wide = jobs.stream().anyMatch(RouterJob.Wide.class::isInstance);
    boolean restyled = wide || jobs.stream().anyMatch(RouterJob.Transition.class::isInstance);
    Set<MetricStyle> expected = today.styles(name);
    if (restyled) {
      boolean modal = router.platform() == null || router.platform().needsTransitionStyle();
      expected =
          Set.of(
              !wide
                  ? MetricStyle.TRANSITION
                  : modal ? MetricStyle.WIDE : MetricStyle.WIDE_TRANSITION);
      if (modal
              && !today
                  .styles(name)
                  .equals(Set.of(router.transition() ? MetricStyle.TRANSITION : MetricStyle.NARROW))
          || Feature.LEFT_OUT_AREAS.isOn(router)) {
        expected = Set.of();
      }
    }
    if (branch.styles(name).isEmpty() || expected.equals(branch.styles(name))) {
      return Optional.empty();
    }
    return Optional.of(
        "the metric style of %s changes from %s to %s%s"
            .formatted(
                router.label(),
                words(today.styles(name)),
                words(branch.styles(name)),
                Feature.LEFT_OUT_AREAS.isOn(router)
                    ? ", and it has a level that is left out"
                    : ""));
  }

  private static String words(Set<MetricStyle> styles) {
    return Prose.allOf(
        styles.stream()
            .sorted()
            .map(style -> style.name().toLowerCase(Locale.ROOT).replace('_', ' '))
            .toList());
  }
}
