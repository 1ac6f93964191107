package org.graceful.plans.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graceful.dsl.print.Attribute;
import org.graceful.engine.network.AddressRange;
import org.graceful.engine.network.Direction;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Hierarchy;
import org.graceful.engine.network.Levels;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Router;
import org.graceful.importers.syntax.Feature;

/**
 * What still differs from the branch once all jobs are done. So a difference that no job was found
 * for cannot go unnoticed.
 */
final class Remainder {
  private final Network result;
  private final Network branch;
  private final Comparison comparison;
  private final BorderComparison borders;
  private final List<String> omissions = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  /** The comparison is that of today's network with the branch's. */
  Remainder(Network today, Network result, Network branch, Comparison comparison) {
    this.result = result;
    this.branch = branch;
    this.comparison = comparison;
    borders = new BorderComparison(today, branch, comparison);
    comparison.pairs().forEach(pair -> compare(pair.theirs()));
    comparison.linksOnlyTheirs().forEach(this::compare);
    today
        .routers()
        .forEach(router -> branch.router(router.name()).ifPresent(next -> compare(router, next)));
    today
        .ports()
        .forEach(port -> comparison.counterpartOf(port).ifPresent(next -> compare(port, next)));
    omitIf(
        borders.stubAreasDiffer()
            || new BorderComparison(result, branch, comparison).stubAreasDiffer(),
        "a stub area changes");
    omitIf(movesAsAWhole(today), "the whole network moves to another area or level");
    omitIf(borders.rangesDiffer() || rangesTakeInNewParts(today), "a range changes");
    omitIf(!borders.inOtherAreas().isEmpty(), "an area address changes");
  }

  /** Those that bear on routing. */
  List<String> omissions() {
    return omissions;
  }

  /** Those that do not. */
  List<String> remarks() {
    return remarks;
  }

  /** The links of two flat networks are paired whatever their area or level. */
  private boolean movesAsAWhole(Network today) {
    return today.hierarchy().isFlat()
        && branch.hierarchy().isFlat()
        && !scopesOf(today).equals(scopesOf(branch));
  }

  private static Set<List<Object>> scopesOf(Network network) {
    Hierarchy hierarchy = network.hierarchy();
    return network.links().stream()
        .map(link -> List.<Object>of(hierarchy.areaOf(link), hierarchy.levelsOf(link)))
        .collect(Collectors.toSet());
  }

  /** A range is compared by the routers that both have, and no job makes it cover another. */
  private boolean rangesTakeInNewParts(Network today) {
    return branch.igp().ranges().stream()
        .flatMap(
            range ->
                Stream.concat(
                    range.covered().stream(),
                    range.borders().stream().map(AddressRange.Border::router)))
        .anyMatch(name -> !today.isTarget(name));
  }

  private void omitIf(boolean differs, String difference) {
    if (differs) {
      omissions.add(difference);
    }
  }

  /** For the attributes that have no job and no wording of their own. */
  private void omit(PartDifference<?> rest) {
    String part = rest.before().label();
    omissions.addAll(
        rest.only(attribute -> attribute.owner() != Attribute.Owner.USER)
            .phrases((noun, place) -> "the " + noun + " of " + part + place + " changes"));
  }

