package org.graceful.plans.drift;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.print.SetupPrinter;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.assess.UnmodelledFeature;
import org.graceful.engine.network.End;
import org.graceful.engine.network.Equipment;
import org.graceful.engine.network.InterfaceSetup;
import org.graceful.engine.network.Link;
import org.graceful.engine.network.Network;
import org.graceful.engine.network.Protocol;
import org.graceful.engine.network.Router;
import org.graceful.engine.network.RouterSetup;
import org.graceful.importers.syntax.Feature;
import org.graceful.plans.compare.Comparison;
import org.graceful.plans.compare.PartDifference;
import org.jspecify.annotations.Nullable;

/**
 * What the configs tell and the network leaves unsaid: narrow routers, unmodelled features, weights
 * that follow a bundle's members, risk groups, and what a restore must give back. A network may
 * have been written without them, so their absence does not show that the configs have changed.
 */
final class MissingDetails {
  private static final String FIX = "Add these details from the configs";
  private static final int MOST_NAMED = 3;

  private final NetworkText text;
  private final List<String> phrases = new ArrayList<>();

  /** Each router with only the features that the network leaves out. */
  private final List<Router> lacking = new ArrayList<>();

  private final List<DriftFinding> differences = new ArrayList<>();

  /** Whether the network has any word of a restore, which those of the first format lack. */
  private final boolean statesSetups;

  private MissingDetails(NetworkText text, Network declared) {
    this.text = text;
    statesSetups =
        declared.routers().stream().anyMatch(router -> !router.setup().equals(RouterSetup.NONE))
            || declared.links().stream()
                .flatMap(link -> link.ends().stream())
                .anyMatch(end -> !end.setup().equals(InterfaceSetup.NONE));
  }

  static MissingDetails of(NetworkText text, Network declared, Network actual) {
    MissingDetails details = new MissingDetails(text, declared);
    boolean wide = declared.protocol() == Protocol.ISIS_WIDE;
    declared
        .routers()
        .forEach(
            router ->
                actual
                    .router(router.name())
                    .ifPresent(other -> details.compare(router, other, wide)));
    UnmodelledFeature.of(details.lacking).forEach(feature -> details.phrases.add(feature.label()));
    new Comparison(declared, actual)
        .pairs()
        .forEach(pair -> details.compare(pair.ours(), pair.theirs()));
    return details;
  }

  /** One for each router or link that lacks something. */
  List<DriftFinding> differences() {
    return List.copyOf(differences);
  }

  /** The edits that add them all. */
  List<TextEdit> edits() {
    return text.edits(differences);
  }

  /** One warning for all of them, whose fix adds them. */
  Optional<Diagnostic> warning() {
    if (phrases.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Diagnostic.of(
                text.configs(),
                Code.INCOMPLETE_NETWORK,
                "The configs tell what the network leaves out: " + named() + ".")
            .withFixes(List.of(new Fix(FIX, edits()))));
  }

  private String named() {
    int more = phrases.size() - MOST_NAMED;
    return more > 0
        ? String.join("; ", phrases.subList(0, MOST_NAMED)) + "; and " + more + " more"
        : String.join("; ", phrases);
  }

