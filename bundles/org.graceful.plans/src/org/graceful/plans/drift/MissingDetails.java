package org.graceful.plans.drift;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.diagnostics.Fix;
import org.graceful.dsl.print.NetworkPrinter;
import org.graceful.dsl.print.SetupPrinter;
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

/**
 * What the configs tell and the network leaves unsaid: narrow routers, unmodelled features, weights
 * that follow a bundle's members, risk groups, and what a restore must give back. Earlier releases
 * imported none of these, so their absence does not show that the configs have changed.
 */
final class MissingDetails {
  private static final String FIX = "Add these details from the configs";
  private static final int MOST_NAMED = 3;

  private final NetworkText text;
  private final List<String> phrases = new ArrayList<>();

  /** Each router with only the features that the network leaves out. */
  private final List<Router> lacking = new ArrayList<>();

  private final List<Difference> differences = new ArrayList<>();

  private MissingDetails(NetworkText text) {
    this.text = text;
  }

  static MissingDetails of(NetworkText text, Network declared, Network actual) {
    MissingDetails details = new MissingDetails(text);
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
  List<Difference> differences() {
    return List.copyOf(differences);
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
            .withFixes(
                List.of(
                    new Fix(
                        FIX,
                        text.edits(
                            DriftEdits.all(
                                differences.stream().map(Difference::edits).toList()))))));
  }

  private String named() {
    int more = phrases.size() - MOST_NAMED;
    return more > 0
        ? String.join("; ", phrases.subList(0, MOST_NAMED)) + "; and " + more + " more"
        : String.join("; ", phrases);
  }

  private void compare(Router router, Router other, boolean wide) {
    int first = phrases.size();
    List<String> features =
        other.unmodelled().stream()
            .filter(Feature::isShownByConfigs)
            .filter(feature -> !router.unmodelled().contains(feature))
            .toList();
    boolean narrow =
        wide && router.metricStyle() == null && other.metricStyle() == Protocol.ISIS_NARROW;
    if (narrow) {
      phrases.add("narrow metrics on " + router.name());
    }
    lacking.add(Router.named(router.name()).toBuilder().unmodelled(features).build());
    boolean setup = router.setup().equals(RouterSetup.NONE) && other.setup().isNeeded();
    if (setup) {
      phrases.add(
          "what a drain of "
              + router.name()
              + " must know ("
              + SetupPrinter.options(other.setup())
              + ")");
    }
    if (narrow || setup || !features.isEmpty()) {
      Router mended =
          router.toBuilder()
              .setup(setup ? other.setup() : router.setup())
              .process(setup ? other.process() : router.process())
              .metricStyle(narrow ? other.metricStyle() : router.metricStyle())
              .unmodelled(Stream.concat(router.unmodelled().stream(), features.stream()).toList())
              .build();
      List<String> own = new ArrayList<>(phrases.subList(first, phrases.size()));
      features.forEach(feature -> own.add(feature + " on " + router.name()));
      add(router, own, NetworkPrinter.router(mended), setup);
    }
  }

  private void compare(Link link, Link other) {
    int first = phrases.size();
    Link mended =
        link.toBuilder()
            .first(withReference(link, link.first(), other.first()))
            .second(withReference(link, link.second(), other.second()))
            .build();
    if (!mended.equals(link)) {
      phrases.add("a weight that follows the members of " + link.name());
    }
    Link set =
        mended.toBuilder()
            .first(withSetup(mended.first(), other.first()))
            .second(withSetup(mended.second(), other.second()))
            .build();
    boolean setup = !set.equals(mended);
    if (setup) {
      phrases.add("what a drain of " + link.name() + " must know");
      mended = set;
    }
    // Groups of the user's own may be the configured ones under other names.
    if (link.riskGroups().isEmpty() && !other.riskGroups().isEmpty()) {
      phrases.add("the risk groups of " + link.name());
      mended = mended.toBuilder().riskGroups(other.riskGroups()).build();
    }
    if (!mended.equals(link)) {
      add(link, phrases.subList(first, phrases.size()), NetworkPrinter.link(mended), setup);
    }
  }

  private void add(Equipment part, List<String> lacks, String statement, boolean changesCommands) {
    differences.add(
        new Difference(
            text.name(part),
            "The configs tell what the network leaves out: " + String.join("; ", lacks) + ".",
            FIX,
            DriftEdits.of(List.of(text.replace(part, statement))),
            changesCommands ? part : null));
  }

  private static End withSetup(End end, End other) {
    if (!end.setup().equals(InterfaceSetup.NONE) || !other.setup().isNeeded()) {
      return end;
    }
    return end.withWeight(
            end.weight(), end.defaultWeight() || other.setup().form().kept().impliesDefaultWeight())
        .withSetup(other.setup());
  }

  /** The reference is missed only where the loss of members would change the weight. */
  private static End withReference(Link link, End end, End other) {
    double reference = other.referenceBandwidth();
    boolean matters =
        link.members().size() > 1
            && link.members().stream()
                .anyMatch(member -> Math.round(reference / member.capacity()) > end.weight());
    return matters && end.referenceBandwidth() == 0 && end.weight() == other.weight()
        ? end.withWeight(end.weight(), true).withReferenceBandwidth(reference)
        : end;
  }
}
