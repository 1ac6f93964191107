package org.graceful.plans.drift;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.graceful.dsl.print.NetworkAttributes;
import org.graceful.dsl.print.SetupPrinter;
import org.graceful.engine.network.BundleMinimum;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.Field;
import org.graceful.engine.network.InterfaceSetup;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Port;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.importers.device.Device;
import org.graceful.plans.compare.BorderComparison;
import org.graceful.plans.compare.BundleMembers;
import org.graceful.plans.compare.Comparison;
import org.graceful.plans.compare.LeasedCapacities;
import org.graceful.plans.compare.PartDifference;
import org.graceful.plans.compare.UserAdditions;
import org.graceful.text.spelling.Prose;
import org.graceful.text.spelling.Rates;

/** Holds a router, a port or a link against its counterpart in the configs. */
final class PartDrift {
  private final NetworkText text;
  private final BorderComparison borders;
  private final Comparison comparison;
  private final BundleMembers members;
  private final LeasedCapacities leased;
  private final Set<Router> inOtherAreas;

  PartDrift(NetworkText text, BorderComparison borders, List<Device> devices) {
    this.text = text;
    this.borders = borders;
    this.comparison = borders.comparison();
    this.members = new BundleMembers(devices);
    this.leased = new LeasedCapacities(devices);
    this.inOtherAreas = Set.copyOf(borders.inOtherAreas());
  }

  Optional<DriftFinding> of(Router own, Router configured) {
    // Where the configs set no limit, the user may know the platform's.
    boolean ownLimit = configured.maxPaths() == Router.ALL_PATHS && own.maxPaths() > 1;
    Protocol style =
        Objects.requireNonNullElse(configured.metricStyle(), borders.theirs().protocol());
    Router other =
        configured
            .with(Router.MAX_PATHS, ownLimit ? own.maxPaths() : configured.maxPaths())
            .with(
                Router.METRIC_STYLE, own.metricStyle() == style ? style : configured.metricStyle())
            .with(Router.UNMODELLED, UserAdditions.features(own, configured));
    PartDifference<Router> difference =
        PartDifference.between(own, other).without(Router.AREA, Router.LEAKING, Router.BORDER_RULE);
    List<String> clauses = clauses(difference.contradicted());
    clauses.addAll(borders.ofRouter(own, configured));
    Router mended = borders.mended(own, configured);
    if (inOtherAreas.contains(own)) {
      clauses.add("shares its area address with other routers than here");
      mended = mended.with(Router.AREA, other.area());
    }
    if (difference.contradicted().has(Router.SETUP) && !own.setup().matches(other.setup())) {
      clauses.add(setupClause(SetupPrinter.options(other.setup())));
    }
    mended =
        mended(
            mended, difference, Router.PLATFORM, Router.PROCESS, Router.METRIC_STYLE, Router.SETUP);
    return finding(own, mended, clauses);
  }

  private static List<String> clauses(PartDifference<Router> wrong) {
    Router own = wrong.before();
    Router other = wrong.after();
    List<String> clauses = new ArrayList<>();
    note(clauses, wrong.has(Router.PLANNED), "is in service");
    note(
        clauses,
        wrong.has(Router.OVERLOADED),
        other.overloaded() ? "is overloaded" : "is not overloaded");
    note(clauses, wrong.has(Router.PASSING), passingClause(other));
    note(
        clauses,
        wrong.has(Router.MAX_PATHS),
        other.maxPaths() == Router.ALL_PATHS
            ? "uses all equal-cost paths"
            : "has a path limit of " + other.maxPaths());
    note(clauses, wrong.has(Router.PLATFORM), "is of another platform");
    clauses.addAll(
        plainClauses(
            wrong.without(
                Router.PLANNED,
                Router.OVERLOADED,
                Router.PASSING,
                Router.MAX_PATHS,
                Router.PLATFORM,
                Router.METRIC_STYLE,
                Router.UNMODELLED,
                Router.SETUP)));
    note(
        clauses,
        wrong.has(Router.METRIC_STYLE),
        own.metricStyle() == Protocol.ISIS_NARROW ? "has wide metrics" : "has narrow metrics");
    List<String> gone =
        own.unmodelled().stream().filter(feature -> !other.unmodelled().contains(feature)).toList();
    note(clauses, !gone.isEmpty(), "no longer has " + Prose.anyOf(gone));
    return clauses;
  }