  private void compare(Router router, Router other, boolean wide) {
    PartDifference<Router> leftOut = PartDifference.between(router, other).leftOut();
    List<String> lacks = new ArrayList<>();
    Router mended = router;
    if (wide && leftOut.has(Router.METRIC_STYLE) && other.metricStyle() == Protocol.ISIS_NARROW) {
      lacks.add("narrow metrics on " + router.name());
      mended = mended.with(Router.METRIC_STYLE, Protocol.ISIS_NARROW);
    }
    boolean setup = leftOut.has(Router.SETUP) && other.setup().isNeeded();
    if (setup) {
      lacks.add(
          "what a drain of %s must know (%s)"
              .formatted(router.name(), SetupPrinter.options(other.setup())));
      mended = mended.with(Router.SETUP, other.setup()).with(Router.PROCESS, other.process());
    }
    // A network may leave its platforms and processes open.
    PartDifference<Router> rest =
        leftOut.without(
            Router.METRIC_STYLE, Router.TRANSITION, Router.SETUP, Router.PLATFORM, Router.PROCESS);
    mended = fillIn(mended, rest, lacks);
    phrases.addAll(lacks);

    List<String> features =
        other.unmodelled().stream()
            .filter(Feature::isShownByConfigs)
            .filter(feature -> !router.unmodelled().contains(feature))
            .toList();
    lacking.add(Router.named(router.name()).with(Router.UNMODELLED, features));
    features.forEach(feature -> lacks.add(feature + " on " + router.name()));
    List<String> all = Stream.concat(router.unmodelled().stream(), features.stream()).toList();
    add(mended.with(Router.UNMODELLED, all), lacks, setup ? router : null);
  }

  private void compare(Link link, Link other) {
    List<String> lacks = new ArrayList<>();
    Link referenced = link.withEnds(other, (end, theirs) -> withReference(link, end, theirs));
    if (!referenced.equals(link)) {
      lacks.add("a weight that follows the members of " + link.name());
    }
    Link set = referenced.withEnds(other, MissingDetails::withSetup);
    boolean setup = !set.equals(referenced);
    if (setup) {
      lacks.add("what a drain of " + link.name() + " must know");
    }
    PartDifference<Link> rest =
        PartDifference.between(link, other)
            .leftOut()
            .without(End.REFERENCE_BANDWIDTH, End.DEFAULT_WEIGHT, End.SETUP, End.INTERFACE);
    add(fillIn(set, rest, lacks), lacks, setup ? link : null);
    // In such a network, a metric without a level concerns only the changes on its link.
    boolean onlyLevels =
        !statesSetups
            && setup
            && lacks.size() == 1
            && set.ends().stream().allMatch(MissingDetails::isPlainOrLevelless);
    if (!onlyLevels) {
      phrases.addAll(lacks);
    }
  }

  /** For the attributes that have no rule of their own. */
  private static <P extends Equipment> P fillIn(
      P part, PartDifference<P> leftOut, List<String> lacks) {
    lacks.addAll(leftOut.phrases((noun, place) -> "the " + noun + " of " + part.name() + place));
    return leftOut.appliedTo(part);
  }

  private void add(Equipment mended, List<String> lacks, @Nullable Equipment withOtherCommands) {
    if (!lacks.isEmpty()) {
      differences.add(
          new DriftFinding(
              text.name(mended),
              "The configs tell what the network leaves out: " + String.join("; ", lacks) + ".",
              FIX,
              DriftEdits.of(List.of(text.rewrite(mended))),
              withOtherCommands));
    }
  }

  private static boolean isPlainOrLevelless(End end) {
    InterfaceSetup setup = end.setup();
    return setup.otherWeights().isEmpty()
        && (!setup.isNeeded() || setup.form().kept().isForAllLevels());
  }

  private static End withSetup(End end, End other) {
    if (!end.setup().equals(InterfaceSetup.NONE) || !other.setup().isNeeded()) {
      return end;
    }
    return end.withWeight(
            end.weight(), end.defaultWeight() || other.setup().form().kept().impliesDefaultWeight())
        .with(End.SETUP, other.setup());
  }

  /** The reference is missed only where the loss of members would change the weight. */
  private static End withReference(Link link, End end, End other) {
    double reference = other.referenceBandwidth();
    boolean matters =
        link.members().size() > 1
            && link.members().stream()
                .anyMatch(member -> Math.round(reference / member.capacity()) > end.weight());
    return matters && end.referenceBandwidth() == 0 && end.weight() == other.weight()
        ? end.withWeight(end.weight(), true).with(End.REFERENCE_BANDWIDTH, reference)
        : end;
  }
}