  private void compare(Link next) {
    Link link = result.link(next.name()).orElseThrow();
    omitIf(
        TransitionBuilder.differInCapacity(link, next),
        "the capacity of %s changes otherwise than by its members".formatted(link.label()));
    omitIf(
        !next.minimum().equals(link.minimum()),
        "the minimum of bundle " + link.name() + " changes");
    boolean stays = comparison.inSameScope(link, next);
    omitIf(!stays, link.label() + " moves to another area or level");
    for (Direction direction : result.weightedDirections(link)) {
      End own = direction.source();
      End end = new Direction(next, direction.forward()).source();
      String subject = " of %s at %s".formatted(link.label(), direction.from());
      if (own.weight() != end.weight()) {
        omissions.add(
            "the %sweight%s would be %s, and is %s in the branch"
                .formatted(
                    end.defaultWeight() ? "default " : "", subject, own.weight(), end.weight()));
      } else if (own.referenceBandwidth() != end.referenceBandwidth()
          && link.members().size() > 1) {
        omissions.add(
            "the weight%s follows its members otherwise in the branch".formatted(subject));
      } else if (own.defaultWeight() != end.defaultWeight()) {
        remarks.add(
            "the weight%s will be as in the branch, but %s"
                .formatted(
                    subject, own.defaultWeight() ? "without a statement" : "by a statement"));
      }
      if (end.setup().form().kept().isForAllLevels()
          && !own.setup().form().kept().isForAllLevels()) {
        omissions.add(
            "the metric%s names no level in the branch, but a ticket types it with one; write %s in its place"
                .formatted(subject, withLevels(link, end.weight())));
      }
      omitIf(
          stays
              && result.hierarchy().levelsOf(link) == Levels.BOTH
              && own.weight() == end.weight()
              && own.inLevelOne().value() != end.inLevelOne().value(),
          "the level-1 weight" + subject + " changes otherwise than that of level 2");
      omitIf(
          !otherWeights(own).equals(otherWeights(end)),
          "a weight that is not simulated" + subject + " changes");
    }
    omit(
        PartDifference.between(link, next)
            .without(Link.CAPACITY, Link.GUESSED, Link.MEMBERS, Link.MINIMUM)
            .without(End.PORT, Link.AREA, Link.LEVELS, End.INTERFACE, End.SETUP, End.LEVEL_ONE)
            .without(End.WEIGHT, End.DEFAULT_WEIGHT, End.REFERENCE_BANDWIDTH));
  }

  private String withLevels(Link link, int weight) {
    return Stream.of(1, 2)
        .filter(result.hierarchy().levelsOf(link)::include)
        .map(level -> "'metric %s level %s'".formatted(weight, level))
        .collect(Collectors.joining(" and "));
  }

  private static List<String> otherWeights(End end) {
    return end.setup().otherWeights().stream()
        .map(other -> other.label() + other.weight())
        .toList();
  }

  private void compare(Router today, Router next) {
    Router router = result.router(today.name()).orElseThrow();
    String label = router.label();
    borders
        .ofRouter(today, next)
        .forEach(clause -> omissions.add("afterwards, " + label + " " + clause));
    omitIf(
        result.protocolAt(router.name()) != branch.protocolAt(router.name()),
        label + " returns to narrow metrics");
    next.unmodelled().stream()
        .filter(feature -> !router.unmodelled().contains(feature))
        .forEach(
            feature ->
                omissions.add("%s gains what is not simulated: %s".formatted(label, feature)));
    router.unmodelled().stream()
        .filter(
            feature -> Feature.isShownByConfigs(feature) && !next.unmodelled().contains(feature))
        .forEach(
            feature ->
                omissions.add("%s loses what is not simulated: %s".formatted(label, feature)));
    if (!otherIgps(router).equals(otherIgps(next))) {
      omissions.add(
          "an IGP or topology of %s that is not simulated comes, goes or changes its overload"
              .formatted(label));
    } else if (!router.setup().matches(next.setup())) {
      remarks.add(
          "statements of %s change that are not in effect; the ticket has no commands for them"
              .formatted(label));
    }
    omit(
        PartDifference.between(router, next)
            .without(Router.AREA, Router.LEAKING, Router.BORDER_RULE)
            .without(Router.METRIC_STYLE, Router.UNMODELLED, Router.SETUP));
  }

  private static List<String> otherIgps(Router router) {
    return router.setup().otherIgps().stream()
        .map(other -> other.label() + other.process())
        .toList();
  }

  /** A new guess says nothing against a capacity that is known. */
  private void compare(Port old, Port next) {
    PartDifference<Port> difference =
        PartDifference.between(old, next).without(Port.INTERFACE, Port.GUESSED);
    omit(next.guessed() && !old.guessed() ? difference.without(Port.CAPACITY) : difference);
  }
}