  private static String passingClause(Router router) {
    return switch (router.passing().kind()) {
      case USUAL ->
          router.overloaded()
              ? "turns traffic between areas or levels away"
              : "passes routes between areas or levels as usual";
      case ROUTES -> "still passes routes between areas or levels";
      case NOTHING -> "passes nothing between the levels";
      case AT_COST -> "gives its summaries the cost " + router.passing().cost();
    };
  }

  Optional<DriftFinding> of(Port own, Port other) {
    boolean resized = !other.guessed() && other.capacity() != own.capacity();
    PartDifference<Port> difference =
        PartDifference.between(own, other).without(Port.INTERFACE, Port.CAPACITY, Port.GUESSED);
    List<String> clauses = new ArrayList<>();
    note(clauses, resized, capacityClause(own.capacity(), other.capacity()));
    clauses.addAll(plainClauses(difference.contradicted()));
    Port sized =
        resized ? own.with(Port.CAPACITY, other.capacity()).with(Port.GUESSED, false) : own;
    return finding(own, mended(sized, difference), clauses);
  }

  Optional<DriftFinding> of(Link own, Link other) {
    boolean resized =
        !other.guessed() && other.capacity() != own.capacity() && !leased.keeps(own, other);
    List<String> ofMembers = members.differences(own, other);
    BundleMinimum minimum = BundleMembers.minimum(own, other);
    Link withPorts = own.withEnds(other, End::orPortOf);
    boolean moved = !comparison.inSameScope(own, other);
    PartDifference<Link> difference =
        PartDifference.between(own, other)
            .without(Link.CAPACITY, Link.GUESSED, Link.MEMBERS, Link.MINIMUM)
            .without(End.PORT, Link.AREA, Link.LEVELS);

    List<String> clauses = new ArrayList<>();
    note(clauses, own.planned(), "is in service");
    note(clauses, resized, capacityClause(own.capacity(), other.capacity()));
    clauses.addAll(ofMembers);
    note(
        clauses,
        !own.members().isEmpty() && !minimum.equals(own.minimum()),
        "goes down with less than " + minimum.label());
    note(clauses, !withPorts.equals(own), "shares a port with another link");
    note(clauses, moved, scopeClause(other));
    clauses.addAll(endClauses(own.first(), other.first(), moved));
    clauses.addAll(endClauses(own.second(), other.second(), moved));
    clauses.addAll(
        plainClauses(
            difference
                .contradicted()
                .without(Link.PLANNED, End.INTERFACE, End.SETUP, End.LEVEL_ONE)
                .without(End.WEIGHT, End.DEFAULT_WEIGHT, End.REFERENCE_BANDWIDTH)));
    boolean weightsOnly = clauses.isEmpty();
    weightClause(own.first(), other.first()).ifPresent(clauses::add);
    weightClause(own.second(), other.second()).ifPresent(clauses::add);
    if (weightsOnly) {
      return clauses.isEmpty() ? Optional.empty() : Optional.of(ofWeights(own, other, clauses));
    }

    Link mended =
        (resized || !ofMembers.isEmpty() ? members.mended(withPorts, other) : withPorts)
            .with(Link.MINIMUM, minimum)
            .with(Link.AREA, moved ? other.area() : own.area())
            .with(Link.LEVELS, moved ? other.levels() : own.levels());
    mended =
        mended(
            mended,
            difference,
            End.INTERFACE,
            End.DEFAULT_WEIGHT,
            End.REFERENCE_BANDWIDTH,
            End.SETUP);
    return finding(own, mended, clauses);
  }

  private DriftFinding ofWeights(Link own, Link other, List<String> clauses) {
    String weights = NetworkAttributes.weights(other);
    return new DriftFinding(
        text.weights(own),
        sentence(own, clauses),
        "Change the weight to " + weights,
        DriftEdits.of(List.of(text.replaceWeights(own, weights))),
        own);
  }

  private String scopeClause(Link link) {
    Network declared = borders.ours();
    return declared.protocol().isIsis()
        ? "is in level " + declared.hierarchy().levelsOf(link).keyword()
        : "is in area " + declared.hierarchy().areaOf(link);
  }

  /** How an end differs beyond its main weight. Level 1 counts only if the link has not moved. */
  private static List<String> endClauses(End own, End other, boolean moved) {
    List<String> clauses = new ArrayList<>();
    if (!own.setup().equals(InterfaceSetup.NONE) && !own.setup().matches(other.setup())) {
      String options = SetupPrinter.options(other);
      clauses.add(setupClause(options) + (options.isEmpty() ? " at " + own.node() : ""));
    }
    int was = own.inLevelOne().value();
    int now = other.inLevelOne().value();
    if (!moved && (own.levelOne() != null || other.levelOne() != null) && was != now) {
      clauses.add("has the level-1 weight %s at %s, not %s".formatted(now, own.node(), was));
    }
    return clauses;
  }

  private static Optional<String> weightClause(End own, End other) {
    double reference = own.referenceBandwidth();
    String clause = null;
    if (own.weight() != other.weight()) {
      clause =
          "has the weight %s at %s, not %s".formatted(other.weight(), own.node(), own.weight());
    } else if (reference > 0 && reference != other.referenceBandwidth()) {
      clause =
          "does not derive its weight at %s from %s".formatted(own.node(), Rates.format(reference));
    } else if (reference == 0 && own.defaultWeight() && !other.defaultWeight()) {
      clause =
          "has a statement for its weight at %s, which a restore would remove"
              .formatted(own.node());
    }
    return Optional.ofNullable(clause);
  }

  private static String setupClause(String options) {
    return options.isEmpty()
        ? "has nothing special for a drain to restore"
        : "has other settings for a drain to restore (" + options + ")";
  }

  private static String capacityClause(double declared, double configured) {
    return "has the capacity %s, not %s"
        .formatted(Rates.format(configured), Rates.format(declared));
  }

  /** For the attributes that have no wording of their own. */
  private static List<String> plainClauses(PartDifference<?> wrong) {
    return wrong.phrases((noun, place) -> "has another " + noun + place);
  }

  /**
   * The part with all that it has wrong put right, and with those of the named fields that it left
   * out. Name no new field: an approval that accepts drift rests on the mended statement.
   */
  private static <P extends Equipment> P mended(
      P part, PartDifference<P> difference, Field<?, ?>... filledIn) {
    return difference.leftOut().only(filledIn).appliedTo(difference.contradicted().appliedTo(part));
  }

  private Optional<DriftFinding> finding(Equipment own, Equipment mended, List<String> clauses) {
    if (clauses.isEmpty()) {
      return Optional.empty();
    }
    List<Port> ports = mended instanceof Link link ? comparison.newPortsOf(link) : List.of();
    return Optional.of(
        new DriftFinding(
            text.name(own),
            sentence(own, clauses),
            "Take "
                + own.label()
                + (own instanceof Router ? " from its config" : " from the configs"),
            new DriftEdits(List.of(text.rewrite(mended)), List.of(), ports, List.of()),
            own instanceof Port ? null : own));
  }

  private static void note(List<String> clauses, boolean holds, String clause) {
    if (holds) {
      clauses.add(clause);
    }
  }

  private static String sentence(Equipment part, List<String> clauses) {
    return "In the configs, " + part.label() + " " + String.join(", and ", clauses) + ".";
  }
}
